package org.bimoment.core.member;

/** Curvature per unit moment: w″ = vertical·My + cross·Mz and v″ = lateral·Mz + cross·My. */
record Flexibility(double vertical, double lateral, double cross) {
    static Flexibility of(double modulus, double iy, double iz, double iyz) {
        double determinant = modulus * (iy * iz - iyz * iyz);
        return new Flexibility(iz / determinant, iy / determinant, -iyz / determinant);
    }

    double in(Plane plane) {
        return plane == Plane.VERTICAL ? vertical : lateral;
    }
}
