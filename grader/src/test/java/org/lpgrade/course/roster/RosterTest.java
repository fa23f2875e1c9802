package org.lpgrade.course.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lpgrade.common.BadInputException;
import org.lpgrade.course.intake.HandIn;
import org.lpgrade.course.intake.Lms;
import org.lpgrade.course.intake.Origin;
import org.lpgrade.course.roster.Roster.Member;

class RosterTest {
    private static final String CLASS = """
            id,name
            700101,Первый Студент Учебный
            700102,Вторая Студентка Учебная
            700103,Третий Студент Учебный
            700104,Третий Слушатель Заочный
            """;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1251", "UTF-16"})
    void readsAListUnderATitleInAnyEncoding(String encoding) {
        String text =
                "Список группы, осень;;;\r\n\r\n№;Ф.И.О.;Группа;№ варианта\r\n1; Студент  Первый ;Б-1;Вариант 2\r\n;;;\r\n2;Студент Второй;Б-1;\r\n";

        assertThat(RosterReader.read("list.csv", text.getBytes(Charset.forName(encoding)), List.of(1, 2))
                        .members())
                .containsExactly(
                        new Member("", "Студент Первый", "Б-1", 2, 3),
                        new Member("", "Студент Второй", "Б-1", null, 5));
    }

    @Test
    void readsAWorkbookWithASheetForEachGroup() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", null)) {
            for (String group : List.of("One", "Two", "One")) {
                Worksheet sheet = workbook.newWorksheet(group);
                sheet.value(1, 1, "Student ID");
                sheet.value(1, 2, "First name");
                sheet.value(1, 3, "Last name");
                sheet.value(2, 1, group.equals("One") ? 20260000001L : 2);
                sheet.value(2, 2, "Student");
                sheet.value(2, 3, group);
            }
        }

        assertThat(RosterReader.read("list.xlsx", bytes.toByteArray(), List.of())
                        .members())
                .extracting(member -> member.id() + " " + member.name())
                .containsExactly("20260000001 One Student", "2 Two Student");
    }

    @Test
    void namesTheRowOfAMistake() {
        assertThatThrownBy(() -> read("id,name\n1,One\n1,Two"))
                .isInstanceOf(BadInputException.class)
                .hasMessage("list.csv:3: the id 1 is also in row 2");
        assertThatThrownBy(() -> read("name,variant\nOne,9")).hasMessageStartingWith("list.csv:2: \"9\" is not one of");
        assertThatThrownBy(() -> read("a,b\n1,2")).hasMessageContaining("row of headings");
    }

    @ParameterizedTest
    @CsvSource({
        "700102, 700102",
        "0700102, 700102",
        "700102.0, 700102",
        "hw_700102, 700102",
        "Студент Первый Учебный, 700101",
        "первыйстудентучебный, 700101",
        "Первый, 700101",
        "Вторая_С.У._ДЗ1, 700102",
        "Третий С.З. вариант 4, 700104",
        "симплекс-метод Первый Студент Учебный, 700101",
        "Третий,",
        "Пятая Студентка,",
        "Первый К.,",
        "hw1,"
    })
    void matchesAFileOnlyToTheOnePersonThatItCanBe(String stem, String id) {
        List<Student> students =
                Enrolment.students(read(CLASS), List.of(new HandIn(stem, stem, Origin.NONE, List.of())));

        assertThat(students.stream()
                        .filter(student -> student.handIn() != null)
                        .flatMap(student -> student.members().stream())
                        .map(Member::id))
                .containsExactlyElementsOf(Stream.ofNullable(id).toList());
        assertThat(students).hasSize(id == null ? 5 : 4);
    }

    @Test
    void namesakesAreToldApartOnlyByNumber() {
        Roster worksheet = read("""
                Identifier,Full name,Grade,Last modified (grade)
                Participant 101,Student One,,-
                Participant 102,Student One,,-
                """);
        List<HandIn> handIns =
                List.of(moodle("102", "Student One"), new HandIn("Student One", "Student One", Origin.NONE, List.of()));

        assertThat(pairs(worksheet, handIns)).containsExactly("101 [101]", "102 [102]", "Student One []");
    }

    @Test
    void aTeamsNumberIsNotAParticipants() {
        Roster worksheet = read("""
                Identifier,Full name,Group,Grade,Last modified (grade)
                Participant 1,Student One,Team A,,-
                Participant 2,Student Two,Team A,,-
                Participant 45,Student Three,Team B,,-
                """);

        assertThat(pairs(worksheet, List.of(moodle("45", "Team A")))).containsExactly("45 (2) [45]", "45 [1, 2]");
    }

    @Test
    void aPlainRostersIdIsNotMoodlesNumber() {
        assertThat(pairs(
                        read("id,name\n1,Первый Студент\n2,Вторая Слушательница"),
                        List.of(moodle("2", "Студент Первый"))))
                .containsExactly("2 (2) [2]", "2 [1]");
    }

    @ParameterizedTest
    @CsvSource({
        "Team 1.11, Team 11.1, Team 1.11, Team 11.1",
        "Team 1.1, Team 1-1, Team 1.1, Team 1-1",
        "team a, Team A, team a, Team A",
        "R&D_1, Team: 1/2, RD 1, Team 12",
        "Team (1)?, Team (2)?, Team (1), Team (2)",
        "+, *, +, *"
    })
    void eachTeamIsFoundByItsOwnFolder(String first, String second, String firstFolder, String secondFolder) {
        assertThat(pairs(teams(first, second), List.of(moodle("2", firstFolder), moodle("1", secondFolder))))
                .containsExactlyInAnyOrder("2 [1]", "1 [2]");
    }

    @Test
    void teamsWhoseFoldersLookAlikeGetNoMarkByGuess() {
        Roster worksheet = teams("Team 1/11", "Team 11/1");
        List<HandIn> handIns = List.of(moodle("1", "Team 111"), moodle("46", "Team 111"));

        assertThat(pairs(worksheet, handIns)).contains("1 []", "46 []");
        assertThat(new RosterIndex(worksheet).mismatch(handIns.get(0))).isEqualTo(Mismatch.SEVERAL_AUTHORS);
    }

    @Test
    void underBlindMarkingAnUnknownTeamIsNoParticipant() {
        Roster worksheet = read("""
                Identifier,Status,Group,Grade,Last modified (grade)
                Participant 45,-,Team A,,-
                Participant 46,-,Team A,,-
                """);

        assertThat(pairs(worksheet, List.of(moodle("45", "Team B"), moodle("46", "Team A-Participant"))))
                .contains("45 []", "46 [46]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"甲 一", "甲", "A B", "छा त्र"})
    void aNameOfSingleLettersIsAName(String name) {
        Roster worksheet = read("Identifier,Full name,Grade,Last modified (grade)\nParticipant 7," + name + ",,-");

        assertThat(pairs(worksheet, List.of(moodle("7", name)))).containsExactly("7 [7]");
    }

    @Test
    void aProfileFieldIsNoTeam() {
        Roster worksheet = read("""
                Идентификатор,Полное имя,Группы,Статус,Оценка,Последнее изменение (оценка)
                Участник1,Студент Первый,Б-21,-,,-
                """);

        assertThat(worksheet.members()).containsExactly(new Member("1", "Студент Первый", "Б-21", null, 1));
    }

    @Test
    void aSharedFirstNameDoesNotMakeMoodlesNumberAnId() {
        assertThat(pairs(read("id,name\n1,Student One\n2,Student Two"), List.of(moodle("2", "Student One"))))
                .containsExactly("2 [1]", "2 (2) [2]");
    }

    private static Roster teams(String first, String second) {
        return read("""
                Identifier,Full name,Status,Group,Grade,Last modified (grade)
                Participant 1,Student One,-,%s,,-
                Participant 2,Student Two,-,%s,,-
                """.formatted(first, second));
    }

    private static List<String> pairs(Roster roster, List<HandIn> handIns) {
        return Enrolment.students(roster, handIns).stream()
                .map(student -> student.id() + " "
                        + student.members().stream().map(Member::id).toList())
                .toList();
    }

    private static HandIn moodle(String number, String name) {
        return new HandIn(number, name, new Origin(Lms.MOODLE, number, false, List.of()), List.of());
    }

    private static Roster read(String text) {
        return RosterReader.read("list.csv", text.getBytes(StandardCharsets.UTF_8), List.of(1, 2));
    }
}
