package org.lpgrade.recognition;

import java.util.List;
import java.util.stream.Stream;

/** The ways to pick one option from each list. */
final class Choices {
    private static final int MOST = 64;

    private Choices() {}

    /** In the order of the options, and only the first few: sparse problems would otherwise have thousands. */
    static <T> List<List<T>> of(List<List<T>> options) {
        List<List<T>> choices = List.of(List.of());
        for (List<T> next : options) {
            choices = choices.stream()
                    .flatMap(start -> next.stream()
                            .map(option -> Stream.concat(start.stream(), Stream.of(option))
                                    .toList()))
                    .limit(MOST)
                    .toList();
        }
        return choices;
    }
}
