package org.bimoment.app.figure;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.bimoment.core.classic.UnequalChannel;
import org.bimoment.core.model.Point;
import org.bimoment.core.units.DisplayUnits;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Williams and Rae's chart: where a channel's shear centre lies, along lines of constant λ and of constant μ. */
public record FlexuralAxisChart(Optional<UnequalChannel> marked, DisplayUnits units) implements Figure {
    private static final int LINES = 5;
    private static final int STEPS = 60;

    @Override
    public void draw(Pen pen, double width, double height) {
        Palette palette = pen.palette();
        UnequalChannel channel = marked.orElse(new UnequalChannel(1, 1, 1, 1));
        double step = Ticks.step(Math.max(1, Math.max(channel.lambda(), channel.mu())) / LINES)
                .doubleValue();
        XYSeriesCollection net = new XYSeriesCollection();
        for (int i = 0; i < 2 * LINES; i++) {
            XYSeries series = new XYSeries(i, false);
            for (int k = 0; k <= STEPS; k++) {
                Point at = point(channel, i, step, step * LINES * k / STEPS);
                series.add(at.y(), at.z());
            }
            net.addSeries(series);
        }
        SmallCharts.Drawn chart = SmallCharts.draw(
                pen,
                new Rectangle2D.Double(0, 0, width, height),
                net,
                SmallCharts.axis("y / h, with the flanges toward +y", 1.2 * net.getDomainLowerBound(false), 0, palette),
                SmallCharts.axis("z / h", -0.55, 0.55, palette),
                List.of("λ, top flange / h", "μ, bottom flange / h"));
        for (int i = 0; i < 2 * LINES; i++) {
            Point last = point(channel, i, step, step * LINES);
            Point2D end = chart.pixel(last.y(), last.z());
            pen.label(
                    units.tick((i % LINES + 1) * step),
                    palette.series(i / LINES),
                    chart.area(),
                    end.getX() - 13,
                    end.getY(),
                    end.getX() - 13,
                    end.getY() + 13);
        }
        marked.map(UnequalChannel::flexuralAxis)
                .map(at -> chart.pixel(at.y(), at.z()))
                .ifPresent(at -> Marks.shearCentre(pen, at.getX(), at.getY()));
    }

    /** A point of the i-th line: the first five hold λ and the next five μ. */
    private static Point point(UnequalChannel channel, int i, double step, double other) {
        double held = (i % LINES + 1) * step;
        return new UnequalChannel(i < LINES ? held : other, i < LINES ? other : held, channel.top(), channel.bottom())
                .flexuralAxis();
    }
}
