package org.lpgrade.classroom;

import java.util.List;
import java.util.Map;

/**
 * Something about a run that the instructor should know. The wording key {@code notice.<code>} says it.
 *
 * @param facts the values of that wording's placeholders
 */
public record Notice(String code, Map<String, ?> facts) {
    private static final int LISTED = 10;

    /** One notice about several students, with the facts {@code count} and {@code names}; none about nobody. */
    public static List<Notice> about(String code, List<String> names) {
        return names.isEmpty()
                ? List.of()
                : List.of(new Notice(code, Map.of("count", names.size(), "names", listed(names))));
    }

    /** The first few of them. */
    public static String listed(List<String> names) {
        return names.size() > LISTED ? String.join(", ", names.subList(0, LISTED)) + ", …" : String.join(", ", names);
    }
}
