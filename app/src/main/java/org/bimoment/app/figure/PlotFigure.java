package org.bimoment.app.figure;

import java.awt.Color;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.bimoment.app.table.Table;
import org.bimoment.core.model.Measured;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** A plot as a JFreeChart on the shared x axis, with its peaks labelled. */
public final class PlotFigure implements Figure {
    public static final double HEADER_HEIGHT = 22;

    private static final double PADDING = 3;
    private static final double LABEL_ROOM = 17;
    private static final double LABEL_REACH = 32;

    private final Plot plot;
    private final DisplayUnits units;
    private final XYSeriesCollection dataset = new XYSeriesCollection();

    private final CurveChart chart;

    public PlotFigure(Plot plot, DisplayUnits units) {
        this(plot, units, new CurveChart());
    }

    private PlotFigure(Plot plot, DisplayUnits units, CurveChart chart) {
        this.chart = chart;
        this.plot = plot;
        this.units = units;
        for (Plot.Curve curve : plot.curves()) {
            XYSeries series = new XYSeries(curve.name(), false, true);
            for (Plot.Sample sample : curve.samples()) {
                series.add(
                        units.convert(sample.x(), Measure.SPAN),
                        sample.value().isPresent() ? shown(sample.value().getAsDouble()) : null,
                        false);
            }
            dataset.addSeries(series);
        }
    }

    /** The figure of the plot that takes this one's place. It is drawn by the same JFreeChart, which is costly to make. */
    public PlotFigure next(Plot nextPlot, DisplayUnits nextUnits) {
        return new PlotFigure(nextPlot, nextUnits, chart);
    }

    /** The points as drawn, in the shown units. */
    public XYSeriesCollection dataset() {
        return dataset;
    }

    /** The title and legend, with each curve's value at the cursor if there is one. */
    public Figure header(OptionalDouble cursor) {
        return (pen, width, height) -> {
            Palette palette = pen.palette();
            double y = height / 2 + 2;
            double used = 12 + pen.text(plot.kind().title(), 12, y, Pen.LEFT, Fonts.STRONG, palette.ink());
            pen.text(unitText(width), used + 6, y, Pen.LEFT, Fonts.BODY, palette.muted());
            double right = width - SpanAxis.RIGHT;
            for (int i = plot.curves().size() - 1; i >= 0; i--) {
                Plot.Curve curve = plot.curves().get(i);
                if (cursor.isPresent()) {
                    OptionalDouble value = curve.at().apply(Math.min(cursor.getAsDouble(), plot.length()));
                    String text = value.isPresent() ? units.number(value.getAsDouble(), plot.measure()) : Table.NONE;
                    right -= Math.max(plot.curves().size() > 3 ? 36 : 46, pen.width(text, Fonts.STRONG));
                    pen.text(text, right, y, Pen.LEFT, Fonts.STRONG, palette.series(i));
                    right -= 5;
                }
                String name = width < 600 || plot.curves().size() > 3
                        ? curve.name().replace("Lyse–Johnston", "L–J")
                        : curve.name();
                right -= pen.text(name, right, y, Pen.RIGHT, Fonts.BODY, palette.muted()) + 5;
                pen.stroke(new Line2D.Double(right - 16, y, right, y), palette.series(i), CurveChart.STROKES.get(i));
                right -= 26;
            }
            if (!plot.measured().isEmpty()) {
                mark(pen, right - 7 - pen.text("Test", right, y, Pen.RIGHT, Fonts.BODY, palette.muted()), y);
            }
        };
    }

