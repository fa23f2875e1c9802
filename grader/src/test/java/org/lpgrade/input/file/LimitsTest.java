package org.lpgrade.input.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.lpgrade.input.file.RawFiles.ods;
import static org.lpgrade.input.file.RawFiles.xlsx;
import static org.lpgrade.input.file.Reading.cells;
import static org.lpgrade.input.file.Reading.refusal;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lpgrade.input.Limits;
import org.lpgrade.input.UnreadableException;
import org.lpgrade.input.xml.Xml;

class LimitsTest {
    private static final String ONE = "<row><c><v>1</v></c></row>";

    @Test
    void theManualStatesEveryLimit() throws IOException, IllegalAccessException {
        String manual = Files.readString(Path.of("../docs/limits.md"));
        for (Field limit : Limits.class.getFields()) {
            assertThat(manual).contains("| " + stated(limit) + " | `" + limit.getName() + "` |");
        }
        assertThat(manual.lines().filter(line -> line.matches(".*\\| `[A-Z_]+` \\|")))
                .hasSameSizeAs(Limits.class.getFields());
    }

    private static String stated(Field limit) throws IllegalAccessException {
        if (limit.get(null) instanceof Duration time) {
            return time.toSeconds() + " s";
        }
        int value = limit.getInt(null);
        return limit.getName().endsWith("BYTES") ? (value >> 20) + " MB" : String.format(Locale.ROOT, "%,d", value);
    }

    @Test
    void ordinaryBulkPasses() {
        byte[] photo = new byte[20 << 20];
        new Random(1).nextBytes(photo);
        String data = ("<row>" + "<c><v>1.5</v></c>".repeat(20) + "</row>").repeat(10_000);
        String formatted = "<row><c s='1'/><c s='1'/></row>".repeat(100_000);
        byte[] file = xlsx(data + formatted + "<row r='1048576'><c r='XFD1048576'><v>7</v></c></row>")
                .with("xl/media/image1.jpeg", photo)
                .with("xl/styles.xml", "<styleSheet><cellXfs>" + "<xf/>".repeat(100_000) + "</cellXfs></styleSheet>")
                .zip();
        assertThat(cells(file)).hasSize(200_001).endsWith("XFD1048576 7");
    }

    @Test
    void aFileIsRefusedByItsSize() {
        assertThat(refusal(new byte[Limits.FILE_BYTES + 1])).isEqualTo("too-large");
    }

    @Test
    void aBombIsRefusedWhateverSizeItDeclares() {
        // One endless run of spaces would meet the limit on text first.
        String piece = "<!---->" + " ".repeat(1 << 20);
        byte[] sheet = piece.repeat(Limits.UNPACKED_BYTES >> 20).getBytes(StandardCharsets.US_ASCII);
        byte[] bomb = xlsx("").with(RawFiles.SHEET, sheet).zip();
        assertThat(refusal(bomb)).isEqualTo("too-large-unpacked");

        ByteBuffer fields = ByteBuffer.wrap(bomb).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < bomb.length - Integer.BYTES; i++) {
            if (fields.getInt(i) == sheet.length) {
                fields.putInt(i, 100);
            }
        }
        assertThat(refusal(bomb)).isEqualTo("too-large-unpacked");
    }

    @Test
    void partsAreCounted() {
        RawFiles files = xlsx(ONE);
        for (int i = 0; i < Limits.PARTS; i++) {
            files.with("part" + i, "");
        }
        assertThat(refusal(files.zip())).isEqualTo("too-many-parts");
    }

    @Test
    void cellsAreCountedHoweverTheyAreMade() {

        assertThat(refusal(xlsx("<row><c><f t='array' ref='A1:XFD1048576'>1</f></c></row>")
                        .zip()))
                .isEqualTo("too-many-cells");
        assertThat(refusal(ods("<table:table-row table:number-rows-repeated='1000000'><table:table-cell"
                                + " table:number-columns-repeated='1000' office:value='1'/></table:table-row>")
                        .zip()))
                .isEqualTo("too-many-cells");
        assertThat(refusal(",".repeat(10 * Limits.CELLS).getBytes(UTF_8))).isEqualTo("too-many-cells");
    }

    @Test
    void textIsCountedAndOneCellIsCutShort() {
        String strings =
                "<sst>" + ("<si><t>" + "x".repeat(1000) + "</t></si>").repeat(Limits.CHARACTERS / 1000) + "</sst>";
        assertThat(refusal(xlsx(ONE).with("xl/strings.xml", strings).zip())).isEqualTo("too-much-text");
        assertThat(refusal(xlsx("<" + "x".repeat(2 * Limits.CHARACTERS) + "/>").zip()))
                .isEqualTo("too-much-text");
        assertThat(cells(ods("<table:table-row><table:table-cell><text:p>x<text:s text:c='2000000000'/></text:p>"
                                + "</table:table-cell></table:table-row>")
                        .zip()))
                .containsExactly("A1 'x" + " ".repeat(Xml.LONGEST_TEXT - 1) + "'");
    }

    @Test
    void theLimitOnWorkReachesIntoAFormula() {
        byte[] endless =
                xlsx("<row><c><f>SUMIF(B:XFD,1)+COUNTIF(B1:XFD1048576,1)</f></c></row><row r='1048576'><c r='B1048576'><v>1</v></c></row>")
                        .zip();
        assertThat(Reading.worded(assertThrows(UnreadableException.class, () -> Workbooks.read(endless))))
                .isEqualTo("too-slow");
    }
}
