package org.lpgrade.app.desk;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.lpgrade.Homework;
import org.lpgrade.assignment.SelfCheck;
import org.lpgrade.course.intake.Zips;

/** What students hand in for {@link Homework}, and what Moodle makes of it. */
public final class Work {
    public static final String ASSIGNMENT = Homework.yaml(SelfCheck.HINT);
    public static final byte[] RIGHT = Homework.xlsx(Homework.RIGHT);
    public static final byte[] SLIP = Homework.xlsx(Homework.SLIP);

    /** The start of some other problem, which goes to review. */
    public static final byte[] DOUBTFUL = doubtful(91);

    private Work() {}

    public static byte[] doubtful(int number) {
        return Homework.xlsx("basis,x1,x2,x3,x4,b\nx3,13,17,1,0," + number + "\nx4,19,23,0,1,77\nF,-31,-37,0,0,0");
    }

    public static byte[] photo(String format) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(new BufferedImage(60, 40, BufferedImage.TYPE_INT_RGB), format, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The participants are numbered from 101, and named after their numbers. */
    static byte[] moodleZip(byte[]... files) {
        Map<String, byte[]> entries = new HashMap<>();
        for (int k = 0; k < files.length; k++) {
            String name = Arrays.equals(files[k], photo("png")) ? "photo.png" : "hw.xlsx";
            entries.put(name(k) + "_" + (101 + k) + "_assignsubmission_file/" + name, files[k]);
        }
        return Zips.zip(entries);
    }

    static byte[] worksheet(int participants) {
        return IntStream.range(0, participants)
                .mapToObj(k -> "\"Participant " + (101 + k) + "\",\"" + name(k) + "\",Submitted,,10.00,Yes,-,\n")
                .collect(Collectors.joining(
                        "",
                        "Identifier,\"Full name\",Status,Grade,\"Maximum grade\",\"Grade can be changed\","
                                + "\"Last modified (grade)\",\"Feedback comments\"\n",
                        ""))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static String name(int index) {
        return "Student " + (char) ('A' + index);
    }
}
