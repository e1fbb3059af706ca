package org.bimoment.core.member.internal.algebra;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/** A symmetric banded matrix, kept as its lower half. The band may differ from row to row, as in a skyline matrix. */
public final class SymmetricBand {

    public final int size;
    /** The first column that each row stores. */
    private final int[] starts;
    /** The entry in a row and a column is at that row's origin plus the column. */
    private final int[] origins;

    private final int band;
    private final double[] entries;

    public SymmetricBand(int size, int band) {
        this(IntStream.range(0, size).map(row -> Math.max(0, row - band)).toArray());
    }

    /** A matrix of zeros in which each row has room from its own first column to the diagonal. */
    public SymmetricBand(int[] starts) {
        this.starts = starts;
        size = starts.length;
        origins = new int[size];
        int count = 0;
        int widest = 0;
        for (int row = 0; row < size; row++) {
            origins[row] = count - starts[row];
            count += row + 1 - starts[row];
            widest = Math.max(widest, row - starts[row]);
        }
        band = widest;
        entries = new double[count];
    }

    /** Adds to an entry of the lower half, and so to its mirror image. It must lie within the band. */
    public void add(int row, int column, double value) {
        assert column >= starts[row] && column <= row;
        entries[origins[row] + column] += value;
    }

    /** Adds factor × w wᵀ, where w is the form's weights. */
    public void addSquare(double factor, LinearForm form) {
        for (int i = 0; i < form.size(); i++) {
            for (int j = 0; j < form.size(); j++) {
                if (form.variable(j) <= form.variable(i)) {
                    add(form.variable(i), form.variable(j), factor * form.weight(i) * form.weight(j));
                }
            }
        }
    }

    SymmetricBand copy() {
        SymmetricBand copy = new SymmetricBand(starts);
        System.arraycopy(entries, 0, copy.entries, 0, entries.length);
        return copy;
    }

    /** Adds a multiple of one row to another, and does the same with the columns. The result must stay within the band. */
    void addRowAndColumn(int from, int to, double factor) {
        add(to, to, factor * (2 * entry(from, to) + factor * entry(from, from)));
        for (int i = starts[from]; i <= Math.min(size - 1, from + band); i++) {
            double entry = entry(from, i);
            if (i != to && entry != 0) {
                if (Math.min(i, to) < starts[Math.max(i, to)]) {
                    throw new IllegalStateException("Row " + from + " reaches beyond the band of row " + to);
                }
                add(Math.max(i, to), Math.min(i, to), factor * entry);
            }
        }
    }

    private double entry(int a, int b) {
        int row = Math.max(a, b);
        int column = Math.min(a, b);
        return column < starts[row] ? 0 : entries[origins[row] + column];
    }

    interface EntryReceiver {
        void accept(int row, int column, double entry);
    }

    /** Gives a receiver the entries of the lower half that are not zero, and join no fixed unknown. */
    void forEachEntry(boolean[] fixed, EntryReceiver receiver) {
        for (int row = 0; row < size; row++) {
            int at = origins[row];
            for (int column = fixed[row] ? size : starts[row]; column <= row; column++) {
                if (entries[at + column] != 0 && !fixed[column]) {
                    receiver.accept(row, column, entries[at + column]);
                }
            }
        }
    }

    boolean isZero() {
        return Arrays.stream(entries).allMatch(entry -> entry == 0);
    }

    public double[] times(double[] x) {
        double[] product = new double[size];
        for (int row = 0; row < size; row++) {
            int at = origins[row];
            double own = x[row];
            for (int column = starts[row]; column < row; column++) {
                product[column] += entries[at + column] * own;
            }
            product[row] += Vectors.dot(entries, at, x, starts[row], row + 1);
        }
        return product;
    }

    /**
     * The Cholesky factor of this + factor × other, with the fixed unknowns held at zero. There is none unless that sum
     * is positive definite. Both matrices must have the same size and band.
     *
     * @throws CancellationException if the matrix is large and the thread is interrupted
     */
    public Optional<Cholesky> factorise(double factor, SymmetricBand other, boolean[] fixed) {
        int[] first = new int[size];
        for (int row = 0; row < size; row++) {
            int column = fixed[row] ? row : starts[row];
            while (column < row && entries[origins[row] + column] == 0 && other.entries[origins[row] + column] == 0) {
                column++;
            }
            first[row] = column;
        }
        PanelCholesky cholesky = new PanelCholesky(first);
        for (int row = 0; row < size; row++) {
            int at = origins[row];
            for (int column = first[row]; !fixed[row] && column <= row; column++) {
                cholesky.set(row, column, entries[at + column] + factor * other.entries[at + column]);
            }
        }
        return cholesky.factorise(fixed) ? Optional.of(cholesky) : Optional.empty();
    }

    public interface Cholesky {
        double[] solve(double[] right);

        /** A random force whose movement is equally likely to lie in any direction, when lengths are measured by their energy. */
        double[] randomForce(Random random);
    }
}
