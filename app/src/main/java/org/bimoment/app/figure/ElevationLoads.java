package org.bimoment.app.figure;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.bimoment.core.model.Load;
import org.bimoment.core.model.Project;
import org.bimoment.core.units.DisplayUnits;

/** Draws the loads of one case or combination on the elevation. Point loads pass through the line loads, and have their captions on top. */
final class ElevationLoads {
    /** The room between the beam and the lowest line load, into which supports reach. */
    private static final double CLEARANCE = 7.5;

    private static final double LEAST_HEIGHT = 30;
    private static final double SHORTEST_ARROW = 28;
    private static final double CAPTION_ROW = 14;

    private final Project project;
    private final DisplayUnits units;
    private final ElevationItems items;
    private final LineLoads lines;
    private final List<ShownLoad> points;

    ElevationLoads(Project project, String loading, DisplayUnits units, ElevationItems items) {
        this.project = project;
        this.units = units;
        this.items = items;
        List<ShownLoad> all = ShownLoad.of(project, loading);
        lines = new LineLoads(
                project, all.stream().filter(load -> load.spread().isPresent()).toList(), units, items);
        points = all.stream().filter(load -> load.spread().isEmpty()).toList();
    }

    /** The height that they need above the beam. It does not depend on where they are, so it stays the same during a drag. */
    double height() {
        return Math.ceil(Math.max(
                LEAST_HEIGHT,
                4 + (points.isEmpty() ? CLEARANCE + lines.height() : arrowLength() + CAPTION_ROW * captionRows())));
    }

    /** It must come after whatever else reaches above the beam, which the captions then keep off. */
    void draw(Pen pen, SpanAxis axis, Rectangle2D frame, BeamBand.Placed rows) {
        points.forEach(drawn -> drawPoint(pen, axis, frame, rows, drawn));
        lines.draw(pen, axis, frame, rows, height() - CLEARANCE);
    }

    private double arrowLength() {
        return Math.max(SHORTEST_ARROW, CLEARANCE + lines.height() + 6);
    }

    private int captionRows() {
        return Math.min(2, points.size());
    }

    /** The fullest caption that has room over the load is written. */
    private void caption(Pen pen, Rectangle2D frame, ShownLoad drawn, Color colour, double x, double y) {
        double[] rows = IntStream.range(0, captionRows())
                .mapToDouble(row -> y - CAPTION_ROW * row)
                .toArray();
        for (String text : drawn.captions(units)) {
            if (pen.label(text, colour, frame, Pen.near(x, pen.width(text, Fonts.BODY) / 2, rows))) {
                return;
            }
        }
    }

    private void drawPoint(Pen pen, SpanAxis axis, Rectangle2D frame, BeamBand.Placed rows, ShownLoad drawn) {
        Load.Concentrated load = (Load.Concentrated) drawn.load();
        double x = items.pixel(axis, load.x());
        Color colour = items.colour(pen, drawn.handle(), pen.palette().second(), load.x());
        double sign = load.value() * drawn.factor() < 0 ? -1 : 1;
        double y = height() - arrowLength() - 9;
        Rectangle2D area;
        if (LoadSymbol.of(load) == LoadSymbol.VERTICAL_FORCE) {
            double base = rows.top(load.x()) - 1;
            LoadSymbol.draw(pen, load, sign, x, base, base - y - 8, colour, 2);
            area = new Rectangle2D.Double(x - 9, y + 4, 18, base - y - 4);
        } else if (load instanceof Load.Directed force && force.direction().isAxial()) {
            area = axialArrow(
                    pen,
                    load.x(),
                    x,
                    rows.level(load.x(), force.at()),
                    sign * force.direction().x(),
                    colour);
        } else {
            double middle =
                    load instanceof Load.Directed force ? rows.level(load.x(), force.at()) : rows.centre(load.x());
            LoadSymbol.draw(pen, load, sign, x, middle + 17, 34, colour, 2);
            pen.reserve(new Rectangle2D.Double(x - 4, middle - 17, 8, 34));
            area = new Rectangle2D.Double(x - 9, middle - 21, 18, 22);
        }
        if (area.getY() > y + 7) {
            pen.stroke(
                    new Line2D.Double(x, y + 7, x, area.getY() + 1), Palette.faint(colour, 0.6), Pen.dashed(0.8, 2, 2));
        }
        pen.reserve(new Rectangle2D.Double(x - 3, y + 8, 6, area.getMaxY() - y - 8));
        items.labelFirst(() -> caption(pen, frame, drawn, colour, x, y));
        items.grip(drawn.handle(), area);
    }

    /** An arrow that ends at a force's place, unless it pulls on an end of the beam and so starts there. Returns where to take hold of it. */
    private Rectangle2D axialArrow(Pen pen, double position, double x, double y, double sense, Color colour) {
        double tolerance = Project.END_TOLERANCE * project.length();
        boolean pulls = sense > 0 ? position >= project.length() - tolerance : position <= tolerance;
        double tail = pulls ? x : x - 28 * sense;
        pen.arrow(tail, y, tail + 28 * sense, y, colour, 2);
        pen.fill(Pen.circle(x, y, 2.5), colour);
        return new Rectangle2D.Double(tail + 14 * sense - 10, y - 7, 20, 14);
    }
}
