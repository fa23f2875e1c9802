package org.lpgrade.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.lp.Tableau;
import org.lpgrade.lp.solver.Method;
import org.lpgrade.math.Rational;
import org.lpgrade.samples.Book;
import org.lpgrade.samples.Habit;
import org.lpgrade.samples.Handwriting;
import org.lpgrade.samples.Solving;
import org.lpgrade.samples.Typing;

/**
 * A folder of made-up workbooks, the same for the same count. The first always has a slip.
 *
 * @param correctProblems how many problems, over all the workbooks, have no slip
 */
record Faculty(Path workbooks, int correctProblems) {
    static final Path ASSIGNMENT = Path.of("benchmark/assignment.yaml");

    private static final List<Set<Habit>> LAYOUTS =
            List.of(Habit.GUIDE, Habit.LECTURE, Habit.REDUCED_COSTS, Habit.RUNNING, Habit.OBJECTIVE_ON_TOP);
    private static final int PROBLEMS_A_SLIP = 5;

    static Faculty write(Path folder, int count) throws IOException {
        Files.createDirectories(folder);
        List<Problem> problems = AssignmentReader.read(ASSIGNMENT).problems();
        return new Faculty(
                folder,
                IntStream.range(0, count)
                        .parallel()
                        .map(student -> writeOne(folder, student, problems))
                        .sum());
    }

    Path withSlips() {
        return fileOf(workbooks, 0);
    }

    /** Gives the number of problems without a slip. */
    private static int writeOne(Path folder, int student, List<Problem> problems) {
        // Neighbouring seeds would start with nearly the same numbers.
        Random random = new Random(student * 0x9E3779B97F4A7C15L);
        Set<Habit> layout = pick(LAYOUTS, random);
        Typing typing = pick(List.of(Typing.values()), random);
        boolean oneSheet = random.nextBoolean();
        Book book = Book.of("Student " + student);
        int correct = 0;
        for (Problem problem : problems) {
            Solving solving = Solving.of(problem.program(), Method.ANY).wandering(random.nextInt());
            if (student == 0 || random.nextInt(PROBLEMS_A_SLIP) == 0) {
                solving.with(slipIn(solving.stages().get(1).tableau(), random));
            } else {
                correct++;
            }
            new Handwriting(layout, typing, random.nextLong())
                    .write(book, oneSheet ? "Sheet1" : problem.id(), problem.program(), solving.stages());
        }
        try {
            Files.write(fileOf(folder, student), book.xlsx());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return correct;
    }

    private static Solving.Slip slipIn(Tableau second, Random random) {
        List<Integer> nonBasic = IntStream.range(0, second.width())
                .filter(column -> !second.basis().contains(column))
                .boxed()
                .toList();
        Rational error = Rational.of(1 + random.nextInt(9));
        return new Solving.Slip(1, random.nextInt(second.height()), pick(nonBasic, random), right -> right.plus(error));
    }

    private static Path fileOf(Path folder, int student) {
        return folder.resolve("student-" + student + ".xlsx");
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
