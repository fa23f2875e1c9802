package org.lpgrade.app.desk.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.lpgrade.assignment.Language;
import org.lpgrade.course.intake.FileNames;
import org.lpgrade.course.overrides.OverrideLine;
import org.lpgrade.course.overrides.OverridesReader;
import org.lpgrade.course.roster.TextTable;
import org.lpgrade.input.csv.Csv;
import org.lpgrade.input.csv.TextFiles;

/** Edits overrides.csv. The lines that it is not asked to change stay as they were typed, with their separator and encoding. */
final class OverridesCsv {
    private static final String MARK = "\uFEFF";
    private static final List<String> HEADINGS = List.of("student", "problem", "score", "comment", "work");
    private static final Pattern DECLARATION = Pattern.compile("(?i)^\"?sep=.*\\R");
    private static final Pattern FORMULA = Pattern.compile("^(?=[=+@-])");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[;\t\"\r\n]");

    /** What a line says. The seal ties it to the work that it is about, and may be empty. */
    record Entry(String student, String problem, String score, String comment, String seal) {
        static Entry of(OverrideLine line) {
            return new Entry(line.student(), line.problem(), line.scoreText(), line.comment(), line.seal());
        }

        /** The seal's tail tells a new decision from an old line that was edited in a spreadsheet. */
        static Entry decided(String student, String problem, String score, String comment, String seal) {
            return new Entry(
                    student,
                    problem,
                    score,
                    comment,
                    seal + "d" + Disk.digest(score + " " + comment).substring(0, 4));
        }

        Entry sealed(String other) {
            return new Entry(student, problem, score, comment, other);
        }
    }

    /**
     * The file after an edit.
     *
     * @param lines all that it now says
     * @param added those of them that the edit wrote
     * @param removed the lines that it replaced or deleted
     */
    record Edit(List<OverrideLine> lines, List<OverrideLine> added, List<OverrideLine> removed) {}

    private final List<OverrideLine> original;
    private final List<OverrideLine> removed = new ArrayList<>();
    private final List<Entry> added = new ArrayList<>();
    private final int lastRow;
    private final Charset charset;
    private final boolean marked;
    private final char separator;
    private final String declaration;
    private final String lineEnd;

    /** Each row with its line end, by its number less one. A deleted row is empty, so that the others keep their numbers. */
    private final List<String> rows = new ArrayList<>();

    /** The column of each of the {@link #HEADINGS}. */
    private final List<Integer> columns = new ArrayList<>();

    /** A new file gets the separator that Excel expects in this language. */
    OverridesCsv(byte[] content, Language language) {
        if (!TextTable.isText(content)) {
            throw new DeskException("overrides-workbook");
        }
        charset = content.length == 0 ? StandardCharsets.UTF_8 : TextFiles.charsetOf(content);
        String whole = new String(content, charset);
        marked = whole.startsWith(MARK);
        String text = whole.substring(marked ? 1 : 0);
        separator = text.isBlank()
                ? (language == Language.RU ? ';' : ',')
                : Csv.parse(text).separator();
        lineEnd = text.contains("\n") && !text.contains("\r\n") ? "\n" : "\r\n";
        String table = DECLARATION.matcher(text).replaceFirst("");
        OverridesReader.Columns found = OverridesReader.columns(content);
        String headings = found.header() < 0 ? String.join(String.valueOf(separator), HEADINGS) + lineEnd : "";
        declaration = text.substring(0, text.length() - table.length()) + headings;
        split(table);
        original = OverridesReader.read(content);
        lastRow = rows.size();
        if (found.header() < 0) {
            columns.addAll(List.of(0, 1, 2, 3, 4));
        } else {
            columns.addAll(List.of(found.student(), found.problem(), found.score(), found.comment(), found.work()));
            addMissingColumns(found.header());
        }
    }

    /** Puts these entries in place of those lines. Cells in columns of the instructor's own stay. */
    void replace(List<OverrideLine> lines, List<Entry> entries) {
        removed.addAll(lines);
        added.addAll(entries);
        for (int k = 0; k < Math.max(lines.size(), entries.size()); k++) {
            if (k >= lines.size()) {
                rows.add(line(List.of(), entries.get(k)));
                continue;
            }
            OverrideLine old = lines.get(k);
            List<String> own = ownCells(old);
            if (k < entries.size()) {
                rows.set(old.row() - 1, line(own, entries.get(k)));
            } else {
                Entry blank = new Entry(old.student(), old.problem(), "", "", "");
                rows.set(old.row() - 1, own.stream().allMatch(String::isBlank) ? "" : line(own, blank));
            }
        }
    }

