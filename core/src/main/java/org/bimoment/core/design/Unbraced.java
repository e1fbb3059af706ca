package org.bimoment.core.design;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bimoment.core.member.Station;
import org.bimoment.core.model.FactoredLoad;
import org.bimoment.core.model.Freedom;
import org.bimoment.core.model.Load;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Support;
import org.bimoment.core.units.Measure;

/** The unbraced lengths and moment gradients of AISC 360 F1, for each combination. */
final class Unbraced {
    /** @param equivalent whether the length stands for the member's own elastic buckling moment */
    record Length(double from, double to, double length, double cb, boolean equivalent) {}

    private final Bench bench;
    private final Rolled shape;
    private final double[] braces;
    private final double lp;
    private final boolean plain;
    private final Map<Combined, List<Length>> lengths = new HashMap<>();

    Unbraced(Bench bench, AiscStrength strength) {
        lp = strength.lp();
        this.bench = bench;
        shape = strength.shape();
        Project project = bench.project;
        double hair = Project.END_TOLERANCE * project.length();
        braces = project.supports().stream()
                .filter(support -> support.stiffness(Freedom.TWIST) == Support.FIXED)
                .mapToDouble(Support::x)
                .sorted()
                .distinct()
                .toArray();
        plain = project.bracing().isEmpty()
                && braces.length > 1
                && braces[0] <= hair
                && braces[braces.length - 1] >= project.length() - hair
                && project.supports().stream()
                        .allMatch(support -> support.stiffness(Freedom.TWIST) == Support.FIXED
                                && support.stiffness(Freedom.LATERAL) == Support.FIXED);
    }

    /** The length at x that has the least strength. A brace belongs to the lengths on both its sides. */
    Length at(Combined loading, double x, ToDoubleFunction<Length> strength) {
        double hair = Project.END_TOLERANCE * bench.project.length();
        Length weakest = null;
        for (Length length : lengths.computeIfAbsent(loading, this::find)) {
            if (x >= length.from - hair
                    && x <= length.to + hair
                    && (weakest == null || strength.applyAsDouble(length) < strength.applyAsDouble(weakest))) {
                weakest = length;
            }
        }
        return requireNonNull(weakest);
    }

    String describe(Length length) {
        return length.equivalent
                ? length.length == 0
                        ? "by buckling analysis, Lb is below Lp"
                        : bench.is("Lb", length.length, Measure.SPAN)
                                + " with Cb = 1, which has the member's own elastic buckling moment"
                : bench.is("Lb", length.length, Measure.SPAN) + ", Cb = " + bench.number(length.cb);
    }

    /** F1 assumes braced ends and loads no higher than the shear centre. Anything else goes by the buckling analysis. */
    private List<Length> find(Combined loading) {
        ToDoubleFunction<Station> moment =
                station -> Math.abs(station.vertical().moment());
        double span = bench.project.length();
        double largest = loading.largest(moment, 0, span);
        if (largest == 0) {
            return List.of(new Length(0, span, 0, 1, true));
        }
        if (!plain || loading.loads().stream().anyMatch(Unbraced::overturns)) {
            return List.of(new Length(
                    0,
                    span,
                    shape.lengthBucklingAt(
                            loading.bucklingFactor(shape.criticalMoment(lp, bench.material) / largest) * largest,
                            bench.material),
                    1,
                    true));
        }
        return IntStream.range(1, braces.length)
                .mapToObj(i -> {
                    double length = braces[i] - braces[i - 1];
                    double peak = loading.largest(moment, braces[i - 1], braces[i]);
                    double[] quarters = DoubleStream.of(0.25, 0.5, 0.75)
                            .map(share -> braces[i - 1] + share * length)
                            .map(x -> Math.max(
                                    moment.applyAsDouble(loading.first().at(x, true)),
                                    moment.applyAsDouble(loading.first().at(x, false))))
                            .toArray();
                    return new Length(
                            braces[i - 1],
                            braces[i],
                            length,
                            peak == 0
                                    ? 1
                                    : Math.max(
                                            1,
                                            12.5
                                                    * peak
                                                    / (2.5 * peak
                                                            + 3 * quarters[0]
                                                            + 4 * quarters[1]
                                                            + 3 * quarters[2])),
                            false);
                })
                .toList();
    }

    /** Whether a vertical force pushes toward the shear centre, which in these shapes is at z = 0. */
    private static boolean overturns(FactoredLoad factored) {
        if (!(factored.load() instanceof Load.Directed force && force.at() instanceof Point point)) {
            return false;
        }
        double lever = factored.factor() * force.direction().z() * point.z();
        return force instanceof Load.LineForce line
                ? Math.min(lever * line.spread().value(), lever * line.spread().valueAtEnd()) < 0
                : lever * ((Load.Force) force).value() < 0;
    }
}
