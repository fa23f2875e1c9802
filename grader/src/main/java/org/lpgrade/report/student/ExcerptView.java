package org.lpgrade.report.student;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lpgrade.marking.Excerpt;
import org.lpgrade.marking.Finding;
import org.lpgrade.marking.Place;
import org.lpgrade.model.Codes;
import org.lpgrade.report.Wording;

/** A piece of the student's sheet with the findings that belong to it. */
final class ExcerptView {
    private final Excerpt excerpt;
    private final List<Finding> findings = new ArrayList<>();
    private final List<SheetTable.Marked> marks = new ArrayList<>();

    ExcerptView(Excerpt excerpt) {
        this.excerpt = excerpt;
    }

    boolean covers(@Nullable Place place) {
        Place own = excerpt.place();
        return place != null
                && place.file().equals(own.file())
                && place.sheet().equals(own.sheet())
                && place.range().overlaps(own.range());
    }

    boolean isTableau(@Nullable Integer number) {
        return number != null && number.equals(excerpt.tableau());
    }

    void add(Finding finding) {
        findings.add(finding);
        Place place = finding.place();
        if (place != null && covers(place)) {
            Mark.of(finding).ifPresent(mark -> marks.add(new SheetTable.Marked(place.range(), mark, finding)));
        }
    }

    /** The marks that the legend has to explain. */
    Stream<String> marks() {
        return Stream.concat(
                Stream.ofNullable(excerpt.pivot()).map(pivot -> "pivot"),
                marks.stream().map(marked -> Codes.of(marked.mark())));
    }

    Map<String, Object> model(SheetTable table, Wording wording) {
        Map<String, Object> model = new HashMap<>();
        if (excerpt.tableau() != null) {
            model.put("tableau", excerpt.tableau());
        }
        model.put("file", excerpt.place().file());
        model.put("sheet", excerpt.place().sheet());
        model.put("range", excerpt.place().range().toString());
        model.put("tableHtml", table.html(excerpt, marks));
        model.put(
                "remarks",
                Remark.of(findings, wording).stream().map(Remark::model).toList());
        return model;
    }
}
