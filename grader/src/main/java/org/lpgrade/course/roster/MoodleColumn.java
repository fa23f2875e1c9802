package org.lpgrade.course.roster;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A column of Moodle's offline grading worksheet, with its headings in English and Russian. */
public enum MoodleColumn {
    IDENTIFIER("Identifier", "Идентификатор"),
    STATUS("Status", "Статус"),
    TEAM("Group", "Groups", "Группы", "Группа"),
    GRADE("Grade", "Оценка"),
    MAXIMUM("Maximum grade", "Максимальная оценка"),
    SCALE("Scale", "Шкала"),
    CHANGEABLE("Grade can be changed", "Оценка может быть изменена"),
    GRADE_MODIFIED("Last modified (grade)", "Последнее изменение (оценка)"),
    COMMENTS("Feedback comments", "Отзыв в виде комментария");

    @SuppressWarnings("ImmutableEnumChecker") // Stream.toList gives a list that cannot change.
    private final List<String> keys;

    MoodleColumn(String... headings) {
        this.keys = Stream.of(headings).map(TextTable::key).toList();
    }

    /**
     * The column's place, or -1. A site's profile fields stand between the identifier and the status, and may have any
     * heading, even Group or Grade. So the identifier is the first of its name, and every other column the last.
     */
    public int in(TextTable table, int header) {
        List<String> headings =
                table.rows().get(header).stream().map(TextTable::key).toList();
        List<Integer> places = IntStream.range(0, headings.size())
                .boxed()
                .filter(place -> keys.contains(headings.get(place)))
                .toList();
        if (places.isEmpty()) {
            return -1;
        }
        int place = places.get(this == IDENTIFIER ? 0 : places.size() - 1);
        boolean isProfileField = (this == TEAM || this == SCALE) && place < STATUS.in(table, header);
        return isProfileField ? -1 : place;
    }
}
