package org.lpgrade.course.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CanvasNamesTest {
    private static final CanvasNames NO_GRADEBOOK = new CanvasNames(Map.of());
    private static final CanvasNames GRADEBOOK =
            new CanvasNames(Map.of("5", "One, Student", "6", "Two, Student", "738", "Three, Student"));

    /** A dash stands for a name that is not Canvas's. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            team_1_738_9001_hw                                  | 738
            бригада_21_1_738_9001_hw                            | 738
            team_1_LATE_738_9001_hw                             | 738
            lp_1_738_9001_hw lp_2_176_9002_hw                   | 738 176
            team_738_9001_1_hw                                  | 738
            one_738_9001_2026_hw one_176_9002_2027_hw           | 738 176
            one_738_9001_hw_1_200_final                         | 738
            one_738_9001_hw two_176_9001_hw                     | 738 176
            one_5_41_hw two_6_42_hw                             | 5 6
            one_5_99_hw two_6_100_hw                            | 5 6
            team_1_5_41_hw team_2_6_42_hw                       | 5 6
            lab_1_2_final                                       | -
            lab_1_2_one lab_2_3_two                             | - -
            one_1_2_hw two_1_3_hw                               | - -
            hw_1_2026_one hw_2_2026_two                         | - -
            one_1_2026_hw two_1_2026_hw                         | - -
            """)
    void theOtherFilesTellHowToReadAName(String stems, String users) {
        assertThat(users(NO_GRADEBOOK, stems)).isEqualTo(users);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            onestudent_5_41_hw                                  | 5
            onestudent_5_6_41_hw                                | 5
            lp_1_738_9001_hw                                    | 738
            team_5_738_9001_hw                                  | 738
            teama_738_9001_hw teama_6_9001_hw                   | 738 6
            lab_5_2_final                                       | -
            """)
    void soDoesTheGradebook(String stems, String users) {
        assertThat(users(GRADEBOOK, stems)).isEqualTo(users);
    }

    @Test
    void differentFilesAreNoCopiesOfOneAttachment() {
        List<FoundFile> files = List.of(
                new FoundFile(List.of("one_1_2026_hw.xlsx"), () -> new byte[] {1}),
                new FoundFile(List.of("two_2_2026_hw.xlsx"), () -> new byte[] {2}));

        assertThat(NO_GRADEBOOK.among(files)).isEmpty();
    }

    @Test
    void aGradebookThatComesLaterMendsAReadingOrShowsItsDoubt() {
        assertThat(GRADEBOOK.usersOf(origin("1", "lp_1_738_9001_hw.xlsx"))).containsExactly("738");
        assertThat(GRADEBOOK.usersOf(origin("5", "lp_5_738_9001_hw.xlsx"))).containsExactly("5", "738");
        assertThat(GRADEBOOK.usersOf(origin("738", "anon_738_9001_hw.xlsx"))).isEmpty();
    }

    @Test
    void inFeedbackTheFirstTwoNumbersAreTheIds() {
        assertThat(CanvasNames.forFeedback("team_1_LATE_738_9001_2_hw.xlsx", "738"))
                .isEqualTo("team_n1_LATE_738_9001_2_hw.xlsx");
        assertThat(CanvasNames.forFeedback("LATE_anon_a1_9001_hw.xlsx", "a1")).isEqualTo("LATE_anon_a1_9001_hw.xlsx");
    }

    private static Origin origin(String user, String entry) {
        return new Origin(Lms.CANVAS, user, false, List.of(new Origin.Attachment(entry, "hw.xlsx")));
    }

    private static String users(CanvasNames names, String stems) {
        List<FoundFile> files = Stream.of(stems.split(" "))
                .map(stem -> new FoundFile(List.of(stem + ".xlsx"), () -> new byte[1]))
                .toList();
        Map<String, LmsName> read = names.among(files);
        return files.stream()
                .map(file -> read.get(file.name()))
                .map(name -> name == null ? "-" : name.number())
                .collect(Collectors.joining(" "));
    }
}
