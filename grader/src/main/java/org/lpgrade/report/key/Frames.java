package org.lpgrade.report.key;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.lpgrade.assignment.Layout;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.Task;
import org.lpgrade.model.LinearProgram;
import org.lpgrade.model.Tableau;
import org.lpgrade.model.Variable;
import org.lpgrade.report.key.TableauTable.Ratios;
import org.lpgrade.solver.Duality;
import org.lpgrade.solver.Method;
import org.lpgrade.solver.Solution;
import org.lpgrade.solver.Step;

/**
 * The blank workbook's chapter on one problem. All of it follows from the shape of the first tableau, so nothing tells
 * how many steps there are or how they end.
 */
final class Frames {
    private static final int SPARE = 3;

    private final Problem problem;
    private final Phrases phrases;
    private final List<Block> work = new ArrayList<>();

    private Frames(Problem problem, Phrases phrases) {
        this.problem = problem;
        this.phrases = phrases;
    }

    static Chapter of(Problem problem, Layout layout, Phrases phrases) {
        return new Frames(problem, phrases).chapter(layout);
    }

    private Chapter chapter(Layout layout) {
        LinearProgram program = problem.program();
        work.addAll(new Programs(phrases).task(problem));
        if (problem.task() == Task.DUAL) {
            work.add(phrases.heading("heading.dual"));
            work.add(phrases.paragraph("blank.dual"));
            work.add(new Block.Lines(
                    program.variables().size() + program.constraints().size() + SPARE));
        } else {
            tableaux(layout);
            answer();
        }
        return new Chapter(problem.id(), phrases.text("problem", Map.of("id", problem.id())), "", work, List.of());
    }

    private void tableaux(Layout layout) {
        Solution solution = problem.solve();
        Style style = new Style(layout, solution.form());
        Ratios ratios = solution.method() == Method.DUAL_SIMPLEX ? Ratios.ROW : Ratios.COLUMN;
        Step first = solution.steps().get(0);
        work.add(phrases.heading("heading.tableaux"));
        work.add(phrases.paragraph("blank.frames"));
        work.add(phrases.paragraph("blank.typing"));
        if (solution.method() == Method.BIG_M) {
            work.add(phrases.paragraph("blank.big-m"));
        }
        if (first.phaseOne()) {
            work.add(phrases.heading("heading.phase-one"));
            frames(style, first.tableau(), true, ratios);
            work.add(phrases.heading("heading.phase-two"));
        }
        frames(style, first.phaseOne() ? withoutArtificials(first.tableau()) : first.tableau(), false, ratios);
    }

    /** The shape of phase 2: every row, but no artificial column. Its numbers mean nothing. */
    private static Tableau withoutArtificials(Tableau tableau) {
        List<Variable> real = tableau.columns().stream()
                .filter(column -> !column.isArtificial())
                .toList();
        return Tableau.of(
                tableau.sense(),
                real,
                tableau.costs().subList(0, real.size()),
                Collections.nCopies(tableau.height(), 0),
                tableau.rows().stream().map(row -> row.subList(0, real.size())).toList(),
                tableau.rhs());
    }

    private void frames(Style style, Tableau shape, boolean phaseOne, Ratios ratios) {
        TableauTable table = new TableauTable(style, phrases, shape, ratios);
        List<List<Cell>> head = blank(table.head());
        List<List<Cell>> band = blank(table.band(new Step(shape, null, Step.Reason.END, phaseOne), 0));
        int count = shape.height() + SPARE;
        if (style.isRunning()) {
            work.add(new Block.Table("", head, Collections.nCopies(count, band)));
        } else {
            work.addAll(Collections.nCopies(count, new Block.Table("", head, List.of(band))));
        }
    }

    private static List<List<Cell>> blank(List<List<Cell>> rows) {
        return rows.stream().map(row -> row.stream().map(Cell::blank).toList()).toList();
    }

    private void answer() {
        List<String> names = new ArrayList<>(problem.program().variables());
        names.add("F");
        if (problem.task() == Task.SOLVE_WITH_DUAL) {
            names.addAll(Duality.dualOf(problem.program()).variables());
        }
        work.add(new Block.Answer(
                phrases.text("answer", Map.of()),
                names.stream().map(name -> new Block.Value(name, Cell.EMPTY)).toList(),
                Sentence.NONE));
        work.add(new Block.Choice(
                phrases.say("blank.outcome"),
                List.of(
                        phrases.say("answer.unbounded").plain(),
                        phrases.say("answer.infeasible").plain())));
    }
}
