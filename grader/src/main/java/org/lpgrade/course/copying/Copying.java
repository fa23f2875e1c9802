package org.lpgrade.course.copying;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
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
 * Looks for students who share a file or a wrong value. Right values are all alike, and carried ones follow from a
 * slip, so neither counts. Students are indexed by their clues and never compared two by two, so time is linear.
 */
public final class Copying {
    /** More students with one clue are listed as one group, since their pairs would be many and say no more. */
    private static final int MOST_IN_PAIRS = 4;

    private static final int VALUES_PER_STUDENT = 20;
    /** A value that a known slip explains is easily reached twice. */
    private static final double KNOWN_SLIP_WEIGHT = 0.4;
    /** An identical file outweighs any number of values. */
    private static final double FILE_WEIGHT = 1000;

    private static final Pattern NUMBER = Pattern.compile("[-+\\d.,/eEMМ()*]{1,40}");
    private static final Set<String> WORK_WE_CANNOT_READ =
            Set.of("pdf", "photo", "word", "xlsb", "numbers", "password");

    /** A file's bytes, when {@code problem} is empty; or the wrong value {@code found} in place of {@code expected}. */
    public record Clue(String problem, String expected, String found) {
        public boolean isFile() {
            return problem.isEmpty();
        }
    }

    /**
     * One clue of a match.
     *
     * @param holders how many students of the class have it
     * @param places where each student of the match has it: a file's name, or a sheet and cell
     */
    public record Evidence(Clue clue, int holders, List<String> places) {}

    /** Students, by their positions in the order of {@link #add}, and what they share. */
    public record Match(List<Integer> students, List<Evidence> evidence) {}

    private record Holder(int student, String place, double weight) {}

    private final Map<Clue, List<Holder>> holders = new LinkedHashMap<>();
    private int students;

    public void add(StudentResult student) {
        Map<Clue, Holder> clues = new LinkedHashMap<>();
        for (ProblemResult problem : student.problems()) {
            for (Finding finding : problem.findings()) {
                Place place = finding.place();
                String found = finding.code() == Code.WRONG_CELL ? plain(finding.found()) : "";
                if (place != null
                        && clues.size() < VALUES_PER_STUDENT
                        && NUMBER.matcher(found).matches()) {
                    clues.putIfAbsent(
                            new Clue(problem.id(), finding.expected() == null ? "" : finding.expected(), found),
                            new Holder(
                                    students,
                                    place.sheet() + "!" + place.range(),
                                    finding.cause() == null ? 1 : KNOWN_SLIP_WEIGHT));
                }
            }
        }
        student.files().stream()
                .filter(file -> isWork(file, student))
                .forEach(file -> clues.putIfAbsent(
                        new Clue("", "", file.sha256()), new Holder(students, file.name(), FILE_WEIGHT)));
        clues.forEach((clue, holder) ->
                holders.computeIfAbsent(clue, absent -> new ArrayList<>(1)).add(holder));
        students++;
    }

    /** The rarer coincidences first: each clue adds the logarithm of its rarity in the class. */
    public List<Match> matches() {
        Map<List<Integer>, Match> matches = new LinkedHashMap<>();
        Map<List<Integer>, Double> weights = new HashMap<>();
        holders.forEach((clue, all) -> {
            for (List<Holder> party : parties(all)) {
                List<Integer> key = party.stream().map(Holder::student).toList();
                matches.computeIfAbsent(key, absent -> new Match(key, new ArrayList<>()))
                        .evidence()
                        .add(new Evidence(
                                clue,
                                all.size(),
                                party.stream().map(Holder::place).toList()));
                weights.merge(key, party.get(0).weight() * StrictMath.log((students + 1.0) / all.size()), Double::sum);
            }
        });
        return matches.values().stream()
                .sorted(Comparator.comparingDouble(match -> -weights.getOrDefault(match.students(), 0.0)))
                .toList();
    }

    private static String plain(@Nullable String value) {
        return value == null ? "" : value.replace(" ", "").replace('−', '-').replace(',', '.');
    }

    private static List<List<Holder>> parties(List<Holder> all) {
        if (all.size() > MOST_IN_PAIRS) {
            return List.of(all);
        }
        List<List<Holder>> pairs = new ArrayList<>();
        for (int first = 0; first < all.size(); first++) {
            for (int second = first + 1; second < all.size(); second++) {
                pairs.add(List.of(all.get(first), all.get(second)));
            }
        }
        return pairs;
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
