package org.lpgrade.batch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lpgrade.common.BadInputException;
import org.lpgrade.common.Lists;
import org.lpgrade.course.Notice;
import org.lpgrade.course.intake.HandIn;
import org.lpgrade.course.intake.Origin;
import org.lpgrade.course.intake.UniqueNames;
import org.lpgrade.course.roster.Enrolment;
import org.lpgrade.course.roster.Roster;
import org.lpgrade.course.roster.Roster.Member;
import org.lpgrade.course.roster.Student;
import org.lpgrade.grading.SubmittedFile;
import org.lpgrade.store.Ledger;

/**
 * Keeps one row for one person over a term. Their files may come under their name, their id on the roster or their
 * number in the LMS, and they keep the id that they were first given.
 */
final class People {
    private final Ledger earlier;
    private final Roster roster;
    private final ExactMatches listed;
    private final Map<String, Person> people = new LinkedHashMap<>();
    /** The present id for each id that was ever given out. */
    private final Map<String, String> presentIds = new HashMap<>();

    private final List<String> joined = new ArrayList<>();

    People(Ledger earlier, Roster roster) {
        this.earlier = earlier;
        this.roster = roster;
        this.listed = new ExactMatches(roster);
        earlier.students().values().stream()
                .filter(entry -> !entry.versions().isEmpty())
                .forEach(entry -> put(Person.of(entry)));
    }

    /** Whether a file or folder of this name would be that of someone whom we know. */
    boolean knows(String name) {
        return presentIds.containsKey(name)
                || listed.withId(name).isPresent()
                || listed.named(name).isPresent();
    }

    /** Gives each hand-in to the person whose it is, or to a new one. */
    void receive(List<HandIn> handIns) {
        List<Person> known = List.copyOf(people.values());
        Senders senders = new Senders(known);
        List<Person> newcomers = new ArrayList<>();
        UniqueNames ids = new UniqueNames();
        presentIds.keySet().forEach(ids::claim);
        for (HandIn handIn : handIns) {
            Person arrival = Person.of(handIn);
            Person owner = ownerOf(handIn, senders).orElse(null);
            if (owner == null) {
                newcomers.add(arrival.renamed(ids.claim(arrival.id())));
            } else {
                put(owner.joinedWith(arrival.renamed(owner.id())));
            }
        }
        Map<String, String> owners = known.isEmpty() || newcomers.isEmpty() ? Map.of() : ownersOf(newcomers);
        for (Person newcomer : newcomers) {
            Person owner = people.get(owners.get(newcomer.id()));
            put(owner != null && owner.mayBe(newcomer) ? owner.joinedWith(newcomer) : newcomer);
        }
        joinByRoster();
    }

    /** Gives the files, whatever their names, to the student who is listed under this id or once was. */
    void receiveFrom(String id, List<SubmittedFile> files) {
        joinByRoster();
        List<Student> before = students();
        Optional<Student> row = Lists.first(before, student -> student.id().equals(id));
        Optional<Person> known = row.isPresent() ? of(row.get()) : withId(id);
        String name = known.map(Person::name)
                .or(() -> row.map(Student::name))
                .orElseThrow(() -> new BadInputException("there is no student with the id \"" + id + "\""));
        Person arrival = Person.of(new HandIn(known.map(Person::id).orElse(id), name, Origin.NONE, files));
        put(known.map(person -> person.joinedWith(arrival)).orElse(arrival));
        if (students().size() > before.size()) {
            throw new BadInputException(
                    "the roster does not tell \"" + id + "\" from another student; give each of them an id");
        }
    }

    /** Everyone who has handed in or is on the roster, in order of name. */
    List<Student> students() {
        return Enrolment.students(
                roster, people.values().stream().map(Person::asHandIn).toList());
    }

    /** Empty for someone who is only on the roster. */
    Optional<Person> of(Student student) {
        return Optional.ofNullable(student.handIn()).map(handIn -> people.get(handIn.id()));
    }

    /** All ids of those who have files in this run's submissions. */
    Set<String> arrived() {
        return people.values().stream()
                .filter(person -> !person.arrivals().isEmpty())
                .flatMap(person -> person.ids().stream())
                .collect(Collectors.toSet());
    }

    List<Notice> notices() {
        return Notice.about("joined", joined);
    }

    /**
     * The other ids under which earlier runs listed each student, by their present id. Someone who was missing had
     * the id of that day's roster.
     */
    Map<String, List<String>> formerIds(List<Student> students) {
        Map<String, List<String>> former = new HashMap<>();
        students.forEach(student ->
                former.put(student.id(), of(student).map(Person::formerIds).orElse(List.of())));
        List<Ledger.Entry> missing = Lists.filter(
                List.copyOf(earlier.students().values()),
                entry -> entry.versions().isEmpty());
        if (!missing.isEmpty()) {
            Map<String, List<Student>> byName = students.stream().collect(Collectors.groupingBy(Student::name));
            for (Ledger.Entry entry : missing) {
                List<Student> named = byName.getOrDefault(entry.name(), List.of());
                List<String> ids = Lists.concat(List.of(entry.id()), entry.formerIds());
                // A namesake who was listed beside them is someone else.
                if (named.size() == 1 && (ids.contains(named.get(0).id()) || !hadRowBeside(named.get(0)))) {
                    former.merge(named.get(0).id(), ids, Lists::concat);
                }
            }
        }
        Set<String> present = Set.copyOf(former.keySet());
        former.replaceAll((id, ids) -> Lists.filter(Lists.distinct(ids), each -> !present.contains(each)));
        return former;
    }

