package org.lpgrade.app.desk.folder;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.batch.RunSummary;
import org.lpgrade.course.Notice;
import org.lpgrade.course.gradebook.Gradebook;
import org.lpgrade.course.gradebook.GradebookRow;
import org.lpgrade.course.overrides.OverrideLine;
import org.lpgrade.course.overrides.Overrides;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.render.Wording;

/** The class as it stands: the last run's results under the present lines of overrides.csv. */
public final class Marks {
    private final RunSummary run;
    private final List<OverrideLine> lines;
    private final List<Case> cases = new ArrayList<>();
    private final Map<String, List<Case>> byStudent;
    private final List<Case> open;
    private final boolean routine;

    Marks(RunSummary finished, List<OverrideLine> lines, boolean routine) {
        this.routine = routine;
        this.run = finished.under(lines);
        this.lines = lines;
        for (GradebookRow row : run.gradebook().rows()) {
            row.result().problems().forEach(problem -> cases.add(new Case(row, problem)));
        }
        this.byStudent = cases.stream().collect(Collectors.groupingBy(Case::studentId));
        this.open = cases.stream().filter(this::isOpen).toList();
    }

    public Assignment assignment() {
        return run.gradebook().assignment();
    }

    /** In the language of a page, which need not be that of the reports. */
    public Gradebook gradebook(Wording wording) {
        return new Gradebook(assignment(), wording, rows());
    }

    public List<GradebookRow> rows() {
        return run.gradebook().rows();
    }

    /** Without what the page shows anyway: that earlier students stay, and that a decision has changed a mark. */
    public List<Notice> notices() {
        return run.allNotices().stream()
                .filter(notice -> !notice.code().equals("kept")
                        && !(routine && notice.code().equals("changed")))
                .toList();
    }

    /** The files for the LMS, by their paths in the folder. */
    public List<String> uploads() {
        return run.uploads();
    }

    /** The cases that wait for a decision, in order of name. */
    public List<Case> open() {
        return open;
    }

    public boolean isOpen(Case which) {
        GradebookRow row = which.row();
        if (which.problem().status() == ProblemResult.Status.REVIEW
                || !faultsOf(which).isEmpty()) {
            return true;
        }
        // Someone who handed nothing in needs every score only once they have been given one.
        boolean begun = !row.files().isEmpty()
                || row.result().problems().stream().anyMatch(problem -> problem.ruling() != null);
        return which.problem().ruling() == null && (which.wasRead() ? which.isBlank() : begun);
    }

    /** What is wrong with the case's own lines of overrides.csv. */
    public List<Notice> faultsOf(Case which) {
        return which.row().doubts().stream()
                .filter(doubt -> !doubt.code().equals("override-incomplete"))
                .filter(doubt -> linesOf(which).stream().anyMatch(line -> isAbout(doubt, line)))
                .toList();
    }

    /** What holds the student's mark back and belongs to none of their cases, such as an outdated choice of version. */
    public List<Notice> otherFaultsOf(GradebookRow row) {
        return row.doubts().stream()
                .filter(doubt -> !doubt.code().equals("override-incomplete"))
                .filter(doubt -> row.result().problems().stream()
                        .noneMatch(problem -> faultsOf(new Case(row, problem)).contains(doubt)))
                .toList();
    }

    /** The line that a notice is about, if that line belongs to no case and so can only be mended in the file. */
    public Optional<OverrideLine> strayLine(Notice notice) {
        return Set.of("override-no-student", "override-several-students", "override-no-problem", "override-no-version")
                        .contains(notice.code())
                ? lines.stream().filter(line -> isAbout(notice, line)).findFirst()
                : Optional.empty();
    }

    public List<Case> casesOf(String studentId) {
        return byStudent.getOrDefault(studentId, List.of());
    }

    /** While nothing tells a student's variant, a problem of any variant may be theirs. */
    public Optional<Case> find(String studentId, String problemId) {
        List<Case> own = casesOf(studentId);
        return own.stream()
                .filter(each -> each.problem().id().equals(problemId))
                .findFirst()
                .or(() -> own.stream()
                        .map(Case::row)
                        .filter(row -> row.result().variant() == null)
                        .findFirst()
                        .flatMap(row -> assignment()
                                .problem(problemId)
                                .map(problem -> new Case(row, ProblemResult.missing(problem)))));
    }

    /** The next open case in this direction, 1 or -1, going round at the end; never the case itself. */
    public Optional<Case> beside(Case from, int direction) {
        int start = IntStream.range(0, cases.size())
                .filter(i -> cases.get(i).isSameAs(from))
                .findFirst()
                .orElse(0);
        return IntStream.range(1, cases.size())
                .mapToObj(step -> cases.get(Math.floorMod(start + direction * step, cases.size())))
                .filter(this::isOpen)
                .findFirst();
    }

    /** The other students who have the same finding and no decision yet. */
    public List<Case> alike(Case which) {
        Optional<List<Object>> likeness = which.likeness();
        return cases.stream()
                .filter(other -> likeness.isPresent() && !other.studentId().equals(which.studentId()))
                .filter(other ->
                        likeness.equals(other.likeness()) && linesOf(other).isEmpty())
                .toList();
    }

    /** The student's other open problems of equal points, when none of their work could be marked. */
    public List<Case> rest(Case which) {
        List<Case> own = casesOf(which.studentId());
        boolean unmarked = !which.wasRead() || which.isBlank();
        return own.stream()
                .filter(other -> unmarked && own.stream().anyMatch(which::isSameAs) && !other.isSameAs(which))
                .filter(other -> linesOf(other).isEmpty()
                        && other.problem().max().equals(which.problem().max()))
                .toList();
    }

    /** Earlier comments, the most used first, and of those the latest. */
    public List<String> comments() {
        Map<String, Integer> uses = new LinkedHashMap<>();
        for (int i = lines.size() - 1; i >= 0; i--) {
            uses.merge(lines.get(i).comment(), 1, Integer::sum);
        }
        return uses.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .filter(comment -> !comment.isEmpty())
                .toList();
    }

    /** Changes with the work, the problem, the computed score and the decision of any of these cases. */
    public String version(List<Case> shown) {
        return Disk.digest(shown.stream()
                .map(each -> List.of(
                        each.studentId(),
                        sealOf(each),
                        each.computed(),
                        linesOf(each).stream().map(OverrideLine::key).toList()))
                .toList()
                .toString());
    }

    public List<OverrideLine> linesOf(Case which) {
        return run.linesAbout(which.studentId(), which.problem().id());
    }

    /** What the file now says about the student and the problem of a line that it no longer has. */
    public List<OverrideLine> linesInPlaceOf(OverrideLine lost) {
        return casesOf(lost.student()).isEmpty() ? List.of() : run.linesAbout(lost.student(), lost.problem());
    }

    List<OverrideLine> versionLines(String studentId) {
        return run.linesAbout(studentId, Overrides.VERSION);
    }

    List<OverrideLine> lines() {
        return lines;
    }

    String sealOf(Case which) {
        return run.seal(which.studentId(), which.problem().id());
    }

    private static boolean isAbout(Notice notice, OverrideLine line) {
        return Integer.valueOf(line.row()).equals(notice.facts().get("row"));
    }
}
