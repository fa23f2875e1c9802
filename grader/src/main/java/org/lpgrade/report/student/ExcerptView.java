package org.lpgrade.report.student;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lpgrade.common.Codes;
import org.lpgrade.exercise.Excerpt;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.Place;
import org.lpgrade.grading.PlaceText;
import org.lpgrade.render.Wording;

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

    List<String> marks() {
        List<String> names = new ArrayList<>(excerpt.pivot() == null ? List.of() : List.of("pivot"));
        for (SheetTable.Marked marked : marks) {
            names.add(Codes.of(marked.mark()));
        }
        return names;
    }

    Map<String, Object> model(SheetTable table, Wording wording) {
        Map<String, Object> model = table.model(excerpt, marks);
        if (excerpt.tableau() != null) {
            model.put("tableau", excerpt.tableau());
        }
        model.put("file", excerpt.place().file());
        model.put("sheet", excerpt.place().sheet());
        model.put("range", excerpt.place().range().toString());
        model.put("source", PlaceText.brief(excerpt.place(), wording));
        model.put("remarks", Remark.models(findings, wording));
        return model;
    }
}
