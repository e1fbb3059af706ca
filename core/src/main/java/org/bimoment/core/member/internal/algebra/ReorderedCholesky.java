package org.bimoment.core.member.internal.algebra;

import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/** The Cholesky factor of a matrix whose unknowns are eliminated in another order, which can leave fewer entries in the factor. */
public final class ReorderedCholesky implements SymmetricBand.Cholesky {
    private final int[] order;
    private final SymmetricBand.Cholesky factor;

    private ReorderedCholesky(int[] order, SymmetricBand.Cholesky factor) {
        this.order = order;
        this.factor = factor;
    }

    /**
     * Factorises a matrix with the fixed unknowns held at zero. There is no factor unless it is positive definite.
     *
     * @param order every unknown, from the first that is eliminated to the last
     */
    public static Optional<SymmetricBand.Cholesky> of(SymmetricBand matrix, boolean[] fixed, int[] order) {
        int[] place = new int[order.length];
        boolean[] held = new boolean[order.length];
        for (int i = 0; i < order.length; i++) {
            place[order[i]] = i;
            held[i] = fixed[order[i]];
        }
        int[] starts = IntStream.range(0, order.length).toArray();
        matrix.forEachEntry(fixed, (row, column, entry) -> {
            int later = Math.max(place[row], place[column]);
            starts[later] = Math.min(starts[later], Math.min(place[row], place[column]));
        });
        PanelCholesky factor = new PanelCholesky(starts);
        matrix.forEachEntry(
                fixed,
                (row, column, entry) ->
                        factor.set(Math.max(place[row], place[column]), Math.min(place[row], place[column]), entry));
        return factor.factorise(held) ? Optional.of(new ReorderedCholesky(order, factor)) : Optional.empty();
    }

    @Override
    public double[] solve(double[] right) {
        double[] reordered = new double[order.length];
        for (int i = 0; i < order.length; i++) {
            reordered[i] = right[order[i]];
        }
        return restored(factor.solve(reordered));
    }

    @Override
    public double[] randomForce(Random random) {
        return restored(factor.randomForce(random));
    }

    private double[] restored(double[] reordered) {
        double[] values = new double[order.length];
        for (int i = 0; i < order.length; i++) {
            values[order[i]] = reordered[i];
        }
        return values;
    }
}
