package org.bimoment.core.stress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Shape;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.section.thinwall.WallField;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * The outer surface of a member, for drawing it twisted in three dimensions: the section's boundary, reduced to a few
 * points that each carry their unit warping ω.
 *
 * @param loops closed loops in the section's coordinates, each with the material on its left
 */
public record Skin(List<List<Node>> loops) {
    /** Long edges are divided into about this many parts of the section's size. */
    private static final int PARTS = 8;

    /** The warping of a boundary point is read this share of the section's size inside the material. */
    private static final double INSET = 1e-7;

    /** A point of the boundary in metres, and its unit warping in m². */
    public record Node(Point point, double omega) {}

    /**
     * The boundary of a section.
     *
     * @param standIn the side in metres of the square that is drawn for a section that has only constants; it does not
     *     warp
     */
    public static Skin of(SectionProperties section, double standIn) {
        double size = section.extent().size();
        if (section.outline().isEmpty()) {
            double half = standIn / 2;
            return new Skin(List.of(divided(
                            Stream.of(
                                            new Point(-half, -half),
                                            new Point(half, -half),
                                            new Point(half, half),
                                            new Point(-half, half))
                                    .toList(),
                            standIn)
                    .stream()
                    .map(point -> new Node(point, 0))
                    .toList()));
        }
        if (section.section().shape() instanceof Shape.Walls && section.solid().isEmpty()) {
            List<WallField> walls = section.thinWall().orElseThrow().walls();
            List<List<Point>> mitred = section.picture();
            return new Skin(IntStream.range(0, walls.size())
                    .mapToObj(i -> divided(mitred.get(i), size).stream()
                            .map(point -> new Node(
                                    point, walls.get(i).omega(walls.get(i).fractionAt(point), 0)))
                            .toList())
                    .toList());
        }
        StressModel model = StressModel.of(section).orElseThrow();
        return new Skin(section.outline().stream()
                .map(loop -> {
                    List<Point> points = divided(simplified(loop, size), size);
                    // Just inside the material, so that the two lips of a slit each get their own warping.
                    return IntStream.range(0, points.size())
                            .mapToObj(i -> {
                                Point before = points.get(Math.floorMod(i - 1, points.size()));
                                Point after = points.get((i + 1) % points.size());
                                Point at = points.get(i);
                                Point inward = new Point(
                                        at.y()
                                                - INSET
                                                        * size
                                                        * (direction(before, at).z()
                                                                + direction(at, after)
                                                                        .z()),
                                        at.z()
                                                + INSET
                                                        * size
                                                        * (direction(before, at).y()
                                                                + direction(at, after)
                                                                        .y()));
                                return new Node(at, model.omega(inward));
                            })
                            .toList();
                })
                .toList());
    }

    private static Point direction(Point from, Point to) {
        double length = Math.max(Double.MIN_NORMAL, from.distance(to));
        return new Point((to.y() - from.y()) / length, (to.z() - from.z()) / length);
    }

    private static List<Point> simplified(List<Point> loop, double size) {
        Coordinate[] ring = Stream.concat(loop.stream(), Stream.of(loop.get(0)))
                .map(point -> new Coordinate(point.y(), point.z()))
                .toArray(Coordinate[]::new);
        Coordinate[] kept = DouglasPeuckerSimplifier.simplify(new GeometryFactory().createLineString(ring), size / 300)
                .getCoordinates();
        return kept.length < 5
                ? loop
                : Arrays.stream(kept)
                        .limit(kept.length - 1L)
                        .map(at -> new Point(at.x, at.y))
                        .toList();
    }

    private static List<Point> divided(List<Point> loop, double size) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < loop.size(); i++) {
            Point from = loop.get(i);
            Point to = loop.get((i + 1) % loop.size());
            long parts = Math.max(1, Math.round(PARTS * from.distance(to) / size));
            for (int k = 0; k < parts; k++) {
                points.add(from.towards(to, (double) k / parts));
            }
        }
        return points;
    }

    public Node nearest(Point point) {
        return loops.stream()
                .flatMap(List::stream)
                .min(Comparator.comparingDouble(node -> node.point.distance(point)))
                .orElseThrow();
    }
}
