package org.lpgrade.course.intake;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What an LMS wrote into the name of a file or folder.
 *
 * @param number Moodle's participant or group number, or Canvas's user id or anonymous id
 * @param attachment Canvas's id of the file; empty for Moodle, and for text typed into Canvas
 * @param ownName what the student called the file; empty for Moodle's folder
 */
record LmsName(Lms lms, String number, String student, boolean late, String attachment, String ownName) {
    /** Sites patch the student's part, so the anchor is the number before the plugin's name. */
    private static final Pattern MOODLE =
            Pattern.compile("(.*?)_(\\d+)_assignsubmission_[a-z0-9]+(?:_(.*))?", Pattern.DOTALL);

    /** The lower case and the length of the attachment's id keep names such as lab_1_2_final.xlsx out. */
    private static final String CANVAS_FILE =
            "(?:(?<attachment>[1-9]\\d{2,})_(?<own>.+)|(?<typed>(?:text|link)\\.html))";

    private static final Pattern CANVAS = Pattern.compile(
            "(?<student>[^\\s\\p{Lu}.]*?)(?<late>_LATE|_late)?_(?<number>[1-9]\\d*)_" + CANVAS_FILE, Pattern.DOTALL);
    private static final Pattern CANVAS_ANONYMOUS = Pattern.compile(
            "(?<late>LATE_|late_)?(?<student>anon)_(?<number>[a-zA-Z0-9]+)_" + CANVAS_FILE, Pattern.DOTALL);

    static Optional<LmsName> moodle(String name) {
        Matcher parts = MOODLE.matcher(name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String ownName = parts.group(3) == null ? "" : parts.group(3);
        return Optional.of(
                new LmsName(Lms.MOODLE, parts.group(2), parts.group(1).strip(), false, "", ownName));
    }

    static Optional<LmsName> canvas(String name) {
        Matcher anonymous = CANVAS_ANONYMOUS.matcher(name);
        Matcher parts = anonymous.matches() ? anonymous : CANVAS.matcher(name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        boolean typed = parts.group("typed") != null;
        return Optional.of(new LmsName(
                Lms.CANVAS,
                parts.group("number"),
                parts.group("student"),
                parts.group("late") != null,
                typed ? "" : parts.group("attachment"),
                parts.group(typed ? "typed" : "own")));
    }
}
