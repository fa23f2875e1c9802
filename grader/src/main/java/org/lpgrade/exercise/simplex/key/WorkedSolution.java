package org.lpgrade.exercise.simplex.key;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lpgrade.assignment.Layout;
import org.lpgrade.assignment.Problem;
import org.lpgrade.common.Codes;
import org.lpgrade.exercise.ProblemStatement;
import org.lpgrade.exercise.simplex.key.TableauTable.Ratios;
import org.lpgrade.exercise.writtendual.DualityText;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Variable;
import org.lpgrade.lp.solver.Method;
import org.lpgrade.lp.solver.Outcome;
import org.lpgrade.lp.solver.Solution;
import org.lpgrade.lp.solver.Step;
import org.lpgrade.math.Rational;
import org.lpgrade.render.document.Block;
import org.lpgrade.render.document.Chapter;
import org.lpgrade.render.document.Phrases;
import org.lpgrade.render.document.Sentence;
import org.lpgrade.render.document.TableCell;
import org.lpgrade.render.picture.RegionPicture;

/** The key's chapter on one problem. */
public final class WorkedSolution {
    private final Problem problem;
    private final LinearProgram program;
    private final Phrases phrases;
    private final Solution solution;
    private final TableauStyle style;
    private final DualityText duality;
    private final List<Block> work = new ArrayList<>();

    private WorkedSolution(Problem problem, Layout layout, Phrases phrases) {
        this.problem = problem;
        this.program = problem.program();
        this.phrases = phrases;
        this.solution = problem.solve();
        this.style = new TableauStyle(layout, solution.form());
        this.duality = new DualityText(program, phrases);
    }

    public static Chapter of(Problem problem, Layout layout, Phrases phrases) {
        return new WorkedSolution(problem, layout, phrases).chapter();
    }

    private Chapter chapter() {
        work.addAll(new StandardFormText(phrases).standardForm(solution, style));
        tableaux();
        conclusion();
        List<Block> after = new ArrayList<>(duality.dualProblem());
        after.addAll(duality.dualSolution(solution.outcome()));
        after.addAll(new RangesText(program, phrases).ranges(solution));
        return ProblemStatement.chapter(problem, phrases, work, after);
    }

    private void tableaux() {
        work.add(phrases.heading("heading." + Codes.of(solution.method())));
        work.add(new Block.Paragraph(legend()));
        List<Step> steps = solution.steps();
        int phaseOne = (int) steps.stream().filter(Step::phaseOne).count();
        if (phaseOne > 0) {
            String sum = String.join(" + ", StandardFormText.named(solution.form(), Variable.Kind.ARTIFICIAL));
            work.add(phrases.paragraph("phase-one", Map.of("sum", sum)));
            phase(0, phaseOne);
        }
        if (phaseOne > 0 && phaseOne < steps.size()) {
            work.add(phrases.paragraph("phase-two"));
        }
        phase(phaseOne, steps.size());
    }

    private Sentence legend() {
        Sentence legend = phrases.say("legend." + Codes.of(style.layout()));
        if (style.splitsM(solution.steps().get(0).tableau())) {
            legend = legend.then(phrases.say("legend.two-rows"));
        }
        if (style.namesVectors()) {
            List<Variable> variables = solution.form().variables();
            legend = legend.then(phrases.say(
                    "legend.vectors",
                    Map.of(
                            "vectors", variables.stream().map(style::name).collect(Collectors.joining(", ")),
                            "variables", variables.stream().map(Variable::name).collect(Collectors.joining(", ")))));
        }
        return legend;
    }

    private void phase(int from, int to) {
        Reasons reasons = new Reasons(style, phrases, solution.method());
        int together = style.isRunning() ? to - from : 1;
        for (int start = from; start < to; start += together) {
            work.add(table(start, start + together));
            for (int k = start; k < start + together; k++) {
                Sentence why = reasons.of(solution.steps().get(k));
                if (!why.equals(Sentence.NONE)) {
                    Sentence which = style.isRunning() ? phrases.say("iteration", Map.of("number", k)) : Sentence.NONE;
                    work.add(new Block.Paragraph(which.then(why)));
                }
            }
        }
    }

    private Block table(int from, int to) {
        Step first = solution.steps().get(from);
        Ratios ratios = first.pivot() == null || first.reason() == Step.Reason.ZERO_ARTIFICIAL
                ? Ratios.NONE
                : solution.method() == Method.DUAL_SIMPLEX ? Ratios.ROW : Ratios.COLUMN;
        TableauTable table = new TableauTable(style, phrases, first.tableau(), ratios);
        return new Block.Table(
                style.isRunning() ? "" : phrases.text("tableau", Map.of("number", from)),
                table.head(),
                IntStream.range(from, to)
                        .mapToObj(k -> table.band(solution.steps().get(k), k))
                        .toList());
    }

    private void conclusion() {
        work.add(phrases.heading("heading.conclusion"));
        new Conclusion(solution, style, phrases).paragraphs().forEach(text -> work.add(new Block.Paragraph(text)));
        work.add(answer());
        if (RegionPicture.canDraw(program)) {
            List<List<Rational>> path = solution.steps().stream()
                    .map(step -> solution.form().point(step.tableau()))
                    .toList();
            work.add(new Block.Figure(
                    RegionPicture.draw(program, path, RegionPicture.Detail.WITH_OPTIMUM, phrases.wording())));
        }
    }

    private Block answer() {
        String label = phrases.text("answer", Map.of());
        if (!(solution.outcome() instanceof Outcome.Optimal optimal)) {
            return new Block.Answer(
                    label,
                    List.of(),
                    phrases.say("answer." + Codes.of(solution.outcome().status())));
        }
        List<Block.Value> values = new ArrayList<>(values(program.variables(), optimal.x()));
        values.addAll(values(List.of("F"), List.of(optimal.objective())));
        if (problem.task().involvesDual()) {
            values.addAll(values(duality.dualVariables(), duality.y(optimal)));
        }
        return new Block.Answer(label, values, Sentence.NONE);
    }

    private static List<Block.Value> values(List<String> names, List<Rational> numbers) {
        return IntStream.range(0, names.size())
                .mapToObj(j -> new Block.Value(names.get(j), TableCell.of(numbers.get(j), TableCell.Role.ENTRY)))
                .toList();
    }
}
