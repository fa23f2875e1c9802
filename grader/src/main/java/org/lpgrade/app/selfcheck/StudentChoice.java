package org.lpgrade.app.selfcheck;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Language;
import org.lpgrade.common.Codes;
import org.lpgrade.render.html.Templates;

/**
 * What a student has picked. It travels in every link, so the server needs no session and no cookie.
 *
 * @param templates in the student's language
 */
record StudentChoice(Offering offering, @Nullable Integer variant, Templates templates) {
    Assignment assignment() {
        return offering.assignment();
    }

    String assignmentQuery() {
        return "?assignment=" + URLEncoder.encode(assignment().id(), StandardCharsets.UTF_8);
    }

    String query() {
        return query(variant, templates.wording().language());
    }

    String query(@Nullable Integer otherVariant, Language language) {
        return assignmentQuery()
                + (otherVariant == null ? "" : "&variant=" + otherVariant)
                + "&lang=" + Codes.of(language);
    }
}
