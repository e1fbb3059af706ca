package org.bimoment.core.model;

/**
 * A wall of constant thickness between two nodes, counted from 0.
 *
 * @param radius 0 for a straight wall; otherwise it is an arc of at most half a circle, anticlockwise if positive
 */
public record Wall(int from, int to, double thickness, double radius) {
    public Wall {
        radius += 0.0;
    }

    public Wall(int from, int to, double thickness) {
        this(from, to, thickness, 0);
    }

    public Wall between(int start, int end) {
        return new Wall(start, end, thickness, radius);
    }

    public Wall withThickness(double value) {
        return new Wall(from, to, value, radius);
    }

    public Wall withRadius(double value) {
        return new Wall(from, to, thickness, value);
    }
}
