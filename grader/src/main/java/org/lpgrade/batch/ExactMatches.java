package org.lpgrade.batch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lpgrade.common.Lists;
import org.lpgrade.course.intake.Lms;
import org.lpgrade.course.roster.Enrolment;
import org.lpgrade.course.roster.Roster;
import org.lpgrade.course.roster.Roster.Member;
import org.lpgrade.course.roster.TextTable;

/** Finds the one person on a roster who has exactly this id or this whole name. Looser matches are {@link Enrolment}'s. */
final class ExactMatches {
    private final Lms lms;
    private final Map<String, List<Member>> byId = new HashMap<>();
    private final Map<String, List<Member>> byName = new HashMap<>();

    ExactMatches(Roster roster) {
        this.lms = roster.lms();
        for (Member member : roster.members()) {
            byId.computeIfAbsent(Enrolment.idKey(member.id()), absent -> new ArrayList<>())
                    .add(member);
            byName.computeIfAbsent(nameKey(member.name()), absent -> new ArrayList<>())
                    .add(member);
        }
        byId.remove("");
        byName.remove("");
    }

    /** The same for a name's words in any order, but Team 1.11 is not Team 11.1. */
    static String nameKey(String name) {
        List<String> words = new ArrayList<>(TextTable.words(name));
        if (Lists.none(words, word -> Character.isDigit(word.charAt(0)))) {
            Collections.sort(words);
        }
        return words.isEmpty() ? name : String.join(" ", words);
    }

    Optional<Member> withId(String id) {
        return byId.isEmpty() ? Optional.empty() : only(byId.get(Enrolment.idKey(id)));
    }

    Optional<Member> named(String name) {
        return byName.isEmpty() ? Optional.empty() : only(byName.get(nameKey(name)));
    }

    boolean hasNamesakes(String name) {
        return byName.getOrDefault(nameKey(name), List.of()).size() > 1;
    }

    Optional<Member> exactly(Person person) {
        if (!person.isFromLms()) {
            return withId(person.id()).or(() -> withId(person.name())).or(() -> named(person.name()));
        }
        if (person.origin().lms() != lms) {
            return named(person.name());
        }
        // Moodle numbers its groups apart from its participants, so there the name must agree too.
        return withId(person.origin().number())
                .filter(member -> lms == Lms.CANVAS || nameKey(member.name()).equals(nameKey(person.name())));
    }

    private static Optional<Member> only(@Nullable List<Member> members) {
        return members != null && members.size() == 1 ? Optional.of(members.get(0)) : Optional.empty();
    }
}
