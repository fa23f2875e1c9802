package org.lpgrade.grading;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lpgrade.assignment.Language;
import org.lpgrade.common.Codes;
import org.lpgrade.input.Cell;
import org.lpgrade.input.Content;
import org.lpgrade.input.Sheet;

/**
 * Tells a copy of the answer key by its explanations. Its numbers are those of any right work, and its bytes change
 * with every save, but its sentences outlast another name, format, layout or variant.
 */
public final class KeyProse {
    /** A student may well arrive at a shorter phrase, or at one sentence, unaided. */
    private static final int SHORTEST_PHRASE = 30;

    private static final int FEWEST_PHRASES = 2;

    private KeyProse() {}

    /** The first cell with the key's words, such as {@code p1!A17}; empty when the sheets are no copy of a key. */
    public static String firstCellIn(List<Sheet> sheets) {
        Set<String> found = new HashSet<>();
        String first = "";
        for (Sheet sheet : sheets) {
            for (Cell cell : sheet.cells()) {
                if (cell.content() instanceof Content.Text text && text.text().length() >= SHORTEST_PHRASE) {
                    Phrases.collect(text.text(), found);
                    if (first.isEmpty() && !found.isEmpty()) {
                        first = sheet.name() + "!" + cell.address();
                    }
                    if (found.size() >= FEWEST_PHRASES) {
                        return first;
                    }
                }
            }
        }
        return "";
    }

    /** The longest fixed stretch of each of the key's sentences, loaded when a workbook first has prose. */
    private static final class Phrases {
        /** The statement and the advice on filling in are left out, since the blank template has them too. */
        private static final Pattern EXPLANATION =
                Pattern.compile("key\\.(form|legend|why|optimal|unbounded|infeasible|dual|slackness|ranges)(\\..*)?");

        private static final Pattern SENTENCE_END = Pattern.compile("\\. ");
        private static final Pattern FORMULA_OR_VALUE = Pattern.compile("\\$[^$]*\\$|\\{[^}]*}");

        private static final List<String> ALL =
                Stream.of(Language.values()).flatMap(Phrases::of).distinct().toList();

        static void collect(String text, Set<String> found) {
            for (String phrase : ALL) {
                if (text.contains(phrase)) {
                    found.add(phrase);
                }
            }
        }

        private static Stream<String> of(Language language) {
            Properties wording = wording("/templates/wording/" + Codes.of(language) + "/key.properties");
            return wording.stringPropertyNames().stream()
                    .filter(EXPLANATION.asMatchPredicate())
                    .flatMap(key -> SENTENCE_END.splitAsStream(wording.getProperty(key, "")))
                    .flatMap(
                            sentence -> FORMULA_OR_VALUE
                                    .splitAsStream(sentence)
                                    .map(String::strip)
                                    .max(Comparator.comparingInt(String::length))
                                    .stream())
                    .filter(phrase -> phrase.length() >= SHORTEST_PHRASE);
        }

        private static Properties wording(String resource) {
            Properties wording = new Properties();
            try (InputStream in = Objects.requireNonNull(KeyProse.class.getResourceAsStream(resource), resource)) {
                wording.load(new InputStreamReader(in, StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException("cannot read " + resource, e);
            }
            return wording;
        }
    }
}
