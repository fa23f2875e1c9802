package org.lpgrade.assignment.yaml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lpgrade.assignment.syntax.AssignmentLimits;
import org.lpgrade.assignment.yaml.Node.Field;
import org.lpgrade.assignment.yaml.Node.Mapping;
import org.lpgrade.assignment.yaml.Node.Scalar;
import org.lpgrade.assignment.yaml.Node.Sequence;
import org.lpgrade.common.Message;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.dataformat.yaml.YAMLFactory;
import tools.jackson.dataformat.yaml.YAMLParser;

/** Reads YAML into {@link Node}s. The streaming parser keeps lines and spelling, and starts sooner than a mapper. */
final class YamlTree {
    private final YAMLParser parser;
    private final String text;
    private final List<String> lines;
    private final Mistakes mistakes;

    private YamlTree(YAMLParser parser, String text, Mistakes mistakes) {
        this.parser = parser;
        this.text = text;
        this.lines = text.lines().toList();
        this.mistakes = mistakes;
    }

    static Node read(String typed, Mistakes mistakes) {
        // Word processors and web pages put no-break spaces where YAML needs plain ones.
        String text = typed.replace("\uFEFF", "").replace('\u00A0', ' ');
        try (YAMLParser parser = (YAMLParser) new YAMLFactory().createParser(ObjectReadContext.empty(), text)) {
            return new YamlTree(parser, text, mistakes).document();
        }
    }

    private Node document() {
        try {
            if (parser.nextToken() == null) {
                throw mistakes.fatal(Position.START, "empty-file", Map.of());
            }
            Node root = node(0);
            while (parser.nextToken() != null) {
                if (parser.currentToken().isStructStart() || !scalar().text().isEmpty()) {
                    mistakes.add(here(), "second-document", Map.of());
                    break;
                }
            }
            return root;
        } catch (JacksonException e) {
            throw notYaml(e);
        }
    }

    private Node node(int depth) {
        if (depth > AssignmentLimits.DEPTH) {
            throw mistakes.fatal(here(), "deep-yaml", Map.of("most", AssignmentLimits.DEPTH));
        }
        if (parser.isCurrentAlias()) {
            throw mistakes.fatal(here(), "alias", Map.of("name", parser.getString()));
        }
        if (parser.getTypeId() != null) {
            throw mistakes.fatal(here(), "tag", Map.of());
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> mapping(depth);
            case START_ARRAY -> sequence(depth);
            default -> scalar();
        };
    }

    private Scalar scalar() {
        String value = parser.currentToken() == JsonToken.VALUE_NULL ? "" : parser.getString();
        // The text of a | or > block starts on the line after its mark.
        Position at = startsWith("|") || startsWith(">") ? firstCharacterOf(line() + 1) : here();
        return new Scalar(at, value.stripTrailing());
    }

    private Mapping mapping(int depth) {
        Position start = here();
        Map<String, Field> fields = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
            Position at = here();
            String key = parser.currentName();
            parser.nextToken();
            Field earlier = fields.putIfAbsent(key, new Field(at, key, node(depth + 1)));
            if (earlier != null) {
                mistakes.add(
                        at,
                        "repeated-key",
                        Map.of("key", Mistakes.quote(key), "line", earlier.at().line()));
            }
        }
        return new Mapping(start, fields);
    }

    private Node sequence(int depth) {
        Position start = here();
        boolean afterDash = startsWith("-") && lineText(start.line()).matches(" *- +- .*");
        boolean inner = afterDash && column() > lineText(start.line()).indexOf('-');
        List<Node> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(node(depth + 1));
        }
        // To YAML "- - x1 + x2 <= 4" is a list in a list; its author meant a minus sign.
        return inner && items.size() == 1 && items.get(0) instanceof Scalar only
                ? new Scalar(start, "- " + only.text())
                : new Sequence(start, items);
    }

    private BadAssignmentException notYaml(JacksonException failure) {
        if (failure.getCause() instanceof MarkedYamlEngineException marked) {
            // A key with no colon, or a quote or bracket left open, is noticed only further down.
            boolean leftOpen =
                    String.valueOf(marked.getContext()).matches(".*(simple key|quoted scalar|flow (seq|map)).*");
            Position at = (leftOpen ? marked.getContextMark() : marked.getProblemMark())
                    .map(mark -> new Position(mark.getLine() + 1, mark.getColumn() + 1))
                    .orElseGet(this::here);
            return mistakes.fatal(at, "not-yaml", Map.of("advice", advice(marked, lineText(at.line()))));
        }
        if (failure.getCause() instanceof ReaderException unreadable) {
            int at = Math.max(0, text.indexOf(unreadable.getCodePoint()));
            List<String> upToIt = (text.substring(0, at) + "?").lines().toList();
            return mistakes.fatal(
                    new Position(upToIt.size(), upToIt.get(upToIt.size() - 1).length()),
                    "control-character",
                    Map.of("code", "%04X".formatted(unreadable.getCodePoint())));
        }
        return mistakes.fatal(here(), "not-yaml", Map.of("advice", Message.mistake("yaml.odd-key")));
    }

    private static Message advice(MarkedYamlEngineException failure, String line) {
        String problem = failure.getProblem();
        String context = String.valueOf(failure.getContext());
        if (line.matches(" *\t.*")) {
            return Message.mistake("yaml.tab");
        }
        if (line.matches(".*: +- .*")) {
            return Message.mistake("yaml.minus");
        }
        if (context.contains("quoted scalar")) {
            return Message.mistake("yaml.quote");
        }
        if (context.matches(".*flow (seq|map).*")) {
            return Message.mistake("yaml.bracket");
        }
        if (context.contains("simple key")) {
            return Message.mistake("yaml.no-colon");
        }
        if (problem.contains("mapping values are not allowed")) {
            return Message.mistake("yaml.stray-colon");
        }
        return context.contains("block")
                ? Message.mistake("yaml.indentation")
                : Message.mistake("yaml.other", Map.of("problem", problem));
    }

    private boolean startsWith(String mark) {
        return lineText(line()).startsWith(mark, column());
    }

    private String lineText(int line) {
        return line <= lines.size() ? lines.get(line - 1) : "";
    }

    private Position here() {
        return new Position(line(), Math.max(1, column() + 1));
    }

    private Position firstCharacterOf(int line) {
        return new Position(
                line, lineText(line).length() - lineText(line).stripLeading().length() + 1);
    }

    private int line() {
        return Math.max(1, parser.currentTokenLocation().getLineNr());
    }

    private int column() {
        return parser.currentTokenLocation().getColumnNr() - 1;
    }
}