    @Override
    public void draw(Pen pen, double width, double height) {
        if (plot.curves().isEmpty()) {
            pen.note("This section cannot give it: " + missing() + ".", width, height);
            return;
        }
        SpanAxis axis = new SpanAxis(plot.length(), width, units);
        double foot = plot.note().isEmpty() ? 0 : 14;
        Rectangle2D area = new Rectangle2D.Double(
                SpanAxis.LEFT,
                PADDING,
                width - SpanAxis.LEFT - SpanAxis.RIGHT,
                Math.max(30, height - 2 * PADDING - foot));
        double[] measured = plot.measured().stream()
                .mapToDouble(point -> shown(point.value()))
                .toArray();
        double low = Arrays.stream(measured).reduce(Math.min(0, dataset.getRangeLowerBound(false)), Math::min);
        double high = Arrays.stream(measured).reduce(Math.max(0, dataset.getRangeUpperBound(false)), Math::max);
        double room = high == low ? 1 : (high - low) * LABEL_ROOM / Math.max(10, area.getHeight() - 2 * LABEL_ROOM);
        double bottom = low - (low < 0 || high == low ? room : room / 8);
        double top = high + (high > 0 || high == low ? room : room / 8);
        DoubleUnaryOperator pixel = value -> area.getMaxY() - (value - bottom) / (top - bottom) * area.getHeight();
        shade(pen, plot.curves().get(0), axis, pixel);
        drawGrid(pen, axis, area, bottom, top, pixel);

        double zero = pixel.applyAsDouble(0);

        pen.rule(area.getMinX(), zero - 0.5, area.getWidth(), 1, pen.palette().muted());
        chart.draw(pen, area, dataset, units.convert(plot.length(), Measure.SPAN), bottom, top);
        for (Measured point : plot.measured()) {
            double x = axis.pixel(point.x());
            double y = pixel.applyAsDouble(shown(point.value()));
            mark(pen, x, y);
            pen.reserve(Pen.circle(x, y, 4.5).getBounds2D());
        }
        labelPeaks(pen, axis, area, pixel);
        pen.text(
                plot.note(),
                SpanAxis.LEFT,
                height - 9,
                Pen.LEFT,
                Fonts.BODY,
                pen.palette().muted());
    }

    /** A label goes as near to its peak as it can without touching a curve, a mark or another label, and is otherwise left out. */
    private void labelPeaks(Pen pen, SpanAxis axis, Rectangle2D area, DoubleUnaryOperator pixel) {
        List<Runnable> labels = new ArrayList<>();
        for (int i = 0; i < plot.curves().size(); i++) {
            Plot.Curve curve = plot.curves().get(i);
            pen.avoid(line(curve, axis, pixel), 2);
            double value = curve.peak().map(peak -> peak.value().orElse(0)).orElse(0.0);
            String text = peakText(i);
            if (value == 0 || (i > 0 && text.equals(peakText(0)))) {
                continue;
            }
            Color colour = pen.palette().series(i);
            double x = axis.pixel(curve.peak().orElseThrow().x());
            double y = pixel.applyAsDouble(shown(value));
            pen.fill(Pen.circle(x, y, 2.8), colour);
            // The cursor often rests on a peak, and its line must not run through the label.
            pen.reserve(new Rectangle2D.Double(x - 3, area.getMinY(), 6, area.getHeight()));
            double out = -Math.signum(value) * 10;
            double reach = pen.width(text, Fonts.BODY) / 2 + LABEL_REACH;
            // The outer side of the peak is tried first, since a label there is seldom taken for another curve's.
            double[] places = Stream.of(
                            Pen.near(x, reach, y + out),
                            Pen.near(x, reach, y + 1.5 * out, y - out, y + 2.3 * out, y - 2.3 * out),
                            Pen.near(x, 3 * reach, y + out, y - out, y + 2.3 * out, y - 2.3 * out))
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
            labels.add(() -> pen.label(text, colour, area, places));
        }
        labels.forEach(Runnable::run);
    }

