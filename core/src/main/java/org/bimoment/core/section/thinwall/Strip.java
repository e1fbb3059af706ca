package org.bimoment.core.section.thinwall;

import org.bimoment.core.model.Point;

/**
 * A straight piece of centre line whose thickness varies linearly.
 *
 * @param source the index of the user's wall that it came from
 */
record Strip(Point from, Point to, double fromThickness, double toThickness, int source) {
    static Strip uniform(Point from, Point to, double thickness, int source) {
        return new Strip(from, to, thickness, thickness, source);
    }

    double length() {
        return from.distance(to);
    }

    Point at(double fraction) {
        return from.towards(to, fraction);
    }

    double thickness(double fraction) {
        return fromThickness + fraction * (toThickness - fromThickness);
    }

    /** ∫ds/t. Only open flanges taper, and there it is not used. */
    double flexibility() {
        return length() / thickness(0.5);
    }

    /** ∫f g t ds for f and g linear along the strip: Simpson's rule, which is exact for a cubic. */
    double integral(double f0, double f1, double g0, double g1) {
        return length()
                / 6
                * (f0 * g0 * fromThickness + (f0 + f1) * (g0 + g1) * thickness(0.5) + f1 * g1 * toThickness);
    }

    /** How far along the strip's line the foot of the perpendicular from a point is, from 0 to 1 on the strip. */
    double fractionAt(Point point) {
        double dy = to.y() - from.y();
        double dz = to.z() - from.z();
        return ((point.y() - from.y()) * dy + (point.z() - from.z()) * dz) / (dy * dy + dz * dz);
    }

    /** The distance of a point from the strip's line, positive on its left. */
    double offset(Point point) {
        return ((to.y() - from.y()) * (point.z() - from.z()) - (to.z() - from.z()) * (point.y() - from.y())) / length();
    }

    double distance(Point point) {
        return at(Math.max(0, Math.min(1, fractionAt(point)))).distance(point);
    }
}
