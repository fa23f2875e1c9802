package org.lpgrade.exercise.simplex.cells;

import java.util.List;
import java.util.Optional;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.Excerpts;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.Place;
import org.lpgrade.exercise.simplex.work.Body;
import org.lpgrade.exercise.simplex.work.WrittenTableau;
import org.lpgrade.lp.Tableau;
import org.lpgrade.math.MValue;

/**
 * A tableau with its cells marked.
 *
 * @param truth empty when slips have led to a basis that does not exist
 * @param costs the costs that the student works with, a miscopied one included
 */
public record MarkedTableau(
        WrittenTableau written,
        int number,
        Optional<Tableau> truth,
        OwnTableau own,
        List<MValue> costs,
        List<Finding> findings) {

    public Body body() {
        return written.body();
    }

    public Place place() {
        return Excerpts.place(written.page(), written.range());
    }

    /**
     * The versions of this tableau by which a pivot or a stop may be justified: the student's numbers unrounded, the
     * same as written, and the true ones.
     */
    public List<Tableau> readings() {
        return Lists.distinct(List.of(own.meant(), own.written(), truth.orElse(own.meant())));
    }

    public String nameOf(int variable) {
        return written.nameOf(variable)
                .orElse(own.meant().columns().get(variable).name());
    }
}
