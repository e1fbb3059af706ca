package org.bimoment.core.section.thinwall;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Shape;
import org.bimoment.core.model.Wall;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Checks a section given as nodes and walls, and turns it into strips. */
final class DrawnWalls {
    private static final int MOST_WALLS = 10_000;
    private static final int MOST_GAPS = 5;

    private DrawnWalls() {}

    static List<Strip> strips(Shape.Walls shape, String path) {
        int count = shape.walls().size();
        if (count == 0) {
            throw new InputException(path + ".walls", "The section has no walls. Add at least one.");
        }
        if (count > MOST_WALLS) {
            throw new InputException(
                    path + ".walls",
                    "The section has " + count + " walls, and the limit is " + MOST_WALLS
                            + ". Use fewer, longer ones.");
        }
        List<Strip> strips = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Wall wall = shape.walls().get(i);
            if (!(wall.thickness() > 0 && Double.isFinite(wall.thickness()))) {
                throw new InputException(
                        path + ".walls[" + i + "].t", "The thickness of wall " + i + " must be more than 0.");
            }
            strips.add(Strip.uniform(
                    node(shape, wall.from(), path, i, "from"),
                    node(shape, wall.to(), path, i, "to"),
                    wall.thickness(),
                    i));
        }
        return strips;
    }

    private static Point node(Shape.Walls shape, int index, String path, int wall, String key) {
        if (index < 0 || index >= shape.nodes().size()) {
            throw new InputException(
                    path + ".walls[" + wall + "]." + key,
                    "Wall " + wall + " uses node " + index + ", but there are "
                            + shape.nodes().size() + " nodes, numbered from 0. Use one of those.");
        }
        Point node = shape.nodes().get(index);
        if (!Double.isFinite(node.y() + node.z())) {
            throw new InputException(
                    path + ".nodes[" + index + "]", "Node " + index + " must have finite coordinates.");
        }
        return node;
    }

    /** Warns of a free edge that lies in another wall's thickness: it looks closed, and closing it would multiply J. */
    static List<Problem> narrowGaps(WallGraph graph, String path, DisplayUnits units) {
        HPRtree index = new HPRtree();
        for (WallGraph.Edge edge : graph.edges) {
            Strip strip = edge.strip();
            Envelope envelope = new Envelope(
                    strip.from().y(),
                    strip.to().y(),
                    strip.from().z(),
                    strip.to().z());
            envelope.expandBy(strip.fromThickness());
            index.insert(envelope, edge);
        }
        List<Problem> gaps = new ArrayList<>();
        Set<Integer> named = new HashSet<>();
        for (int node = 0; node < graph.nodes.size() && gaps.size() < MOST_GAPS; node++) {
            if (graph.leaving.get(node).size() != 1) {
                continue;
            }
            Point end = graph.nodes.get(node);
            Strip own = graph.edges.get(graph.leaving.get(node).get(0) / 2).strip();
            for (Object item : index.query(new Envelope(end.y(), end.y(), end.z(), end.z()))) {
                WallGraph.Edge edge = (WallGraph.Edge) item;
                Strip other = edge.strip();
                double gap = other.distance(end);
                if (gap <= 0.501 * other.fromThickness()
                        && !named.contains(own.source())
                        && !reaches(graph, node, edge, 2 * other.fromThickness())) {
                    named.addAll(List.of(own.source(), other.source()));
                    gaps.add(new Problem(
                            path + ".walls[" + own.source() + "]",
                            "Wall " + own.source() + " stops "
                                    + units.text(gap, Measure.LENGTH) + " short of the centre line of wall "
                                    + other.source()
                                    + ", so the section is open there. Make them meet if they are joined."));
                }
            }
        }
        return gaps;
    }

    /** Whether an edge is within a distance of a node, going along the walls. */
    private static boolean reaches(WallGraph graph, int start, WallGraph.Edge target, double distance) {
        Map<Integer, Double> travelled = new HashMap<>(Map.of(start, 0.0));
        Deque<Integer> queue = new ArrayDeque<>(List.of(start));
        while (!queue.isEmpty()) {
            int node = queue.remove();
            if (node == target.from() || node == target.to()) {
                return true;
            }
            for (int half : graph.leaving.get(node)) {
                double further = travelled.getOrDefault(node, 0.0)
                        + graph.edges.get(half / 2).strip().length();
                if (further <= distance && travelled.putIfAbsent(graph.head(half), further) == null) {
                    queue.add(graph.head(half));
                }
            }
        }
        return false;
    }
}
