package org.bimoment.core.section;

/** The largest circle in the junction of a web and a flange, which the torsion formulas of rolled shapes call D. */
public final class InscribedCircle {
    private InscribedCircle() {}

    /**
     * The diameter of the circle that touches the fillet and the outer face or faces.
     *
     * @param twoSided a T junction; otherwise a corner
     * @param root the flange's thickness at the face of the web
     */
    public static double of(boolean twoSided, double root, double slope, double web, double radius) {
        double depth = root + radius * (Math.hypot(1, slope) - slope);
        return twoSided
                ? (depth * depth + web * (radius + web / 4)) / (radius + depth)
                : 2 * (web + 2 * radius + depth - Math.sqrt(2 * (web + 2 * radius) * (depth + radius)));
    }
}
