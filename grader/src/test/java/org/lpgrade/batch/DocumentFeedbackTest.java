package org.lpgrade.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpgrade.course.intake.Zips;
import org.lpgrade.samples.WordReport;

class DocumentFeedbackTest {
    @Test
    void aMarkedReportGoesBackThroughMoodle(@TempDir Path folder) throws IOException {
        byte[] report = new WordReport()
                .table("basis,x1,x2,x3,x4,b\nx3,-2,3,1,0,14\nx4,1,1,0,1,8\nF,-2,-7,0,0,0")
                .docx();
        Course course = new Course(folder);
        course.put("moodle.zip", Zips.zip(Map.of("Student One_101_assignsubmission_file/hw.docx", report)));
        course.grade("moodle.zip");

        Map<String, byte[]> feedback = Zips.unzip(course.bytes("upload/moodle-feedback.zip"));
        assertThat(Zips.unzip(feedback.get("Student One_101_assignsubmission_file_feedback.docx")))
                .containsKey("word/comments.xml");
    }
}
