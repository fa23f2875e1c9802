package org.lpgrade.store;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.lpgrade.grading.Messages;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.render.Wording;
import org.lpgrade.report.student.ResultJson;

/** Puts results.json together from one part for each student, so that a part can be kept from an earlier run. */
public final class ResultsFile {
    private final ResultJson json;
    private final String assignmentId;
    /** The file of a class with no students. Their parts go between its brackets. */
    private final byte[] frame;

    private final int opening;

    public ResultsFile(String assignmentId, Wording wording) {
        this.json = new ResultJson(new Messages(wording));
        this.assignmentId = assignmentId;
        this.frame = whole(List.of());
        this.opening = new String(frame, StandardCharsets.ISO_8859_1).lastIndexOf(']');
    }

    public byte[] part(StudentResult student) {
        byte[] alone = whole(List.of(student));
        return Arrays.copyOfRange(alone, opening, alone.length - (frame.length - opening));
    }

    public void write(Iterator<byte[]> parts, OutputStream out) throws IOException {
        out.write(frame, 0, opening);
        while (parts.hasNext()) {
            out.write(parts.next());
            if (parts.hasNext()) {
                out.write(',');
            }
        }
        out.write(frame, opening, frame.length - opening);
    }

    private byte[] whole(List<StudentResult> students) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        json.results(bytes, assignmentId, students.iterator());
        return bytes.toByteArray();
    }
}
