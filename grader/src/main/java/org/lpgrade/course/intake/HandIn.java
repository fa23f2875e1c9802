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

    /**
     * This work in place of the student's earlier work. A file that came by mail and was named after the student's id
     * still belongs to the same person in the LMS.
     */
    public HandIn replacing(HandIn earlier) {
        return origin.lms() == Lms.NONE ? new HandIn(id, earlier.name, earlier.origin, files) : this;
    }
}
