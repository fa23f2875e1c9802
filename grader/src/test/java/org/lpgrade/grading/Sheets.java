package org.lpgrade.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.lpgrade.assignment.Problem;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.samples.Book;

/** The guide's second example, max 2x1 + 7x2, and its three tableaux as text for {@link Book#of}. */
public final class Sheets {
    public static final String FIRST = """
            Basis | x1 | x2 | x3 | x4 | b
            x3    | -2 |  3 |  1 |  0 | 14
            x4    |  1 |  1 |  0 |  1 | 8
            F     | -2 | -7 |  0 |  0 | 0
            """;
    public static final String SECOND = """
            Basis | x1    | x2 | x3   | x4 | b
            x2    | -2/3  |  1 | 1/3  |  0 | 14/3
            x4    | 5/3   |  0 | -1/3 |  1 | 10/3
            F     | -20/3 |  0 | 7/3  |  0 | 98/3
            """;
    public static final String LAST = """
            Basis | x1 | x2 | x3   | x4  | b
            x2    |  0 |  1 | 1/5  | 2/5 | 6
            x1    |  1 |  0 | -1/5 | 3/5 | 2
            F     |  0 |  0 | 1    | 4   | 46
            """;

    private Sheets() {}

    /** The example, with any further keys of a problem. */
    public static Problem example(String... keys) {
        return Marking.problem(Stream.concat(
                        Stream.of("maximize: 2x1 + 7x2", "subject_to: [-2x1 + 3x2 <= 14, x1 + x2 <= 8]"),
                        Stream.of(keys))
                .toArray(String[]::new));
    }

    /** The parts under one another, an empty row apart: tableaux start in rows 1, 6 and 11. */
    public static Book stacked(String... parts) {
        return Book.of(String.join("\n", parts));
    }

    public static ProblemResult mark(String... parts) {
        return Marking.mark(example(), stacked(parts));
    }

    /** A tableau with one piece of its text replaced. */
    public static String with(String tableau, String old, String replacement) {
        assertThat(tableau).containsOnlyOnce(old);
        return tableau.replace(old, replacement);
    }

    public static void assertFullMarks(ProblemResult result, int tableaux) {
        assertThat(Marking.faults(result)).isEmpty();
        assertThat(result.status()).isEqualTo(ProblemResult.Status.CORRECT);
        assertThat(result.score()).isEqualTo(result.max());
        assertThat(result.tableaux()).isEqualTo(tableaux);
    }
}
