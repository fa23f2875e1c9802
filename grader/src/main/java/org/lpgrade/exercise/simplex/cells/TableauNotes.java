package org.lpgrade.exercise.simplex.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.lpgrade.exercise.Code;
import org.lpgrade.exercise.Excerpts;
import org.lpgrade.exercise.Finding;
import org.lpgrade.exercise.Severity;
import org.lpgrade.exercise.simplex.cells.CellJudge.Judged;
import org.lpgrade.exercise.simplex.work.WrittenTableau;
import org.lpgrade.input.Range;
import org.lpgrade.math.MValue;
import org.lpgrade.math.Rational;
import org.lpgrade.sheet.number.Entry;

/** Collects the findings of one tableau. */
public final class TableauNotes {
    private final WrittenTableau tableau;
    private final int number;
    private final List<Finding> findings = new ArrayList<>();

    public TableauNotes(WrittenTableau tableau, int number) {
        this.tableau = tableau;
        this.number = number;
    }

    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    public void add(Finding finding, Range range) {
        findings.add(finding.inTableau(number).at(Excerpts.place(tableau.page(), range)));
    }

    public void add(Finding finding, Entry entry, MValue expected) {
        add(finding.comparing(expected.toString(), entry.text()), Range.of(entry.address()));
    }

    /**
     * The finding for a judged cell, if it needs one.
     *
     * @param blank the severity of a cell left empty
     * @param explain adds a cause and the working to a wrong cell's finding
     */
    public void add(Judged judged, Entry entry, MValue expected, Severity blank, UnaryOperator<Finding> explain) {
        switch (judged.verdict()) {
            case RIGHT -> {
                if (entry.kind() == Entry.Kind.DATE) {
                    add(Finding.of(Code.DATE_AS_FRACTION, Severity.NOTE), entry, expected);
                }
            }
            case ROUNDED -> add(Finding.of(Code.ROUNDED, Severity.NOTE), entry, expected);
            case CARRIED -> add(Finding.of(Code.CARRIED, Severity.CARRIED), entry, expected);
            case BLANK ->
                add(Finding.of(Code.BLANK_CELL, blank).comparing(expected.toString(), null), Range.of(entry.address()));
            case UNREADABLE -> add(Finding.of(Code.UNSURE_READING, Severity.REVIEW), Range.of(entry.address()));
            case WRONG -> {
                // Where the spreadsheet turned a fraction into a date, report the fraction.
                String found =
                        entry.kind() == Entry.Kind.DATE ? judged.own().written().toString() : entry.text();
                add(
                        explain.apply(Finding.of(Code.WRONG_CELL, Severity.ERROR))
                                .comparing(expected.toString(), found),
                        Range.of(entry.address()));
            }
        }
    }

    void addScaled(Rational factor, Entry first, Entry last) {
        add(
                Finding.of(Code.SCALED_ROW, Severity.NOTE).with("factor", factor.toString()),
                Range.of(first.address()).including(last.address()));
    }
}
