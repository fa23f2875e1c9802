package org.lpgrade.exercise.writtendual;

import java.util.List;
import java.util.Set;
import org.lpgrade.assignment.Layout;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.Task;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.ProblemStatement;
import org.lpgrade.exercise.TaskKind;
import org.lpgrade.exercise.writtendual.mark.DualMarker;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.solver.Solver;
import org.lpgrade.lp.solver.Strategy;
import org.lpgrade.render.document.Block;
import org.lpgrade.render.document.Chapter;
import org.lpgrade.render.document.Phrases;

/** Writing a problem's dual. It has no tableaux, so the layout does not matter. */
public final class WrittenDualKind implements TaskKind {
    private static final int SPARE_LINES = 3;

    @Override
    public Set<Task> tasks() {
        return Set.of(Task.DUAL);
    }

    @Override
    public Marker marker(List<Problem> problems) {
        List<Problem> own = Lists.filter(problems, problem -> tasks().contains(problem.task()));
        return sheets -> DualMarker.mark(problems, own, sheets);
    }

    @Override
    public Chapter key(Problem problem, Layout layout, Phrases phrases) {
        DualityText duality = new DualityText(problem.program(), phrases);
        return ProblemStatement.chapter(
                problem,
                phrases,
                duality.dualProblem(),
                Lists.concat(
                        List.of(phrases.heading("heading.dual-solution")),
                        duality.dualSolution(Solver.solve(problem.program(), Strategy.DEFAULT)
                                .outcome())));
    }

    @Override
    public Chapter blank(Problem problem, Layout layout, Phrases phrases) {
        LinearProgram program = problem.program();
        int lines = problem.hidesModel()
                ? ProblemStatement.MODEL_LINES
                : program.variables().size() + program.constraints().size() + SPARE_LINES;
        return ProblemStatement.blank(
                problem,
                phrases,
                List.of(phrases.heading("heading.dual"), phrases.paragraph("blank.dual"), new Block.Lines(lines)));
    }
}
