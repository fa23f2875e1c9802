package org.lpgrade.exercise.simplex.mark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lpgrade.common.Codes;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Excerpts;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.Precision;
import org.lpgrade.exercise.Severity;
import org.lpgrade.exercise.simplex.cells.MarkedTableau;
import org.lpgrade.exercise.simplex.work.Frame;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Tableau;
import org.lpgrade.lp.Variable;
import org.lpgrade.lp.solver.Outcome;
import org.lpgrade.lp.solver.Status;
import org.lpgrade.math.MValue;
import org.lpgrade.math.Rational;
import org.lpgrade.sheet.Names;
import org.lpgrade.sheet.Spot;
import org.lpgrade.sheet.answer.StatedAnswer;
import org.lpgrade.sheet.answer.StatedAnswer.Value;
import org.lpgrade.sheet.answer.StatedAnswer.Verdict;
import org.lpgrade.sheet.number.Entry;

/** Compares a stated answer with the true solution, and with the student's own last tableau. */
final class AnswerJudge {
    private static final Rational OBJECTIVE_DRIFT = Rational.of(1, 1000);

    /** A statement that is wrong for one candidate point. */
    private record Mismatch(String what, Entry entry, Rational expected) {}

    private final PreparedProblem prepared;
    private final LinearProgram program;
    private final StatedAnswer answer;
    private final @Nullable MarkedTableau last;
    private final Precision precision;
    private final Map<String, List<Integer>> namedVariables;

    /** @param last null for an answer with no tableaux */
    AnswerJudge(PreparedProblem prepared, StatedAnswer answer, @Nullable MarkedTableau last) {
        this.prepared = prepared;
        this.program = prepared.problem().program();
        this.answer = answer;
        this.last = last;
        this.precision = prepared.precision();
        this.namedVariables = answer.values().isEmpty() ? Map.of() : namedVariables();
    }

    /** Whether the answer says enough to stand for the conclusion, and all of it is true. */
    boolean isTrue() {
        Status status = prepared.solution().outcome().status();
        if (status != Status.OPTIMAL) {
            return Lists.any(
                    answer.verdicts(),
                    verdict -> verdict.firm() && verdict.outcomes().contains(status));
        }
        return Lists.any(
                optima(),
                point -> Lists.none(answer.values(), value -> value.firm() && contradicts(value, point))
                        && (namesEveryPositive(point)
                                || Lists.any(answer.values(), value -> value.firm() && isObjective(value))
                                || figures().isOnly(program.objectiveAt(point)))
                        && mismatches(point, List.of()).isEmpty());
    }

    /**
     * Every stated value must fit, so that a list of guesses earns nothing. Only the objective may have both signs, for
     * F and −F.
     */
    private boolean contradicts(Value value, List<Rational> point) {
        return mismatch(value, point, List.of(program.objectiveAt(point).negate()))
                .isPresent();
    }

    private boolean namesEveryPositive(List<Rational> point) {
        return statedPoint()
                .filter(stated -> Lists.indices(
                                point.size(),
                                j -> stated.get(j).isZero() && !point.get(j).isZero())
                        .isEmpty())
                .isPresent();
    }

    private FigureJudge figures() {
        return new FigureJudge(prepared, answer, last);
    }

    /** @param proved what the last tableau proves; nothing when the work stops early */
    List<Finding> judge(Set<Status> proved) {
        Spot spot = answer.spot();
        if (spot == null) {
            return List.of();
        }
        Status truth = prepared.solution().outcome().status();
        Set<Status> allowed = EnumSet.of(truth);
        allowed.addAll(proved.isEmpty() && last != null ? Set.of(Status.OPTIMAL) : proved);
        if (Lists.any(answer.verdicts(), verdict -> !Collections.disjoint(verdict.outcomes(), allowed))) {
            boolean claimsOptimum =
                    Lists.all(answer.verdicts(), verdict -> verdict.outcomes().contains(Status.OPTIMAL));
            return claimsOptimum ? judgeValues(spot) : List.of();
        }
        // Beside the right numbers, a word such as "unbounded" is about something else.
        Optional<Verdict> wrong =
                Lists.first(answer.verdicts(), verdict -> verdict.firm() && !(truth == Status.OPTIMAL && isTrue()));
        if (wrong.isPresent()) {
            Status said = Collections.min(wrong.get().outcomes());
            return List.of(
                    answer.announced()
                            ? wrongStatus(truth, said)
                                    .at(Excerpts.place(spot.page(), wrong.get().entry()))
                            : unsure(spot));
        }
        if (allowed.contains(Status.OPTIMAL)) {
            return judgeValues(spot);
        }
        boolean givesValue = Lists.any(answer.values(), value -> value.firm() && isObjective(value));
        if (givesValue && answer.announced() && !answer.hasOtherWords()) {
            return List.of(wrongStatus(truth, Status.OPTIMAL).at(Excerpts.place(spot.page(), spot.range())));
        }
        return givesValue || figures().presentsResult() ? List.of(unsure(spot)) : List.of();
    }

