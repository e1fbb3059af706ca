package org.bimoment.core.member.internal.plates;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.bimoment.core.member.internal.PreparedMember;
import org.bimoment.core.member.internal.algebra.ReorderedCholesky;
import org.bimoment.core.member.internal.algebra.SymmetricBand;
import org.bimoment.core.member.internal.algebra.Vectors;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Project;

/** The elastic stiffness of a mesh with its supports and bracing, factorised once for all loads. Several threads may share it. */
final class PlateStiffness {
    /** The most entries in one matrix. A local buckling analysis holds six matrices, which then fit a heap of 256 MB. */
    static final int MOST_ENTRIES = 3_000_000;

    /** An iteration has converged once the energy of its error is this share of the solution's. It takes about five steps. */
    private static final double CONVERGED = 1e-12;

    /** About this many steps cost as much as a factorisation. */
    private static final int MOST_STEPS = 30;

    final PlateMesh mesh;
    final List<PlateBracing> bracing;
    final PlateSupports supports;

    /** The factor of the matrix in the variables of the constraints. */
    final SymmetricBand.Cholesky factor;

    private final int[] starts;
    private final List<ElementMatrix> elements;

    private final Map<PlateSection, List<StripWork>> work = new ConcurrentHashMap<>();

    /** Whether a mesh is small enough. Each row of its matrix reaches back one node, and up to two at a stiffener or support. */
    static boolean fits(PreparedMember member, StripSection layout, double[] nodes) {
        Project project = member.project();
        double held = Math.min(
                nodes.length,
                2 * (project.stiffeners().size() + project.supports().size()));
        return Math.pow(2.0 * layout.size, 2) * (1.25 * nodes.length + 0.25 * held) <= MOST_ENTRIES;
    }

    /**
     * Assembles and factorises.
     *
     * @throws InputException if the stiffness has no factor
     */
    PlateStiffness(PlateMesh mesh) {
        this.mesh = mesh;
        bracing = PlateBracing.of(mesh);
        supports = new PlateSupports(mesh, bracing);

        starts = findStarts();
        elements = mesh.matrices(this::integrate);
        factor = ReorderedCholesky.of(band(), supports.constraints.fixed(), eliminationOrder())
                .orElseThrow(
                        () -> new InputException(
                                "analysis.distortion",
                                "The plate model cannot be solved: a part of the member is all but a mechanism, or an overridden constant is far from that of its walls. Check the supports, slots and overrides."));
    }

    /** For each of the section's unknowns, the lowest to which the walls or the bracing join it. */
    static int[] neighbours(PlateMesh mesh, List<PlateBracing> bracing) {
        int[] lowest = IntStream.range(0, mesh.layout.size).toArray();
        for (Strip strip : mesh.layout.strips) {
            int[] own = strip.unknowns();
            Arrays.stream(own).forEach(unknown -> lowest[unknown] = Math.min(lowest[unknown], own[0]));
        }
        IntStream.range(0, mesh.elements())
                .mapToObj(mesh::section)
                .distinct()
                .forEach(each -> each.energy.lowerToNeighbours(lowest));
        bracing.forEach(each -> each.energy.lowerToNeighbours(lowest));
        return lowest;
    }

    /** A constraint mixes the unknowns of its node, so the rows of that node and of the next have no zeros to skip. */
    private int[] findStarts() {
        int[] neighbours = neighbours(mesh, bracing);
        IntStream.range(0, mesh.elements())
                .mapToObj(mesh::section)
                .distinct()
                .forEach(each -> each.ofConstants.lowerToNeighbours(neighbours));
        BitSet mixed = new BitSet();
        supports.holds.forEach(hold -> mixed.set(hold.node(), hold.node() + 2));
        int[] first = new int[mesh.size];
        for (int row = mesh.perNode; row < mesh.size; row++) {
            int node = row / mesh.perNode;
            first[row] = (node - 1) * mesh.perNode + (mixed.get(node) ? 0 : 2 * neighbours[row % mesh.perNode / 2]);
        }
        return first;
    }

