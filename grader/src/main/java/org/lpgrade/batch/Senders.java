package org.lpgrade.batch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.lpgrade.course.intake.Lms;

/**
 * Finds who sent a hand-in in an earlier run, by the names that it bore in the download. Its id may differ now: one
 * such as {@code 101 (2)} or {@code hw.pdf} depends on what lay beside the file, and an LMS's name may be read better
 * with a roster, or by a later release.
 */
final class Senders {
    private static final String MOODLE_MARK = "_assignsubmission_";

    private final Map<String, String> byLabel = new HashMap<>();
    private final Map<String, String> byCanvasEntry = new HashMap<>();
    private final Map<String, List<String>> byUnreadMoodleName = new HashMap<>();

    Senders(List<Person> known) {
        for (Person person : known) {
            if (person.isFromLms()) {
                byLabel.put(label(person), person.id());
                person.origin().attachments().forEach(attachment -> byCanvasEntry.put(attachment.entry(), person.id()));
                continue;
            }
            person.versions().files().forEach(file -> byCanvasEntry.put(file.name(), person.id()));
            int mark = person.name().indexOf(MOODLE_MARK);
            if (mark >= 0) {
                byUnreadMoodleName
                        .computeIfAbsent(person.name().substring(0, mark), absent -> new ArrayList<>())
                        .add(person.id());
            }
        }
    }

    /** The id of the person whom an LMS named in just this way. */
    Optional<String> labelled(Person arrival) {
        return Optional.ofNullable(byLabel.get(label(arrival)));
    }

    /** The ids of the rows that hold this very submission from an LMS, with its name read in another way. */
    List<String> misread(Person arrival) {
        if (arrival.origin().lms() == Lms.MOODLE) {
            return byUnreadMoodleName.getOrDefault(arrival.name(), List.of());
        }
        return arrival.origin().attachments().stream()
                .map(attachment -> byCanvasEntry.get(attachment.entry()))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private static String label(Person person) {
        return person.origin().lms() + " " + person.origin().number() + " " + person.name();
    }
}
