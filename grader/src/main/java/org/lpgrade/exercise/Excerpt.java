package org.lpgrade.exercise;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpgrade.input.Address;

/**
 * A rectangle of the student's sheet, as they laid it out.
 *
 * @param tableau the tableau's number; null for a stated answer or a written dual
 * @param rows all of one length, without the sheet's empty rows and columns
 * @param pivot the element that the next tableau pivots on
 */
public record Excerpt(
        Place place,
        @Nullable Integer tableau,
        List<List<Item>> rows,
        @Nullable Address pivot) {
    /**
     * One cell.
     *
     * @param text any text at all; a computed 0.3333333333 reads {@code 1/3}, and an empty cell is empty
     */
    public record Item(Address address, String text, Role role) {}

    /**
     * {@code ESTIMATE} is a cell of an objective row, such as a reduced cost (z − c). {@code OTHER} is a label, a cost,
     * a ratio or a remark.
     */
    public enum Role {
        BODY,
        RHS,
        ESTIMATE,
        OTHER
    }
}
