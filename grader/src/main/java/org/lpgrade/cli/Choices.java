package org.lpgrade.cli;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lpgrade.model.Codes;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Unlike picocli's own conversion of an enum, this takes and lists the names as the manual spells them. */
record Choices<E extends Enum<E>>(Class<E> type) implements ITypeConverter<E> {
    @Override
    public E convert(String typed) {
        return Codes.parse(type, typed.strip().toLowerCase(Locale.ROOT))
                .orElseThrow(() -> new TypeConversionException("'" + typed + "' is none of "
                        + Stream.of(type.getEnumConstants()).map(Codes::of).collect(Collectors.joining(", "))));
    }
}