    static Finding unsure(Spot spot) {
        return Finding.of(Code.UNSURE_ANSWER, Severity.REVIEW).at(Excerpts.place(spot.page(), spot.range()));
    }

    private static Finding wrongStatus(Status truth, Status said) {
        return Finding.of(Code.WRONG_ANSWER, Severity.ERROR)
                .with("what", "status")
                .comparing(Codes.of(truth), Codes.of(said));
    }

    private List<Finding> judgeValues(Spot spot) {
        List<Finding> named = judgeNamedValues(spot);
        if (named.isEmpty()
                && answer.announced()
                && spot.page().isDocument()
                && !new AnswerJudge(prepared, answer.alone(), last)
                        .judgeNamedValues(spot)
                        .isEmpty()) {
            // The document has the right value somewhere, but another under "Answer": miscopied, or in other units.
            return List.of(unsure(spot));
        }
        return named.isEmpty() && Lists.none(answer.values(), value -> value.firm() && isObjective(value))
                ? figures().judge(spot).stream().toList()
                : named;
    }

    private List<Finding> judgeNamedValues(Spot spot) {
        List<List<Rational>> points = new ArrayList<>(optima());
        if (!points.isEmpty() && mismatches(points.get(0), List.of()).isEmpty()) {
            return List.of();
        }
        List<Rational> ownValues = new ArrayList<>();
        if (last != null) {
            for (Tableau tableau : last.readings()) {
                points.add(prepared.solution().form().point(tableau));
                ownValues.add(tableau.value().constant().plus(program.constant()));
            }
            ownValues.addAll(last.written().values(program.constant()));
            if (last.readings().size() > 1) {
                // After a slip we cannot tell whether the tableau shows F or −F, so both are accepted.
                List.copyOf(ownValues).forEach(value -> ownValues.add(value.negate()));
            }
        }
        List<Mismatch> fewest = points.stream()
                .map(point -> mismatches(point, ownValues))
                .min(Comparator.comparingInt(List::size))
                .orElse(List.of());
        long stated = answer.values().stream()
                .filter(value -> value.firm()
                        && (isObjective(value) || !variablesOf(value).isEmpty()))
                .map(Value::name)
                .distinct()
                .count();
        if (!fewest.isEmpty() && !answer.announced() && (stated < 2 || fewest.size() >= stated)) {
            // Nothing says that these numbers answer this problem, neither a heading nor a number that fits.
            return List.of(unsure(spot));
        }
        return Lists.map(
                fewest,
                mismatch -> Finding.of(Code.WRONG_ANSWER, Severity.ERROR)
                        .with("what", mismatch.what())
                        .comparing(
                                mismatch.expected().toString(), mismatch.entry().text())
                        .at(Excerpts.place(spot.page(), mismatch.entry())));
    }

    private List<List<Rational>> optima() {
        List<List<Rational>> optima = new ArrayList<>();
        if (prepared.solution().outcome() instanceof Outcome.Optimal optimal) {
            optima.add(optimal.x());
            optimal.other().ifPresent(optima::add);
            statedPoint()
                    .filter(point -> !optimal.unique()
                            && program.isFeasible(point)
                            && program.objectiveAt(point).equals(optimal.objective()))
                    .ifPresent(optima::add);
        }
        return optima;
    }

    /**
     * At most one mismatch for each name: none if any value given for it fits, else its first {@link Value#firm} one.
     */
    private List<Mismatch> mismatches(List<Rational> point, List<Rational> otherObjectives) {
        Map<String, List<Value>> byName = new LinkedHashMap<>();
        for (Value value : answer.values()) {
            byName.computeIfAbsent(isObjective(value) ? "" : value.name(), name -> new ArrayList<>())
                    .add(value);
        }
        List<Mismatch> mismatches = new ArrayList<>();
        for (List<Value> same : byName.values()) {
            if (Lists.all(same, value -> mismatch(value, point, otherObjectives).isPresent())) {
                Lists.first(same, Value::firm)
                        .flatMap(value -> mismatch(value, point, otherObjectives))
                        .ifPresent(mismatches::add);
            }
        }
        return mismatches;
    }

