package org.bimoment.core.model;

import org.jspecify.annotations.Nullable;

/**
 * A linear elastic material.
 *
 * @param yieldStress null if unknown, in which case yield is not warned of
 * @param unitWeight weight per volume, or null; only self-weight needs it
 */
public record Material(
        double elasticModulus,
        double shearModulus,
        @Nullable Double yieldStress,
        @Nullable Double unitWeight) {
    /** Poisson's ratio from E and G, kept from 0 to 0.5. */
    public double poisson() {
        return Math.max(0, Math.min(0.5, elasticModulus / (2 * shearModulus) - 1));
    }
}
