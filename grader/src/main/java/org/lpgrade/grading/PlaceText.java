package org.lpgrade.grading;

import java.util.Map;
import java.util.regex.Pattern;
import org.lpgrade.exercise.Place;
import org.lpgrade.input.Outline;
import org.lpgrade.render.Wording;

/** A place in words. A document has no sheets, but tables and the text between them. */
public final class PlaceText {
    private static final Pattern DOCUMENT = Pattern.compile("(?i)\\.(?:do[ct][xm]?|odt)(?: \\(\\d+\\))?$");

    private PlaceText() {}

    /**
     * Such as "sheet “Work”, cell D7", "table 2 of the document, cell D3" or "the text after table 4".
     *
     * @param cells the place's range, or a list of ranges beside it
     */
    public static String of(Place place, String cells, Wording wording) {
        String kind = cells.chars().allMatch(Character::isLetterOrDigit) ? "cell" : "range";
        return isText(place)
                ? part(place, wording)
                : part(place, wording) + ", " + wording.text("finding.where." + kind, Map.of("range", cells));
    }

    /** For a heading, such as "sheet “Work”, B2:F4". */
    public static String brief(Place place, Wording wording) {
        return isText(place) ? part(place, wording) : part(place, wording) + ", " + place.range();
    }

    private static String part(Place place, Wording wording) {
        String name = place.sheet();
        Map<String, String> number = Map.of("number", name.substring(name.lastIndexOf(' ') + 1));
        if (isText(place)) {
            return wording.text(name.equals(Outline.OPENING_TEXT) ? "document.opening" : "document.after", number);
        }
        return name.startsWith(Outline.TABLE) && isInDocument(place)
                ? wording.text("document.table", number)
                : wording.text("finding.where.sheet", Map.of("sheet", name));
    }

    private static boolean isText(Place place) {
        return (place.sheet().equals(Outline.OPENING_TEXT) || place.sheet().startsWith(Outline.TEXT_AFTER))
                && isInDocument(place);
    }

    private static boolean isInDocument(Place place) {
        return DOCUMENT.matcher(place.file()).find();
    }
}
