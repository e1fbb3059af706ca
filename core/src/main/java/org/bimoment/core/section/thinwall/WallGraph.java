package org.bimoment.core.section.thinwall;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Problem;

/**
 * One connected plane graph of strips, with a spanning tree. Half-edge {@code 2e} runs along edge {@code e} and
 * {@code 2e + 1} against it.
 */
final class WallGraph {
    record Edge(int from, int to, Strip strip) {}

    final List<Point> nodes;
    final List<Edge> edges;
    /** The half-edges that leave each node. */
    final List<List<Integer>> leaving = new ArrayList<>();
    /** The tree's half-edges, pointing away from node 0, each after the one that reaches its tail. */
    final List<Integer> tree = new ArrayList<>();

    WallGraph(List<Point> nodes, List<Edge> edges, String path) {
        this.nodes = nodes;
        this.edges = edges;
        for (int node = 0; node < nodes.size(); node++) {
            leaving.add(new ArrayList<>(3));
        }
        for (int half = 0; half < 2 * edges.size(); half++) {
            leaving.get(tail(half)).add(half);
        }
        boolean[] reached = new boolean[nodes.size()];
        List<Integer> firstWalls = new ArrayList<>();
        for (Edge edge : edges) {
            if (!reached[edge.from]) {
                firstWalls.add(edge.strip.source());
                grow(edge.from, reached);
            }
        }
        if (firstWalls.size() > 1) {
            throw new InputException(firstWalls.stream()
                    .skip(1)
                    .limit(20)
                    .map(wall -> new Problem(
                            path + ".walls[" + wall + "]",
                            "The section is in " + (firstWalls.size() == 2 ? "two" : firstWalls.size())
                                    + " pieces: wall " + wall + " is not connected to wall " + firstWalls.get(0)
                                    + ". Make their centre lines meet, or add a wall between them."))
                    .toList());
        }
    }

    int tail(int half) {
        Edge edge = edges.get(half / 2);
        return half % 2 == 0 ? edge.from : edge.to;
    }

    int head(int half) {
        return tail(half ^ 1);
    }

    /** +1 along the edge, −1 against it. */
    static int sense(int half) {
        return half % 2 == 0 ? 1 : -1;
    }

    /** The strips, without links that lead nowhere. */
    List<Strip> withoutStubs() {
        return edges.stream()
                .filter(edge -> edge.strip.kind() != Strip.Kind.LINK
                        || Math.min(
                                        leaving.get(edge.from).size(),
                                        leaving.get(edge.to).size())
                                > 1)
                .map(Edge::strip)
                .toList();
    }

    int cellCount() {
        return edges.size() - tree.size();
    }

    private void grow(int root, boolean[] reached) {
        Deque<Integer> queue = new ArrayDeque<>(List.of(root));
        reached[root] = true;
        while (!queue.isEmpty()) {
            for (int half : leaving.get(queue.remove())) {
                if (!reached[head(half)]) {
                    reached[head(half)] = true;
                    tree.add(half);
                    queue.add(head(half));
                }
            }
        }
    }
}
