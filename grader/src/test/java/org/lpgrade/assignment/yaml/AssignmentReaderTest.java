package org.lpgrade.assignment.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Language;
import org.lpgrade.assignment.Rubric;
import org.lpgrade.assignment.Settings;
import org.lpgrade.input.Limits;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.solver.Method;
import org.lpgrade.lp.solver.PivotRule;
import org.lpgrade.math.Rational;
import org.lpgrade.render.Wording;

class AssignmentReaderTest {
    private static final Wording ENGLISH = new Wording(Language.EN, null);
    private static final Wording RUSSIAN = new Wording(Language.RU, null);
    private static final String PLAIN = """
            format: 1
            id: hw
            problems:
              - id: p1
                maximize: 2x1 + 7x2
                subject_to:
                  - -2x1 + 3x2 <= 14
                  - 1/2 x1 + x2 <= 8
                points: 10
            """;

    @Test
    void aProblemInheritsWhatItLeavesOut() {
        Assignment assignment = parse(PLAIN.replace("problems:", """
                defaults: {points: 4, pivot: bland, decimals: exact, rubric: {setup: 0}}
                problems:""")
                .replace("points: 10", "points: 2,5\n    method: Big-M\n    rubric: {pivots: 5}"));

        Settings settings = assignment.problems().get(0).settings();
        assertThat(assignment.title()).isEqualTo("hw");
        assertThat(settings.points()).isEqualTo(Rational.of(5, 2));
        assertThat(settings.strategy().method()).isEqualTo(Method.BIG_M);
        assertThat(settings.strategy().rule()).isEqualTo(PivotRule.BLAND);
        assertThat(settings.decimals()).isEqualTo(OptionalInt.empty());
        assertThat(settings.rubric())
                .isEqualTo(new Rubric(Rational.ZERO, Rational.of(5), Rational.of(30), Rational.of(30)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2x1 + 7x2          | F(x) = 2*x_1 + 7·х₂ → max
            2x1 + 7x2          | 7X2 + 2X1
            -2x1 + 3x2 <= 14   | −2х1 + 3х2 ≤ 14
            -2x1 + 3x2 <= 14   | - 2x1 + 3x2 =< 14
            -2x1 + 3x2 <= 14   | 3x2 - 4 <= 2(x1 + 5)
            -2x1 + 3x2 <= 14   | 14 >= 3x2 + -2x1;
            1/2 x1 + x2 <= 8   | 0,5x1 + 1x2 <= 8,0
            1/2 x1 + x2 <= 8   | x1/2 + x2 <= 8¶      - x1, x2 >= 0
            1/2 x1 + x2 <= 8   | ½x1 + x2 <= 8¶      - x1 ≥ 0¶      - x2 ≥ 0
            1/2 x1 + x2 <= 8   | .5x1 + x2 <= 8¶      - x_j >= 0, j = 1..2
            1/2 x1 + x2 <= 8   | 1/2x1 + x2 <= 8¶      - x1, …, x2 >= 0  # signs
            points: 10         | points: 010
            points: 10         | points: 10¶---
            """)
    void takesWhatTeachersType(String plain, String typed) {
        assertThat(parse(edit(plain, typed))).isEqualTo(parse(PLAIN));
    }

    @Test
    void ordersVariablesByNumberAndKeepsOneWithAZeroCoefficient() {
        LinearProgram program = parse(edit("2x1 + 7x2", "x10 + 0x3¶    free: x10, x2"))
                .problems()
                .get(0)
                .program();

        assertThat(program.variables()).containsExactly("x1", "x2", "x3", "x10");
        assertThat(program.free()).containsExactly(1, 3);
    }

    @Test
    void readsAndWritesAConstantAndANonPositiveVariable() {
        Assignment assignment = parse(edit("<= 8", "<= 8¶      - x1 >= 0, x2 <= 0¶    nonpositive: [x2]")
                .replace("2x1 + 7x2", "F = 3 + 2(x1 - 2) + 7x2 -> max"));

        LinearProgram program = assignment.problems().get(0).program();
        assertThat(program.constant()).isEqualTo(Rational.MINUS_ONE);
        assertThat(program.nonPositive()).containsExactly(1);
        assertThat(program.constraints()).hasSize(2);
        assertThat(parse(AssignmentWriter.write(assignment))).isEqualTo(assignment);
    }

    @Test
    void aBoundOnAFreeVariableStaysAConstraint() {
        LinearProgram program = parse(edit("<= 8", "<= 8¶      - x2 <= 0¶    free: [x2]"))
                .problems()
                .get(0)
                .program();

        assertThat(program.constraints()).hasSize(3);
        assertThat(program.nonPositive()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"010", "no", "1e3", "1.10", "0x10", "2026-01-02"})
    void anIdStaysAsTyped(String id) {
        assertThat(parse(edit("id: p1", "id: " + id)).problems().get(0).id()).isEqualTo(id);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1251"})
    void readsTheEncodingsOfWindows(String charset, @TempDir Path folder) throws IOException {
        String text = (PLAIN.replace("x1 +", "х1 +") + "title: Симплекс-метод\n").replace("\n", "\r\n");
        Path file = Files.write(folder.resolve("hw.yaml"), text.getBytes(Charset.forName(charset)));

        Assignment assignment = AssignmentReader.read(file);

        assertThat(assignment.title()).isEqualTo("Симплекс-метод");
        assertThat(assignment.problems()).isEqualTo(parse(PLAIN).problems());
    }

    @Test
    void aSingleCyrillicLetterInWindows1251IsEnough(@TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("hw.yaml"), edit("2x1 + 7x2", "2х1 + 7x2").getBytes(Charset.forName("windows-1251")));

        assertThat(AssignmentReader.read(file)).isEqualTo(parse(PLAIN));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            maximize         | maximise                    | 5  | did you mean "maximize"?
            subject_to       | subject to                  | 6  | did you mean "subject_to"?
            points: 10       | colour: red                 | 9  | use one of id, maximize
            points: 10       | points: 1¶    points: 2     | 10 | already on line 9
            points: 10       | points: 1e3                 | 9  | two ways
            points: 10       | points: -1                  | 9  | must be above 0
            points: 10       | points: yes                 | 9  | a number is needed
            points: 10       | points:                     | 9  | has no value
            points: 10       | variant: 2.5                | 9  | a whole number
            points: 10       | method: two-phaze           | 9  | did you mean "two-phase"?
            points: 10       | method: dual-simplex        | 9  | cannot start
            points: 10       | minimize: x1                | 9  | not both
            points: 10       | free: [x3]                  | 9  | x3 is in neither
            points: 10       | answer: {x: [1]}            | 9  | one value for each of x1, x2
            points: 10       | points: &a 1¶    note: *a   | 10 | alias *a
            points: 10       | points: !!binary AA==       | 9  | tags
            points: 10       | points: 1¶---¶id: other     | 11 | second document
            points: 10       | note: see: the guide        | 9  | in quotes
            points: 10       | note: "open                 | 9  | quote is not closed
            points: 10       | free: [x1                   | 9  | not closed
            points: 10       | points:10                   | 9  | a colon and a space
            points: 10       | points: 1¶→note: a          | 10 | tab
            format: 1        | format: 2¶novelty: true     | 1  | needs a newer lpgrade
            id: hw           | title: hw                   | 1  | needs id
            2x1 + 7x2        | - 2x1 + 7x2                 | 5  | leading minus
            2x1 + 7x2        | 5                           | 5  | has no variable
            points: 10       | nonpositive: [x3]           | 9  | x3 is in neither
            points: 10       | nonpositive: [x1 + x2]      | 9  | is missing
            points: 10       | free: x2¶    nonpositive: x2 | 10 | both free and nonpositive
            <= 8             | <= 8¶      - x2 >= 0¶    nonpositive: [x2] | 9 | both nonpositive and >= 0
            points: 10       | show_model: false           | 9  | give the story under text
            points: 10       | show_model: never           | 9  | true or false
            2x1 + 7x2        | 2x1 + 7x2 -> min            | 5  | contradicts
            2x1 + 7x2        | 2x1 7x2                     | 5  | a + or - is missing
            2x1 + 7x2        | x1 x2                       | 5  | not linear
            2x1 + 7x2        | x1² + x2                    | 5  | not linear
            2x1 + 7x2        | x1/0                        | 5  | division by zero
            <= 14            | < 14                        | 7  | write <=
            <= 14            | + 14                        | 7  | needs <=, >= or =
            <= 14            | <= 1,400                    | 7  | write 1400 or 1.400
            <= 14            | <= 123456789012345678901    | 7  | more than 20 digits
            '- 1/2 x1'       | '  -1/2 x1'                 | 7  | run together
            <= 8             | <= 8¶      - x2 >= 0¶    free: [x2] | 9 | both free and >= 0
            """)
    void aMistakeGetsFileLineAndCause(String plain, String typed, int line, String cause) {
        assertThat(mistakes(edit(plain, typed).replace("\n→", "\n\t")))
                .singleElement()
                .asString()
                .startsWith("hw.yaml:" + line + ": ")
                .contains(cause);
        Diagnosis diagnosis = AssignmentReader.diagnose(edit(plain, typed).replace("\n→", "\n\t"));
        assertThat(diagnosis.assignment()).isEmpty();
        assertThat(diagnosis.mistakes()).singleElement().satisfies(mistake -> {
            assertThat(mistake.line()).isEqualTo(line);
            assertThat(mistake.message().text(ENGLISH::text))
                    .isEqualTo(mistake.message().inEnglish());
            assertThat(mistake.message().text(RUSSIAN::text))
                    .containsPattern("[а-я]{4}")
                    .doesNotContainPattern("\\{\\w+}");
        });
    }

    @Test
    void anEditorGetsColumnsAndTheProblemsThatAreSound() {
        Diagnosis diagnosis = AssignmentReader.diagnose(PLAIN + """
                  - id: p2
                    minimize: x1 x2
                    pionts: 3
                    subject_to: |
                      x1 <= 4
                      x2 < 5
                """);

        assertThat(diagnosis.problems()).isEqualTo(parse(PLAIN).problems());
        assertThat(diagnosis.mistakes())
                .extracting(mistake -> mistake.line() + ":" + mistake.column() + " "
                        + mistake.message().text(RUSSIAN::text))
                .containsExactly(
                        "11:15 в \"x1 x2\": произведение x1 на x2 нелинейно; не пропущен ли + или -?",
                        "12:5 неизвестный ключ \"pionts\" в задаче; может быть, \"points\"?",
                        "15:7 в \"x2 < 5\": в линейном программировании нет строгих неравенств; пишите <=");
    }

    @Test
    void aWarningStandsAtItsProblem() {
        Diagnosis diagnosis = AssignmentReader.diagnose(edit("7x2", "7x2 - x3"));

        assertThat(diagnosis.assignment()).isPresent();
        assertThat(diagnosis.warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.line()).isEqualTo(4);
            assertThat(warning.message().text(RUSSIAN::text)).contains("x3 не входит ни в одно ограничение");
        });
    }

