package org.lpgrade.grading;

import java.util.List;
import java.util.Objects;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Language;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.SelfCheck;
import org.lpgrade.assignment.Settings;
import org.lpgrade.assignment.Task;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.Severity;
import org.lpgrade.lp.LinearProgram;

/**
 * Work that is checked with no assignment, against the problems that its own first tableaux pose.
 *
 * @param assignment those problems, with the default settings; none if no tableaux were found
 */
public record UnassignedWork(Assignment assignment, StudentResult result) {
    /** Always gives a result, as {@link Grader#grade} does. */
    public static UnassignedWork check(Submission submission, String title, Language language) {
        List<LinearProgram> programs = Grader.programsIn(submission);
        StudentResult result = new Grader(problems(programs)).grade(submission);
        List<ProblemResult> all = result.problems();
        List<Integer> worked = Lists.indices(all.size(), k -> all.get(k).tableaux() > (all.size() > 1 ? 1 : 0));
        if (worked.size() < all.size()) {
            // Knowing all the problems, the reader has left some guess with no work to speak of.
            programs = Lists.map(worked, programs::get);
            result = new Grader(problems(programs)).grade(submission);
        }
        if (Lists.any(result.problems(), UnassignedWork::doubtsAnswer)) {
            // Only the stated answer may tell whether the student maximised F or minimised −F.
            List<LinearProgram> meant = programs;
            List<LinearProgram> negated = Lists.map(meant, LinearProgram::negated);
            List<ProblemResult> first = result.problems();
            List<ProblemResult> second =
                    new Grader(problems(negated)).grade(submission).problems();
            programs = Lists.tabulate(
                    meant.size(),
                    k -> doubtsAnswer(first.get(k)) && !doubtsAnswer(second.get(k)) ? negated.get(k) : meant.get(k));
            result = new Grader(problems(programs)).grade(submission);
        }
        return new UnassignedWork(
                new Assignment("own", title, language, SelfCheck.FULL, problems(programs)),
                new StudentResult(
                        result.id(),
                        result.name(),
                        result.files(),
                        null,
                        Lists.map(result.problems(), UnassignedWork::withDoubt)));
    }

    /** A problem that was taken from a first tableau fits it, but for a slip in an estimate. More means that we took it wrongly. */
    private static ProblemResult withDoubt(ProblemResult result) {
        List<Finding> first = Lists.filter(
                result.findings(),
                finding -> Objects.equals(finding.tableau(), 0)
                        && (finding.code() == Code.WRONG_CELL || finding.code() == Code.BLANK_CELL));
        if (first.size() <= 1) {
            return result;
        }
        Finding doubt = Finding.of(Code.UNSURE_READING, Severity.REVIEW)
                .inTableau(0)
                .at(result.work().excerpts().get(0).place());
        return new ProblemResult(
                result.id(),
                ProblemResult.Status.REVIEW,
                result.score(),
                result.max(),
                result.tableaux(),
                List.of(doubt),
                result.work());
    }

    private static boolean doubtsAnswer(ProblemResult result) {
        return result.has(Code.WRONG_ANSWER) || result.has(Code.UNSURE_ANSWER);
    }

    private static List<Problem> problems(List<LinearProgram> programs) {
        return Lists.tabulate(
                programs.size(),
                k -> new Problem(
                        String.valueOf(k + 1), programs.get(k), Task.SOLVE, Settings.DEFAULT, null, null, null, null));
    }
}
