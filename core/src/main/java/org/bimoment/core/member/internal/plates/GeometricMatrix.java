package org.bimoment.core.member.internal.plates;

import java.util.List;
import java.util.function.ObjIntConsumer;
import org.bimoment.core.member.internal.algebra.Constraints;
import java.util.ArrayList;
import java.util.stream.IntStream;
import org.bimoment.core.member.internal.algebra.Lanczos;
import java.util.Arrays;
import org.bimoment.core.member.internal.algebra.LinearForm;
import org.bimoment.core.member.internal.algebra.SymmetricBand;

/**
 * The geometric stiffness G of a plate mesh, as each element's blocks of 4 × 4. It has few entries beside the band of K, so a
 * product with it costs little. It is still a megabyte or so, and is kept only while it is in use.
 */
final class GeometricMatrix {
    private static final int BLOCK = 16;

    /** A spring against a wall's rotation that stands for a force's arm, on the unknowns of one element. */
    record Arm(int element, double stiffness, LinearForm turn) {}

    /** The blocks of one element, with the two unknowns of the section that each joins. */
    private static final class Element implements SpanShapes.Receiver {
        private int[] unknowns;
        private double[] entries;
        private int count;

        /** Starts with room for this many blocks. */
        Element(int room) {
            unknowns = new int[2 * room];
            entries = new double[BLOCK * room];
        }

        @Override
        public void add(int row, int column, double[] block) {
            if (2 * count == unknowns.length) {
                unknowns = Arrays.copyOf(unknowns, 4 * count + 2);
                entries = Arrays.copyOf(entries, BLOCK * (2 * count + 1));
            }
            unknowns[2 * count] = row;
            unknowns[2 * count + 1] = column;
            System.arraycopy(block, 0, entries, BLOCK * count++, BLOCK);
        }

        private void giveTo(SpanShapes.Receiver receiver) {
            double[] block = new double[BLOCK];
            for (int i = 0; i < count; i++) {
                System.arraycopy(entries, BLOCK * i, block, 0, BLOCK);
                receiver.add(unknowns[2 * i], unknowns[2 * i + 1], block);
            }
        }

        /** The forces −G u on its own unknowns, for the movements u of those. */
        private double[] pushes(double[] own) {
            int perNode = own.length / 2;
            double[] forces = new double[own.length];
            for (int i = 0; i < count; i++) {
                int row = 2 * unknowns[2 * i];
                int column = 2 * unknowns[2 * i + 1];
                double u0 = own[column];
                double u1 = own[column + 1];
                double u2 = own[column + perNode];
                double u3 = own[column + perNode + 1];
                double f0 = 0;
                double f1 = 0;
                double f2 = 0;
                double f3 = 0;
                for (int a = 0, at = BLOCK * i; a < 4; a++, at += 4) {
                    int place = row + (a >> 1) * perNode + (a & 1);
                    double mirrored = own[place];
                    forces[place] -= entries[at] * u0 + entries[at + 1] * u1 + entries[at + 2] * u2 + entries[at + 3] * u3;
                    f0 += entries[at] * mirrored;
                    f1 += entries[at + 1] * mirrored;
                    f2 += entries[at + 2] * mirrored;
                    f3 += entries[at + 3] * mirrored;
                }
                if (row != column) {
                    forces[column] -= f0;
                    forces[column + 1] -= f1;
                    forces[column + perNode] -= f2;
                    forces[column + perNode + 1] -= f3;
                }
            }
            return forces;
        }
    }

    private final PlateStiffness stiffness;
    private final PlateMesh mesh;
    private final List<Arm> arms;
    private final List<Element> elements = new ArrayList<>();

    /** @param integration gives a receiver the blocks of the element that has an index */
    GeometricMatrix(PlateStiffness stiffness, List<Arm> arms, ObjIntConsumer<SpanShapes.Receiver> integration) {
        this.stiffness = stiffness;
        this.arms = arms;
        mesh = stiffness.mesh;
        for (int index = 0; index < mesh.elements(); index++) {
            elements.add(new Element(index == 0 ? 0 : elements.get(index - 1).count));
            integration.accept(elements.get(index), index);
        }
    }

    /** The forces −G u with which the stresses push each element further, once the member has the shape u. */
    double[][] pushes(double[] shape) {
        double[][] forces = new double[mesh.elements()][];
        Arrays.setAll(forces, index -> elements.get(index).pushes(ofElement(shape, index)));
        arms.forEach(arm -> arm.turn.addTo(forces[arm.element], -arm.stiffness * arm.turn.at(shape, arm.element * mesh.perNode)));
        return forces;
    }

    private double[] ofElement(double[] shape, int index) {
        return Arrays.copyOfRange(shape, index * mesh.perNode, (index + 2) * mesh.perNode);
    }

    /** The same forces on the whole member, with both them and the shape in the variables of the constraints. */
    double[] reducedPushes(double[] reduced) {
        Constraints constraints = stiffness.supports.constraints;
        return constraints.reduce(mesh.sum(pushes(constraints.expand(reduced))));
    }

    /** G in the variables of the constraints and in the band of K, as a factorisation needs it. */
    SymmetricBand band() {
        SymmetricBand matrix = stiffness.newMatrix();
        IntStream.range(0, mesh.elements()).forEach(index -> elements.get(index).giveTo(mesh.into(matrix, index)));
        arms.forEach(arm -> matrix.addSquare(arm.stiffness, arm.turn.shifted(arm.element * mesh.perNode)));
        return stiffness.supports.constraints.reduceInPlace(matrix);
    }

    /** A search for the low roots of K + λG. */
    Lanczos roots() {
        return new Lanczos(stiffness.matrix, stiffness.factor, this::reducedPushes, stiffness.supports.constraints.fixed());
    }
}
