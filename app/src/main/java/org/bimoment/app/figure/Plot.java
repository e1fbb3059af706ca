package org.bimoment.app.figure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.bimoment.app.table.Notation;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.classic.LyseJohnston;
import org.bimoment.core.member.Station;
import org.bimoment.core.units.Measure;

/**
 * The curves of one plot, in SI units.
 *
 * @param note why the Lyse–Johnston curve is missing, or empty
 */
public record Plot(PlotKind kind, Measure measure, double length, List<Curve> curves, String note) {
    private static final int STEPS = 160;

    /** A value at a position; empty where the section cannot give it. */
    public record Sample(double x, OptionalDouble value) {}

    /**
     * One line.
     *
     * @param at the value at any x, from the solution and not from the samples
     */
    public record Curve(String name, List<Sample> samples, Optional<Sample> peak, DoubleFunction<OptionalDouble> at) {}

    /** These plots of a result. The first that lacks its Lyse–Johnston curve says why. */
    public static List<Plot> of(Collection<PlotKind> kinds, Solved solved) {
        List<Station> stations = solved.result().curve(STEPS);
        List<Plot> plots = new ArrayList<>();
        for (PlotKind kind : kinds) {
            plots.add(of(
                    kind,
                    solved,
                    stations,
                    plots.stream().allMatch(plot -> plot.note.isEmpty()) ? solved.obstacle() : ""));
        }
        return plots;
    }

    private static Plot of(PlotKind kind, Solved solved, List<Station> stations, String obstacle) {
        CaseResult result = solved.result();
        List<Quantity> quantities = kind.quantities();
        Optional<LyseJohnston.Output> output = LyseJohnston.Output.estimating(quantities.get(0));
        List<Curve> curves = new ArrayList<>();
        for (Quantity quantity : quantities) {
            List<Sample> samples = stations.stream()
                    .map(station -> sample(result, quantity, station))
                    .toList();
            if (samples.stream().anyMatch(sample -> sample.value.isPresent())) {
                curves.add(new Curve(
                        quantities.size() == 1
                                ? "Exact"
                                : Notation.symbol(quantity, solved.units().system()),
                        samples,
                        result.peak(quantity).map(peak -> sample(result, quantity, peak.station())),
                        x -> sample(result, quantity, result.at(x)).value));
            }
        }
        solved.hand().ifPresent(method -> output.ifPresent(wanted -> curves.add(handCurve(method, wanted, stations))));
        return new Plot(
                kind,
                quantities.get(0).measure(),
                solved.project().length(),
                curves,
                output.isPresent() && !curves.isEmpty() ? obstacle : "");
    }

    /** The warping stress is drawn with the bimoment's sign, so that its reversal shows. */
    private static Sample sample(CaseResult result, Quantity quantity, Station station) {
        OptionalDouble value = result.value(quantity, station);
        boolean reversed =
                quantity == Quantity.WARPING_STRESS && station.torsion().bimoment() < 0 && value.isPresent();
        return new Sample(station.x(), reversed ? OptionalDouble.of(-value.getAsDouble()) : value);
    }

    private static Curve handCurve(LyseJohnston method, LyseJohnston.Output output, List<Station> stations) {
        List<Sample> samples = new ArrayList<>();
        for (int i = 0; i < stations.size(); i++) {
            double x = stations.get(i).x();
            boolean right = i + 1 < stations.size() && stations.get(i + 1).x() > x;
            samples.add(new Sample(x, OptionalDouble.of(method.value(output, x, right))));
        }
        LyseJohnston.Extreme peak = method.peak(output);
        double left = method.value(output, peak.x(), peak.x() == 0);
        double right = method.value(output, peak.x());
        double signed =
                output != LyseJohnston.Output.FT ? peak.value() : Math.abs(right) > Math.abs(left) ? right : left;
        return new Curve(
                "Lyse–Johnston",
                samples,
                Optional.of(new Sample(peak.x(), OptionalDouble.of(signed))),
                x -> OptionalDouble.of(method.value(output, x)));
    }
}
