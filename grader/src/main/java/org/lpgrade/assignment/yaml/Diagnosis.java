package org.lpgrade.assignment.yaml;

import java.util.List;
import java.util.Optional;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Problem;

/**
 * All that can be said of an assignment's text, finished or not.
 *
 * @param assignment present when there is no mistake
 * @param problems those that have no mistake of their own, so that an editor can show them while another is typed
 * @param mistakes in the order of the text
 * @param warnings given only when there is no mistake
 */
public record Diagnosis(
        Optional<Assignment> assignment,
        List<Problem> problems,
        List<Diagnostic> mistakes,
        List<Diagnostic> warnings) {}
