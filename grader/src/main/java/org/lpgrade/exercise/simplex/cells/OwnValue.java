package org.lpgrade.exercise.simplex.cells;

import java.util.function.UnaryOperator;
import org.lpgrade.math.MValue;

/**
 * A number in a student's own work. For 0.33 in place of 1/3, {@code meant} is 1/3 and {@code written} is 0.33.
 *
 * @param meant what it would be had they never rounded; it differs from the true value only through a slip
 * @param written as their rounded numbers have it
 */
record OwnValue(MValue meant, MValue written) {
    static OwnValue exactly(MValue value) {
        return new OwnValue(value, value);
    }

    OwnValue map(UnaryOperator<MValue> change) {
        return new OwnValue(change.apply(meant), change.apply(written));
    }

    OwnValue minus(OwnValue other) {
        return new OwnValue(meant.minus(other.meant), written.minus(other.written));
    }

    /** The other value must have no M. */
    OwnValue times(OwnValue other) {
        return new OwnValue(meant.times(other.meant.constant()), written.times(other.written.constant()));
    }
}
