package org.lpgrade.sheet.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lpgrade.input.Address;
import org.lpgrade.input.Cell;
import org.lpgrade.input.Content;
import org.lpgrade.input.Sheet;
import org.lpgrade.math.MValue;
import org.lpgrade.math.Rational;
import org.lpgrade.sheet.Claims;
import org.lpgrade.sheet.Page;
import org.lpgrade.sheet.answer.AnswerSearch;

class EntriesTest {
    private static final Address A1 = new Address(0, 0);

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            0,25; 1/4
            ' − 1 / 3 '; -1/3
            -2 1/3; -7/3
            1½; 3/2
            -¾; -3/4
            1 200,5; 2401/2
            1,5E-2; 3/200
            -$35.00; -35
            $3,500.00; 3500
            8.571,5; 17143/2
            36.000.000; 36000000
            Rp70,-; 70
            0,(3); 1/3
            -1.1(6); -7/6
            0.333...; 333/1000
            0,67…; 67/100
            ≈3.33; 333/100
            ~ -0.5; -1/2
            4*; 4
            (1); 1
            [-2]; -2
            4 (pivot); 4
            x4 = 20; 20
            19/2=9,5; 19/2
            7/5M; 7/5M
            -5М-2; -5M-2
            (1+5M)/3; 5/3M+1/3
            0.38M − 3.5; 19/50M-7/2
            3 - M/2; -1/2M+3
            2·ω + 1; 2M+1
            Δ0 = 26M; 26M
            2m-3; 2M-3
            """)
    void readsANumberAsStudentsTypeIt(String typed, String number) {
        assertThat(Entries.of(A1, typed).readings()).first().hasToString(number);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x1", "1/0", "1e999999999", "M*M", "1/M", "x1>=0", "2 3", "(1", "∞", "1..2", "$A$1", "2x1"})
    void otherTextIsNoNumber(String typed) {
        assertThat(Entries.of(A1, typed).kind()).isEqualTo(Entry.Kind.TEXT);
    }

    @Test
    void aDashIsBlankAndAGroupedNumberHasTwoReadings() {
        assertThat(Entries.of(A1, "—").isBlank()).isTrue();
        assertThat(Entries.of(A1, "1,200").readings()).hasToString("[6/5, 1200]");
    }

    @Test
    void aStoredNumberLosesItsBinaryNoiseButNotItsRounding() {
        assertThat(Stream.of(1 / 3.0, 0.1 + 0.2, -1.7e-15, 0.333, 1e6 + 1 / 7.0, Math.PI)
                        .map(value -> of(new Content.Numeric(value)).text()))
                .containsExactly("1/3", "0.3", "0", "0.333", "7000001/7", "3.14159265359");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-02-01, 1/2",
        "2026-01-02, 1/2",
        "2026-10-13, 13/10",
        "2026-05-01, 3/2",
        "1932-01-01, 1/32",
        "2015-04-01, 4/15",
        "1900-01-05, 5"
    })
    void aDateMayBeWhatWasTyped(LocalDate date, String typed) {
        assertThat(of(new Content.Date(date)).readings()).contains(MValue.of(Rational.parse(typed)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"01.фев", "2-Jan", "01.02.2026", "1/2/2026"})
    void aDateInACsvFileIsOneToo(String typed) {
        assertThat(Entries.of(A1, typed).readings()).contains(MValue.of(Rational.of(1, 2)));
    }

    @Test
    void whatWePrintReadsBack() {
        Random random = new Random(1);
        for (int k = 0; k < 2_000; k++) {
            Rational constant = Rational.of(random.nextInt(-9_999, 9_999), random.nextInt(1, 9_999));
            MValue value = new MValue(Rational.of(random.nextInt(-2, 3), random.nextInt(1, 9)), constant);
            assertThat(Entries.of(A1, value.toString()).value()).isEqualTo(value);
            assertThat(of(new Content.Numeric(constant.toDouble())).value().constant())
                    .isEqualTo(constant);
        }
    }

    @Test
    void anyTextGivesAnEntryAndAnyAnswerItsStatements() {
        List<String> pieces = List.of(
                "0",
                "1",
                "99999999999",
                "/",
                ".",
                ",",
                " ",
                "-",
                "−",
                "+",
                "*",
                "(",
                ")",
                "M",
                "e",
                "=",
                "≈",
                "x1",
                "F",
                "½",
                ";",
                "янв",
                "Ответ",
                "\uD83D\uDE00");
        Random random = new Random(1);
        int numbers = 0;
        int statements = 0;
        for (int k = 0; k < 30_000; k++) {
            String text = random.ints(k % 50 == 0 ? 400 : 1 + random.nextInt(7), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            Entry entry = Entries.of(A1, text);
            assertThat(entry.isNumber())
                    .as(text)
                    .isEqualTo(entry.kind() == Entry.Kind.NUMBER || entry.kind() == Entry.Kind.DATE);
            numbers += entry.isNumber() ? 1 : 0;
            Sheet sheet = new Sheet(
                    "Sheet1", List.of(new Cell(new Address(0, 0), new Content.Text("Answer: " + entry.text()), null)));
            statements +=
                    AnswerSearch.loose(new Page("hw.xlsx", sheet), new Claims()).size();
        }
        assertThat(List.of(numbers, statements)).allMatch(count -> count > 100);
    }

    private static Entry of(Content content) {
        return Entries.of(new Cell(A1, content, null));
    }
}