    /** The known person whose names or ids the hand-in bears. Rows that were parts of it become one. */
    private Optional<Person> ownerOf(HandIn handIn, Senders senders) {
        Person arrival = Person.of(handIn);
        Optional<String> fileName = arrival.isFromLms() || handIn.files().size() > 1
                ? Optional.empty()
                : handIn.files().stream().findFirst().map(SubmittedFile::name);
        return senders.labelled(arrival)
                .or(() -> fileName)
                .flatMap(this::withId)
                .or(() -> join(senders.misread(arrival).stream()
                        .flatMap(id -> withId(id).stream())
                        .filter(part -> part.arrivals().isEmpty())
                        .toList()))
                .or(() -> withId(arrival.id()).filter(holder -> !isSomeoneElse(arrival, holder)));
    }

    private Optional<Person> withId(String id) {
        return Optional.ofNullable(presentIds.get(id)).map(people::get);
    }

    /** An LMS's number may be another person's id on the roster. A file named after a row's own id is always that row's. */
    private boolean isSomeoneElse(Person arrival, Person holder) {
        if (!arrival.isFromLms() && arrival.id().equals(holder.id())) {
            return false;
        }
        Optional<Member> theirs = listed.exactly(holder);
        return theirs.isPresent()
                && listed.exactly(arrival)
                        .filter(member -> !member.equals(theirs.get()))
                        .isPresent();
    }

    private boolean hadRowBeside(Student student) {
        Ledger.Entry own = earlier.students().get(student.id());
        return own != null && own.versions().isEmpty();
    }

    /** For each newcomer who is someone known under another id, that id: by the roster, or else by the whole name. */
    private Map<String, String> ownersOf(List<Person> newcomers) {
        Map<Member, String> ownerOfMember = new HashMap<>();
        Map<String, List<Member>> membersOfKnown = members(List.copyOf(people.values()));
        membersOfKnown.forEach((id, members) -> members.forEach(member -> ownerOfMember.put(member, id)));
        Map<String, List<Person>> byName =
                people.values().stream().collect(Collectors.groupingBy(person -> ExactMatches.nameKey(person.name())));
        Map<String, List<Member>> membersOfNew = members(newcomers);
        Map<String, String> owners = new HashMap<>();
        for (Person newcomer : newcomers) {
            List<Member> members = membersOfNew.getOrDefault(newcomer.id(), List.of());
            List<Person> namesakes = byName.getOrDefault(ExactMatches.nameKey(newcomer.name()), List.of());
            if (!members.isEmpty()) {
                owners.put(newcomer.id(), ownerOfMember.get(members.get(0)));
            } else if (namesakes.size() == 1 && !listed.hasNamesakes(newcomer.name())) {
                // Two plain files side by side, as hw.xlsx and hw.pdf, may well be two people's.
                Person namesake = namesakes.get(0);
                if (namesake.arrivals().isEmpty() || namesake.isFromLms() || newcomer.isFromLms()) {
                    owners.put(newcomer.id(), namesake.id());
                }
            }
        }
        return owners;
    }

    private Map<String, List<Member>> members(List<Person> some) {
        Map<String, List<Member>> members = new HashMap<>();
        if (!roster.members().isEmpty()) {
            for (Student student : Enrolment.students(roster, Lists.map(some, Person::asHandIn))) {
                if (student.handIn() != null) {
                    members.put(student.handIn().id(), student.members());
                }
            }
        }
        return members;
    }

    /** Joins those whom the roster shows beyond doubt to be one person, such as 176.xlsx and Student Two.xlsx. */
    private void joinByRoster() {
        Map<Member, List<Person>> claims = new LinkedHashMap<>();
        for (Person person : people.values()) {
            listed.exactly(person)
                    .ifPresent(member -> claims.computeIfAbsent(member, absent -> new ArrayList<>())
                            .add(person));
        }
        for (List<Person> same : claims.values()) {
            if (same.size() > 1 && Lists.all(same, one -> Lists.all(same, one::mayBe))) {
                joined.add(String.join(" + ", Lists.map(same, Person::id)));
                join(same);
            }
        }
    }

    private Optional<Person> join(List<Person> same) {
        same.forEach(person -> people.remove(person.id()));
        Optional<Person> one = same.stream().reduce(Person::joinedWith);
        one.ifPresent(this::put);
        return one;
    }

    private void put(Person person) {
        people.put(person.id(), person);
        person.formerIds().forEach(id -> presentIds.put(id, person.id()));
        presentIds.put(person.id(), person.id());
    }
}
