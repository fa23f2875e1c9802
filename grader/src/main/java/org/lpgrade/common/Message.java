package org.lpgrade.common;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A sentence about an assignment that is not yet in any language.
 *
 * @param key the wording's key, starting with its topic
 * @param values what fills that wording's placeholders; a value may itself be a message
 */
public record Message(String key, Map<String, ?> values) {
    private static final String TOPIC = "mistake";

    /** The wording {@code mistake.<code>}. */
    public static Message mistake(String code, Map<String, ?> values) {
        return new Message(TOPIC + "." + code, values);
    }

    public static Message mistake(String code) {
        return mistake(code, Map.of());
    }

    /** Plain text in the language of the wording, as in {@code message.text(wording::text)}. */
    public String text(BiFunction<String, Map<String, ?>, String> wording) {
        Map<String, Object> worded = new HashMap<>();
        values.forEach((name, value) -> worded.put(name, value instanceof Message inner ? inner.text(wording) : value));
        return wording.apply(key, worded);
    }

    /** A mistake as an exception states it, since an exception does not know its reader's language. */
    public String inEnglish() {
        return text(English::text);
    }

    /** Loaded at the first mistake. */
    private static final class English {
        private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");
        private static final Properties SENTENCES = load("/templates/wording/en/" + TOPIC + ".properties");

        private English() {}

        static String text(String key, Map<String, ?> values) {
            return PLACEHOLDER
                    .matcher(Objects.requireNonNull(SENTENCES.getProperty(key), key))
                    .replaceAll(name -> Matcher.quoteReplacement(String.valueOf(values.get(name.group(1)))));
        }

        private static Properties load(String path) {
            try (InputStream in = Objects.requireNonNull(Message.class.getResourceAsStream(path), path)) {
                Properties sentences = new Properties();
                sentences.load(new InputStreamReader(in, StandardCharsets.UTF_8));
                return sentences;
            } catch (IOException e) {
                throw new UncheckedIOException("cannot read " + path, e);
            }
        }
    }
}
