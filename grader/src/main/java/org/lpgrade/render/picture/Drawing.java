package org.lpgrade.render.picture;

import java.util.List;
import java.util.stream.Collectors;
import org.lpgrade.common.Codes;
import org.lpgrade.render.Typeset;

/** A picture as shapes, in pixels from its top left corner, to be written as SVG or for LaTeX. */
public record Drawing(int width, int height, String description, List<Shape> shapes) {
    /** A position. */
    public record Spot(double x, double y) {
        Spot plus(double right, double down) {
            return new Spot(x + right, y + down);
        }

        Spot along(double angle, double distance) {
            return plus(distance * Math.cos(angle), distance * Math.sin(angle));
        }

        double angleTo(Spot other) {
            return Math.atan2(other.y - y, other.x - x);
        }

        double distanceTo(Spot other) {
            return Math.hypot(other.x - x, other.y - y);
        }
    }

    /** Colours are six hexadecimal digits. */
    public sealed interface Shape {}

    public record Line(Spot from, Spot to, String colour, double width, boolean dashed) implements Shape {}

    public record Area(List<Spot> corners, String colour) implements Shape {}

    public record Disc(Spot centre, double radius, String colour) implements Shape {}

    /** One line of text, standing on the spot. */
    public record Label(Spot at, String text, Anchor anchor, String colour, int size) implements Shape {}

    /** Which part of a label is at its spot. */
    public enum Anchor {
        START,
        MIDDLE,
        END
    }

    /** An element to stand inside a page. It has no ids and no styles, so any number of them can. */
    public String svg() {
        StringBuilder svg = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"picture\"");
        svg.append(" width=\"" + width + "\" height=\"" + height + "\" viewBox=\"0 0 " + width + " " + height + "\"");
        svg.append(" role=\"img\" aria-label=\"" + Typeset.escaped(description) + "\">");
        shapes.forEach(shape -> append(shape, svg));
        return svg.append("</svg>").toString();
    }

    private static void append(Shape shape, StringBuilder svg) {
        if (shape instanceof Line line) {
            svg.append("<path d=\"M" + pair(line.from()) + "L" + pair(line.to()) + "\" stroke=\"#" + line.colour());
            svg.append("\" stroke-width=\"" + line.width() + (line.dashed() ? "\" stroke-dasharray=\"6 4" : ""));
            svg.append("\"/>");
        } else if (shape instanceof Area area) {
            svg.append(area.corners().stream()
                    .map(Drawing::pair)
                    .collect(Collectors.joining(" ", "<polygon points=\"", "\" fill=\"#" + area.colour() + "\"/>")));
        } else if (shape instanceof Disc disc) {
            svg.append("<circle cx=\"" + tenths(disc.centre().x()) + "\" cy=\""
                    + tenths(disc.centre().y()));
            svg.append("\" r=\"" + disc.radius() + "\" fill=\"#" + disc.colour() + "\"/>");
        } else if (shape instanceof Label label) {
            svg.append("<text x=\"" + tenths(label.at().x()) + "\" y=\""
                    + tenths(label.at().y()));
            svg.append("\" text-anchor=\"" + Codes.of(label.anchor()) + "\" font-size=\"" + label.size());
            svg.append("\" fill=\"#" + label.colour() + "\">" + Typeset.escaped(label.text()) + "</text>");
        }
    }

    private static String pair(Spot spot) {
        return tenths(spot.x()) + "," + tenths(spot.y());
    }

    private static double tenths(double pixels) {
        return Math.round(pixels * 10) / 10.0;
    }
}
