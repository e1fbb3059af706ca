package org.bimoment.core.model;

/** A length of an I or a channel over which the whole web is cut away, from x onward. */
public record Slot(double x, double length) {
    public double end() {
        return x + length;
    }
}
