package org.lpgrade.input.document;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lpgrade.input.Picture;
import org.lpgrade.input.xml.Xml;

/**
 * Turns formatted text and equations into what a student would type in a cell: −4 ¹/₃ becomes {@code −4 1/3}, not
 * {@code −41/3}. What a piece means depends on its neighbours, so pieces carry marks until {@link #plain} has the whole
 * paragraph. The marks are among the characters that Unicode keeps for a program's own use.
 */
public final class RichText {
    /** What takes the place of a picture, or of an object that cannot be read. */
    public static final String OBJECT = String.valueOf(Picture.IN_TEXT);

    private static final String UP = "\uFDD0";
    private static final String DOWN = "\uFDD1";
    private static final String STRIKE = "\uFDD2";
    private static final String UNSTRIKE = "\uFDD3";
    /** Where a fraction starts or ends, so that its digits must not run into others. */
    private static final String EDGE = "\uFDD4";

    private static final Pattern MARKS = Pattern.compile("[\uFDD0-\uFDD4\\p{Cf}]");
    private static final Pattern STRUCK = Pattern.compile(STRIKE + "[^" + STRIKE + UNSTRIKE + "]*+" + UNSTRIKE);
    private static final Pattern RAISED = Pattern.compile(UP + "([^" + UP + DOWN + "]*+)" + DOWN + "(?=(\\h?[/⁄∕])?)");
    private static final Pattern BETWEEN_DIGITS = Pattern.compile("(?<=\\d)" + EDGE + "++(?=\\d)");
    private static final Pattern NUMERATOR = Pattern.compile("[-−–]?[\\p{L}\\d.,]++");
    private static final Pattern DENOMINATOR = Pattern.compile("[\\d.,]++|\\p{L}[\\p{L}\\d]*+");
    private static final Pattern ORNAMENT = Pattern.compile("[*∗'′″\\h]*+");
    private static final Pattern SPACES = Pattern.compile("\\h++");
    private static final String ON_THE_LINE = "0123456789-−–";
    private static final String ABOVE_THE_LINE = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁻";

    private RichText() {}

    /** Adds a piece, up to the length that a cell may have. */
    public static void append(StringBuilder text, String piece) {
        text.append(piece, 0, Math.min(piece.length(), Math.max(0, Xml.LONGEST_TEXT - text.length())));
    }

    /** A superscript. A subscript needs no mark, since x₁ is typed as x1. */
    public static String raised(String text) {
        return text.isEmpty() ? "" : UP + text + DOWN;
    }

    /** A number that is struck out counts only if nothing was written in its place. */
    public static String struck(String text) {
        return text.isEmpty() ? "" : STRIKE + text + UNSTRIKE;
    }

    public static String fraction(String numerator, String denominator) {
        String above = plain(numerator);
        String below = plain(denominator);
        return above.isEmpty() && below.isEmpty()
                ? ""
                : EDGE + enclosed(above, NUMERATOR) + "/" + enclosed(below, DENOMINATOR) + EDGE;
    }

    private static String enclosed(String text, Pattern simple) {
        return simple.matcher(text).matches() ? text : "(" + text + ")";
    }

    /** Each row of a matrix is a line. A row of a system may be spread over columns only to align it. */
    public static String matrixRow(List<String> cells) {
        return String.join(cells.stream().anyMatch(RichText::hasRelation) ? " " : "; ", cells);
    }

    /** A system loses its brace and keeps its lines; a column vector becomes a list. */
    public static String bracketed(String open, String inside, String close) {
        if (inside.isBlank() || open.isBlank() || close.isBlank() || (inside.contains("\n") && hasRelation(inside))) {
            return inside;
        }
        return open + (inside.contains(";") ? inside : inside.strip().replace("\n", "; ")) + close;
    }

    private static boolean hasRelation(String text) {
        return text.chars().anyMatch(c -> "=<>≤≥⩽⩾".indexOf(c) >= 0);
    }

    /** The paragraph without marks. */
    public static String plain(String marked) {
        // Word draws a soft hyphen that is stored as a character, and some keyboards type it for a minus.
        String text = marked.startsWith("\u00AD") ? "-" + marked.substring(1) : marked;
        if (MARKS.matcher(text).find()) {
            String kept = STRUCK.matcher(text).replaceAll("");
            String whole = (MARKS.matcher(kept).replaceAll("").isBlank() ? text : kept)
                    .replace(STRIKE, "")
                    .replace(UNSTRIKE, "")
                    .replace(DOWN + UP, "");
            text = RAISED.matcher(whole).replaceAll(found -> Matcher.quoteReplacement(lowered(found, whole)));
            text = MARKS.matcher(BETWEEN_DIGITS.matcher(text).replaceAll(" ")).replaceAll("");
        }
        return SPACES.matcher(text).replaceAll(" ").strip();
    }

    /** A superscript may be a numerator, a star, part of a name such as B⁻¹, or a power. */
    private static String lowered(MatchResult raised, String paragraph) {
        String text = raised.group(1);
        char before = raised.start() == 0 ? ' ' : paragraph.charAt(raised.start() - 1);
        if (raised.group(2) != null
                || text.contains("/")
                || ORNAMENT.matcher(text).matches()) {
            return EDGE + text;
        }
        if (Character.isLetter(before)) {
            StringBuilder index = new StringBuilder();
            text.chars()
                    .map(c -> ON_THE_LINE.indexOf(c) < 0 ? c : ABOVE_THE_LINE.charAt(ON_THE_LINE.indexOf(c)))
                    .forEach(index::appendCodePoint);
            return index.toString();
        }
        return Character.isDigit(before) || before == ')' ? "^" + text : text;
    }
}
