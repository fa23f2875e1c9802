package org.lpgrade.course.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lpgrade.course.intake.Zips.zip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lpgrade.grading.SubmittedFile;
import org.lpgrade.input.Limits;
import org.lpgrade.input.Trouble;

class UnpackerTest {
    private static final byte[] WORK = {1, 2, 3};

    @Test
    void opensZipsAndSkipsTheirLitter() {
        byte[] inner = zip(Map.of("b.xlsx", WORK));

        assertThat(unpack(file("work.zip", zip(Map.of("a.xlsx", WORK, "~$a.xlsx", WORK, "more.zip", inner)))))
                .containsExactly("work.zip/a.xlsx", "work.zip/more.zip/b.xlsx");
    }

    @Test
    void aWorkbookCalledZipStaysWhole() {
        assertThat(unpack(file("hw.zip", zip(Map.of("[Content_Types].xml", WORK)))))
                .containsExactly("hw.zip");
    }

    @Test
    void filesOfOneNameCountOnceIfEqualAndTwiceIfNot() {
        assertThat(unpack(file("hw.xlsx", WORK), file("hw.xlsx", WORK), file("hw.xlsx", new byte[1])))
                .containsExactly("hw.xlsx", "hw.xlsx (2)");
    }

    @Test
    void eachFaultCostsOnlyItsOwnFile() {
        byte[] deep = zip(Map.of("b.zip", zip(Map.of("c.zip", zip(Map.of("hw.xlsx", WORK))))));
        byte[] many = zip(IntStream.rangeClosed(0, Limits.STUDENT_ENTRIES)
                .boxed()
                .collect(Collectors.toMap(n -> n + ".txt", n -> WORK)));

        assertThat(unpack(
                        file("deep.zip", deep),
                        file("many.zip", many),
                        file("cut.zip", Arrays.copyOf(deep, 50)),
                        file("empty.zip", zip(Map.of("Thumbs.db", WORK))),
                        file("large.zip", zip(Map.of("hw.xlsx", new byte[Limits.FILE_BYTES + 1]))),
                        file("~$hw.xlsx", WORK),
                        file("hw.xlsx", WORK)))
                .containsExactly(
                        "deep.zip/b.zip/c.zip: archive-too-deep",
                        "many.zip: archive-too-many",
                        "cut.zip: archive-damaged",
                        "empty.zip: archive-empty",
                        "large.zip/hw.xlsx: too-large",
                        "~$hw.xlsx: lock-file",
                        "hw.xlsx");
    }

    @Test
    void stopsUnpackingPastTheLimitForOneStudent() {
        byte[] zeros = new byte[Limits.UNPACKED_BYTES / 5 + 1];
        byte[] archive =
                zip(IntStream.rangeClosed(1, 6).boxed().collect(Collectors.toMap(n -> n + ".xlsx", n -> zeros)));

        assertThat(unpack(file("a.zip", archive))).hasSize(6).last().isEqualTo("a.zip/6.xlsx: too-large-unpacked");
    }

    @Test
    void aDamagedZipGivesTheRightBytesOrACause() {
        Random random = new Random(7);
        byte[] content = new byte[200];
        random.nextBytes(content);
        byte[] whole = zip(Map.of("a.xlsx", content, "b.xlsx", content));
        for (int i = 0; i < 1000; i++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
            Heard heard = new Heard();

            Unpacker.unpack(List.of(file("work.zip", damaged)), heard);

            assertThat(heard.lines).isNotEmpty();
            assertThat(heard.contents).allSatisfy(bytes -> assertThat(bytes).isEqualTo(content));
        }
    }

    private static SubmittedFile file(String name, byte[] content) {
        return new SubmittedFile(name, () -> content);
    }

    private static List<String> unpack(SubmittedFile... files) {
        Heard heard = new Heard();
        Unpacker.unpack(List.of(files), heard);
        return heard.lines;
    }

    private static final class Heard implements Unpacker.Receiver {
        private final List<String> lines = new ArrayList<>();
        private final List<byte[]> contents = new ArrayList<>();

        @Override
        public void loaded(String name, byte[] content, String sha256) {
            lines.add(name);
            contents.add(Arrays.copyOf(content, Math.min(content.length, 1000)));
        }

        @Override
        public void refused(String name, Trouble trouble) {
            lines.add(name + ": " + trouble.code());
        }
    }
}
