package org.bimoment.app.figure;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.bimoment.core.design.Check;
import org.bimoment.core.design.Sizing;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;
import org.jfree.data.xy.XYSeriesCollection;

/** Weight against utilisation, for the shapes near the lightest that passes. */
public record SizingChart(Sizing sizing, String present, DisplayUnits units) implements Figure {
    private static final double MOST = 2;

    @Override
    public void draw(Pen pen, double width, double height) {
        List<Sizing.Candidate> passing = sizing.passing();
        double heaviest = passing.isEmpty()
                ? sizing.candidates().get(sizing.candidates().size() - 1).weight() * 1.05
                : 3 * passing.get(0).weight();
        Palette palette = pen.palette();
        SmallCharts.Drawn drawn = SmallCharts.draw(
                pen,
                new Rectangle2D.Double(0, 0, width, height),
                new XYSeriesCollection(),
                SmallCharts.axis(
                        "Weight, " + units.symbol(Measure.WEIGHT), 0, units.convert(heaviest, Measure.WEIGHT), palette),
                SmallCharts.axis("Utilisation", 0, MOST, palette),
                List.of());
        pen.line(
                drawn.area().getMinX(),
                drawn.pixel(0, 1).getY(),
                drawn.area().getMaxX(),
                drawn.pixel(0, 1).getY(),
                palette.ink());
        mark(pen, 16, 11, true);
        double next = 40 + pen.text("passes", 24, 11, Pen.LEFT, Fonts.BODY, palette.muted());
        mark(pen, next, 11, false);
        pen.text("fails", next + 8, 11, Pen.LEFT, Fonts.BODY, palette.muted());
        List<Runnable> labels = new ArrayList<>();
        for (Sizing.Candidate candidate : sizing.candidates()) {
            double used = candidate
                    .review()
                    .governing()
                    .map(check -> check.utilisation().orElse(MOST))
                    .orElse(MOST);
            if (used < MOST
                    && candidate.review().verdict() != Check.Status.NOT_CHECKED
                    && candidate.weight() <= heaviest) {
                Point2D at = drawn.pixel(units.convert(candidate.weight(), Measure.WEIGHT), used);
                mark(pen, at.getX(), at.getY(), candidate.passes());
                if (candidate.section().designation().equals(present)) {
                    pen.stroke(Pen.circle(at.getX(), at.getY(), 6), palette.ink(), Pen.solid(1.4));
                    labels.add(() -> pen.label(present, palette.ink(), drawn.area(), at.getX() - 36, at.getY() + 10));
                }
            }
        }
        labels.forEach(Runnable::run);
    }

    private static void mark(Pen pen, double x, double y, boolean passes) {
        if (passes) {
            pen.fill(Pen.circle(x, y, 2.8), pen.palette().first());
        } else {
            pen.stroke(Pen.circle(x, y, 2.4), pen.palette().second(), Pen.THIN);
        }
    }
}
