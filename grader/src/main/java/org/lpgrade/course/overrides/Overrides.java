package org.lpgrade.course.overrides;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Problem;
import org.lpgrade.course.Notice;
import org.lpgrade.course.intake.KeptFile;
import org.lpgrade.course.roster.Enrolment;
import org.lpgrade.course.roster.Roster;
import org.lpgrade.course.roster.Student;
import org.lpgrade.course.roster.TextTable;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.math.Rational;

/**
 * The instructor's last word. Each line is tied to the work that was on show when it was typed: the ledger remembers
 * that work, so overrides.csv itself is only ever read.
 */
public final class Overrides {
    /**
     * One student's result after their lines.
     *
     * @param doubts the lines that could not be applied or are older than the work; any of them holds the mark back
     * @param judged for the ledger: the work that each line is about
     */
    public record Outcome(StudentResult result, List<Notice> doubts, Map<String, String> judged) {}

    /**
     * What earlier runs showed, each as a {@link KeptFile#work}.
     *
     * @param judged by {@link OverrideLine#key}
     * @param shown by student
     */
    public record History(Map<String, String> judged, Map<String, String> shown) {
        /** A student who was missing then was listed under the roster's id. */
        Optional<String> workOf(Student student) {
            return Stream.concat(
                            Stream.of(student.id()),
                            student.members().stream()
                                    .map(member -> member.id().isEmpty() ? member.name() : member.id()))
                    .map(shown::get)
                    .filter(Objects::nonNull)
                    .findFirst();
        }
    }

    private final Assignment assignment;
    private final History earlier;
    private final Map<String, List<OverrideLine>> linesOf = new HashMap<>();
    private final List<Notice> unmatched = new ArrayList<>();

    public Overrides(List<OverrideLine> lines, Assignment assignment, List<Student> students, History earlier) {
        this.assignment = assignment;
        this.earlier = earlier;
        List<Function<String, List<Student>>> lookups = lines.isEmpty()
                ? List.of()
                : List.of(
                        lookup(students, student -> Stream.of(student.id()), Function.identity()),
                        lookup(
                                students,
                                student -> Stream.concat(
                                        Stream.of(student.id()),
                                        student.members().stream().map(Roster.Member::id)),
                                Enrolment::idKey),
                        lookup(students, student -> Stream.of(student.name(), student.label()), TextTable::key));
        for (OverrideLine line : lines) {
            List<Student> named = lookups.stream()
                    .map(lookup -> lookup.apply(line.student()))
                    .filter(found -> !found.isEmpty())
                    .findFirst()
                    .orElse(List.of());
            if (named.size() == 1) {
                linesOf.computeIfAbsent(named.get(0).id(), id -> new ArrayList<>())
                        .add(line);
            } else {
                unmatched.add(line.notice(
                        named.isEmpty() ? "no-student" : "several-students",
                        named.stream().map(Student::id).collect(Collectors.joining(", "))));
            }
        }
    }

    /** The lines that name no one, or more than one student. */
    public List<Notice> unmatched() {
        return List.copyOf(unmatched);
    }

