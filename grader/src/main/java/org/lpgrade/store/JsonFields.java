package org.lpgrade.store;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lpgrade.common.Codes;
import org.lpgrade.common.Lists;
import org.lpgrade.math.Rational;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/**
 * A JSON object in memory. Jackson's own tree needs its mapper, whose start costs a run more than marking a late file.
 * A field that is absent or of another type is an {@link IllegalArgumentException}.
 */
record JsonFields(Map<String, Object> values) {
    static JsonFields parse(byte[] content) {
        try (JsonParser json = new JsonFactory().createParser(ObjectReadContext.empty(), content)) {
            return as(JsonFields.class, value(json, json.nextToken()));
        }
    }

    boolean has(String field) {
        return values.containsKey(field);
    }

    String text(String field) {
        return as(String.class, values.get(field));
    }

    int number(String field) {
        return as(BigDecimal.class, values.get(field)).intValue();
    }

    Rational exact(String field) {
        return Rational.of(as(BigDecimal.class, values.get(field)));
    }

    boolean flag(String field) {
        return as(Boolean.class, values.get(field));
    }

    <E extends Enum<E>> E code(String field, Class<E> type) {
        return Codes.parse(type, text(field)).orElseThrow(() -> new IllegalArgumentException("unknown " + field));
    }

    JsonFields object(String field) {
        return as(JsonFields.class, values.get(field));
    }

    <T> List<T> list(String field, Class<T> type) {
        List<?> items = as(List.class, values.get(field));
        return Lists.map(items, item -> as(type, item));
    }

    /** All fields, in alphabetical order. */
    <T> Map<String, T> map(Class<T> type) {
        Map<String, T> map = new TreeMap<>();
        values.forEach((field, value) -> map.put(field, as(type, value)));
        return map;
    }

    private static <T> T as(Class<T> type, @Nullable Object value) {
        if (value == null || !type.isInstance(value)) {
            throw new IllegalArgumentException("expected " + type.getSimpleName());
        }
        return type.cast(value);
    }

    private static Object value(JsonParser json, @Nullable JsonToken first) {
        if (first == null) {
            throw new IllegalArgumentException("no value");
        }
        return switch (first) {
            case START_OBJECT -> {
                Map<String, Object> fields = new HashMap<>();
                for (String name = json.nextName(); name != null; name = json.nextName()) {
                    fields.put(name, value(json, json.nextToken()));
                }
                yield new JsonFields(fields);
            }
            case START_ARRAY -> {
                List<Object> items = new ArrayList<>();
                for (JsonToken token = json.nextToken(); token != JsonToken.END_ARRAY; token = json.nextToken()) {
                    items.add(value(json, token));
                }
                yield items;
            }
            case VALUE_STRING -> json.getString();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getDecimalValue();
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            default -> first;
        };
    }
}
