package org.lpgrade.course.roster;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lpgrade.common.BadInputException;
import org.lpgrade.course.intake.Download;
import org.lpgrade.course.intake.FileNames;
import org.lpgrade.course.intake.Lms;
import org.lpgrade.course.roster.Roster.Member;
import org.lpgrade.input.UnreadableException;

/** Reads a class list as people save it, Moodle's grading worksheet, or Canvas's gradebook export. */
public final class RosterReader {
    private static final List<String> ID = List.of(
            "id",
            "identifier",
            "идентификатор",
            "student id",
            "id number",
            "student number",
            "sid",
            "ид",
            "код",
            "id студента",
            "индивидуальный номер",
            "номер зачетки",
            "номер зачетной книжки",
            "зачетка",
            "зачетная книжка",
            "username",
            "login",
            "логин");
    private static final List<String> NAME = List.of(
            "full name",
            "student name",
            "student",
            "полное имя",
            "фио",
            "фио студента",
            "фамилия имя отчество",
            "фамилия имя",
            "фамилия и имя",
            "фамилия ио",
            "имя студента",
            "студент",
            "обучающийся");
    private static final List<String> SURNAME = List.of("last name", "surname", "family name", "фамилия");
    private static final List<String> GIVEN_NAME = List.of("first name", "given name", "name", "имя");
    private static final List<String> PATRONYMIC = List.of("middle name", "patronymic", "отчество");
    private static final List<String> GROUP = List.of("group", "groups", "section", "группа", "группы", "номер группы");
    private static final List<String> VARIANT =
            List.of("variant", "variant number", "вариант", "вар", "номер варианта", "варианта");

    private static final List<String> EMAIL = List.of(
            "email", "email address", "mail", "адрес электронной почты", "электронная почта", "эл почта", "почта");

    /** Canvas's gradebook has a setting that splits the names. */
    private static final List<List<String>> CANVAS_STARTS =
            List.of(List.of("Student", "ID"), List.of("LastName", "FirstName", "ID"));

    private static final Pattern PARTICIPANT = Pattern.compile("\\D*(\\d+)");
    private static final Pattern VARIANT_NUMBER = Pattern.compile("[^\\d-]*-?(\\d{1,9})(?:[.,]0*)?");

    private final String fileName;
    private final List<Integer> variants;

    private RosterReader(String fileName, List<Integer> variants) {
        this.fileName = fileName;
        this.variants = variants;
    }

    /** For a file that the option {@code --roster} names. */
    public static Roster read(Path file, List<Integer> variants) {
        try {
            return read(FileNames.of(file), Download.read(file), variants);
        } catch (UnreadableException e) {
            throw new BadInputException(
                    "--roster " + file + (Files.exists(file) ? ": cannot read the file" : ": no such file"), e);
        }
    }

    /** When the assignment has no {@code variants}, the roster's are ignored. */
    public static Roster read(String fileName, byte[] content, List<Integer> variants) {
        try {
            return new RosterReader(fileName, variants).read(TextTable.read(content));
        } catch (UnreadableException e) {
            String cause = e.trouble().code().equals("encoding") ? "tell the encoding of" : "read";
            throw new BadInputException(
                    fileName + ": cannot " + cause + " the roster; save it again as .xlsx or as CSV UTF-8", e);
        }
    }

    private Roster read(List<TextTable> sheets) {
        List<Member> members = new ArrayList<>();
        for (TextTable table : sheets) {
            OptionalInt header = table.header(List.of(ID, NAME, SURNAME, GIVEN_NAME, GROUP, VARIANT, EMAIL));
            if (header.isEmpty()) {
                continue;
            }
            Lms lms = lmsOf(table, header.getAsInt());
            List<Member> listed = members(table, header.getAsInt(), lms);
            if (lms != Lms.NONE) {
                return new Roster(lms, listed, table, header.getAsInt());
            }
            // Further sheets are other groups, or the same people again, as in a record of attendance.
            Set<String> earlier = members.stream().map(Member::label).collect(Collectors.toCollection(HashSet::new));
            if (!listed.stream().allMatch(member -> earlier.contains(member.label()))) {
                members.addAll(listed);
            }
        }
        if (members.isEmpty()) {
            throw new BadInputException(fileName + ": found no students. A roster needs a row of headings with"
                    + " \"name\" or \"id\" (or \"ФИО\"), and may have \"group\" and \"variant\"");
        }
        return new Roster(Lms.NONE, members, Roster.NONE.table(), 0);
    }

