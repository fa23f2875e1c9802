package org.lpgrade.render.annotate;

import java.io.IOException;
import java.util.List;
import org.lpgrade.input.ReadingBudget;
import org.lpgrade.input.docx.DocxReader;
import org.lpgrade.input.docx.WordPackage;
import org.lpgrade.input.xml.ZipParts;

/** A copy of a .docx or .odt file with shading and comments, and all else as it was. */
public final class AnnotatedDocument {
    private final byte[] bytes;
    private final String extension;

    private AnnotatedDocument(byte[] bytes, String extension) {
        this.bytes = bytes;
        this.extension = extension;
    }

    /**
     * With no annotations, the copy is the original.
     *
     * @param annotations of two colours for one element, the later shows
     * @param room how many bytes of XML may be loaded; more is an {@link IOException}
     */
    public static AnnotatedDocument of(byte[] original, List<Annotation> annotations, int room) throws IOException {
        try (ZipParts parts = new ZipParts(original, new ReadingBudget())) {
            EditedZip zip = new EditedZip(parts, room);
            String extension = "odt";
            if (DocxReader.recognises(parts)) {
                WordPackage word = WordPackage.open(parts);
                extension = word.extension();
                if (!annotations.isEmpty()) {
                    DocxAnnotator.annotate(zip, word, annotations);
                }
            } else if (!annotations.isEmpty()) {
                OdtAnnotator.annotate(zip, annotations);
            }
            return new AnnotatedDocument(annotations.isEmpty() ? original : zip.bytes(original), extension);
        }
    }

    public byte[] bytes() {
        return bytes;
    }

    /** By the content, since Word refuses a file whose name belies it. */
    public String extension() {
        return extension;
    }
}
