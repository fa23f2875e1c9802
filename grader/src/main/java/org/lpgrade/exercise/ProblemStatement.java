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
 * @param nonNegative the names of those variables, and {@code free} of the others
 */
public record ProblemStatement(
        String objective, List<String> constraints, List<String> nonNegative, List<String> free) {
    public static ProblemStatement of(LinearProgram program) {
        List<String> names = program.variables();
        List<String> free = Lists.map(Lists.indices(names.size(), program.free()::contains), names::get);
        return new ProblemStatement(
                Notation.objective(program),
                Lists.map(program.constraints(), row -> Notation.constraint(row, names)),
                Lists.filter(names, name -> !free.contains(name)),
                free);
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

    /** A chapter that opens with what the student is asked to do, and the problem. */
    public static Chapter chapter(Problem problem, Phrases phrases, List<Block> work, List<Block> analysis) {
        Sentence task = requirements(problem).stream()
                .map(term -> phrases.say("task." + Codes.of(term)))
                .reduce(phrases.say("task." + Codes.of(problem.task())), Sentence::then);
        List<Block> opening =
                List.of(new Block.Paragraph(task), of(problem.program()).block("F", phrases));
        return new Chapter(
                problem.id(),
                phrases.text("problem", Map.of("id", problem.id())),
                Objects.requireNonNullElse(problem.source(), ""),
                Lists.concat(opening, work),
                analysis);
    }

    /** The objective's {@code name} is F in the problem and G in its dual. */
    public Block block(String name, Phrases phrases) {
        List<Sentence> signs = new ArrayList<>();
        if (!nonNegative.isEmpty()) {
            signs.add(Sentence.formula(Phrases.list(nonNegative) + " >= 0"));
        }
        if (!free.isEmpty()) {
            signs.add(phrases.say("free", Map.of("names", Phrases.list(free))));
        }
        return new Block.Program(
                Sentence.formula(name + " = " + objective), Lists.map(constraints, Sentence::formula), signs);
    }
}
