package org.lpgrade.course.roster;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.lpgrade.course.intake.HandIn;
import org.lpgrade.course.intake.Lms;
import org.lpgrade.course.intake.Origin;
import org.lpgrade.course.intake.UniqueNames;
import org.lpgrade.course.roster.Roster.Member;

/** Pairs hand-ins with the roster. A pair must be the only one possible: a mark for the wrong person is worse than none. */
public final class Enrolment {
    private static final Set<String> ANONYMOUS = Set.of("participant", "участник", "anon");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    /** A shorter number in a file's name is more likely a variant or a year than a student's id. */
    private static final int SHORTEST_ID_IN_NAME = 5;

    private final Roster roster;
    private final List<HandIn> handIns;
    private final Map<String, List<Member>> byId;
    private final Map<String, List<Member>> paired = new HashMap<>();
    private final Set<Member> taken = new HashSet<>();

    private Enrolment(Roster roster, List<HandIn> handIns) {
        this.roster = roster;
        this.handIns = handIns;
        this.byId = roster.members().stream()
                .filter(member -> !member.id().isEmpty())
                .collect(groupingBy(member -> idKey(member.id())));
    }

    /** Every hand-in and everyone on the roster, once each, in order of name. */
    public static List<Student> students(Roster roster, List<HandIn> handIns) {
        Enrolment enrolment = new Enrolment(roster, handIns);
        if (!roster.members().isEmpty()) {
            enrolment.pairAll();
        }
        return enrolment.students();
    }

    /** An id as it survives a spreadsheet, which drops leading zeros, or a script, which may add {@code .0}. */
    public static String idKey(String id) {
        return id.toLowerCase(Locale.ROOT).replaceFirst("^0*(\\d+)(?:\\.0)?$", "$1");
    }

    private void pairAll() {
        if (roster.lms() == Lms.MOODLE) {
            pairTeams();
        }
        NameIndex names = new NameIndex(roster.members());
        pair(this::withItsId);
        pair(handIn -> goesByNumber(handIn) ? List.of() : names.named(handIn.name()));
        pair(this::withIdInItsName);
        pair(handIn -> goesByNumber(handIn) ? List.of() : names.resembling(handIn.name()));
    }

    /** Moodle names a team's folder after the group and its id, which may also be some participant's number. */
    private void pairTeams() {
        Map<String, List<Member>> teams =
                roster.members().stream().collect(groupingBy(member -> TextTable.key(member.group())));
        for (HandIn handIn : handIns) {
            List<Member> team = teams.get(TextTable.key(handIn.name()));
            if (handIn.origin().lms() == Lms.MOODLE && team != null && taken.addAll(team)) {
                paired.put(handIn.id(), team);
            }
        }
    }

    private void pair(Function<HandIn, List<Member>> candidates) {
        Map<Member, List<HandIn>> claims = new HashMap<>();
        for (HandIn handIn : handIns) {
            List<Member> found = paired.containsKey(handIn.id()) ? List.of() : candidates.apply(handIn);
            if (found.size() == 1 && !taken.contains(found.get(0))) {
                claims.computeIfAbsent(found.get(0), member -> new ArrayList<>())
                        .add(handIn);
            }
        }
        claims.forEach((member, claimants) -> {
            if (claimants.size() == 1) {
                taken.add(member);
                paired.put(claimants.get(0).id(), List.of(member));
            }
        });
    }

    /** Within one LMS, another number is another person, whatever the name. */
    private boolean goesByNumber(HandIn handIn) {
        return roster.lms() != Lms.NONE && handIn.origin().lms() == roster.lms();
    }

    private List<Member> withItsId(HandIn handIn) {
        Origin origin = handIn.origin();
        if (origin.lms() == Lms.NONE) {
            return byId.getOrDefault(idKey(handIn.id()), List.of());
        }
        // Canvas's ids are people's. Moodle's are per assignment, and a plain roster's may be anything.
        boolean certain = origin.lms() == Lms.CANVAS && roster.lms() == Lms.CANVAS;
        return byId.getOrDefault(idKey(origin.number()), List.of()).stream()
                .filter(member -> certain || mayBeOnePerson(handIn.name(), member.name()))
                .toList();
    }

    private static boolean mayBeOnePerson(String inDownload, String onRoster) {
        List<String> words = TextTable.words(onRoster);
        return words.isEmpty()
                || !Collections.disjoint(TextTable.words(inDownload), ANONYMOUS)
                || words.stream()
                        .anyMatch(word ->
                                word.length() > 1 && TextTable.key(inDownload).contains(word));
    }

    private List<Member> withIdInItsName(HandIn handIn) {
        return TextTable.words(handIn.origin().lms() == Lms.NONE ? handIn.name() : "").stream()
                .filter(word -> word.length() >= SHORTEST_ID_IN_NAME)
                .flatMap(word -> byId.getOrDefault(idKey(word), List.of()).stream())
                .toList();
    }

    private List<Student> students() {
        UniqueNames ids = new UniqueNames();
        List<Student> students = new ArrayList<>();
        for (HandIn handIn : handIns) {
            List<Member> members = paired.getOrDefault(handIn.id(), List.of());
            String name = members.size() == 1 && !members.get(0).name().isEmpty()
                    ? members.get(0).name()
                    : handIn.name();
            students.add(new Student(ids.claim(handIn.id()), name, handIn, members));
        }
        for (Member member : roster.members()) {
            if (!taken.contains(member)) {
                students.add(new Student(
                        ids.claim(member.id().isEmpty() ? member.name() : member.id()),
                        member.label(),
                        null,
                        List.of(member)));
            }
        }
        Map<String, String> keys = new HashMap<>();
        students.sort(
                Comparator.comparing((Student student) -> keys.computeIfAbsent(student.name(), Enrolment::sortKey))
                        .thenComparing(Student::id));
        return students;
    }

    /** The same under every locale, with 2 before 10. */
    private static String sortKey(String name) {
        return DIGITS.matcher(name.toLowerCase(Locale.ROOT).replace('ё', 'е'))
                .replaceAll(number -> "0".repeat(Math.max(0, 12 - number.group().length())) + number.group());
    }
}
