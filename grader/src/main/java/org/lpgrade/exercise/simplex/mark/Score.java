package org.lpgrade.exercise.simplex.mark;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.Rubric;
import org.lpgrade.exercise.Cause;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.Place;
import org.lpgrade.exercise.Severity;
import org.lpgrade.math.Rational;

/**
 * Turns findings into a share of the points. Each slip takes a fixed fraction of its part of the rubric (setup, pivots
 * or arithmetic), however long the work is, so extra tableaux never raise a score.
 */
final class Score {
    private static final Rational PER_SETUP_SLIP = Rational.of(1, 2);
    private static final Rational PER_WRONG_MOVE = Rational.of(1, 2);
    private static final Rational PER_ARITHMETIC_SLIP = Rational.of(1, 3);
    private static final Rational HALF = Rational.of(1, 2);
    private static final Set<Code> CELLS = EnumSet.of(Code.WRONG_CELL, Code.BLANK_CELL);
    private static final Set<Code> MOVES = EnumSet.of(
            Code.ENTERING_NOT_IMPROVING,
            Code.LEAVING_NOT_MINIMUM_RATIO,
            Code.LEAVING_NOT_NEGATIVE,
            Code.ENTERING_NOT_MINIMUM_RATIO,
            Code.PIVOT_RULE);

    private Score() {}

    /**
     * @param progress the part of the way to the solution that the tableaux cover
     * @param concluded whether the work proves an outcome, or at least states the true one
     */
    static Rational share(Problem problem, List<Finding> findings, Rational progress, boolean concluded) {
        List<Finding> errors = findings.stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .toList();
        List<Finding> cells = errors.stream()
                .filter(finding -> CELLS.contains(finding.code()))
                .toList();
        // Rounding too coarsely counts once, under arithmetic, even where it shows in the first tableau.
        Predicate<Finding> inSetup =
                finding -> Objects.equals(finding.tableau(), 0) && finding.cause() != Cause.TOO_FEW_DECIMALS;
        Rational setup = left(Rational.ONE, PER_SETUP_SLIP, slips(cells.stream().filter(inSetup)));
        Rational arithmetic =
                left(progress, PER_ARITHMETIC_SLIP, slips(cells.stream().filter(inSetup.negate())));
        Rational pivots = errors.stream().anyMatch(finding -> finding.code() == Code.WRONG_METHOD)
                ? Rational.ZERO
                : left(
                        progress,
                        PER_WRONG_MOVE,
                        errors.stream().filter(Score::isMove).count());
        Rubric rubric = problem.settings().rubric();
        return Rational.dot(
                        List.of(rubric.setup(), rubric.pivots(), rubric.arithmetic(), rubric.conclusion()),
                        List.of(setup, pivots, arithmetic, concluded ? conclusion(problem, errors) : Rational.ZERO))
                .over(rubric.total());
    }

    static boolean isMove(Finding finding) {
        return MOVES.contains(finding.code());
    }

    /** Where the dual point is asked for too, it is half of the conclusion. */
    private static Rational conclusion(Problem problem, List<Finding> errors) {
        Predicate<Finding> aboutY = finding -> finding.code() == Code.NO_DUAL_POINT
                || "y".equals(finding.facts().get("what"));
        boolean withDual = problem.task().involvesDual();
        boolean primal = errors.stream()
                .noneMatch(finding -> finding.code() == Code.WRONG_ANSWER && !(withDual && aboutY.test(finding)));
        boolean dual = withDual ? errors.stream().noneMatch(aboutY) : primal;
        return HALF.times((primal ? 1 : 0) + (dual ? 1 : 0));
    }

    /** In one tableau, the wrong cells of one row are one slip, such as a wrong multiplier; so are those of one cause. */
    private static long slips(Stream<Finding> cells) {
        Set<String> seen = new HashSet<>();
        long count = 0;
        for (Finding finding : cells.toList()) {
            Place place = Objects.requireNonNull(finding.place());
            boolean newRow =
                    seen.add(finding.tableau() + " row " + place.range().first().row());
            boolean systematic =
                    finding.cause() != null && finding.cause() != Cause.MISCOPIED && finding.cause() != Cause.SIGN;
            String kind = finding.cause() == Cause.TOO_FEW_DECIMALS
                    ? "rounding"
                    : finding.tableau() + " " + finding.code() + " " + finding.cause();
            boolean newKind = !(systematic || finding.code() == Code.BLANK_CELL) || seen.add(kind);
            count += newRow && newKind ? 1 : 0;
        }
        return count;
    }

    private static Rational left(Rational earned, Rational each, long slips) {
        return earned.minus(each.times(Rational.of(slips))).max(Rational.ZERO);
    }
}
