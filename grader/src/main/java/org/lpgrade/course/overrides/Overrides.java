package org.lpgrade.course.overrides;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Problem;
import org.lpgrade.common.Lists;
import org.lpgrade.course.Notice;
import org.lpgrade.course.intake.KeptFile;
import org.lpgrade.course.intake.Versions;
import org.lpgrade.course.roster.Enrolment;
import org.lpgrade.course.roster.Roster;
import org.lpgrade.course.roster.Student;
import org.lpgrade.course.roster.TextTable;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.math.Rational;

/**
 * The instructor's last word. Each line is tied to the work and the problem that were on show when it was typed: the
 * ledger remembers them, so overrides.csv itself is only ever read.
 */
public final class Overrides {
    /** In place of a problem, this makes the line choose the version of the student's work that counts. */
    public static final String VERSION = "version";

    private static final Set<String> VERSION_WORDS = Set.of(VERSION, "версия");

    /**
     * What a student's lines gave.
     *
     * @param doubts the lines that could not be applied or are out of date; any of them holds the mark back
     * @param judged for the ledger: what each line is about, by {@link OverrideLine#key}
     */
    public record Outcome<T>(T result, List<Notice> doubts, Map<String, Subject> judged) {}

    /**
     * What the last run showed.
     *
     * @param judged by {@link OverrideLine#key}
     * @param work each student's {@link KeptFile#work}, by id
     * @param latest the same of their latest version, whether or not it counted
     * @param problems each {@link Subject#problem}, by id
     */
    public record History(
            Map<String, Subject> judged,
            Map<String, String> work,
            Map<String, String> latest,
            Map<String, String> problems) {}

    private final Assignment assignment;
    private final Map<String, String> presentProblems;
    private final History earlier;
    private final Function<Student, List<String>> formerIds;
    private final Map<String, List<OverrideLine>> linesOf = new HashMap<>();
    private final List<Notice> unmatched = new ArrayList<>();

