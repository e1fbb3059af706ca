package org.bimoment.app.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bimoment.app.internal.Relevant;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.classic.LyseJohnston;
import org.bimoment.core.member.Reaction;
import org.bimoment.core.member.Station;
import org.bimoment.core.model.Freedom;
import org.bimoment.core.model.Point;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;

/** The peaks, reactions and other results of one case or combination, as rows of text. */
public final class ResultTables {
    private static final List<LyseJohnston.Output> COMPARED = List.of(
            LyseJohnston.Output.PSI,
            LyseJohnston.Output.FT,
            LyseJohnston.Output.FT_FB,
            LyseJohnston.Output.ST_SV,
            LyseJohnston.Output.SF_SQ,
            LyseJohnston.Output.VQ);
    private static final List<Quantity> ALONG = List.of(
            Quantity.TWIST,
            Quantity.BIMOMENT,
            Quantity.TORQUE,
            Quantity.ST_VENANT_TORQUE,
            Quantity.WARPING_TORQUE,
            Quantity.WARPING_STRESS,
            Quantity.FLANGE_SHEAR,
            Quantity.MY,
            Quantity.MZ,
            Quantity.N);

    private final CaseResult result;
    private final Optional<LyseJohnston> hand;
    private final DisplayUnits units;

    public ResultTables(CaseResult result, Optional<LyseJohnston> hand, DisplayUnits units) {
        this.result = result;
        this.hand = hand;
        this.units = units;
    }

    /** The peaks that govern design, beside the hand method's where it applies. */
    public Table comparison() {
        List<List<String>> rows = new ArrayList<>();
        for (LyseJohnston.Output output : COMPARED) {
            Quantity quantity = output.counterpart();
            result.peak(quantity).ifPresent(peak -> {
                String name = shortName(output, hand.isPresent()) + "\n" + Notation.unit(quantity.measure(), units);
                String exact = units.number(peak.value(), quantity.measure());
                rows.add(hand.map(method -> List.of(
                                name,
                                exact,
                                units.number(method.peak(output).value(), quantity.measure()),
                                Notation.percent(method.excess(output, result), units)))
                        .orElse(List.of(name, exact, units.number(peak.x(), Measure.SPAN))));
            });
        }
        String model = Notation.model(result);
        return new Table(
                hand.isPresent() ? List.of("Peak", model, "L–J", "Diff.") : List.of("Peak", model, atX()), rows);
    }

    /** Every quantity's peak and its place. */
    public Table peaks(boolean withPoints) {
        List<List<String>> rows = new ArrayList<>();
        for (Quantity quantity : Quantity.values()) {
            result.peak(quantity)
                    .filter(peak -> peak.value() != 0 || quantity == Quantity.TWIST)
                    .ifPresent(peak -> {
                        List<String> row = new ArrayList<>(List.of(
                                quantity.label(),
                                units.text(peak.value(), quantity.measure()),
                                units.number(peak.x(), Measure.SPAN)));
                        peak.point()
                                .filter(point -> withPoints)
                                .ifPresent(point -> row.add(Notation.point(point, units)));
                        rows.add(row);
                    });
        }
        result.webBending()
                .peak()
                .filter(spot -> !withPoints && result.plates().isEmpty())
                .ifPresent(spot -> rows.add(List.of(
                        "Transverse web stress",
                        units.text(Math.abs(spot.stress()), Measure.STRESS),
                        units.number(spot.station().x(), Measure.SPAN))));
        return new Table(
                withPoints ? List.of("Quantity", "Peak", atX(), "at (y, z)") : List.of("Quantity", "Peak", atX()),
                rows);
    }

    public Table reactions() {
        List<List<String>> rows = new ArrayList<>();
        for (Reaction reaction : result.reactions()) {
            reaction.values()
                    .forEach((freedom, value) -> rows.add(List.of(
                            reactionName(freedom) + heldPoint(reaction, freedom),
                            units.number(reaction.x(), Measure.SPAN),
                            units.text(value, freedom.reactionMeasure()))));
        }
        return new Table(List.of("Reaction", atX(), "Value"), rows);
    }

