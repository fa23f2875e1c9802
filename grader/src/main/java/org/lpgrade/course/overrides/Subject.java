package org.lpgrade.course.overrides;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Problem;
import org.lpgrade.common.Codes;
import org.lpgrade.common.Lists;
import org.lpgrade.grading.FileResult;
import org.lpgrade.lp.Constraint;
import org.lpgrade.lp.LinearProgram;

/**
 * What a line of overrides.csv judged. When either part changes, the line returns to review.
 *
 * @param work as {@link KeptFile#work}
 * @param problem as {@link #of}; a folder of ledger format 1 tells only the points, or nothing
 */
public record Subject(String work, String problem) {
    private static final int HASH_DIGITS = 16;
    private static final int SEAL_DIGITS = 8;

    /**
     * The letters keep a spreadsheet from taking it for a number. The desk ends it with a digest of its decision, so
     * that a new decision is never taken for an edit of the old line.
     */
    static final Pattern SEAL = Pattern.compile("w[0-9a-f]{8}p[0-9a-f]{8}(d[0-9a-f]{1,16})?");

    /**
     * The points, then a hash of the problem's place and numbers. The ledger stores it, so a later release must give
     * the same text for the same problem.
     */
    public static String of(Problem problem, Assignment assignment) {
        LinearProgram program = problem.program();
        List<Object> parts = new ArrayList<>();
        parts.add(problem.variant());
        parts.add(
                Lists.map(assignment.problemsOf(problem.variant()), Problem::id).indexOf(problem.id()));
        parts.addAll(List.of(Codes.of(problem.task()), Codes.of(program.sense()), program.costs(), program.constant()));
        parts.add(Lists.tabulate(program.variables().size(), program::sign));
        for (Constraint row : program.constraints()) {
            parts.addAll(List.of(row.coefficients(), row.relation().symbol(), row.rhs()));
        }
        return problem.settings().points() + " " + hash(parts.toString(), HASH_DIGITS);
    }

    /** {@link #of} for each problem, by its id. */
    public static Map<String, String> ofEach(Assignment assignment) {
        Map<String, String> problems = new HashMap<>();
        assignment.problems().forEach(problem -> problems.put(problem.id(), of(problem, assignment)));
        return problems;
    }

    /** What a choice of version is about: the work that it chooses, in place of the latest at that time. */
    public static Subject ofChoice(String chosen, String latest) {
        return new Subject(chosen + " for " + latest, "");
    }

    /** Short enough for a cell of overrides.csv. */
    public String seal() {
        return "w" + hash(work, SEAL_DIGITS) + "p" + hash(problem, SEAL_DIGITS);
    }

    /** What a seal is about, as far as it agrees with this subject. The seal itself stands for a part that differs. */
    Subject sealedBy(String seal) {
        int half = 1 + SEAL_DIGITS;
        return new Subject(
                seal.regionMatches(0, seal(), 0, half) ? work : seal,
                seal.regionMatches(half, seal(), half, half) ? problem : seal);
    }

    boolean hasProblemOf(Subject present) {
        return problem.isEmpty() || problem.equals(present.problem) || present.problem.startsWith(problem + " ");
    }

    private static String hash(String text, int digits) {
        return FileResult.digest(text.getBytes(StandardCharsets.UTF_8)).substring(0, digits);
    }
}
