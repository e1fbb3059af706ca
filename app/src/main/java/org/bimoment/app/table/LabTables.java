package org.bimoment.app.table;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bimoment.core.classic.FailureTheory;
import org.bimoment.core.lab.Agreement;
import org.bimoment.core.lab.Channel;
import org.bimoment.core.lab.Fit;
import org.bimoment.core.lab.Plan;
import org.bimoment.core.lab.Principal;
import org.bimoment.core.lab.PureTorque;
import org.bimoment.core.lab.Scatter;
import org.bimoment.core.model.Instrument;
import org.bimoment.core.model.Material;
import org.bimoment.core.model.StepKind;
import org.bimoment.core.model.Support;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;

/** A test's plan and its readings as rows of text. */
public record LabTables(Plan plan, DisplayUnits units) {
    /** A rigidity from pure torque is taken for the section's own if warping changes it by less than this share. */
    private static final double NEGLIGIBLE_WARPING = 0.005;

    public static LabTables of(Plan plan) {
        return new LabTables(plan, DisplayUnits.of(plan.project().units()));
    }

    /** Every channel at some of the steps, with a blank column after each if it is to be filled in. */
    public Table steps(List<Double> loads, boolean blanks) {
        List<String> header = new ArrayList<>(List.of("Instrument"));
        loads.forEach(
                load -> header.addAll(blanks ? List.of(plan.describe(load), "Read") : List.of(plan.describe(load))));
        return new Table(
                header,
                plan.channels().stream()
                        .map(channel -> {
                            List<String> row = new ArrayList<>(List.of(name(channel)));
                            for (double load : loads) {
                                row.add(number(plan.reading(channel, load, channel.x()), channel.measure()));
                                if (blanks) {
                                    row.add("");
                                }
                            }
                            return row;
                        })
                        .toList());
    }

    /** Every channel at one load, with how far its band reaches and what it read. */
    public Table step(double load, Optional<Scatter> scatter, Agreement agreement) {
        boolean read = agreement.traces().stream()
                .anyMatch(trace -> trace.channel().instrument().isPresent());
        return new Table(
                read
                        ? List.of("Instrument", "Predicted", "Band", "Read")
                        : List.of("Instrument", "Predicted", "95 % band"),
                plan.channels().stream()
                        .map(channel -> {
                            Measure measure = channel.measure();
                            OptionalDouble predicted = plan.reading(channel, load, channel.x());
                            String band = scatter.flatMap(found -> found.band(channel, load, channel.x()))
                                    .map(found -> read
                                            ? "±"
                                                    + rough(
                                                            Math.max(
                                                                    found.high() - predicted.orElse(0),
                                                                    predicted.orElse(0) - found.low()),
                                                            measure)
                                            : units.number(found.low(), measure) + " to "
                                                    + units.number(found.high(), measure))
                                    .orElse(Table.NONE);
                            return Stream.of(
                                            name(channel),
                                            number(predicted, measure),
                                            band,
                                            number(
                                                    agreement.reading(channel, plan.loading(), plan.factor(load)),
                                                    measure))
                                    .limit(read ? 4 : 3)
                                    .toList();
                        })
                        .toList());
    }

    public Table instruments() {
        return new Table(
                List.of("Instrument", "Type", "x", "Place (y, z)", "Resolution"),
                plan.project().lab().instruments().stream()
                        .map(each -> List.of(
                                each.name(),
                                each.kind().title() + orientation(each),
                                units.input(each.x(), Measure.SPAN),
                                Notation.point(each.at(), units),
                                units.input(each.resolution(), each.kind().measure())))
                        .toList());
    }

