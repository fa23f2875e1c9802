package org.lpgrade.render.latex;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lpgrade.render.Symbol;
import org.lpgrade.render.document.Chapter;
import org.lpgrade.render.document.Markup;
import org.lpgrade.render.html.Templates;
import org.lpgrade.render.picture.Drawing;

/**
 * Turns words, formulas and pictures into LaTeX for templates/key.tex.ftl and pdflatex. It notes which packages they
 * need, so that no others are loaded.
 */
public final class LatexMarkup implements Markup {
    private boolean cyrillic;
    private boolean pictures;

    private LatexMarkup() {}

    public static String document(String title, List<Chapter> chapters, Templates templates) {
        LatexMarkup latex = new LatexMarkup();
        Map<String, Object> model = new HashMap<>(latex.model(title, chapters));
        model.put("cyrillic", latex.cyrillic);
        model.put("pictures", latex.pictures);
        return templates.render("key.tex.ftl", model);
    }

    @Override
    public String words(String text) {
        cyrillic |= text.codePoints().anyMatch(LatexText::isCyrillic);
        return LatexText.escape(text);
    }

    @Override
    public String formula(String text) {
        return Stream.of(text.split(" "))
                .map(this::word)
                .collect(Collectors.joining(" ", "$", "$"))
                .replace(", ", ",\\allowbreak ");
    }

    private String word(String word) {
        if (word.equals("max") || word.equals("min")) {
            return "\\" + word;
        }
        List<Symbol> symbols = Symbol.of(word);
        if (!symbols.isEmpty()) {
            return symbols.stream().map(this::symbol).collect(Collectors.joining());
        }
        // A variable whose name is a word, perhaps with a sign or a bracket.
        return Stream.of(word.split("(?<=^[-(])|(?=[,)]+$)"))
                .map(part -> part.matches("[-(),]") ? part : "\\,\\textit{" + words(part) + "}")
                .collect(Collectors.joining());
    }

    private String symbol(Symbol symbol) {
        if (symbol instanceof Symbol.Fraction fraction) {
            return "\\frac{" + fraction.numerator() + "}{" + fraction.denominator() + "}";
        }
        if (symbol instanceof Symbol.Letter letter) {
            return signs(letter.letter()) + script('_', letter.index()) + script('^', letter.sign());
        }
        return signs(symbol instanceof Symbol.Infix infix ? infix.text() : ((Symbol.Plain) symbol).text());
    }

    private String script(char position, String text) {
        return text.isEmpty() ? "" : position + "{" + signs(text) + "}";
    }

    private String signs(String text) {
        return text.codePoints()
                .mapToObj(c -> c < 128
                        ? Character.toString(c)
                        : LatexText.mathCommand(c).orElseGet(() -> "\\textit{" + words(Character.toString(c)) + "}"))
                .collect(Collectors.joining());
    }

    @Override
    public String picture(Drawing drawing) {
        pictures = true;
        return drawing.shapes().stream().map(this::tikz).collect(Collectors.joining("\n"));
    }

    private String tikz(Drawing.Shape shape) {
        if (shape instanceof Drawing.Line line) {
            return String.format(
                    Locale.ROOT,
                    "\\ink{%s}\\draw[ink, line width=%.2fpt%s] %s -- %s;",
                    line.colour(),
                    0.6 * line.width(),
                    line.dashed() ? ", dashed" : "",
                    at(line.from()),
                    at(line.to()));
        }
        if (shape instanceof Drawing.Area area) {
            String corners = area.corners().stream().map(LatexMarkup::at).collect(Collectors.joining(" -- "));
            return String.format(Locale.ROOT, "\\ink{%s}\\fill[ink] %s -- cycle;", area.colour(), corners);
        }
        if (shape instanceof Drawing.Disc disc) {
            return String.format(
                    Locale.ROOT,
                    "\\ink{%s}\\fill[ink] %s circle (%.1f);",
                    disc.colour(),
                    at(disc.centre()),
                    disc.radius());
        }
        Drawing.Label label = (Drawing.Label) shape;
        String anchor = switch (label.anchor()) {
            case START -> "base west";
            case MIDDLE -> "base";
            case END -> "base east";
        };
        return String.format(
                Locale.ROOT,
                "\\ink{%s}\\node[ink, anchor=%s, scale=%.2f] at %s {%s};",
                label.colour(),
                anchor,
                0.065 * label.size(),
                at(label.at()),
                words(label.text()));
    }

    private static String at(Drawing.Spot spot) {
        return String.format(Locale.ROOT, "(%.1f,%.1f)", spot.x(), spot.y());
    }
}
