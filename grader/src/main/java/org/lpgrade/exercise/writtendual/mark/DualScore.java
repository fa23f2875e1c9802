package org.lpgrade.exercise.writtendual.mark;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.syntax.VariableNames;
import org.lpgrade.exercise.Cause;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Excerpts;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.Place;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.Severity;
import org.lpgrade.exercise.ShownWork;
import org.lpgrade.exercise.writtendual.mark.DualComparison.Slip;
import org.lpgrade.exercise.writtendual.mark.DualComparison.WrongSign;
import org.lpgrade.exercise.writtendual.read.DualBlock;
import org.lpgrade.exercise.writtendual.read.DualLine;
import org.lpgrade.input.Address;
import org.lpgrade.input.Range;
import org.lpgrade.lp.Constraint;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Notation;
import org.lpgrade.lp.Relation;
import org.lpgrade.lp.Sense;
import org.lpgrade.math.Rational;
import org.lpgrade.sheet.Page;

/**
 * Findings and points for a written dual. The objective, each constraint, and the signs together weigh the same. A
 * wrong relation, such as ≤ for ≥, costs marks once, however many lines have it.
 */
final class DualScore {
    private final DualBlock block;
    private final DualComparison fit;
    private final List<String> names;

    private DualScore(DualBlock block, DualComparison fit) {
        this.block = block;
        this.fit = fit;
        this.names = fit.work.variables();
    }

    static ProblemResult of(Problem problem, DualBlock block, DualComparison fit) {
        DualScore marks = new DualScore(block, fit);
        return ProblemResult.of(problem, marks.share(), 0, marks.findings(), shown(block.page(), block.range()));
    }

    /** Something here may be the dual, but cannot be marked. */
    static ProblemResult unsure(Problem problem, Page page, Range range) {
        return ProblemResult.of(problem, Rational.ZERO, 0, List.of(review(page, range)), shown(page, range));
    }

    private Rational share() {
        int parts = fit.naming.constraints().size() + 2;
        long relations = fit.slips.stream()
                .filter(slip -> cause(slip) == Cause.DUAL_RELATION)
                .count();
        long lost = fit.slips.size()
                - Math.max(0, relations - 1)
                + fit.missing.size()
                + (fit.work.goal() == null ? 1 : 0)
                + (fit.wrongSigns.isEmpty() && fit.missingSigns.isEmpty() ? 0 : 1);
        return Rational.of(parts - lost, parts);
    }

