package org.bimoment.core.member.internal.beam;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bimoment.core.member.Plane;
import org.bimoment.core.member.Reaction;
import org.bimoment.core.member.Station;
import org.bimoment.core.member.internal.Breakpoints;
import org.bimoment.core.member.internal.Freedoms;
import org.bimoment.core.member.internal.PreparedMember;
import org.bimoment.core.member.internal.algebra.SeventhDegreeShapes;
import org.bimoment.core.member.internal.algebra.Vectors;
import org.bimoment.core.member.internal.loads.GroupedLoads;
import org.bimoment.core.member.internal.loads.ResolvedLoad;
import org.bimoment.core.member.internal.loads.ResolvedLoads;
import org.bimoment.core.member.internal.solution.KnownResults;
import org.bimoment.core.member.internal.solution.Piece;
import org.bimoment.core.member.internal.solution.Solution;
import org.bimoment.core.model.Freedom;
import org.bimoment.core.model.InputException;

/** Solves at first order a member that the exact model does not cover, with the whole solution on the mesh. */
final class FirstOrderSolver {
    /** A solution is refined until a pass changes it by less than this share of its energy's root. */
    private static final double CONVERGED = 1e-11;

    private static final int MOST_PASSES = 8;

    /** An anchor that takes less than this share of the largest force on the member takes none. */
    private static final double IDLE_ANCHOR = 1e-6;

    private final PreparedMember member;
    private final String name;
    private final ElasticStiffness elastic;
    private final Mesh mesh;
    private final Breakpoints nodes;
    private final Breakpoints cellEnds;
    private final List<Cell> cells;

    /** The point loads that lie on the mesh's nodes, as forces on the unknowns. */
    private final double[] nodalLoads;

    /** The forces that are out of balance on each element's shape functions, by field, and their sums on the unknowns. */
    private final double[][][] endForces;

    private double[] unbalanced;
    private Displacements displacements;

    /**
     * Solves.
     *
     * @param name what messages call the loads
     * @param nodes the member's breakpoints under these loads
     * @throws InputException if a bimoment acts where nothing warps, or the stiffness has lost its digits
     */
    FirstOrderSolver(
            PreparedMember member, String name, ElasticStiffness elastic, Breakpoints nodes, ResolvedLoads loads) {
        this.member = member;
        this.name = name;
        this.elastic = elastic;
        this.nodes = nodes;
        mesh = elastic.mesh;
        cellEnds = new Breakpoints(
                member.length(),
                DoubleStream.concat(
                        Arrays.stream(mesh.x),
                        IntStream.range(0, nodes.elements()).mapToDouble(nodes::x)));
        GroupedLoads grouped = new GroupedLoads(cellEnds, loads);
        cells = IntStream.range(0, cellEnds.elements())
                .mapToObj(i -> new Cell(mesh, cellEnds, i, grouped))
                .toList();
        nodalLoads = new double[mesh.size];
        for (int i = 0; i <= cells.size(); i++) {
            for (ResolvedLoad.AtPoint load : grouped.at(i)) {
                place(load, i);
            }
        }
        endForces = new double[mesh.elements()][][];
        displacements = new Displacements(mesh, new double[mesh.size]);
        unbalanced = findUnbalanced();
        refine();
    }

    private void place(ResolvedLoad.AtPoint load, int cell) {
        int node = mesh.nearestNode(cellEnds.x(cell));
        boolean onNode = cell == 0 || cell == cells.size() || cells.get(cell).element != cells.get(cell - 1).element;
        Freedom freedom = load.action().freedom();
        // A bimoment at a joint acts on whichever side can take it.
        boolean right =
                freedom != Freedom.WARPING || mesh.sectionAtNode(node, true).warps();
        CrossSection section =
                onNode ? mesh.sectionAtNode(node, right) : mesh.section(cells.get(cell).element, cellEnds.x(cell));
        if (freedom == Freedom.WARPING && load.value() != 0 && !section.warps()) {
            throw member.bimomentWithoutWarping(name, cellEnds.x(cell));
        }
        if (onNode) {
            mesh.atNode(node, right, section.movement(freedom, load.action().at()))
                    .addTo(nodalLoads, load.value());
        } else {
            cells.get(cell).addAtStart(load);
        }
    }

