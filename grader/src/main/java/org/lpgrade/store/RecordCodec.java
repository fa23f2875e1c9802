package org.lpgrade.store;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lpgrade.common.Lists;
import org.lpgrade.math.Rational;

/**
 * Writes records as bytes and reads them back, by their components alone. The bytes carry no names and no version, so
 * only the program that wrote them may read them; in return a record can gain a field without a word here. Jackson's
 * mapper could do the same, but takes longer to start than a late file takes to mark.
 */
final class RecordCodec<R extends Record> {
    private interface Encoder {
        void write(Object value, DataOutputStream out) throws IOException, ReflectiveOperationException;
    }

    private interface Decoder {
        Object read(ByteBuffer in) throws ReflectiveOperationException;
    }

    /** How the values of one type are stored. Each follows a byte that tells whether it is null. */
    private record Form(Encoder encoder, Decoder decoder) {
        void write(@Nullable Object value, DataOutputStream out) throws IOException, ReflectiveOperationException {
            out.writeBoolean(value != null);
            if (value != null) {
                encoder.write(value, out);
            }
        }

        @Nullable
        Object read(ByteBuffer in) throws ReflectiveOperationException {
            return in.get() == 0 ? null : decoder.read(in);
        }
    }

    private static final Form TEXT = new Form((value, out) -> writeText((String) value, out), RecordCodec::readText);
    private static final Form INT = new Form((value, out) -> out.writeInt((Integer) value), ByteBuffer::getInt);
    private static final Form RATIONAL =
            new Form((value, out) -> writeText(value.toString(), out), in -> Rational.parse(readText(in)));
    private static final Map<Type, Form> SIMPLE = Map.of(
            String.class, TEXT,
            int.class, INT,
            Integer.class, INT,
            long.class, new Form((value, out) -> out.writeLong((Long) value), ByteBuffer::getLong),
            boolean.class, new Form((value, out) -> out.writeBoolean((Boolean) value), in -> in.get() != 0),
            Rational.class, RATIONAL);

    private final Class<R> type;
    private final Form form;

    /** Throws {@link IllegalArgumentException} if a component, at any depth, is of a type that has no form here. */
    RecordCodec(Class<R> type) {
        this.type = type;
        this.form = formOf(type);
    }

    byte[] encode(R value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            form.encoder().write(value, new DataOutputStream(bytes));
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException("cannot encode a " + type.getSimpleName(), e);
        }
        return bytes.toByteArray();
    }

    R decode(byte[] bytes) {
        try {
            return type.cast(form.decoder().read(ByteBuffer.wrap(bytes)));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot decode a " + type.getSimpleName(), e);
        }
    }

    private static Form formOf(Type type) {
        if (type instanceof Class<?> plain && plain.isEnum()) {
            List<Object> constants = List.of(plain.getEnumConstants());
            return new Form(
                    (value, out) -> out.writeShort(constants.indexOf(value)), in -> constants.get(in.getShort()));
        }
        if (type instanceof Class<?> plain && plain.isRecord()) {
            return record(plain);
        }
        if (type instanceof ParameterizedType generic && generic.getRawType().equals(List.class)) {
            return list(formOf(generic.getActualTypeArguments()[0]));
        }
        if (type instanceof ParameterizedType generic && generic.getRawType().equals(Map.class)) {
            return map(formOf(generic.getActualTypeArguments()[0]), formOf(generic.getActualTypeArguments()[1]));
        }
        Form simple = SIMPLE.get(type);
        if (simple == null) {
            throw new IllegalArgumentException("RecordCodec has no form for " + type);
        }
        return simple;
    }

    private static Form record(Class<?> type) {
        List<RecordComponent> components = List.of(type.getRecordComponents());
        List<Form> forms = Lists.map(components, component -> formOf(component.getGenericType()));
        Constructor<?> constructor;
        try {
            constructor = type.getConstructor(
                    components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(type + " is not public", e);
        }
        return new Form(
                (value, out) -> {
                    for (int i = 0; i < forms.size(); i++) {
                        forms.get(i).write(components.get(i).getAccessor().invoke(value), out);
                    }
                },
                in -> {
                    @Nullable Object[] values = new Object[forms.size()];
                    for (int i = 0; i < values.length; i++) {
                        values[i] = forms.get(i).read(in);
                    }
                    return constructor.newInstance(values);
                });
    }

    private static Form list(Form element) {
        return new Form(
                (value, out) -> {
                    out.writeInt(((List<?>) value).size());
                    for (Object item : (List<?>) value) {
                        element.encoder().write(item, out);
                    }
                },
                in -> {
                    List<Object> items = new ArrayList<>();
                    for (int left = in.getInt(); left > 0; left--) {
                        items.add(element.decoder().read(in));
                    }
                    return List.copyOf(items);
                });
    }

    private static Form map(Form key, Form mapped) {
        return new Form(
                (value, out) -> {
                    out.writeInt(((Map<?, ?>) value).size());
                    for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
                        key.encoder().write(entry.getKey(), out);
                        mapped.write(entry.getValue(), out);
                    }
                },
                in -> {
                    Map<Object, @Nullable Object> entries = new LinkedHashMap<>();
                    for (int left = in.getInt(); left > 0; left--) {
                        entries.put(key.decoder().read(in), mapped.read(in));
                    }
                    return Collections.unmodifiableMap(entries);
                });
    }

    private static void writeText(String text, DataOutputStream out) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static String readText(ByteBuffer in) {
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
