package org.lpgrade.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lpgrade.assignment.Accept;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.Settings;
import org.lpgrade.common.Codes;
import org.lpgrade.common.Lists;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Notation;
import org.lpgrade.lp.solver.Method;
import org.lpgrade.render.document.Block;
import org.lpgrade.render.document.Chapter;
import org.lpgrade.render.document.Phrases;
import org.lpgrade.render.document.Sentence;

/**
 * A program as it is set out for people, on a student's page and in a key alike. Formulas are plain text.
 *
 * @param objective such as {@code F = 2x1 + 7x2 -> max}, without its {@code F =}
 * @param nonNegative the names of those variables, and {@code nonPositive} and {@code free} those of the others
 */
public record ProblemStatement(
        String objective,
        List<String> constraints,
        List<String> nonNegative,
        List<String> nonPositive,
        List<String> free) {
    /** How many blank lines a template gives for a hidden model. It is fixed, so as not to tell the model's size. */
    public static final int MODEL_LINES = 10;

    public static ProblemStatement of(LinearProgram program) {
        List<String> names = program.variables();
        return new ProblemStatement(
                Notation.objective(program),
                Lists.map(program.constraints(), row -> Notation.constraint(row, names)),
                withSign(program, 1),
                withSign(program, -1),
                withSign(program, 0));
    }

    private static List<String> withSign(LinearProgram program, int sign) {
        List<String> names = program.variables();
        return Lists.map(Lists.indices(names.size(), j -> program.sign(j) == sign), names::get);
    }

    /** The method and the pivot rule that the student must use, where there are any. */
    public static List<Enum<?>> requirements(Problem problem) {
        Settings settings = problem.settings();
        List<Enum<?>> required = new ArrayList<>();
        if (problem.task().takesMethod() && settings.strategy().method() != Method.ANY) {
            required.add(settings.strategy().method());
        }
        if (problem.task().takesMethod() && settings.accept() == Accept.RULE) {
            required.add(settings.strategy().rule());
        }
        return required;
    }

    /** A key's chapter. It opens with the story, what the student is asked to do, and the model. */
    public static Chapter chapter(Problem problem, Phrases phrases, List<Block> work, List<Block> analysis) {
        List<Block> blocks = opening(problem, phrases);
        if (problem.hidesModel()) {
            blocks.add(phrases.heading("heading.model"));
        }
        blocks.add(of(problem.program()).block("F", phrases));
        blocks.addAll(work);
        return new Chapter(
                problem.id(),
                title(problem, phrases),
                Objects.requireNonNullElse(problem.source(), ""),
                blocks,
                analysis);
    }

    /**
     * A template's chapter. A hidden model gets lines to fill in. The problem's source is left out, since the solution
     * may be printed there.
     */
    public static Chapter blank(Problem problem, Phrases phrases, List<Block> work) {
        List<Block> blocks = opening(problem, phrases);
        if (problem.hidesModel()) {
            blocks.addAll(List.of(
                    phrases.heading("heading.model"), phrases.paragraph("blank.model"), new Block.Lines(MODEL_LINES)));
        } else {
            blocks.add(of(problem.program()).block("F", phrases));
        }
        blocks.addAll(work);
        return new Chapter(problem.id(), title(problem, phrases), "", blocks, List.of());
    }

    private static String title(Problem problem, Phrases phrases) {
        return phrases.text("problem", Map.of("id", problem.id()));
    }

    private static List<Block> opening(Problem problem, Phrases phrases) {
        List<Block> blocks =
                new ArrayList<>(Lists.map(problem.text(phrases.wording().language()), Block.Prose::new));
        Sentence task = problem.hidesModel() ? phrases.say("task.model") : Sentence.NONE;
        task = task.then(phrases.say("task." + Codes.of(problem.task())));
        for (Enum<?> term : requirements(problem)) {
            task = task.then(phrases.say("task." + Codes.of(term)));
        }
        blocks.add(new Block.Paragraph(task));
        return blocks;
    }

    /** The objective's {@code name} is F in the problem and G in its dual. */
    public Block block(String name, Phrases phrases) {
        List<Sentence> signs = new ArrayList<>();
        if (!nonNegative.isEmpty()) {
            signs.add(Sentence.formula(Phrases.list(nonNegative) + " >= 0"));
        }
        if (!nonPositive.isEmpty()) {
            signs.add(Sentence.formula(Phrases.list(nonPositive) + " <= 0"));
        }
        if (!free.isEmpty()) {
            signs.add(phrases.say("free", Map.of("names", Phrases.list(free))));
        }
        return new Block.Program(
                Sentence.formula(name + " = " + objective), Lists.map(constraints, Sentence::formula), signs);
    }
}
