package org.lpgrade.render.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lpgrade.math.Rational;
import org.lpgrade.render.picture.Drawing.Anchor;
import org.lpgrade.render.picture.Drawing.Area;
import org.lpgrade.render.picture.Drawing.Label;
import org.lpgrade.render.picture.Drawing.Line;
import org.lpgrade.render.picture.Drawing.Shape;
import org.lpgrade.render.picture.Drawing.Spot;

/** A window of the plane on paper: axes, marks, labels that keep out of each other's way, and a legend below. */
final class Plot {
    static final String INK = "1F2933";
    static final String GREY = "5F6B76";
    private static final int WIDTH = 480;
    private static final int LEFT = 52;
    private static final int RIGHT = 446;
    private static final int TOP = 28;
    private static final int BOTTOM = 338;
    private static final int LEGEND_LINE = 21;
    private static final int LABEL_RISE = 16;
    private static final int AMPLE_ROOM = 12;

    private final Window window;
    private final List<Shape> shapes = new ArrayList<>();
    private final List<Shape> labels = new ArrayList<>();
    private final List<Spot> crowded = new ArrayList<>();
    private int bottom = BOTTOM + 24;

    Plot(Window window) {
        this.window = window;
    }

    Spot spot(List<Rational> point) {
        return new Spot(x(point.get(0)), y(point.get(1)));
    }

    private double x(Rational value) {
        return LEFT + (RIGHT - LEFT) * window.across().share(value).toDouble();
    }

    private double y(Rational value) {
        return BOTTOM - (BOTTOM - TOP) * window.up().share(value).toDouble();
    }

    /**
     * The angle on paper at which a linear function with these coefficients rises, perpendicular to its level lines.
     */
    double ascent(List<Rational> coefficients) {
        Rational right = coefficients.get(0).times(window.across().length()).over(Rational.of(RIGHT - LEFT));
        Rational down = coefficients.get(1).times(window.up().length()).over(Rational.of(TOP - BOTTOM));
        Rational size = right.abs().plus(down.abs());
        return size.isZero()
                ? 0
                : Math.atan2(down.over(size).toDouble(), right.over(size).toDouble());
    }

    void add(Shape shape) {
        shapes.add(shape);
    }

    /** A line that labels keep away from. */
    void line(Spot from, Spot to, String colour, double width, boolean dashed) {
        shapes.add(new Line(from, to, colour, width, dashed));
        double length = from.distanceTo(to);
        double angle = from.angleTo(to);
        for (double gone = 0; gone <= length; gone += 6) {
            crowded.add(from.along(angle, gone));
        }
    }

    void arrow(Spot from, Spot to, String colour, double width, boolean dashed) {
        double back = to.angleTo(from);
        double head = 4 + 3 * width;
        line(from, to.along(back, head * 0.8), colour, width, dashed);
        add(new Area(List.of(to, to.along(back + 0.4, head), to.along(back - 0.4, head)), colour));
    }

    void cross(Spot at, String colour) {
        line(at.plus(-6, -6), at.plus(6, 6), colour, 3, false);
        line(at.plus(-6, 6), at.plus(6, -6), colour, 3, false);
    }

    void star(Spot at, String colour) {
        add(new Area(
                IntStream.range(0, 10)
                        .mapToObj(k -> at.along(Math.PI * (k / 5.0 - 0.5), k % 2 == 0 ? 12 : 5.5))
                        .toList(),
                colour));
    }

    void grid() {
        for (Rational tick : window.across().ticks()) {
            add(new Line(new Spot(x(tick), TOP), new Spot(x(tick), BOTTOM), "E6E9ED", 1, false));
            add(new Label(new Spot(x(tick), BOTTOM + 16), tick(tick), Anchor.MIDDLE, GREY, 11));
        }
        for (Rational tick : window.up().ticks()) {
            add(new Line(new Spot(LEFT, y(tick)), new Spot(RIGHT, y(tick)), "E6E9ED", 1, false));
            add(new Label(new Spot(LEFT - 6, y(tick) + 4), tick(tick), Anchor.END, GREY, 11));
        }
    }

    private static String tick(Rational value) {
        String plain = value.toDecimal(30).toPlainString();
        String text = plain.length() <= 7
                ? plain
                : value.toDecimal(30).stripTrailingZeros().toString();
        return text.replace('-', '−');
    }

    void axes(String across, String up) {
        double x = x(Rational.ZERO);
        double y = y(Rational.ZERO);
        arrow(new Spot(LEFT, y), new Spot(RIGHT + 10, y), INK, 1, false);
        arrow(new Spot(x, BOTTOM), new Spot(x, TOP - 10), INK, 1, false);
        labels.add(new Label(new Spot(WIDTH - 6, y - 7), across, Anchor.END, INK, 14));
        labels.add(new Label(new Spot(x + 8, TOP - 10), up, Anchor.START, INK, 14));
    }

    /** Writes beside the spot, on the side that has most room. */
    void label(Spot near, String text, String colour, int size) {
        double half = 0.29 * size * text.length();
        List<Spot> neighbours = crowded.stream()
                .filter(other -> Math.abs(other.y() - near.y()) <= LABEL_RISE + AMPLE_ROOM)
                .toList();
        Spot centre = IntStream.range(0, 16)
                .mapToObj(k -> Math.PI * (k / 8.0 - 0.25))
                .map(angle -> near.plus((half + 10) * squared(Math.cos(angle)), LABEL_RISE * squared(Math.sin(angle))))
                .max(Comparator.comparingDouble(spot -> room(spot, half, neighbours)))
                .orElseThrow();
        labels.add(new Label(centre.plus(0, 0.36 * size), text, Anchor.MIDDLE, colour, size));
        for (double offset = -half; offset <= half; offset += 4) {
            crowded.addAll(List.of(centre.plus(offset, -6), centre.plus(offset, 6)));
        }
    }

    /** Pushes a coordinate of the unit circle out to the square around it. */
    private static double squared(double coordinate) {
        return Math.max(-1, Math.min(1, 1.5 * coordinate));
    }

    private static double room(Spot centre, double half, List<Spot> neighbours) {
        double room = Math.min(
                Math.min(centre.x() - half - LEFT + 4, WIDTH - half - centre.x()),
                Math.min(centre.y() - 8, BOTTOM - centre.y()));
        for (Spot other : neighbours) {
            double gap = Math.max(0, Math.abs(other.x() - centre.x()) - half);
            double rise = other.y() - centre.y();
            room = Math.min(room, Math.sqrt(gap * gap + rise * rise));
        }
        return Math.min(room, AMPLE_ROOM);
    }

    /** Adds a line to the legend, and returns the middle of the place for its sample. */
    Spot legend(String text) {
        bottom += LEGEND_LINE;
        labels.add(new Label(new Spot(LEFT + 6, bottom), text, Anchor.START, INK, 13));
        return new Spot(LEFT - 20, bottom - 4.5);
    }

    Drawing finish(String description) {
        int height = bottom + 12;
        List<Shape> all = new ArrayList<>();
        all.add(new Area(
                List.of(new Spot(0, 0), new Spot(WIDTH, 0), new Spot(WIDTH, height), new Spot(0, height)), "FFFFFF"));
        all.addAll(shapes);
        all.addAll(labels);
        return new Drawing(WIDTH, height, description, List.copyOf(all));
    }
}
