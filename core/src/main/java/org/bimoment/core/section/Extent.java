package org.bimoment.core.section;

import java.util.Collection;
import org.bimoment.core.model.Point;

/** The smallest upright rectangle around some points. */
public record Extent(double left, double right, double bottom, double top) {
    public static Extent of(Collection<Point> points) {
        double left = Double.POSITIVE_INFINITY;
        double right = Double.NEGATIVE_INFINITY;
        double bottom = Double.POSITIVE_INFINITY;
        double top = Double.NEGATIVE_INFINITY;
        for (Point point : points) {
            left = Math.min(left, point.y());
            right = Math.max(right, point.y());
            bottom = Math.min(bottom, point.z());
            top = Math.max(top, point.z());
        }
        return points.isEmpty() ? new Extent(0, 0, 0, 0) : new Extent(left, right, bottom, top);
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return top - bottom;
    }

    /** The longer side. */
    public double size() {
        return Math.max(width(), height());
    }

    public Point centre() {
        return new Point((left + right) / 2, (bottom + top) / 2);
    }
}
