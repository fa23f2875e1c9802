package org.lpgrade.report.student;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.Place;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.grading.Messages;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.input.Limits;
import org.lpgrade.input.UnreadableException;
import org.lpgrade.input.file.Workbooks;
import org.lpgrade.render.Wording;

/**
 * Marks a copy of one of a student's files. An Excel workbook or a document keeps its format and all that it holds. Any
 * other file, and a workbook too large to edit, comes back as its values in a new one.
 */
final class WorkbookMarker {
    /** The heap that all threads together may spend on open workbooks. */
    private static final int MEGABYTES = 208;

    private static final Semaphore MEMORY = new Semaphore(MEGABYTES, true);

    static {
        // ExcelFile.survey already bounds the unpacked size, and POI's own limits refuse ordinary files with bloated
        // styles.
        ZipSecureFile.setMinInflateRatio(0);
        ZipSecureFile.setMaxFileCount(Limits.PARTS);
        ReusedXmlParser.install();
    }

    private final List<Place> work = new ArrayList<>();
    private final List<CellNote> notes = new ArrayList<>();
    private final Wording wording;

    WorkbookMarker(StudentResult student, String fileName, Wording wording) {
        this.wording = wording;
        Messages messages = new Messages(wording);
        for (ProblemResult problem : student.problems()) {
            problem.work().excerpts().forEach(excerpt -> work.add(excerpt.place()));
            for (Finding finding : problem.findings()) {
                Place place = finding.place();
                // Drift from rounding touches most cells of a tableau, and is no mistake.
                if (place != null && place.file().equals(fileName) && finding.code() != Code.ROUNDED) {
                    String text = messages.title(finding) + "\n" + messages.explanation(finding);
                    notes.add(new CellNote(
                            place.sheet(), place.range(), Mark.of(finding).orElse(null), text));
                    work.add(place);
                }
            }
        }
        work.removeIf(place -> !place.file().equals(fileName));
    }

    Optional<MarkedWorkbook> mark(byte[] original) {
        if (work.isEmpty()) {
            return Optional.empty();
        }
        Optional<ExcelFile> excel = ExcelFile.survey(original);
        if (excel.isEmpty() && Workbooks.isDocument(original)) {
            return DocumentMarker.mark(original, notes);
        }
        if (notes.isEmpty() && excel.isPresent()) {
            return Optional.of(new MarkedWorkbook(original, excel.get().extension()));
        }
        return excel.filter(file -> file.megabytesToEdit() <= MEGABYTES)
                .flatMap(file -> edit(original, file))
                .or(() -> copyValues(original));
    }

    private Optional<MarkedWorkbook> edit(byte[] original, ExcelFile file) {

        MEMORY.acquireUninterruptibly(file.megabytesToEdit());
        try (Workbook workbook = WorkbookFactory.create(new ByteArrayInputStream(original))) {
            Annotator annotator = new Annotator(workbook);
            notes.forEach(note -> annotator.add(workbook.getSheet(note.sheet()), note));
            return Optional.of(new MarkedWorkbook(bytes(workbook), file.extension()));
        } catch (IOException | RuntimeException refusal) {
            // POI opens fewer files than our reader does: Strict OOXML for one.
            return Optional.empty();
        } finally {
            MEMORY.release(file.megabytesToEdit());
        }
    }

    private Optional<MarkedWorkbook> copyValues(byte[] original) {
        try (ValuesCopy copy = new ValuesCopy(original, work, wording)) {
            Annotator annotator = new Annotator(copy.workbook());
            notes.forEach(note -> annotator.add(copy.sheet(note.sheet()), note));
            return Optional.of(new MarkedWorkbook(bytes(copy.workbook()), "xlsx"));
        } catch (UnreadableException changedMeanwhile) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot make the marked workbook", e);
        }
    }

    private static byte[] bytes(Workbook workbook) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        workbook.write(bytes);
        return bytes.toByteArray();
    }
}
