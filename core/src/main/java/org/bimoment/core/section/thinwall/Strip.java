package org.bimoment.core.section.thinwall;

import java.util.function.UnaryOperator;
import org.bimoment.core.model.Point;

/**
 * A straight piece of centre line whose thickness varies linearly.
 *
 * @param source the index of the user's wall or part that it came from
 */
record Strip(Point from, Point to, double fromThickness, double toThickness, int source, Kind kind, Taper taper) {
    /** How far the true middle of a tapering strip is to the left of its line, at each end. */
    record Taper(double from, double to) {
        static final Taper NONE = new Taper(0, 0);
    }

    enum Kind {
        STRAIGHT,
        ARC,
        /** The tangent with which an arc's polygon starts or stops. */
        ARC_END,
        /** Carries shear between two centre lines through material that they already count, so it has no area. */
        LINK
    }

    static Strip uniform(Point from, Point to, double thickness, int source) {
        return new Strip(from, to, thickness, thickness, source, Kind.STRAIGHT, Taper.NONE);
    }

    static Strip link(Point from, Point to, double thickness, int source) {
        return new Strip(from, to, thickness, thickness, source, Kind.LINK, Taper.NONE);
    }

    /** This strip under a rigid movement, which is a reflection if {@code flips}. */
    Strip moved(UnaryOperator<Point> move, boolean flips) {
        return new Strip(
                move.apply(from),
                move.apply(to),
                fromThickness,
                toThickness,
                source,
                kind,
                flips ? new Taper(-taper.from, -taper.to) : taper);
    }

    /** The part between two of its points. */
    Strip between(Point start, Point end) {
        double a = fractionAt(start);
        double b = fractionAt(end);
        double sense = Math.signum(b - a);
        return new Strip(
                start, end, thickness(a), thickness(b), source, kind, new Taper(sense * middle(a), sense * middle(b)));
    }

    Strip withSource(int newSource) {
        return new Strip(from, to, fromThickness, toThickness, newSource, kind, taper);
    }

    double middle(double fraction) {
        return taper.from + fraction * (taper.to - taper.from);
    }

    /** The length that has area. */
    double solidLength() {
        return kind == Kind.LINK ? 0 : length();
    }

    /** ∫t³/3 ds. */
    double openJ() {
        return integral(fromThickness, toThickness, fromThickness, toThickness) / 3;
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

    /** ∫ds/t. A taper is slight enough to take at its mean. */
    double flexibility() {
        return length() / thickness(0.5);
    }

    /** ∫f g t ds for f and g linear along the strip: Simpson's rule, which is exact for a cubic. */
    double integral(double f0, double f1, double g0, double g1) {
        return solidLength()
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
        return nearest(point).distance(point);
    }

    Point nearest(Point point) {
        return at(Math.max(0, Math.min(1, fractionAt(point))));
    }
}
