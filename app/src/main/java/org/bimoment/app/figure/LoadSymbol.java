package org.bimoment.app.figure;

import java.awt.Color;
import java.awt.geom.Arc2D;
import org.bimoment.core.model.Direction;
import org.bimoment.core.model.Load;

/** The sketch of a load in elevation. */
final class LoadSymbol {
    private LoadSymbol() {}

    /** Draws a symbol of a given height that stands on (x, base). */
    static void draw(
            Pen pen, Load load, double sign, double x, double base, double height, Color colour, double weight) {
        double y = base - height / 2;
        Direction direction = load instanceof Load.Directed force ? force.direction() : Direction.DOWN;
        if (load instanceof Load.Torque || load instanceof Load.LineTorque) {
            // Positive torque carries the top of the beam toward the viewer, so the near side moves down.
            curl(pen, x, y, height / 5, height / 2, sign, colour, weight);
        } else if (load instanceof Load.Moment moment) {
            boolean upright = moment.axis() == Load.Axis.Y;
            curl(pen, x, y, height / 2.4, upright ? height / 2.4 : height / 6, upright ? sign : -sign, colour, weight);
        } else if (load instanceof Load.Bimoment) {
            pen.arrow(x - sign * 11, y - 11, x + sign * 11, y - 11, colour, weight);
            pen.arrow(x + sign * 11, y + 11, x - sign * 11, y + 11, colour, weight);
            pen.line(x, y - 11, x, y + 11, colour);
        } else if (direction.y() == 0) {
            boolean up = sign * direction.z() > 0;
            pen.arrow(x, up ? base : base - height, x, up ? base - height : base, colour, weight);
        } else {
            double radius = Math.min(height / 2, 3 + 2.5 * weight);
            pen.fill(Pen.circle(x, y, radius), pen.palette().paper());
            pen.stroke(Pen.circle(x, y, radius), colour, Pen.solid(0.5 + weight / 2));
            double r = 0.65 * radius;
            if (sign * direction.y() > 0) {
                pen.stroke(
                        Pen.polyline(x - r, y - r, x + r, y + r, x, y, x + r, y - r, x - r, y + r),
                        colour,
                        Pen.solid(0.5 + weight / 2));
            } else {
                pen.fill(Pen.circle(x, y, radius / 3), colour);
            }
        }
    }

    /** Most of an ellipse, open on the left, with its arrow clockwise for a positive sense. */
    private static void curl(
            Pen pen, double x, double y, double rx, double ry, double sense, Color colour, double weight) {
        pen.stroke(
                new Arc2D.Double(x - rx, y - ry, 2 * rx, 2 * ry, -130, 260, Arc2D.OPEN),
                colour,
                Pen.solid(0.4 + 0.7 * weight));
        double end = sense * Math.toRadians(150);
        double before = sense * Math.toRadians(112);
        pen.arrowHead(
                x + rx * Math.cos(end),
                y + ry * Math.sin(end),
                Math.atan2(ry * (Math.sin(end) - Math.sin(before)), rx * (Math.cos(end) - Math.cos(before))),
                2.5 + 3 * weight,
                colour);
    }
}
