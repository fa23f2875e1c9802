package org.lpgrade.report.student;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.lpgrade.common.Lists;
import org.lpgrade.input.Outline;
import org.lpgrade.input.file.Workbooks;
import org.lpgrade.render.annotate.AnnotatedDocument;
import org.lpgrade.render.annotate.Annotation;

/** Marks a copy of a student's .docx or .odt file. */
final class DocumentMarker {
    /** The XML of several hundred pages. */
    private static final int LARGEST_TEXT = 12 << 20;

    /** Loaded, that much takes about 150 MB, so documents take turns. */
    private static final Semaphore TURN = new Semaphore(1, true);

    private DocumentMarker() {}

    /** Empty for a document that is too large to edit; the student's page still has every remark. */
    static Optional<MarkedWorkbook> mark(byte[] original, List<CellNote> notes) {
        List<Annotation> annotations = notes.isEmpty()
                ? List.of()
                : annotations(notes, Workbooks.read(original).get(0).outline());
        TURN.acquireUninterruptibly();
        try {
            AnnotatedDocument copy = AnnotatedDocument.of(original, annotations, LARGEST_TEXT);
            return Optional.of(new MarkedWorkbook(copy.bytes(), copy.extension()));
        } catch (IOException tooLarge) {
            return Optional.empty();
        } finally {
            TURN.release();
        }
    }

    private static List<Annotation> annotations(List<CellNote> notes, Outline outline) {
        List<Annotation> annotations = new ArrayList<>();
        for (CellNote note : notes) {
            Lists.first(outline.elements(note.sheet(), note.range()), any -> true)
                    .ifPresent(first -> annotations.add(new Annotation(first, null, note.text())));
        }
        // The gravest mark is painted last.
        notes.stream()
                .filter(note -> note.colour() != null)
                .sorted(Comparator.comparing(CellNote::mark, Comparator.nullsLast(Comparator.reverseOrder())))
                .forEach(note -> outline.elements(note.sheet(), note.range())
                        .forEach(element -> annotations.add(new Annotation(element, note.colour(), ""))));
        return annotations;
    }
}