    /**
     * At each node the bubbles of the element before come first, since the next node is not joined to them. The axial movements, which are all
     * joined to each other, come last. The factor is then about a fifth smaller.
     */
    private int[] eliminationOrder() {
        ToIntFunction<Integer> rank = index -> mesh.layout.isAxial(index / 2) ? 2 * (1 - index % 2) : 1;
        int[] inNode = IntStream.range(0, mesh.perNode)
                .boxed()
                .sorted(Comparator.comparingInt(rank))
                .mapToInt(index -> index)
                .toArray();
        return IntStream.range(0, mesh.size)
                .map(i -> i - i % mesh.perNode + inNode[i % mesh.perNode])
                .toArray();
    }

    /** K in the variables of the constraints. It is large and seldom needed again, so it is assembled on each call. */
    SymmetricBand band() {
        SymmetricBand matrix = mesh.assemble(elements, newMatrix());
        supports.holds.stream()
                .filter(hold -> hold.spring() > 0)
                .forEach(hold -> matrix.addSquare(hold.spring(), hold.movement()));
        return supports.constraints.reduceInPlace(matrix);
    }

    SymmetricBand newMatrix() {
        return new SymmetricBand(starts);
    }

    private void integrate(SpanShapes.Receiver receiver, int element) {
        double length = mesh.length(element);
        mesh.section(element).energy.integrate(length, 0, 1, receiver);
        mesh.section(element).ofConstants.integrate(length, 0, 1, receiver);
        for (PlateBracing each : bracing) {
            double from = Math.max(0, (each.brace.start - mesh.x[element]) / length);
            double to = Math.min(1, (each.brace.end - mesh.x[element]) / length);
            if (to > from) {
                each.energy.integrate(length, from, to, receiver);
            }
        }
    }

    /** The forces on each element's own unknowns that hold it, with its bracing, in the given shape. */
    double[][] elementForces(double[] values) {
        return mesh.times(elements, values);
    }

    /** The movements under some forces, by this factor or by one that includes the effects of second order. */
    double[] solve(SymmetricBand.Cholesky by, double[] forces) {
        return supports.constraints.expand(by.solve(supports.constraints.reduce(forces)));
    }

    /**
     * The movements at second order of a member that is known to be stable, by conjugate gradients on K + G with the factor of K.
     * There are none if that converges slowly, as it does near buckling under these loads or their reverse.
     */
    Optional<double[]> iterate(GeometricMatrix geometric, double[] forces) {
        double[] residual = supports.constraints.reduce(forces);
        double[] direction = factor.solve(residual);
        // K times the direction follows the same recurrence, since K times each correction is its residual.
        double[] elastic = residual;
        double[] solved = new double[residual.length];
        double energy = Vectors.dot(residual, direction);
        double enough = CONVERGED * energy;
        for (int step = 0; energy > enough; step++) {
            if (step == MOST_STEPS) {
                return Optional.empty();
            }
            double[] resisted = Vectors.plus(elastic, -1, geometric.reducedPushes(direction));
            double length = energy / Vectors.dot(direction, resisted);
            solved = Vectors.plus(solved, length, direction);
            residual = Vectors.plus(residual, -length, resisted);
            double[] next = factor.solve(residual);
            double left = Vectors.dot(residual, next);
            direction = Vectors.plus(next, left / energy, direction);
            elastic = Vectors.plus(residual, left / energy, elastic);
            energy = left;
        }
        return Optional.of(supports.constraints.expand(solved));
    }

    /** The factor of this stiffness plus a multiple of a geometric one; empty if the member is then unstable. */
    Optional<SymmetricBand.Cholesky> factorise(double multiple, GeometricMatrix geometric) {
        return band().factorise(multiple, geometric.band(), supports.constraints.fixed());
    }

    /** The work that the stresses do in each strip of an element. */
    List<StripWork> work(int element) {
        return work.computeIfAbsent(mesh.section(element), StripWork::of);
    }
}