    /** Applies the student's lines; {@code work} is the {@link KeptFile#work} of their present files. */
    public Outcome apply(Student student, StudentResult computed, String work) {
        List<OverrideLine> lines = linesOf.getOrDefault(student.id(), List.of());
        StudentResult base = withVariantOf(lines, computed);
        List<ProblemResult> problems = new ArrayList<>(base.problems());
        List<Notice> doubts = new ArrayList<>();
        Map<String, String> judged = new HashMap<>();
        for (OverrideLine line : lines) {
            int index = indexOf(line.problem(), problems);
            Optional<Notice> fault = index < 0
                    ? Optional.of(line.notice(
                            "no-problem",
                            problems.stream().map(ProblemResult::id).collect(Collectors.joining(", "))))
                    : fault(line, problems.get(index), computed);
            if (fault.isPresent()) {
                doubts.add(fault.get());
                continue;
            }
            ProblemResult problem = problems.get(index);
            if (problem.ruling() != null) {
                doubts.add(line.notice("repeated"));
            }
            ProblemResult ruled = problem.overruled(line.score().orElse(problem.score()), line.comment());
            String seen = earlier.judged()
                    .getOrDefault(line.key(), earlier.workOf(student).orElse(work));
            judged.put(line.key(), seen);
            if (!seen.equals(work)) {
                doubts.add(line.notice("stale"));
            }
            problems.set(index, seen.equals(work) ? ruled : underReview(ruled));
        }
        List<String> unscored = problems.stream()
                .filter(problem -> problem.ruling() == null)
                .map(ProblemResult::id)
                .toList();
        if (!judged.isEmpty() && !unscored.isEmpty() && !wasRead(computed)) {
            doubts.add(lines.get(0).notice("incomplete", String.join(", ", unscored)));
        }
        return new Outcome(
                new StudentResult(base.id(), base.name(), base.files(), base.variant(), problems), doubts, judged);
    }

    private static boolean wasRead(StudentResult result) {
        return result.files().stream().anyMatch(file -> file.trouble() == null);
    }

    private static ProblemResult underReview(ProblemResult ruled) {
        return new ProblemResult(
                ruled.id(),
                ProblemResult.Status.REVIEW,
                ruled.score(),
                ruled.max(),
                ruled.tableaux(),
                ruled.findings(),
                ruled.work(),
                ruled.ruling());
    }

    private static Optional<Notice> fault(OverrideLine line, ProblemResult problem, StudentResult computed) {
        if (line.scoreText().isEmpty()) {
            // A comment alone must not turn a provisional score, or the zero of an unread file, into a mark.
            boolean settled = problem.status() != ProblemResult.Status.REVIEW && wasRead(computed);
            return settled ? Optional.empty() : Optional.of(line.notice("no-score"));
        }
        Optional<Rational> score = line.score();
        if (score.isEmpty()) {
            return Optional.of(line.notice("not-a-number"));
        }
        return score.get().compareTo(problem.max()) > 0
                ? Optional.of(line.notice("too-high", problem.max().toDecimal(2).toPlainString()))
                : Optional.empty();
    }

    /** When nothing could be read, the problem that the instructor marked tells the variant. */
    private StudentResult withVariantOf(List<OverrideLine> lines, StudentResult result) {
        if (result.variant() != null || lines.isEmpty()) {
            return result;
        }
        return lines.stream()
                .flatMap(line -> assignment.problems().stream()
                        .filter(problem ->
                                problem.variant() != null && problem.id().equalsIgnoreCase(line.problem())))
                .findFirst()
                .map(Problem::variant)
                .map(variant -> new StudentResult(
                        result.id(),
                        result.name(),
                        result.files(),
                        variant,
                        assignment.problemsOf(variant).stream()
                                .map(problem -> result.problems().stream()
                                        .filter(marked -> marked.id().equals(problem.id()))
                                        .findFirst()
                                        .orElse(ProblemResult.missing(problem)))
                                .toList()))
                .orElse(result);
    }

    /** A student's only problem needs no name. */
    private static int indexOf(String id, List<ProblemResult> problems) {
        List<String> ids = problems.stream().map(ProblemResult::id).toList();
        if (id.isEmpty()) {
            return ids.size() == 1 ? 0 : -1;
        }
        return ids.contains(id)
                ? ids.indexOf(id)
                : ids.stream().map(Enrolment::idKey).toList().indexOf(Enrolment.idKey(id.replace(',', '.')));
    }

    private static Function<String, List<Student>> lookup(
            List<Student> students, Function<Student, Stream<String>> names, Function<String, String> key) {
        Map<String, List<Student>> index = new HashMap<>();
        for (Student student : students) {
            names.apply(student)
                    .map(key)
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .forEach(name -> index.computeIfAbsent(name, absent -> new ArrayList<>())
                            .add(student));
        }
        return typed -> index.getOrDefault(key.apply(typed), List.of());
    }
}
