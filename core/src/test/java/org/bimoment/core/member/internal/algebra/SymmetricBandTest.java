package org.bimoment.core.member.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class SymmetricBandTest {
    /** Every size leaves another remainder in the last panel, and the skylines and fixed unknowns are random. */
    @Test
    void factorAgreesWithDenseAlgebra() {
        Random random = new Random(7);
        for (int size = 2; size <= 40; size++) {
            int[] starts =
                    IntStream.range(0, size).map(row -> random.nextInt(row + 1)).toArray();
            SymmetricBand band = new SymmetricBand(starts);
            SymmetricBand identity = new SymmetricBand(starts);
            RealMatrix dense = MatrixUtils.createRealMatrix(size, size);
            boolean[] fixed = new boolean[size];
            for (int row = 0; row < size; row++) {
                fixed[row] = row > 1 && random.nextInt(5) == 0;
                identity.add(row, row, 1);
                for (int column = starts[row]; column <= row; column++) {
                    double entry = column < row && random.nextInt(4) == 0 ? 0 : random.nextGaussian();
                    band.add(row, column, entry);
                    dense.setEntry(row, column, entry);
                    dense.setEntry(column, row, entry);
                }
            }
            int[] free = IntStream.range(0, size).filter(row -> !fixed[row]).toArray();
            RealMatrix kept = dense.getSubMatrix(free, free);
            double lowest = new EigenDecompositionSymmetric(kept).getEigenvalue(free.length - 1);

            assertThat(band.factorise(-lowest - 1e-6, identity, fixed)).isEmpty();
            assertThat(band.factorise(-lowest + 1e-6, identity, fixed)).isPresent();

            double[] right = random.doubles(size).toArray();
            double[] found =
                    band.factorise(1 - lowest, identity, fixed).orElseThrow().solve(right);
            double[] ofFree = new LUDecomposition(kept.add(
                            MatrixUtils.createRealIdentityMatrix(free.length).scalarMultiply(1 - lowest)))
                    .getSolver()
                    .solve(MatrixUtils.createRealVector(
                            IntStream.of(free).mapToDouble(row -> right[row]).toArray()))
                    .toArray();
            double[] expected = new double[size];
            IntStream.range(0, free.length).forEach(i -> expected[free[i]] = ofFree[i]);
            assertThat(found).containsExactly(expected, within(1e-12));

            IntStream.range(0, size).forEach(row -> band.add(row, row, 1 - lowest));
            int[] order = random.ints(0, size).distinct().limit(size).toArray();
            assertThat(ReorderedCholesky.of(band, fixed, order).orElseThrow().solve(right))
                    .containsExactly(expected, within(1e-12));
        }
    }
}
