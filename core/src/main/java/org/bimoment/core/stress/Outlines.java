package org.bimoment.core.stress;

import java.util.List;
import java.util.stream.Stream;
import org.bimoment.core.model.Point;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;

/** Tests a point against a section's outline. */
final class Outlines {
    private Outlines() {}

    /** Whether the point is inside by the non-zero winding rule, or within a tolerance of the boundary. */
    static boolean cover(List<List<Point>> loops, Point point, double tolerance) {
        Coordinate tested = new Coordinate(point.y(), point.z());
        int winding = 0;
        for (List<Point> loop : loops) {
            Coordinate[] ring = Stream.concat(loop.stream(), Stream.of(loop.get(0)))
                    .map(p -> new Coordinate(p.y(), p.z()))
                    .toArray(Coordinate[]::new);
            if (Distance.pointToSegmentString(tested, ring) <= tolerance) {
                return true;
            }
            if (PointLocation.isInRing(tested, ring)) {
                winding += Orientation.isCCW(ring) ? 1 : -1;
            }
        }
        return winding != 0;
    }
}
