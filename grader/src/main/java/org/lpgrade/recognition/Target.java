package org.lpgrade.recognition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lpgrade.model.LinearProgram;
import org.lpgrade.model.Rational;
import org.lpgrade.model.Relation;
import org.lpgrade.model.Variable;

/** A problem to look for, with what can be worked out once for a whole class. Safe to share between threads. */
public final class Target {
    private static final int MOST_REMEMBERED = 32;

    private final LinearProgram program;
    private final Map<List<Rational>, Truth> truths = new ConcurrentHashMap<>();
    private final List<Sketch> sketches = new ArrayList<>();

    public Target(LinearProgram program) {
        this.program = program;
        Truth plain = truth(Collections.nCopies(program.constraints().size(), Rational.ONE));
        List<Integer> structural = plain.variables(Variable::isStructural);
        sketches.add(Sketch.of(plain.form(), structural, 1));
        // A condensed tableau leaves out the unit columns that equations bring with them.
        List<Integer> nonBasic = new ArrayList<>(structural);
        for (int row = 0; row < program.constraints().size(); row++) {
            if (program.constraints().get(row).relation() == Relation.EQUAL) {
                plain.form().unitColumns(row).stream()
                        .filter(structural::contains)
                        .findFirst()
                        .ifPresent(nonBasic::remove);
            }
        }
        if (nonBasic.size() < structural.size() && !nonBasic.isEmpty()) {
            sketches.add(Sketch.of(plain.form(), nonBasic, 1));
        }
        sketches.add(Sketch.of(plain.form(), nonBasic.isEmpty() ? structural : nonBasic, -1));
    }

    public LinearProgram program() {
        return program;
    }

    /** The ways in which a first tableau may show the problem's numbers, the usual one first. */
    List<Sketch> sketches() {
        return sketches;
    }

    /** For the standard form in which each constraint is multiplied by its factor. */
    Truth truth(List<Rational> factors) {
        if (truths.size() > MOST_REMEMBERED) {
            truths.clear();
        }
        return truths.computeIfAbsent(List.copyOf(factors), key -> new Truth(program, key));
    }
}
