package org.lpgrade.report.key;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellCopyPolicy;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.lpgrade.assignment.Layout;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.Task;
import org.lpgrade.grading.TaskKinds;
import org.lpgrade.render.document.Block;
import org.lpgrade.render.document.Phrases;
import org.lpgrade.render.document.Sentence;
import org.lpgrade.render.document.TableCell;
import org.lpgrade.render.document.TableCell.Role;

/** Fills a template's sheet in by copying from the key, finding rows and columns by their labels as a person does. */
final class Student {
    /** What the student does to the template besides filling it in. */
    enum Habit {
        ADDS_ROWS,
        COPIES_FRAMES,
        DELETES_LABELS
    }

    private final XSSFSheet sheet;
    private final Set<Habit> habits;
    private final boolean running;
    private final List<Block> key;
    private final List<Block.Table> frames;
    private final List<XSSFCell> labels = new ArrayList<>();
    private int row;

    private Student(XSSFSheet sheet, Problem problem, Layout layout, Phrases phrases, Set<Habit> habits) {
        this.sheet = sheet;
        this.habits = habits;
        this.running = layout == Layout.RUNNING;
        this.key = TaskKinds.of(problem).key(problem, layout, phrases).work();
        this.frames = all(TaskKinds.of(problem).blank(problem, layout, phrases).work(), Block.Table.class);
    }

    static void fillIn(XSSFSheet sheet, Problem problem, Layout layout, Phrases phrases, Set<Habit> habits) {
        Student student = new Student(sheet, problem, layout, phrases, habits);
        if (problem.task() == Task.DUAL) {
            student.writeDual();
        } else {
            student.solve(problem);
        }
    }

    private void writeDual() {
        Block.Program dual = all(key, Block.Program.class).get(1);
        row = find(0, "");
        for (List<Sentence> lines : List.of(List.of(dual.objective()), dual.constraints(), dual.signs())) {
            lines.forEach(line -> at(row++, 0).setCellValue(line.plain()));
        }
    }

    private void solve(Problem problem) {
        long phaseOne =
                problem.solve().steps().stream().filter(step -> step.phaseOne()).count();
        List<Block.Table> tableaux = all(key, Block.Table.class).stream()
                .flatMap(table -> table.bands().stream().map(band -> new Block.Table("", table.head(), List.of(band))))
                .toList();
        if (phaseOne > 0) {
            fillFrames(frames.get(0), tableaux.subList(0, (int) phaseOne));
        }
        fillFrames(frames.get(frames.size() - 1), tableaux.subList((int) phaseOne, tableaux.size()));
        Block.Answer answer = all(key, Block.Answer.class).get(0);
        row = find(row, answer.label());
        for (Block.Value value : answer.values()) {
            type(find(row, value.name() + " ="), 1, value.cell());
        }
        if (answer.values().isEmpty()) {
            at(sheet.getLastRowNum(), 0).setCellValue(answer.outcome().plain());
        }
        if (habits.contains(Habit.DELETES_LABELS)) {
            labels.forEach(XSSFCell::setBlank);
        }
    }

    /** Fills the next run of frames of this shape, and moves past the spare ones. */
    private void fillFrames(Block.Table frame, List<Block.Table> tableaux) {
        int head = frame.head().size();
        int height = frame.bands().get(0).size();
        List<String> titles = texts(frame.head().get(head - 1));
        int first = find(row, titles.get(0)) + 1;
        int pitch = running ? height : head + height + 1;
        int count = running
                ? frame.bands().size()
                : (int) frames.stream().filter(frame::equals).count();
        int needed = Math.max(tableaux.size(), habits.contains(Habit.COPIES_FRAMES) ? count + 2 : count);
        for (int top = running ? first : first - head; count < needed; count++) {
            sheet.shiftRows(top + pitch, sheet.getLastRowNum(), pitch);
            IntStream.range(top, top + pitch)
                    .filter(r -> sheet.getRow(r) != null)
                    .forEach(r -> sheet.copyRows(r, r, r + pitch, new CellCopyPolicy()));
        }
        row = first + count * pitch - (running ? 0 : head + 1);
        for (int r = first - head; r < row; r++) {
            CellUtil.getRow(r, sheet).forEach(cell -> {
                if (cell.getCellType() != CellType.BLANK) {
                    labels.add((XSSFCell) cell);
                }
            });
        }
        for (int k = tableaux.size() - 1; k >= 0; k--) {
            int top = first + k * pitch;
            fillFrame(top, frame, tableaux.get(k), !running || k == 0);
            if (habits.contains(Habit.ADDS_ROWS)) {
                sheet.shiftRows(top + height, sheet.getLastRowNum(), 3);
                at(top + height + 1, 1).setCellValue("step " + k + " done");
                row += 3;
            }
        }
    }

    private void fillFrame(int top, Block.Table frame, Block.Table tableau, boolean withCosts) {
        int head = frame.head().size();
        List<Integer> columns = texts(tableau.head().get(head - 1)).stream()
                .map(texts(frame.head().get(head - 1))::indexOf)
                .toList();
        if (head > 1 && withCosts) {
            copy(tableau.head().get(0), top - head, columns);
        }
        List<List<TableCell>> empty = frame.bands().get(0);
        int next = 0;
        for (List<TableCell> cells : tableau.bands().get(0)) {
            // A dropped row, or the row of M once M is gone, is left empty.
            while (isLabelled(cells) != isLabelled(empty.get(next))) {
                next++;
            }
            copy(cells, top + next++, columns);
        }
    }

    private static boolean isLabelled(List<TableCell> cells) {
        return cells.stream().anyMatch(cell -> cell.role() == Role.LABEL && cell.number() == null);
    }

    private void copy(List<TableCell> cells, int to, List<Integer> columns) {
        for (int j = 0; j < cells.size(); j++) {
            if (cells.get(j).role() != Role.LABEL && !cells.get(j).text().equals(Sentence.NONE)) {
                type(to, columns.get(j), cells.get(j));
            }
        }
    }

    private void type(int r, int column, TableCell cell) {
        if (cell.number() != null) {
            at(r, column).setCellValue(cell.number().toDouble());
        } else {
            // As the template advises, no text starts with a minus.
            at(r, column).setCellValue(cell.text().plain().replaceFirst("^-", "0-"));
        }
    }

    /** The first row from here on whose first cell exists and holds this text. */
    private int find(int from, String text) {
        return IntStream.rangeClosed(from, sheet.getLastRowNum())
                .mapToObj(sheet::getRow)
                .filter(Objects::nonNull)
                .filter(line ->
                        line.getCell(0) != null && line.getCell(0).toString().equals(text))
                .mapToInt(Row::getRowNum)
                .findFirst()
                .orElseThrow();
    }

    private XSSFCell at(int r, int column) {
        return (XSSFCell) CellUtil.getCell(CellUtil.getRow(r, sheet), column);
    }

    private static List<String> texts(List<TableCell> cells) {
        return cells.stream().map(cell -> cell.text().plain()).toList();
    }

    private static <T> List<T> all(List<Block> blocks, Class<T> kind) {
        return blocks.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
