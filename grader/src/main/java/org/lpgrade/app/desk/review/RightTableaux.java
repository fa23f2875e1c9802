package org.lpgrade.app.desk.review;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lpgrade.assignment.Problem;
import org.lpgrade.exercise.Convention;
import org.lpgrade.exercise.Excerpt;
import org.lpgrade.exercise.Place;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.ProblemStatement;
import org.lpgrade.exercise.ShownWork;
import org.lpgrade.lp.Tableau;
import org.lpgrade.lp.Variable;
import org.lpgrade.lp.solver.Duality;
import org.lpgrade.lp.solver.Step;

/** What the work should have been: the right tableau for each of the student's bases, a model solution, and the dual. */
final class RightTableaux {
    private RightTableaux() {}

    /** Of the student's tableaux, the one at {@code place} is shown first, or else the last one that was read. */
    static Map<String, Object> model(Problem problem, ProblemResult reading, Optional<Place> place) {
        ShownWork work = reading.work();
        List<Convention> conventions = work.conventions();
        TreeMap<Integer, Tableau> exact = new TreeMap<>(work.exact());
        int current = work.excerpts().stream()
                .filter(excerpt -> place.isPresent() && overlap(excerpt.place(), place.get()))
                .map(Excerpt::tableau)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(exact.isEmpty() ? 0 : exact.lastKey());
        List<Map<String, Object>> own = new ArrayList<>();
        Set<Variable> used = new HashSet<>();
        exact.forEach((number, tableau) -> {
            // An artificial keeps its column once it has been basic, except in phase 2.
            List<Variable> basis =
                    tableau.basis().stream().map(tableau.columns()::get).toList();
            used.addAll(basis);
            boolean phaseTwo = conventions.contains(Convention.TWO_PHASES)
                    && basis.stream().noneMatch(Variable::isArtificial);
            Tableau shown =
                    tableau.keeping(variable -> !variable.isArtificial() || (used.contains(variable) && !phaseTwo));
            own.add(tableau(number, renumbered(shown, tableau, used), conventions, number == current));
        });
        List<Step> steps = problem.task().takesMethod() ? problem.solve().steps() : List.of();
        Map<String, Object> model = new HashMap<>();
        model.put("own", own);
        model.put(
                "solution",
                IntStream.range(0, steps.size())
                        .mapToObj(k -> tableau(k, steps.get(k).tableau(), conventions, k == steps.size() - 1))
                        .toList());
        model.put("rhsLeft", conventions.contains(Convention.RHS_LEFT));
        if (problem.task().involvesDual()) {
            ProblemStatement dual = ProblemStatement.of(Duality.dualOf(problem.program()));
            model.put("dual", lines(dual));
            model.put("dualFree", String.join(", ", dual.free()));
        }
        return model;
    }

    /** The exact tableau has an artificial in every row, while a student numbers only those that they need. */
    private static Tableau renumbered(Tableau shown, Tableau whole, Set<Variable> used) {
        List<Variable> all =
                whole.columns().stream().filter(Variable::isArtificial).toList();
        List<Variable> needed = all.stream().filter(used::contains).toList();
        List<Variable> columns = shown.columns().stream()
                .map(variable -> variable.isArtificial() ? all.get(needed.indexOf(variable)) : variable)
                .toList();
        return new Tableau(
                shown.sense(),
                columns,
                shown.costs(),
                shown.basis(),
                shown.rows(),
                shown.rhs(),
                shown.estimates(),
                shown.value());
    }

    private static boolean overlap(Place one, Place other) {
        return one.file().equals(other.file())
                && one.sheet().equals(other.sheet())
                && one.range().overlaps(other.range());
    }

    /** The objective's row has the student's sign and place. Beside c − z some write F and some −F, so F is named there. */
    private static Map<String, Object> tableau(
            int number, Tableau tableau, List<Convention> conventions, boolean current) {
        int sign = conventions.contains(Convention.C_MINUS_Z) ? -1 : 1;
        List<Map<String, Object>> rows = new ArrayList<>();
        for (int i = 0; i < tableau.height(); i++) {
            rows.add(row(
                    tableau.basic(i).name(),
                    tableau.rows().get(i),
                    tableau.rhs().get(i).toString(),
                    false));
        }
        rows.add(
                conventions.contains(Convention.ESTIMATES_ABOVE) ? 0 : rows.size(),
                row(
                        sign > 0 ? "z − c" : "c − z",
                        tableau.estimates().stream()
                                .map(estimate -> estimate.times(sign))
                                .toList(),
                        (sign > 0 ? "" : "F = ") + tableau.value(),
                        true));
        return Map.of(
                "number", number,
                "current", current,
                "columns", tableau.columns().stream().map(Variable::name).toList(),
                "rows", rows);
    }

    private static Map<String, Object> row(String label, List<?> cells, String rhs, boolean objective) {
        return Map.of(
                "label",
                label,
                "cells",
                cells.stream().map(String::valueOf).toList(),
                "rhs",
                rhs,
                "objective",
                objective);
    }

    private static List<String> lines(ProblemStatement dual) {
        List<String> lines = new ArrayList<>(List.of("G = " + dual.objective()));
        lines.addAll(dual.constraints());
        if (!dual.nonNegative().isEmpty()) {
            lines.add(String.join(", ", dual.nonNegative()) + " >= 0");
        }
        return lines;
    }
}
