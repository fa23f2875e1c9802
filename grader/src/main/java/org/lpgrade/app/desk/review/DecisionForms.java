package org.lpgrade.app.desk.review;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lpgrade.app.desk.folder.Case;
import org.lpgrade.app.desk.folder.Decisions;
import org.lpgrade.app.desk.folder.Decisions.Decision;
import org.lpgrade.app.desk.folder.DeskException;
import org.lpgrade.app.desk.folder.Marks;
import org.lpgrade.app.desk.http.Router;
import org.lpgrade.app.desk.http.Visit;
import org.lpgrade.course.gradebook.Gradebook;
import org.lpgrade.math.Rational;

/** Reads the forms that change overrides.csv. Each says what its screen showed, and is refused if that has changed. */
public final class DecisionForms {
    private static final Pattern SCORE = Pattern.compile("\\d{1,9}([.,]\\d{0,2})?|[.,]\\d{1,2}");
    private static final int LONGEST_COMMENT = 1000;
    private static final int LONGEST_ADDRESS = 3000;

    private DecisionForms() {}

    public static void addTo(Router router) {
        router.post("undo", visit -> {
            Decision undone = visit.desk()
                    .decisions()
                    .undo(visit.number("change", -1))
                    .decisions()
                    .get(0);
            // The comment is offered again, since a decision is often undone only to mend its score.
            String comment = Visit.encoded(undone.comment());
            visit.goTo(Visit.link(undone.which()) + (comment.length() > LONGEST_ADDRESS ? "" : "&comment=" + comment));
        });
        router.post("version", visit -> {
            String student = visit.value("student");
            visit.desk().decisions().chooseVersion(student, visit.number("number", 0), visit.number("count", 0));
            visit.desk().runs().awaitCurrent();
            visit.goTo(Visit.link("review", "student", student, "problem", visit.value("problem")));
        });
        router.post("delete-line", visit -> {
            visit.desk().decisions().deleteLine(visit.value("line"));
            visit.goTo("finish");
        });
        router.post("lost", visit -> {
            visit.desk()
                    .decisions()
                    .settleOverwritten(visit.value("seen"), visit.value("then").equals("restore"));
            visit.goTo("class");
        });
    }

    /** Saves the decision, and gives the page to go to: after an open case the next one, and else the same case. */
    static String decide(Visit visit) {
        Decisions decisions = visit.desk().decisions();
        Decision first =
                decisions.decide(marks -> decisions(visit, marks)).decisions().get(0);
        Case which = first.which();
        if (first.score().isEmpty() || visit.value("then").equals("stay")) {
            return Visit.link(which);
        }
        return decisions
                .marks()
                .flatMap(marks -> marks.beside(which, 1))
                .map(Visit::link)
                .orElse("finish");
    }

    private static List<Decision> decisions(Visit visit, Marks marks) {
        Case which = marks.find(visit.value("student"), visit.value("problem"))
                .orElseThrow(() -> new DeskException("changed"));
        List<Case> cases = new ArrayList<>(asSeen(List.of(which), visit.value("seen"), marks));
        if (!visit.value("withdraw").isEmpty()) {
            return List.of(new Decision(which, Optional.empty(), ""));
        }
        Rational score = score(visit.value("score").strip(), which, marks.gradebook(visit.wording()));
        String comment =
                visit.value("comment").replaceAll("[\\p{Cc}\\p{Z}]+", " ").strip();
        if (comment.length() > LONGEST_COMMENT) {
            throw new DeskException("long-comment", LONGEST_COMMENT);
        }
        if (!visit.value("alike").isEmpty()) {
            cases.addAll(asSeen(marks.alike(which), visit.value("alike"), marks));
        }
        if (!visit.value("rest").isEmpty()) {
            cases.addAll(asSeen(marks.rest(which), visit.value("rest"), marks));
        }
        // To accept a score for everyone is to accept each one's own.
        boolean accepted = which.wasRead() && score.equals(which.computed());
        return cases.stream()
                .map(each -> new Decision(each, Optional.of(accepted ? each.computed() : score), comment))
                .toList();
    }

    private static List<Case> asSeen(List<Case> cases, String seen, Marks marks) {
        if (!marks.version(cases).equals(seen)) {
            throw new DeskException("changed");
        }
        return cases;
    }

    private static Rational score(String typed, Case which, Gradebook book) {
        return Optional.of(typed)
                .filter(SCORE.asMatchPredicate())
                .map(text -> Rational.of(new BigDecimal(text.replace(',', '.'))))
                .filter(score -> score.compareTo(which.problem().max()) <= 0)
                .orElseThrow(() -> new DeskException(
                        "bad-score", book.number(which.problem().max())));
    }
}
