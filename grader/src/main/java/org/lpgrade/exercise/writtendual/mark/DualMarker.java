package org.lpgrade.exercise.writtendual.mark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.syntax.TypedStatement;
import org.lpgrade.assignment.syntax.VariableNames;
import org.lpgrade.exercise.Effort;
import org.lpgrade.exercise.MissingWorkJudge;
import org.lpgrade.exercise.Place;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.StudentSheets;
import org.lpgrade.exercise.TaskKind;
import org.lpgrade.exercise.writtendual.read.DualBlock;
import org.lpgrade.exercise.writtendual.read.DualBlocks;
import org.lpgrade.exercise.writtendual.read.DualLine;
import org.lpgrade.exercise.writtendual.read.DualTraces;
import org.lpgrade.lp.Constraint;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.solver.Duality;
import org.lpgrade.math.Rational;
import org.lpgrade.sheet.Page;

/** Marks the problems whose task is to write the dual. Each written program goes to the problem that it fits best. */
public final class DualMarker implements TaskKind.FoundWork {
    /** How many of the problems that share most numbers with a block are compared with it in full. */
    private static final int CANDIDATES = 4;
    /**
     * How far a candidate's {@link #likeness} may be below the best. Each number that it lacks makes a difference of 3.
     */
    private static final int LIKENESS_MARGIN = 9;
    /** How many blocks are compared in full; a workbook has one or two for each problem. */
    private static final int MOST_BLOCKS = 100;

    private record Attempt(Problem problem, DualComparison fit) {
        int merit() {
            return fit.agreeing() - fit.disagreeing() - fit.faults();
        }
    }

    private final List<Problem> all;
    private final List<Problem> problems;
    private final StudentSheets sheets;
    private final Effort effort = new Effort();
    private final Map<String, ProblemResult> results = new HashMap<>();
    /** The blocks that look like a dual, but like that of no problem. */
    private final List<DualBlock> strays = new ArrayList<>();

    private DualMarker(List<Problem> all, List<Problem> problems, StudentSheets sheets) {
        this.sheets = sheets;
        this.all = all;
        this.problems = problems;
    }

    /** Finds the duals of {@code problems}, among statements of {@code all}. */
    public static TaskKind.FoundWork mark(List<Problem> all, List<Problem> problems, StudentSheets sheets) {
        DualMarker marker = new DualMarker(all, problems, sheets);
        if (!problems.isEmpty()) {
            marker.markAll();
        }
        return marker;
    }

    @Override
    public Optional<ProblemResult> draft(Problem problem) {
        return Optional.ofNullable(results.get(problem.id()));
    }

    @Override
    public ProblemResult settle(Problem problem, List<Problem> own) {
        MissingWorkJudge missing = new MissingWorkJudge(sheets, problem, own);
        return effort.qualify(
                draft(problem).orElseGet(() -> missing.result(missing.doubts(List.of()), missing.looseAnswers())));
    }

    @Override
    public String explanation() {
        return problems.stream()
                .flatMap(problem -> draft(problem).stream())
                .flatMap(result -> result.work().excerpts().stream()
                        .map(excerpt -> "Dual of " + result.id() + ": "
                                + excerpt.place().sheet() + "!"
                                + excerpt.place().range() + "\n"))
                .collect(Collectors.joining());
    }

    private void markAll() {
        List<DualBlock> blocks = sheets.pages().stream()
                .flatMap(page -> DualBlocks.on(page, effort).stream())
                .filter(DualMarker::isProgram)
                .limit(MOST_BLOCKS)
                .toList();
        blocks.forEach(this::assign);
        for (Problem problem : problems) {
            if (!results.containsKey(problem.id())) {
                doubt(problem, sheets.pages(), blocks).ifPresent(result -> results.put(problem.id(), result));
            }
        }
        results.values().forEach(result -> result.work().excerpts().forEach(excerpt -> claim(excerpt.place())));
    }

    /** Claims the cells, so that a dual written as a grid of coefficients is not reported as unrecognised work. */
    private void claim(Place place) {
        sheets.pages().stream()
                .filter(page -> page.file().equals(place.file()))
                .forEach(page -> page.find(place.sheet(), place.range()).ifPresent(sheets.claims()::add));
    }

    /**
     * Whether the block is a real program: not just values and sign conditions, nor a remark that happens to parse,
     * such as "min ratio".
     */
    private static boolean isProgram(DualBlock block) {
        List<TypedStatement> sums = block.lines().stream()
                .flatMap(line -> line.statements().stream())
                .filter(statement -> !DualLine.isValue(statement) && !DualLine.isAboutSign(statement))
                .toList();
        return sums.stream()
                        .flatMap(DualLine::variablesOf)
                        .anyMatch(name -> !VariableNames.stem(name).equals(name))
                || (sums.size() > 1 && block.lines().stream().anyMatch(line -> !line.isObjective()));
    }