    /** The point at which a force acts, if its support names one. */
    private String heldPoint(Reaction reaction, Freedom freedom) {
        Point at = reaction.at();
        return at != null && freedom.reactionMeasure() == Measure.FORCE ? " at " + Notation.point(at, units) : "";
    }

    /** The hand method's constants; empty where it does not apply. */
    public Optional<Table> constants() {
        return hand.map(LyseJohnston::constants)
                .map(c -> new Table(
                        List.of("Lyse–Johnston constant", ""),
                        List.of(
                                List.of("a, torsional bending", units.text(c.a(), Measure.LENGTH)),
                                List.of("B, flange stress", units.text(c.b(), Measure.PER_VOLUME)),
                                List.of("C, twist", units.text(c.c(), Measure.PER_MOMENT)),
                                List.of("N, flange shear", units.text(c.n(), Measure.PER_VOLUME)),
                                List.of("Z, web shear", units.text(c.z(), Measure.PER_VOLUME)))));
    }

    /** One row for each station, with the moments under the project file's names. */
    public Table along(List<Station> stations) {
        List<Quantity> shown = ALONG.stream()
                .filter(quantity -> Relevant.in(result, quantity))
                .filter(quantity -> stations.stream()
                        .anyMatch(station -> result.value(quantity, station).isPresent()))
                .toList();
        List<List<String>> rows = new ArrayList<>(List.of(
                row(Notation.unit(Measure.SPAN, units), shown, quantity -> Notation.unit(quantity.measure(), units))));
        for (Station station : stations) {
            rows.add(row(
                    units.number(station.x(), Measure.SPAN),
                    shown,
                    quantity -> number(result.value(quantity, station), quantity)));
        }
        return new Table(row("x", shown, quantity -> Notation.symbol(quantity, units.system())), rows);
    }

    /** The actions and movements of one cross-section. */
    public Table actions(Station station) {
        return new Table(
                List.of("Cross-section", ""),
                Arrays.stream(Quantity.values())
                        .filter(quantity -> Relevant.in(result, quantity))
                        .filter(quantity -> quantity.atPoint().isEmpty()
                                && result.value(quantity, station).isPresent())
                        .map(quantity -> List.of(
                                quantity.label(),
                                units.text(result.value(quantity, station).orElseThrow(), quantity.measure())))
                        .toList());
    }

    /** The signed stresses at one point of one cross-section; no rows if the point is outside the material. */
    public Table stresses(Station station, Point point) {
        List<List<String>> rows = new ArrayList<>();
        for (Quantity quantity : atAPoint()) {
            result.value(quantity, station, point)
                    .ifPresent(value -> rows.add(List.of(quantity.label(), units.text(value, quantity.measure()))));
        }
        return new Table(List.of("At " + Notation.point(point, units), ""), rows);
    }

    private List<Quantity> atAPoint() {
        return Stream.concat(Quantity.atEveryPoint().stream(), Stream.of(Quantity.AXIAL_STRESS))
                .filter(quantity -> Relevant.in(result, quantity))
                .toList();
    }

    private static List<String> row(String first, List<Quantity> quantities, Function<Quantity, String> cell) {
        return Stream.concat(Stream.of(first), quantities.stream().map(cell)).toList();
    }

    private String number(OptionalDouble value, Quantity quantity) {
        return value.isPresent() ? units.number(value.getAsDouble(), quantity.measure()) : Table.NONE;
    }

    private String atX() {
        return "x, " + units.symbol(Measure.SPAN);
    }

    private static String shortName(LyseJohnston.Output output, boolean withSymbol) {
        String name = switch (output) {
            case PSI -> "Twist";
            case FT -> "Warping";
            case FT_FB -> "Normal";
            case ST_SV -> "Web";
            case SF_SQ -> "Flange";
            case VQ -> "Flange force";
        };
        return withSymbol ? name + " " + output.symbol() : output.counterpart().label();
    }

    private static String reactionName(Freedom freedom) {
        return switch (freedom) {
            case TWIST -> "Torque";
            case WARPING -> "Bimoment";
            case VERTICAL -> "Vertical force";
            case LATERAL -> "Lateral force";
            case MAJOR_ROTATION -> "Major-axis moment";
            case MINOR_ROTATION -> "Minor-axis moment";
            case AXIAL -> "Axial force";
        };
    }
}
