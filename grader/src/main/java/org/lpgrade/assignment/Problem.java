package org.lpgrade.assignment;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.solver.Solution;
import org.lpgrade.lp.solver.Solver;

/**
 * One problem of an assignment, with the defaults applied.
 *
 * @param variant null when the problem is for everyone
 * @param note for the instructor, such as where we differ from the printed page; never shown to students
 * @param answer what the instructor expects, for {@code validate}; marking uses the solver alone
 * @param story null when the problem is just its model
 */
public record Problem(
        String id,
        LinearProgram program,
        Task task,
        Settings settings,
        @Nullable Integer variant,
        @Nullable String source,
        @Nullable String note,
        @Nullable ExpectedAnswer answer,
        @Nullable Story story) {

    /** With no story. */
    public Problem(
            String id,
            LinearProgram program,
            Task task,
            Settings settings,
            @Nullable Integer variant,
            @Nullable String source,
            @Nullable String note,
            @Nullable ExpectedAnswer answer) {
        this(id, program, task, settings, variant, source, note, answer, null);
    }

    /** Whether students get only the story, and must build the model themselves. */
    public boolean hidesModel() {
        return story != null && !story.showsModel();
    }

    /** The story's paragraphs, if there is one. */
    public List<String> text(Language language) {
        return story == null ? List.of() : story.paragraphs(program, language);
    }

    public Solution solve() {
        return Solver.solve(program, settings.strategy());
    }
}
