package org.bimoment.core.model;

import org.jspecify.annotations.Nullable;

/**
 * A continuous elastic restraint, such as a slab gives.
 *
 * @param from where it starts, or null for the member's left end
 * @param to where it stops, or null for the member's right end
 * @param lateral force per length per unit movement; {@link Support#FIXED} if rigid
 * @param twist torque per length per radian
 * @param height the z at which it holds the section sideways, or null for the shear centre
 */
public record Bracing(
        @Nullable Double from,
        @Nullable Double to,
        double lateral,
        double twist,
        @Nullable Double height) {
    public double start() {
        return from == null ? 0 : from;
    }

    public double end(double memberLength) {
        return to == null ? memberLength : to;
    }
}
