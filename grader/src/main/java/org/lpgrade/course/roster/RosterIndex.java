package org.lpgrade.course.roster;

import static java.util.stream.Collectors.groupingBy;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.lpgrade.course.intake.CanvasNames;
import org.lpgrade.course.intake.HandIn;
import org.lpgrade.course.intake.Lms;
import org.lpgrade.course.roster.Roster.Member;

/** Finds the people on a roster who may have handed in a piece of work. */
public final class RosterIndex {
    /** One way to look. */
    public interface Search {
        /** Each possible author: one person, or the members of a team. */
        List<List<Member>> authorsOf(HandIn handIn);
    }

    private static final Set<String> ANONYMOUS = Set.of("participant", "участник", "anon");
    /** A shorter number in a file's name is more likely a variant or a year than a student's id. */
    private static final int SHORTEST_ID_IN_NAME = 5;

    private static final Pattern DROPPED_BY_MOODLE = Pattern.compile("[\\p{Cc}&<>\"`|':\\\\/]");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}_]+");

    private final Lms lms;
    private final Map<String, List<Member>> byId;
    private final NameIndex names;
    private final CanvasNames canvasNames;
    private final Map<String, List<List<Member>>> teamsByFolder;
    private final Map<List<String>, List<List<Member>>> teamsByWords;

    public RosterIndex(Roster roster) {
        lms = roster.lms();
        byId = roster.members().stream()
                .filter(member -> !member.id().isEmpty())
                .collect(groupingBy(member -> Enrolment.idKey(member.id())));
        names = new NameIndex(roster.members());
        canvasNames = roster.canvasNames();
        Collection<List<Member>> teams = roster.members().stream()
                .filter(member -> !member.team().isEmpty())
                .collect(groupingBy(Member::team))
                .values();
        teamsByFolder =
                teams.stream().collect(groupingBy(team -> folderName(team.get(0).team())));
        teamsByWords = teams.stream()
                .collect(groupingBy(team -> TextTable.words(team.get(0).team())));
    }

    /** From the surest to the loosest. */
    public List<Search> searches() {
        return List.of(
                this::teamsNamed,
                this::teamsResembling,
                people(handIn -> isFromOtherLms(handIn) ? List.of() : withItsId(handIn)),
                people(handIn -> goesByNumber(handIn) ? List.of() : names.named(handIn.name())),
                people(handIn -> isFromOtherLms(handIn) ? withItsId(handIn) : List.of()),
                people(this::withIdInItsName),
                people(handIn -> goesByNumber(handIn) ? List.of() : names.resembling(handIn.name())));
    }

    /** For a hand-in that {@link Enrolment} paired with no one. */
    public Mismatch mismatch(HandIn handIn) {
        for (Search search : searches()) {
            int found = search.authorsOf(handIn).size();
            if (found > 0) {
                return found > 1 ? Mismatch.SEVERAL_AUTHORS : Mismatch.SEVERAL_HAND_INS;
            }
        }
        if (CanvasNames.isAnonymous(handIn)) {
            return Mismatch.ANONYMOUS;
        }
        if (!goesByNumber(handIn)) {
            return Mismatch.UNKNOWN_NAME;
        }
        if (hasTeams()) {
            return Mismatch.UNKNOWN_TEAM;
        }
        return withId(handIn.origin().number()).isEmpty() ? Mismatch.UNKNOWN_NUMBER : Mismatch.OTHER_NAME;
    }

    public boolean hasTeams() {
        return !teamsByFolder.isEmpty();
    }

    /** Whether this is one copy for a whole team, which Moodle names after the group and its id. */
    public boolean isTeams(HandIn handIn) {
        return !teamsNamed(handIn).isEmpty() || !teamsResembling(handIn).isEmpty();
    }

    /** Whether the LMS named the work after this person, and not after a group that they stand for. */
    public static boolean bearsNameOf(HandIn handIn, Member member) {
        List<String> words = TextTable.words(member.name());
        return !words.isEmpty()
                && (TextTable.words(handIn.name()).containsAll(words)
                        || TextTable.key(handIn.name()).equals(String.join("", words)));
    }

    private static Search people(Function<HandIn, List<Member>> search) {
        return handIn -> search.apply(handIn).stream().distinct().map(List::of).toList();
    }

    private List<List<Member>> teamsNamed(HandIn handIn) {
        return goesByNumber(handIn) ? teamsByFolder.getOrDefault(folderName(handIn.name()), List.of()) : List.of();
    }

    /** For a download that lost other punctuation. The words stay apart: Team 1.11 is not Team 11.1. */
    private List<List<Member>> teamsResembling(HandIn handIn) {
        return goesByNumber(handIn) ? teamsByWords.getOrDefault(TextTable.words(handIn.name()), List.of()) : List.of();
    }

    private static String folderName(String team) {
        return SPACES.matcher(DROPPED_BY_MOODLE.matcher(team).replaceAll(""))
                .replaceAll(" ")
                .strip();
    }

    /** Within one LMS, another number is another person, whatever the name. */
    private boolean goesByNumber(HandIn handIn) {
        return lms != Lms.NONE && handIn.origin().lms() == lms;
    }

    /** Its number may then equal someone's id by chance, so a whole name says more. */
    private boolean isFromOtherLms(HandIn handIn) {
        return handIn.origin().lms() != Lms.NONE && handIn.origin().lms() != lms;
    }

    private List<Member> withId(String id) {
        return byId.getOrDefault(Enrolment.idKey(id), List.of());
    }

    /** Canvas's numbers are people's. Moodle's may be a group's, and a plain roster's anything, so the name must agree. */
    private List<Member> withItsId(HandIn handIn) {
        if (handIn.origin().lms() == Lms.NONE) {
            return withId(handIn.id());
        }
        if (handIn.origin().lms() == Lms.CANVAS && lms == Lms.CANVAS) {
            return canvasNames.usersOf(handIn.origin()).stream()
                    .flatMap(user -> withId(user).stream())
                    .toList();
        }
        return withId(handIn.origin().number()).stream()
                .filter(member -> !isTeams(handIn) && mayBeOnePerson(handIn, member))
                .toList();
    }

    private boolean mayBeOnePerson(HandIn handIn, Member member) {
        if (bearsNameOf(handIn, member) || !Collections.disjoint(TextTable.words(handIn.name()), ANONYMOUS)) {
            return true;
        }
        // Before Moodle 4.1 each member has a copy, as "Team A-Student One". Any other number may be a group's.
        if (hasTeams()) {
            return folderName(handIn.name()).startsWith(folderName(member.team()) + "-");
        }
        List<String> words = TextTable.words(member.name());
        return words.isEmpty()
                || words.stream()
                        .anyMatch(word -> word.length() > 1
                                && TextTable.key(handIn.name()).contains(word));
    }

    private List<Member> withIdInItsName(HandIn handIn) {
        return TextTable.words(handIn.origin().lms() == Lms.NONE ? handIn.name() : "").stream()
                .filter(word -> word.length() >= SHORTEST_ID_IN_NAME)
                .flatMap(word -> withId(word).stream())
                .toList();
    }
}
