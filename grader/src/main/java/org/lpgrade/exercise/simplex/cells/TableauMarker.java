package org.lpgrade.exercise.simplex.cells;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lpgrade.common.Lists;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.Severity;
import org.lpgrade.exercise.simplex.work.Body;
import org.lpgrade.exercise.simplex.work.ExactTableaux;
import org.lpgrade.exercise.simplex.work.WrittenTableau;
import org.lpgrade.input.Range;
import org.lpgrade.lp.Tableau;
import org.lpgrade.sheet.Names;

/**
 * Marks the tableaux of one attempt, each against the true tableau and against the student's previous one: first its
 * constraint rows, then its estimates, or reduced costs (z − c).
 */
final class TableauMarker {
    private final ExactTableaux tableaux;
    private final CellJudge judge;

    TableauMarker(ExactTableaux tableaux, CellJudge judge) {
        this.tableaux = tableaux;
        this.judge = judge;
    }

    /** Empty when the tableau's basis can be reached neither with the true numbers nor with the student's own. */
    Optional<MarkedTableau> mark(WrittenTableau tableau, @Nullable MarkedTableau previous, boolean isLast) {
        List<Integer> basis = tableau.body().basis();
        Optional<Tableau> exact = tableaux.of(basis);
        boolean onTrack = previous == null
                || previous.truth()
                        .map(OwnTableau::exactly)
                        .filter(previous.own()::equals)
                        .isPresent();
        Optional<OwnTableau> following =
                previous == null || onTrack ? Optional.empty() : previous.own().rebased(basis);
        return following.or(() -> exact.map(OwnTableau::exactly)).map(expected -> {
            int number = previous == null ? 0 : previous.number() + 1;
            TableauNotes notes = new TableauNotes(tableau, number);
            Expectation expectation =
                    new Expectation(tableau, exact, expected, previous, rectangleRule(previous, tableau.body()));
            OwnTableau ownBody = new BodyMarker(expectation, judge, notes).mark(isLast);
            EstimateMarker estimates = new EstimateMarker(expectation, ownBody, judge, notes);
            OwnTableau own = estimates.mark();
            noteLabels(tableau, notes);
            return new MarkedTableau(tableau, number, exact, own, estimates.costs(), notes.findings());
        });
    }

    private static Optional<RectangleRule> rectangleRule(@Nullable MarkedTableau previous, Body body) {
        if (previous == null || body.enteredSince(previous.body()).size() != 1) {
            return Optional.empty();
        }
        return Optional.of(new RectangleRule(
                previous.own(),
                body.enteredSince(previous.body()).get(0),
                previous.body().enteredSince(body).get(0)));
    }

    /** A row label is wrong when, by the student's own header, it names another variable. */
    private static void noteLabels(WrittenTableau tableau, TableauNotes notes) {
        List<String> header = Lists.map(tableau.margins().header(), name -> Names.normal(name.text()));
        for (int row = 0; row < tableau.margins().labels().size() && !header.isEmpty(); row++) {
            int slot = tableau.body().frame().slotOf(tableau.body().basis().get(row));
            String label = Names.normal(tableau.labelOf(row));
            if (slot >= 0 && !label.isEmpty() && !header.get(slot).equals(label) && header.contains(label)) {
                notes.add(
                        Finding.of(Code.WRONG_LABEL, Severity.NOTE)
                                .comparing(tableau.margins().header().get(slot).text(), tableau.labelOf(row)),
                        Range.of(tableau.margins().labels().get(row).address()));
            }
        }
    }
}
