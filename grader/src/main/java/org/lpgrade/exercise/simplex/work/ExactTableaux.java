package org.lpgrade.exercise.simplex.work;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lpgrade.common.Lists;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Tableau;
import org.lpgrade.lp.Variable;
import org.lpgrade.lp.solver.StandardForm;
import org.lpgrade.math.Rational;

/**
 * The true tableau of every basis of a standard form. Most students visit the same few bases, so each is computed once.
 * Every row has an artificial here, whether or not a student shows it: a row for which the student has no basic
 * variable yet is treated as having its artificial in the basis.
 */
public final class ExactTableaux {
    private static final int MOST_REMEMBERED = 2_000;

    private final StandardForm form;
    private final List<List<Integer>> twins;
    private final List<List<Integer>> unitColumns;
    private final List<Integer> artificials;
    private final Variable[] variables;

    private final Map<List<Integer>, Optional<Tableau>> tableaux = new ConcurrentHashMap<>();

    public ExactTableaux(LinearProgram program, List<Rational> factors) {
        this.form = StandardForm.of(program, factors, row -> true);
        this.variables = form.variables().toArray(Variable[]::new);
        this.artificials = variables(Variable::isArtificial);
        List<List<Rational>> columns = IntStream.range(0, form.variables().size())
                .mapToObj(j -> form.rows().stream().map(row -> row.get(j)).toList())
                .toList();

        this.unitColumns =
                IntStream.range(0, factors.size()).mapToObj(form::unitColumns).toList();
        this.twins = IntStream.range(0, columns.size())
                .boxed()
                .flatMap(j -> IntStream.range(0, j)
                        .filter(k -> columns.get(k).equals(columns.get(j)))
                        .mapToObj(k -> List.of(k, j)))
                .toList();
    }

    /** {@link StandardForm#unitColumns}, remembered. */
    public List<Integer> unitColumns(int constraint) {
        return unitColumns.get(constraint);
    }

    public List<Integer> artificials() {
        return artificials;
    }

    /** The pairs of variables whose columns are the same. */
    public List<List<Integer>> twins() {
        return twins;
    }

    /** Whether every variable, artificials aside, has a column or is basic. */
    public boolean isComplete(Body body) {
        for (int variable = 0; variable < variables.length; variable++) {
            if (!isArtificial(variable)
                    && !body.frame().shows(variable)
                    && !body.basis().contains(variable)) {
                return false;
            }
        }
        return true;
    }

    public StandardForm form() {
        return form;
    }

    /** Empty when the basis's columns are dependent, as they can be after a slip. */
    public Optional<Tableau> of(List<Integer> basis) {
        Optional<Tableau> known = tableaux.get(basis);
        if (known != null) {
            return known;
        }
        if (tableaux.size() > MOST_REMEMBERED) {
            tableaux.clear();
        }
        return tableaux.computeIfAbsent(List.copyOf(basis), form::tableau);
    }

    public Variable variable(int index) {
        return variables[index];
    }

    public boolean isArtificial(int variable) {
        return variable != Frame.RHS && variable(variable).isArtificial();
    }

    public List<Integer> variables(Predicate<Variable> test) {
        return Lists.indices(variables.length, j -> test.test(variables[j]));
    }
}
