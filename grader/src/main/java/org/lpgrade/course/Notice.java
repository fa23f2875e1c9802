package org.lpgrade.course;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Something about a run that the instructor should know. The wording key {@code notice.<code>} says it; a code
 * with a dot, such as {@code lms.draft}, is the whole key.
 *
 * @param facts the values of that wording's placeholders
 * @param names whom it is about, for the placeholders {@code names} and {@code count}
 */
public record Notice(String code, Map<String, ?> facts, List<String> names) {
    /** As many names as a terminal should show. */
    public static final int FEW = 10;

    public Notice(String code, Map<String, ?> facts) {
        this(code, facts, List.of());
    }

    /** One notice about several students, and none about nobody. */
    public static List<Notice> about(String code, List<String> names) {
        return names.isEmpty() ? List.of() : List.of(new Notice(code, Map.of(), List.copyOf(names)));
    }

    /** Semicolons part the names, since Canvas puts a comma inside each. */
    public static String listed(List<String> names, int most) {
        return names.size() > most ? String.join("; ", names.subList(0, most)) + "; …" : String.join("; ", names);
    }

    public String wordingKey() {
        return code.contains(".") ? code : "notice." + code;
    }

    public Map<String, Object> values(int mostNames) {
        Map<String, Object> values = new HashMap<>(facts);
        values.put("count", names.size());
        values.put("names", listed(names, mostNames));
        return values;
    }
}
