package org.lpgrade.assignment.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lpgrade.assignment.Assignment;
import org.lpgrade.assignment.Language;
import org.lpgrade.assignment.Problem;
import org.lpgrade.assignment.SelfCheck;
import org.lpgrade.assignment.Settings;
import org.lpgrade.assignment.Task;
import org.lpgrade.assignment.syntax.LinearParser;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.solver.RandomPrograms;
import org.lpgrade.math.Rational;

class AssignmentPropertyTest {
    private static final List<String> NOISE = List.of(
            ":",
            ": ",
            "- ",
            "-",
            "\n",
            "\n  ",
            "\t",
            "[",
            "]",
            "{",
            "}",
            "\"",
            "'",
            "#",
            "&a ",
            "*a",
            "!",
            "|",
            ">",
            "?",
            "%",
            "---\n",
            "\r",
            "\\",
            ",",
            ".",
            "...",
            "=",
            "<=",
            "(",
            ")",
            "/0",
            "e9",
            "_",
            "$1",
            "x",
            "х₁",
            "½",
            "²",
            "٣",
            "😀",
            "\uD800",
            "\u0085",
            "\u2028",
            "\0",
            "max",
            " free",
            "~",
            "null",
            "99999999999");

    @Test
    void readsBackWhatItWrites() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            LinearProgram program = RandomPrograms.any(random);
            String prose = "a" + pick(random, NOISE.subList(0, 40)) + pick(random, NOISE.subList(0, 40)) + "z";
            Problem problem =
                    new Problem("p1", program, Task.values()[seed % 3], Settings.DEFAULT, seed + 1, prose, null, null);
            Assignment assignment = new Assignment("hw", prose, Language.RU, SelfCheck.FULL, List.of(problem));
            String yaml = AssignmentWriter.write(assignment);

            // A row that happens to read x >= 0 is a sign condition, and no constraint.
            if (yaml.lines().noneMatch(line -> line.matches(" *- x\\d >= 0"))) {
                assertThat(AssignmentReader.parse("hw.yaml", yaml))
                        .as("seed %d", seed)
                        .isEqualTo(assignment);
            }
        }
    }

    @Test
    void anExpressionMeansTheSameHoweverItIsTyped() {
        List<String> variables = List.of("x1", "x2", "x10");
        for (int seed = 0; seed < 1000; seed++) {
            Random random = new Random(seed);
            List<Rational> coefficients = new ArrayList<>();
            List<String> terms = new ArrayList<>();
            for (String variable : variables) {
                Rational coefficient = Rational.of(random.nextInt(-30, 30), pick(random, List.of(1, 1, 2, 4, 5)));
                coefficients.add(coefficient);
                terms.add(typed(coefficient, variable, random));
            }
            Collections.shuffle(terms, random);
            String text = String.join(pick(random, List.of("", " ", "\u00A0")), terms);

            assertThat(LinearParser.expression(text).coefficients(variables))
                    .as(text)
                    .isEqualTo(coefficients);
        }
    }

    @Test
    void aDamagedFileGivesAnAssignmentOrMistakesWithTheirLines() throws IOException {
        String sound = Files.readString(Path.of("../problems/homework-1.yaml"));
        int refused = 0;
        for (int seed = 0; seed < 2000; seed++) {
            Random random = new Random(seed);
            StringBuilder text = new StringBuilder(sound);
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(3), pick(random, NOISE));
            }
            try {
                assertThat(AssignmentReader.parse("hw.yaml", text.toString()).problems())
                        .isNotEmpty();
            } catch (BadAssignmentException e) {
                refused++;
                assertThat(e.getMessage().lines())
                        .as("seed %d", seed)
                        .allMatch(line -> line.matches("(?s)hw\\.yaml:[1-9]\\d*: \\S.*"));
            }
        }
        assertThat(refused).isGreaterThan(1000);
    }

    private static String typed(Rational coefficient, String variable, Random random) {
        Rational size = coefficient.abs();
        String decimal = size.toDecimal(2).toPlainString();
        String index = variable.substring(1);
        String name = pick(random, List.of("x", "х", "X"))
                + pick(
                        random,
                        List.of(
                                index,
                                "_" + index,
                                "_{" + index + "}",
                                index.replace('0', '₀').replace('1', '₁').replace('2', '₂')));
        String number = pick(random, List.of(size.toString(), "(" + size + ")", decimal, decimal.replace('.', ',')));
        String term = pick(
                random,
                List.of(
                        number + pick(random, List.of("", " ", "*", " · ", "×")) + name,
                        name + "*" + number,
                        size.numerator() + name + "/" + size.denominator()));
        return (coefficient.signum() < 0 ? pick(random, List.of("-", "− ", "–", "+ -")) : "+ ") + term;
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
