package org.bimoment.core.design;

import java.util.Comparator;
import java.util.OptionalDouble;
import org.bimoment.core.model.Criterion;
import org.bimoment.core.model.Design;
import org.bimoment.core.model.Freedom;
import org.bimoment.core.section.Extent;
import org.bimoment.core.units.Measure;

/** What the beam's own strength does not cover: the web under a loaded flange, and the torque on the connections. */
final class Details {
    private Details() {}

    static void check(Bench bench) {
        double limit = bench.fy
                * switch (bench.code) {
                    case AISC_LRFD -> 0.9;
                    case AISC_ASD -> 1 / 1.67;
                    case EN1993 -> 1 / bench.criterion(Criterion.GAMMA_M0);
                    case LYSE_JOHNSTON -> bench.criterion(Criterion.ALLOWABLE_NORMAL);
                };
        boolean distorted = Distorted.check(bench, limit);
        bench.strength.stream()
                .filter(any -> !distorted)
                .flatMap(loading -> loading
                        .first()
                        .webBending()
                        .peak()
                        .map(spot -> new Bench.Worst(loading, spot.station(), Math.abs(spot.stress()) / limit))
                        .stream())
                .max(Comparator.comparingDouble(Bench.Worst::value))
                .ifPresent(worst -> bench.add(
                        "webBending",
                        "Transverse web stress",
                        "Neis, 1956",
                        worst,
                        bench.ratio("(6 w e / tw²) / limit", worst.value() * limit, limit, Measure.STRESS)
                                + ", where the web is held"));
        if (!distorted
                && bench.strength.stream()
                        .anyMatch(loading -> loading.first().webBending().omitsPointForce())) {
            bench.notes.add("The web bending under a point force on a flange is not checked: give it a stiffener.");
        }
        if (!bench.analysis.stretches().stream()
                .allMatch(stretch -> fits(stretch.whole().extent(), bench.project.design()))) {
            bench.checks.add(new Check(
                    "size",
                    "Depth and width",
                    "",
                    Check.Status.FAIL,
                    OptionalDouble.empty(),
                    "The section is deeper or wider than the limits for sizing.",
                    "",
                    OptionalDouble.empty()));
        }
        double given = bench.criterion(Criterion.END_TORQUE);
        boolean second =
                bench.project.options().secondOrder() && bench.strength.stream().allMatch(Combined::isStable);
        bench.strength.stream()
                .flatMap(loading -> (second ? loading.second() : loading.first())
                        .reactions().stream()
                                .map(reaction -> new Bench.Worst(
                                        loading,
                                        loading.first().at(reaction.x()),
                                        Math.abs(reaction.values().getOrDefault(Freedom.TWIST, 0.0))
                                                / (second ? loading.level : 1))))
                .reduce((best, next) -> next.value() > (1 + 1e-9) * best.value() ? next : best)
                .ifPresent(worst -> bench.addOrNote(
                        "connectionTorque",
                        "Connection torque",
                        "",
                        new Bench.Worst(worst.loading(), worst.station(), worst.value() / given),
                        given > 0,
                        given > 0
                                ? bench.ratio("T / capacity", worst.value(), given, Measure.MOMENT)
                                : "The connection must carry " + bench.is("T", worst.value(), Measure.MOMENT)));
    }

    /** Whether a section is within the limits of depth and width. */
    static boolean fits(Extent extent, Design design) {
        double depth = design.value(Criterion.MAX_DEPTH);
        double width = design.value(Criterion.MAX_WIDTH);
        return (depth == 0 || extent.height() <= depth * (1 + 1e-9))
                && (width == 0 || extent.width() <= width * (1 + 1e-9));
    }
}
