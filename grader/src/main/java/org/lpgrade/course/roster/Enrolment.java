package org.lpgrade.course.roster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.lpgrade.course.intake.HandIn;
import org.lpgrade.course.intake.UniqueNames;
import org.lpgrade.course.roster.Roster.Member;

/** Pairs hand-ins with the roster. A pair must be the only one possible: a mark for the wrong person is worse than none. */
public final class Enrolment {
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private final Roster roster;
    private final List<HandIn> handIns;
    private final Map<String, List<Member>> paired = new HashMap<>();
    private final Set<Member> taken = new HashSet<>();

    private Enrolment(Roster roster, List<HandIn> handIns) {
        this.roster = roster;
        this.handIns = handIns;
    }

    /** Every hand-in and everyone on the roster, once each, in order of name. */
    public static List<Student> students(Roster roster, List<HandIn> handIns) {
        Enrolment enrolment = new Enrolment(roster, handIns);
        if (!roster.members().isEmpty()) {
            new RosterIndex(roster).searches().forEach(enrolment::pair);
        }
        return enrolment.students();
    }

    /** An id as it survives a spreadsheet, which drops leading zeros, or a script, which may add {@code .0}. */
    public static String idKey(String id) {
        return id.toLowerCase(Locale.ROOT).replaceFirst("^0*(\\d+)(?:\\.0)?$", "$1");
    }

    private void pair(RosterIndex.Search search) {
        Map<List<Member>, List<HandIn>> claims = new HashMap<>();
        for (HandIn handIn : handIns) {
            List<List<Member>> found = paired.containsKey(handIn.id()) ? List.of() : search.authorsOf(handIn);
            if (found.size() == 1 && found.get(0).stream().noneMatch(taken::contains)) {
                claims.computeIfAbsent(found.get(0), authors -> new ArrayList<>())
                        .add(handIn);
            }
        }
        claims.forEach((authors, claimants) -> {
            if (claimants.size() == 1) {
                taken.addAll(authors);
                paired.put(claimants.get(0).id(), authors);
            }
        });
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
