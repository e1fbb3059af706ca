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
                forces[place] += entries[at] * u0 + entries[at + 1] * u1 + entries[at + 2] * u2 + entries[at + 3] * u3;
                f0 += entries[at] * mirrored;
                f1 += entries[at + 1] * mirrored;
                f2 += entries[at + 2] * mirrored;
                f3 += entries[at + 3] * mirrored;
            }
            if (row != column) {
                forces[column] += f0;
                forces[column + 1] += f1;
                forces[column + perNode] += f2;
                forces[column + perNode + 1] += f3;
            }
        }
        return forces;
    }
}
