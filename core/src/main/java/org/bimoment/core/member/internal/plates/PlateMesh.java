package org.bimoment.core.member.internal.plates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.bimoment.core.member.Stretch;
import org.bimoment.core.member.internal.Breakpoints;
import org.bimoment.core.member.internal.PreparedMember;
import org.bimoment.core.member.internal.algebra.LinearForm;
import org.bimoment.core.member.internal.algebra.Nodes;
import org.bimoment.core.member.internal.algebra.SymmetricBand;

/**
 * A member's strips, divided into elements along it. Each node has two unknowns for each of the section's: a value and
 * a slope, or for an axial movement a value and the bubble of the element before. A node's unknowns thus have the layout of a state.
 */
final class PlateMesh {
    final PreparedMember member;
    final StripSection layout;
    final double[] x;
    /** The number of unknowns at one node, and in all. */
    final int perNode;

    final int size;

    private final List<PlateSection> sections = new ArrayList<>();
    private final int[] stretches;

    PlateMesh(PreparedMember member, StripSection layout, double[] x) {
        this.member = member;
        this.layout = layout;
        this.x = x;
        perNode = 2 * layout.size;
        size = perNode * x.length;
        stretches = IntStream.range(0, elements())
                .map(e -> member.stretchAt((x[e] + x[e + 1]) / 2))
                .toArray();
        Map<Boolean, PlateSection> known = new HashMap<>();
        for (int index : stretches) {
            Stretch stretch = member.stretches().get(index);
            sections.add(known.computeIfAbsent(
                    stretch.isSlot(), any -> new PlateSection(layout, stretch, member.material())));
        }
    }

    int elements() {
        return x.length - 1;
    }

    double length(int element) {
        return x[element + 1] - x[element];
    }

    /** The element that holds a position. A node belongs to the element on its right. */
    int element(double position) {
        return Nodes.element(x, position + Breakpoints.SAME * member.length());
    }

    /** The element that holds a position, which at a node is the one on its left. */
    int elementBefore(double position) {
        return Nodes.element(x, position - Breakpoints.SAME * member.length());
    }

    /** The index of an element's stretch in the member. */
    int stretch(int element) {
        return stretches[element];
    }

    PlateSection section(int element) {
        return sections.get(element);
    }

    /** The section at a node, which at a slot's end is the whole one. */
    PlateSection sectionAtNode(int node) {
        PlateSection after = section(Math.min(node, elements() - 1));
        return after.stretch.isSlot() ? section(Math.max(0, node - 1)) : after;
    }

    /** The place among an element's unknowns of one of the four functions of one of the section's unknowns. */
    int local(int unknown, int function) {
        return function / 2 * perNode + 2 * unknown + function % 2;
    }

    /** The section's state at a position in an element, or that state's first or second derivative along the member. */
    double[] state(double[] values, int element, double position, int order) {
        double[][] shapes = shapes(element, position, order);
        double[] state = new double[perNode];
        int first = element * perNode;
        for (int i = 0; i < state.length; i += 2) {
            int kind = layout.isAxial(i / 2) ? 2 : 0;
            double[] value = shapes[kind];
            double[] slope = shapes[kind + 1];
            double u0 = values[first + i];
            double u1 = values[first + i + 1];
            double u2 = values[first + i + perNode];
            double u3 = values[first + i + perNode + 1];
            state[i] = value[0] * u0 + value[1] * u1 + value[2] * u2 + value[3] * u3;
            state[i + 1] = slope[0] * u0 + slope[1] * u1 + slope[2] * u2 + slope[3] * u3;
        }
        return state;
    }

    /** A form on the section's state at a position, as the weights of the element's own unknowns. */
    LinearForm along(LinearForm ofState, int element, double position) {
        double[][] shapes = shapes(element, position, 0);
        double[] weights = new double[2 * perNode];
        for (int term = 0; term < ofState.size(); term++) {
            int entry = ofState.variable(term);
            double[] own = shapes[(layout.isAxial(entry / 2) ? 2 : 0) + entry % 2];
            for (int function = 0; function < own.length; function++) {
                weights[local(entry / 2, function)] += ofState.weight(term) * own[function];
            }
        }
        return LinearForm.of(weights);
    }

    /** The functions for a value and for its derivative, first in the section's plane and then along the member. */
    private double[][] shapes(int element, double position, int order) {
        double s = (position - x[element]) / length(element);
        double[][] shapes = new double[4][];
        Arrays.setAll(
                shapes,
                i -> order + i % 2 > 2 ? new double[4] : SpanShapes.at(i >= 2, length(element), s, order + i % 2));
        return shapes;
    }

    /** Takes an element's matrix into the matrix of the whole member. */
    private SpanShapes.Receiver into(SymmetricBand matrix, int element) {
        int first = element * perNode;
        return (row, column, block) -> {
            for (int a = 0; a < 4; a++) {
                int i = first + local(row, a);
                for (int b = 0; b < (row == column ? a + 1 : 4); b++) {
                    int j = first + local(column, b);
                    if (block[4 * a + b] != 0) {
                        matrix.add(Math.max(i, j), Math.min(i, j), block[4 * a + b]);
                    }
                }
            }
        };
    }

    /** Each element's matrix, from an integration that gives a receiver the blocks of the element with an index. */
    List<ElementMatrix> matrices(ObjIntConsumer<SpanShapes.Receiver> integration) {
        List<ElementMatrix> matrices = new ArrayList<>();
        for (int element = 0; element < elements(); element++) {
            matrices.add(new ElementMatrix(
                    element == 0 ? 0 : matrices.get(element - 1).blocks()));
            integration.accept(matrices.get(element), element);
        }
        return matrices;
    }

    /** The product of each element's matrix with the member's values, as forces on that element's own unknowns. */
    double[][] times(List<ElementMatrix> matrices, double[] values) {
        double[][] forces = new double[elements()][];
        Arrays.setAll(
                forces,
                element -> matrices.get(element)
                        .times(Arrays.copyOfRange(values, element * perNode, (element + 2) * perNode)));
        return forces;
    }

    /** The matrix of the whole member, added to one of zeros. */
    SymmetricBand assemble(List<ElementMatrix> matrices, SymmetricBand matrix) {
        IntStream.range(0, elements()).forEach(element -> matrices.get(element).giveTo(into(matrix, element)));
        return matrix;
    }

    /** The forces on the member's unknowns, from those on each element's own. */
    double[] sum(double[][] byElement) {
        double[] forces = new double[size];
        for (int element = 0; element < byElement.length; element++) {
            for (int i = 0; i < 2 * perNode; i++) {
                forces[element * perNode + i] += byElement[element][i];
            }
        }
        return forces;
    }
}
