package org.lpgrade.course.intake;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;

/** Gives out each name once, numbering the repeats from 2. */
public final class UniqueNames {
    private final Map<String, Integer> claims = new HashMap<>();
    private final BiFunction<String, Integer, String> numbered;

    /** A repeat looks like {@code name (2)}. */
    public UniqueNames() {
        this((name, number) -> name + " (" + number + ")");
    }

    public UniqueNames(BiFunction<String, Integer, String> numbered) {
        this.numbered = numbered;
    }

    boolean isTaken(String name) {
        return claims.containsKey(name);
    }

    public String claim(String name) {
        int number = claims.merge(name, 1, Integer::sum);
        return number == 1 ? name : claim(numbered.apply(name, number));
    }
}