    /** {@code formerIds} gives the other ids under which earlier runs listed a student. */
    public Overrides(
            List<OverrideLine> lines,
            Assignment assignment,
            List<Student> students,
            Function<Student, List<String>> formerIds,
            History earlier) {
        this.assignment = assignment;
        this.presentProblems = Subject.ofEach(assignment);
        this.earlier = earlier;
        this.formerIds = formerIds;
        List<Function<String, List<Student>>> lookups = lines.isEmpty()
                ? List.of()
                : List.of(
                        lookup(students, student -> Stream.of(student.id()), Function.identity()),
                        lookup(students, this::ids, Enrolment::idKey),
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

    /** The student's lines about one problem of their {@code result}, or about the {@link #VERSION}. */
    public List<OverrideLine> linesAbout(Student student, StudentResult result, String problemId) {
        return Lists.filter(linesOf.getOrDefault(student.id(), List.of()), line -> {
            int index = indexOf(line.problem(), result.problems());
            String named = choosesVersion(line)
                    ? VERSION
                    : index < 0 ? line.problem() : result.problems().get(index).id();
            return named.equals(problemId);
        });
    }

    /** This work on the problem as it is now. */
    public Subject subject(String work, String problemId) {
        return new Subject(work, presentProblems.getOrDefault(problemId, ""));
    }

    /** The versions with the one that a line chooses. Work that comes after the choice puts it in doubt. */
    public Outcome<Versions> choose(Student student, Versions versions) {
        Versions chosen = versions;
        List<Notice> doubts = new ArrayList<>();
        Map<String, Subject> judged = new HashMap<>();
        for (OverrideLine line : Lists.filter(linesOf.getOrDefault(student.id(), List.of()), this::choosesVersion)) {
            int count = versions.all().size();
            List<Integer> named = Lists.indices(count, i -> line.score().equals(Optional.of(Rational.of(i + 1))));
            if (named.isEmpty()) {
                doubts.add(line.notice("no-version", String.valueOf(count)));
                continue;
            }
            if (!judged.isEmpty()) {
                doubts.add(line.notice("repeated"));
            }
            chosen = versions.counting(named.get(0) + 1);
            Subject present = Subject.ofChoice(chosen.work(), versions.work());
            Subject seen = earlier.judged().getOrDefault(line.key(), subjectOfNew(line, student, chosen, present));
            judged.put(line.key(), seen);
            if (!seen.equals(present)) {
                doubts.add(line.notice("stale"));
            }
        }
        return new Outcome<>(chosen, doubts, judged);
    }

    /** Applies the student's scores and comments; {@code work} is the {@link KeptFile#work} that was marked. */
    public Outcome<StudentResult> apply(Student student, StudentResult computed, String work) {
        List<OverrideLine> lines =
                Lists.filter(linesOf.getOrDefault(student.id(), List.of()), line -> !choosesVersion(line));
        if (lines.isEmpty()) {
            return new Outcome<>(computed, List.of(), Map.of());
        }
        StudentResult base = withVariantOf(lines, computed);
        List<ProblemResult> problems = new ArrayList<>(base.problems());
        List<Notice> doubts = new ArrayList<>();
        Map<String, Subject> judged = new HashMap<>();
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
            Subject present = subject(work, problem.id());
            Subject seen = subjectOf(line, student, problem.id(), present);
            boolean sameWork = seen.work().equals(work);
            boolean holds = sameWork && seen.hasProblemOf(present);
            judged.put(line.key(), holds ? present : seen);
            if (!holds) {
                doubts.add(line.notice(sameWork ? "problem-changed" : "stale", problem.id()));
            }
            problems.set(index, holds ? ruled : underReview(ruled));
        }
        List<String> unscored = problems.stream()
                .filter(problem -> problem.ruling() == null)
                .map(ProblemResult::id)
                .toList();
        if (!judged.isEmpty() && !unscored.isEmpty() && !wasRead(computed)) {
            doubts.add(lines.get(0).notice("incomplete", String.join(", ", unscored)));
        }
        return new Outcome<>(
                new StudentResult(base.id(), base.name(), base.files(), base.variant(), problems), doubts, judged);
    }

    /** A new line with no seal of its own was typed while the last run's pages were on show. */
    private Subject subjectOf(OverrideLine line, Student student, String problemId, Subject present) {
        String shownProblem = earlier.problems().getOrDefault(problemId, present.problem());
        Subject judged = earlier.judged().get(line.key());
        if (judged != null) {
            return judged.problem().isEmpty() ? new Subject(judged.work(), shownProblem) : judged;
        }
        if (hasOwnSeal(line)) {
            return present.sealedBy(line.seal());
        }
        return new Subject(shown(earlier.work(), line, student).orElse(present.work()), shownProblem);
    }

    /** A new choice knows only of the versions that were on show. To choose the latest hides none. */
    private Subject subjectOfNew(OverrideLine line, Student student, Versions chosen, Subject present) {
        if (chosen.counted() == chosen.all().size()) {
            return present;
        }
        return hasOwnSeal(line)
                ? present.sealedBy(line.seal())
                : shown(earlier.latest(), line, student)
                        .map(latest -> Subject.ofChoice(chosen.work(), latest))
                        .orElse(present);
    }

    /** A line that was edited by hand bears the seal of the line that it was. */
    private boolean hasOwnSeal(OverrideLine line) {
        return !line.seal().isEmpty() && earlier.judged().keySet().stream().noneMatch(line::isEditOf);
    }

    /** Someone who was listed twice may have been typed under either id. */
    private Optional<String> shown(Map<String, String> workById, OverrideLine line, Student student) {
        return Stream.concat(Stream.of(line.student()), ids(student))
                .map(workById::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    private Stream<String> ids(Student student) {
        return Stream.of(
                        List.of(student.id()),
                        formerIds.apply(student),
                        Lists.map(student.members(), Roster.Member::id))
                .flatMap(List::stream);
    }

    private boolean choosesVersion(OverrideLine line) {
        return VERSION_WORDS.contains(line.problem().toLowerCase(Locale.ROOT))
                && !presentProblems.containsKey(line.problem());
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
        if (result.variant() != null) {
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
