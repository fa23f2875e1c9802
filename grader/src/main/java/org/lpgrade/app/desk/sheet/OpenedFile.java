package org.lpgrade.app.desk.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lpgrade.exercise.Place;
import org.lpgrade.input.Address;
import org.lpgrade.input.Range;
import org.lpgrade.input.Sheet;
import org.lpgrade.input.UnreadableException;
import org.lpgrade.input.file.Workbooks;

/** One of a student's files, opened to be looked at. */
public final class OpenedFile {
    private final List<Sheet> sheets;
    private final Map<String, SheetLook> looks;
    private final List<Image> images = new ArrayList<>();
    private final int placed;

    /** Takes any file at all: one that cannot be shown has neither sheets nor images. */
    public OpenedFile(byte[] content) {
        sheets = sheetsOf(content);
        looks = sheets.isEmpty() ? Map.of() : ExcelLooks.of(content);
        sheets.stream()
                .flatMap(sheet -> look(sheet).pictures().stream())
                .map(SheetLook.Placed::image)
                .filter(Objects::nonNull)
                .forEach(images::add);
        placed = images.size();
        if (sheets.isEmpty()) {
            images.addAll(Image.of(content).map(List::of).orElseGet(() -> PdfPages.of(content)));
        }
        PackedImages.of(content).stream().filter(image -> !isPlaced(image)).forEach(images::add);
    }

    public List<Sheet> sheets() {
        return sheets;
    }

    /** The numbers of the images that lie on no sheet: the photo itself, a PDF's pages, or a document's pictures. */
    public List<Integer> looseImages() {
        return IntStream.range(placed, images.size()).boxed().toList();
    }

    public Optional<Image> image(int number) {
        return number >= 0 && number < images.size() ? Optional.of(images.get(number)) : Optional.empty();
    }

    /** Where a place of this file lies on one of its sheets. A document's places are named after its tables. */
    public static Optional<Range> locate(Place place, Sheet sheet) {
        return sheet.outline().isEmpty()
                ? Optional.of(place.range()).filter(range -> place.sheet().equals(sheet.name()))
                : sheet.outline().onSheet(place.sheet(), place.range());
    }

    /** What the template of a sheet sees. Of a very large sheet, that is the part around {@code focus}. */
    public Map<String, Object> grid(Sheet sheet, List<Overlay> overlays, Address focus) {
        return new SheetGrid(sheet, look(sheet), overlays, focus).model(images::indexOf);
    }

    private SheetLook look(Sheet sheet) {
        return sheet.outline().isEmpty()
                ? looks.getOrDefault(sheet.name(), SheetLook.PLAIN)
                : SheetLook.ofDocument(sheet);
    }

    private boolean isPlaced(Image image) {
        return images.subList(0, placed).stream().anyMatch(other -> Arrays.equals(other.bytes(), image.bytes()));
    }

    private static List<Sheet> sheetsOf(byte[] content) {
        try {
            return Workbooks.read(content);
        } catch (UnreadableException toldWithTheCase) {
            return List.of();
        }
    }
}