    private Optional<Mismatch> mismatch(Value value, List<Rational> point, List<Rational> otherObjectives) {
        Entry first = value.numbers().get(0);
        if (isObjective(value)) {
            Rational objective = program.objectiveAt(point);
            boolean drifts = !objective.isWhole()
                    && !first.exact()
                    && precision.decimals().isPresent()
                    && first.value()
                                    .constant()
                                    .minus(objective)
                                    .abs()
                                    .compareTo(objective.abs().times(OBJECTIVE_DRIFT))
                            <= 0;
            boolean fits = drifts
                    || fits(first, objective)
                    || Stream.concat(otherObjectives.stream(), statedPoint().map(program::objectiveAt).stream())
                            .anyMatch(candidate -> fits(first, candidate));
            return fits ? Optional.empty() : Optional.of(new Mismatch("objective", first, objective));
        }
        Mismatch ofFirstMeaning = null;
        for (List<Integer> variables : variablesOf(value)) {
            List<Integer> wrong = Lists.indices(
                    variables.size(),
                    k -> !fits(
                            value.numbers().get(k),
                            point.get(variables.get(k)).times(sign(value, k, variables.get(k)))));
            if (wrong.isEmpty()) {
                return Optional.empty();
            }
            if (ofFirstMeaning == null) {
                int variable = variables.get(wrong.get(0));
                ofFirstMeaning = new Mismatch(
                        program.variables().get(variable), value.numbers().get(wrong.get(0)), point.get(variable));
            }
        }
        return Optional.ofNullable(ofFirstMeaning);
    }

    private boolean fits(Entry entry, Rational value) {
        return precision.fitsLoosely(entry, MValue.of(value));
    }

    /** -1 where the student gives −x for a non-positive x, as the tableaux hold it; else 1. */
    private int sign(Value value, int index, int variable) {
        if (last == null
                || program.sign(variable) >= 0
                || value.numbers().get(index).value().signum() <= 0) {
            return 1;
        }
        boolean ofTableau = value.numbers().size() > program.variables().size()
                || last.written().names().values().stream().map(Names::normal).anyMatch(value.name()::equals);
        return ofTableau ? -1 : 1;
    }

    private boolean isObjective(Value value) {
        return value.isObjective() && variablesOf(value).isEmpty();
    }

    /** The variables that a value's numbers may stand for: by the student's own names, or by the problem's. */
    private List<List<Integer>> variablesOf(Value value) {
        if (value.numbers().size() > 1) {
            List<Integer> all = Lists.tabulate(program.variables().size(), j -> j);
            boolean whole = value.name().equals("x")
                    && (program.free().isEmpty()
                            ? value.numbers().size() >= all.size()
                            : value.numbers().size() == all.size());
            return !whole
                    ? List.of()
                    : last == null || !program.free().isEmpty()
                            ? List.of(all)
                            : List.of(all, inColumnOrder(all, last.body().frame()));
        }
        return Lists.map(namedVariables.getOrDefault(value.name(), List.of()), List::of);
    }

    /**
     * A name that the student gives to a slack, or to half of a free variable, maps to no variable, and so is not
     * checked.
     */
    private Map<String, List<Integer>> namedVariables() {
        Map<String, List<Integer>> named = new HashMap<>();
        IntStream.range(0, program.variables().size())
                .forEach(j -> named.put(Names.normal(program.variables().get(j)), List.of(j)));
        for (int column = 0; last != null && column < last.own().meant().width(); column++) {
            Variable variable = last.own().meant().columns().get(column);
            boolean checked = variable.isStructural() && !program.free().contains(variable.source());
            last.written()
                    .nameOf(column)
                    .map(Names::normal)
                    .ifPresent(name -> named.put(
                            name,
                            checked
                                    ? Stream.concat(
                                                    Stream.of(variable.source()),
                                                    named.getOrDefault(name, List.of()).stream())
                                            .distinct()
                                            .toList()
                                    : List.of()));
        }
        return named;
    }

    private static List<Integer> inColumnOrder(List<Integer> variables, Frame frame) {
        return variables.stream().sorted(Comparator.comparingInt(frame::slotOf)).toList();
    }

    /** The point that the answer states, if it names any variable; those left out are zero. */
    private Optional<List<Rational>> statedPoint() {
        Map<Integer, Rational> stated = new HashMap<>();
        for (Value value : answer.values()) {
            for (List<Integer> variables : value.firm() ? variablesOf(value) : List.<List<Integer>>of()) {
                IntStream.range(0, variables.size())
                        .forEach(k -> stated.putIfAbsent(
                                variables.get(k),
                                value.numbers().get(k).value().constant().times(sign(value, k, variables.get(k)))));
            }
        }
        return stated.isEmpty()
                ? Optional.empty()
                : Optional.of(Lists.tabulate(program.variables().size(), j -> stated.getOrDefault(j, Rational.ZERO)));
    }
}