    private List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        fit.slips.forEach(slip ->
                findings.add(wrong(slip.line(), cause(slip), right(slip)).at(place(wrongPart(slip)))));
        fit.wrongSigns.stream()
                .map(WrongSign::line)
                .distinct()
                .forEach(line -> findings.add(
                        wrong(line, Cause.DUAL_SIGN, rightSigns(line)).at(place(line.range()))));
        findings.sort(Comparator.comparing(
                finding -> Objects.requireNonNull(finding.place()).range().first()));
        List<String> lacking = lacking();
        // What seems to be absent may be in a cell that we could not read.
        boolean incomplete = !lacking.isEmpty()
                || (fit.work.goal() != null && fit.work.goal().sense() == null);
        if (fit.faults() > 0 && !fit.work.foreign().isEmpty()) {
            return List.of(review(block.page(), fit.work.foreign().get(0).range()));
        }
        if (incomplete && !block.unread().isEmpty()) {
            findings.removeIf(finding -> finding.cause() == Cause.DUAL_SENSE);
            findings.add(review(block.page(), Range.of(block.unread().get(0).address())));
            return findings;
        }
        lacking.forEach(line -> findings.add(Finding.of(Code.MISSING_LINE, Severity.ERROR)
                .at(place(block.range()))
                .comparing(line, null)));
        Stream.concat(fit.surplus.stream().map(WrittenProgram.Row::line), fit.work.foreign().stream())
                .filter(this::standsInTheDual)
                .findFirst()
                .ifPresent(line -> findings.add(review(block.page(), line.range())));
        return findings;
    }

    /** A line further down, after a gap or a remark, is later work such as solving the dual. */
    private boolean standsInTheDual(DualLine extra) {
        int row = extra.range().first().row();
        return block.lines().stream()
                .filter(line ->
                        fit.surplus.stream().noneMatch(other -> other.line().equals(line))
                                && !fit.work.foreign().contains(line))
                .anyMatch(line -> line.range().first().row() >= row - 1
                        && line.statements().stream().anyMatch(statement -> !DualLine.isValue(statement)));
    }

    private List<String> lacking() {
        List<String> lines = new ArrayList<>();
        if (fit.work.goal() == null) {
            lines.add(objective(fit.naming.objective()));
        }
        fit.missing.forEach(row -> lines.add(Notation.constraint(row, names)));
        if (!fit.missingSigns.isEmpty()) {
            lines.add(signs(fit.missingSigns.stream()));
        }
        return lines;
    }

    private static Cause cause(Slip slip) {
        ConstraintDifference difference = slip.difference();
        if (slip.line().isObjective()) {
            return difference.hasRightNumbers() ? Cause.DUAL_SENSE : Cause.DUAL_OBJECTIVE;
        }
        return !difference.coefficients().isEmpty()
                ? Cause.DUAL_COEFFICIENTS
                : difference.rhs() ? Cause.DUAL_RHS : Cause.DUAL_RELATION;
    }

    /** In a grid, the one wrong cell if there is just one. */
    private Range wrongPart(Slip slip) {
        ConstraintDifference difference = slip.difference();
        String part = difference.relation()
                ? DualLine.RELATION
                : difference.rhs()
                        ? DualLine.RHS
                        : names.get(difference.coefficients().get(0));
        Address cell = difference.size() == 1 ? slip.line().cells().get(part) : null;
        return cell == null ? slip.line().range() : Range.of(cell);
    }

    private String right(Slip slip) {
        return slip.line().isObjective()
                ? objective(slip.difference().right())
                : Notation.constraint(slip.difference().right(), names);
    }

    private String objective(Constraint asComparison) {
        Sense sense = asComparison.relation() == Relation.AT_LEAST ? Sense.MAXIMIZE : Sense.MINIMIZE;
        return Notation.objective(new LinearProgram(
                sense, names, asComparison.coefficients(), List.of(), Set.of(), Set.of(), asComparison.rhs()));
    }

    /** The right signs of all the variables that the line speaks of. */
    private String rightSigns(DualLine line) {
        return signs(line.statements().stream()
                .filter(statement -> DualLine.variablesOf(statement).count() == 1)
                .flatMap(DualLine::variablesOf)
                .flatMap(name -> VariableNames.meantBy(name, names).stream())
                .map(names::indexOf)
                .distinct());
    }

    /** A finding must suit any language, so a free variable is written as y1 ∈ R. */
    private String signs(Stream<Integer> variables) {
        return variables
                .map(v -> fit.naming
                        .sign(v)
                        .map(sign -> Notation.constraint(sign, names))
                        .orElse(names.get(v) + " ∈ R"))
                .collect(Collectors.joining(", "));
    }

    private static Finding wrong(DualLine line, Cause cause, String right) {
        return Finding.of(Code.WRONG_CELL, Severity.ERROR).causedBy(cause).comparing(right, line.text());
    }

    private static Finding review(Page page, Range range) {
        return Finding.of(Code.UNSURE_READING, Severity.REVIEW)
                .at(Excerpts.place(page, range))
                .with("what", "dual")
                .with("part", "dual");
    }

    private static ShownWork shown(Page page, Range range) {
        return new ShownWork(List.of(Excerpts.plain(page, range)), List.of(), List.of());
    }

    private Place place(Range range) {
        return Excerpts.place(block.page(), range);
    }
}
