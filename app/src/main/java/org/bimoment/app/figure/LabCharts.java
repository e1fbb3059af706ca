package org.bimoment.app.figure;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bimoment.app.table.Notation;
import org.bimoment.core.lab.Agreement;
import org.bimoment.core.lab.Channel;
import org.bimoment.core.lab.Linearity;
import org.bimoment.core.lab.Plan;
import org.bimoment.core.lab.Scatter;
import org.bimoment.core.lab.Trace;
import org.bimoment.core.lab.ZeroTwist;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;

/**
 * The charts that compare predictions with readings for one channel of a test, under one load. A channel is one value
 * that an instrument reads.
 */
public record LabCharts(Plan plan, Agreement agreement, Optional<Scatter> scatter, Channel channel, double load) {
    private static final String BAND = "95 % band";

    private interface Placed {
        Point2D of(Trace trace, int i);
    }

    /** What the channel would read anywhere along the member, with the readings of those like it. */
    public Chart along() {
        double[] xs = plan.positions(48);
        String reading = channel.instrument().isPresent() ? "As " + channel.name() : channel.name();
        String title = channel.measure() == Measure.ANGLE ? "Twist" : reading;
        Chart chart = new Chart(
                        title + " at " + plan.describe(load),
                        Notation.unit(channel.measure(), units()),
                        "x, " + units().symbol(Measure.SPAN),
                        units())
                .otherwise("There is no prediction at this load.");
        chart.add(
                "Predicted",
                Chart.Style.LINE,
                0,
                Arrays.stream(xs)
                        .mapToObj(x -> onBeam(x, plan.reading(channel, load, x).orElse(Double.NaN)))
                        .toList());
        scatter.map(found -> found.bands(channel, load, xs))
                .filter(bands -> bands.stream().allMatch(Optional::isPresent))
                .ifPresent(bands -> chart.band(
                        BAND,
                        IntStream.range(0, xs.length)
                                .mapToObj(i ->
                                        onBeam(xs[i], bands.get(i).orElseThrow().low()))
                                .toList(),
                        IntStream.range(0, xs.length)
                                .mapToObj(i ->
                                        onBeam(xs[i], bands.get(i).orElseThrow().high()))
                                .toList()));
        return readings(
                chart,
                "Measured",
                like(),
                (trace, i) -> trace.isAt(i, plan.factor(load)),
                (trace, i) -> onBeam(trace.x(i), trace.measured(i)));
    }

    /** Measured less predicted, for the same readings, and faintly for those at other loads. */
    public Chart residuals() {
        Chart chart = new Chart(
                        "Residuals",
                        Notation.unit(channel.measure(), units()),
                        "x, " + units().symbol(Measure.SPAN),
                        units())
                .otherwise("Import readings to see how they differ.")
                .include(onBeam(plan.project().length(), 0));
        Placed residual = (trace, i) ->
                onBeam(trace.x(i), trace.measured(i) - trace.predicted(i).orElse(Double.NaN));
        chart.add(
                "Other loads",
                Chart.Style.FAINT,
                0,
                points(
                        like(),
                        (trace, i) -> !trace.isAt(i, plan.factor(load)) && agreement.isLinear(trace, i),
                        residual));
        BiPredicate<Trace, Integer> now = (trace, i) -> trace.isAt(i, plan.factor(load));
        chart.add("This load", Chart.Style.POINTS, 1, points(like(), now.and(agreement::isLinear), residual));
        return chart.add(
                "Nonlinear",
                Chart.Style.HOLLOW,
                1,
                points(like(), now.and((trace, i) -> !agreement.isLinear(trace, i)), residual));
    }

    /** The reading at one place against the load, with the line that it follows and where it leaves it. */
    public Chart againstLoad() {
        List<Trace> own =
                like().stream().filter(trace -> trace.channel().equals(channel)).toList();
        Optional<Linearity> line = agreement.linearity().stream()
                .filter(each -> each.channel().equals(channel) && each.loading().equals(plan.loading()))
                .max(Comparator.comparingDouble(each -> Math.abs(each.slope())));
        double x = channel.instrument().isPresent()
                ? channel.x()
                : line.map(Linearity::x).orElseGet(() -> mostRead(own));
        Measure measure = plan.project().lab().stepKind().measure();
        Chart chart = new Chart(
                channel.instrument().isPresent() ? channel.name() : "At x = " + units().input(x, Measure.SPAN),
                Notation.unit(channel.measure(), units()) + ", against the load",
                measure == Measure.RATIO ? "factor" : units().symbol(measure),
                units());
        Placed placed = (trace, i) -> loaded(plan.load(trace.factor(i)), trace.measured(i));
        DoubleSummaryStatistics reach = DoubleStream.concat(
                        DoubleStream.concat(
                                DoubleStream.of(0, load), plan.steps().stream().mapToDouble(Double::doubleValue)),
                        own.stream()
                                .flatMapToDouble(trace ->
                                        IntStream.range(0, trace.count()).mapToDouble(i -> plan.load(trace.factor(i)))))
                .summaryStatistics();
        chart.add(
                own.isEmpty() ? "Predicted" : "",
                Chart.Style.LINE,
                0,
                IntStream.rangeClosed(0, 16)
                        .mapToDouble(i -> reach.getMin() + (reach.getMax() - reach.getMin()) * i / 16)
                        .mapToObj(each ->
                                loaded(each, plan.reading(channel, each, x).orElse(Double.NaN)))
                        .toList());
        line.filter(each -> each.departure().isPresent()).ifPresent(each -> {
            double end = each.departure().orElseThrow() > 0 ? reach.getMax() : reach.getMin();
            chart.add(
                    "Linear part",
                    Chart.Style.LINE,
                    1,
                    List.of(
                            loaded(0, each.intercept()),
                            loaded(end, each.intercept() + each.slope() * plan.factor(end))));
            points(own, (trace, i) -> trace.x(i) == x, placed).stream()
                    .min(Comparator.comparingDouble(point -> Math.abs(point.getX()
                            - loaded(plan.load(each.departure().orElseThrow()), 0)
                                    .getX())))
                    .ifPresent(point -> chart.mark(
                            "nonlinear at "
                                    + plan.describe(plan.load(each.departure().orElseThrow())),
                            point.getX(),
                            point.getY()));
        });
        return readings(chart, "", own, (trace, i) -> trace.x(i) == x, placed);
    }

