package org.lpgrade.report.key;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Layout;
import org.lpgrade.assignment.Problem;
import org.lpgrade.common.Codes;
import org.lpgrade.grading.TaskKinds;
import org.lpgrade.render.document.Chapter;
import org.lpgrade.render.document.Phrases;
import org.lpgrade.render.html.HtmlMarkup;
import org.lpgrade.render.html.Templates;
import org.lpgrade.render.latex.LatexMarkup;
import org.lpgrade.render.pdf.Pdf;
import org.lpgrade.render.xlsx.ChapterWorkbook;

/** The problems that one student gets, as an answer key or as a blank workbook. */
public final class Handout {
    /** The formats of a key, named by their file extensions. */
    public enum Format {
        HTML,
        XLSX,
        PDF,
        TEX
    }

    private final Assignment assignment;
    private final @Nullable Integer variant;
    private final @Nullable Layout layout;
    private final Templates templates;
    private final Phrases phrases;

    private Handout(Assignment assignment, @Nullable Integer variant, @Nullable Layout layout, Templates templates) {
        this.assignment = assignment;
        this.variant = variant;
        this.layout = layout;
        this.templates = templates;
        this.phrases = new Phrases(templates.wording());
    }

    /** One for each variant, or just one when there are none. With a null layout each problem has its own. */
    public static List<Handout> of(Assignment assignment, @Nullable Layout layout, Templates templates) {
        List<Integer> variants = assignment.variants();
        return variants.isEmpty()
                ? List.of(new Handout(assignment, null, layout, templates))
                : variants.stream()
                        .map(variant -> new Handout(assignment, variant, layout, templates))
                        .toList();
    }

    /** Such as key.pdf or template-variant-3.xlsx. */
    public String fileName(String stem, Format format) {
        return stem + (variant == null ? "" : "-variant-" + variant) + "." + Codes.of(format);
    }

    public byte[] key(Format format) {
        List<Chapter> chapters = assignment.problemsOf(variant).stream()
                .map(problem -> TaskKinds.of(problem).key(problem, layoutOf(problem), phrases))
                .toList();
        String title = phrases.text("title", Map.of("title", title()));
        return switch (format) {
            case HTML -> html(title, chapters).getBytes(StandardCharsets.UTF_8);
            case PDF -> Pdf.of(html(title, chapters));
            case TEX -> LatexMarkup.document(title, chapters, templates).getBytes(StandardCharsets.UTF_8);
            case XLSX -> ChapterWorkbook.of(title, chapters, phrases);
        };
    }

    public byte[] template() {
        List<Chapter> chapters = assignment.problemsOf(variant).stream()
                .map(problem -> TaskKinds.of(problem).blank(problem, layoutOf(problem), phrases))
                .toList();
        return ChapterWorkbook.of(title(), chapters, phrases);
    }

    private String html(String title, List<Chapter> chapters) {
        return templates.render("key.ftlh", new HtmlMarkup().model(title, chapters));
    }

    private String title() {
        String title = assignment.title().isBlank() ? assignment.id() : assignment.title();
        return variant == null ? title : phrases.text("variant", Map.of("title", title, "number", variant));
    }

    private Layout layoutOf(Problem problem) {
        return layout != null ? layout : problem.settings().layout();
    }
}
