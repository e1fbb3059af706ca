package org.bimoment.core.model;

import org.jspecify.annotations.Nullable;

/**
 * The intensity and extent of a line load.
 *
 * @param from where it starts, or null for the member's left end
 * @param to where it stops, or null for the member's right end
 * @param endValue the intensity at {@code to}, or null for a uniform load
 */
public record Spread(
        double value,
        @Nullable Double from,
        @Nullable Double to,
        @Nullable Double endValue) {
    public static Spread uniform(double value) {
        return new Spread(value, null, null, null);
    }

    public double start() {
        return from == null ? 0 : from;
    }

    public double end(double memberLength) {
        return to == null ? memberLength : to;
    }

    public double valueAtEnd() {
        return endValue == null ? value : endValue;
    }

    public Spread between(@Nullable Double start, @Nullable Double end) {
        return new Spread(value, start, end, endValue);
    }
}
