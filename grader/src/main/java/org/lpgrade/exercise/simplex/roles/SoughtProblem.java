package org.lpgrade.exercise.simplex.roles;

import java.util.List;
import org.lpgrade.common.Lists;
import org.lpgrade.common.Memo;
import org.lpgrade.exercise.simplex.work.ExactTableaux;
import org.lpgrade.lp.Constraint;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Relation;
import org.lpgrade.math.MValue;
import org.lpgrade.math.Rational;
import org.lpgrade.sheet.table.Signature;

/** A problem to look for, with what can be worked out once for a whole class. Safe to share between threads. */
public final class SoughtProblem {
    /** One way to write the problem's constraints down. */
    public static final class Form {
        private final LinearProgram program;
        private final Memo<List<Rational>, ExactTableaux> tableaux;
        private final List<List<Rational>> rows;
        private final long[] signatures;
        private final List<MValue> rightHandSides;
        private final int rarity;

        private Form(LinearProgram program, int rarity) {
            this.rarity = rarity;
            this.rightHandSides =
                    Lists.distinct(Lists.flatMap(program.rhs(), b -> List.of(MValue.of(b), MValue.of(b.negate()))));
            this.program = program;
            this.tableaux = new Memo<>(MOST_REMEMBERED, factors -> new ExactTableaux(program, factors));
            this.rows = Lists.map(program.constraints(), row -> Lists.concat(row.coefficients(), List.of(row.rhs())));
            this.signatures = rows.stream().mapToLong(Signature::of).toArray();
        }

        public LinearProgram program() {
            return program;
        }

        /** What it costs to read a table in this form. */
        int rarity() {
            return rarity;
        }

        public int height() {
            return rows.size();
        }

        /** A constraint's coefficients, then its right-hand side. */
        List<Rational> row(int constraint) {
            return rows.get(constraint);
        }

        /** With either sign. */
        List<MValue> rightHandSides() {
            return rightHandSides;
        }

        long signature(int constraint) {
            return signatures[constraint];
        }

        /** For the standard form in which each constraint is multiplied by its factor. */
        ExactTableaux tableaux(List<Rational> factors) {
            return tableaux.get(List.copyOf(factors));
        }
    }

    private static final int MOST_REMEMBERED = 32;

    private final List<Form> forms;

    public SoughtProblem(LinearProgram program) {
        List<Constraint> split = Lists.flatMap(
                program.constraints(),
                row -> row.relation() != Relation.EQUAL
                        ? List.of(row)
                        : List.of(
                                new Constraint(row.coefficients(), Relation.AT_MOST, row.rhs()),
                                new Constraint(row.coefficients(), Relation.AT_LEAST, row.rhs())));
        LinearProgram inequalities =
                new LinearProgram(program.sense(), program.variables(), program.costs(), split, program.free());
        this.forms = inequalities.equals(program)
                ? List.of(new Form(program, 0))
                : List.of(new Form(program, 0), new Form(inequalities, Weights.SMALL_CHANGE));
    }

    /** The problem as it is set, and then with each equation as two inequalities. */
    public List<Form> forms() {
        return forms;
    }
}
