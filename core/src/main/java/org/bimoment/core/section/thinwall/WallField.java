package org.bimoment.core.section.thinwall;

import org.bimoment.core.model.Point;
import org.jspecify.annotations.Nullable;

/**
 * The unit fields along one straight wall. A place on it is a fraction of its length from {@link #from()}, and an
 * offset from its centre line, positive to the left. Flows act on the +x face and are positive from start to end.
 */
public final class WallField {
    private static final double LEVEL = 1e-9;

    final Strip strip;
    private final double length;
    private final double fromOmega;
    private final double toOmega;
    private final @Nullable Point pole;
    private final double cellFlow;
    final StaticMoment sectorial;
    private final StaticMoment underVy;
    private final StaticMoment underVz;

    WallField(
            Strip strip,
            double fromOmega,
            double toOmega,
            @Nullable Point pole,
            double cellFlow,
            StaticMoment sectorial,
            StaticMoment underVy,
            StaticMoment underVz) {
        this.strip = strip;
        this.length = strip.length();
        this.fromOmega = fromOmega;
        this.toOmega = toOmega;
        this.pole = pole;
        this.cellFlow = cellFlow;
        this.sectorial = sectorial;
        this.underVy = underVy;
        this.underVz = underVz;
    }

    public Point from() {
        return strip.from();
    }

    public Point to() {
        return strip.to();
    }

    public double length() {
        return length;
    }

    public double thickness(double fraction) {
        return strip.thickness(fraction);
    }

    public Point point(double fraction, double offset) {
        double dy = to().y() - from().y();
        double dz = to().z() - from().z();
        return new Point(
                from().y() + fraction * dy - offset * dz / length, from().z() + fraction * dz + offset * dy / length);
    }

    /** The fraction at the point of the centre line nearest to this one. */
    public double fractionAt(Point point) {
        return Math.max(0, Math.min(1, strip.fractionAt(point)));
    }

    public double offsetOf(Point point) {
        return strip.offset(point);
    }

    /** Whether it is horizontal. */
    public boolean isFlange() {
        return Math.abs(to().z() - from().z()) < LEVEL * length;
    }

    /** Whether it is vertical. */
    public boolean isWeb() {
        return Math.abs(to().y() - from().y()) < LEVEL * length;
    }

    /** The unit warping ω. It varies across the wall only where Cw is the through-thickness one: tees and angles. */
    public double omega(double fraction, double offset) {
        double onCentreLine = fromOmega + fraction * (toOmega - fromOmega);
        return pole == null ? onCentreLine : onCentreLine + offset * length * (fraction - strip.fractionAt(pole));
    }

    /** Sω = ∫ω t ds. The warping shear flow is −Tw Sω / Cw. */
    public double sectorialMoment(double fraction) {
        return sectorial.at(fraction);
    }

    /** Bredt's flow per unit G θ′; zero outside closed cells. */
    public double cellFlow() {
        return cellFlow;
    }

    /** The flow under the shear forces Vy = dMz/dx and Vz = dMy/dx, acting through the shear centre. */
    public double shearFlow(double fraction, double vy, double vz) {
        return vy * underVy.at(fraction) + vz * underVz.at(fraction);
    }
}
