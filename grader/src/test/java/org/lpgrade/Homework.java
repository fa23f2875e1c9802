package org.lpgrade;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.SelfCheck;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.common.Codes;
import org.lpgrade.course.intake.OwnWork;
import org.lpgrade.grading.Grader;
import org.lpgrade.grading.StudentResult;

/** One problem and two attempts at it, as CSV text. Its numbers are odd enough to be searched for in any output. */
public final class Homework {
    public static final String RIGHT = """
            basis,x1,x2,x3,x4,b
            x3,7,3,1,0,61
            x4,2,9,0,1,83
            F,-5,-4,0,0,0

            basis,x1,x2,x3,x4,b
            x1,1,3/7,1/7,0,61/7
            x4,0,57/7,-2/7,1,459/7
            F,0,-13/7,5/7,0,305/7

            basis,x1,x2,x3,x4,b
            x1,1,0,3/19,-1/19,100/19
            x2,0,1,-2/57,7/57,153/19
            F,0,0,37/57,13/57,1112/19
            """;

    /** F8 is not updated, and F12:F14 are carried from it. */
    public static final String SLIP = RIGHT.replace("459/7", "83")
            .replace("100/19", "578/133")
            .replace("153/19", "581/57")
            .replace("1112/19", "24938/399");

    /** Parts of the right values that {@link #SLIP} lacks, and of the instructor's note. */
    public static final List<String> SECRETS = List.of("459", "100/19", "153", "1112", "Privately");

    private Homework() {}

    public static String yaml(SelfCheck level) {
        return """
                id: homework
                title: Simplex method
                self_check: %s
                problems:
                  - id: p1
                    maximize: 5x1 + 4x2
                    subject_to: [7x1 + 3x2 <= 61, 2x1 + 9x2 <= 83]
                    note: Privately, this one is hard.
                    answer: {objective: 1112/19}
                """.formatted(Codes.of(level));
    }

    public static Assignment assignment(SelfCheck level) {
        return AssignmentReader.parse("homework.yaml", yaml(level));
    }

    public static StudentResult grade(String fileName, byte[] content) {
        return new Grader(assignment(SelfCheck.FULL)).grade(OwnWork.file(fileName, () -> content, null));
    }

    public static byte[] xlsx(String work) {
        return bytes(fill(new XSSFWorkbook(), work));
    }

    /** Adds the sheet "Work", with whole numbers as numbers and fractions as text. */
    public static Workbook fill(Workbook workbook, String work) {
        Sheet sheet = workbook.createSheet("Work");
        work.lines().forEach(line -> {
            Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
            String[] texts = line.split(",");
            for (int column = 0; column < texts.length; column++) {
                if (texts[column].matches("-?\\d+")) {
                    row.createCell(column).setCellValue(Integer.parseInt(texts[column]));
                } else if (!texts[column].isEmpty()) {
                    row.createCell(column).setCellValue(texts[column]);
                }
            }
        });
        return workbook;
    }

    /** Closes the workbook. */
    public static byte[] bytes(Workbook workbook) {
        try (workbook) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
