package org.bimoment.core.section.thinwall;

import org.bimoment.core.model.Point;

/** One of the two directions in which the faces of a built-up section run, with coordinates along and across it. */
enum Axis {
    LEVEL,
    UPRIGHT;

    double along(Point point) {
        return this == LEVEL ? point.y() : point.z();
    }

    double across(Point point) {
        return this == LEVEL ? point.z() : point.y();
    }

    Point point(double along, double across) {
        return this == LEVEL ? new Point(along, across) : new Point(across, along);
    }

    boolean carries(Strip strip, double tolerance) {
        return strip.kind() == Strip.Kind.STRAIGHT && Math.abs(across(strip.from()) - across(strip.to())) <= tolerance;
    }

    double low(Strip strip) {
        return Math.min(along(strip.from()), along(strip.to()));
    }

    double high(Strip strip) {
        return Math.max(along(strip.from()), along(strip.to()));
    }

    /** The fraction of a strip at a coordinate along this axis. */
    double fraction(Strip strip, double along) {
        return (along - along(strip.from())) / (along(strip.to()) - along(strip.from()));
    }
}