    /** A curve in pixels, broken where it has no value. */
    private Path2D line(Plot.Curve curve, SpanAxis axis, DoubleUnaryOperator pixel) {
        Path2D line = new Path2D.Double();
        boolean joined = false;
        for (Plot.Sample sample : curve.samples()) {
            double y = pixel.applyAsDouble(shown(sample.value().orElse(0)));
            if (joined && sample.value().isPresent()) {
                line.lineTo(axis.pixel(sample.x()), y);
            } else {
                line.moveTo(axis.pixel(sample.x()), y);
            }
            joined = sample.value().isPresent();
        }
        return line;
    }

    /** Tints the area between a curve and zero. The curve's own line hides its edge, so it is filled without antialiasing, which is quicker. */
    private void shade(Pen pen, Plot.Curve curve, SpanAxis axis, DoubleUnaryOperator pixel) {
        Path2D region = Pen.polyline(axis.pixel(0), pixel.applyAsDouble(0));
        for (Plot.Sample sample : curve.samples()) {
            region.lineTo(
                    axis.pixel(sample.x()),
                    pixel.applyAsDouble(shown(sample.value().orElse(0))));
        }
        region.lineTo(axis.pixel(plot.length()), pixel.applyAsDouble(0));
        pen.graphics().setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        pen.fill(region, pen.palette().tint(pen.palette().first(), 0.09));
        pen.graphics().setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }

    private static void mark(Pen pen, double x, double y) {
        pen.stroke(
                Pen.polygon(x - 3.5, y, x, y - 3.5, x + 3.5, y, x, y + 3.5),
                pen.palette().ink(),
                Pen.solid(1.2));
    }

    private void drawGrid(
            Pen pen, SpanAxis axis, Rectangle2D area, double bottom, double top, DoubleUnaryOperator pixel) {
        double across = units.toSi(axis.tickStep(), Measure.SPAN);
        for (int i = 0; i * across <= plot.length() * (1 + Ticks.TOLERANCE); i++) {
            pen.rule(
                    Math.floor(axis.pixel(i * across)),
                    area.getMinY(),
                    1,
                    area.getHeight(),
                    pen.palette().grid());
        }
        double step = Ticks.step((top - bottom) * 19 / area.getHeight()).doubleValue();
        for (double i = Math.ceil(bottom / step); i * step <= top; i++) {
            double y = Math.floor(pixel.applyAsDouble(i * step)) + 0.5;
            pen.rule(area.getMinX(), y - 0.5, area.getWidth(), 1, pen.palette().grid());
            if (y > 5) {
                pen.text(
                        units.tick(i * step),
                        area.getMinX() - 7,
                        y - 0.5,
                        Pen.RIGHT,
                        Fonts.BODY,
                        pen.palette().muted());
            }
        }
    }

    private String missing() {
        return switch (plot.kind()) {
            case WARPING_STRESS -> "it needs the largest unit warping";
            case FLANGE_SHEAR -> "it needs open walls that warp, with a level top flange";
            case FLANGE_SHEAR_STRESS -> "it needs walls, with a level flange";
            case WEB_SHEAR_STRESS -> "it needs walls, with an upright web";
            case MOMENT, SHEAR, DEFLECTION -> "it needs the second moments of area";
            default -> "it needs a shape, not only constants";
        };
    }

    private String peakText(int curve) {
        return plot.curves()
                .get(curve)
                .peak()
                .map(peak -> units.number(peak.value().orElseThrow(), plot.measure()))
                .orElse("");
    }

    private Double shown(double value) {
        return units.convert(value, plot.measure());
    }

    /** The unit in the header, with any note on the sign if the legend leaves room for it. */
    private String unitText(double width) {
        if (plot.measure() == Measure.ANGLE) {
            return "degrees";
        }
        int legendEntries = plot.curves().size() + Math.min(1, plot.measured().size());
        String sign = switch (plot.kind()) {
            case WARPING_STRESS -> ", with the sign of B";
            case AXIAL_FORCE -> ", tension positive";
            default -> "";
        };
        return units.symbol(plot.measure()) + (width > 200 + 150 * legendEntries ? sign : "");
    }
}
