package org.lpgrade.course.copying;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Excerpt;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.Place;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.grading.FileResult;
import org.lpgrade.grading.StudentResult;
import org.lpgrade.input.Trouble;

/**
 * A clue in one student's work.
 *
 * @param place a file's name, or a sheet and cell
 * @param knownSlip whether a common slip, such as a lost sign, explains the value
 */
public record Trace(Clue clue, String place, boolean knownSlip) {
    private static final int VALUES_PER_STUDENT = 20;
    private static final Pattern NUMBER = Pattern.compile("[-+\\d.,/eEMМ()*]{1,40}");
    private static final Set<String> WORK_WE_CANNOT_READ =
            Set.of("pdf", "photo", "word", "xlsb", "numbers", "password");

    /** Each clue once. Right values are all alike, and carried ones follow from a slip, so neither is a clue. */
    public static List<Trace> of(StudentResult student) {
        Map<Clue, Trace> traces = new LinkedHashMap<>();
        for (ProblemResult problem : student.problems()) {
            for (Finding finding : problem.findings()) {
                Place place = finding.place();
                String found = finding.code() == Code.WRONG_CELL ? plain(finding.found()) : "";
                if (place != null
                        && traces.size() < VALUES_PER_STUDENT
                        && NUMBER.matcher(found).matches()) {
                    String expected = Objects.requireNonNullElse(finding.expected(), "");
                    Clue clue = new Clue(Clue.Kind.VALUE, problem.id(), expected, found);
                    traces.putIfAbsent(
                            clue, new Trace(clue, place.sheet() + "!" + place.range(), finding.cause() != null));
                }
            }
        }
        for (FileResult file : student.files()) {
            if (!file.keyCell().isEmpty()) {
                Clue key = new Clue(Clue.Kind.KEY, "", "", "");
                traces.putIfAbsent(key, new Trace(key, file.name() + ": " + file.keyCell(), false));
            }
            if (isWork(file, student)) {
                Clue clue = new Clue(Clue.Kind.FILE, "", "", file.sha256());
                traces.putIfAbsent(clue, new Trace(clue, file.name(), false));
            }
        }
        return List.copyOf(traces.values());
    }

    private static String plain(@Nullable String value) {
        return value == null ? "" : value.replace(" ", "").replace('−', '-').replace(',', '.');
    }

    /** An empty template, or the task sheet sent along with the work, is the same for everyone. */
    private static boolean isWork(FileResult file, StudentResult student) {
        Trouble trouble = file.trouble();
        if (trouble != null) {
            return student.files().size() == 1
                    && WORK_WE_CANNOT_READ.contains(trouble.code())
                    && !file.sha256().isEmpty();
        }
        return student.problems().stream()
                .flatMap(problem -> Stream.concat(
                        problem.work().excerpts().stream().map(Excerpt::place),
                        problem.findings().stream().map(Finding::place).filter(Objects::nonNull)))
                .anyMatch(place -> place.file().equals(file.name()));
    }
}
