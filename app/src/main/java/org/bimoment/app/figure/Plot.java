package org.bimoment.app.figure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.bimoment.app.internal.Relevant;
import org.bimoment.app.table.Notation;
import org.bimoment.app.table.internal.PlateTables;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.classic.LyseJohnston;
import org.bimoment.core.classic.Worked;
import org.bimoment.core.member.Station;
import org.bimoment.core.model.Measured;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Shape;
import org.bimoment.core.stress.Maximum;
import org.bimoment.core.units.Measure;

/**
 * The curves and measured points of one plot, in SI units.
 *
 * @param note why the hand method's curve is missing, or empty
 */
public record Plot(
        PlotKind kind, Measure measure, double length, List<Curve> curves, List<Measured> measured, String note) {
    /** A hand method's value under this share of its peak is rounding, and reads as zero. */
    private static final double ZERO_SHARE = 1e-11;

    private static final int STEPS = 160;

    /** A value at a position; empty where the section cannot give it. */
    public record Sample(double x, OptionalDouble value) {}

    /**
     * One line.
     *
     * @param at the value at any x, from the solution and not from the samples
     */
    public record Curve(String name, List<Sample> samples, Optional<Sample> peak, DoubleFunction<OptionalDouble> at) {}

    /** These plots of a result. If the hand method does not apply, the first plot that could have had its curve says why. An axial force goes second, where it is not scrolled out of sight, unless it is slight. */
    public static List<Plot> of(Collection<PlotKind> kinds, Solved solved) {
        List<Station> stations = solved.result().curve(STEPS);
        List<Plot> plots = new ArrayList<>();
        boolean outline = solved.analysis().stretches().stream()
                .allMatch(stretch -> stretch.section().section().shape() instanceof Shape.Outline);
        List<PlotKind> shown = new ArrayList<>(
                outline
                        ? kinds.stream()
                                .map(PlotKind::forOutline)
                                .distinct()
                                .sorted()
                                .toList()
                        : kinds);
        if (shown.remove(PlotKind.AXIAL_FORCE) && Relevant.in(solved.result(), Quantity.N)) {
            shown.add(
                    Relevant.isAxialForceSlight(solved.result()) ? shown.size() : Math.min(1, shown.size()),
                    PlotKind.AXIAL_FORCE);
        }
        for (PlotKind kind : shown) {
            if (kind == PlotKind.WEB_BENDING && solved.result().plates().isEmpty()) {
                continue;
            }
            plots.add(of(
                    kind,
                    solved,
                    stations,
                    plots.stream().allMatch(plot -> plot.note.isEmpty())
                            ? solved.worked().obstacle()
                            : ""));
        }
        return plots;
    }

    private static Plot of(PlotKind kind, Solved solved, List<Station> stations, String obstacle) {
        CaseResult result = solved.result();
        Quantity first = kind.quantities().get(0);
        boolean flanges = kind == PlotKind.TWIST && hasTwoFlanges(result);
        List<Quantity> quantities =
                flanges ? List.of(Quantity.TOP_FLANGE_TWIST, Quantity.BOTTOM_FLANGE_TWIST) : kind.quantities();
        List<Curve> curves = new ArrayList<>();
        for (Quantity quantity : quantities) {
            curve(curveName(kind, quantity, quantities.size() == 1, solved), result, quantity, stations)
                    .ifPresent(curves::add);
        }
        Optional<CaseResult> rigid = PlateTables.rigid(solved.analysis(), solved.name())
                .filter(any -> kind.quantities().size() == 1);
        rigid.flatMap(beam -> curve("Rigid", beam, first, beam.curve(STEPS))).ifPresent(curves::add);
        solved.worked().curves().stream()
                .filter(curve -> curve.quantity() == first)
                .limit(flanges ? 1 : 2)
                .forEach(curve -> curves.add(handCurve(curve, stations, result.breakpoints())));
        List<Measured> measured = solved.measured().stream()
                .filter(point -> point.kind().key().equals(first.key())
                        && solved.project().reaches(point.x()))
                .toList();
        boolean comparable = LyseJohnston.Output.estimating(first).isPresent() && !curves.isEmpty();
        return new Plot(kind, first.measure(), solved.project().length(), curves, measured, comparable ? obstacle : "");
    }

    /** An open section's twist is shown by its two flanges, if it has them. A closed one has a twist of its own. */
    private static boolean hasTwoFlanges(CaseResult result) {
        return result.plates()
                        .filter(plates -> plates.topTwist(0).isPresent()
                                && plates.bottomTwist(0).isPresent())
                        .isPresent()
                && result.section(result.at(0)).thinWall().orElseThrow().cellCount() == 0;
    }

    /** Empty if the result has the quantity nowhere. */
    private static Optional<Curve> curve(String name, CaseResult result, Quantity quantity, List<Station> stations) {
        List<Sample> samples = stations.stream()
                .map(station -> sample(result, quantity, station))
                .toList();
        return samples.stream().noneMatch(sample -> sample.value.isPresent())
                ? Optional.empty()
                : Optional.of(new Curve(
                        name,
                        samples,
                        result.peak(quantity).map(peak -> sample(result, quantity, peak.station())),
                        x -> sample(result, quantity, result.at(x)).value));
    }

    /** The warping stress is drawn with the bimoment's sign, so that its reversal shows. */
    static Sample sample(CaseResult result, Quantity quantity, Station station) {
        OptionalDouble value = result.value(quantity, station);
        boolean reversed =
                quantity == Quantity.WARPING_STRESS && station.torsion().bimoment() < 0 && value.isPresent();
        return new Sample(station.x(), reversed ? OptionalDouble.of(-value.getAsDouble()) : value);
    }

    private static Curve handCurve(Worked.Curve curve, List<Station> stations, double[] breakpoints) {
        List<Sample> samples = new ArrayList<>();
        for (int i = 0; i < stations.size(); i++) {
            double x = stations.get(i).x();
            samples.add(new Sample(
                    x,
                    OptionalDouble.of(curve.along()
                            .at(
                                    x,
                                    i + 1 < stations.size()
                                            && stations.get(i + 1).x() > x))));
        }
        Maximum peak = curve.along().peak(breakpoints);
        double end = (1 - Project.END_TOLERANCE) * breakpoints[breakpoints.length - 1];
        return new Curve(
                curve.label(), samples, Optional.of(new Sample(peak.at(), OptionalDouble.of(peak.value()))), x -> {
                    double value = curve.along().at(x, x < end);
                    return OptionalDouble.of(Math.abs(value) < ZERO_SHARE * Math.abs(peak.value()) ? 0 : value);
                });
    }

    private static String curveName(PlotKind kind, Quantity quantity, boolean alone, Solved solved) {
        if (kind == PlotKind.WEB_BENDING) {
            return "Magnitude";
        }
        if (alone && solved.analysis().usesPlates()) {
            return "Plates";
        }
        if (alone) {
            return solved.project().options().secondOrder() ? "Second order" : Notation.model(solved.result());
        }
        return Notation.symbol(quantity, solved.units().system());
    }
}
