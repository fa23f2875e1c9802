package org.lpgrade.assignment.yaml;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lpgrade.assignment.syntax.AssignmentLimits;
import org.lpgrade.assignment.syntax.LinearParser;
import org.lpgrade.assignment.syntax.SyntaxException;
import org.lpgrade.assignment.yaml.Node.Field;
import org.lpgrade.assignment.yaml.Node.Mapping;
import org.lpgrade.assignment.yaml.Node.Scalar;
import org.lpgrade.assignment.yaml.Node.Sequence;
import org.lpgrade.common.Codes;
import org.lpgrade.math.Rational;

/** The keys of one YAML map, by type. A wrong value is noted as a mistake and then reads as absent. */
final class Fields {
    private final int line;
    private final String owner;
    private final Map<String, Field> fields;
    private final Mistakes mistakes;
    /** Whether the map has a mistake that may itself be why a key is absent. */
    private boolean misspelt;

    /** Notes every key that is not a known one. The owner names the map in messages, as "a problem" does. */
    Fields(Node node, String owner, List<String> known, Mistakes mistakes) {
        this.line = node.line();
        this.owner = owner;
        this.fields = node instanceof Mapping mapping ? mapping.fields() : Map.of();
        this.mistakes = mistakes;
        if (!(node instanceof Mapping)) {
            misspelt = true;
            mistakes.add(
                    line, owner + " must be made of \"key: value\" pairs, with the keys " + String.join(", ", known));
        }
        for (Field field : fields.values()) {
            if (!known.contains(field.key())) {
                misspelt = true;
                mistakes.add(
                        field.line(),
                        "unknown key " + Mistakes.quote(field.key()) + " in " + owner + "; "
                                + Spelling.advice(field.key(), known));
            }
        }
    }

    boolean has(String key) {
        return fields.containsKey(key);
    }

    /** Notes a mistake on the key's line, or where the map starts if it lacks the key. */
    void mistake(String key, String cause) {
        mistakes.add(line(key), cause);
    }

    int line(String key) {
        Field field = fields.get(key);
        return field == null ? line : field.line();
    }

    /** Notes a mistake unless one of these keys is there. */
    void require(String... keys) {
        if (!misspelt && Arrays.stream(keys).noneMatch(this::has)) {
            mistakes.add(line, owner + " needs " + String.join(" or ", keys));
        }
    }

    Optional<Node> node(String key) {
        return Optional.ofNullable(fields.get(key)).map(Field::value);
    }

    /** A map under this key; one with no value counts as absent. */
    Optional<Fields> map(String key, List<String> known) {
        return node(key)
                .filter(node -> !(node instanceof Scalar scalar && scalar.text().isEmpty()))
                .map(node -> new Fields(node, key, known, mistakes));
    }

    /** Free text, which may be left empty. */
    Optional<String> prose(String key) {
        return node(key).flatMap(node -> scalar(node, key)).map(Scalar::text).filter(text -> !text.isEmpty());
    }

    Optional<String> text(String key) {
        if (node(key).orElse(null) instanceof Scalar scalar && scalar.text().isEmpty()) {
            mistake(key, key + " has no value");
        }
        return prose(key).map(String::strip);
    }

    Optional<String> id() {
        require("id");
        return checked(
                "id",
                text("id"),
                id -> id.length() <= AssignmentLimits.ID_LENGTH && id.chars().noneMatch(Character::isISOControl),
                "one line of at most " + AssignmentLimits.ID_LENGTH + " characters");
    }

    /** The items of a list, or the lines of a text. */
    List<Scalar> lines(String key) {
        Node node = node(key).orElse(null);
        if (node instanceof Sequence list) {
            return list.items().stream()
                    .flatMap(item -> scalar(item, "an item of " + key).stream())
                    .toList();
        }
        if (node instanceof Scalar text) {
            List<String> lines = text.text().lines().toList();
            return IntStream.range(0, lines.size())
                    .mapToObj(k -> new Scalar(text.line() + k, lines.get(k)))
                    .filter(item -> !item.text().isBlank())
                    .toList();
        }
        if (node != null) {
            mistake(key, key + " must be a list");
        }
        return List.of();
    }

    <E extends Enum<E>> Optional<E> choice(String key, Class<E> type) {
        return text(key).flatMap(typed -> {
            Optional<E> choice =
                    Codes.parse(type, typed.toLowerCase(Locale.ROOT).replaceAll("[ _]", "-"));
            if (choice.isEmpty()) {
                List<String> codes =
                        Arrays.stream(type.getEnumConstants()).map(Codes::of).toList();
                mistake(key, key + " cannot be " + Mistakes.quote(typed) + "; " + Spelling.advice(typed, codes));
            }
            return choice;
        });
    }

    Optional<Rational> number(String key) {
        return text(key).flatMap(typed -> number(new Scalar(line(key), typed), key));
    }

    Optional<Rational> number(Scalar typed, String what) {
        try {
            return Optional.of(LinearParser.number(typed.text()));
        } catch (SyntaxException e) {
            mistakes.add(typed.line(), what + " cannot be " + Mistakes.quote(typed.text()) + ": " + e.getMessage());
            return Optional.empty();
        }
    }

    Optional<Rational> number(String key, Predicate<Rational> allowed, String rule) {
        return checked(key, number(key), allowed, rule);
    }

    Optional<Integer> whole(String key, int least, int most, String rule) {
        return checked(
                        key,
                        text(key),
                        typed -> typed.matches("\\d{1,9}")
                                && Integer.parseInt(typed) >= least
                                && Integer.parseInt(typed) <= most,
                        rule)
                .map(Integer::valueOf);
    }

    private <T> Optional<T> checked(String key, Optional<T> value, Predicate<T> allowed, String rule) {
        if (value.isPresent() && !allowed.test(value.get())) {
            mistake(
                    key,
                    key + " must be " + rule + ", not "
                            + Mistakes.quote(prose(key).orElse("")));
            return Optional.empty();
        }
        return value;
    }

    private Optional<Scalar> scalar(Node node, String what) {
        if (node instanceof Scalar scalar) {
            return Optional.of(scalar);
        }
        mistakes.add(
                node.line(),
                what + " must be a single value; put it in quotes if it holds \": \" or starts with a bracket");
        return Optional.empty();
    }
}
