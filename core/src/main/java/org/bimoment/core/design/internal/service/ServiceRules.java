package org.bimoment.core.design.internal.service;

import static org.bimoment.core.units.Measure.ANGLE;
import static org.bimoment.core.units.Measure.LENGTH;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.design.internal.loading.SolvedVariant;
import org.bimoment.core.design.internal.loading.Spans;
import org.bimoment.core.design.internal.rules.CheckName;
import org.bimoment.core.design.internal.rules.DesignContext;
import org.bimoment.core.design.internal.rules.Finding;
import org.bimoment.core.design.internal.rules.Rule;
import org.bimoment.core.design.internal.steps.Calculation;
import org.bimoment.core.member.DistortedSection;
import org.bimoment.core.member.Station;
import org.bimoment.core.model.Criterion;
import org.bimoment.core.model.FactoredLoad;
import org.bimoment.core.model.Load;
import org.bimoment.core.model.LoadKind;
import org.bimoment.core.model.LoadPoint;
import org.bimoment.core.model.Point;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.units.Measure;

/** The limits on movement. Each is checked at second order, with the first-order value beside it in the working. */
public final class ServiceRules {

    /** A movement that is limited by a share of the span, by a length, or by both. */
    private record Limited(CheckName name, String description, Criterion ratio, Criterion length) {}

    private static final Limited DEFLECTION = new Limited(
            new CheckName("deflection", "Deflection", ""),
            "Deflection",
            Criterion.DEFLECTION,
            Criterion.DEFLECTION_LIMIT);
    private static final Limited LATERAL = new Limited(
            new CheckName("lateralDeflection", "Lateral deflection", ""),
            "Lateral deflection",
            Criterion.DEFLECTION,
            Criterion.DEFLECTION_LIMIT);
    private static final Limited LIVE = new Limited(
            new CheckName("liveDeflection", "Deflection under live load", ""),
            "Deflection",
            Criterion.LIVE_DEFLECTION,
            Criterion.LIVE_DEFLECTION_LIMIT);
    private static final Limited MOVEMENT = new Limited(
            new CheckName("movement", "Movement at the load", ""),
            "Movement of a load's line",
            Criterion.MOVEMENT,
            Criterion.MOVEMENT_LIMIT);

    private final DesignContext context;
    private final boolean secondOrder;

    public ServiceRules(DesignContext context) {
        this.context = context;
        secondOrder = context.hasSecondOrder();
    }

    public List<Rule> underAllLoads() {
        return List.of(this::twist, this::flangeTwist, this::deflection, this::lateralDeflection, this::movement);
    }

    /** Those of them that limit how far the member sags. */
    public List<Rule> ofSag() {
        return List.of(this::deflection, this::movement);
    }

    /** The rule for live load alone, if the user has set a limit for it. */
    public List<Rule> underLiveLoad() {
        return limit(LIVE).isSet() ? List.of(variant -> vertical(LIVE, variant)) : List.of();
    }

    /** A limit for live load cannot be checked while a case of no kind may be one. */
    public Optional<Finding> unknownLiveLoad() {
        boolean unknown = context.project.cases().stream()
                .anyMatch(each -> each.kind() == LoadKind.OTHER && !each.loads().isEmpty());
        return limit(LIVE).isSet() && unknown
                ? Optional.of(LIVE.name.skipped(
                        "A load case has no kind, so it is not known which loads are live. Give it one."))
                : Optional.empty();
    }

    private Optional<Finding> twist(SolvedVariant variant) {
        ToDoubleFunction<Station> twist = station -> station.torsion().twist();
        SolvedVariant.Peak peak = variant.peak(result(variant), twist);
        Calculation steps = demand("θ", "Twist", ANGLE, peak, variant, (own, station) -> twist.applyAsDouble(station));
        return Optional.of(limitedTwist(new CheckName("twist", "Twist", ""), steps, peak.station()));
    }

    private Optional<Finding> flangeTwist(SolvedVariant variant) {
        CaseResult result = result(variant);
        return Finding.worst(Stream.of(Quantity.TOP_FLANGE_TWIST, Quantity.BOTTOM_FLANGE_TWIST)
                .filter(flange -> knows(flange, variant))
                .map(flange -> {
                    SolvedVariant.Peak peak = variant.peak(
                            result, station -> result.value(flange, station).orElse(0));
                    Calculation steps = demand(
                            "θ",
                            flange.label(),
                            ANGLE,
                            peak,
                            variant,
                            (own, station) -> own.value(flange, station).orElse(0));
                    return limitedTwist(
                            new CheckName("flangeTwist", "Twist of a flange", "Plate model"), steps, peak.station());
                }));
    }

