package org.lpgrade.exercise.simplex.mark;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.lpgrade.assignment.Problem;
import org.lpgrade.exercise.MissingWorkJudge;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.StudentSheets;
import org.lpgrade.exercise.TaskKind;
import org.lpgrade.exercise.simplex.read.WorkbookReader;
import org.lpgrade.exercise.simplex.read.WorkbookReading;
import org.lpgrade.sheet.Claims;

/** One student's tableaux, read for all problems at once and marked problem by problem. */
public final class SimplexWork implements TaskKind.FoundWork {
    private final Map<String, PreparedProblem> problems;
    private final StudentSheets sheets;
    private final WorkbookReading reading;
    private final OtherWork otherWork;
    private final Map<String, BestAttempt> attempts = new HashMap<>();

    private SimplexWork(Map<String, PreparedProblem> problems, StudentSheets sheets) {
        this.problems = problems;
        this.sheets = sheets;
        this.reading = WorkbookReader.read(
                problems.values().stream().map(PreparedProblem::sought).toList(), sheets);
        problems.forEach((id, problem) -> BestAttempt.at(problem, reading).ifPresent(best -> attempts.put(id, best)));
        this.otherWork = new OtherWork(
                sheets,
                attempts.values().stream()
                        .filter(best -> !OtherWork.concerns(best.result()))
                        .map(BestAttempt::attempt)
                        .toList(),
                this::markAlone);
    }

    public static TaskKind.Marker markerOf(List<Problem> problems) {
        Map<String, PreparedProblem> prepared = new LinkedHashMap<>();
        problems.forEach(problem -> prepared.put(problem.id(), new PreparedProblem(problem)));
        return sheets -> new SimplexWork(prepared, sheets);
    }

    @Override
    public Optional<ProblemResult> draft(Problem problem) {
        return Optional.ofNullable(attempts.get(problem.id())).map(BestAttempt::result);
    }

    @Override
    public ProblemResult settle(Problem problem, List<Problem> own) {
        PreparedProblem prepared = Objects.requireNonNull(problems.get(problem.id()));
        List<PreparedProblem> solved = own.stream()
                .map(other -> problems.get(other.id()))
                .filter(Objects::nonNull)
                .toList();
        BestAttempt best = attempts.get(problem.id());
        if (best != null && best.attempt().answer().spot() == null) {
            best = new DetachedAnswers(solved, own.size() == 1, sheets).given(best);
        }
        ProblemResult result = best == null
                ? NoTableauxJudge.judge(prepared, solved, new MissingWorkJudge(sheets, problem, own), reading)
                : best.settled(reading);
        return reading.effortOn(prepared.sought())
                .qualify(OtherWork.concerns(result) ? otherWork.describedIn(result, problem) : result);
    }

    /** Marks the sheets afresh, as if this were the only problem. */
    private Optional<ProblemResult> markAlone(Problem problem) {
        return markerOf(List.of(problem))
                .find(new StudentSheets(sheets.pages(), List.of(), new Claims()))
                .draft(problem);
    }

    @Override
    public String explanation() {
        return reading.explanation(sought -> problems.values().stream()
                .filter(problem -> problem.sought().equals(sought))
                .findFirst()
                .orElseThrow()
                .problem()
                .id());
    }
}
