package org.lpgrade.course.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LmsNamePropertyTest {
    private static final int CASES = 2000;
    private static final List<String> WORDS = List.of("Student", "Первый", "O'Two", "Ёж-Третий", "学生", "7", "(b)", ".");
    private static final List<String> FILE_PARTS =
            List.of("hw", "_", "_12_", "_9001_", "LATE", "дз", " ", "-1", "_assignsubmission_", "file", "\n", "anon");

    private final Random random = new Random(5);

    @Test
    void whatMoodleWritesIsReadBack() {
        for (int i = 0; i < CASES; i++) {
            String student = text(WORDS, " ");
            String number = number(1);
            String file = text(FILE_PARTS, "") + ".xlsx";
            String prefix = student + "_" + number + "_assignsubmission_file";

            assertThat(LmsName.moodle(prefix + "_" + file))
                    .contains(new LmsName(Lms.MOODLE, number, student, false, "", file));
            assertThat(LmsName.moodle(prefix + "_"))
                    .isEqualTo(LmsName.moodle(prefix))
                    .contains(new LmsName(Lms.MOODLE, number, student, false, "", ""));
        }
    }

    @Test
    void whatCanvasWritesIsReadBack() {
        for (int i = 0; i < CASES; i++) {
            String student = text(List.of("student", "первый", "_one", "学生", "a2"), "");
            boolean late = random.nextBoolean();
            String user = number(1);
            String attachment = number(100);
            String file = text(FILE_PARTS, "") + ".xlsx";

            assertThat(LmsName.canvasReadings(student + (late ? "_LATE_" : "_") + user + "_" + attachment + "_" + file))
                    .first()
                    .isEqualTo(new LmsName(Lms.CANVAS, user, student, late, attachment, file));
        }
    }

    @Test
    void everyFileOfAnyDownloadGoesToExactlyOneStudent() {
        List<String> parts = new ArrayList<>(FILE_PARTS);
        parts.addAll(List.of("a_1_assignsubmission_file", "a_1_100_", ".xlsx", ".zip", ".txt"));
        for (int i = 0; i < CASES; i++) {
            List<FoundFile> files = IntStream.range(0, 1 + random.nextInt(8))
                    .mapToObj(file -> new FoundFile(
                            IntStream.rangeClosed(0, random.nextInt(3))
                                    .mapToObj(depth -> text(parts, ""))
                                    .toList(),
                            () -> new byte[] {(byte) file}))
                    .toList();

            List<HandIn> handIns = new FileOwners(
                            id -> false, new CanvasNames(Map.of()), (zip, wanted) -> Optional.empty())
                    .sort(files);

            assertThat(handIns).extracting(HandIn::id).doesNotHaveDuplicates().doesNotContain("");
            assertThat(handIns.stream()
                            .flatMap(handIn -> handIn.files().stream())
                            .map(file -> (int) file.content().get()[0]))
                    .containsExactlyInAnyOrderElementsOf(
                            IntStream.range(0, files.size()).boxed().toList());
        }
    }

    @Test
    void anyBytesAreSomeName() {
        for (int i = 0; i < CASES; i++) {
            byte[] name = new byte[4 + random.nextInt(40)];
            random.nextBytes(name);

            assertThat(FileNames.decode(name)).isNotEmpty();
        }
    }

    private String number(int least) {
        return String.valueOf(least + random.nextInt(1_000_000));
    }

    private String text(List<String> parts, String between) {
        return random.ints(1 + random.nextInt(4), 0, parts.size())
                .mapToObj(parts::get)
                .collect(Collectors.joining(between));
    }
}
