package org.lpgrade.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.lp.Constraint;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Relation;
import org.lpgrade.lp.solver.Method;
import org.lpgrade.math.Rational;

/** Makes the workbooks in submissions-sample/: a made-up class that shows each outcome of problems/homework-1.yaml. */
public final class SampleClass {
    private final List<Problem> problems;
    private final Map<String, byte[]> files = new TreeMap<>();

    private SampleClass(Assignment assignment) {
        this.problems = assignment.problems();
    }

    /** Takes the project's root folder, and writes the sample into it. */
    public static void main(String[] args) throws IOException {
        Path root = Path.of(args[0]);
        Path folder = Files.createDirectories(root.resolve("submissions-sample"));
        for (Map.Entry<String, byte[]> file : files(root).entrySet()) {
            Files.write(folder.resolve(file.getKey()), file.getValue());
        }
    }

    static Map<String, byte[]> files(Path root) {
        SampleClass sample = new SampleClass(AssignmentReader.read(root.resolve("problems/homework-1.yaml")));
        sample.addRightWork();
        sample.addMistakes();
        sample.addTrouble();
        return sample.files;
    }

    private void addRightWork() {
        add("01-right-guide-layout", Habit.GUIDE, Typing.FRACTIONS, Map.of());
        add("02-right-rounded", Habit.OBJECTIVE_ON_TOP, Typing.ROUNDED, Map.of());
        add(
                "03-right-another-path",
                Habit.LECTURE,
                Typing.COMPUTED,
                Map.of(
                        0, solving(0).pivotingAt(0, 1, 0).stages(),
                        1, solving(1).pivotingAt(0, 2, 1).stages(),
                        2,
                                Solving.of(problems.get(2).program(), Method.TWO_PHASE)
                                        .keepingArtificials(true)
                                        .stages()));
        add(
                "04-right-condensed-with-dates",
                Set.of(Habit.CONDENSED, Habit.RHS_LEFT, Habit.SIDE_BY_SIDE, Habit.CYRILLIC),
                Typing.DATES,
                Map.of());
    }

    private void addMistakes() {
        List<Stage> lostSign =
                solving(0).with(new Solving.Slip(1, 1, 2, Rational::negate)).stages();
        add("05-sign-slip-carried", Habit.RUNNING, Typing.FRACTIONS, Map.of(0, lostSign));
        // 19 + 2·6 in place of 19 − 2·6: the rectangle rule with a plus.
        List<Stage> added = solving(1)
                .with(new Solving.Slip(1, 0, Solving.MARGIN, right -> Rational.of(31)))
                .stages();
        add("06-added-instead-of-subtracted", Habit.REDUCED_COSTS, Typing.MIXED_NUMBERS, Map.of(1, added));
        add(
                "07-wrong-pivot-row",
                Habit.LECTURE,
                Typing.FRACTIONS,
                Map.of(1, solving(1).pivotingAt(0, 0, 0).stages().subList(0, 2)));
        add(
                "08-stopped-early",
                Habit.GUIDE,
                Typing.DECIMAL_COMMAS,
                Map.of(1, solving(1).stages().subList(0, 3)));
        add(
                "09-one-problem-missing",
                Set.of(Habit.Z_ROW, Habit.C_MINUS_Z, Habit.COST_COLUMN, Habit.COSTS_ABOVE_HEADER, Habit.RATIOS),
                Typing.COMPUTED,
                Map.of(2, List.of()));
        add("10-same-slip-as-05", Habit.RUNNING, Typing.COMPUTED, Map.of(0, lostSign));
    }

    private void addTrouble() {
        LinearProgram first = problems.get(0).program();
        List<Constraint> others = List.of(
                new Constraint(List.of(Rational.of(3), Rational.of(4)), Relation.AT_MOST, Rational.of(24)),
                new Constraint(List.of(Rational.of(5), Rational.of(2)), Relation.AT_MOST, Rational.of(20)));
        LinearProgram lastYears = new LinearProgram(
                first.sense(), first.variables(), List.of(Rational.of(4), Rational.of(3)), others, Set.of());
        Book book = book(Habit.LECTURE, Typing.FRACTIONS, Map.of(0, List.of()));
        new Handwriting(Habit.LECTURE, Typing.FRACTIONS, 0)
                .write(
                        book,
                        "Problem 1",
                        lastYears,
                        Solving.of(lastYears, Method.ANY).stages());
        files.put("student-11-solved-another-problem.xlsx", book.xlsx());
        byte[] whole = book(Habit.GUIDE, Typing.FRACTIONS, Map.of()).xlsx();
        files.put("student-12-upload-cut-short.xlsx", Arrays.copyOf(whole, whole.length / 2));
    }

    private void add(String name, Set<Habit> habits, Typing typing, Map<Integer, List<Stage>> unusual) {
        files.put("student-" + name + ".xlsx", book(habits, typing, unusual).xlsx());
    }

    /** @param unusual by problem, the work that differs from the reference solution; none for a problem left out */
    private Book book(Set<Habit> habits, Typing typing, Map<Integer, List<Stage>> unusual) {
        Book book = new Book();
        for (int k = 0; k < problems.size(); k++) {
            List<Stage> stages = unusual.getOrDefault(k, solving(k).stages());
            if (!stages.isEmpty()) {
                String sheet = (habits.contains(Habit.CYRILLIC) ? "Задача " : "Problem ") + (k + 1);
                new Handwriting(habits, typing, k)
                        .write(book, sheet, problems.get(k).program(), stages);
            }
        }
        return book;
    }

    private Solving solving(int problem) {
        return Solving.of(problems.get(problem).program(), Method.ANY);
    }
}
