package org.lpgrade.assignment.variants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.common.BadInputException;
import org.lpgrade.lp.Constraint;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.solver.Solution;
import org.lpgrade.math.Rational;

class VariantsTest {
    private static final Assignment HOMEWORK = AssignmentReader.read(Path.of("../problems/homework-1.yaml"));

    @ParameterizedTest
    @ValueSource(strings = {"homework-1", "lectures", "worked-examples"})
    void aVariantHasItsOriginalsShapeMethodOutcomeAndPivots(String set) {
        Assignment originals = AssignmentReader.read(Path.of("../problems", set + ".yaml"));

        Assignment variants = Variants.of(originals, 3, 1);

        assertThat(variants.variants()).containsExactly(1, 2, 3);
        assertThat(variants.problems()).hasSize(3 * originals.problems().size()).allSatisfy(variant -> {
            Problem original =
                    originals.problem(variant.id().replaceFirst("-v\\d$", "")).orElseThrow();
            Solution expected = original.solve();
            assertThat(variant.solve())
                    .returns(expected.method(), Solution::method)
                    .returns(expected.pivots(), Solution::pivots)
                    .returns(
                            expected.outcome().status(),
                            solution -> solution.outcome().status());
            assertThat(numbers(variant.program()).stream().map(Rational::signum))
                    .isEqualTo(numbers(original.program()).stream()
                            .map(Rational::signum)
                            .toList());
        });
    }

    @Test
    void variantsDifferInManyNumbersAndKeepDenominatorsSmall() {
        List<Problem> variants = Variants.of(HOMEWORK, 15, 2).problems().stream()
                .filter(problem -> problem.id().startsWith("p1"))
                .toList();

        for (Problem one : variants) {
            List<Rational> mine = numbers(one.program());
            assertThat(variants).filteredOn(other -> !other.equals(one)).allSatisfy(other -> {
                List<Rational> theirs = numbers(other.program());
                assertThat(IntStream.range(0, mine.size())
                                .filter(k -> !mine.get(k).equals(theirs.get(k))))
                        .hasSizeGreaterThanOrEqualTo(4);
                assertThat(other.answer()).isNotEqualTo(one.answer());
            });
            assertThat(one.solve().steps().stream()
                            .flatMap(step -> step.tableau().rows().stream())
                            .flatMap(List::stream))
                    .allMatch(number -> number.denominator().intValue() <= 6);
        }
    }

    @Test
    void theSeedFixesTheVariantsAndALargerCountOnlyAddsToThem() {
        List<Problem> two = Variants.of(HOMEWORK, 2, 7).problems();

        assertThat(Variants.of(HOMEWORK, 3, 7).problems().subList(0, two.size()))
                .isEqualTo(two);
        assertThat(Variants.of(HOMEWORK, 2, 8).problems()).isNotEqualTo(two);
    }

    @Test
    void existingVariantsAreModelsInTurn() {
        Assignment exam = AssignmentReader.read(Path.of("../problems/guide-exam.yaml"));

        assertThat(Variants.of(exam, 13, 1).problemsOf(13))
                .extracting(Problem::id)
                .containsExactly("guide-exam-01-v13");
    }

    @Test
    void saysWhenAProblemHasTooFewVariants() {
        Assignment tiny = AssignmentReader.parse(
                "tiny.yaml", "{id: t, problems: [{id: p, maximize: x1, subject_to: [x1 <= 1]}]}");

        assertThatThrownBy(() -> Variants.of(tiny, 500, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageMatching("problem p: found only \\d+ variants .*");
    }

    private static List<Rational> numbers(LinearProgram program) {
        return Stream.concat(
                        Stream.of(program.costs(), program.rhs()),
                        program.constraints().stream().map(Constraint::coefficients))
                .flatMap(List::stream)
                .toList();
    }
}
