package org.lpgrade.course.roster;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpgrade.course.intake.HandIn;
import org.lpgrade.course.intake.Origin;
import org.lpgrade.grading.SubmittedFile;

/**
 * One row of the results: a hand-in, someone on the roster, or both.
 *
 * @param id unique in the class
 * @param members the roster's people behind it: none, one, or a team
 */
public record Student(String id, String name, @Nullable HandIn handIn, List<Roster.Member> members) {
    public Student {
        members = List.copyOf(members);
    }

    public List<SubmittedFile> files() {
        return handIn == null ? List.of() : handIn.files();
    }

    public Origin origin() {
        return handIn == null ? Origin.NONE : handIn.origin();
    }

    public String group() {
        return members.isEmpty() ? "" : members.get(0).group();
    }

    public @Nullable Integer assignedVariant() {
        return members.isEmpty() ? null : members.get(0).variant();
    }

    /** The name, with the id where that says something more. */
    public String label() {
        return name.equals(id) ? name : name + " (" + id + ")";
    }
}
