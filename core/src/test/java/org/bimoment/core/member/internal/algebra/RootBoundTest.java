package org.bimoment.core.member.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class RootBoundTest {
    private static final int SIZE = 400;

    /** A chain of unit springs between two walls, with G = −I, has its lowest root at 4 sin²(π / 2(n + 1)). */
    @Test
    void excludesOnlyWhatLiesBelowTheLowestRootOfAChain() {
        SymmetricBand k = new SymmetricBand(SIZE, 1);
        for (int row = 0; row < SIZE; row++) {
            k.add(row, row, 2);
            if (row > 0) {
                k.add(row, row - 1, -1);
            }
        }
        RootBound bound = new RootBound(k.factorise(0, k, new boolean[SIZE]).orElseThrow(), double[]::clone);
        double lowest = 4 * Math.pow(Math.sin(Math.PI / 2 / (SIZE + 1)), 2);
        assertThat(bound.excludes(0.7 * lowest)).isTrue();
        assertThat(DoubleStream.of(1.000001, 1.01, 2, 5, 1e6).noneMatch(ratio -> bound.excludes(ratio * lowest)))
                .isTrue();
    }

    /** The mode is one very stiff unknown, which a start of evenly sized forces would all but miss. */
    @Test
    void seesAModeAmongUnknownsOfAnyStiffness() {
        for (int hidden = 0; hidden < SIZE; hidden += 7) {
            SymmetricBand k = new SymmetricBand(SIZE, 0);
            SymmetricBand pushing = new SymmetricBand(SIZE, 0);
            for (int row = 0; row < SIZE; row++) {
                k.add(row, row, row == hidden ? 1e30 : 1);
                pushing.add(row, row, row == hidden ? 1e30 : 0.01 * Math.sin(row));
            }
            RootBound bound = new RootBound(k.factorise(0, k, new boolean[SIZE]).orElseThrow(), pushing::times);
            assertThat(bound.excludes(1.01)).isFalse();
            assertThat(bound.excludes(0.9)).isTrue();
        }
    }

    @Test
    void withoutStressesThereIsNoRoot() {
        SymmetricBand k = new SymmetricBand(1, 0);
        k.add(0, 0, 3);
        assertThat(new RootBound(k.factorise(0, k, new boolean[1]).orElseThrow(), any -> new double[1]).excludes(1e9))
                .isTrue();
    }
}
