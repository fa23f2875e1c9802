package org.lpgrade.common;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Remembers the first results of a function. Most of a class writes the same numbers and takes the same path, so the
 * first are the common ones; the bound is for a server, which sees no end of wrong ones.
 */
public final class Memo<K, V> {
    private final int capacity;
    private final Function<K, V> function;
    private final Map<K, V> known = new ConcurrentHashMap<>();

    public Memo(int capacity, Function<K, V> function) {
        this.capacity = capacity;
        this.function = function;
    }

    public V get(K key) {
        V value = known.get(key);
        if (value == null) {
            value = function.apply(key);
            if (known.size() < capacity) {
                known.put(key, value);
            }
        }
        return value;
    }
}
