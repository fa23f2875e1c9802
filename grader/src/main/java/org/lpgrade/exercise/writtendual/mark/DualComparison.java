package org.lpgrade.exercise.writtendual.mark;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lpgrade.exercise.writtendual.mark.WrittenProgram.Goal;
import org.lpgrade.exercise.writtendual.mark.WrittenProgram.Row;
import org.lpgrade.exercise.writtendual.read.DualLine;
import org.lpgrade.lp.Constraint;
import org.lpgrade.lp.Relation;
import org.lpgrade.lp.Sense;
import org.lpgrade.math.Rational;

/** A written program compared with the right one, line by line, under one naming of its variables. */
final class DualComparison {
    /** A written line and how it differs from the right line that it stands for. */
    record Slip(DualLine line, ConstraintDifference difference) {}

    /** A line that gives a variable the wrong sign, or a sign that it must not have. */
    record WrongSign(DualLine line, int variable) {}

    final WrittenProgram work;
    final DualNaming naming;
    final List<Slip> slips = new ArrayList<>();
    final List<Constraint> missing = new ArrayList<>();
    final List<WrongSign> wrongSigns = new ArrayList<>();
    final List<Integer> missingSigns = new ArrayList<>();
    /** The written constraints that match no right one. */
    final List<Row> surplus;

    private final OptionalInt decimals;
    private int agreeing;

    DualComparison(WrittenProgram work, DualNaming naming, OptionalInt decimals) {
        this.work = work;
        this.naming = naming;
        this.decimals = decimals;
        this.surplus = new ArrayList<>(work.rows());
        compareObjective();
        List<Constraint> unmet = new ArrayList<>(naming.constraints());
        unmet.removeIf(this::tickOff);
        List<Integer> unsigned = IntStream.range(0, work.variables().size())
                .filter(v -> naming.sign(v).filter(sign -> !tickOff(sign)).isPresent())
                .boxed()
                .toList();
        pairOff(unmet);
        compareSigns(unsigned);
    }

    /**
     * Stores an objective as a constraint, with ≥ for max and ≤ for min. Then max −G matches min G by the same rule
     * that matches a negated constraint.
     */
    static Constraint asComparison(List<Rational> costs, @Nullable Sense sense, Rational constant) {
        Relation relation =
                sense == null ? Relation.EQUAL : sense == Sense.MAXIMIZE ? Relation.AT_LEAST : Relation.AT_MOST;
        return new Constraint(costs, relation, constant);
    }

    /** The lines that are wrong or absent. */
    int faults() {
        return slips.size()
                + missing.size()
                + (work.goal() == null ? 1 : 0)
                + (int) wrongSigns.stream().map(WrongSign::line).distinct().count()
                + (missingSigns.isEmpty() ? 0 : 1);
    }

    /** How many coefficients, right-hand sides, relations and signs are wrong. */
    int differences() {
        return slips.stream().mapToInt(slip -> slip.difference().size()).sum()
                + wrongSigns.size()
                + missingSigns.size();
    }

    /** The numbers other than 0 that are right, in the objective and the constraints. */
    int agreeing() {
        return agreeing;
    }

    /** The numbers that are wrong. */
    int disagreeing() {
        return slips.stream()
                .map(Slip::difference)
                .mapToInt(difference -> difference.coefficients().size() + (difference.rhs() ? 1 : 0))
                .sum();
    }

    private void compareObjective() {
        Goal goal = work.goal();
        if (goal != null) {
            Constraint right = naming.objective();
            // The constant moves no optimal point, so it may be left out.
            if (goal.constant().isZero()) {
                right = new Constraint(right.coefficients(), right.relation(), Rational.ZERO);
            }
            note(
                    goal.line(),
                    ConstraintDifference.upToSign(
                            asComparison(goal.costs(), goal.sense(), goal.constant()), right, decimals));
        }
    }

