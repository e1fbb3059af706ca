package org.bimoment.app.figure;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.bimoment.core.classic.Worked;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** A slotted member's effective rigidity against the length of its longest slot, with the present one marked. */
public record RigidityChart(Worked.Chart chart, DisplayUnits units) implements Figure {
    @Override
    public void draw(Pen pen, double width, double height) {
        XYSeriesCollection data = new XYSeriesCollection();
        for (List<Double> values : List.of(chart.exact(), chart.thesis())) {
            XYSeries series = new XYSeries(data.getSeriesCount(), false);
            IntStream.range(0, values.size())
                    .forEach(i -> series.add(
                            units.convert(chart.lengths().get(i), Measure.SPAN),
                            units.convert(values.get(i), Measure.RIGIDITY)));
            data.addSeries(series);
        }
        double present = units.convert(chart.currentLength(), Measure.SPAN);
        SmallCharts.Drawn drawn = SmallCharts.draw(
                pen,
                new Rectangle2D.Double(0, 0, width, height),
                data,
                SmallCharts.axis(
                        "Length of the slot, " + units.symbol(Measure.SPAN),
                        0,
                        Math.max(present, data.getDomainUpperBound(false)),
                        pen.palette()),
                SmallCharts.axis(
                        "TL/φ, " + units.symbol(Measure.RIGIDITY),
                        0,
                        1.08 * data.getRangeUpperBound(false),
                        pen.palette()),
                List.of("Exact", "Thesis's rule"));
        Point2D at = drawn.pixel(present, units.convert(chart.current(), Measure.RIGIDITY));
        pen.fill(Pen.circle(at.getX(), at.getY(), 3.5), pen.palette().first());
        pen.label("this member", pen.palette().first(), drawn.area(), at.getX(), at.getY() + 16);
    }
}
