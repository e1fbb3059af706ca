package org.bimoment.core.section.thinwall;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Point;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.jspecify.annotations.Nullable;

/** The closed cells of a section, and the circulating flows that keep each of them compatible. */
final class Cells {
    private static final int OUTSIDE = -1;

    private final WallGraph graph;
    private final int count;
    /** The cell on the left of each half-edge. */
    private final int[] left;

    private final @Nullable LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver;

    Cells(WallGraph graph) {
        this.graph = graph;
        count = graph.cellCount();
        left = new int[2 * graph.edges.size()];
        Arrays.fill(left, OUTSIDE);
        if (count > 0) {
            numberCells(traceFaces());
        }
        solver = count > 0 ? factorise() : null;
    }

    /** Whether the edge is part of a cell's boundary. */
    boolean bounds(int edge) {
        return left[2 * edge] != left[2 * edge + 1];
    }

    /** The circulating flow q along each edge for which ∮q ds/t = Σ drive around every cell. */
    double[] circulation(double[] drive) {
        double[] flow = new double[drive.length];
        if (solver == null) {
            return flow;
        }
        DMatrixRMaj around = new DMatrixRMaj(count, 1);
        for (int half = 0; half < left.length; half++) {
            if (left[half] != OUTSIDE && bounds(half / 2)) {
                around.add(left[half], 0, WallGraph.sense(half) * drive[half / 2]);
            }
        }
        DMatrixRMaj perCell = new DMatrixRMaj(count, 1);
        solver.solve(around, perCell);
        for (int half = 0; half < left.length; half++) {
            if (left[half] != OUTSIDE) {
                flow[half / 2] += WallGraph.sense(half) * perCell.get(left[half]);
            }
        }
        return flow;
    }

    /** Each face's half-edges, with the face on their left. */
    private List<List<Integer>> traceFaces() {
        int[] next = new int[left.length];
        double[] heading = new double[left.length];
        for (int half = 0; half < left.length; half++) {
            Point tail = graph.nodes.get(graph.tail(half));
            Point head = graph.nodes.get(graph.head(half));
            heading[half] = Math.atan2(head.z() - tail.z(), head.y() - tail.y());
        }
        for (List<Integer> halves : graph.leaving) {
            List<Integer> fan = new ArrayList<>(halves);
            fan.sort(Comparator.comparingDouble(half -> heading[half]));
            for (int i = 0; i < fan.size(); i++) {
                next[fan.get((i + 1) % fan.size()) ^ 1] = fan.get(i);
            }
        }
        List<List<Integer>> faces = new ArrayList<>();
        boolean[] traced = new boolean[left.length];
        for (int start = 0; start < left.length; start++) {
            if (!traced[start]) {
                List<Integer> face = new ArrayList<>();
                for (int half = start; !traced[half]; half = next[half]) {
                    traced[half] = true;
                    face.add(half);
                }
                faces.add(face);
            }
        }
        return faces;
    }

    /** Numbers the cells in reverse breadth-first order, which keeps the factor sparse. */
    private void numberCells(List<List<Integer>> faces) {
        double[] areas = faces.stream().mapToDouble(this::twiceArea).toArray();
        int outer = IntStream.range(0, areas.length)
                .reduce((a, b) -> areas[b] < areas[a] ? b : a)
                .orElseThrow();
        int[] faceOf = new int[left.length];
        for (int face = 0; face < faces.size(); face++) {
            for (int half : faces.get(face)) {
                faceOf[half] = face;
            }
        }
        boolean[] seen = new boolean[faces.size()];
        seen[outer] = true;
        int number = count;
        Deque<Integer> queue = new ArrayDeque<>();
        for (int start = 0; start < left.length; start++) {
            queue.add(faceOf[start]);
            while (!queue.isEmpty()) {
                int face = queue.remove();
                if (!seen[face]) {
                    seen[face] = true;
                    number--;
                    for (int half : faces.get(face)) {
                        left[half] = number;
                        queue.add(faceOf[half ^ 1]);
                    }
                }
            }
        }
    }

    private double twiceArea(List<Integer> face) {
        Point pole = graph.nodes.get(0);
        double sum = 0;
        for (int half : face) {
            Strip strip = graph.edges.get(half / 2).strip();
            sum += WallGraph.sense(half) * strip.offset(pole) * strip.length();
        }
        return sum;
    }

    private LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> factorise() {
        Map<Long, Double> terms = new HashMap<>();
        for (int half = 0; half < left.length; half++) {
            if (left[half] != OUTSIDE && bounds(half / 2)) {
                double flexibility = graph.edges.get(half / 2).strip().flexibility();
                long row = (long) left[half] * count;
                terms.merge(row + left[half], flexibility, Double::sum);
                if (left[half ^ 1] != OUTSIDE) {
                    terms.merge(row + left[half ^ 1], -flexibility, Double::sum);
                }
            }
        }
        DMatrixSparseTriplet entries = new DMatrixSparseTriplet(count, count, terms.size());
        terms.forEach((at, value) -> entries.addItem((int) (at / count), (int) (at % count), value));
        LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> cholesky =
                LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);
        if (!cholesky.setA(DConvertMatrixStruct.convert(entries, new DMatrixSparseCSC(count, count, terms.size())))) {
            throw new InputException(
                    "sections", "The cells' walls differ too much in slenderness to solve. Check their thicknesses.");
        }
        return cholesky;
    }
}