    private static Lms lmsOf(TextTable table, int header) {
        if (Stream.of(MoodleColumn.IDENTIFIER, MoodleColumn.GRADE, MoodleColumn.GRADE_MODIFIED)
                .allMatch(column -> column.in(table, header) >= 0)) {
            return Lms.MOODLE;
        }
        List<String> headings = table.rows().get(header);
        return headings.contains("Section")
                        && CANVAS_STARTS.stream().anyMatch(start -> Collections.indexOfSubList(headings, start) == 0)
                ? Lms.CANVAS
                : Lms.NONE;
    }

    private List<Member> members(TextTable table, int header, Lms lms) {
        int idColumn = lms == Lms.MOODLE ? MoodleColumn.IDENTIFIER.in(table, header) : table.column(header, ID);
        int fullName = table.column(header, NAME);
        int[] nameColumns = fullName >= 0
                ? new int[] {fullName}
                : new int[] {
                    table.column(header, SURNAME), table.column(header, GIVEN_NAME), table.column(header, PATRONYMIC)
                };
        int groupColumn = table.column(header, GROUP);
        int variantColumn = table.column(header, VARIANT);
        int emailColumn = table.column(header, EMAIL);
        int teamColumn = lms == Lms.MOODLE ? MoodleColumn.TEAM.in(table, header) : -1;
        if (idColumn < 0 && IntStream.of(nameColumns).allMatch(column -> column < 0)) {
            idColumn = emailColumn;
        }
        List<Member> members = new ArrayList<>();
        Map<String, Integer> rowOfId = new HashMap<>();
        for (int row = header + 1; row < table.rows().size(); row++) {
            String id = lms == Lms.NONE ? table.cell(row, idColumn) : lmsNumber(table.cell(row, idColumn));
            String name = name(table, row, nameColumns);
            boolean repeatsHeader =
                    id.equals(table.cell(header, idColumn)) && name.equals(name(table, header, nameColumns));
            // Canvas's rows of points and posting policies have no id.
            if (repeatsHeader || (id.isEmpty() && (name.isEmpty() || lms != Lms.NONE))) {
                continue;
            }
            Integer first = id.isEmpty() ? null : rowOfId.putIfAbsent(id, row);
            if (first != null) {
                throw mistake(row, "the id " + id + " is also in row " + (first + 1));
            }
            members.add(new Member(
                    id,
                    name,
                    table.cell(row, groupColumn),
                    variant(table.cell(row, variantColumn), row),
                    row,
                    table.cell(row, teamColumn),
                    table.cell(row, emailColumn)));
        }
        return members;
    }

    private static String lmsNumber(String identifier) {
        return Optional.of(PARTICIPANT.matcher(identifier))
                .filter(Matcher::matches)
                .map(number -> number.group(1))
                .orElse("");
    }

    private static String name(TextTable table, int row, int[] columns) {
        return IntStream.of(columns)
                .mapToObj(column -> table.cell(row, column))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private @Nullable Integer variant(String text, int row) {
        if (variants.isEmpty() || TextTable.words(text).isEmpty()) {
            return null;
        }
        Matcher number = VARIANT_NUMBER.matcher(text);
        if (!number.matches() || !variants.contains(Integer.valueOf(number.group(1)))) {
            throw mistake(row, "\"" + text + "\" is not one of the assignment's variants " + variants);
        }
        return Integer.valueOf(number.group(1));
    }

    private BadInputException mistake(int row, String cause) {
        return new BadInputException(fileName + ":" + (row + 1) + ": " + cause);
    }
}
