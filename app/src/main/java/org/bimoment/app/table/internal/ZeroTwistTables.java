package org.bimoment.app.table.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.bimoment.app.table.Notation;
import org.bimoment.app.table.Table;
import org.bimoment.core.lab.ZeroTwist;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;

/** The tables of a test for the shear centre. */
public record ZeroTwistTables(ZeroTwist test, DisplayUnits units) {
    /** The measured shear centre beside the computed ones. */
    public Table centre() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "From the readings",
                test.measured().map(line -> length(line.zero())).orElse(Table.NONE)));
        test.interval()
                .ifPresent(range ->
                        rows.add(List.of("95 % interval", length(range.low()) + " to " + length(range.high()))));
        rows.add(List.of(
                test.section().solid().isPresent() ? "Computed, as a solid" : "Computed, thin-walled",
                length(test.computed())));
        rows.add(List.of("Williams and Rae", number(test.williamsRae(), Measure.LENGTH)));
        if (!test.isZeroAtShearCentre()) {
            rows.add(List.of(
                    "Zero twist of the whole member", length(test.predicted().zero())));
        }
        test.measured()
                .ifPresent(line -> rows.add(List.of(
                        "Slope, against predicted",
                        Notation.percent(
                                OptionalDouble.of(
                                        line.slope() / test.predicted().slope() - 1),
                                units))));
        return new Table(List.of("", (test.findsY() ? "y, " : "z, ") + units.symbol(Measure.LENGTH)), rows);
    }

    /** What the dials should read in each row. */
    public Table dials() {
        String unit = ", " + units.symbol(Measure.LENGTH);
        return new Table(
                List.of(
                        "Offset" + unit,
                        test.dials().get(0).name() + unit,
                        test.dials().get(1).name() + unit),
                test.steps().stream()
                        .map(step -> List.of(offset(step), length(step.first()), length(step.second())))
                        .toList());
    }

    /** The twist of each row, as read and as predicted. */
    public Table twists() {
        return new Table(
                List.of(
                        "Offset, " + units.symbol(Measure.LENGTH),
                        "Load, " + units.symbol(Measure.SMALL_FORCE),
                        "Read, deg",
                        "Predicted"),
                test.steps().stream()
                        .map(step -> List.of(
                                offset(step),
                                units.number(step.row().load(), Measure.SMALL_FORCE),
                                number(step.measured(), Measure.ANGLE),
                                units.number(step.predicted(), Measure.ANGLE)))
                        .toList());
    }

    private String offset(ZeroTwist.Step step) {
        return length(step.row().offset());
    }

    private String length(double value) {
        return units.number(value, Measure.LENGTH);
    }

    private String number(OptionalDouble value, Measure measure) {
        return value.isPresent() ? units.number(value.getAsDouble(), measure) : Table.NONE;
    }
}
