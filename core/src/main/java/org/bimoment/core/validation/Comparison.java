package org.bimoment.core.validation;

import java.util.OptionalDouble;

/**
 * One computed value beside its source, all in the source's unit.
 *
 * @param published what the source calculated
 * @param reference the value that the computed one is held to
 * @param basis what that value is, such as "published" or "measured"
 * @param tolerance as a ratio; empty for a row that only shows a disagreement
 */
public record Comparison(
        String item,
        String unit,
        OptionalDouble published,
        OptionalDouble measured,
        double computed,
        double reference,
        String basis,
        OptionalDouble tolerance) {
    /** How far the computed value is above the reference, as a ratio. */
    public double difference() {
        return computed / reference - 1;
    }

    public boolean passes() {
        return Math.abs(difference()) <= tolerance.orElse(Double.POSITIVE_INFINITY);
    }

    static Comparison published(String item, String unit, double published, double computed, double percent) {
        return new Comparison(
                item,
                unit,
                OptionalDouble.of(published),
                OptionalDouble.empty(),
                computed,
                published,
                "published",
                OptionalDouble.of(percent / 100));
    }

    Comparison measured(double value) {
        return new Comparison(item, unit, published, OptionalDouble.of(value), computed, reference, basis, tolerance);
    }

    Comparison heldTo(String what, double value) {
        return new Comparison(item, unit, published, measured, computed, value, what, tolerance);
    }

    Comparison unpublished() {
        return new Comparison(item, unit, OptionalDouble.empty(), measured, computed, reference, basis, tolerance);
    }

    Comparison onlyShown() {
        return new Comparison(item, unit, published, measured, computed, reference, basis, OptionalDouble.empty());
    }
}
