package org.lpgrade.input.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lpgrade.input.file.Reading.refusal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpgrade.input.Cell;
import org.lpgrade.input.Sheet;
import org.lpgrade.input.UnreadableException;

/** Whatever happens to a file, the reader gives sheets or a sentence. */
class DamageTest {
    private static final int TRIALS = Integer.getInteger("trials", 300);
    private static final String READ = "read";
    private static final Pattern VALUE = Pattern.compile("(?<==[\"'])[^\"'<>]+|(?<=>)[^<>]+(?=<)");
    private static final List<String> ODD_VALUES = List.of(
            "",
            "-1",
            "0",
            "2147483647",
            "99999999999999999999",
            "1e999",
            "NaN",
            "A0",
            "ZZZZZZZZ1",
            "A1:XFD1048576",
            "C3:A1",
            "../../..",
            "$",
            "shared",
            "array",
            "s",
            "d",
            "e",
            "date",
            "time",
            "&#0;",
            "A1+A2");

    @Test
    void aDamagedXlsxIsNeverReadWrongly() throws IOException {
        byte[] file = Specimen.xlsx();
        List<String> whole = Reading.cells(file);
        Set<String> outcomes = outcomes(random -> {
            byte[] damaged = scratched(file, random);
            if (outcome(damaged).equals(READ)) {
                assertThat(Reading.cells(damaged)).isEqualTo(whole);
            }
            return damaged;
        });
        assertThat(outcomes).contains(READ, "damaged");
    }

    @Test
    void xlsAndCsvSurviveDamagedBytes() throws IOException {
        byte[] xls = Specimen.xls();
        assertThat(outcomes(random -> scratched(xls, random))).contains(READ, "damaged");
        byte[] csv = "sep=;\n\"Базис\";\"x\"\"1\"\nx3;1,5;2-Jan\n".getBytes(UTF_8);
        assertThat(outcomes(random -> scratched(csv, random))).contains(READ, "text");
    }

    @Test
    void soundZipsSurviveOddValues() throws IOException {
        RawFiles ods = RawFiles.ods("""
                <table:table-row table:number-rows-repeated='2'>
                <table:table-cell table:number-columns-repeated='2' office:value-type='float' office:value='1'/>
                <table:table-cell table:formula='of:=[.A1]' table:number-matrix-rows-spanned='1' table:number-matrix-columns-spanned='1'/>
                <table:table-cell office:value-type='date' office:date-value='2026-02-01'><text:p>a<text:s text:c='2'/></text:p></table:table-cell>
                </table:table-row>""");
        for (RawFiles files : List.of(RawFiles.unzip(Specimen.xlsx()), ods)) {
            assertThat(outcomes(random -> withOddValue(files, random))).contains(READ, "damaged");
        }
    }

    @Test
    void entitiesAreNotResolved(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "42");
        for (String entity : List.of("SYSTEM '" + other.toUri() + "'", "'42'")) {
            String sheet = "<!DOCTYPE worksheet [<!ENTITY e " + entity
                    + ">]><worksheet><row><c><v>&e;</v></c></row></worksheet>";
            assertThat(refusal(RawFiles.xlsx("").with(RawFiles.SHEET, sheet).zip()))
                    .isEqualTo("damaged");
        }
    }

    @Test
    void endlessNestingIsDamage() {
        assertThat(refusal(RawFiles.xlsx("<a>".repeat(100_000) + "</a>".repeat(100_000))
                        .zip()))
                .isEqualTo("damaged");
    }

    private static Set<String> outcomes(Function<Random, byte[]> damage) {
        Random random = new Random(7);
        Set<String> outcomes = new HashSet<>();
        for (int trial = 0; trial < TRIALS; trial++) {
            outcomes.add(outcome(damage.apply(random)));
        }
        return outcomes;
    }

    private static String outcome(byte[] file) {
        try {
            for (Sheet sheet : Reading.sheets(file)) {
                assertThat(sheet.cells().stream().map(Cell::address).toList()).isSorted();
            }
            return READ;
        } catch (UnreadableException refusal) {
            return Reading.worded(refusal);
        }
    }

    private static byte[] scratched(byte[] file, Random random) {
        byte[] damaged = Arrays.copyOf(file, random.nextInt(8) == 0 ? 1 + random.nextInt(file.length) : file.length);
        for (int scratches = random.nextInt(4); scratches >= 0; scratches--) {
            damaged[random.nextInt(damaged.length)] = (byte) (random.nextBoolean() ? random.nextInt() : 0x7F);
        }
        return damaged;
    }

    private static byte[] withOddValue(RawFiles sound, Random random) {
        RawFiles files = new RawFiles();
        sound.parts().forEach(files::with);
        String part = pick(
                files.parts().keySet().stream()
                        .filter(name -> name.matches(".*(workbook|sheet1|styles|content)\\.xml.*"))
                        .toList(),
                random);
        String xml = new String(files.parts().get(part), ISO_8859_1);
        MatchResult value = pick(VALUE.matcher(xml).results().toList(), random);
        String changed = xml.substring(0, value.start()) + pick(ODD_VALUES, random) + xml.substring(value.end());
        return files.with(part, changed.getBytes(ISO_8859_1)).zip();
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
