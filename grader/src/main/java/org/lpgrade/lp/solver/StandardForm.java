package org.lpgrade.lp.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lpgrade.lp.Constraint;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Relation;
import org.lpgrade.lp.Sense;
import org.lpgrade.lp.Tableau;
import org.lpgrade.lp.Variable;
import org.lpgrade.lp.Variable.Kind;
import org.lpgrade.math.MValue;
import org.lpgrade.math.Rational;

/**
 * A problem as equations in non-negative variables. The columns are the problem's own (free ones split, non-positive ones negated), then the
 * slacks in constraint order, then the artificials.
 *
 * @param factors what each constraint was multiplied by before its slack, always 1 or -1, was added
 */
public record StandardForm(
        LinearProgram program,
        List<Rational> factors,
        List<Variable> variables,
        List<List<Rational>> rows,
        List<Rational> rhs) {

    /** The form with these row factors, and an artificial in every row that passes the test. */
    public static StandardForm of(LinearProgram program, List<Rational> factors, IntPredicate artificial) {
        List<Variable> variables = variables(program, artificial);
        List<List<Rational>> rows = new ArrayList<>();
        List<Rational> rhs = new ArrayList<>();
        for (int i = 0; i < factors.size(); i++) {
            Constraint constraint = program.constraints().get(i);
            Rational factor = factors.get(i);
            int row = i;
            rows.add(variables.stream()
                    .map(variable -> entry(constraint, factor, row, variable))
                    .toList());
            rhs.add(constraint.rhs().times(factor));
        }
        return new StandardForm(program, List.copyOf(factors), variables, List.copyOf(rows), List.copyOf(rhs));
    }

    private static Rational entry(Constraint constraint, Rational factor, int row, Variable variable) {
        boolean own = variable.source() == row;
        return switch (variable.kind()) {
            case DECISION -> constraint.coefficients().get(variable.source()).times(factor);
            case NEGATIVE_PART ->
                constraint.coefficients().get(variable.source()).times(factor).negate();
            case SLACK -> own ? Rational.ONE.times(constraint.relation().slack() * factor.signum()) : Rational.ZERO;
            case ARTIFICIAL -> own ? Rational.ONE : Rational.ZERO;
        };
    }

    private static List<Variable> variables(LinearProgram program, IntPredicate artificial) {
        List<Variable> variables = new ArrayList<>();
        for (int j = 0; j < program.variables().size(); j++) {
            String name = program.variables().get(j);
            int sign = program.sign(j);
            if (sign >= 0) {
                variables.add(new Variable(sign == 0 ? name + "+" : name, Kind.DECISION, j));
            }
            if (sign <= 0) {
                variables.add(new Variable(name + "-", Kind.NEGATIVE_PART, j));
            }
        }
        Iterator<String> names = furtherNames(program.variables());
        int height = program.constraints().size();
        IntStream.range(0, height)
                .filter(i -> program.constraints().get(i).relation() != Relation.EQUAL)
                .forEach(i -> variables.add(new Variable(names.next(), Kind.SLACK, i)));
        IntStream.range(0, height)
                .filter(artificial)
                .forEach(i -> variables.add(new Variable(names.next(), Kind.ARTIFICIAL, i)));
        return List.copyOf(variables);
    }

    /** Continues x1, x2 with x3, x4; names such as x and y are continued with s1, s2. */
    private static Iterator<String> furtherNames(List<String> taken) {
        String stem = taken.get(0).replaceFirst("\\d+$", "");
        boolean numbered = taken.stream().allMatch(name -> name.matches(Pattern.quote(stem) + "\\d{1,8}"));
        int last = numbered
                ? taken.stream()
                        .mapToInt(name -> Integer.parseInt(name.substring(stem.length())))
                        .max()
                        .orElse(0)
                : 0;
        return IntStream.iterate(last + 1, k -> k + 1)
                .mapToObj(k -> (numbered ? stem : "s") + k)
                .filter(name -> !taken.contains(name))
                .iterator();
    }

    /** A variable's cost in the big-M method: an artificial costs M in a minimum and −M in a maximum. */
    public MValue cost(Variable variable) {
        return switch (variable.kind()) {
            case DECISION -> MValue.of(program.costs().get(variable.source()));
            case NEGATIVE_PART ->
                MValue.of(program.costs().get(variable.source()).negate());
            case SLACK -> MValue.ZERO;
            case ARTIFICIAL -> MValue.M.times(-program.sense().sign());
        };
    }

    /** The same rows under phase 1's objective: minimise the sum of the artificials. */
    public static Tableau phaseOne(Tableau tableau) {
        return tableau.priced(Sense.MINIMIZE, variable -> variable.isArtificial() ? MValue.ONE : MValue.ZERO);
    }

    /** The columns that are 1 in this row and 0 in the others: artificial first, then slack, then the problem's. */
    public List<Integer> unitColumns(int row) {
        return IntStream.range(0, variables.size())
                .filter(j -> IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).get(j).equals(i == row ? Rational.ONE : Rational.ZERO)))
                .boxed()
                .sorted(Comparator.comparingInt(j ->
                        variables.get(j).isArtificial() ? 0 : variables.get(j).isStructural() ? 2 : 1))
                .toList();
    }

    /** The tableau of a basis under the big-M costs, rows in the basis's order; empty if its columns are dependent. */
    public Optional<Tableau> tableau(List<Integer> basis) {
        return solve(basis, i -> append(rows.get(i), rhs.get(i)))
                .map(solved -> Tableau.of(
                        program.sense(),
                        variables,
                        variables.stream().map(this::cost).toList(),
                        basis,
                        solved.stream()
                                .map(row -> row.subList(0, variables.size()))
                                .toList(),
                        solved.stream().map(row -> row.get(variables.size())).toList()));
    }

    /** Row k tells how much of each constraint, as the problem writes it, goes into row k of the basis's tableau. */
    public List<List<Rational>> inverse(List<Integer> basis) {
        return solve(
                        basis,
                        i -> IntStream.range(0, rows.size())
                                .mapToObj(k -> k == i ? factors.get(i) : Rational.ZERO)
                                .toList())
                .orElseThrow();
    }

    /** The values of the problem's own variables, given those of a tableau's columns. */
    public List<Rational> point(List<Variable> columns, IntFunction<Rational> level) {
        List<Rational> x =
                new ArrayList<>(Collections.nCopies(program.variables().size(), Rational.ZERO));
        for (int j = 0; j < columns.size(); j++) {
            Variable variable = columns.get(j);
            if (variable.isStructural()) {
                Rational part = level.apply(j).times(variable.kind() == Kind.DECISION ? 1 : -1);
                x.set(variable.source(), x.get(variable.source()).plus(part));
            }
        }
        return List.copyOf(x);
    }

    public List<Rational> point(Tableau tableau) {
        return point(tableau.columns(), tableau::level);
    }

    /** B⁻¹ times the matrix with the given rows, by Gauss–Jordan elimination. */
    private Optional<List<List<Rational>>> solve(List<Integer> basis, IntFunction<List<Rational>> right) {
        int size = rows.size();
        List<List<Rational>> work = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            work.add(Stream.concat(basis.stream().map(rows.get(i)::get), right.apply(i).stream())
                    .toList());
        }
        for (int k = 0; k < size; k++) {
            int column = k;
            OptionalInt found = IntStream.range(k, size)
                    .filter(i -> !work.get(i).get(column).isZero())
                    .findFirst();
            if (found.isEmpty()) {
                return Optional.empty();
            }
            Collections.swap(work, k, found.getAsInt());
            Rational element = work.get(k).get(k);
            List<Rational> divided =
                    work.get(k).stream().map(a -> a.over(element)).toList();
            work.replaceAll(row -> IntStream.range(0, row.size())
                    .mapToObj(j -> row.get(j).minus(row.get(column).times(divided.get(j))))
                    .toList());
            work.set(k, divided);
        }
        return Optional.of(
                work.stream().map(row -> row.subList(size, row.size())).toList());
    }

    private static List<Rational> append(List<Rational> row, Rational last) {
        return Stream.concat(row.stream(), Stream.of(last)).toList();
    }
}
