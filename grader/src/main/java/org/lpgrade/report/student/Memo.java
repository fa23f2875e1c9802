package org.lpgrade.report.student;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Remembers the first results of a function. Most of a class writes the same numbers and takes the same path, so the
 * first are the common ones; the bound is for a server, which sees no end of wrong ones.
 */
final class Memo<K> {
    private final int capacity;
    private final Function<K, String> function;
    private final Map<K, String> known = new ConcurrentHashMap<>();

    Memo(int capacity, Function<K, String> function) {
        this.capacity = capacity;
        this.function = function;
    }

    String get(K key) {
        String value = known.get(key);
        if (value == null) {
            value = function.apply(key);
            if (known.size() < capacity) {
                known.put(key, value);
            }
        }
        return value;
    }
}
