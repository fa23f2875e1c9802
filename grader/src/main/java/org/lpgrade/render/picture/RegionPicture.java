package org.lpgrade.render.picture;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lpgrade.lp.Constraint;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Relation;
import org.lpgrade.lp.solver.Outcome;
import org.lpgrade.lp.solver.Solver;
import org.lpgrade.lp.solver.Strategy;
import org.lpgrade.math.Rational;
import org.lpgrade.render.Wording;
import org.lpgrade.render.picture.Drawing.Area;
import org.lpgrade.render.picture.Drawing.Disc;
import org.lpgrade.render.picture.Drawing.Spot;

/**
 * A problem in two variables, drawn: the feasible region, a level line, and a path with its points numbered from 0, as
 * tableaux are. A point outside the region is a cross at the end of a dashed arrow, and the legend names it.
 */
public final class RegionPicture {
    private static final String REGION = "CFE8D5";
    private static final String EDGE = "2E7D46";
    private static final String PATH = "1A56B0";
    private static final String OUTSIDE = "C0261B";
    private static final String LEVEL = "A86400";

    /** How much of the solution a picture gives away. */
    public enum Detail {
        /** The region and the path alone. */
        PATH_ONLY,
        /** Also a level line, the way the objective improves, and the optimum. */
        WITH_OPTIMUM
    }

    private final LinearProgram program;
    private final List<List<Rational>> path;
    private final Wording wording;
    private final Window window;
    private final Plot plot;
    private final List<String> description = new ArrayList<>();

    private RegionPicture(LinearProgram program, List<List<Rational>> path, Wording wording) {
        this.program = program;
        this.path = path;
        this.wording = wording;
        this.window = Window.around(program, path);
        this.plot = new Plot(window);
    }

    public static boolean canDraw(LinearProgram program) {
        return program.variables().size() == 2;
    }

    /** Safe markup, to be put into a page as it is. The path may be empty, and its points may lie anywhere. */
    public static String svg(LinearProgram program, List<List<Rational>> path, Detail detail, Wording wording) {
        return draw(program, path, detail, wording).svg();
    }

    public static Drawing draw(LinearProgram program, List<List<Rational>> path, Detail detail, Wording wording) {
        if (!canDraw(program)) {
            throw new IllegalArgumentException("a picture needs two variables");
        }
        return new RegionPicture(program, path, wording).draw(detail);
    }

    private Drawing draw(Detail detail) {
        List<List<Rational>> region = window.region(program);
        plot.grid();
        List<Spot> corners = region.stream().map(plot::spot).toList();
        if (corners.size() > 2) {
            plot.add(new Area(corners, REGION));
        }
        plot.axes(
                subscripted(program.variables().get(0)),
                subscripted(program.variables().get(1)));
        program.constraints().forEach(this::constraint);
        thinRegion(corners);
        regionLegend(corners.size(), detail);
        if (detail == Detail.WITH_OPTIMUM) {
            objective();
        }
        steps();
        points();
        for (int i = 0; i < program.constraints().size(); i++) {
            List<List<Rational>> ends = window.line(program.constraints().get(i));
            if (!ends.isEmpty()) {
                Spot end = plot.spot(ends.get(1));
                plot.label(end.along(end.angleTo(plot.spot(ends.get(0))), 14), "(" + (i + 1) + ")", Plot.GREY, 12);
            }
        }
        return plot.finish(String.join(". ", description));
    }

    /** The line, with small arrows towards the side that the constraint allows. */
    private void constraint(Constraint constraint) {
        List<Spot> ends = window.line(constraint).stream().map(plot::spot).toList();
        if (ends.isEmpty()) {
            return;
        }
        Spot from = ends.get(0);
        Spot to = ends.get(1);
        plot.line(from, to, Plot.GREY, 1.2, false);
        if (constraint.relation() != Relation.EQUAL) {
            double allowed = plot.ascent(
                    (constraint.relation() == Relation.AT_MOST ? constraint.negated() : constraint).coefficients());
            for (double share : new double[] {0.06, 0.94}) {
                Spot foot = from.along(from.angleTo(to), share * from.distanceTo(to));
                plot.arrow(foot, foot.along(allowed, 12), Plot.GREY, 0.8, false);
            }
        }
    }

    private void thinRegion(List<Spot> corners) {
        if (corners.size() == 2) {
            plot.line(corners.get(0), corners.get(1), EDGE, 7, false);
        } else if (corners.size() == 1) {
            plot.add(new Disc(corners.get(0), 9, EDGE));
        }
    }

