package org.lpgrade.course.copying;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lpgrade.course.roster.Student;

/**
 * Looks for students who handed in the key, or who share a file or a wrong value. Students are indexed by their clues
 * and never compared two by two, so time is linear. A team counts once, as the first of its members.
 */
public final class Copying {
    /** More students with one clue are listed as one group, since their pairs would be many and say no more. */
    private static final int MOST_IN_PAIRS = 4;

    /** A value that a known slip explains is easily reached twice. */
    private static final double KNOWN_SLIP_WEIGHT = 0.4;
    /** An identical file outweighs any number of values. */
    private static final double FILE_WEIGHT = 1000;

    /**
     * One clue of a match.
     *
     * @param holders how many students or teams of the class have it
     * @param places where each student of the match has it
     */
    public record Evidence(Clue clue, int holders, List<String> places) {}

    /** Students, by their positions in the order of {@link #add}, and what they share with each other or with the key. */
    public record Match(List<Integer> students, List<Evidence> evidence) {
        /** Such a match has one student. */
        public boolean isKey() {
            return evidence.get(0).clue().kind() == Clue.Kind.KEY;
        }
    }

    private record Holder(int student, Trace trace) {}

    private record TeamsClue(String team, Clue clue) {}

    private final List<Student> students = new ArrayList<>();
    private final List<List<Trace>> traces = new ArrayList<>();

    public void add(Student student, List<Trace> found) {
        students.add(student);
        traces.add(found);
    }

    /** Copies of the key first, then the rarer coincidences: each clue adds the logarithm of its rarity in the class. */
    public List<Match> matches() {
        Map<List<Integer>, Match> matches = new LinkedHashMap<>();
        Map<List<Integer>, Double> weights = new HashMap<>();
        holders().forEach((clue, all) -> {
            double rarity = StrictMath.log((students.size() + 1.0) / all.size());
            for (List<Holder> party : parties(clue, all)) {
                List<Integer> positions = party.stream().map(Holder::student).toList();
                List<String> places =
                        party.stream().map(holder -> holder.trace().place()).toList();
                matches.computeIfAbsent(positions, absent -> new Match(positions, new ArrayList<>()))
                        .evidence()
                        .add(new Evidence(clue, all.size(), places));
                weights.merge(positions, weight(party.get(0).trace()) * rarity, Double::sum);
            }
        });
        return matches.values().stream()
                .sorted(Comparator.comparing((Match match) -> !match.isKey())
                        .thenComparingDouble(match -> -weights.getOrDefault(match.students(), 0.0)))
                .toList();
    }

    private Map<Clue, List<Holder>> holders() {
        List<String> teams = Teams.of(students, traces);
        Set<TeamsClue> counted = new HashSet<>();
        Map<Clue, List<Holder>> holders = new LinkedHashMap<>();
        for (int student = 0; student < students.size(); student++) {
            String team = teams.get(student);
            for (Trace trace : traces.get(student)) {
                if (team.isEmpty() || counted.add(new TeamsClue(team, trace.clue()))) {
                    holders.computeIfAbsent(trace.clue(), absent -> new ArrayList<>(1))
                            .add(new Holder(student, trace));
                }
            }
        }
        return holders;
    }

    private static double weight(Trace trace) {
        if (trace.clue().isFile()) {
            return FILE_WEIGHT;
        }
        return trace.knownSlip() ? KNOWN_SLIP_WEIGHT : 1;
    }

    private static List<List<Holder>> parties(Clue clue, List<Holder> all) {
        if (clue.kind() == Clue.Kind.KEY) {
            return all.stream().map(List::of).toList();
        }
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
}
