package org.bimoment.app.figure;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Function;
import org.bimoment.core.classic.UnequalChannel;
import org.bimoment.core.model.Point;
import org.bimoment.core.units.DisplayUnits;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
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
        XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
        lines.setDrawSeriesLineAsPath(true);
        for (int i = 0; i < 2 * LINES; i++) {
            XYSeries series = new XYSeries(i, false);
            for (int k = 0; k <= STEPS; k++) {
                Point at = point(channel, i, step, step * LINES * k / STEPS);
                series.add(at.y(), at.z());
            }
            net.addSeries(series);
            lines.setSeriesPaint(i, palette.series(i / LINES));
            lines.setSeriesStroke(i, i < LINES ? Pen.solid(1.2) : Pen.dashed(1.2, 5, 3));
        }
        NumberAxis across = axis("y / h, away from the flanges", 1.2 * net.getDomainLowerBound(false), 0, palette);
        NumberAxis up = axis("z / h", -0.55, 0.55, palette);
        XYPlot plot = new XYPlot(net, across, up, lines);
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setInsets(new RectangleInsets(22, 0, 0, 12));
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setDomainGridlinePaint(palette.grid());
        plot.setRangeGridlinePaint(palette.grid());
        plot.setDomainGridlineStroke(Pen.THIN);
        plot.setRangeGridlineStroke(Pen.THIN);
        JFreeChart chart = new JFreeChart(null, null, plot, false);
        chart.setBackgroundPaint(null);
        ChartRenderingInfo drawn = new ChartRenderingInfo(null);
        chart.draw(pen.graphics(), new Rectangle2D.Double(0, 0, width, height), drawn);

        Rectangle2D area = drawn.getPlotInfo().getDataArea();
        Function<Point, Point2D> pixel = at -> new Point2D.Double(
                across.valueToJava2D(at.y(), area, RectangleEdge.BOTTOM),
                up.valueToJava2D(at.z(), area, RectangleEdge.LEFT));
        for (int i = 0; i < 2 * LINES; i++) {
            Point2D end = pixel.apply(point(channel, i, step, step * LINES));
            pen.label(
                    units.tick((i % LINES + 1) * step),
                    palette.series(i / LINES),
                    area,
                    end.getX() - 13,
                    end.getY(),
                    end.getX() - 13,
                    end.getY() + 13);
        }
        double used = pen.text("── λ, top flange / h", 10, 11, Pen.LEFT, Fonts.BODY, palette.first());
        pen.text("– – μ, bottom flange / h", 24 + used, 11, Pen.LEFT, Fonts.BODY, palette.second());
        marked.map(UnequalChannel::flexuralAxis)
                .map(pixel)
                .ifPresent(at -> Marks.shearCentre(pen, at.getX(), at.getY()));
    }

    /** A point of the i-th line: the first five hold λ and the next five μ. */
    private static Point point(UnequalChannel channel, int i, double step, double other) {
        double held = (i % LINES + 1) * step;
        return new UnequalChannel(i < LINES ? held : other, i < LINES ? other : held, channel.top(), channel.bottom())
                .flexuralAxis();
    }

    private static NumberAxis axis(String label, double low, double high, Palette palette) {
        NumberAxis axis = new NumberAxis(label);
        axis.setRange(low, high);
        axis.setTickUnit(new NumberTickUnit(Ticks.step((high - low) / 6).doubleValue()));
        axis.setLabelFont(Fonts.BODY);
        axis.setTickLabelFont(Fonts.BODY);
        axis.setLabelPaint(palette.muted());
        axis.setTickLabelPaint(palette.muted());
        return axis;
    }
}