    private void regionLegend(int corners, Detail detail) {
        if (corners > 0) {
            Spot at = legend("picture.region", Map.of());
            double half = corners > 2 ? 7 : 3.5;
            plot.add(new Area(
                    List.of(at.plus(-14, -half), at.plus(14, -half), at.plus(14, half), at.plus(-14, half)),
                    corners > 2 ? REGION : EDGE));
        } else if (detail == Detail.WITH_OPTIMUM) {
            legend("picture.empty", Map.of());
        }
    }

    private void objective() {
        Outcome outcome = Solver.solve(program, Strategy.DEFAULT).outcome();
        if (outcome instanceof Outcome.Optimal optimal) {
            levelLine(optimal.x());
            List<Rational> best = path.stream()
                    .filter(point -> program.isFeasible(point) && window.holds(point))
                    .filter(point -> program.objectiveAt(point).equals(optimal.objective()))
                    .reduce(optimal.x(), (earlier, later) -> later);
            plot.star(plot.spot(window.nearest(best)), LEVEL);
            plot.star(legend("picture.optimum", Map.of("point", coordinates(best))), LEVEL);
        } else if (outcome instanceof Outcome.Unbounded unbounded) {
            levelLine(unbounded.x());
            legend("picture.unbounded", Map.of());
        }
    }

    private void levelLine(List<Rational> through) {
        Rational level = program.objectiveAt(through);
        List<Spot> ends =
                window.line(new Constraint(program.costs(), Relation.EQUAL, level.minus(program.constant()))).stream()
                        .map(plot::spot)
                        .toList();
        if (ends.isEmpty()) {
            return;
        }
        Spot from = ends.get(0);
        Spot to = ends.get(1);
        plot.line(from, to, LEVEL, 1.8, true);
        Spot point = plot.spot(through);
        double share = point.distanceTo(from) > point.distanceTo(to) ? 0.25 : 0.75;
        Spot foot = from.along(from.angleTo(to), share * from.distanceTo(to));
        double better = plot.ascent(program.costs()) + (program.sense().sign() > 0 ? 0 : Math.PI);
        plot.arrow(foot, foot.along(better, 26), LEVEL, 1.8, false);
        Spot at = legend("picture.level", Map.of("value", level.toString().replace('-', '−')));
        plot.line(at.plus(-14, 0), at.plus(14, 0), LEVEL, 1.8, true);
    }

    private void steps() {
        for (int k = 1; k < path.size(); k++) {
            Spot from = plot.spot(window.nearest(path.get(k - 1)));
            Spot to = plot.spot(window.nearest(path.get(k)));
            boolean outside = !program.isFeasible(path.get(k));
            if (from.distanceTo(to) > 18) {
                plot.arrow(from, to.along(to.angleTo(from), 7), outside ? OUTSIDE : PATH, 2.4, outside);
            }
        }
    }

    private void points() {
        Map<List<Rational>, List<Integer>> visits = new LinkedHashMap<>();
        for (int k = 0; k < path.size(); k++) {
            visits.computeIfAbsent(window.nearest(path.get(k)), point -> new ArrayList<>())
                    .add(k);
        }
        visits.forEach((point, numbers) -> {
            Spot at = plot.spot(point);
            boolean inside = program.isFeasible(path.get(numbers.get(0)));
            if (inside) {
                plot.add(new Disc(at, 4.5, PATH));
            } else {
                plot.cross(at, OUTSIDE);
            }
            plot.label(at, listed(numbers), inside ? PATH : OUTSIDE, 15);
        });
        if (!path.isEmpty()) {
            plot.add(new Disc(legend("picture.path", Map.of()), 4.5, PATH));
        }
        List<Integer> outside = numbersOf(point -> !program.isFeasible(point));
        if (!outside.isEmpty()) {
            plot.cross(legend("picture.outside", Map.of("numbers", listed(outside))), OUTSIDE);
        }
        List<Integer> far = numbersOf(point -> !window.holds(point));
        if (!far.isEmpty()) {
            legend("picture.far", Map.of("numbers", listed(far)));
        }
    }

    private List<Integer> numbersOf(Predicate<List<Rational>> test) {
        return IntStream.range(0, path.size())
                .filter(k -> test.test(path.get(k)))
                .boxed()
                .toList();
    }

    private Spot legend(String key, Map<String, String> values) {
        String text = wording.text(key, values);
        description.add(text);
        return plot.legend(text);
    }

    private static String listed(List<Integer> numbers) {
        return numbers.stream().limit(5).map(String::valueOf).collect(Collectors.joining(", "))
                + (numbers.size() > 5 ? ", …" : "");
    }

    private static String coordinates(List<Rational> point) {
        return ("(" + point.get(0) + ", " + point.get(1) + ")").replace('-', '−');
    }

    private static String subscripted(String name) {
        StringBuilder text = new StringBuilder();
        name.chars().forEach(c -> text.append((char) (c >= '0' && c <= '9' ? c - '0' + '₀' : c)));
        return text.toString();
    }
}
