package org.lpgrade.exercise;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lpgrade.assignment.Layout;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.Task;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.render.document.Chapter;
import org.lpgrade.render.document.Phrases;
import org.lpgrade.sheet.Page;

/** A kind of homework, such as solving by tableaux. The rest of the program uses a kind only through this interface. */
public interface TaskKind {
    /** Holds what is worked out once for a whole class. Safe to share between threads. */
    interface Marker {
        FoundWork find(StudentSheets sheets);
    }

    /** What one student's sheets hold of this kind. */
    interface FoundWork {
        /**
         * Provisional marks, or empty if the problem has no work. They are used to tell which variant the student took.
         */
        Optional<ProblemResult> draft(Problem problem);

        /**
         * The final marks, asked for once every kind has claimed its cells.
         *
         * @param own all of the student's problems, of any kind
         */
        ProblemResult settle(Problem problem, List<Problem> own);

        /** How the sheets were read, as plain text. */
        String explanation();
    }

    Set<Task> tasks();

    /**
     * A marker for the problems that have one of this kind's {@link #tasks}. It is given all of the assignment's
     * problems, because the others may be written on the same sheets.
     */
    Marker marker(List<Problem> problems);

    /** The problems that these pages solve, as far as the work itself tells them, in its order. */
    default List<LinearProgram> problemsSolvedOn(List<Page> pages) {
        return List.of();
    }

    Chapter key(Problem problem, Layout layout, Phrases phrases);

    Chapter blank(Problem problem, Layout layout, Phrases phrases);
}
