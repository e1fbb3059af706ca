package org.bimoment.core.stress;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bimoment.core.model.Point;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Tests a point against a section's outline. */
final class Outlines {
    private Outlines() {}

    /** Whether the point is inside by the non-zero winding rule, or within a tolerance of the boundary. */
    static boolean cover(List<List<Point>> loops, Point point, double tolerance) {
        Coordinate tested = new Coordinate(point.y(), point.z());
        int winding = 0;
        for (List<Point> loop : loops) {
            Coordinate[] ring = ring(loop);
            if (Distance.pointToSegmentString(tested, ring) <= tolerance) {
                return true;
            }
            if (PointLocation.isInRing(tested, ring)) {
                winding += Orientation.isCCW(ring) ? 1 : -1;
            }
        }
        return winding != 0;
    }

    static Point nearest(List<List<Point>> loops, Point point) {
        Coordinate aim = new Coordinate(point.y(), point.z());
        Coordinate nearest = loops.stream()
                .map(Outlines::ring)
                .flatMap(ring -> IntStream.range(1, ring.length)
                        .mapToObj(i -> new LineSegment(ring[i - 1], ring[i]).closestPoint(aim)))
                .min(Comparator.comparingDouble(aim::distance))
                .orElseThrow();
        return new Point(nearest.x, nearest.y);
    }

    private static Coordinate[] ring(List<Point> loop) {
        return Stream.concat(loop.stream(), Stream.of(loop.get(0)))
                .map(p -> new Coordinate(p.y(), p.z()))
                .toArray(Coordinate[]::new);
    }
}