    /**
     * Short elements cost digits. Each pass balances what the stresses so far leave over, and adds only the stresses of that small
     * movement, so that equilibrium holds to rounding.
     */
    private void refine() {
        UnaryOperator<double[]> balancer = elastic.balancer(0, elastic.reduced).orElseThrow(BeamModel::illConditioned);
        double whole = 0;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            double[] change = balancer.apply(unbalanced);
            double work = Math.abs(Vectors.dot(change, unbalanced));
            whole = Math.max(whole, work);
            if (work <= CONVERGED * CONVERGED * whole) {
                return;
            }
            displacements = new Displacements(mesh, Vectors.plus(displacements.values, 1, change));
            Displacements further = new Displacements(mesh, change);
            cells.forEach(cell -> cell.strain(further));
            unbalanced = findUnbalanced();
        }
        if (!(Math.abs(Vectors.dot(balancer.apply(unbalanced), unbalanced)) <= CONVERGED * whole)) {
            throw BeamModel.illConditioned();
        }
    }

    private double[] findUnbalanced() {
        Arrays.setAll(endForces, element -> new double[mesh.fields][SeventhDegreeShapes.SIZE]);
        cells.forEach(cell -> cell.addUnbalanced(endForces[cell.element]));
        double[] forces = Vectors.plus(new double[mesh.size], -1, nodalLoads);
        for (int element = 0; element < mesh.elements(); element++) {
            mesh.scatter(element, endForces[element], forces);
        }
        elastic.addSpringForces(displacements.values, forces);
        return forces;
    }

    /** The value of each of the mesh's unknowns. */
    double[] values() {
        return displacements.values;
    }

    /**
     * The actions, movements and reactions.
     *
     * @throws InputException if the supports leave a mechanism under these loads
     */
    Solution solution() {
        requireIdleAnchors();
        double[][] ends = new double[mesh.fields][2];
        for (int i = 0; i < cells.size(); i++) {
            int element = cells.get(i).element;
            if (i == 0 || cells.get(i - 1).element != element) {
                Arrays.setAll(
                        ends, field -> new double[] {-endForces[element][field][0], -endForces[element][field][1]});
            }
            cells.get(i).integrate(ends);
        }
        List<Piece> pieces = IntStream.range(0, nodes.elements())
                .<Piece>mapToObj(i -> new Cells(nodes.x(i), nodes.x(i + 1)))
                .toList();

        return BeamSolution.whole(
                member, nodes, pieces, elastic.supports.reactions(displacements.values, unbalanced), KnownResults.ALL);
    }

    private void requireIdleAnchors() {
        double span = member.longestSpan();
        double largest = 0;
        for (double[][] element : endForces) {
            for (int field = 0; field < element.length; field++) {
                double arm = field == Field.TWIST.index ? span : 1;
                for (int end = 0; end < 4; end++) {
                    largest = Math.max(
                            largest,
                            Math.abs(element[field][end]) / arm / (SeventhDegreeShapes.isSlope(end) ? span : 1));
                }
            }
        }
        for (Reaction anchor : elastic.supports.anchorForces(displacements.values, unbalanced)) {
            for (Map.Entry<Freedom, Double> entry : anchor.values().entrySet()) {
                Freedom freedom = entry.getKey();
                if (Math.abs(entry.getValue()) > IDLE_ANCHOR * largest * (Freedoms.isTranslation(freedom) ? 1 : span)) {
                    throw new InputException(
                            "supports", "Under \"" + name + "\" the supports leave a mechanism. " + remedy(freedom));
                }
            }
        }
    }

    private static String remedy(Freedom freedom) {
        if (freedom == Freedom.AXIAL) {
            return "Nothing holds the beam along its length: restrain axial movement at one support.";
        }
        Plane plane = freedom == Freedom.VERTICAL || freedom == Freedom.MAJOR_ROTATION ? Plane.VERTICAL : Plane.LATERAL;
        return "Restrain " + Freedoms.translation(plane).noun() + " at two places or more, or that and "
                + Freedoms.rotation(plane).noun() + " at one.";
    }

    /** The cells between two neighbouring breakpoints. */
    private final class Cells implements Piece {
        private final double start;
        private final double end;
        private final int first;
        private final int last;

        Cells(double start, double end) {
            this.start = start;
            this.end = end;
            first = cellEnds.node(start);
            last = cellEnds.node(end) - 1;
        }

        @Override
        public Station at(double x) {
            return cells.get(Math.max(first, Math.min(last, cellEnds.element(x))))
                    .station(displacements, x);
        }

        @Override
        public double[] criticalPoints() {
            return new double[] {start, end};
        }

        @Override
        public double[] grid(int steps) {
            DoubleStream even = IntStream.rangeClosed(0, steps)
                    .mapToDouble(i -> i == steps ? end : start + (end - start) * i / steps);
            return DoubleStream.concat(
                            even, IntStream.rangeClosed(first + 1, last).mapToDouble(cellEnds::x))
                    .sorted()
                    .distinct()
                    .toArray();
        }
    }
}
