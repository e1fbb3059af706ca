package org.bimoment.core.units;

/** Exponents of force, length and angle. */
record Dimension(int force, int length, int angle) {
    static final Dimension NONE = new Dimension(0, 0, 0);

    Dimension times(Dimension other, int power) {
        return new Dimension(force + power * other.force, length + power * other.length, angle + power * other.angle);
    }

    /** Radians may go unwritten: {@code kip*in} is a twist stiffness as well as a torque. */
    boolean accepts(Dimension written) {
        return force == written.force && length == written.length && (written.angle == angle || written.angle == 0);
    }
}
