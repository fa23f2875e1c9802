package org.lpgrade.course.roster;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpgrade.course.intake.Lms;

/**
 * The people of a class.
 *
 * @param lms whose worksheet or gradebook it is, if it is one
 * @param table that worksheet or gradebook, to be filled in
 * @param header the row of its headings
 */
public record Roster(Lms lms, List<Member> members, TextTable table, int header) {
    public static final Roster NONE = new Roster(Lms.NONE, List.of(), new TextTable(List.of()), 0);

    /**
     * One person. Any text but one of {@code id} and {@code name} may be empty.
     *
     * @param id for an LMS, the number that its download uses
     * @param row in the table
     */
    public record Member(
            String id, String name, String group, @Nullable Integer variant, int row) {
        String label() {
            return name.isEmpty() ? id : name;
        }
    }

    public Roster {
        members = List.copyOf(members);
    }
}
