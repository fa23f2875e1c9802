package org.lpgrade.app.cli;

import java.util.Iterator;
import java.util.Locale;
import java.util.stream.Stream;
import org.lpgrade.assignment.Language;
import org.lpgrade.assignment.Layout;
import org.lpgrade.common.Codes;
import org.lpgrade.course.gradebook.ReportKind;
import org.lpgrade.report.key.Handout.Format;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Takes, lists and completes an option's values as the manual spells them; picocli would use the enum's names. */
abstract class EnumOptions<E extends Enum<E>> implements ITypeConverter<E>, Iterable<String> {
    private final Class<E> type;

    private EnumOptions(Class<E> type) {
        this.type = type;
    }

    @Override
    public E convert(String typed) {
        return Codes.parse(type, typed.strip().toLowerCase(Locale.ROOT))
                .orElseThrow(
                        () -> new TypeConversionException("'" + typed + "' is none of " + String.join(", ", this)));
    }

    @Override
    public Iterator<String> iterator() {
        return Stream.of(type.getEnumConstants()).map(Codes::of).iterator();
    }

    static final class Languages extends EnumOptions<Language> {
        Languages() {
            super(Language.class);
        }
    }

    static final class Layouts extends EnumOptions<Layout> {
        Layouts() {
            super(Layout.class);
        }
    }

    static final class Formats extends EnumOptions<Format> {
        Formats() {
            super(Format.class);
        }
    }

    static final class Reports extends EnumOptions<ReportKind> {
        Reports() {
            super(ReportKind.class);
        }
    }
}
