package org.lpgrade.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lpgrade.assignment.Language;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.input.Address;
import org.lpgrade.input.Cell;
import org.lpgrade.input.Content;
import org.lpgrade.input.Sheet;
import org.lpgrade.input.file.Workbooks;
import org.lpgrade.render.Wording;
import org.lpgrade.render.html.Templates;
import org.lpgrade.report.key.Handout;

class KeyProseTest {
    private static final String ASSIGNMENT = """
            id: a
            problems:
              - {id: simplex, maximize: 2x1 + 7x2, subject_to: [-2x1 + 3x2 <= 14, x1 + x2 <= 8]}
              - {id: unbounded, maximize: x1 + x2, subject_to: [x1 - x2 <= 1]}
              - {id: infeasible, method: two-phase, maximize: x1, subject_to: [x1 + x2 <= 1, x1 + x2 >= 2]}
              - {id: dual-simplex, method: dual-simplex, minimize: x1 + 2x2, subject_to: [x1 + x2 >= 2]}
              - {id: dual, task: dual, maximize: 2x1 + x2, subject_to: [x1 + x2 <= 3]}
            """;

    @ParameterizedTest
    @EnumSource
    void theKeyOfAnyOneProblemIsToldButATemplateIsNot(Language language) {
        Handout handout = Handout.of(
                        AssignmentReader.diagnose(ASSIGNMENT).assignment().orElseThrow(),
                        null,
                        new Templates(new Wording(language, null)))
                .get(0);

        assertThat(Workbooks.read(handout.key(Handout.Format.XLSX)))
                .filteredOn(sheet -> ASSIGNMENT.contains("id: " + sheet.name() + ","))
                .hasSize(5)
                .allSatisfy(sheet ->
                        assertThat(KeyProse.firstCellIn(List.of(sheet))).startsWith(sheet.name() + "!"));
        assertThat(KeyProse.firstCellIn(Workbooks.read(handout.template()))).isEmpty();
    }

    @Test
    void oneSentenceMayBeTheStudentsOwn() {
        Content sentence = new Content.Text(new Wording(Language.EN, null).text("key.optimal.negative"));
        List<Cell> cells =
                List.of(new Cell(Address.parse("A9"), sentence, null), new Cell(Address.parse("A19"), sentence, null));

        assertThat(KeyProse.firstCellIn(List.of(new Sheet("Work", cells)))).isEmpty();
    }
}
