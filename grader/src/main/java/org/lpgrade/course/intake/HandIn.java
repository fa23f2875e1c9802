package org.lpgrade.course.intake;

import java.util.List;
import org.lpgrade.grading.SubmittedFile;

/**
 * One student's files, with any archives among them still packed.
 *
 * @param id unique in the class
 */
public record HandIn(String id, String name, Origin origin, List<SubmittedFile> files) {
    public HandIn {
        files = List.copyOf(files);
    }
}
