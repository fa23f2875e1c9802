package org.lpgrade.app.gradescope;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * One author of a submission, as Gradescope names them. Any part may be empty.
 *
 * @param studentId the one on the course's roster
 * @param userId Gradescope's own
 */
public record Submitter(String email, String studentId, String userId) {
    /** From submission_metadata.json: several for a group, and none when there is no such file. */
    public static List<Submitter> in(Path metadata) {
        if (!Files.isRegularFile(metadata)) {
            return List.of();
        }
        return JsonMapper.shared()
                .readTree(metadata)
                .path("users")
                .valueStream()
                .map(user -> new Submitter(text(user, "email"), text(user, "sid"), text(user, "id")))
                .toList();
    }

    /** What a roster may know them by, the surest first. */
    List<String> keys() {
        return List.of(email, studentId, userId).stream()
                .filter(key -> !key.isEmpty())
                .toList();
    }

    private static String text(JsonNode user, String field) {
        return user.hasNonNull(field) ? user.get(field).asString("").strip() : "";
    }
}
