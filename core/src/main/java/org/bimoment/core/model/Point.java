package org.bimoment.core.model;

/** A point of the cross-section: y to the right, z up. */
public record Point(double y, double z) implements LoadPoint {
    public static final Point ORIGIN = new Point(0, 0);

    public Point {
        // Adding zero turns -0.0 into 0.0, which records would otherwise tell apart.
        y += 0.0;
        z += 0.0;
    }

    public double distance(Point other) {
        double dy = y - other.y;
        double dz = z - other.z;
        return Math.sqrt(dy * dy + dz * dz);
    }

    /** The point this fraction of the way to another. */
    public Point towards(Point other, double fraction) {
        return new Point(y + fraction * (other.y - y), z + fraction * (other.z - z));
    }
}
