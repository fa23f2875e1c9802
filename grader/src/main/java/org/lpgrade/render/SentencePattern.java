package org.lpgrade.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lpgrade.common.Lists;

/** A sentence that names its values in braces. It is taken apart once, and filled for a whole class. */
final class SentencePattern {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([a-zA-Z][\\w-]*)}");

    private record Blank(String textBefore, String name) {}

    private final List<Blank> blanks = new ArrayList<>();
    private final String ending;

    SentencePattern(String sentence) {
        int start = 0;
        for (Matcher found = PLACEHOLDER.matcher(sentence); found.find(); start = found.end()) {
            blanks.add(new Blank(sentence.substring(start, found.start()), found.group(1)));
        }
        ending = sentence.substring(start);
    }

    /** Whether the sentence names no value but these. */
    boolean namesOnly(Map<String, ?> values) {
        return Lists.all(blanks, blank -> values.containsKey(blank.name()));
    }

    /** A name without a value stays in its braces. */
    String fill(Map<String, ?> values) {
        if (blanks.isEmpty()) {
            return ending;
        }
        StringBuilder text = new StringBuilder();
        for (Blank blank : blanks) {
            Object value = values.get(blank.name());
            text.append(blank.textBefore()).append(value == null ? "{" + blank.name() + "}" : value);
        }
        return text.append(ending).toString();
    }
}
