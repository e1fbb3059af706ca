package org.bimoment.core.model;

/** The sense of a force in the section drawing. */
public enum Direction {
    DOWN(0, -1),
    UP(0, 1),
    LEFT(-1, 0),
    RIGHT(1, 0);

    private final int y;
    private final int z;

    Direction(int y, int z) {
        this.y = y;
        this.z = z;
    }

    public int y() {
        return y;
    }

    public int z() {
        return z;
    }

    /** The torque about a pole of a unit force in this direction through a point. */
    public double leverArm(Point point, Point pole) {
        return (point.y() - pole.y()) * z - (point.z() - pole.z()) * y;
    }
}
