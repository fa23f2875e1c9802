package org.lpgrade.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;

/** The least that a grader built the usual way must do: open each workbook with POI and walk its cells. */
final class Baseline {
    private Baseline() {}

    /** Takes a folder or one workbook, and works on all cores. */
    public static void main(String[] args) throws IOException {
        try (Stream<Path> paths = Files.walk(Path.of(args[0]))) {
            long cells = paths.filter(Files::isRegularFile).toList().parallelStream()
                    .mapToLong(Baseline::cells)
                    .sum();
            System.out.println(cells);
        }
    }

    private static long cells(Path file) {
        long cells = 0;
        try (Workbook workbook = WorkbookFactory.create(file.toFile(), null, true)) {
            for (Sheet sheet : workbook) {
                for (Row row : sheet) {
                    for (Cell cell : row) {
                        cells += holdsSomething(cell) ? 1 : 0;
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return cells;
    }

    private static boolean holdsSomething(Cell cell) {
        return cell.getCellType() == CellType.STRING
                ? !cell.getStringCellValue().isEmpty()
                : cell.getCellType() != CellType.BLANK && Double.isFinite(cell.getNumericCellValue());
    }
}
