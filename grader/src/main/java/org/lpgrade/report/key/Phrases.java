package org.lpgrade.report.key;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lpgrade.report.Wording;

/** The wording topic {@code key}. */
record Phrases(Wording wording) {
    Sentence say(String key) {
        return say(key, Map.of());
    }

    Sentence say(String key, Map<String, ?> values) {
        return new Sentence(text(key, values));
    }

    /** For wording with no formulas, which may therefore hold a user's text. */
    String text(String key, Map<String, ?> values) {
        return wording.text("key." + key, values);
    }

    Block heading(String key) {
        return new Block.Heading(text(key, Map.of()));
    }

    Block paragraph(String key) {
        return paragraph(key, Map.of());
    }

    Block paragraph(String key, Map<String, ?> values) {
        return new Block.Paragraph(say(key, values));
    }

    static String list(List<?> items) {
        return items.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    static String vector(List<?> items) {
        return "(" + list(items) + ")";
    }
}
