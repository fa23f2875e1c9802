package org.lpgrade.app.desk.review;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lpgrade.app.desk.folder.Case;
import org.lpgrade.app.desk.http.Visit;
import org.lpgrade.app.desk.sheet.OpenedFile;
import org.lpgrade.app.desk.sheet.Overlay;
import org.lpgrade.app.desk.sheet.Overlay.Kind;
import org.lpgrade.course.intake.KeptFile;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Excerpt;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.Place;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.Severity;
import org.lpgrade.input.Address;
import org.lpgrade.input.Range;
import org.lpgrade.input.Sheet;

/** The left side of a review: tabs for the student's files and sheets, and one of them with our marks on it. */
final class WorkView {
    private static final int LONGEST_LABEL = 24;

    private final Visit visit;
    private final Case which;
    private final StudentWork work;
    private final ProblemResult reading;
    private final String link;

    /** {@code link} is the address of this case in this reading. */
    WorkView(Visit visit, Case which, StudentWork work, ProblemResult reading, String link) {
        this.visit = visit;
        this.which = which;
        this.work = work;
        this.reading = reading;
        this.link = link;
    }

    /** Where to look first: at the doubt, else at the first mistake, else at the start of the work. */
    static Optional<Place> centreOf(ProblemResult result) {
        Stream<Place> found = Stream.of(Severity.REVIEW, Severity.ERROR)
                .flatMap(severity -> result.findings().stream().filter(finding -> finding.severity() == severity))
                .map(Finding::place)
                .filter(Objects::nonNull);
        return Stream.concat(found, result.work().excerpts().stream().map(Excerpt::place))
                .findFirst();
    }

    /** The address that shows a place. */
    String linkTo(Place place) {
        return link
                + Visit.link(
                                "",
                                "file",
                                numberOf(place.file()),
                                "sheet",
                                place.sheet(),
                                "at",
                                place.range().first())
                        .replace('?', '&');
    }

    /** The place on the screen: the one that the address asks for, or else {@code usual}. */
    Optional<Place> place(Optional<Place> usual) {
        int file = visit.number("file", -1);
        if (file < 0 || file >= work.files().size()) {
            return usual;
        }
        String name = work.files().get(file).name();
        String sheet = visit.value("sheet");
        Range range = visit.value("at").matches("[A-Z]{1,3}[1-9]\\d{0,6}")
                ? Range.parse(visit.value("at"))
                : usual.filter(place -> isOn(place, name, sheet))
                        .map(Place::range)
                        .orElse(Range.of(new Address(0, 0)));
        return Optional.of(new Place(name, sheet, range));
    }

    Map<String, Object> model(Optional<Place> place) {
        if (work.files().isEmpty()) {
            return Map.of("files", List.of());
        }
        int number = place.map(shown -> numberOf(shown.file())).orElseGet(this::likeliestFile);
        KeptFile kept = work.files().get(number);
        OpenedFile file = work.open(number);
        Optional<Sheet> sheet = file.sheets().stream()
                .filter(each ->
                        place.isPresent() && each.name().equals(place.get().sheet()))
                .findFirst()
                .or(() -> file.sheets().stream()
                        .filter(each -> !each.cells().isEmpty())
                        .findFirst())
                .or(() -> file.sheets().stream().findFirst());
        Map<String, Object> model = new HashMap<>();
        model.put(
                "files",
                IntStream.range(0, work.files().size())
                        .mapToObj(k -> Map.of(
                                "name",
                                work.files().get(k).name(),
                                "link",
                                link + "&file=" + k,
                                "current",
                                k == number))
                        .toList());
        model.put(
                "sheets",
                file.sheets().stream()
                        .map(each -> Map.of(
                                "name",
                                each.outline().isEmpty()
                                        ? each.name()
                                        : visit.wording().text("desk.review.document"),
                                "link",
                                link + "&file=" + number + "&sheet=" + Visit.encoded(each.name()),
                                "hidden",
                                each.hidden(),
                                "current",
                                sheet.orElseThrow().name().equals(each.name())))
                        .toList());
        sheet.ifPresent(shown -> model.put(
                "grid",
                file.grid(
                        shown,
                        overlays(kept.name(), shown),
                        place.flatMap(at -> OpenedFile.locate(at, shown))
                                .map(Range::first)
                                .orElse(new Address(0, 0)))));
        String source = Visit.link("", "student", which.studentId(), "digest", kept.sha256());
        model.put("images", file.looseImages());
        model.put("imageLink", "image" + source + "&number=");
        model.put("original", kept.trouble() == null ? "original" + source : "");
        return model;
    }

    /** With no place to show, a file that was not read is the likeliest to hold the work. */
    private int likeliestFile() {
        return which.row().result().files().stream()
                .filter(file -> file.trouble() != null)
                .findFirst()
                .map(file -> numberOf(file.name()))
                .orElse(0);
    }

    private int numberOf(String file) {
        return Math.max(0, work.files().stream().map(KeptFile::name).toList().indexOf(file));
    }

    private List<Overlay> overlays(String file, Sheet sheet) {
        List<Overlay> overlays = new ArrayList<>();
        for (Excerpt excerpt : reading.work().excerpts()) {
            locate(excerpt.place(), file, sheet)
                    .map(range -> new Overlay(range, Kind.READ, Objects.toString(excerpt.tableau(), "")))
                    .ifPresent(overlays::add);
        }
        for (Finding finding : reading.findings()) {
            locate(finding.place(), file, sheet)
                    .flatMap(range -> overlay(finding, range))
                    .ifPresent(overlays::add);
        }
        return overlays;
    }

    private static Optional<Range> locate(@Nullable Place place, String file, Sheet sheet) {
        return Optional.ofNullable(place)
                .filter(known -> known.file().equals(file))
                .flatMap(known -> OpenedFile.locate(known, sheet));
    }

    /** A mistake about a whole tableau colours nothing, since its right cells must not look wrong. */
    private static Optional<Overlay> overlay(Finding finding, Range range) {
        if (finding.severity() == Severity.REVIEW) {
            return Optional.of(new Overlay(range, Kind.DOUBT, "?"));
        }
        if (finding.severity() == Severity.NOTE
                || range.first().row() != range.last().row()) {
            return Optional.empty();
        }
        String right = Objects.requireNonNullElse(finding.expected(), "");
        boolean corrects =
                Set.of(Code.WRONG_CELL, Code.BLANK_CELL).contains(finding.code()) && right.length() <= LONGEST_LABEL;
        return Optional.of(new Overlay(
                range, finding.severity() == Severity.ERROR ? Kind.WRONG : Kind.CARRIED, corrects ? right : ""));
    }

    private static boolean isOn(Place place, String file, String sheet) {
        return place.file().equals(file) && place.sheet().equals(sheet);
    }
}
