package org.lpgrade.assignment.yaml;

import java.util.Map;
import java.util.Optional;
import org.lpgrade.assignment.Story;
import org.lpgrade.assignment.syntax.AssignmentLimits;
import org.lpgrade.lp.LinearProgram;

/** Reads a problem's {@code text} and {@code show_model}. */
final class StoryReader {
    private StoryReader() {}

    static Optional<Story> read(Fields fields) {
        boolean showsModel = fields.flag("show_model").orElse(true);
        Optional<String> text = fields.prose("text");
        if (text.isEmpty() && !showsModel) {
            fields.mistake("show_model", "no-story", Map.of());
        }
        if (text.orElse("").length() > AssignmentLimits.STORY_LENGTH) {
            fields.mistake("text", "long-story", Map.of("most", AssignmentLimits.STORY_LENGTH));
        }
        return text.map(words -> new Story(words, showsModel));
    }

    static void checkReferences(Story story, LinearProgram program, Fields fields) {
        for (String stray : story.strayReferences(program)) {
            fields.mistake(
                    "text",
                    "stray-reference",
                    Map.of(
                            "reference",
                            stray,
                            "variables",
                            program.variables().size(),
                            "constraints",
                            program.constraints().size()));
        }
    }
}
