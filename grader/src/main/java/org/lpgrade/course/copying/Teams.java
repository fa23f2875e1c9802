package org.lpgrade.course.copying;

import static java.util.stream.Collectors.groupingBy;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.lpgrade.course.intake.CanvasNames;
import org.lpgrade.course.intake.HandIn;
import org.lpgrade.course.intake.Lms;
import org.lpgrade.course.roster.Student;

/** Tells teammates, where an LMS gives each of them a copy of the team's work. */
final class Teams {
    private Teams() {}

    /** For each student, a name that just their teammates share; empty for one who works alone. */
    static List<String> of(List<Student> students, List<List<Trace>> traces) {
        Set<String> presumed = presumedTeams(students, traces);
        return students.stream()
                .map(student -> presumed.contains(beforeHyphen(student)) ? beforeHyphen(student) : statedTeam(student))
                .toList();
    }

    private static String statedTeam(Student student) {
        if (student.origin().lms() == Lms.CANVAS) {
            return CanvasNames.attachmentId(student.origin());
        }
        return student.members().isEmpty() ? "" : student.members().get(0).team();
    }

    /**
     * Moodle before 4.1 names each copy "Team A-Student One", and only its worksheet confirms that. Without one, a
     * hyphen may be part of a name, so every name must have one, and all of a team must have the same work.
     */
    private static Set<String> presumedTeams(List<Student> students, List<List<Trace>> traces) {
        Map<String, List<Integer>> byPrefix = IntStream.range(0, students.size())
                .filter(position -> students.get(position).origin().lms() == Lms.MOODLE)
                .boxed()
                .collect(groupingBy(position -> beforeHyphen(students.get(position))));
        Set<String> teams = new HashSet<>();
        if (!byPrefix.containsKey("")
                && students.stream().map(Teams::statedTeam).allMatch(String::isEmpty)) {
            byPrefix.forEach((prefix, positions) -> {
                if (positions.stream().map(traces::get).distinct().count() == 1) {
                    teams.add(prefix);
                }
            });
        }
        return teams;
    }

    private static String beforeHyphen(Student student) {
        HandIn handIn = student.handIn();
        return handIn == null || handIn.origin().lms() != Lms.MOODLE
                ? ""
                : handIn.name().substring(0, Math.max(0, handIn.name().lastIndexOf('-')));
    }
}
