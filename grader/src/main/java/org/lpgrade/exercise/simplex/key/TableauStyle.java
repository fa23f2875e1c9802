package org.lpgrade.exercise.simplex.key;

import static org.lpgrade.exercise.simplex.key.TableauStyle.Part.BASIS;
import static org.lpgrade.exercise.simplex.key.TableauStyle.Part.COST;
import static org.lpgrade.exercise.simplex.key.TableauStyle.Part.ITERATION;
import static org.lpgrade.exercise.simplex.key.TableauStyle.Part.RATIO;
import static org.lpgrade.exercise.simplex.key.TableauStyle.Part.RHS;
import static org.lpgrade.exercise.simplex.key.TableauStyle.Part.ROW_NUMBER;
import static org.lpgrade.exercise.simplex.key.TableauStyle.Part.VARIABLES;

import java.util.List;
import org.lpgrade.assignment.Layout;
import org.lpgrade.lp.Sense;
import org.lpgrade.lp.Tableau;
import org.lpgrade.lp.Variable;
import org.lpgrade.lp.solver.StandardForm;
import org.lpgrade.math.MValue;

/**
 * What a layout decides for one problem: the order of the columns, their names, and the sign of the estimates, or
 * reduced costs (z − c).
 */
record TableauStyle(Layout layout, StandardForm form) {
    /** A column of a laid-out tableau; {@code VARIABLES} is one for each variable. */
    enum Part {
        ITERATION,
        ROW_NUMBER,
        BASIS,
        COST,
        RHS,
        VARIABLES,
        RATIO
    }

    List<Part> parts() {
        return switch (layout) {
            case GUIDE -> List.of(BASIS, RHS, COST, VARIABLES, RATIO);
            case LECTURE -> List.of(ROW_NUMBER, BASIS, COST, RHS, VARIABLES, RATIO);
            case REDUCED_COSTS -> List.of(BASIS, RHS, VARIABLES, RATIO);
            case RUNNING -> List.of(ITERATION, BASIS, COST, RHS, VARIABLES, RATIO);
            case OBJECTIVE_ON_TOP -> List.of(BASIS, VARIABLES, RHS, RATIO);
        };
    }

    boolean showsCosts() {
        return parts().contains(COST);
    }

    boolean estimatesOnTop() {
        return !showsCosts();
    }

    /** Whether the tableaux follow one another under a single header. */
    boolean isRunning() {
        return layout == Layout.RUNNING;
    }

    /** Whether the multiples of M have a row of their own. */
    boolean splitsM(Tableau tableau) {
        return layout == Layout.GUIDE && tableau.costs().stream().anyMatch(MValue::hasM);
    }

    /** -1 where the layout minimises −F in place of maximising F. */
    int objectiveSign(Sense sense) {
        return layout == Layout.LECTURE ? -sense.sign() : 1;
    }

    /** What z_j − c_j, and the objective's value beside it, are multiplied by on the page. */
    int estimateSign(Sense sense) {
        return layout == Layout.REDUCED_COSTS ? -1 : objectiveSign(sense);
    }

    MValue estimate(Tableau tableau, int column) {
        return tableau.estimates().get(column).times(estimateSign(tableau.sense()));
    }

    /** The sign of an improving estimate in this layout, as the ending of a wording key. */
    String improving(Tableau tableau) {
        return tableau.sense().sign() * estimateSign(tableau.sense()) > 0 ? "negative" : "positive";
    }

    /** Whether columns are named as vectors, such as P1 or A1, and not as variables. */
    boolean namesVectors() {
        return layout == Layout.LECTURE || layout == Layout.RUNNING;
    }

    String name(Variable variable) {
        if (!namesVectors()) {
            return variable.name();
        }
        if (layout == Layout.LECTURE && variable.isArtificial()) {
            return "Q_"
                    + (StandardFormText.named(form, Variable.Kind.ARTIFICIAL).indexOf(variable.name()) + 1);
        }
        return (layout == Layout.LECTURE ? "P_" : "A_") + (form.variables().indexOf(variable) + 1);
    }
}