    /** The loads at which the theory stops holding. */
    public Table reach() {
        Plan.Reach reach = plan.reach();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "First yield",
                reach.yielding().map(first -> load(first.factor())).orElse(Table.NONE)));
        reach.yielding()
                .ifPresent(first -> rows.add(List.of(
                        first.inWeb() ? "by web bending, at" : "which starts at",
                        "x = " + units.input(first.x(), Measure.SPAN) + ", " + Notation.point(first.point(), units))));
        rows.add(List.of(
                "Buckling",
                reach.buckling().isPresent() ? load(reach.buckling().getAsDouble()) : "not under this loading"));
        rows.add(List.of(
                "Twist of 0.1 rad",
                reach.largeTwist().isPresent() ? load(reach.largeTwist().getAsDouble()) : Table.NONE));
        return new Table(List.of(), rows);
    }

    public Table ranking(Scatter scatter) {
        return new Table(
                List.of("Tolerance", "Effect", "Most on"),
                scatter.ranking().stream()
                        .map(each -> List.of(
                                each.tolerance().label() + "\n"
                                        + units.input(
                                                plan.project().lab().tolerance(each.tolerance()),
                                                each.tolerance().measure()),
                                each.share() == 0 ? "none" : rough(each.share(), Measure.PERCENT) + " %",
                                each.channel().isEmpty() ? Table.NONE : each.channel()))
                        .toList());
    }

    public Table residuals(List<Agreement.Summary> summaries) {
        return new Table(
                List.of("Quantity", "Used", "RMS", "Worst", "Ratio"),
                summaries.stream()
                        .map(each -> List.of(
                                each.quantity() + "\n" + Notation.unit(each.measure(), units),
                                String.valueOf(each.count()),
                                rough(each.rms(), each.measure()),
                                rough(each.worst(), each.measure()),
                                number(each.ratio(), Measure.RATIO)))
                        .toList());
    }

    /** The first readings, one to a row. */
    public Table readings(Agreement agreement, int most) {
        return new Table(
                List.of("Reading", "x, " + units.symbol(Measure.SPAN), "Load", "Measured", "Predicted", "Residual"),
                agreement.traces().stream()
                        .flatMap(trace -> IntStream.range(0, Math.min(most, trace.count()))
                                .mapToObj(i -> {
                                    Measure measure = trace.channel().measure();
                                    return List.of(
                                            name(trace.channel())
                                                    + (agreement.isLinear(trace, i) ? "" : " (nonlinear)"),
                                            units.number(trace.x(i), Measure.SPAN),
                                            (trace.series().loading().equals(plan.loading())
                                                            ? ""
                                                            : trace.series().loading() + ": ")
                                                    + agreement.load(
                                                            trace.series().loading(), trace.factor(i)),
                                            units.number(trace.measured(i), measure),
                                            number(trace.predicted(i), measure),
                                            number(
                                                    trace.predicted(i).stream()
                                                            .map(value -> trace.measured(i) - value)
                                                            .findFirst(),
                                                    measure));
                                }))
                        .limit(most)
                        .toList());
    }

    /** Three rows for each unknown, to suit a narrow panel. */
    public Table fit(Fit fit) {
        return new Table(
                List.of(),
                fit.estimates().stream()
                        .flatMap(each -> {
                            Measure measure = each.unknown().measure();
                            return Stream.of(
                                    List.of(
                                            each.unknown().label() + "\n" + units.symbol(measure),
                                            each.isDetermined() ? stiffness(each.value(), measure) : "not determined"),
                                    List.of(
                                            "    95 % interval",
                                            each.isDetermined()
                                                    ? stiffness(each.low(), measure) + " to "
                                                            + stiffness(each.high(), measure)
                                                    : Table.NONE),
                                    List.of("    in the project", stiffness(each.before(), measure)));
                        })
                        .toList());
    }

    public Table pureTorque(PureTorque pure) {
        return new Table(
                List.of(),
                List.of(
                        List.of("Torque per rate of twist, GK", units.text(pure.slope(), Measure.RIGIDITY)),
                        List.of("Torsion constant K", units.text(pure.constant(), Measure.SECOND_MOMENT))));
    }

    public String caveat(PureTorque pure) {
        String side = pure.warpingShare() > 0 ? "above" : "below";
        return "From the slope of twist along the beam at " + pure.loads() + (pure.loads() == 1 ? " load." : " loads.")
                + (Math.abs(pure.warpingShare()) < NEGLIGIBLE_WARPING
                        ? ""
                        : " This is not the section's J: restrained warping or a change of section puts K "
                                + rough(Math.abs(pure.warpingShare()), Measure.PERCENT) + " % "
                                + side + " it. Fit GJ instead.");
    }

    /** A rosette's principal stresses and each theory's equivalent stress, under one load. */
    public Table rosette(Instrument rosette, double load, Agreement agreement) {
        Material material = requireNonNull(plan.project().material());
        List<Optional<Principal>> both = List.of(
                Principal.predicted(plan, rosette, load),
                Principal.measured(agreement, rosette, plan.loading(), plan.factor(load)));
        List<List<String>> rows = new ArrayList<>();
        BiConsumer<String, Function<Principal, String>> row = (name, text) -> rows.add(List.of(
                name,
                both.get(0).map(text).orElse(Table.NONE),
                both.get(1).map(text).orElse(Table.NONE)));
        row.accept("σ₁", found -> units.number(found.first(), Measure.STRESS));
        row.accept("σ₂", found -> units.number(found.second(), Measure.STRESS));
        row.accept("Angle of σ₁", found -> units.text(found.angle(), Measure.ANGLE));
        Double fy = material.yieldStress();
        for (FailureTheory theory : FailureTheory.values()) {
            row.accept(
                    theory.label(),
                    found -> units.number(found.equivalent(theory, material), Measure.STRESS)
                            + (fy == null
                                    ? ""
                                    : " (" + Math.round(100 * found.equivalent(theory, material) / fy) + " %)"));
        }
        return new Table(
                List.of(
                        rosette.name() + ", " + units.symbol(Measure.STRESS) + (fy == null ? "" : " (of fy)"),
                        "Predicted",
                        "Measured"),
                rows);
    }

    private String load(double factor) {
        StepKind kind = plan.project().lab().stepKind();
        return units.text(plan.load(factor), kind.measure()) + (kind == StepKind.FACTOR ? " ×" : "");
    }

    private String name(Channel channel) {
        return channel.name() + "\n" + Notation.unit(channel.measure(), units);
    }

    private String stiffness(double value, Measure measure) {
        if (value == Support.FIXED) {
            return "fixed";
        }
        return value == 0 ? "free" : units.number(value, measure);
    }

    /** Two figures, which is all that a scatter is known to. */
    private String rough(double value, Measure measure) {
        return units.tick(new BigDecimal(units.convert(value, measure), new MathContext(2)).doubleValue());
    }

    private String number(OptionalDouble value, Measure measure) {
        return value.isPresent() ? units.number(value.getAsDouble(), measure) : Table.NONE;
    }

    private String orientation(Instrument instrument) {
        if (instrument.kind() == Instrument.Kind.DIAL) {
            return ", reads " + instrument.direction().name().toLowerCase(Locale.ROOT);
        }
        return instrument.kind() == Instrument.Kind.INCLINOMETER
                ? ""
                : ", at " + units.input(instrument.angle(), Measure.ANGLE);
    }
}