    /** Without a byte-order mark Excel would take UTF-8 for a code page. A code page that lacks a letter gives way to it. */
    byte[] bytes() {
        String text = declaration + String.join("", rows);
        Charset fitting = charset.newEncoder().canEncode(text) ? charset : StandardCharsets.UTF_8;
        boolean needsMark =
                fitting.equals(StandardCharsets.UTF_8) && text.chars().anyMatch(letter -> letter > 0x7F);
        return ((marked || needsMark ? MARK : "") + text).getBytes(fitting);
    }

    /**
     * Reads the {@link #bytes} as a run would, and refuses them unless they say just what was meant. A quote that was
     * left open, for one, swallows every row that is added after it.
     */
    Edit readBack() {
        List<OverrideLine> lines = OverridesReader.read(bytes());
        Map<String, Deque<OverrideLine>> unclaimed = lines.stream()
                .collect(Collectors.groupingBy(OverrideLine::key, Collectors.toCollection(ArrayDeque::new)));
        Set<OverrideLine> replaced = Set.copyOf(removed);
        for (OverrideLine line : original) {
            if (!replaced.contains(line)
                    && unclaimed.getOrDefault(line.key(), new ArrayDeque<>()).poll() == null) {
                throw new DeskException("overrides-garbled", line.row());
            }
        }
        List<OverrideLine> written =
                unclaimed.values().stream().flatMap(Deque::stream).toList();
        if (!said(written.stream().map(Entry::of)).equals(said(added.stream()))) {
            throw new DeskException("overrides-garbled", lastRow);
        }
        return new Edit(lines, written, List.copyOf(removed));
    }

    /** Without the spacing and the decimal sign, which reading and writing may change. */
    private static List<String> said(Stream<Entry> entries) {
        return entries.map(entry -> Stream.of(
                                entry.student(), entry.problem(), entry.score(), entry.comment(), entry.seal())
                        .map(cell -> TextTable.words(FileNames.composed(cell)))
                        .toList()
                        .toString())
                .sorted()
                .toList();
    }

    private void split(String table) {
        List<Integer> starts = new ArrayList<>();
        records(table).forEach(row -> starts.add((int) row.getCharacterPosition()));
        starts.add(table.length());
        for (int k = 1; k < starts.size(); k++) {
            String row = table.substring(starts.get(k - 1), starts.get(k));
            rows.add(row.endsWith("\n") || row.endsWith("\r") ? row : row + lineEnd);
        }
    }

    private void addMissingColumns(int header) {
        int width = cells(header).size();
        for (int k = 0; k < HEADINGS.size(); k++) {
            if (columns.get(k) < 0) {
                columns.set(k, width++);
                rows.set(header, rows.get(header).replaceFirst("\\R\\z", "") + separator + HEADINGS.get(k) + lineEnd);
            }
        }
    }

    /** The row with our cells emptied. Whatever follows our last column is the rest of a comment typed without quotes. */
    private List<String> ownCells(OverrideLine line) {
        List<String> cells = cells(line.row() - 1);
        return IntStream.range(0, cells.size())
                .mapToObj(k -> columns.contains(k)
                                || (k > Collections.max(columns)
                                        && line.comment().contains(cells.get(k).strip()))
                        ? ""
                        : cells.get(k))
                .toList();
    }

    private List<String> cells(int row) {
        return records(rows.get(row)).get(0).toList();
    }

    private List<CSVRecord> records(String text) {
        try (CSVParser parser = CSVParser.parse(
                text, CSVFormat.EXCEL.builder().setDelimiter(separator).get())) {
            return parser.getRecords();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read a string", e);
        }
    }

    private String line(List<String> own, Entry entry) {
        List<String> values = List.of(
                guarded(entry.student()),
                guarded(entry.problem()),
                guarded(separator == ';' ? entry.score().replace('.', ',') : entry.score()),
                guarded(entry.comment()),
                entry.seal());
        List<String> cells = new ArrayList<>(own);
        cells.addAll(Collections.nCopies(Math.max(0, Collections.max(columns) + 1 - cells.size()), ""));
        for (int k = 0; k < values.size(); k++) {
            cells.set(columns.get(k), values.get(k));
        }
        return cells.stream().map(this::quoted).collect(Collectors.joining(String.valueOf(separator), "", lineEnd));
    }

    /** A student chooses their file's name, and so their id; a spreadsheet must not run it as a formula. */
    private static String guarded(String text) {
        return FORMULA.matcher(text).replaceFirst("'");
    }

    /** A semicolon or a tab is quoted in any file, or the reader might take it for the separator. */
    private String quoted(String text) {
        return text.indexOf(separator) >= 0 || NEEDS_QUOTES.matcher(text).find()
                ? '"' + text.replace("\"", "\"\"") + '"'
                : text;
    }
}
