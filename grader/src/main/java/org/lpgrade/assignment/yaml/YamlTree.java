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
import org.snakeyaml.engine.v2.exceptions.Mark;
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
                throw mistakes.fatal(1, "the file is empty; an assignment needs id and problems");
            }
            Node root = node(0);
            while (parser.nextToken() != null) {
                if (parser.currentToken().isStructStart() || !scalar().text().isEmpty()) {
                    mistakes.add(line(), "a second document starts here, after ---; a file holds one assignment");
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
            throw mistakes.fatal(line(), "lists and maps are nested more than " + AssignmentLimits.DEPTH + " deep");
        }
        if (parser.isCurrentAlias()) {
            throw mistakes.fatal(
                    line(),
                    "the alias *" + parser.getString()
                            + " is not supported; write the value out, or put shared settings under defaults");
        }
        if (parser.getTypeId() != null) {
            throw mistakes.fatal(line(), "YAML tags are not supported; put text that starts with ! in quotes");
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
        return new Scalar(line() + (startsWith("|") || startsWith(">") ? 1 : 0), value.stripTrailing());
    }

    private Mapping mapping(int depth) {
        int start = line();
        Map<String, Field> fields = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
            int line = line();
            String key = parser.currentName();
            parser.nextToken();
            Field earlier = fields.putIfAbsent(key, new Field(line, key, node(depth + 1)));
            if (earlier != null) {
                mistakes.add(
                        line,
                        "the key " + Mistakes.quote(key) + " is repeated; it is already on line " + earlier.line());
            }
        }
        return new Mapping(start, fields);
    }

    private Node sequence(int depth) {
        int start = line();
        boolean afterDash = startsWith("-") && lineText(start).matches(" *- +- .*");
        boolean inner = afterDash && column() > lineText(start).indexOf('-');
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
            int line = (leftOpen ? marked.getContextMark() : marked.getProblemMark())
                            .map(Mark::getLine)
                            .orElse(line() - 1)
                    + 1;
            return mistakes.fatal(line, "not valid YAML: " + advice(marked, lineText(line)));
        }
        if (failure.getCause() instanceof ReaderException unreadable) {
            int at = Math.max(0, text.indexOf(unreadable.getCodePoint()));
            return mistakes.fatal(
                    (int) (text.substring(0, at) + "?").lines().count(),
                    "the character U+%04X cannot stand in YAML; is this a text file?"
                            .formatted(unreadable.getCodePoint()));
        }
        return mistakes.fatal(line(), "not valid YAML: a key must be a plain word, followed by a colon and its value");
    }

    private static String advice(MarkedYamlEngineException failure, String line) {
        String problem = failure.getProblem();
        String context = String.valueOf(failure.getContext());
        if (line.matches(" *\t.*")) {
            return "the line is indented with a tab; use spaces";
        }
        if (line.matches(".*: +- .*")) {
            return "write a leading minus with no space after it, and start a list on the next line";
        }
        if (context.contains("quoted scalar")) {
            return "a quote is not closed, or holds a backslash";
        }
        if (context.matches(".*flow (seq|map).*")) {
            return "a [ or { is not closed, or a comma is missing inside it";
        }
        if (context.contains("simple key")) {
            return "a key needs a colon and a space after it, and an item of a list a dash and a space before it";
        }
        if (problem.contains("mapping values are not allowed")) {
            return "a colon cannot stand here; check the indentation and the line above, and put text that holds \": \" in quotes";
        }
        return context.contains("block")
                ? "the indentation does not match the lines above, or a \"- \" is missing"
                : problem;
    }

    private boolean startsWith(String mark) {
        return lineText(line()).startsWith(mark, column());
    }

    private String lineText(int line) {
        return line <= lines.size() ? lines.get(line - 1) : "";
    }

    private int line() {
        return Math.max(1, parser.currentTokenLocation().getLineNr());
    }

    private int column() {
        return parser.currentTokenLocation().getColumnNr() - 1;
    }
}
