package org.lpgrade.report.classpage;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lpgrade.course.gradebook.Gradebook;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.Severity;
import org.lpgrade.math.Rational;

/** How the class did, for its page: the spread of scores, each problem, and what to explain again. */
final class Statistics {
    private static final int BANDS = 10;
    private static final int MISTAKES = 10;
    private static final int EXAMPLES = 3;

    private record Example(GradebookRow row, ProblemResult problem, Finding finding) {}

    private final Gradebook gradebook;

    Statistics(Gradebook gradebook) {
        this.gradebook = gradebook;
    }

    /** Of the final marks, in per cent of each student's maximum, which may differ between variants. */
    Map<String, Object> spread() {
        List<Rational> shares = gradebook.rows().stream()
                .filter(row -> row.isFinal() && !row.result().max().isZero())
                .map(row -> row.result().score().over(row.result().max()))
                .sorted()
                .toList();
        if (shares.isEmpty()) {
            return Map.of("count", 0);
        }
        // Full marks have a band of their own.
        int[] counts = new int[BANDS + 1];
        shares.forEach(share -> counts[
                share.times(BANDS).round(0, RoundingMode.DOWN).numerator().intValue()]++);
        int tallest = IntStream.of(counts).max().orElseThrow();
        Rational median = shares.get(shares.size() / 2)
                .plus(shares.get((shares.size() - 1) / 2))
                .over(Rational.of(2));
        return Map.of(
                "count", shares.size(),
                "mean", percent(mean(shares)),
                "median", percent(median),
                "bands",
                        IntStream.rangeClosed(0, BANDS)
                                .mapToObj(band -> Map.of(
                                        "from",
                                        band * 100 / BANDS,
                                        "count",
                                        counts[band],
                                        "height",
                                        100 * counts[band] / tallest))
                                .toList());
    }

    /** Among the students whose files were read. */
    List<Map<String, Object>> problems() {
        List<Map<String, Object>> problems = new ArrayList<>();
        for (int column = 0; column < gradebook.columns().size(); column++) {
            int index = column;
            List<ProblemResult> results = gradebook.rows().stream()
                    .map(row -> gradebook.problem(row, index))
                    .flatMap(Optional::stream)
                    .toList();
            List<ProblemResult> settled = results.stream()
                    .filter(result -> result.status() != ProblemResult.Status.REVIEW)
                    .toList();
            problems.add(Map.of(
                    "id", gradebook.columns().get(column),
                    "correct", count(results, ProblemResult.Status.CORRECT),
                    "incorrect", count(results, ProblemResult.Status.INCORRECT),
                    "missing", count(results, ProblemResult.Status.MISSING),
                    "review", count(results, ProblemResult.Status.REVIEW),
                    "rate",
                            settled.isEmpty()
                                    ? ""
                                    : percent(
                                            Rational.of(count(settled, ProblemResult.Status.CORRECT), settled.size())),
                    "mean",
                            settled.isEmpty()
                                    ? ""
                                    : gradebook.number(mean(settled.stream()
                                            .map(ProblemResult::score)
                                            .toList()))));
        }
        return problems;
    }

    /** By the number of students who made each. A problem under review, or that the instructor called right, has none. */
    List<Map<String, Object>> mistakes() {
        Map<Enum<?>, Map<String, Example>> byKind = new LinkedHashMap<>();
        for (GradebookRow row : gradebook.rows()) {
            for (ProblemResult problem : row.result().problems()) {
                for (Finding finding : problem.findings()) {
                    if (problem.status() == ProblemResult.Status.INCORRECT && finding.severity() == Severity.ERROR) {
                        byKind.computeIfAbsent(GradebookRow.kindOf(finding), kind -> new LinkedHashMap<>())
                                .putIfAbsent(row.student().id(), new Example(row, problem, finding));
                    }
                }
            }
        }
        return byKind.values().stream()
                .map(byStudent -> List.copyOf(byStudent.values()))
                .sorted(Comparator.comparingInt(examples -> -examples.size()))
                .limit(MISTAKES)
                .map(this::mistake)
                .toList();
    }

    private Map<String, Object> mistake(List<Example> examples) {
        Finding first = examples.get(0).finding();
        return Map.of(
                "title", gradebook.messages().title(first),
                "count", examples.size(),
                "sample", gradebook.messages().explanation(first),
                "examples",
                        examples.stream()
                                .limit(EXAMPLES)
                                .map(example -> Map.of(
                                        "name", example.row().student().name(),
                                        "problem", example.problem().id(),
                                        "link", ClassPage.link(example.row(), example.problem())))
                                .toList());
    }

    private static long count(List<ProblemResult> results, ProblemResult.Status status) {
        return results.stream().filter(result -> result.status() == status).count();
    }

    private static Rational mean(List<Rational> values) {
        return values.stream().reduce(Rational.ZERO, Rational::plus).over(Rational.of(values.size()));
    }

    private static String percent(Rational share) {
        return share.times(100).toDecimal(0) + "%";
    }
}
