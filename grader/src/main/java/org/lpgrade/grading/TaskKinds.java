package org.lpgrade.grading;

import java.util.List;
import org.lpgrade.assignment.Problem;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.TaskKind;
import org.lpgrade.exercise.simplex.SimplexKind;
import org.lpgrade.exercise.writtendual.WrittenDualKind;

/** The one list of the kinds of task. Each finds its work in turn, and claims the cells. */
public final class TaskKinds {
    static final List<TaskKind> ALL = List.of(new SimplexKind(), new WrittenDualKind());

    private TaskKinds() {}

    public static TaskKind of(Problem problem) {
        return Lists.first(ALL, kind -> kind.tasks().contains(problem.task())).orElseThrow();
    }
}
