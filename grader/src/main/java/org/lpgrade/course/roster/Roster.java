package org.lpgrade.course.roster;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lpgrade.course.intake.CanvasNames;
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
     * One person, with an {@code id} or a {@code name} at least. Any other text may be empty.
     *
     * @param id for an LMS, the number that its download uses
     * @param row in the table
     * @param team the Moodle group with which they hand in one piece of work
     */
    public record Member(
            String id, String name, String group, @Nullable Integer variant, int row, String team, String email) {
        public Member(String id, String name, String group, @Nullable Integer variant, int row) {
            this(id, name, group, variant, row, "", "");
        }

        public String label() {
            return name.isEmpty() ? id : name;
        }
    }

    public Roster {
        members = List.copyOf(members);
    }

    /** For reading a Canvas download with the help of this roster, if it is Canvas's gradebook. */
    public CanvasNames canvasNames() {
        return new CanvasNames(
                lms == Lms.CANVAS ? members.stream().collect(Collectors.toMap(Member::id, Member::name)) : Map.of());
    }
}
