package org.bimoment.core.design;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.member.Station;
import org.bimoment.core.model.Criterion;
import org.bimoment.core.model.Direction;
import org.bimoment.core.model.FactoredLoad;
import org.bimoment.core.model.Freedom;
import org.bimoment.core.model.Load;
import org.bimoment.core.model.Support;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.units.Measure;

/** Twist, deflection and the movement of the load points, under the service combinations. */
final class Serviceability {
    private final Bench bench;
    private final double[] supports;

    private Serviceability(Bench bench) {
        this.bench = bench;
        supports = bench.project.supports().stream()
                .filter(support -> support.stiffness(Freedom.VERTICAL) > 0)
                .mapToDouble(Support::x)
                .sorted()
                .distinct()
                .toArray();
    }

    static void check(Bench bench) {
        Serviceability rules = new Serviceability(bench);
        double limit = bench.criterion(Criterion.TWIST);
        Bench.Worst twist =
                rules.worst((loading, station) -> Math.abs(station.torsion().twist()) / (limit > 0 ? limit : 1));
        double angle = Math.abs(twist.station().torsion().twist());
        bench.addOrNote(
                "twist",
                "Twist",
                "",
                twist,
                limit > 0,
                limit > 0
                        ? bench.ratio("θ / limit", angle, limit, Measure.ANGLE)
                        : bench.is("θ", angle, Measure.ANGLE));
        if (bench.service.stream()
                .anyMatch(loading ->
                        loading.first().value(Quantity.W, loading.first().at(0)).isEmpty())) {
            bench.skip("deflection", "Deflection", "", "A second moment is not given.");
            return;
        }
        rules.check(
                "deflection",
                "Deflection",
                "w",
                Criterion.DEFLECTION,
                (loading, station) -> Math.abs(station.vertical().deflection()));
        boolean sideways = bench.service.stream()
                .flatMap(loading -> loading.loads().stream())
                .map(FactoredLoad::load)
                .anyMatch(load -> (load instanceof Load.Directed force
                                && force.direction().y() != 0)
                        || (load instanceof Load.Moment moment && moment.axis() == Load.Axis.Z));
        if (sideways) {
            rules.check(
                    "lateralDeflection",
                    "Lateral deflection",
                    "v",
                    Criterion.DEFLECTION,
                    (loading, station) -> Math.abs(station.lateral().deflection()));
        }
        Map<Combined, List<Load.Directed>> forces = new HashMap<>();
        bench.service.forEach(loading -> forces.put(
                loading,
                loading.loads().stream()
                        .map(FactoredLoad::load)
                        .filter(Load.Directed.class::isInstance)
                        .map(Load.Directed.class::cast)
                        .filter(force -> force.direction().y() == 0)
                        .toList()));
        if (forces.values().stream().anyMatch(list -> !list.isEmpty())) {
            rules.check(
                    "movement",
                    "Movement at the load",
                    "(w + θ e)",
                    Criterion.MOVEMENT,
                    (loading, station) -> rules.movement(requireNonNull(forces.get(loading)), station));
            if (bench.service.get(0).first().distortion().isPresent()) {
                rules.check(
                        "distortedMovement",
                        "Movement, web bending",
                        "(w + θ e)",
                        Criterion.MOVEMENT,
                        (loading, station) -> requireNonNull(forces.get(loading)).stream()
                                .mapToDouble(force -> Math.abs(loading.first()
                                        .distortion()
                                        .orElseThrow()
                                        .movement(
                                                station.x(),
                                                loading.first().section(station).locate(force.at()),
                                                Direction.UP)))
                                .max()
                                .orElse(0));
            }
        }
    }

    /** The largest vertical movement of any force's line of action. */
    private double movement(List<Load.Directed> forces, Station station) {
        SectionProperties section =
                bench.analysis.stretches().get(station.segment()).whole();
        double largest = 0;
        for (Load.Directed force : forces) {
            largest = Math.max(
                    largest,
                    Math.abs(station.vertical().deflection()
                            + station.torsion().twist()
                                    * (section.locate(force.at()).y()
                                            - section.shearCentre().y())));
        }
        return largest;
    }

    private void check(String key, String title, String symbol, Criterion criterion, Bench.Rule movement) {
        double ratio = bench.criterion(criterion);
        Bench.Worst worst = worst((loading, station) ->
                movement.utilisation(loading, station) * (ratio > 0 ? ratio / span(station.x()) : 1));
        double value = movement.utilisation(worst.loading(), worst.station());
        bench.addOrNote(
                key,
                title,
                "",
                worst,
                ratio > 0,
                ratio > 0
                        ? bench.ratio(
                                symbol + " / (L / " + bench.units.editable(ratio, Measure.RATIO) + ")",
                                value,
                                span(worst.station().x()) / ratio,
                                Measure.LENGTH)
                        : bench.is(symbol, value, Measure.LENGTH));
    }

    /** The span at x, or twice the length of an overhang. At a support it is the longer of the two. */
    private double span(double x) {
        double length = bench.project.length();
        double span = supports.length == 0 ? length : x <= supports[0] ? 2 * supports[0] : 0;
        for (int i = 0; i < supports.length; i++) {
            boolean last = i == supports.length - 1;
            if (x >= supports[i] && (last || x <= supports[i + 1])) {
                span = Math.max(span, last ? 2 * (length - supports[i]) : supports[i + 1] - supports[i]);
            }
        }
        return span > 1e-6 * length ? span : length;
    }

    private Bench.Worst worst(Bench.Rule rule) {
        return bench.worst(
                bench.service, bench.project.options().secondOrder() ? Combined::second : Combined::first, rule);
    }
}
