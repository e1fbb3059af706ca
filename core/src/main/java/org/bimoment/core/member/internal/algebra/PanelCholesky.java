package org.bimoment.core.member.internal.algebra;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;

/**
 * The Cholesky factor of a skyline matrix. Its rows are kept in panels of four, column by column, so that each number that is
 * read serves several products. That needs no vector instructions, so it also pays without an optimising compiler.
 */
final class PanelCholesky implements SymmetricBand.Cholesky {
    private static final int ROWS = 4;

    /** A thread that is factorising looks for an interrupt once in this many panels. */
    private static final int PANELS_BETWEEN_INTERRUPTS = 256;

    private final int size;

    /** Each panel's first column, which is even because columns are found in pairs. */
    private final int[] starts;

    /** The entry in row r of a panel and column c is at 4 (c − start) + r. Those on and above the diagonal are 0. */
    private final double[][] panels;

    /** The reciprocals of the diagonal, which are 0 for a fixed unknown and for the rows that fill up the last panel. */
    private final double[] reciprocals;

    /** Makes room for a matrix of zeros, in which each row reaches from its own first column to the diagonal. */
    PanelCholesky(int[] firstColumns) {
        size = firstColumns.length;
        starts = new int[(size + ROWS - 1) / ROWS];
        panels = new double[starts.length][];
        reciprocals = new double[ROWS * starts.length];
        for (int p = 0; p < panels.length; p++) {
            int start = ROWS * p;
            for (int row = ROWS * p; row < Math.min(size, ROWS * (p + 1)); row++) {
                start = Math.min(start, firstColumns[row]);
            }
            starts[p] = start - start % 2;
            panels[p] = new double[ROWS * (ROWS * (p + 1) - starts[p])];
        }
    }

    /** Sets an entry in the lower half of the matrix. */
    void set(int row, int column, double entry) {
        panels[row / ROWS][ROWS * (column - starts[row / ROWS]) + row % ROWS] = entry;
    }

