package org.lpgrade.course.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lpgrade.common.AtomicFiles;
import org.lpgrade.common.BadInputException;
import org.lpgrade.grading.SubmittedFile;

class DownloadTest {
    @TempDir
    private Path folder;

    @Test
    void readsMoodlesThreeNamings() throws IOException {
        assertThat(students(
                        "Студент Первый_101_assignsubmission_file/часть 1/дз.xlsx",
                        "Student Two_102_assignsubmission_file_/hw.xlsx",
                        "Student Two_102_assignsubmission_onlinetext_/onlinetext.html",
                        "course/Student Three_103_assignsubmission_file_hw_1.xlsx",
                        "course/Student Three_103_assignsubmission_file_~$hw_1.xlsx"))
                .containsExactlyInAnyOrder(
                        "101 Студент Первый [часть 1/дз.xlsx]",
                        "102 Student Two [hw.xlsx, onlinetext.html]",
                        "103 Student Three [hw_1.xlsx]");
    }

    @Test
    void readsCanvasNames() throws IOException {
        assertThat(students(
                        "onestudent_201_9001_hw.xlsx",
                        "onestudent_201_9002_hw_2-1.xlsx",
                        "второйстудент_LATE_202_9003_дз.xlsx",
                        "threestudent_203_text.html",
                        "LATE_anon_Ab3xZ_9004_hw.xlsx"))
                .containsExactlyInAnyOrder(
                        "201 onestudent [hw.xlsx, hw_2-1.xlsx]",
                        "202 второйстудент [дз.xlsx]",
                        "203 threestudent [text.html]",
                        "Ab3xZ anon [hw.xlsx]");
    }

    @Test
    void namesThatOnlyLookLikeCanvasAreNotMerged() throws IOException {
        assertThat(ids("hw_1_2026_one.xlsx", "hw_1_2026_two.xlsx", "lab_1_2_three.xlsx", "lab_1_3_four.xlsx"))
                .containsExactlyInAnyOrder("hw_1_2026_one", "hw_1_2026_two", "lab_1_2_three", "lab_1_3_four");
    }

