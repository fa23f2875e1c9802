package org.lpgrade.render.picture;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lpgrade.lp.Constraint;
import org.lpgrade.lp.LinearProgram;
import org.lpgrade.lp.Relation;
import org.lpgrade.math.Rational;

/**
 * The rectangle of the plane that a picture shows. The geometry is exact, so a region that is only a segment is not
 * lost to rounding.
 */
record Window(Span across, Span up) {
    private static final List<Rational> ORIGIN = List.of(Rational.ZERO, Rational.ZERO);
    /** A point of the path that lies more than this many widths away would squeeze the region out of sight. */
    private static final Rational REACH = Rational.of(2);

    /** The shown part of one axis. */
    record Span(Rational from, Rational to) {
        Rational length() {
            return to.minus(from);
        }

        Span widened(Rational before, Rational after) {
            return new Span(from.minus(length().times(before)), to.plus(length().times(after)));
        }

        Rational share(Rational value) {
            return value.minus(from).over(length());
        }

        boolean holds(Rational value) {
            return from.compareTo(value) <= 0 && value.compareTo(to) <= 0;
        }

        /** The multiples of a round step (1, 2 or 5 times a power of ten), at most ten of them. */
        List<Rational> ticks() {
            Rational least = length().over(Rational.of(9));
            Rational power = Rational.ONE;
            while (power.compareTo(least) > 0) {
                power = power.over(Rational.of(10));
            }
            while (power.times(10).compareTo(least) < 0) {
                power = power.times(10);
            }
            Rational step = Stream.of(power, power.times(2), power.times(5), power.times(10))
                    .filter(candidate -> candidate.compareTo(least) >= 0)
                    .findFirst()
                    .orElseThrow();
            Rational first = from.over(step).round(0, RoundingMode.CEILING).times(step);
            return Stream.iterate(first, this::holds, step::plus).toList();
        }
    }

