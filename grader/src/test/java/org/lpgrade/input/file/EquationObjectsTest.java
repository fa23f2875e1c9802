package org.lpgrade.input.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.lpgrade.samples.WordReport;

/** The equations are written in hexadecimal, a record or two to a line. */
class EquationObjectsTest {
    private static final String STREAM_HEADER = "1C00" + "00".repeat(26);

    private static final String EQUATION_3 = """
            03 01 01 03 0A  0A 01
            12 83 7800  03 0F 01 00  0B 01 02 88 3100 00  11 00
            0A 02 86 3D00  02 86 1222  02 88 3400
            03 0E 00 00  01 02 88 3100 00  01 02 88 3300 00  00
            00 00
            """;

    private static final String MATHTYPE = """
            05 01 00 06 09 44534D543600 01
            13 4100  11 05 4200  12 00 02 12 2F 2F 00 01 01 00
            0A 01 00
            02 00 83 5800  02 04 86 3D00 3D
            03 00 01 03 00  01 00
            03 00 0B 00 00  01 00 02 00 88 3100 00  01 00 02 00 88 3300 00  00
            02 00 82 3B00  02 00 88 3600  00
            02 00 96 2800  02 00 96 2900  00
            00 00
            """;

    private static List<String> read(String stream, String hex) throws IOException {
        ByteArrayOutputStream object = new ByteArrayOutputStream();
        try (POIFSFileSystem files = new POIFSFileSystem()) {
            files.createDocument(
                    new ByteArrayInputStream(HexFormat.of().parseHex(STREAM_HEADER + hex.replaceAll("\\s", ""))),
                    stream);
            files.writeFilesystem(object);
        }
        return DocumentsTest.places(
                new WordReport().object(object.toByteArray()).docx());
    }

    @Test
    void bothEditorsAreRead() throws IOException {
        assertThat(read("Equation Native", EQUATION_3)).containsExactly("Text!A1 x1=−4 1/3");
        assertThat(read("Equation Native", MATHTYPE)).containsExactly("Text!A1 X=(1/3;6)");
    }

    @Test
    void anyOtherObjectIsAPicture() throws IOException {
        for (List<String> places : List.of(
                read("Workbook", EQUATION_3),
                read("Equation Native", EQUATION_3.substring(0, EQUATION_3.indexOf("3300"))),
                read("Equation Native", "03 01 01 03 0A" + " 01".repeat(5000)),
                DocumentsTest.places(new WordReport().object(new byte[3]).docx()))) {
            assertThat(places).containsExactly("Text!A1 □");
        }
    }
}
