package org.lpgrade.course.intake;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What an LMS wrote into the name of a file or folder.
 *
 * @param number Moodle's participant or group number, or Canvas's user id or anonymous id
 * @param student the name of a person or a group
 * @param attachment Canvas's id of the file; empty for Moodle, and for text typed into Canvas
 * @param ownName what the student called the file; empty for Moodle's folder
 */
record LmsName(Lms lms, String number, String student, boolean late, String attachment, String ownName) {
    /** What Canvas writes in place of every name under anonymous grading. */
    static final String ANONYMOUS = "anon";

    /** Sites patch the student's part, so the anchor is the plugin's name. The default group has no number before it. */
    private static final Pattern MOODLE =
            Pattern.compile("(.*?)_(?:(\\d*)_)?assignsubmission_[a-z0-9]+(?:_(.*))?", Pattern.DOTALL);

    private static final String CANVAS_FILE = "(?:(?<attachment>[1-9]\\d*)_(?<own>.+)|(?<typed>(?:text|link)\\.html))";

    private static final Pattern CANVAS_STUDENT = Pattern.compile("[^\\s\\p{Lu}.]*");
    private static final Pattern CANVAS_AFTER_STUDENT =
            Pattern.compile("(?<late>_LATE|_late)?_(?<number>[1-9]\\d*)_" + CANVAS_FILE, Pattern.DOTALL);
    private static final Pattern CANVAS_ANONYMOUS = Pattern.compile(
            "(?<late>LATE_|late_)?" + ANONYMOUS + "_(?<number>[a-zA-Z0-9]+)_" + CANVAS_FILE, Pattern.DOTALL);

    static Optional<LmsName> moodle(String name) {
        Matcher parts = MOODLE.matcher(name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String number = Objects.requireNonNullElse(parts.group(2), "");
        return Optional.of(new LmsName(
                Lms.MOODLE,
                number.isEmpty() ? Origin.DEFAULT_GROUP : number,
                parts.group(1).strip(),
                false,
                "",
                Objects.requireNonNullElse(parts.group(3), "")));
    }

    /**
     * Every way to read the name as Canvas's, from the shortest student's part. In team_1_738_9001_hw.xlsx the user may
     * be 1 or 738, since a group's name may end with a number and a file's may start with one.
     */
    static List<LmsName> canvasReadings(String name) {
        Matcher anonymous = CANVAS_ANONYMOUS.matcher(name);
        if (anonymous.matches()) {
            return List.of(canvas(ANONYMOUS, anonymous));
        }
        List<LmsName> readings = new ArrayList<>();
        Matcher rest = CANVAS_AFTER_STUDENT.matcher(name);
        for (int end = name.indexOf('_'); end >= 0; end = name.indexOf('_', end + 1)) {
            String student = name.substring(0, end);
            if (!CANVAS_STUDENT.matcher(student).matches()) {
                break;
            }
            if (!student.endsWith("_late") && rest.region(end, name.length()).matches()) {
                readings.add(canvas(student, rest));
            }
        }
        return readings;
    }

    private static LmsName canvas(String student, Matcher parts) {
        boolean typed = parts.group("typed") != null;
        return new LmsName(
                Lms.CANVAS,
                parts.group("number"),
                student,
                parts.group("late") != null,
                typed ? "" : parts.group("attachment"),
                parts.group(typed ? "typed" : "own"));
    }
}
