package org.lpgrade.render.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.lpgrade.assignment.Language;
import org.lpgrade.assignment.yaml.AssignmentReader;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.solver.Outcome;
import org.lpgrade.lp.solver.RandomPrograms;
import org.lpgrade.lp.solver.Solver;
import org.lpgrade.lp.solver.Strategy;
import org.lpgrade.math.Rational;
import org.lpgrade.render.Wording;
import org.lpgrade.render.picture.RegionPicture.Detail;

class PictureTest {
    private static final Wording ENGLISH = new Wording(Language.EN, null);
    private static final String GUIDE = "subject_to: [-2x1 + 3x2 <= 14, x1 + x2 <= 8]";

    @Test
    void aRegionHasItsExactCorners() {
        assertThat(region(GUIDE)).containsExactlyInAnyOrder(point("0 0"), point("8 0"), point("2 6"), point("0 14/3"));
        assertThat(region("subject_to: [x1 + x2 = 5, x1 + 2x2 <= 8]"))
                .containsExactlyInAnyOrder(point("5 0"), point("2 3"));
        assertThat(region("subject_to: [x1 + x2 = 5, x1 - x2 = 1]")).containsExactly(point("3 2"));
        assertThat(region("subject_to: [x1 + x2 <= 2, x1 + 2x2 >= 8]")).isEmpty();
        assertThat(region("free: [x1], subject_to: [-x1 + x2 <= 5, x1 + 2x2 <= 4]"))
                .containsExactlyInAnyOrder(point("-5 0"), point("4 0"), point("-2 3"));
    }

    @Test
    void aStepOutOfTheRegionIsDashedAndNamed() {
        Element inside = svg(program(GUIDE), Detail.PATH_ONLY, "0 0", "8 0");
        Element outside = svg(program(GUIDE), Detail.PATH_ONLY, "0 0", "0 8");

        assertThat(inside.select("[stroke-dasharray]")).isEmpty();
        assertThat(inside.text()).doesNotContain("Outside");
        assertThat(outside.select("[stroke-dasharray]")).hasSize(1);
        assertThat(outside.attr("aria-label")).contains("Outside the region: 1");
    }

    @Test
    void thePathAloneTellsNothingOfTheObjective() {
        LinearProgram program = program(GUIDE);
        LinearProgram opposite = new LinearProgram(
                program.sense().opposite(), program.variables(), point("5 1"), program.constraints(), program.free());

        assertThat(svg(program, Detail.PATH_ONLY, "0 0").outerHtml())
                .isEqualTo(svg(opposite, Detail.PATH_ONLY, "0 0").outerHtml());
        assertThat(svg(program, Detail.WITH_OPTIMUM, "0 0").text()).contains("Optimum at (2, 6)", "F = 46");
    }

    @Test
    void anyProblemAndAnyPathStayOnThePaper() {
        Random random = new Random(2);
        List<LinearProgram> programs = Stream.generate(() -> RandomPrograms.any(random))
                .filter(RegionPicture::canDraw)
                .limit(100)
                .toList();
        for (LinearProgram program : programs) {
            Element svg = svg(program, Detail.WITH_OPTIMUM, "0 0", "1e400 -3", "1e-400 2", "-1e9 -1e9", "0 0");

            assertThat(svg.text()).contains("Too far away");
            assertThat(svg.select("path, polygon").stream()
                            .flatMap(shape ->
                                    Pattern.compile("[ML, ]").splitAsStream(shape.attr("d") + shape.attr("points")))
                            .filter(number -> !number.isEmpty())
                            .map(Double::valueOf))
                    .as("%s", program)
                    .allMatch(pixels -> pixels >= 0 && pixels < 540);
            Outcome outcome = Solver.solve(program, Strategy.DEFAULT).outcome();
            Window window = Window.around(program, List.of());
            assertThat(window.region(program).isEmpty())
                    .as("%s", program)
                    .isEqualTo(outcome instanceof Outcome.Infeasible);
            assertThat(!(outcome instanceof Outcome.Optimal optimal) || window.holds(optimal.x()))
                    .as("%s", program)
                    .isTrue();
        }
    }

    private static List<List<Rational>> region(String constraints) {
        return Window.around(program(constraints), List.of()).region(program(constraints));
    }

    private static Element svg(LinearProgram program, Detail detail, String... path) {
        return Jsoup.parse(RegionPicture.svg(
                        program, Stream.of(path).map(PictureTest::point).toList(), detail, ENGLISH))
                .expectFirst("svg");
    }

    private static LinearProgram program(String constraints) {
        String yaml = "{id: a, problems: [{id: p, maximize: 2x1 + 7x2, " + constraints + "}]}";
        return AssignmentReader.parse("a.yaml", yaml).problems().get(0).program();
    }

    private static List<Rational> point(String coordinates) {
        return Stream.of(coordinates.split(" ")).map(Rational::parse).toList();
    }
}
