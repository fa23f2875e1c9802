package org.lpgrade.assignment.yaml;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.lpgrade.common.Message;

/** Finds the word that a misspelt one was meant to be. */
final class Spelling {
    private Spelling() {}

    /** A question that names the nearest known word, or else the whole list. */
    static Message advice(String typed, List<String> known) {
        return nearest(typed.toLowerCase(Locale.ROOT), known)
                .map(word -> Message.mistake("did-you-mean", Map.of("word", word)))
                .orElse(Message.mistake("use-one-of", Map.of("words", String.join(", ", known))));
    }

    private static Optional<String> nearest(String typed, List<String> known) {
        return known.stream()
                .filter(word -> (typed.length() >= 3 && word.startsWith(typed))
                        || (typed.length() <= 2 * word.length() && distance(typed, word) <= (word.length() + 1) / 3))
                .min(Comparator.comparingInt(word -> distance(typed, word)));
    }

    /** The fewest insertions, deletions, replacements and swaps of neighbours. */
    private static int distance(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