    private void assign(DualBlock block) {
        List<Problem> candidates = candidates(block);
        // A block in the primal's own letters most likely restates this problem or another, and is no dual.
        boolean primalLetters = !block.named() || all.stream().anyMatch(problem -> usesLettersOf(block, problem));
        // With a hidden model the student chooses the letters, so any block may be the primal.
        boolean mayBePrimal = primalLetters || candidates.stream().anyMatch(Problem::hidesModel);
        List<Attempt> asPrimal = mayBePrimal ? attempts(block, candidates, Problem::program) : List.of();
        if (asPrimal.stream().anyMatch(attempt -> attempt.fit().faults() == 0)) {
            return;
        }
        List<Attempt> attempts = attempts(block, candidates, problem -> Duality.dualOf(problem.program())).stream()
                .filter(attempt -> attempt.fit().agreeing()
                        > (primalLetters ? 4 : 1) * attempt.fit().disagreeing())
                .filter(attempt ->
                        !primalLetters || attempt.fit().work.foreign().isEmpty())
                .filter(attempt -> asPrimal.stream().allMatch(primal -> primal.merit() < attempt.merit()))
                .toList();
        int best = attempts.stream().mapToInt(Attempt::merit).max().orElse(0);
        attempts.stream()
                .filter(attempt -> attempt.merit() == best)
                .forEach(attempt -> results.merge(
                        attempt.problem().id(),
                        DualScore.of(attempt.problem(), block, attempt.fit()),
                        (earlier, later) -> later.score().compareTo(earlier.score()) > 0 ? later : earlier));
        if (attempts.isEmpty() && !primalLetters) {
            strays.add(block);
        }
    }

    /** After a perfect fit, only the same problem under another id can do as well. */
    private List<Attempt> attempts(DualBlock block, List<Problem> candidates, Function<Problem, LinearProgram> right) {
        List<Attempt> attempts = new ArrayList<>();
        for (Problem problem : candidates) {
            if (attempts.stream()
                    .allMatch(done ->
                            done.fit().faults() > 0 || done.problem().program().equals(problem.program()))) {
                attempts.add(new Attempt(
                        problem,
                        NamingSearch.best(
                                block, right.apply(problem), problem.settings().decimals())));
            }
        }
        return attempts;
    }

    private List<Problem> candidates(DualBlock block) {
        List<Rational> written = block.lines().stream()
                .flatMap(DualLine::numbers)
                .map(Rational::abs)
                .toList();
        Map<String, Integer> shared = new HashMap<>();
        problems.forEach(problem -> shared.put(problem.id(), likeness(written, problem.program())));
        int most = Collections.max(shared.values());
        return problems.stream()
                .filter(problem -> shared.getOrDefault(problem.id(), 0) >= most - LIKENESS_MARGIN)
                .sorted(Comparator.comparing(problem -> -shared.getOrDefault(problem.id(), 0)))
                .limit(CANDIDATES)
                .toList();
    }

    /** The numbers that a block shares with a problem, in any order and sign, less those of the problem that it lacks. */
    private static int likeness(List<Rational> written, LinearProgram program) {
        List<Rational> left = new ArrayList<>(written);
        return Stream.concat(
                        Stream.of(program.costs(), program.rhs()),
                        program.constraints().stream().map(Constraint::coefficients))
                .flatMap(List::stream)
                .filter(number -> !number.isZero())
                .mapToInt(number -> left.remove(number.abs()) ? 2 : -1)
                .sum();
    }

    private static boolean usesLettersOf(DualBlock block, Problem problem) {
        Set<String> letters = problem.program().variables().stream()
                .map(VariableNames::family)
                .collect(Collectors.toSet());
        return block.lines().stream()
                .flatMap(DualLine::variables)
                .map(VariableNames::family)
                .anyMatch(letter -> letters.contains(letter) || letter.equals("x"));
    }

    private Optional<ProblemResult> doubt(Problem problem, List<Page> pages, List<DualBlock> blocks) {
        return strays.stream()
                .map(block -> DualScore.unsure(problem, block.page(), block.range()))
                .findFirst()
                .or(() -> pages.stream()
                        .flatMap(page -> DualTraces.find(problem.program(), page, blocks)
                                .map(range -> DualScore.unsure(problem, page, range))
                                .stream())
                        .findFirst());
    }
}
