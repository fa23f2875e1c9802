package org.lpgrade.assignment.syntax;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The spelling and the order of variables. A name is a stem of letters, then perhaps a number. */
public final class VariableNames {
    /** By stem, then by number: x2 comes before x10. */
    public static final Comparator<String> ORDER = Comparator.comparing(VariableNames::stem)
            .thenComparing(
                    name -> new BigInteger("0" + name.substring(stem(name).length())))
            .thenComparing(Comparator.naturalOrder());

    private static final String CYRILLIC = "хуаеорсХУАЕОРСВКМНТ";
    private static final String LATIN = "xyaeopcXYAEOPCBKMHT";

    private VariableNames() {}

    public static String stem(String name) {
        int end = name.length();
        while (end > 0 && Character.isDigit(name.charAt(end - 1))) {
            end--;
        }
        return name.substring(0, end);
    }

    /** The variables that a name in a sign condition means: itself, or all of x1, x2 for {@code x} and {@code xj}. */
    public static List<String> meantBy(String name, Collection<String> variables) {
        if (variables.contains(name)) {
            return List.of(name);
        }
        return stem(name).equals(name)
                ? variables.stream()
                        .filter(variable -> !stem(variable).equals(variable)
                                && family(variable).equals(family(name)))
                        .toList()
                : List.of();
    }

    /** What x1, x2, X and xj have in common. */
    public static String family(String name) {
        String stem = stem(name).replaceFirst("(?<=^.)_?[ijk]$", "");
        return (stem.length() == 1 ? latin(stem.charAt(0)) : stem).toLowerCase(Locale.ROOT);
    }

    /** One spelling for x1, X1 and a Cyrillic х1, which look alike on the page. */
    static String of(String stem, String number) {
        if (stem.length() > 1) {
            return stem + number;
        }
        String letter = latin(stem.charAt(0));
        return number.isEmpty() ? letter : letter.toLowerCase(Locale.ROOT) + number;
    }

    private static String latin(char letter) {
        int index = CYRILLIC.indexOf(letter);
        return String.valueOf(index < 0 ? letter : LATIN.charAt(index));
    }
}
