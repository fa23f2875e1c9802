package org.lpgrade.exercise.writtendual;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.Settings;
import org.lpgrade.assignment.Task;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.lp.Constraint;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Notation;
import org.lpgrade.lp.solver.Duality;
import org.lpgrade.lp.solver.RandomPrograms;
import org.lpgrade.math.Rational;

class DualPropertyTest {
    private static final int SEEDS = 120;

    @Test
    void everyEquivalentFormEarnsFullMarks() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            LinearProgram primal = seed % 2 == 0 ? RandomPrograms.homework(random) : RandomPrograms.any(random);
            if (isWritable(primal)) {
                String sheet = new Student(primal, random).write(false);

                assertThat(mark(primal, sheet))
                        .as("seed %d: %s%n%s", seed, primal, sheet)
                        .isNotNull()
                        .extracting(ProblemResult::findings)
                        .isEqualTo(List.of());
            }
        }
    }

    @Test
    void onePlantedSlipIsOneWrongCellInItsOwnRow() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            LinearProgram primal = RandomPrograms.homework(random);
            if (isWritable(primal)) {
                Student student = new Student(primal, random);
                String sheet = student.write(true);

                assertThat(mark(primal, sheet))
                        .as("seed %d: %s%n%s", seed, primal, sheet)
                        .isNotNull()
                        .satisfies(result -> {
                            assertThat(result.findings()).singleElement().satisfies(finding -> {
                                assertThat(finding.code()).isEqualTo(Code.WRONG_CELL);
                                assertThat(sheet.lines()
                                                .toList()
                                                .get(finding.place()
                                                        .range()
                                                        .first()
                                                        .row()))
                                        .contains(Student.SLIP.toString());
                            });
                            assertThat(result.score()).isBetween(Rational.of(6), Rational.of(99, 10));
                        });
            }
        }
    }

    @Test
    void anyTextGivesAResultOrNone() {
        List<String> pieces = List.of(
                "y1", "y2", "x1", "u", "G", "=", "<=", "≥", ">", "max", "min", "→", "+", "-", "0", "2", "1/2", ",", ";",
                ":", "(", ")", "free", "...", "²", "½", "yi", "|", "|", "|", "|", "\n", "\n", "¶", " ");
        for (int seed = 0; seed < 2 * SEEDS; seed++) {
            Random random = new Random(seed);
            LinearProgram primal = RandomPrograms.homework(random);
            StringBuilder sheet = new StringBuilder(
                    seed % 4 == 0 && isWritable(primal) ? new Student(primal, random).write(false) : "");
            for (int k = sheet.isEmpty() ? 80 : 4; k > 0; k--) {
                sheet.insert(random.nextInt(sheet.length() + 1), pieces.get(random.nextInt(pieces.size())));
            }

            ProblemResult result = mark(primal, sheet.toString());

            if (result != null) {
                assertThat(result.score()).as("seed %d", seed).isBetween(Rational.ZERO, result.max());
            }
        }
    }

    /** A dual with an empty objective or constraint cannot be written down. */
    private static boolean isWritable(LinearProgram primal) {
        return !primal.rhs().stream().allMatch(Rational::isZero)
                && IntStream.range(0, primal.variables().size())
                        .noneMatch(j -> primal.column(j).stream().allMatch(Rational::isZero));
    }

    private static ProblemResult mark(LinearProgram primal, String sheet) {
        Problem problem = new Problem("p", primal, Task.DUAL, Settings.DEFAULT, null, null, null, null);
        return DualSheets.mark(List.of(problem), sheet).get("p");
    }

    /** Writes the dual with their own letter, numbering, signs, order of lines and layout. */
    private static final class Student {
        static final Rational SLIP = Rational.of(97);

        private final LinearProgram primal;
        private final LinearProgram dual;
        private final Random random;
        private final List<Integer> order;
        private final List<Integer> signs;
        private final List<String> names;
        private final int layout;

        Student(LinearProgram primal, Random random) {
            this.primal = primal;
            this.dual = Duality.dualOf(primal);
            this.random = random;
            int count = dual.variables().size();
            order = IntStream.range(0, count).boxed().collect(Collectors.toList());
            Collections.shuffle(order, random);
            signs = order.stream().map(v -> random.nextInt(3) == 0 ? -1 : 1).toList();
            String letter = List.of("y", "u", "у", "λ", "w").get(random.nextInt(5));
            names = IntStream.rangeClosed(1, count).mapToObj(v -> letter + v).toList();
            layout = random.nextInt(3);
        }

        String write(boolean slip) {
            int slipped = slip ? random.nextInt(dual.constraints().size() + 1) : -1;
            List<String> lines = new ArrayList<>();
            for (int j = 0; j < dual.constraints().size(); j++) {
                Constraint right = dual.constraints().get(j);
                Constraint row = new Constraint(own(right.coefficients()), right.relation(), right.rhs());
                row = random.nextInt(4) == 0 ? row.negated() : row;
                boolean inRhs = j == slipped && random.nextBoolean();
                lines.add(line(
                        row.coefficients(),
                        j == slipped && !inRhs,
                        row.relation().symbol(),
                        inRhs ? SLIP : row.rhs()));
            }
            Collections.shuffle(lines, random);
            int flip = random.nextInt(5) == 0 ? -1 : 1;
            lines.add(
                    random.nextBoolean() ? 0 : lines.size(),
                    line(
                            own(dual.costs()).stream()
                                    .map(cost -> cost.times(flip))
                                    .toList(),
                            slipped == lines.size(),
                            "→",
                            dual.sense().sign() * flip > 0 ? "max" : "min"));
            IntStream.range(0, names.size())
                    .filter(v -> !dual.free().contains(order.get(v)))
                    .forEach(v -> lines.add(names.get(v) + (signs.get(v) > 0 ? " ≥ 0" : " ≤ 0")));
            if (layout == 2) {
                lines.add(0, String.join("|", names));
            }
            if (random.nextBoolean()) {
                lines.add(0, "");
                primal.constraints().forEach(row -> lines.add(0, Notation.constraint(row, primal.variables())));
                lines.add(0, Notation.objective(primal));
            }
            return String.join("\n", lines);
        }

        private List<Rational> own(List<Rational> numbers) {
            return IntStream.range(0, order.size())
                    .mapToObj(v -> numbers.get(order.get(v)).times(signs.get(v)))
                    .toList();
        }

        private String line(List<Rational> right, boolean slip, String relation, Object end) {
            List<Rational> numbers = new ArrayList<>(right);
            if (slip) {
                numbers.set(random.nextInt(numbers.size()), SLIP);
            }
            String sum = Notation.expression(numbers, names);
            return switch (layout) {
                case 0 -> sum + " " + relation + " " + end;
                case 1 -> sum.replace(' ', '|') + "|" + relation + "|" + end;
                default ->
                    numbers.stream().map(Rational::toString).collect(Collectors.joining("|")) + "|" + relation + "|"
                            + end;
            };
        }
    }
}
