package org.lpgrade.input;

import java.util.Map;

/**
 * Why a file cannot be read. The wording key {@code unreadable.<code>} names the cause and the cure.
 *
 * @param facts the values of that wording's placeholders
 */
public record Trouble(String code, Map<String, String> facts) {
    public Trouble(String code) {
        this(code, Map.of());
    }
}