    /** Holds the origin, the region's corners (or, with no corner, those of the lines), and the path within reach. */
    static Window around(LinearProgram program, List<List<Rational>> path) {
        List<Constraint> lines = new ArrayList<>(program.constraints());
        lines.addAll(List.of(axis(0), axis(1)));
        List<List<Rational>> corners = new ArrayList<>();
        List<List<Rational>> intercepts = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            for (int k = 0; k < i; k++) {
                Optional<List<Rational>> crossing = crossing(lines.get(i), lines.get(k));
                crossing.filter(program::isFeasible).ifPresent(corners::add);
                if (i >= program.constraints().size()) {
                    crossing.ifPresent(intercepts::add);
                }
            }
        }
        List<List<Rational>> shown = new ArrayList<>(corners.isEmpty() ? intercepts : corners);
        Window core = holding(shown.stream().distinct().count() < 2 ? both(shown, intercepts) : shown);
        Window near = core.widened(REACH, REACH);
        Window window =
                holding(both(core.corners(), path.stream().filter(near::holds).toList()));
        Window snug = window.widened(Rational.of(1, 8), Rational.of(1, 6));
        boolean runsOut = snug.region(program).stream().anyMatch(corner -> !window.holds(corner));
        boolean firstQuadrant = program.sign(0) > 0 && program.sign(1) > 0;
        return runsOut ? window.widened(Rational.of(firstQuadrant ? 1 : 3, 6), Rational.of(1, 2)) : snug;
    }

    private static List<List<Rational>> both(List<List<Rational>> some, List<List<Rational>> more) {
        return Stream.concat(some.stream(), more.stream()).toList();
    }

    private static Window holding(List<List<Rational>> points) {
        Span across = span(points, 0);
        Span up = span(points, 1);
        Rational longer = across.length().max(up.length());
        Span spare = new Span(Rational.ZERO, longer.isZero() ? Rational.ONE : longer);
        return new Window(across.length().isZero() ? spare : across, up.length().isZero() ? spare : up);
    }

    private static Span span(List<List<Rational>> points, int axis) {
        List<Rational> values = points.stream().map(point -> point.get(axis)).toList();
        return new Span(
                values.stream().reduce(Rational.ZERO, Rational::min),
                values.stream().reduce(Rational.ZERO, Rational::max));
    }

    private Window widened(Rational before, Rational after) {
        return new Window(across.widened(before, after), up.widened(before, after));
    }

    boolean holds(List<Rational> point) {
        return across.holds(point.get(0)) && up.holds(point.get(1));
    }

    /** The point itself or, for one outside, where the ray to it from the origin leaves the window. */
    List<Rational> nearest(List<Rational> point) {
        Rational share = Rational.ONE;
        for (int axis = 0; axis < 2; axis++) {
            Span span = axis == 0 ? across : up;
            Rational value = point.get(axis);
            if (!span.holds(value)) {
                share = share.min((value.signum() > 0 ? span.to() : span.from()).over(value));
            }
        }
        return between(ORIGIN, point, share);
    }

    /** The corners of the feasible part, in order round it: none, one point, the ends of a segment, or a polygon. */
    List<List<Rational>> region(LinearProgram program) {
        List<List<Rational>> polygon = corners();
        for (Constraint constraint : program.constraints()) {
            polygon = clip(polygon, constraint);
        }
        for (int j = 0; j < 2; j++) {
            polygon = program.sign(j) == 0
                    ? polygon
                    : clip(
                            polygon,
                            new Constraint(
                                    axis(j).coefficients(),
                                    program.sign(j) > 0 ? Relation.AT_LEAST : Relation.AT_MOST,
                                    Rational.ZERO));
        }
        return polygon;
    }

    /** The two ends, left one first, of the line where the constraint is tight; none when it misses the window. */
    List<List<Rational>> line(Constraint constraint) {
        List<List<Rational>> ends =
                clip(corners(), new Constraint(constraint.coefficients(), Relation.EQUAL, constraint.rhs()));
        return ends.size() != 2
                ? List.of()
                : ends.stream()
                        .sorted(Comparator.<List<Rational>, Rational>comparing(end -> end.get(0))
                                .thenComparing(end -> end.get(1)))
                        .toList();
    }

    private List<List<Rational>> corners() {
        return List.of(
                List.of(across.from(), up.from()),
                List.of(across.to(), up.from()),
                List.of(across.to(), up.to()),
                List.of(across.from(), up.to()));
    }

    /** One step of Sutherland–Hodgman clipping. */
    private static List<List<Rational>> clip(List<List<Rational>> polygon, Constraint constraint) {
        List<List<Rational>> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            List<Rational> from = polygon.get(i);
            List<Rational> to = polygon.get((i + 1) % polygon.size());
            Rational before = Rational.dot(constraint.coefficients(), from).minus(constraint.rhs());
            Rational after = Rational.dot(constraint.coefficients(), to).minus(constraint.rhs());
            if (constraint.holdsAt(from)) {
                kept.add(from);
            }
            if (before.signum() * after.signum() < 0) {
                kept.add(between(from, to, before.over(before.minus(after))));
            }
        }
        return kept.stream().distinct().toList();
    }

    private static List<Rational> between(List<Rational> from, List<Rational> to, Rational share) {
        return Stream.of(0, 1)
                .map(j -> from.get(j).plus(to.get(j).minus(from.get(j)).times(share)))
                .toList();
    }

    private static Constraint axis(int variable) {
        List<Rational> unit = List.of(Rational.of(1L - variable), Rational.of(variable));
        return new Constraint(unit, Relation.AT_LEAST, Rational.ZERO);
    }

    /** By Cramer's rule; empty for parallel lines. */
    private static Optional<List<Rational>> crossing(Constraint one, Constraint other) {
        List<Rational> a = one.coefficients();
        List<Rational> b = other.coefficients();
        Rational determinant = a.get(0).times(b.get(1)).minus(a.get(1).times(b.get(0)));
        if (determinant.isZero()) {
            return Optional.empty();
        }
        return Optional.of(List.of(
                one.rhs().times(b.get(1)).minus(a.get(1).times(other.rhs())).over(determinant),
                a.get(0).times(other.rhs()).minus(one.rhs().times(b.get(0))).over(determinant)));
    }
}