    /** Whether the student has this line, perhaps more than once; an equation may be two inequalities. */
    private boolean tickOff(Constraint right) {
        List<Row> exact = new ArrayList<>();
        List<Row> halves = new ArrayList<>();
        Set<Relation> sides = EnumSet.noneOf(Relation.class);
        List<Integer> support = support(right);
        for (Row row : work.rows()) {
            if (support(row.constraint()).equals(support)) {
                ConstraintDifference difference = ConstraintDifference.between(row.constraint(), right, decimals);
                if (difference.size() == 0) {
                    exact.add(row);
                } else if (difference.hasRightNumbers() && right.relation() == Relation.EQUAL) {
                    halves.add(row);
                    int v = support.get(0);
                    boolean negated = row.constraint().coefficients().get(v).signum()
                            != right.coefficients().get(v).signum();
                    sides.add(
                            negated
                                    ? row.constraint().relation().reversed()
                                    : row.constraint().relation());
                }
            }
        }
        if (sides.size() == 2) {
            exact.addAll(halves);
        }
        surplus.removeAll(exact);
        agreeing += exact.isEmpty() || isSign(right) ? 0 : numbers(right);
        return !exact.isEmpty();
    }

    /** Pairs each right constraint that had no exact match with the most similar written one. */
    private void pairOff(List<Constraint> unmet) {
        record Pair(int right, Row row, ConstraintDifference difference) {}
        List<Pair> pairs = new ArrayList<>();
        for (int j = 0; j < unmet.size(); j++) {
            for (Row row : surplus) {
                Constraint written = row.constraint();
                // A sign condition, or a value such as y1 = 2, can stand only for a constraint on that one variable.
                if (!(isSign(written) || isValue(written)) || support(written).equals(support(unmet.get(j)))) {
                    pairs.add(new Pair(j, row, ConstraintDifference.between(written, unmet.get(j), decimals)));
                }
            }
        }
        pairs.sort(Comparator.comparingInt(pair -> pair.difference().size()));
        Set<Integer> paired = new HashSet<>();
        for (Pair pair : pairs) {
            if (!paired.contains(pair.right()) && surplus.remove(pair.row())) {
                paired.add(pair.right());
                note(pair.row().line(), pair.difference());
            }
        }
        IntStream.range(0, unmet.size())
                .filter(j -> !paired.contains(j))
                .mapToObj(unmet::get)
                .forEach(missing::add);
    }

    private void compareSigns(List<Integer> unsigned) {
        surplus.stream()
                .filter(row -> isSign(row.constraint()))
                .forEach(row -> wrongSigns.add(
                        new WrongSign(row.line(), support(row.constraint()).get(0))));
        work.freed().stream()
                .filter(freed -> unsigned.contains(freed.variable()))
                .forEach(freed -> wrongSigns.add(new WrongSign(freed.line(), freed.variable())));
        unsigned.stream()
                .filter(v -> wrongSigns.stream().noneMatch(sign -> sign.variable() == v))
                .forEach(missingSigns::add);
        surplus.removeIf(row -> isSign(row.constraint()) || isValue(row.constraint()));
    }

    private void note(DualLine line, ConstraintDifference difference) {
        agreeing += difference.agreeing();
        if (difference.size() > 0) {
            slips.add(new Slip(line, difference));
        }
    }

    private static int numbers(Constraint row) {
        return support(row).size() + (row.rhs().isZero() ? 0 : 1);
    }

    private static boolean isSign(Constraint row) {
        return row.relation() != Relation.EQUAL
                && row.rhs().isZero()
                && support(row).size() == 1;
    }

    private static boolean isValue(Constraint row) {
        return row.relation() == Relation.EQUAL && support(row).size() == 1;
    }

    /** The variables whose coefficients are not 0. */
    private static List<Integer> support(Constraint row) {
        List<Integer> support = new ArrayList<>();
        for (int v = 0; v < row.coefficients().size(); v++) {
            if (!row.coefficients().get(v).isZero()) {
                support.add(v);
            }
        }
        return support;
    }
}
