package org.lpgrade.report.student;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lpgrade.assignment.Problem;
import org.lpgrade.marking.Finding;
import org.lpgrade.marking.ProblemResult;
import org.lpgrade.marking.Ruling;
import org.lpgrade.model.Codes;
import org.lpgrade.model.Lists;
import org.lpgrade.model.Memo;
import org.lpgrade.model.Rational;
import org.lpgrade.report.Messages;
import org.lpgrade.report.Picture;
import org.lpgrade.report.Templates;
import org.lpgrade.report.Wording;

/** One problem's part of a page. What is the same for many students is prepared once. */
final class ProblemView {
    private static final int PICTURES_KEPT = 128;

    private final Problem problem;
    private final Wording wording;
    private final String statement;
    private final SheetTable table;
    private final Memo<List<List<Rational>>, String> pictures;

    ProblemView(Problem problem, Templates templates) {
        this.problem = problem;
        this.wording = templates.wording();
        this.statement = Statement.html(problem, templates);
        this.table = new SheetTable(wording);
        this.pictures = new Memo<>(
                PICTURES_KEPT,
                path -> Picture.svg(problem.program(), path, Picture.Detail.WITH_OPTIMUM, templates.wording()));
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
        if (Picture.canDraw(problem.program()) && !result.work().path().isEmpty()) {
            model.put("pictureHtml", pictures.get(result.work().path()));
        }
        return model;
    }

    /** The marks that the legend has to explain. */
    private static List<String> marks(List<ExcerptView> excerpts) {
        return Lists.distinct(Lists.flatMap(excerpts, ExcerptView::marks));
    }

    /** An excerpt that shows the finding's cells, of its own tableau if there is a choice; failing that, its tableau. */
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
