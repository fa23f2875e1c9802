package org.lpgrade.report.student;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lpgrade.assignment.Problem;
import org.lpgrade.common.Codes;
import org.lpgrade.common.Lists;
import org.lpgrade.common.Memo;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.ProblemResult;
import org.lpgrade.exercise.Ruling;
import org.lpgrade.grading.Messages;
import org.lpgrade.math.Rational;
import org.lpgrade.render.Wording;
import org.lpgrade.render.html.Templates;
import org.lpgrade.render.picture.RegionPicture;

/** One problem's part of a page. What is the same for many students is prepared once. */
final class ProblemView {
    private static final int PICTURES_KEPT = 128;

    private final Problem problem;
    private final Wording wording;
    private final String statement;
    private final SheetTable table;
    private final Memo<List<List<Rational>>, String> pictures;

    ProblemView(Problem problem, Templates templates, SheetTable table, String statement) {
        this.problem = problem;
        this.wording = templates.wording();
        this.statement = statement;
        this.table = table;
        this.pictures = new Memo<>(
                PICTURES_KEPT,
                path -> RegionPicture.svg(
                        problem.program(), path, RegionPicture.Detail.WITH_OPTIMUM, templates.wording()));
    }

    Map<String, Object> model(ProblemResult result) {
        List<ExcerptView> excerpts =
                result.work().excerpts().stream().map(ExcerptView::new).toList();
        List<Finding> elsewhere = new ArrayList<>();
        for (Finding finding : result.findings()) {
            ExcerptView home = home(finding, excerpts);
            if (home == null) {
                elsewhere.add(finding);
            } else {
                home.add(finding);
            }
        }
        Map<String, Object> model = new HashMap<>();
        model.put("id", result.id());
        model.put("status", Codes.of(result.status()));
        model.put("statementHtml", statement);
        model.put(
                "excerpts",
                excerpts.stream().map(view -> view.model(table, wording)).toList());
        model.put("marks", marks(excerpts));
        model.put("remarks", Remark.models(elsewhere, wording));
        model.put(
                "conventions",
                result.work().conventions().stream()
                        .map(new Messages(wording)::convention)
                        .toList());
        Ruling ruling = result.ruling();
        if (ruling != null) {
            model.put("override", Map.of("comment", ruling.comment()));
        }
        if (RegionPicture.canDraw(problem.program()) && !result.work().path().isEmpty()) {
            model.put("pictureHtml", pictures.get(result.work().path()));
        }
        return model;
    }

    /** The marks that the legend has to explain. */
    private static List<String> marks(List<ExcerptView> excerpts) {
        return Lists.distinct(Lists.flatMap(excerpts, ExcerptView::marks));
    }

    /**
     * The excerpt to show a finding under: one that has its cells, preferably its own tableau; else just its tableau.
     */
    private static @Nullable ExcerptView home(Finding finding, List<ExcerptView> excerpts) {
        ExcerptView covering = null;
        ExcerptView tableau = null;
        for (ExcerptView view : excerpts) {
            boolean covers = view.covers(finding.place());
            boolean isTableau = view.isTableau(finding.tableau());
            if (covers && isTableau) {
                return view;
            }
            covering = covering == null && covers ? view : covering;
            tableau = tableau == null && isTableau ? view : tableau;
        }
        return covering != null ? covering : tableau;
    }
}
