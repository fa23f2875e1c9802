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
import org.lpgrade.common.Message;
import org.lpgrade.math.Rational;

/** The keys of one YAML map, by type. A wrong value is noted as a mistake and then reads as absent. */
final class Fields {
    private final Position start;
    private final Message owner;
    private final Map<String, Field> fields;
    private final Mistakes mistakes;
    /** Whether the map has a mistake that may itself be why a key is absent. */
    private boolean misspelt;

    /** Notes every key that is not a known one. The owner names the map in messages, as "a problem" does. */
    Fields(Node node, Message owner, List<String> known, Mistakes mistakes) {
        this.start = node.at();
        this.owner = owner;
        this.fields = node instanceof Mapping mapping ? mapping.fields() : Map.of();
        this.mistakes = mistakes;
        if (!(node instanceof Mapping)) {
            misspelt = true;
            mistakes.add(start, "not-a-map", Map.of("owner", owner, "keys", String.join(", ", known)));
        }
        for (Field field : fields.values()) {
            if (!known.contains(field.key())) {
                misspelt = true;
                mistakes.add(
                        field.at(),
                        "unknown-key",
                        Map.of(
                                "key",
                                Mistakes.quote(field.key()),
                                "owner",
                                owner,
                                "advice",
                                Spelling.advice(field.key(), known)));
            }
        }
    }

    boolean has(String key) {
        return fields.containsKey(key);
    }

    /** Notes a mistake on the key's line, or where the map starts if it lacks the key. */
    void mistake(String key, String code, Map<String, ?> values) {
        mistakes.add(at(key), code, values);
    }

    /** Where the key's value starts, if that is on the key's own line; else where the key does. */
    Position at(String key) {
        Field field = fields.get(key);
        if (field == null) {
            return start;
        }
        return field.value().at().line() == field.at().line() ? field.value().at() : field.at();
    }

    /** Notes a mistake unless the key is there. */
    void require(String key) {
        if (!misspelt && !has(key)) {
            mistakes.add(start, "needs", Map.of("owner", owner, "key", key));
        }
    }

    void requireEither(String key, String other) {
        if (!misspelt && !has(key) && !has(other)) {
            mistakes.add(start, "needs-either", Map.of("owner", owner, "key", key, "other", other));
        }
    }

    Optional<Node> node(String key) {
        return Optional.ofNullable(fields.get(key)).map(Field::value);
    }

    /** A map under this key; one with no value counts as absent. */
    Optional<Fields> map(String key, List<String> known) {
        return node(key)
                .filter(node -> !(node instanceof Scalar scalar && scalar.text().isEmpty()))
                .map(node -> new Fields(node, Message.mistake("owner.key", Map.of("key", key)), known, mistakes));
    }

    /** Free text, which may be left empty. */
    Optional<String> prose(String key) {
        return node(key)
                .flatMap(node -> scalar(node, named(key)))
                .map(Scalar::text)
                .filter(text -> !text.isEmpty());
    }

    Optional<String> text(String key) {
        if (node(key).orElse(null) instanceof Scalar scalar && scalar.text().isEmpty()) {
            mistake(key, "no-value", Map.of("key", key));
        }
        return prose(key).map(String::strip);
    }

    Optional<String> id() {
        require("id");
        return checked(
                "id",
                text("id"),
                id -> id.length() <= AssignmentLimits.ID_LENGTH && id.chars().noneMatch(Character::isISOControl),
                Message.mistake("rule.id", Map.of("most", AssignmentLimits.ID_LENGTH)));
    }

    /** The items of a list, or the lines of a text. */
    List<Scalar> lines(String key) {
        Node node = node(key).orElse(null);
        if (node instanceof Sequence list) {
            return list.items().stream()
                    .flatMap(item -> scalar(item, Message.mistake("item-of", Map.of("key", key))).stream())
                    .toList();
        }
        if (node instanceof Scalar text) {
            List<String> lines = text.text().lines().toList();
            return IntStream.range(0, lines.size())
                    .mapToObj(k -> new Scalar(
                            new Position(text.at().line() + k, text.at().column()), lines.get(k)))
                    .filter(item -> !item.text().isBlank())
                    .toList();
        }
        if (node != null) {
            mistake(key, "not-a-list", Map.of("key", key));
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
                mistake(
                        key,
                        "unknown-choice",
                        Map.of("key", key, "typed", Mistakes.quote(typed), "advice", Spelling.advice(typed, codes)));
            }
            return choice;
        });
    }

    Optional<Boolean> flag(String key) {
        return checked(key, text(key), typed -> typed.matches("(?i)true|yes|false|no"), Message.mistake("rule.flag"))
                .map(typed -> typed.matches("(?i)true|yes"));
    }

    Optional<Rational> number(String key) {
        return text(key).flatMap(typed -> number(new Scalar(at(key), typed), named(key)));
    }

    Optional<Rational> number(Scalar typed, Message what) {
        try {
            return Optional.of(LinearParser.number(typed.text()));
        } catch (SyntaxException e) {
            mistakes.add(
                    typed.at(),
                    "not-a-number",
                    Map.of("what", what, "typed", Mistakes.quote(typed.text()), "reason", e.reason()));
            return Optional.empty();
        }
    }

    Optional<Rational> number(String key, Predicate<Rational> allowed, Message rule) {
        return checked(key, number(key), allowed, rule);
    }

    Optional<Integer> whole(String key, int least, int most, Message rule) {
        return checked(
                        key,
                        text(key),
                        typed -> typed.matches("\\d{1,9}")
                                && Integer.parseInt(typed) >= least
                                && Integer.parseInt(typed) <= most,
                        rule)
                .map(Integer::valueOf);
    }

    private <T> Optional<T> checked(String key, Optional<T> value, Predicate<T> allowed, Message rule) {
        if (value.isPresent() && !allowed.test(value.get())) {
            mistake(
                    key,
                    "breaks-rule",
                    Map.of(
                            "key",
                            key,
                            "rule",
                            rule,
                            "typed",
                            Mistakes.quote(prose(key).orElse(""))));
            return Optional.empty();
        }
        return value;
    }

    private static Message named(String key) {
        return Message.mistake("key", Map.of("key", key));
    }

    private Optional<Scalar> scalar(Node node, Message what) {
        if (node instanceof Scalar scalar) {
            return Optional.of(scalar);
        }
        mistakes.add(node.at(), "not-a-value", Map.of("what", what));
        return Optional.empty();
    }
}
