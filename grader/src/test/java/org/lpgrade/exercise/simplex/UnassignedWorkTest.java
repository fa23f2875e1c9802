package org.lpgrade.exercise.simplex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lpgrade.assignment.Language;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.ProblemStatement;
import org.lpgrade.grading.Marking;
import org.lpgrade.grading.Submission;
import org.lpgrade.grading.SubmittedFile;
import org.lpgrade.grading.UnassignedWork;
import org.lpgrade.samples.Book;

/** Work that is checked against its own first tableau. */
class UnassignedWorkTest {
    private static final String SEEDS = System.getProperty("seeds", "0-7");

    static final String MAXIMUM = """
        |x1|x2|x3|x4|b
        x3|-2|3|1|0|14
        x4|1|1|0|1|8
        F|-2|-7|0|0|0

        x2|-2/3|1|1/3|0|14/3
        x4|5/3|0|-1/3|1|10/3
        F|-20/3|0|7/3|0|98/3

        x2|0|1|1/5|2/5|6
        x1|1|0|-1/5|3/5|2
        F|0|0|1|4|46
        """;

    private static final String DUAL_SIMPLEX = """
        |Cj|2|1|0|0
        ||x|y|s1|s2|b
        0|s1|-3|-2|1|0|-15
        0|s2|-1|-1|0|1|-4
        |Zj|0|0|0|0|0
        |Cj-Zj|2|1|0|0

        1|y|3/2|1|-1/2|0|15/2
        0|s2|1/2|0|-1/2|1|7/2
        |Zj|3/2|1|-1/2|0|15/2
        |Cj-Zj|1/2|0|1/2|0
        """;

    private static final String TWO_PHASES = """
        |x1|x2|s1|s2|a1|b
        a1|1|2|-1|0|1|4
        s2|3|1|0|1|0|9
        W|1|2|-1|0|0|4

        x2|1/2|1|-1/2|0|1/2|2
        s2|5/2|0|1/2|1|-1/2|7
        W|0|0|0|0|-1|0

        |x1|x2|s1|s2|b
        x2|1/2|1|-1/2|0|2
        s2|5/2|0|1/2|1|7
        F|-7/2|0|-3/2|0|6

        x2|0|1|-3/5|-1/5|3/5
        x1|1|0|1/5|2/5|14/5
        F|0|0|-4/5|7/5|79/5

        x2|3|1|0|1|9
        s1|5|0|1|2|14
        F|4|0|0|3|27
        """;

    private static final String CONDENSED = """
        |-x1|-x2|b
        x3|-2|3|14
        x4|1|1|8
        F|-2|-7|0

        |-x1|-x3|b
        x2|-2/3|1/3|14/3
        x4|5/3|-1/3|10/3
        F|-20/3|7/3|98/3

        |-x4|-x3|b
        x2|2/5|1/5|6
        x1|3/5|-1/5|2
        F|4|1|46
        """;

    static Stream<Arguments> rightWork() {
        return Stream.of(
                Arguments.of(MAXIMUM, "2x1 + 7x2 -> max; -2x1 + 3x2 <= 14; x1 + x2 <= 8", 3),
                Arguments.of(CONDENSED, "2x1 + 7x2 -> max; -2x1 + 3x2 <= 14; x1 + x2 <= 8", 3),
                Arguments.of(MAXIMUM + "\nAnswer: F = -46", "-2x1 - 7x2 -> min; -2x1 + 3x2 <= 14; x1 + x2 <= 8", 3),
                Arguments.of(DUAL_SIMPLEX, "2x + y -> min; 3x + 2y >= 15; x + y >= 4", 2),
                Arguments.of(TWO_PHASES, "5x1 + 3x2 -> max; x1 + 2x2 >= 4; 3x1 + x2 <= 9", 5));
    }

    @ParameterizedTest
    @MethodSource("rightWork")
    void theProblemIsReadAndTheWorkIsRight(String sheet, String problem, int tableaux) {
        UnassignedWork work = check(Book.of(sheet));
        assertThat(statements(work)).containsExactly(problem);
        assertThat(Marking.faults(work.result().problems().get(0))).isEmpty();
        assertThat(work.result().problems().get(0).tableaux()).isEqualTo(tableaux);
    }

    @Test
    void aSlipIsBlamedAndDoesNotStartAnotherProblem() {
        UnassignedWork work = check(Book.of(MAXIMUM.replace("1|10/3", "1|5")
                .replace("2/5|6", "2/5|20/3")
                .replace("3/5|2", "3/5|3")
                .replace("46", "158/3")));
        assertThat(work.result().problems()).map(Marking::faults).containsExactly(List.of("wrong-cell Sheet1!F7"));
    }

    @Test
    void severalProblemsComeInTheOrderOfTheWorkbook() {
        UnassignedWork work = check(Book.of(DUAL_SIMPLEX + "\n\n\n" + MAXIMUM).add("Last", TWO_PHASES));
        assertThat(statements(work))
                .map(problem -> problem.split(";", -1)[0])
                .containsExactly("2x + y -> min", "2x1 + 7x2 -> max", "5x1 + 3x2 -> max");
    }

    @Test
    void aTableOfOtherNumbersIsNoProblem() {
        assertThat(check(Book.of(
                                "Month|Sales|Costs|Staff\nMay|120|75|4\nJune|135|80|5\nJuly|90|61|3\nTotal|345|216|12"))
                        .result()
                        .problems())
                .isEmpty();
    }

    /** No case is left out; {@code -Dseeds=FIRST-LAST} measures others. */
    @ParameterizedTest(name = "{0} slips")
    @CsvSource({"0, 50", "1, 25"})
    void mostGeneratedWorkGetsTheFindingsThatItsAssignmentWouldGive(int slips, int leastPercent) {
        long[] range = Stream.of(SEEDS.split("-")).mapToLong(Long::parseLong).toArray();
        Map<String, Long> counts = LongStream.rangeClosed(range[0], range[1])
                .parallel()
                .mapToObj(seed -> verdict(new HarshCase(seed, slips)))
                .collect(Collectors.groupingBy(verdict -> verdict, TreeMap::new, Collectors.counting()));
        if (System.getProperty("seeds") != null) {
            System.out.println(slips + " slips: " + counts);
        }
        assertThat(100 * counts.get("same"))
                .as("%s", counts)
                .isGreaterThanOrEqualTo(leastPercent * (range[1] - range[0] + 1));
    }

    private static String verdict(HarshCase harsh) {
        List<String> assigned = Marking.faults(Marking.mark(harsh.problem(), harsh.book()));
        List<ProblemResult> found = check(harsh.book()).result().problems();
        List<String> faults = Lists.flatMap(found, Marking::faults);
        if (found.isEmpty()) {
            return "not found";
        }
        return faults.equals(assigned)
                ? "same"
                : Lists.any(found, result -> result.status() == ProblemResult.Status.REVIEW)
                        ? "unsure"
                        : assigned.containsAll(faults) ? "fewer" : "other";
    }

    private static UnassignedWork check(Book book) {
        return UnassignedWork.check(
                new Submission("1", "Student One", List.of(new SubmittedFile("work.xlsx", book::xlsx)), null),
                "",
                Language.EN);
    }

    private static List<String> statements(UnassignedWork work) {
        return work.assignment().problems().stream()
                .map(problem -> ProblemStatement.of(problem.program()))
                .map(problem -> problem.objective() + "; " + String.join("; ", problem.constraints()))
                .toList();
    }
}
