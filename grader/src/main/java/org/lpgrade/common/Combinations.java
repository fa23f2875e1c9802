package org.lpgrade.common;

import java.util.List;

/** The ways to pick one option from each list. */
public final class Combinations {
    private Combinations() {}

    /** In the order of the options, and only the first few: sparse problems would otherwise have thousands. */
    public static <T> List<List<T>> of(List<List<T>> options, int most) {
        List<List<T>> choices = List.of(List.of());
        for (List<T> next : options) {
            List<List<T>> shorter = choices;
            choices = Lists.tabulate(
                    Math.min(most, shorter.size() * next.size()),
                    k -> Lists.concat(shorter.get(k / next.size()), List.of(next.get(k % next.size()))));
        }
        return choices;
    }
}