    /**
     * Replaces the matrix by its factor, and says whether it has one. The rows of the fixed unknowns must have been left empty.
     *
     * @throws CancellationException if the matrix is large and the thread is interrupted
     */
    boolean factorise(boolean[] fixed) {
        for (int p = 0; p < panels.length; p++) {
            if ((p + 1) % PANELS_BETWEEN_INTERRUPTS == 0
                    && Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            for (int column = starts[p]; column < ROWS * p; column += 2) {
                subtractEarlierColumns(p, column);
                divide(p, column);
                subtractLeftColumn(p, column + 1);
                divide(p, column + 1);
            }
            for (int column = ROWS * p; column < ROWS * (p + 1); column++) {
                if (column % 2 == 0) {
                    subtractEarlierColumns(p, column);
                } else {
                    subtractLeftColumn(p, column);
                }
                if (!pivot(p, column, column >= size || fixed[column])) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Takes from a pair of columns what the columns before them account for. Nearly all the time is spent here. */
    private void subtractEarlierColumns(int p, int column) {
        double[] own = panels[p];
        double[] other = panels[column / ROWS];
        int shift = ROWS * (starts[p] - starts[column / ROWS]) + column % ROWS;
        int at = ROWS * (column - starts[p]);
        double left0 = 0;
        double left1 = 0;
        double left2 = 0;
        double left3 = 0;
        double right0 = 0;
        double right1 = 0;
        double right2 = 0;
        double right3 = 0;
        for (int k = ROWS * Math.max(0, starts[column / ROWS] - starts[p]); k < at; k += ROWS) {
            double left = other[k + shift];
            double right = other[k + shift + 1];
            double entry = own[k];
            left0 += entry * left;
            right0 += entry * right;
            entry = own[k + 1];
            left1 += entry * left;
            right1 += entry * right;
            entry = own[k + 2];
            left2 += entry * left;
            right2 += entry * right;
            entry = own[k + 3];
            left3 += entry * left;
            right3 += entry * right;
        }
        own[at] -= left0;
        own[at + 1] -= left1;
        own[at + 2] -= left2;
        own[at + 3] -= left3;
        own[at + 4] -= right0;
        own[at + 5] -= right1;
        own[at + 6] -= right2;
        own[at + 7] -= right3;
    }

    /** Takes from the second column of a pair what the first accounts for. */
    private void subtractLeftColumn(int p, int column) {
        double multiplier = panels[column / ROWS][ROWS * (column - 1 - starts[column / ROWS]) + column % ROWS];
        double[] own = panels[p];
        int at = ROWS * (column - starts[p]);
        own[at] -= multiplier * own[at - 4];
        own[at + 1] -= multiplier * own[at - 3];
        own[at + 2] -= multiplier * own[at - 2];
        own[at + 3] -= multiplier * own[at - 1];
    }

    private void divide(int p, int column) {
        double reciprocal = reciprocals[column];
        double[] own = panels[p];
        int at = ROWS * (column - starts[p]);
        own[at] *= reciprocal;
        own[at + 1] *= reciprocal;
        own[at + 2] *= reciprocal;
        own[at + 3] *= reciprocal;
    }

    /** Finishes a column that meets the diagonal in this panel, unless its pivot is not positive. */
    private boolean pivot(int p, int column, boolean fixed) {
        int at = ROWS * (column - starts[p]);
        double pivot = panels[p][at + column % ROWS];
        reciprocals[column] = fixed ? 0 : 1 / Math.sqrt(pivot);
        Arrays.fill(panels[p], at, at + column % ROWS + 1, 0);
        divide(p, column);
        return fixed || pivot > 0;
    }

    @Override
    public double[] solve(double[] right) {
        double[] x = Arrays.copyOf(right, reciprocals.length);
        for (int p = 0; p < panels.length; p++) {
            forward(p, x);
        }
        for (int p = panels.length - 1; p >= 0; p--) {
            backward(p, x);
        }
        return Arrays.copyOf(x, size);
    }

    private void forward(int p, double[] x) {
        double[] own = panels[p];
        int row = ROWS * p;
        double x0 = x[row];
        double x1 = x[row + 1];
        double x2 = x[row + 2];
        double x3 = x[row + 3];
        int start = starts[p];
        for (int k = 0; k < row - start; k++) {
            double known = x[start + k];
            x0 -= own[ROWS * k] * known;
            x1 -= own[ROWS * k + 1] * known;
            x2 -= own[ROWS * k + 2] * known;
            x3 -= own[ROWS * k + 3] * known;
        }
        int at = ROWS * (row - start);
        x[row] = x0 * reciprocals[row];
        x[row + 1] = (x1 - own[at + 1] * x[row]) * reciprocals[row + 1];
        x[row + 2] = (x2 - own[at + 2] * x[row] - own[at + 6] * x[row + 1]) * reciprocals[row + 2];
        x[row + 3] = (x3 - own[at + 3] * x[row] - own[at + 7] * x[row + 1] - own[at + 11] * x[row + 2])
                * reciprocals[row + 3];
    }

    private void backward(int p, double[] x) {
        double[] own = panels[p];
        int row = ROWS * p;
        int start = starts[p];
        int at = ROWS * (row - start);
        double x3 = x[row + 3] * reciprocals[row + 3];
        double x2 = (x[row + 2] - own[at + 11] * x3) * reciprocals[row + 2];
        double x1 = (x[row + 1] - own[at + 6] * x2 - own[at + 7] * x3) * reciprocals[row + 1];
        double x0 = (x[row] - own[at + 1] * x1 - own[at + 2] * x2 - own[at + 3] * x3) * reciprocals[row];
        x[row] = x0;
        x[row + 1] = x1;
        x[row + 2] = x2;
        x[row + 3] = x3;
        for (int k = 0; k < row - start; k++) {
            x[start + k] -=
                    (own[ROWS * k] * x0 + own[ROWS * k + 1] * x1) + (own[ROWS * k + 2] * x2 + own[ROWS * k + 3] * x3);
        }
    }

    /** This is the factor times a vector of independent normal numbers. */
    @Override
    public double[] randomForce(Random random) {
        double[] normal = new double[reciprocals.length];
        Arrays.setAll(normal, row -> random.nextGaussian());
        double[] force = new double[size];
        for (int row = 0; row < size; row++) {
            double[] own = panels[row / ROWS];
            int start = starts[row / ROWS];
            double sum = reciprocals[row] == 0 ? 0 : normal[row] / reciprocals[row];
            for (int column = start, at = row % ROWS; column < row; column++, at += ROWS) {
                sum += own[at] * normal[column];
            }
            force[row] = sum;
        }
        return force;
    }
}
