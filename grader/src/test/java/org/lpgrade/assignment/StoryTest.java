package org.lpgrade.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lpgrade.assignment.WordProblems.workshop;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lpgrade.assignment.variants.Variants;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.assignment.yaml.AssignmentWriter;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.math.Rational;

class StoryTest {
    @Test
    void referencesBecomeTheModelsNumbersAsProseWritesThem() {
        Problem problem = workshop("47x1 + 31x2", "-2.5x1 + 1/3x2", "{a1,1}", "{a11} or {a2, 2} {x}")
                .problems()
                .get(0);

        assertThat(problem.text(Language.RU))
                .containsExactly(
                        "A workshop makes tables and chairs, which earn $2,5 & $1/3 each <after tax>.",
                        "It has 100 hours and 80 boards; a table takes 2 or 1 {x} hours.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{c3}", "{c0}", "{b3}", "{a3,1}", "{a1,3}", "{a0,1}", "{a1,0}"})
    void aReferenceToNoNumberIsAMistake(String reference) {
        assertThatThrownBy(() -> workshop("{b2}", reference))
                .hasMessageStartingWith("workshop.yaml:5: " + reference + " in text names no number");
    }

    @Test
    void aVariantTellsItsOwnNumbersAndKeepsAllOthers() {
        Assignment variants = Variants.of(workshop(), 4, 1);

        assertThat(variants.problems())
                .extracting(problem -> problem.text(Language.EN))
                .doesNotHaveDuplicates();
        assertThat(variants.problems()).hasSize(4).allSatisfy(problem -> {
            LinearProgram program = problem.program();
            assertThat(problem.hidesModel()).isTrue();
            assertThat(problem.text(Language.EN).get(1))
                    .startsWith("It has %s hours and %s boards"
                            .formatted(program.rhs().toArray()));
            assertThat(program.column(1)).containsOnly(Rational.ONE);
            assertThat(program.constant()).isEqualTo(Rational.of(-40));
        });
        String written = AssignmentWriter.write(variants);
        assertThat(AssignmentReader.diagnose(written).assignment()).contains(variants);
    }

    @Test
    void aStoryThatSpellsItsNumbersOutGetsNoVariantsAndValidateSaysSo() {
        Assignment spelled = workshop("{c1}", "47", "{c2}", "31", "{b1}", "100", "{b2}", "80", "{a1,1}", "two");

        assertThatThrownBy(() -> Variants.of(spelled, 2, 1)).hasMessageContaining("would keep the old numbers");
        assertThat(Warning.about(spelled)).extracting(Warning::kind).containsExactly(Warning.Kind.FIXED_STORY);
        assertThat(Warning.about(workshop())).isEmpty();
    }

    @Test
    void aStoryWithNoNumbersSuitsAnyVariantOfAModelThatIsShown() {
        assertThat(new Story("Make x1 tables and x_2 chairs.", true).fixesModel())
                .isFalse();
        assertThat(new Story("Make 12 tables.", true).fixesModel()).isTrue();
        assertThat(new Story("Make twelve tables.", false).fixesModel()).isTrue();
    }
}
