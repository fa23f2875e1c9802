package org.lpgrade.input.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * A table of text, whichever of comma, semicolon and tab separates it.
 *
 * @param rows the fields exactly as written, but for their quotes; an empty line is a row of one empty field, so that
 *     rows have the numbers that a spreadsheet shows
 */
public record Csv(char separator, List<List<String>> rows) {
    /** The rarer a character is in ordinary text and numbers, the more its presence says. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',');

    private static final Pattern DECLARATION =
            Pattern.compile("^\"?sep=([^\"\r\n])\"?[,;\t]*\\R", Pattern.CASE_INSENSITIVE);
    private static final Pattern QUOTED = Pattern.compile("(?<![^,;\t\r\n\"])\"[^\"]*+\"");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");
    private static final int SAMPLE_CHARACTERS = 1 << 16;

    public Csv {
        rows = List.copyOf(rows);
    }

    /** Refuses what {@link TextFiles#read} does. */
    public static Csv read(byte[] content) {
        return parse(TextFiles.read(content));
    }

    /** Takes any text. Excel's first line {@code sep=;} is obeyed, and is no row. */
    public static Csv parse(String text) {
        return parse(DECLARATION.matcher(text).replaceFirst(""), separatorOf(text));
    }

    /** A bound on what {@link #parse} would make, found without making it. */
    static long mostFieldsIn(String text) {
        char separator = separatorOf(text);
        return text.chars().filter(c -> c == separator).count() + text.lines().count();
    }

    private static Csv parse(String text, char separator) {
        CSVFormat format = CSVFormat.EXCEL.builder().setDelimiter(separator).get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            return new Csv(
                    separator, parser.stream().map(row -> List.of(row.values())).toList());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read a string", e);
        }
    }

    /**
     * A spreadsheet puts its separator on every line. In a file typed by hand, each line votes for the rarest one that
     * it has, so decimal commas never outvote the semicolons between them.
     */
    private static char separatorOf(String text) {
        Matcher declaration = DECLARATION.matcher(text);
        if (declaration.lookingAt()) {
            return declaration.group(1).charAt(0);
        }
        String sample = text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS));
        List<String> lines = QUOTED.matcher(sample)
                .replaceAll("_")
                .lines()
                .filter(line -> voteOf(line).isPresent())
                .map(Csv::withoutDecimalCommas)
                .toList();
        if (lines.isEmpty()) {
            return ',';
        }
        return SEPARATORS.stream()
                .filter(separator -> lines.stream().allMatch(line -> line.indexOf(separator) >= 0))
                .findFirst()
                .or(() -> SEPARATORS.stream().max(Comparator.comparingLong(separator -> votes(lines, separator))))
                .orElseThrow();
    }

    private static String withoutDecimalCommas(String line) {
        return voteOf(line).equals(Optional.of(','))
                ? line
                : DECIMAL_COMMA.matcher(line).replaceAll(".");
    }

    private static long votes(List<String> lines, char separator) {
        return lines.stream()
                .filter(line -> voteOf(line).equals(Optional.of(separator)))
                .count();
    }

    private static Optional<Character> voteOf(String line) {
        return SEPARATORS.stream()
                .filter(separator -> line.indexOf(separator) >= 0)
                .findFirst();
    }
}
