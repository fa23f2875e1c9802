package org.lpgrade.course.intake;

import java.util.List;

/**
 * How to answer a student through the LMS that their work came from.
 *
 * @param number the LMS's number for the student or the team
 * @param attachments the files as Canvas named them, since it takes feedback only under those names
 */
public record Origin(Lms lms, String number, boolean late, List<Attachment> attachments) {
    public static final Origin NONE = new Origin(Lms.NONE, "", false, List.of());

    /** The number of the Moodle group that holds the students who are in no other. Its folder shows none. */
    public static final String DEFAULT_GROUP = "0";

    /**
     * One file of a Canvas submission.
     *
     * @param entry the name in Canvas's download
     * @param file the student's own name for it
     */
    public record Attachment(String entry, String file) {}

    public Origin {
        attachments = List.copyOf(attachments);
    }
}
