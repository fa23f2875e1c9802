package org.lpgrade.exercise.writtendual;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lpgrade.assignment.Problem;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.StudentSheets;
import org.lpgrade.exercise.TaskKind;
import org.lpgrade.input.Address;
import org.lpgrade.input.Cell;
import org.lpgrade.input.Content;
import org.lpgrade.input.Sheet;
import org.lpgrade.sheet.Claims;
import org.lpgrade.sheet.Page;

/** Sheets drawn as text: a line is a row, | parts the cells, and ¶ breaks a line inside a cell. */
final class DualSheets {
    private DualSheets() {}

    /** By id, for the problems that have work, or something that may be. */
    static Map<String, ProblemResult> mark(List<Problem> problems, String drawing) {
        TaskKind.FoundWork work = new WrittenDualKind()
                .marker(problems)
                .find(new StudentSheets(List.of(page(drawing)), List.of(), new Claims()));
        return problems.stream()
                .flatMap(problem -> work.draft(problem).stream())
                .collect(Collectors.toMap(ProblemResult::id, result -> result));
    }

    static Page page(String drawing) {
        List<Cell> cells = new ArrayList<>();
        List<String> rows = drawing.lines().toList();
        for (int row = 0; row < rows.size(); row++) {
            String[] texts = rows.get(row).split("\\|", -1);
            for (int column = 0; column < texts.length; column++) {
                String text = texts[column].strip().replace('¶', '\n');
                if (!text.isEmpty()) {
                    Content content = text.matches("-?\\d+(\\.\\d+)?")
                            ? new Content.Numeric(Double.parseDouble(text))
                            : new Content.Text(text);
                    cells.add(new Cell(new Address(row, column), content, null));
                }
            }
        }
        return new Page("hw.xlsx", new Sheet("Dual", cells));
    }
}
