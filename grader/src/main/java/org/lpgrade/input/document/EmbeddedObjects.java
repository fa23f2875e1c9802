package org.lpgrade.input.document;

import java.io.IOException;
import java.io.InputStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.lpgrade.input.CompoundFiles;
import org.lpgrade.input.xml.Xml;

/** The objects of other programs that a document embeds. Only equations are read, and nothing is run. */
public final class EmbeddedObjects {
    private static final int LARGEST_EQUATION = 1 << 18;

    private EmbeddedObjects() {}

    /** An equation as {@link RichText}; anything else, and an equation that cannot be read, as an object. */
    public static String text(InputStream object) throws IOException {
        byte[] content = object.readNBytes(LARGEST_EQUATION);
        try (POIFSFileSystem files = CompoundFiles.open(content);
                InputStream equation = files.createDocumentInputStream("Equation Native")) {
            return EquationObject.read(equation.readNBytes(Xml.LONGEST_TEXT));
        } catch (IOException | RuntimeException noEquation) {
            return RichText.OBJECT;
        }
    }
}
