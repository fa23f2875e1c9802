package org.lpgrade.assignment;

import org.lpgrade.assignment.yaml.AssignmentReader;

/** A problem told as a story, for tests of all that shows it or hides its model. */
public final class WordProblems {
    /** The optimum is 2760, at (20, 60). No number of the model but those in braces is in the story. */
    public static final String WORKSHOP = """
            id: workshop
            self_check: hint
            problems:
              - id: p1
                text: |
                  A workshop makes tables and chairs, which earn ${c1} & ${c2} each <after tax>.

                  It has {b1} hours and {b2} boards; a table takes {a1,1} hours.
                show_model: false
                maximize: 47x1 + 31x2 - 40
                subject_to:
                  - 2x1 + x2 <= 100
                  - x1 + x2 <= 80
            """;

    private WordProblems() {}

    public static Assignment workshop(String... replacements) {
        String yaml = WORKSHOP;
        for (int k = 0; k < replacements.length; k += 2) {
            if (!yaml.contains(replacements[k])) {
                throw new IllegalArgumentException("nothing to replace: " + replacements[k]);
            }
            yaml = yaml.replace(replacements[k], replacements[k + 1]);
        }
        return AssignmentReader.parse("workshop.yaml", yaml);
    }
}
