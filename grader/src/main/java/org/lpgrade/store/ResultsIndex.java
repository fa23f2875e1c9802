package org.lpgrade.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lpgrade.grading.StudentResult;
import tools.jackson.core.JacksonException;

/**
 * What a results.json tells of the run that wrote it, for an output folder whose ledger is lost or of format 1.
 *
 * @param handedIn the ids of the students with files
 * @param marks by student
 * @param points by problem, as {@link Rational} prints them
 */
record ResultsIndex(
        String assignment, List<String> handedIn, Map<String, Ledger.Mark> marks, Map<String, String> points) {
    /** Empty when the file is not ours. */
    static Optional<ResultsIndex> read(byte[] content) {
        try {
            JsonFields root = JsonFields.parse(content);
            List<String> handedIn = new ArrayList<>();
            Map<String, Ledger.Mark> marks = new HashMap<>();
            Map<String, String> points = new HashMap<>();
            for (JsonFields student : root.list("students", JsonFields.class)) {
                String id = student.text("id");
                if (!student.list("files", String.class).isEmpty()) {
                    handedIn.add(id);
                }
                StudentResult.Status status = student.code("status", StudentResult.Status.class);
                marks.put(id, new Ledger.Mark(status, student.exact("score"), student.exact("max")));
                student.list("problems", JsonFields.class)
                        .forEach(problem -> points.put(
                                problem.text("id"), problem.exact("max").toString()));
            }
            return Optional.of(new ResultsIndex(root.text("assignment"), handedIn, marks, points));
        } catch (JacksonException | IllegalArgumentException notOurs) {
            return Optional.empty();
        }
    }
}
