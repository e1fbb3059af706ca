package org.bimoment.core.member.internal.plates;

import java.util.Arrays;

/** A symmetric matrix of one element, as blocks of 4 × 4 that each join two of the section's unknowns. */
final class ElementMatrix implements SpanShapes.Receiver {
    private static final int BLOCK = 16;

    private int[] unknowns;
    private double[] entries;
    private int count;

    /** Starts with room for this many blocks. */
    ElementMatrix(int room) {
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

    int blocks() {
        return count;
    }

    void giveTo(SpanShapes.Receiver receiver) {
        double[] block = new double[BLOCK];
        for (int i = 0; i < count; i++) {
            System.arraycopy(entries, BLOCK * i, block, 0, BLOCK);
            receiver.add(unknowns[2 * i], unknowns[2 * i + 1], block);
        }
    }

    /** Its product with the values of the element's own unknowns. */
    double[] times(double[] own) {
        int perNode = own.length / 2;
        double[] e = entries;
        double[] forces = new double[own.length];
        for (int i = 0; i < count; i++) {
            int row = 2 * unknowns[2 * i];
            int column = 2 * unknowns[2 * i + 1];
            int at = BLOCK * i;
            double u0 = own[column];
            double u1 = own[column + 1];
            double u2 = own[column + perNode];
            double u3 = own[column + perNode + 1];
            forces[row] += (e[at] * u0 + e[at + 1] * u1) + (e[at + 2] * u2 + e[at + 3] * u3);
            forces[row + 1] += (e[at + 4] * u0 + e[at + 5] * u1) + (e[at + 6] * u2 + e[at + 7] * u3);
            forces[row + perNode] += (e[at + 8] * u0 + e[at + 9] * u1) + (e[at + 10] * u2 + e[at + 11] * u3);
            forces[row + perNode + 1] += (e[at + 12] * u0 + e[at + 13] * u1) + (e[at + 14] * u2 + e[at + 15] * u3);
            if (row != column) {
                u0 = own[row];
                u1 = own[row + 1];
                u2 = own[row + perNode];
                u3 = own[row + perNode + 1];
                forces[column] += (e[at] * u0 + e[at + 4] * u1) + (e[at + 8] * u2 + e[at + 12] * u3);
                forces[column + 1] += (e[at + 1] * u0 + e[at + 5] * u1) + (e[at + 9] * u2 + e[at + 13] * u3);
                forces[column + perNode] += (e[at + 2] * u0 + e[at + 6] * u1) + (e[at + 10] * u2 + e[at + 14] * u3);
                forces[column + perNode + 1] += (e[at + 3] * u0 + e[at + 7] * u1) + (e[at + 11] * u2 + e[at + 15] * u3);
            }
        }
        return forces;
    }
}
