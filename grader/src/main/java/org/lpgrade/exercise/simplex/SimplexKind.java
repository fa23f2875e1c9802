package org.lpgrade.exercise.simplex;

import java.util.List;
import java.util.Set;
import org.lpgrade.assignment.Layout;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.Task;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.TaskKind;
import org.lpgrade.exercise.simplex.key.BlankFrames;
import org.lpgrade.exercise.simplex.key.WorkedSolution;
import org.lpgrade.exercise.simplex.mark.SimplexWork;
import org.lpgrade.exercise.simplex.read.ProblemFinder;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.render.document.Chapter;
import org.lpgrade.render.document.Phrases;
import org.lpgrade.sheet.Claims;
import org.lpgrade.sheet.Page;

/** Solving a problem by tableaux, with or without giving the dual's optimal point. */
public final class SimplexKind implements TaskKind {
    @Override
    public Set<Task> tasks() {
        return Set.of(Task.SOLVE, Task.SOLVE_WITH_DUAL);
    }

    @Override
    public Marker marker(List<Problem> problems) {
        return SimplexWork.markerOf(Lists.filter(problems, problem -> tasks().contains(problem.task())));
    }

    @Override
    public List<LinearProgram> problemsSolvedOn(List<Page> pages) {
        return Lists.distinct(Lists.map(ProblemFinder.on(pages, new Claims()), ProblemFinder.Found::program));
    }

    @Override
    public Chapter key(Problem problem, Layout layout, Phrases phrases) {
        return WorkedSolution.of(problem, layout, phrases);
    }

    @Override
    public Chapter blank(Problem problem, Layout layout, Phrases phrases) {
        return BlankFrames.of(problem, layout, phrases);
    }
}