    @Test
    void everyBeginningOfAFileGetsADiagnosis() {
        String text = edit("points: 10", "free: [x2]¶    note: \"a: b\"¶    answer: {x: [1, 2]}");
        for (int end = 0; end <= text.length(); end++) {
            Diagnosis diagnosis = AssignmentReader.diagnose(text.substring(0, end));
            assertThat(diagnosis.assignment().isPresent())
                    .isEqualTo(diagnosis.mistakes().isEmpty());
            diagnosis.mistakes().forEach(mistake -> assertThat(mistake.column()).isPositive());
        }
    }

    @Test
    void listsAllMistakesInTheOrderOfTheFile() {
        String twice = edit("<= 8", "<= 8 +") + PLAIN.substring(PLAIN.indexOf("  - id")) + "langauge: ru\n";

        assertThat(mistakes(twice))
                .extracting(mistake -> mistake.split(": ", 2)[0])
                .containsExactly("hw.yaml:8", "hw.yaml:10", "hw.yaml:16");
    }

    @Test
    void refusesWhatIsPastALimit() {
        String wide = IntStream.rangeClosed(1, 41).mapToObj(j -> "x" + j).collect(Collectors.joining(" + "));

        assertThat(mistakes(edit("2x1 + 7x2", wide))).singleElement().asString().contains("41 variables");
        assertThat(mistakes("id: " + "[".repeat(5000)))
                .singleElement()
                .asString()
                .contains("nested");
        assertThat(mistakes(edit("7x2", "(".repeat(900) + "x1")))
                .singleElement()
                .asString()
                .contains("nested");
        assertThat(mistakes(PLAIN + "#".repeat(Limits.ASSIGNMENT_BYTES)))
                .singleElement()
                .asString()
                .contains("at most 2 MB");
    }

    @Test
    void saysWhenAFileIsNoAssignment(@TempDir Path folder) throws IOException {
        Path workbook = Files.write(folder.resolve("hw.xlsx"), new byte[] {'P', 'K', 3, 4, 0});

        assertThatThrownBy(() -> AssignmentReader.read(workbook)).hasMessageContaining("a workbook or an archive");
        assertThatThrownBy(() -> AssignmentReader.read(folder)).hasMessageContaining("a folder");
        assertThat(mistakes("# nothing\n")).singleElement().asString().contains("empty");
        assertThat(mistakes("id: hw\n\u0001")).singleElement().asString().startsWith("hw.yaml:2: the character U+0001");
    }

    private static String edit(String plain, String typed) {
        assertThat(PLAIN).contains(plain);
        return PLAIN.replace(plain, typed.replace('¶', '\n'));
    }

    private static Assignment parse(String text) {
        return AssignmentReader.parse("hw.yaml", text);
    }

    private static List<String> mistakes(String text) {
        return catchThrowableOfType(BadAssignmentException.class, () -> parse(text))
                .getMessage()
                .lines()
                .toList();
    }
}
