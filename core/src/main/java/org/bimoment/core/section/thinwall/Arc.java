package org.bimoment.core.section.thinwall;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bimoment.core.model.Point;

/** A circular arc that starts at an angle from +y and sweeps anticlockwise when the sweep is positive. */
record Arc(Point centre, double radius, double start, double sweep) {
    /** Its ends and the points that divide it evenly, found by repeated turning, which is quicker than a sine for each. */
    List<Point> points(int steps) {
        double cos = Math.cos(sweep / steps);
        double sin = Math.sin(sweep / steps);
        double y = radius * Math.cos(start);
        double z = radius * Math.sin(start);
        List<Point> points = new ArrayList<>(steps + 1);
        for (int i = 0; i <= steps; i++) {
            points.add(new Point(centre.y() + y, centre.z() + z));
            double turned = y * cos - z * sin;
            z = y * sin + z * cos;
            y = turned;
        }
        return points;
    }

    private Point on(double distance, double fraction) {
        double angle = start + fraction * sweep;
        return new Point(centre.y() + distance * Math.cos(angle), centre.z() + distance * Math.sin(angle));
    }

    /**
     * The corners between the arc's ends of a polygon that touches it. Tangents, unlike chords, keep one lever arm
     * about the centre, so a round tube does not warp. The length added is under 0.02 % of the section's perimeter.
     */
    List<Point> tangentCorners(double sectionSize) {
        double step = Math.min(Math.PI / 12, Math.PI / 64 * Math.sqrt(sectionSize / (2 * radius)));
        int count = Math.max(4, (int) Math.ceil(Math.abs(sweep) / step - 1e-6));
        double reach = radius / Math.cos(sweep / count / 2);
        return IntStream.range(0, count)
                .mapToObj(i -> on(reach, (i + 0.5) / count))
                .toList();
    }
}
