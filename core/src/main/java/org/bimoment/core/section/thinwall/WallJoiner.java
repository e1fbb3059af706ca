package org.bimoment.core.section.thinwall;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Problem;
import org.bimoment.core.section.Extent;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Splits strips where they touch or cross, merges points that nearly coincide, and refuses overlaps. */
final class WallJoiner {
    /** Points closer than this share of the section's size are one point. */
    static final double TOLERANCE = 1e-8;

    private static final int MOST_CUTS = 200_000;
    private static final int MOST_PROBLEMS = 20;

    private record GridSquare(long column, long row) {}

    private final List<Strip> strips;
    private final String path;
    private final double tolerance;
    private final Point origin;
    private final List<Point> nodes = new ArrayList<>();
    private final Map<GridSquare, List<Integer>> grid;
    private final List<List<Integer>> stops = new ArrayList<>();
    private final Set<Problem> problems = new LinkedHashSet<>();
    private int cuts;

    private WallJoiner(List<Strip> strips, double touching, String path) {
        // Where strips coincide the first is kept, so those that may give way go last.
        this.strips = Stream.concat(
                        strips.stream().filter(strip -> !givesWay(strip)),
                        strips.stream().filter(strip -> givesWay(strip) && strip.length() > 0))
                .toList();
        this.path = path;
        grid = new HashMap<>(4 * strips.size());
        Extent extent = Extent.of(strips.stream()
                .flatMap(strip -> Stream.of(strip.from(), strip.to()))
                .toList());
        origin = extent.centre();
        // Far from the origin, the coordinates themselves are coarser than the tolerance.
        tolerance =
                Math.max(Math.max(touching, TOLERANCE * extent.size()), 8 * Math.ulp(origin.distance(Point.ORIGIN)));
    }

    /** Points also merge within the distance {@code touching}, if that is more than the usual tolerance. */
    static WallGraph join(List<Strip> strips, double touching, String path) {
        WallJoiner joiner = new WallJoiner(strips, touching, path);
        joiner.mergeEnds();
        joiner.cutAtContacts();
        return joiner.graph();
    }

    private void mergeEnds() {
        for (Strip strip : strips) {
            int from = node(strip.from());
            int to = node(strip.to());
            stops.add(new ArrayList<>(List.of(from, to)));
            if (from == to && strip.kind() == Strip.Kind.STRAIGHT) {
                report(strip, "Wall " + strip.source() + " has no length. Move one of its nodes or remove it.");
            }
        }
        stopIfFaulty();
    }

    private void cutAtContacts() {
        HPRtree index = new HPRtree();
        for (int i = 0; i < strips.size(); i++) {
            index.insert(envelope(strips.get(i)), i);
        }
        for (int i = 0; i < strips.size(); i++) {
            int first = i;
            index.query(envelope(strips.get(i)), item -> {
                if ((Integer) item > first) {
                    contact(first, (Integer) item);
                }
            });
        }
    }

    private void contact(int i, int j) {
        boolean touching = touch(i, j);
        touching |= touch(j, i);
        Strip a = strips.get(i);
        Strip b = strips.get(j);
        double fromSide = a.offset(b.from());
        double toSide = a.offset(b.to());
        if (!touching && fromSide * toSide < 0 && b.offset(a.from()) * b.offset(a.to()) < 0) {
            Point crossing = b.at(fromSide / (fromSide - toSide));
            // Rounding can put the ends of two strips of one line on opposite sides of each other.
            if (a.distance(crossing) <= tolerance) {
                int node = node(crossing);
                cut(i, node);
                cut(j, node);
            }
        }
    }

    /** Cuts strip i where an end of strip j lies on it. */
    private boolean touch(int i, int j) {
        boolean touching = false;
        for (int end = 0; end < 2; end++) {
            int node = stops.get(j).get(end);
            if (stops.get(i).get(0) == node || stops.get(i).get(1) == node) {
                touching = true;
            } else if (strips.get(i).distance(nodes.get(node)) <= tolerance) {
                touching = true;
                cut(i, node);
            }
        }
        return touching;
    }

    private void cut(int strip, int node) {
        if (++cuts > MOST_CUTS) {
            throw new InputException(
                    path + ".walls", "The walls cross or overlap in too many places. Check the node numbers.");
        }
        stops.get(strip).add(node);
    }

    private WallGraph graph() {
        List<WallGraph.Edge> edges = new ArrayList<>();
        Map<Long, Strip> taken = new HashMap<>(2 * strips.size());
        for (int i = 0; i < strips.size(); i++) {
            Strip strip = strips.get(i);
            List<Integer> along = stops.get(i);
            if (along.size() > 2) {
                along = along.stream()
                        .distinct()
                        .sorted(Comparator.comparingDouble(node -> strip.fractionAt(nodes.get(node))))
                        .toList();
            }
            for (int k = 1; k < along.size(); k++) {
                int from = along.get(k - 1);
                int to = along.get(k);
                Strip other = from == to
                        ? strip
                        : taken.putIfAbsent(Math.min(from, to) * 1_000_003L + Math.max(from, to), strip);
                if (other != null && (from == to || givesWay(strip))) {
                    continue;
                }
                if (other != null) {
                    report(
                            strip,
                            "Wall " + strip.source() + " lies on top of wall " + other.source()
                                    + ". Remove one, or use one wall of their joint thickness.");
                }
                Point a = nodes.get(from);
                Point b = nodes.get(to);
                edges.add(new WallGraph.Edge(from, to, strip.between(a, b)));
            }
        }
        stopIfFaulty();
        return new WallGraph(nodes, edges, path);
    }

    /** A link may run inside a wall, and an arc may leave a wall along its tangent. */
    private static boolean givesWay(Strip strip) {
        return strip.kind() == Strip.Kind.LINK || strip.kind() == Strip.Kind.ARC_END;
    }

    private int node(Point point) {
        double y = point.y() - origin.y();
        double z = point.z() - origin.z();
        for (long column = square(y - tolerance); column <= square(y + tolerance); column++) {
            for (long row = square(z - tolerance); row <= square(z + tolerance); row++) {
                for (int node : grid.getOrDefault(new GridSquare(column, row), List.of())) {
                    if (nodes.get(node).distance(point) <= tolerance) {
                        return node;
                    }
                }
            }
        }
        grid.computeIfAbsent(new GridSquare(square(y), square(z)), square -> new ArrayList<>(1))
                .add(nodes.size());
        nodes.add(point);
        return nodes.size() - 1;
    }

    private long square(double coordinate) {
        return Math.round(coordinate / (61 * tolerance));
    }

    private Envelope envelope(Strip strip) {
        Envelope envelope = new Envelope(
                strip.from().y(), strip.to().y(), strip.from().z(), strip.to().z());
        envelope.expandBy(tolerance);
        return envelope;
    }

    private void report(Strip strip, String message) {
        if (problems.size() < MOST_PROBLEMS) {
            problems.add(new Problem(path + ".walls[" + strip.source() + "]", message));
        }
    }

    private void stopIfFaulty() {
        if (!problems.isEmpty()) {
            throw new InputException(List.copyOf(problems));
        }
    }
}
