package org.lpgrade.marking;

import java.util.List;
import java.util.Optional;
import org.lpgrade.exercise.simplex.work.Body;
import org.lpgrade.exercise.simplex.work.WrittenTableau;
import org.lpgrade.model.Lists;
import org.lpgrade.model.MValue;
import org.lpgrade.model.Tableau;

/**
 * A tableau with its cells marked.
 *
 * @param truth empty when slips have led to a basis that does not exist
 * @param costs the costs that the student works with, a miscopied one included
 */
record MarkedTableau(
        WrittenTableau written,
        int number,
        Optional<Tableau> truth,
        OwnTableau own,
        List<MValue> costs,
        List<Finding> findings) {

    Body body() {
        return written.body();
    }

    Place place() {
        return Excerpts.place(written.page(), written.range());
    }

    /** Every set of numbers on which a move or a stop may be judged, the student's own first. */
    List<Tableau> readings() {
        return Lists.distinct(List.of(own.meant(), own.written(), truth.orElse(own.meant())));
    }

    String nameOf(int variable) {
        return written.nameOf(variable)
                .orElse(own.meant().columns().get(variable).name());
    }
}