    private Finding limitedTwist(CheckName name, Calculation steps, Station place) {
        double limit = context.criterion(Criterion.TWIST);
        return limit > 0
                ? name.rated(steps.given("θlim", "Limit", ANGLE, limit).utilisation("", "θ / θlim"), place)
                : name.noted(steps, place);
    }

    private Optional<Finding> deflection(SolvedVariant variant) {
        return vertical(DEFLECTION, variant);
    }

    private Optional<Finding> vertical(Limited limited, SolvedVariant variant) {
        return knows(Quantity.W, variant)
                ? check(
                        limited,
                        variant,
                        (result, station) -> station.vertical().deflection())
                : Optional.of(limited.name.skipped("A second moment is not given."));
    }

    private Optional<Finding> lateralDeflection(SolvedVariant variant) {
        if (!variant.isLoadedSideways()) {
            return Optional.empty();
        }
        return knows(Quantity.V, variant)
                ? check(LATERAL, variant, (result, station) -> station.lateral().deflection())
                : Optional.of(LATERAL.name.skipped("A second moment is not given."));
    }

    private Optional<Finding> movement(SolvedVariant variant) {
        List<LoadPoint> lines = verticalLines(variant);
        if (lines.isEmpty() || !knows(Quantity.W, variant)) {
            return Optional.empty();
        }
        return check(MOVEMENT, variant, (result, station) -> {
            SectionProperties section =
                    context.analysis.stretches().get(station.segment()).whole();
            Optional<DistortedSection> distorted = result.plates().map(plates -> plates.section(station));
            double largest = 0;
            for (LoadPoint line : lines) {
                Point at = section.locate(line);
                double rigid = station.vertical().deflection()
                        + (at.y() - section.shearCentre().y())
                                * station.torsion().twist();
                largest = Math.max(
                        largest,
                        Math.abs(distorted
                                .map(own -> own.movement(at).vertical())
                                .orElse(rigid)));
            }
            return largest;
        });
    }

    /** Where the vertical forces act in the section. */
    private static List<LoadPoint> verticalLines(SolvedVariant variant) {
        return variant.loads().stream()
                .map(FactoredLoad::load)
                .filter(Load.Directed.class::isInstance)
                .map(Load.Directed.class::cast)
                .filter(force -> force.direction().z() != 0)
                .map(Load.Directed::at)
                .distinct()
                .toList();
    }

    private Optional<Finding> check(
            Limited limited, SolvedVariant variant, ToDoubleBiFunction<CaseResult, Station> movement) {

        Spans spans = context.spans;
        CaseResult result = result(variant);
        return Finding.worst(IntStream.range(0, spans.count()).mapToObj(span -> {
            SolvedVariant.Peak peak = variant.peak(
                    result, station -> movement.applyAsDouble(result, station), spans.start(span), spans.end(span));
            Calculation steps = demand("δ", limited.description, LENGTH, peak, variant, movement);
            return limit(limited).apply(limited.name, steps, peak.station(), span);
        }));
    }

    private MovementLimit limit(Limited limited) {
        return new MovementLimit(context, limited.ratio, limited.length);
    }

    /** Starts a calculation with a movement, and with its first-order value at the same place. */
    private Calculation demand(
            String symbol,
            String description,
            Measure measure,
            SolvedVariant.Peak peak,
            SolvedVariant variant,
            ToDoubleBiFunction<CaseResult, Station> movement) {
        if (!secondOrder) {
            return new Calculation()
                    .given(symbol, description + " at first order", measure, peak.value())
                    .remark("It is first order.");
        }
        double first = Math.abs(movement.applyAsDouble(
                variant.first(), variant.first().at(peak.station().x())));
        return new Calculation()
                .given(symbol + "1", description + " at first order", measure, first)
                .given(symbol, description + " at second order", measure, peak.value())
                .showAs(symbol + "1", "first-order " + symbol);
    }

    private CaseResult result(SolvedVariant variant) {
        return secondOrder ? variant.second() : variant.first();
    }

    private static boolean knows(Quantity movement, SolvedVariant variant) {
        return variant.first().value(movement, variant.first().at(0)).isPresent();
    }
}
