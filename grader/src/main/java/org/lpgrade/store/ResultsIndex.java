package org.lpgrade.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Whose results a results.json holds, for an output folder that has lost its ledger.
 *
 * @param handedIn the ids of the students with files
 */
record ResultsIndex(String assignment, List<String> handedIn) {
    /** Empty when there is no such file, or it is not ours. */
    static Optional<ResultsIndex> read(Path file) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        String assignment = "";
        List<String> handedIn = new ArrayList<>();
        try (JsonParser json = JsonMapper.shared().createParser(file)) {
            json.nextToken();
            while (json.nextToken() == JsonToken.PROPERTY_NAME) {
                String field = json.currentName();
                if (json.nextToken() == JsonToken.START_ARRAY && field.equals("students")) {
                    while (json.nextToken() == JsonToken.START_OBJECT) {
                        JsonNode student = json.readValueAsTree();
                        if (!student.path("files").isEmpty()) {
                            handedIn.add(student.path("id").asString());
                        }
                    }
                } else if (field.equals("assignment")) {
                    assignment = json.getValueAsString("");
                }
                json.skipChildren();
            }
        } catch (JacksonException notOurs) {
            return Optional.empty();
        }
        return assignment.isEmpty() ? Optional.empty() : Optional.of(new ResultsIndex(assignment, handedIn));
    }
}