    private double mostRead(List<Trace> own) {
        return points(
                        own,
                        (trace, i) -> true,
                        (trace, i) -> new Point2D.Double(trace.x(i), Math.abs(trace.measured(i))))
                .stream()
                .max(Comparator.comparingDouble(Point2D::getY))
                .map(Point2D::getX)
                .orElseGet(() -> Arrays.stream(plan.positions(16))
                        .boxed()
                        .max(Comparator.comparingDouble(
                                x -> Math.abs(plan.reading(channel, load, x).orElse(0))))
                        .orElseThrow());
    }

    private Chart readings(
            Chart chart, String name, List<Trace> traces, BiPredicate<Trace, Integer> wanted, Placed placed) {
        return chart.add(name, Chart.Style.POINTS, 1, points(traces, wanted.and(agreement::isLinear), placed))
                .add(
                        name.isEmpty() ? "" : "Nonlinear",
                        Chart.Style.HOLLOW,
                        1,
                        points(traces, wanted.and((trace, i) -> !agreement.isLinear(trace, i)), placed));
    }

    private static List<Point2D> points(List<Trace> traces, BiPredicate<Trace, Integer> wanted, Placed placed) {
        return traces.stream()
                .flatMap(trace -> IntStream.range(0, trace.count())
                        .filter(i -> wanted.test(trace, i))
                        .mapToObj(i -> placed.of(trace, i)))
                .toList();
    }

    private List<Trace> like() {
        return agreement.traces().stream()
                .filter(trace -> trace.channel().isLike(channel)
                        && (!plan.project().options().distortion()
                                || level(trace.channel()).equals(level(channel)))
                        && trace.series().loading().equals(plan.loading()))
                .toList();
    }

    /** When the web bends, each level of the section has its own twist. */
    private static Optional<Double> level(Channel channel) {
        return channel.instrument().map(each -> each.at().z());
    }

    private Point2D onBeam(double x, double value) {
        return new Point2D.Double(units().convert(x, Measure.SPAN), units().convert(value, channel.measure()));
    }

    private Point2D loaded(double size, double value) {
        return new Point2D.Double(
                units().convert(size, plan.project().lab().stepKind().measure()),
                units().convert(value, channel.measure()));
    }

    private DisplayUnits units() {
        return DisplayUnits.of(plan.project().units());
    }

    /** The twist against the offset of the load. Readings under smaller loads are scaled up to the largest. */
    public static Chart zeroTwist(ZeroTwist test, DisplayUnits units) {
        double load = test.force().value();
        BiFunction<Double, Double, Point2D> point = (offset, twist) ->
                new Point2D.Double(units.convert(offset, Measure.LENGTH), units.convert(twist, Measure.ANGLE));
        Function<ZeroTwist.Line, List<Point2D>> drawn = line -> test.steps().stream()
                .map(step -> step.row().offset())
                .sorted()
                .map(offset -> point.apply(offset, line.twist(offset, load)))
                .toList();
        Chart chart = new Chart(
                        "Twist at " + units.input(load, Measure.SMALL_FORCE),
                        "deg, against the offset",
                        (test.findsY() ? "y, " : "z, ") + units.symbol(Measure.LENGTH),
                        units)
                .add("Predicted", Chart.Style.LINE, 0, drawn.apply(test.predicted()));
        test.measured()
                .ifPresent(line -> chart.add("Fitted", Chart.Style.LINE, 1, drawn.apply(line))
                        .add(
                                "No twist at " + units.text(line.zero(), Measure.LENGTH),
                                Chart.Style.HOLLOW,
                                3,
                                List.of(point.apply(line.zero(), 0.0))));
        return chart.add(
                "Read",
                Chart.Style.POINTS,
                1,
                test.steps().stream()
                        .filter(step -> step.measured().isPresent())
                        .map(step -> point.apply(
                                step.row().offset(),
                                step.measured().getAsDouble()
                                        * load
                                        / step.row().load()))
                        .toList());
    }
}
