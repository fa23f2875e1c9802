package org.lpgrade.report.key;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Language;
import org.lpgrade.assignment.Layout;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.render.Wording;
import org.lpgrade.render.html.Templates;

/** Assignments to make keys of. */
final class Examples {
    /** Every method, task and outcome. */
    static final String EVERY_KIND = """
            id: kinds
            problems:
              - {id: big-m, task: solve-with-dual, maximize: 3x1 + 5/2x2,
                 subject_to: [x1 + x2 >= 2, 2x1 - x2 = 1, x1 + 3x2 <= 12]}
              - {id: redundant, minimize: x1 + x2 + x3, method: two-phase, artificials: every-row, pivot: bland,
                 subject_to: [x1 + 2x2 + 3x3 = 3, -x1 + 2x2 + 6x3 = 2, 4x2 + 9x3 = 5, 3x3 + x4 = 1]}
              - {id: dual-simplex, minimize: 3x1 + 2x2, method: dual-simplex,
                 subject_to: [3x1 + x2 >= 3, 4x1 + 3x2 >= 6, x1 + x2 <= 3]}
              - {id: words, maximize: 2 столы + chairs, free: [chairs],
                 subject_to: [столы - chairs <= 2, -3 столы + chairs <= 1]}
              - {id: infeasible, maximize: x1 + x2, subject_to: [x1 + x2 <= 2, x1 + 2x2 >= 8]}
              - {id: dual, task: dual, minimize: x1 - 2x2, free: [x2], subject_to: [x1 - 2x2 = 6, 2x1 + 3x2 <= 4]}
            """;

    /** Constants, non-positive variables and stories, with every task and outcome. */
    static final String AS_TEACHERS_SET = """
            id: teachers
            problems:
              - {id: constant, maximize: 2x1 + 7x2 + 100, subject_to: [-2x1 + 3x2 <= 14, x1 + x2 <= 8]}
              - {id: both, task: solve-with-dual, minimize: 4x1 - 3x2 - 15/2, nonpositive: [x2],
                 subject_to: [2x1 - x2 >= 6, x1 - 3x2 >= 8]}
              - {id: unbounded, maximize: x1 - 5x2 + 9, nonpositive: [x2], subject_to: [3x1 + x2 <= 7, -4x1 - x2 <= 2]}
              - {id: dual, task: dual, maximize: 6x1 + 11x2 - 13, nonpositive: [x1],
                 subject_to: [5x1 + 2x2 <= 21, x1 + 9x2 >= 4]}
              - {id: story, maximize: 47x1 + 31x2 - 40, subject_to: [2x1 + x2 <= 100, x1 + x2 <= 80],
                 text: "Tables earn ${c1} & chairs ${c2}, 100% of it <after tax>.\\nLet x1 = tables, x2 = chairs."}
            """;

    private Examples() {}

    static Assignment parse(String yaml) {
        return AssignmentReader.parse("test.yaml", yaml);
    }

    /** An assignment of one problem, p, with these keys. */
    static Assignment single(String problem) {
        return parse("{id: a, problems: [{id: p, " + problem + "}]}");
    }

    static List<Assignment> shipped() {
        try (Stream<Path> files = Files.list(Path.of("../problems"))) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .map(AssignmentReader::read)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Handout> handouts(Assignment assignment, Layout layout, Language language) {
        return Handout.of(assignment, layout, new Templates(new Wording(language, null)));
    }
}
