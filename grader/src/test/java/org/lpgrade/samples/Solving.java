package org.lpgrade.samples;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.lpgrade.common.Lists;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Pivot;
import org.lpgrade.lp.Tableau;
import org.lpgrade.lp.Variable;
import org.lpgrade.lp.solver.Artificials;
import org.lpgrade.lp.solver.Method;
import org.lpgrade.lp.solver.Moves;
import org.lpgrade.lp.solver.PivotRule;
import org.lpgrade.lp.solver.Solution;
import org.lpgrade.lp.solver.Solver;
import org.lpgrade.lp.solver.Strategy;
import org.lpgrade.math.MValue;
import org.lpgrade.math.Rational;

/** Solves a problem as a student would: by any legal moves, and going on from their own numbers after a slip. */
public final class Solving {
    /** In place of a row: the row of estimates. In place of a column: the right-hand side. */
    public static final int MARGIN = -1;

    private static final int MOST_TABLEAUX = 14;

    /** Changes one cell of one tableau. */
    public record Slip(int tableau, int row, int column, UnaryOperator<Rational> change) {}

    private final Solution reference;
    private boolean keepsArtificials;
    private final List<Slip> slips = new ArrayList<>();
    private int places = -1;
    private BiFunction<Integer, Tableau, Pivot> choice = (number, tableau) -> first(tableau);

    private Solving(Solution reference) {
        this.reference = reference;
    }

    public static Solving of(LinearProgram program, Method method) {
        return of(program, new Strategy(method, PivotRule.DANTZIG, Artificials.AS_NEEDED));
    }

    public static Solving of(LinearProgram program, Strategy strategy) {
        return new Solving(Solver.solve(program, strategy));
    }

    public Solving keepingArtificials(boolean keeps) {
        keepsArtificials = keeps;
        return this;
    }

    public Solving with(Slip planted) {
        slips.add(planted);
        return this;
    }

    /** Rounds each tableau, and computes the next from the rounded numbers. */
    public Solving roundingTo(int decimalPlaces) {
        places = decimalPlaces;
        return this;
    }

    /** Any legal move at each step, the same again for the same seed. */
    public Solving wandering(long seed) {
        choice = (number, tableau) -> {
            List<Pivot> moves = Moves.negativeRows(tableau).isEmpty() ? Moves.primal(tableau) : Moves.dual(tableau);
            return moves.isEmpty() ? null : moves.get(new Random(seed * 7919 + number).nextInt(1000) % moves.size());
        };
        return this;
    }

    /** This pivot in this tableau, legal or not, and Dantzig's rule elsewhere. */
    public Solving pivotingAt(int forced, int row, int column) {
        choice = (number, tableau) -> number == forced ? new Pivot(row, column) : first(tableau);
        return this;
    }

    private static Pivot first(Tableau tableau) {
        PivotRule rule = PivotRule.DANTZIG;
        return (Moves.negativeRows(tableau).isEmpty() ? rule.primal(tableau) : rule.dual(tableau))
                .stream().findFirst().orElse(null);
    }

    /** Stops at a proof, where no move is left, or when the work has grown too long. */
    public List<Stage> stages() {
        List<Stage> stages = new ArrayList<>();
        Tableau tableau = reference.steps().get(0).tableau();
        boolean phaseOne = reference.steps().get(0).phaseOne();
        while (true) {
            for (Slip slip : slips) {
                tableau = slip.tableau() == stages.size() ? slipped(tableau, slip) : tableau;
            }
            stages.add(new Stage(tableau, phaseOne));
            boolean over = phaseOne
                    ? Moves.improvingColumns(tableau).isEmpty()
                    : Moves.proves(tableau).isPresent();
            if (stages.size() == MOST_TABLEAUX
                    || (over
                            && !(phaseOne
                                    && Moves.positiveArtificialRows(tableau).isEmpty()))) {
                return stages;
            }
            Pivot pivot = over ? zeroArtificial(tableau) : choice.apply(stages.size() - 1, tableau);
            if (pivot != null) {
                Variable leaving = tableau.basic(pivot.row());
                tableau = pivoted(tableau, pivot)
                        .keeping(variable -> keepsArtificials || !variable.isArtificial() || !variable.equals(leaving));
            } else if (over) {
                tableau = tableau.keeping(variable -> !variable.isArtificial())
                        .priced(reference.form().program().sense(), reference.form()::cost);
                phaseOne = false;
            } else {
                return stages;
            }
        }
    }

    private static Pivot zeroArtificial(Tableau tableau) {
        for (int row = 0; row < tableau.height(); row++) {
            for (int j = 0; j < tableau.width() && tableau.basic(row).isArtificial(); j++) {
                if (!tableau.columns().get(j).isArtificial()
                        && !tableau.at(row, j).isZero()) {
                    return new Pivot(row, j);
                }
            }
        }
        return null;
    }

    /** The pivot row is rounded first, as on paper, and the other rows follow from it. */
    private Tableau pivoted(Tableau tableau, Pivot pivot) {
        Tableau exact = tableau.pivot(pivot);
        if (places < 0) {
            return exact;
        }
        UnaryOperator<Rational> round = number -> number.round(places, RoundingMode.HALF_UP);
        Tableau next = tableau.eliminate(
                pivot,
                Lists.map(exact.rows().get(pivot.row()), round),
                round.apply(exact.rhs().get(pivot.row())));
        return new Tableau(
                        next.sense(),
                        next.columns(),
                        next.costs(),
                        next.basis(),
                        Lists.map(next.rows(), row -> Lists.map(row, round)),
                        Lists.map(next.rhs(), round),
                        next.estimates(),
                        next.value())
                .withEstimates(estimate -> new MValue(round.apply(estimate.m()), round.apply(estimate.constant())));
    }

    private static Tableau slipped(Tableau tableau, Slip slip) {
        List<List<Rational>> rows =
                tableau.rows().stream().<List<Rational>>map(ArrayList::new).toList();
        List<Rational> rhs = new ArrayList<>(tableau.rhs());
        List<MValue> estimates = new ArrayList<>(tableau.estimates());
        MValue value = tableau.value();
        if (slip.row() == MARGIN && slip.column() == MARGIN) {
            value = new MValue(value.m(), slip.change().apply(value.constant()));
        } else if (slip.row() == MARGIN) {
            MValue old = estimates.get(slip.column());
            estimates.set(slip.column(), new MValue(old.m(), slip.change().apply(old.constant())));
        } else if (slip.column() == MARGIN) {
            rhs.set(slip.row(), slip.change().apply(rhs.get(slip.row())));
        } else {
            rows.get(slip.row()).set(slip.column(), slip.change().apply(tableau.at(slip.row(), slip.column())));
        }
        return new Tableau(
                tableau.sense(), tableau.columns(), tableau.costs(), tableau.basis(), rows, rhs, estimates, value);
    }
}
