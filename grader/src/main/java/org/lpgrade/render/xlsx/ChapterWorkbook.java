package org.lpgrade.render.xlsx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.lpgrade.render.document.Chapter;
import org.lpgrade.render.document.Phrases;

/**
 * Chapters as a workbook, a sheet for each. The analysis has a second sheet, so that the first holds just what a student
 * would hand in.
 */
public final class ChapterWorkbook {
    private static final int LONGEST_NAME = 31;

    private ChapterWorkbook() {}

    public static byte[] of(String title, List<Chapter> chapters, Phrases phrases) {
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            workbook.getProperties().getCoreProperties().setCreator("lpgrade");
            CellStyles styles = new CellStyles(workbook);
            for (Chapter chapter : chapters) {
                new SheetWriter(sheet(workbook, chapter.id(), ""), styles).write(title, chapter, chapter.work());
                if (!chapter.analysis().isEmpty()) {
                    XSSFSheet sheet = sheet(workbook, chapter.id(), " " + phrases.text("analysis", Map.of()));
                    new SheetWriter(sheet, styles).write(title, chapter, chapter.analysis());
                }
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot make the workbook", e);
        }
    }

    /**
     * Excel limits a sheet's name: 31 characters, some of them forbidden, unique ignoring case, and never "History".
     */
    private static XSSFSheet sheet(XSSFWorkbook workbook, String id, String suffix) {
        for (int copy = 1; ; copy++) {
            String end = suffix + (copy == 1 ? "" : " (" + copy + ")");
            String start = id.substring(0, Math.max(0, Math.min(id.length(), LONGEST_NAME - end.length())));
            String name = WorkbookUtil.createSafeSheetName(start.replaceAll("[\\p{Cs}\\p{Cc}]", "") + end, '_');
            if (workbook.getSheet(name) == null && !name.equalsIgnoreCase("History")) {
                return workbook.createSheet(name);
            }
        }
    }
}
