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

/** A kind of homework, such as solving by tableaux. It is all that the rest of the program knows of one. */
public interface TaskKind {
    /** Holds what is worked out once for a whole class. Safe to share between threads. */
    interface Marker {
        FoundWork find(StudentSheets sheets);
    }

    /** What one student's sheets hold of this kind. */
    interface FoundWork {
        /** The marks so far, if the problem has work. They tell which variant the student took. */
        Optional<ProblemResult> draft(Problem problem);

        /**
         * The marks, once every kind has claimed its cells.
         *
         * @param own all of the student's problems, of any kind
         */
        ProblemResult settle(Problem problem, List<Problem> own);

        /** How the sheets were read, as plain text. */
        String explanation();
    }

    Set<Task> tasks();

    /** For those of an assignment's problems that have one of its {@link #tasks}; the rest may be on the same sheets. */
    Marker marker(List<Problem> problems);

    /** The problems that these pages solve, as far as the work itself tells them, in its order. */
    default List<LinearProgram> problemsSolvedOn(List<Page> pages) {
        return List.of();
    }

    Chapter key(Problem problem, Layout layout, Phrases phrases);

    Chapter blank(Problem problem, Layout layout, Phrases phrases);
}
