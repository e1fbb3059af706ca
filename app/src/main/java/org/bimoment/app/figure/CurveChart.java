package org.bimoment.app.figure;

import java.awt.Stroke;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeriesCollection;
import org.jspecify.annotations.Nullable;

/** The JFreeChart that draws the curves of one plot along the span. It is made when first drawn, and kept as the curves change. */
final class CurveChart {
    static final List<Stroke> STROKES =
            List.of(Pen.solid(2), Pen.dashed(1.8, 6, 4), Pen.dashed(1.8, 9, 3, 2, 3), Pen.dashed(1.6, 2, 3));

    private @Nullable JFreeChart chart;

    /** Draws curves from 0 to {@code right} across an area, and from {@code bottom} to {@code top} up it. */
    synchronized void draw(
            Pen pen, Rectangle2D area, XYSeriesCollection curves, double right, double bottom, double top) {
        if (chart == null) {
            XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
            lines.setDrawSeriesLineAsPath(true);
            chart = SmallCharts.bare(curves, lines, 0, right, bottom, top);
            chart.setNotify(false);
        }
        XYPlot plot = chart.getXYPlot();
        plot.setDataset(curves);
        plot.getDomainAxis().setRange(0, right);
        plot.getRangeAxis().setRange(bottom, top);
        for (int i = 0; i < curves.getSeriesCount(); i++) {
            plot.getRenderer().setSeriesPaint(i, pen.palette().series(i));
            plot.getRenderer().setSeriesStroke(i, STROKES.get(i));
        }
        chart.draw(pen.graphics(), area);
    }
}
