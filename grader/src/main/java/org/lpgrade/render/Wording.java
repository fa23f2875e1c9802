package org.lpgrade.render;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lpgrade.assignment.Language;
import org.lpgrade.common.Codes;
import org.lpgrade.common.Memo;

/**
 * The sentences of one language, from {@code templates/wording/<language>/<topic>.properties}. A key starts with its
 * topic, as {@code finding.carried} does, and a sentence names its values in braces. A file of the same path in the
 * instructor's own templates folder replaces just the keys that it has.
 */
public final class Wording {
    private static final Pattern ALTERNATIVES = Pattern.compile("\\s*\\|\\s*");

    /** The size of each cache: more than there are keys, so that all are kept. */
    private static final int KEPT = 10_000;

    private final Language language;
    private final @Nullable Path ownTemplates;
    private final Memo<String, Properties> topics = new Memo<>(KEPT, this::load);
    private final Memo<String, SentencePattern> patterns = new Memo<>(KEPT, key -> new SentencePattern(sentence(key)));
    private final Memo<String, List<SentencePattern>> alternatives = new Memo<>(
            KEPT,
            key -> ALTERNATIVES
                    .splitAsStream(sentence(key))
                    .map(SentencePattern::new)
                    .toList());

    public Wording(Language language, @Nullable Path ownTemplates) {
        this.language = language;
        this.ownTemplates = ownTemplates;
    }

    public Language language() {
        return language;
    }

    public @Nullable Path ownTemplates() {
        return ownTemplates;
    }

    public boolean has(String key) {
        return topic(key).containsKey(key);
    }

    public String text(String key) {
        return text(key, Map.of());
    }

    /** Plain text, not yet escaped. A value that itself holds braces is left as it is. */
    public String text(String key, Map<String, ?> values) {
        return patterns.get(key).fill(values);
    }

    /** Of the alternatives that {@code |} separates, the first that names no value but these. */
    public Optional<String> firstThatFits(String key, Map<String, ?> values) {
        for (SentencePattern alternative : alternatives.get(key)) {
            if (alternative.namesOnly(values)) {
                return Optional.of(alternative.fill(values));
            }
        }
        return Optional.empty();
    }

    private String sentence(String key) {
        String sentence = topic(key).getProperty(key);
        if (sentence == null) {
            throw new IllegalArgumentException("no wording for " + key + " in " + Codes.of(language));
        }
        return sentence;
    }

    private Properties topic(String key) {
        return topics.get(key.substring(0, Math.max(0, key.indexOf('.'))));
    }

    private Properties load(String topic) {
        String path = "wording/" + Codes.of(language) + "/" + topic + ".properties";
        Properties sentences = new Properties();
        try (InputStream packed = Wording.class.getResourceAsStream("/templates/" + path)) {
            if (packed != null) {
                sentences.load(new InputStreamReader(packed, StandardCharsets.UTF_8));
            }
            if (ownTemplates != null && Files.isRegularFile(ownTemplates.resolve(path))) {
                try (Reader own = Files.newBufferedReader(ownTemplates.resolve(path))) {
                    sentences.load(own);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + path, e);
        }
        return sentences;
    }
}
