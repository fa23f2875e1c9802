package org.lpgrade.report.student;

import java.util.Optional;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.Place;

/** How a finding shows on a cell. Where two meet, the earlier one here wins. */
enum Mark {
    WRONG,
    /** A wrong choice, such as a pivot: the number in the cell may well be right. */
    STEP,
    CARRIED,
    NOTE;

    /** Empty for a finding about a whole tableau, whose right cells must not look wrong. */
    static Optional<Mark> of(Finding finding) {
        Place place = finding.place();
        if (place == null || place.range().first().row() != place.range().last().row()) {
            return Optional.empty();
        }
        return switch (finding.severity()) {
            case REVIEW -> Optional.empty();
            case NOTE -> Optional.of(NOTE);
            case CARRIED -> Optional.of(CARRIED);
            case ERROR ->
                Optional.of(
                        switch (finding.code()) {
                            case WRONG_CELL, BLANK_CELL, WRONG_ANSWER -> WRONG;
                            default -> STEP;
                        });
        };
    }
}
