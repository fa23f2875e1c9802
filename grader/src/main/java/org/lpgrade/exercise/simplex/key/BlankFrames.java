package org.lpgrade.exercise.simplex.key;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.lpgrade.assignment.Layout;
import org.lpgrade.assignment.Problem;
import org.lpgrade.exercise.ProblemStatement;
import org.lpgrade.exercise.simplex.key.TableauTable.Ratios;
import org.lpgrade.lp.Tableau;
import org.lpgrade.lp.Variable;
import org.lpgrade.lp.solver.Duality;
import org.lpgrade.lp.solver.Method;
import org.lpgrade.lp.solver.Solution;
import org.lpgrade.lp.solver.Step;
import org.lpgrade.render.document.Block;
import org.lpgrade.render.document.Chapter;
import org.lpgrade.render.document.Phrases;
import org.lpgrade.render.document.Sentence;
import org.lpgrade.render.document.TableCell;

/**
 * The blank workbook's chapter on one problem. All of it follows from the shape of the first tableau, so nothing tells
 * how many steps there are or how they end. Where the model is hidden, so is that shape: there is only room to work in.
 */
public final class BlankFrames {
    private static final int SPARE = 3;
    private static final int FREE_ROWS = 40;
    private static final int ANSWER_LINES = 3;

    private final Problem problem;
    private final Phrases phrases;
    private final List<Block> work = new ArrayList<>();

    private BlankFrames(Problem problem, Phrases phrases) {
        this.problem = problem;
        this.phrases = phrases;
    }

    public static Chapter of(Problem problem, Layout layout, Phrases phrases) {
        return new BlankFrames(problem, phrases).chapter(layout);
    }

    private Chapter chapter(Layout layout) {
        work.add(phrases.heading("heading.tableaux"));
        if (problem.hidesModel()) {
            room();
        } else {
            tableaux(layout);
            answer();
        }
        work.add(new Block.Choice(
                phrases.say("blank.outcome"),
                List.of(
                        phrases.say("answer.unbounded").plain(),
                        phrases.say("answer.infeasible").plain())));
        return ProblemStatement.blank(problem, phrases, work);
    }

    private void room() {
        work.add(phrases.paragraph("blank.room"));
        work.add(phrases.paragraph("blank.typing"));
        if (problem.settings().strategy().method() == Method.BIG_M) {
            work.add(phrases.paragraph("blank.big-m"));
        }
        work.add(new Block.Space(FREE_ROWS));
        work.add(new Block.Answer(phrases.text("answer", Map.of()), List.of(), Sentence.NONE));
        work.add(new Block.Lines(ANSWER_LINES));
    }

    private void tableaux(Layout layout) {
        Solution solution = problem.solve();
        TableauStyle style = new TableauStyle(layout, solution.form());
        Ratios ratios = solution.method() == Method.DUAL_SIMPLEX ? Ratios.ROW : Ratios.COLUMN;
        Step first = solution.steps().get(0);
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

    private void frames(TableauStyle style, Tableau shape, boolean phaseOne, Ratios ratios) {
        TableauTable table = new TableauTable(style, phrases, shape, ratios);
        List<List<TableCell>> head = blank(table.head());
        List<List<TableCell>> band = blank(table.band(new Step(shape, null, Step.Reason.END, phaseOne), 0));
        int count = shape.height() + SPARE;
        if (style.isRunning()) {
            work.add(new Block.Table("", head, Collections.nCopies(count, band)));
        } else {
            work.addAll(Collections.nCopies(count, new Block.Table("", head, List.of(band))));
        }
    }

    private static List<List<TableCell>> blank(List<List<TableCell>> rows) {
        return rows.stream()
                .map(row -> row.stream().map(TableCell::blank).toList())
                .toList();
    }

    private void answer() {
        List<String> names = new ArrayList<>(problem.program().variables());
        names.add("F");
        if (problem.task().involvesDual()) {
            names.addAll(Duality.dualOf(problem.program()).variables());
        }
        work.add(new Block.Answer(
                phrases.text("answer", Map.of()),
                names.stream()
                        .map(name -> new Block.Value(name, TableCell.EMPTY))
                        .toList(),
                Sentence.NONE));
    }
}
