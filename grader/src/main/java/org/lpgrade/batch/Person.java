package org.lpgrade.batch;

import java.util.List;
import org.lpgrade.common.Lists;
import org.lpgrade.course.intake.HandIn;
import org.lpgrade.course.intake.Lms;
import org.lpgrade.course.intake.Origin;
import org.lpgrade.course.intake.Versions;
import org.lpgrade.store.Ledger;

/**
 * Someone who has handed in work, in this run or an earlier one.
 *
 * @param formerIds the other ids that runs gave them, or that their files came under
 * @param arrivals what this run's submissions hold for them
 */
record Person(String id, String name, Origin origin, List<String> formerIds, Versions versions, List<HandIn> arrivals) {
    static Person of(Ledger.Entry entry) {
        return new Person(entry.id(), entry.name(), entry.origin(), entry.formerIds(), entry.versions(), List.of());
    }

    static Person of(HandIn arrival) {
        return new Person(arrival.id(), arrival.name(), arrival.origin(), List.of(), Versions.NONE, List.of(arrival));
    }

    /** The two as one, under this one's id. An LMS's name and number stay, since the answer goes back through it. */
    Person joinedWith(Person other) {
        Person named = other.isFromLms() ? other : this;
        return new Person(
                id,
                named.name,
                named.origin,
                Lists.filter(Lists.distinct(Lists.concat(formerIds, other.ids())), each -> !each.equals(id)),
                other.versions.isEmpty() ? versions : versions.joinedWith(other.versions),
                Lists.concat(arrivals, other.arrivals));
    }

    Person renamed(String other) {
        return new Person(other, name, origin, formerIds, versions, arrivals);
    }

    List<String> ids() {
        return Lists.concat(List.of(id), formerIds);
    }

    boolean isFromLms() {
        return origin.lms() != Lms.NONE;
    }

    /** Within one LMS, another number is another person, whatever the name. */
    boolean mayBe(Person other) {
        return !isFromLms()
                || origin.lms() != other.origin.lms()
                || origin.number().equals(other.origin.number());
    }

    /** As {@link Enrolment} takes a person, which needs no files. */
    HandIn asHandIn() {
        return new HandIn(id, name, origin, List.of());
    }
}
