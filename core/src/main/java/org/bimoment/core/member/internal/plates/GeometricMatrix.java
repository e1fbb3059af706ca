package org.bimoment.core.member.internal.plates;

import java.util.List;
import java.util.function.ObjIntConsumer;
import org.bimoment.core.member.internal.algebra.Constraints;
import org.bimoment.core.member.internal.algebra.Lanczos;
import org.bimoment.core.member.internal.algebra.LinearForm;
import org.bimoment.core.member.internal.algebra.RootBound;
import org.bimoment.core.member.internal.algebra.SymmetricBand;
import org.bimoment.core.member.internal.algebra.Vectors;

/**
 * The geometric stiffness G of a plate mesh, as each element's blocks of 4 × 4. It has few entries beside the band of K, so a
 * product with it costs little. It is still a megabyte or so, and is kept only while it is in use.
 */
final class GeometricMatrix {

    /** A spring against a wall's rotation that stands for a force's arm, on the unknowns of one element. */
    record Arm(int element, double stiffness, LinearForm turn) {}

    private final PlateStiffness stiffness;
    private final PlateMesh mesh;
    private final List<Arm> arms;
    private final List<ElementMatrix> elements;

    /** @param integration gives a receiver the blocks of the element that has an index */
    GeometricMatrix(PlateStiffness stiffness, List<Arm> arms, ObjIntConsumer<SpanShapes.Receiver> integration) {
        this.stiffness = stiffness;
        this.arms = arms;
        mesh = stiffness.mesh;
        elements = mesh.matrices(integration);
    }

    /** The forces −G u with which the stresses push each element further, once the member has the shape u. */
    double[][] pushes(double[] shape) {
        double[][] forces = mesh.times(elements, Vectors.times(-1, shape));
        arms.forEach(arm ->
                arm.turn.addTo(forces[arm.element], -arm.stiffness * arm.turn.at(shape, arm.element * mesh.perNode)));
        return forces;
    }

    /** The same forces on the whole member, with both them and the shape in the variables of the constraints. */
    double[] reducedPushes(double[] reduced) {
        Constraints constraints = stiffness.supports.constraints;
        return constraints.reduce(mesh.sum(pushes(constraints.expand(reduced))));
    }

    /** G in the variables of the constraints and in the band of K, as a factorisation needs it. */
    SymmetricBand band() {
        SymmetricBand matrix = mesh.assemble(elements, stiffness.newMatrix());
        arms.forEach(arm -> matrix.addSquare(arm.stiffness, arm.turn.shifted(arm.element * mesh.perNode)));
        return stiffness.supports.constraints.reduceInPlace(matrix);
    }

    /** A search for the low roots of K + λG. */
    Lanczos roots() {
        return new Lanczos(mesh.size, stiffness.factor, this::reducedPushes);
    }

    /** A test that there are no roots below a given one. */
    RootBound bound() {
        return new RootBound(stiffness.factor, this::reducedPushes);
    }
}
