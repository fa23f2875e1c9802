package org.lpgrade.common;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Caches a function's results until it is full, and never evicts. Most students write the same numbers, so the common
 * keys come early. The bound is for a server, which would otherwise collect rare keys without end.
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
