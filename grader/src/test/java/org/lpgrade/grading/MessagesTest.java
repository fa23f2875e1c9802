package org.lpgrade.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lpgrade.assignment.Language;
import org.lpgrade.exercise.Cause;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Convention;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.Place;
import org.lpgrade.exercise.Severity;
import org.lpgrade.input.Range;
import org.lpgrade.render.Wording;

class MessagesTest {
    private static final List<String> FACTS = List.of(
            "working",
            "factor",
            "entering",
            "leaving",
            "estimate",
            "legal",
            "ratios",
            "rule",
            "required",
            "used",
            "what",
            "file",
            "assigned",
            "solved",
            "detail");
    private static final Messages ENGLISH = new Messages(new Wording(Language.EN, null));
    private static final Finding WRONG = Finding.of(Code.WRONG_CELL, Severity.ERROR);

    @ParameterizedTest
    @EnumSource
    void everyCodeReadsAsWholeSentencesWhateverIsAbsent(Language language) {
        Messages messages = new Messages(new Wording(language, null));
        for (Code code : Code.values()) {
            assertThat(messages.title(code)).matches(words(language));
            for (String absent : FACTS) {
                Finding bare = Finding.of(code, Severity.ERROR);
                Finding rich = bare;
                for (String fact : FACTS) {
                    rich = rich.with(fact, fact.equals(absent) ? "" : "7");
                }
                for (Finding finding : List.of(
                        bare,
                        bare.with(absent, "7"),
                        rich,
                        rich.comparing("1", null),
                        rich.comparing(null, "2"),
                        rich.comparing("1", "2"))) {
                    assertThat(messages.finding(finding))
                            .as("%s", finding)
                            .matches(words(language))
                            .endsWith(".")
                            .doesNotContain("{", "|", "null", "  ", " .", " ,");
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyCauseAndConventionHasItsWords(Language language) {
        Messages messages = new Messages(new Wording(language, null));
        for (Cause cause : Cause.values()) {
            assertThat(messages.title(cause)).matches(words(language));
            assertThat(messages.finding(WRONG.causedBy(cause)))
                    .hasSizeGreaterThan(30 + messages.finding(WRONG).length());
        }
        for (Convention convention : Convention.values()) {
            assertThat(messages.convention(convention)).matches(words(language));
        }
    }

    @Test
    void aWrongCellGivesPlaceValuesSlipAndWorking() {
        Finding finding = WRONG.at(new Place("hw.xlsx", "Work", Range.parse("D7")))
                .inTableau(1)
                .comparing("5/2", "7/2")
                .causedBy(Cause.ADDED)
                .with("working", "3 − (2·1)/4 = 5/2");
        assertThat(ENGLISH.finding(finding))
                .startsWith("Tableau 1, sheet “Work”, cell D7. You have 7/2; it should be 5/2. The product")
                .endsWith("With your numbers: 3 − (2·1)/4 = 5/2.");
    }

    @Test
    void codesBecomeWords() {
        Finding finding = Finding.of(Code.WRONG_ANSWER, Severity.ERROR)
                .with("what", "status")
                .comparing("unbounded", "optimal");
        assertThat(ENGLISH.finding(finding))
                .startsWith("You conclude that there is an optimum, but in fact the objective is unbounded.");
    }

    @Test
    void whatAStudentWroteIsOnlyQuoted() {
        assertThat(ENGLISH.finding(WRONG.comparing("4", "{expected} | $1")))
                .isEqualTo("You have {expected} | $1; it should be 4.");
        assertThat(ENGLISH.finding(WRONG.comparing("4", "9".repeat(5000)))).hasSizeLessThan(200);
    }

    private static String words(Language language) {
        return language == Language.RU ? ".*[а-я]{3}.*" : ".*[a-z]{3}.*";
    }
}