    @Test
    void studentsWithOneNameNumberOrStemStayApart() throws IOException {
        assertThat(ids(
                        "Student One_101_assignsubmission_file/hw.xlsx",
                        "Student One_102_assignsubmission_file/hw.xlsx",
                        "Student Two_102_assignsubmission_file/hw.xlsx",
                        "hw.ods",
                        "hw.pdf",
                        "hw.xlsx"))
                .containsExactlyInAnyOrder("101", "102", "102 (2)", "hw", "hw.ods", "hw.pdf");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            one/hw.xlsx two/a.xlsx two/b.xlsx             | one two
            group/one.xlsx group/two.xlsx                 | one two
            all/group/one/hw.xlsx all/group/two/scan.pdf  | one two
            group/one.xlsx group/two.xlsx README.md       | one two README
            one/hw.xlsx one/scan.pdf                      | one
            one/a.xlsx one/b.xlsx two.pdf                 | one two
            ../../one.xlsx /two.xlsx                      | one two
            one/hw.xlsx __MACOSX/one/._hw.xlsx .DS_Store one/.~lock.hw.xlsx# Thumbs.db | one
            """)
    void aFolderIsAStudentUnlessItAloneWrapsSeveral(String paths, String ids) throws IOException {
        assertThat(ids(paths.split(" "))).containsExactlyInAnyOrder(ids.split(" "));
    }

    @ParameterizedTest
    @CsvSource({"IBM866,Четвёртый №4", "IBM866,ДЗv2 Первый", "windows-1251,Первый", "UTF-8,Четвёртый", "IBM850,Schüler"
    })
    void decodesNamesWithNoEncodingFlag(String encoding, String name) throws IOException {
        String stored = encoding.equals("UTF-8") ? Normalizer.normalize(name, Normalizer.Form.NFD) : name;
        Path zip = Files.write(
                folder.resolve("download.zip"),
                Zips.zip(Map.of(stored + "\\hw.xlsx", new byte[1]), Charset.forName(encoding), false));

        assertThat(handIns(zip)).extracting(HandIn::id).containsExactly(name);
    }

    @Test
    void aZipInAFolderIsAStudentUnlessAnLmsMadeIt() throws IOException {
        Files.write(folder.resolve("one.zip"), archive("a.xlsx", "b.xlsx"));
        Files.write(folder.resolve("course.zip"), archive("Student Two_102_assignsubmission_file/hw.xlsx"));

        assertThat(handIns(folder)).extracting(HandIn::id).containsExactlyInAnyOrder("one", "102");
    }

    @Test
    void aLoneZipWrapsTheClass() throws IOException {
        Path zip = Files.write(folder.resolve("lp_2026_1220_homework.zip"), archive("one.xlsx", "two.xlsx"));
        assertThat(handIns(zip)).extracting(HandIn::id).containsExactly("one", "two");

        Files.move(zip, folder.resolve("group.zip"));
        assertThat(handIns(folder)).extracting(HandIn::id).containsExactly("one", "two");
    }

    @Test
    void oneFileTakesItsStudentFromTheFolderThatItLiesIn() throws IOException {
        for (String student : List.of("Student One_101_assignsubmission_file", "known", "downloads")) {
            Files.write(Files.createDirectory(folder.resolve(student)).resolve("hw.xlsx"), new byte[1]);
        }

        assertThat(handIns(folder.resolve("Student One_101_assignsubmission_file/hw.xlsx"))
                        .get(0)
                        .id())
                .isEqualTo("101");
        assertThat(handIns(folder.resolve("known/hw.xlsx")).get(0).id()).isEqualTo("known");
        assertThat(handIns(folder.resolve("downloads/hw.xlsx")).get(0).id()).isEqualTo("hw");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            known | a.xlsx b.xlsx           | known
            known | 1.xlsx 2.xlsx           | known
            known | 1.xlsx                  | known
            known | p1/hw.xlsx p2/hw.xlsx   | known
            known | work/a.xlsx work/b.xlsx | known
            1     | 10.xlsx 11.xlsx         | 10 11
            1     | a b c d e f g h i j k.xlsx l.xlsx | a b c d e f g h i j k l
            """)
    void aZipOrFolderNamedAfterAStudentIsTheirsUnlessItHoldsAClass(String name, String paths, String ids)
            throws IOException {
        Path zip = Files.createDirectory(folder.resolve("mail")).resolve(name + ".zip");
        Files.write(zip, archive(paths.split(" ")));
        Path unpacked = folder.resolve("late").resolve(name);
        Stream.of(paths.split(" ")).forEach(path -> AtomicFiles.write(unpacked.resolve(path), path));

        for (Path source : List.of(zip, zip.getParent(), unpacked, unpacked.getParent())) {
            assertThat(handIns(source))
                    .as("%s", source)
                    .extracting(HandIn::id)
                    .containsExactlyInAnyOrder(ids.split(" "));
        }
    }

    @Test
    void saysWhatIsWrongWithTheSource() throws IOException {
        assertThatThrownBy(() -> handIns(folder))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no submissions");
        assertThatThrownBy(() -> handIns(folder.resolve("absent"))).hasMessageContaining("no such file");
        Path cut = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(archive("one.xlsx"), 40));
        assertThatThrownBy(() -> handIns(cut))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("damaged");
    }

    private List<String> students(String... paths) throws IOException {
        return handIns(Files.write(folder.resolve("download.zip"), archive(paths))).stream()
                .map(each -> each.id() + " " + each.name() + " "
                        + each.files().stream().map(SubmittedFile::name).toList())
                .toList();
    }

    private List<String> ids(String... paths) throws IOException {
        return handIns(Files.write(folder.resolve("download.zip"), archive(paths))).stream()
                .map(HandIn::id)
                .toList();
    }

    private static byte[] archive(String... paths) {
        return Zips.zip(Stream.of(paths)
                .collect(Collectors.toMap(path -> path, path -> path.getBytes(StandardCharsets.UTF_8))));
    }

    private static List<HandIn> handIns(Path source) {
        try (Download download = new Download()) {
            return download.handIns(
                    source, path -> false, Set.of("known", "1", "2", "10", "11")::contains, new CanvasNames(Map.of()));
        }
    }
}
