package org.bimoment.core.section.thinwall;

import org.bimoment.core.section.InscribedCircle;

/**
 * The torsion constant that a flange and its junction with the web contribute, after El Darwish and Johnston
 * (1965): the parts' own values, less their end losses, plus α D⁴, where D is the junction's inscribed circle.
 *
 * @param twoSided a T junction; otherwise a corner
 * @param outstand the flange's length beyond the face of the web
 * @param root the flange's thickness at the face of the web
 */
record Junction(boolean twoSided, double outstand, double root, double slope, double web, double radius) {
    /** The loss at a free, square end of a rectangle, per t⁴. */
    static final double END_LOSS = 0.105;

    double tip() {
        return root - slope * outstand;
    }

    /** The flange with the web's width of it, but without the web below. */
    double torsionConstant() {
        return plainParts() + gain();
    }

    /** α D⁴. */
    double gain() {
        Junction covered = new Junction(
                twoSided,
                outstand,
                root,
                slope,
                Math.min(web, JunctionTable.LARGEST * root),
                Math.min(radius, JunctionTable.LARGEST * root));
        return covered.alpha() * Math.pow(covered.diameter(), 4);
    }

    boolean isCovered() {
        return Math.max(web, radius) <= JunctionTable.LARGEST * root;
    }

    double plainParts() {
        double tip = tip();
        double side = outstand * (tip + root) * (tip * tip + root * root) / 12
                - (END_LOSS + 0.1 * slope + 0.0848 * slope * slope) * Math.pow(tip, 4);
        return web * Math.pow(root, 3) / 3 + side + (twoSided ? side : -END_LOSS * Math.pow(root, 4));
    }

    double diameter() {
        return InscribedCircle.of(twoSided, root, slope, web, radius);
    }

    /**
     * The published fit where it holds, so that J agrees with the steel manuals. Beyond that it errs by tens of
     * percent, and α passes smoothly to values tabulated from Prandtl's stress function.
     */
    private double alpha() {
        double u = web / root;
        double v = radius / root;
        double published = twoSided
                ? -0.042 + 0.2204 * u + 0.1355 * v - 0.0865 * u * v - 0.0725 * u * u
                : -0.0908 + 0.2621 * u + 0.1231 * v - 0.0752 * u * v - 0.0945 * u * u;
        double trust = ramp(u, 0.25, 0.4) * ramp(u, 1.4, 1.1) * ramp(v, 1.6, 1.3);
        return JunctionTable.alpha(twoSided, slope, u, v)
                + trust * (published - JunctionTable.alpha(twoSided, 0, u, v));
    }

    private static double ramp(double value, double none, double full) {
        return Math.max(0, Math.min(1, (value - none) / (full - none)));
    }
}
