package org.lpgrade.recognition;

import java.util.ArrayList;
import java.util.List;

/** The ways to pick one option from each list. */
final class Choices {
    private static final int MOST = 64;

    private Choices() {}

    /** In the order of the options, and only the first few: sparse problems would otherwise have thousands. */
    static <T> List<List<T>> of(List<List<T>> options) {
        List<List<T>> choices = List.of(List.of());
        for (List<T> next : options) {
            List<List<T>> longer = new ArrayList<>();
            for (int k = 0; k < Math.min(MOST, choices.size() * next.size()); k++) {
                List<T> choice = new ArrayList<>(choices.get(k / next.size()));
                choice.add(next.get(k % next.size()));
                longer.add(choice);
            }
            choices = longer;
        }
        return choices;
    }
}
