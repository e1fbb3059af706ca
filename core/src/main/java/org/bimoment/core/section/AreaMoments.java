package org.bimoment.core.section;

import org.bimoment.core.model.Point;

/** Area, centroid and centroidal second moments: Iy = ∫z² dA, Iz = ∫y² dA, Iyz = ∫yz dA. */
public record AreaMoments(double area, Point centroid, double iy, double iz, double iyz) {
    /** The larger principal second moment. */
    public double major() {
        return (iy + iz) / 2 + Math.hypot((iy - iz) / 2, iyz);
    }

    public double minor() {
        return (iy * iz - iyz * iyz) / major();
    }

    /** The angle anticlockwise from y to the axis of {@link #major()}, above −π/2 and up to π/2. */
    public double principalAngle() {
        boolean isotropic = Math.hypot(iy - iz, 2 * iyz) < 1e-12 * (iy + iz);
        return isotropic ? 0 : Math.atan2(-2 * iyz + 0.0, iy - iz) / 2;
    }
}
