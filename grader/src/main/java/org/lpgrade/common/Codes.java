package org.lpgrade.common;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The public spelling of an enum constant, in YAML, JSON and wording keys: {@code BIG_M} is {@code big-m}. */
public final class Codes {
    private static final Map<Enum<?>, String> KNOWN = new ConcurrentHashMap<>();

    private Codes() {}

    public static String of(Enum<?> constant) {
        return KNOWN.computeIfAbsent(
                constant, key -> key.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    public static <E extends Enum<E>> Optional<E> parse(Class<E> type, String code) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> of(constant).equals(code))
                .findFirst();
    }
}
