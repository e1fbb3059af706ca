package org.bimoment.core.section.thinwall;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Part;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Shape;
import org.bimoment.core.section.Extent;
import org.bimoment.core.units.DisplayUnits;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The parts of a built-up section in their places, and the stretches along which their outlines touch. */
final class PartLayout {
    /** Faces this close, as a share of the first part's size, touch: offsets are typed to about seven figures. */
    private static final double TOUCHING = 2e-6;

    private static final int MOST_PARTS = 40;

    /** A stretch of a line along an axis that the outlines of two parts share. */
    record Touch(int first, int second, Axis axis, double level, double low, double high) {}

    final List<Template> parts = new ArrayList<>();
    final double tolerance;

    private final List<List<Strip>> edges = new ArrayList<>();
    private final String path;

    PartLayout(Shape.BuiltUp shape, String path, DisplayUnits units) {
        this.path = path;
        if (shape.parts().isEmpty() || shape.parts().size() > MOST_PARTS) {
            throw new InputException(path + ".parts", "A built-up section needs from 1 to " + MOST_PARTS + " parts.");
        }
        List<Template> loose = IntStream.range(0, shape.parts().size())
                .mapToObj(i -> oriented(shape.parts().get(i), pathOf(i), units))
                .toList();
        tolerance = TOUCHING * Extent.of(loose.get(0).outline().get(0).points()).size();
        for (int i = 0; i < loose.size(); i++) {
            Point shift = i == 0 ? Point.ORIGIN : slide(i, shape.parts().get(i).side(), edgesOf(loose.get(i)));
            parts.add(loose.get(i).moved(point -> new Point(point.y() + shift.y(), point.z() + shift.z()), false));
            edges.add(edgesOf(parts.get(i)));
        }
    }

    String pathOf(int part) {
        return path + ".parts[" + part + "]";
    }

    /** Every stretch of contact, longest first. */
    List<Touch> touches() {
        List<Touch> touches = new ArrayList<>();
        List<Geometry> solids = parts.stream().map(PartLayout::solid).toList();
        for (int second = 1; second < parts.size(); second++) {
            for (int first = 0; first < second; first++) {
                Geometry shared =
                        OverlayNGRobust.overlay(solids.get(first), solids.get(second), OverlayNG.INTERSECTION);
                if (shared.getArea() > tolerance * shared.getLength()) {
                    throw new InputException(
                            pathOf(second) + ".offset",
                            "Part " + (second + 1) + " overlaps part " + (first + 1)
                                    + ". Move it, or give it a side to slide in from.");
                }
                for (Axis axis : Axis.values()) {
                    addTouches(touches, first, second, axis);
                }
            }
        }
        touches.sort(Comparator.comparingDouble(touch -> touch.low - touch.high));
        return touches;
    }

    private void addTouches(List<Touch> touches, int first, int second, Axis axis) {
        for (Strip a : edges.get(first)) {
            for (Strip b : edges.get(second)) {
                double low = Math.max(axis.low(a), axis.low(b));
                double high = Math.min(axis.high(a), axis.high(b));
                if (high - low > 10 * tolerance
                        && axis.carries(a, tolerance / 100)
                        && axis.carries(b, tolerance / 100)
                        && Math.abs(axis.across(a.from()) - axis.across(b.from())) <= tolerance) {
                    touches.add(new Touch(first, second, axis, axis.across(a.from()), low, high));
                }
            }
        }
    }

    /** The movement that brings a part in from far off on one side until it first touches. */
    private Point slide(int part, Part.Side side, List<Strip> moving) {
        if (side == Part.Side.NONE) {
            return Point.ORIGIN;
        }
        Axis axis = side.isLevel() ? Axis.LEVEL : Axis.UPRIGHT;
        int outward = side == Part.Side.ABOVE || side == Part.Side.RIGHT ? 1 : -1;
        double distance = Double.NEGATIVE_INFINITY;
        for (Strip fixed : edges.stream().flatMap(List::stream).toList()) {
            for (Strip edge : moving) {
                double low = Math.max(axis.low(fixed), axis.low(edge));
                double high = Math.min(axis.high(fixed), axis.high(edge));
                for (double at : high - low > tolerance ? new double[] {low, high} : new double[0]) {
                    distance = Math.max(
                            distance,
                            outward
                                    * (axis.across(fixed.at(axis.fraction(fixed, at)))
                                            - axis.across(edge.at(axis.fraction(edge, at)))));
                }
            }
        }
        if (distance == Double.NEGATIVE_INFINITY) {
            throw new InputException(
                    pathOf(part) + ".offset",
                    "At this offset part " + (part + 1)
                            + " slides past the others without touching. Bring the offset nearer to 0.");
        }
        return axis.point(0, outward * distance);
    }

    private static Template oriented(Part part, String path, DisplayUnits units) {
        if (!Double.isFinite(part.offset().y() + part.offset().z())) {
            throw new InputException(path + ".offset", "The offset must be a finite number.");
        }
        return Templates.build(part.shape(), path, units)
                .moved(
                        point -> {
                            Point turned = new Point(part.mirrored() ? -point.y() : point.y(), point.z());
                            for (int i = 0; i < part.quarterTurns(); i++) {
                                turned = new Point(-turned.z(), turned.y());
                            }
                            return new Point(
                                    turned.y() + part.offset().y(),
                                    turned.z() + part.offset().z());
                        },
                        part.mirrored());
    }

    private static List<Strip> edgesOf(Template part) {
        List<Strip> edges = new ArrayList<>();
        for (RoundedPath loop : part.outline()) {
            List<Point> points = loop.points();
            for (int i = 0; i < points.size(); i++) {
                edges.add(Strip.uniform(points.get(i), points.get((i + 1) % points.size()), 0, i));
            }
        }
        return edges;
    }

    private static Geometry solid(Template part) {
        GeometryFactory factory = new GeometryFactory();
        List<LinearRing> rings = part.outline().stream()
                .map(RoundedPath::points)
                .map(points -> factory.createLinearRing(Stream.concat(points.stream(), Stream.of(points.get(0)))
                        .map(p -> new Coordinate(p.y(), p.z()))
                        .toArray(Coordinate[]::new)))
                .toList();
        // Arcs that meet end to end leave slivers of rounding, which a buffer of nothing removes.
        return factory.createPolygon(rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new))
                .buffer(0);
    }
}
