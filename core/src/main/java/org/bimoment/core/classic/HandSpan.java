package org.bimoment.core.classic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;

/**
 * Solves one span in bending or in torsion by superposition: a particular solution for each load, plus four constants
 * from the end conditions. A "state" is an array of displacement, slope, moment and shear, or their counterparts in
 * torsion.
 */
abstract class HandSpan {
    static final int DISPLACEMENT = 0;
    static final int SLOPE = 1;
    static final int MOMENT = 2;
    static final int SHEAR = 3;

    /** A value below this share of the largest along the span is rounding. */
    private static final double ROUNDING = 1e-12;

    /** A Macaulay term of the load from a position on: a couple (order −2), a point load (−1), a step (0) or a ramp (1). */
    record Term(double from, int order, double size) {
        static final int COUPLE = -2;
        static final int POINT = -1;
        static final int STEP = 0;
        static final int RAMP = 1;
    }

    /** Whether an end is held against displacement and against slope. */
    record End(boolean held, boolean clamped) {}

    final double length;
    final MacaulaySums sums;
    private double[] constants = new double[4];
    private final double[] rounding = new double[4];

    HandSpan(double length, List<Term> terms) {
        this.length = length;
        sums = new MacaulaySums(terms);
    }

    /** The state without load for these constants. */
    abstract double[] unloaded(double[] c, double x);

    /** Adds the loads' state at x, which is past this many of the terms. */
    abstract void add(double[] state, int passed, double x);

    final void fit(End left, End right) {
        double[][] matrix = new double[4][4];
        double[] loads = new double[4];
        for (int row = 0; row < 4; row++) {
            End end = row < 2 ? left : right;
            double x = row < 2 ? 0 : length;
            int displacementOrShear = end.held ? DISPLACEMENT : SHEAR;
            int slopeOrMoment = end.clamped ? SLOPE : MOMENT;
            int vanishing = row % 2 == 0 ? displacementOrShear : slopeOrMoment;
            loads[row] = -at(x, row >= 2)[vanishing];
            for (int k = 0; k < 4; k++) {
                double[] unit = new double[4];
                unit[k] = 1;
                matrix[row][k] = unloaded(unit, x)[vanishing];
            }
        }
        constants = new LUDecomposition(new Array2DRowRealMatrix(matrix), 0)
                .getSolver()
                .solve(new ArrayRealVector(loads))
                .toArray();
        List<double[]> samples = IntStream.rangeClosed(0, 7)
                .mapToObj(i -> at(length * i / 7, i < 7))
                .toList();
        Arrays.setAll(
                rounding,
                k -> ROUNDING
                        * samples.stream()
                                .mapToDouble(state -> Math.abs(state[k]))
                                .max()
                                .orElseThrow());
        rounding[MOMENT] = Math.max(rounding[MOMENT], rounding[SHEAR] * length / 100);
    }

    /** The state at x, just after any load there or just before it. */
    final double[] at(double x, boolean after) {
        double[] state = unloaded(constants, x);
        add(state, sums.passed(x, after), x);
        Arrays.setAll(state, k -> clean(state[k], k));
        return state;
    }

    /** Zero in place of what is only rounding beside that part of the state. */
    final double clean(double value, int part) {
        return Math.abs(value) <= rounding[part] ? 0 : value;
    }

    /** Vertical bending with EI = 1: loads upward, sagging positive. */
    static final class InBending extends HandSpan {
        InBending(double length, List<Term> terms) {
            super(length, terms);
        }

        @Override
        double[] unloaded(double[] c, double x) {
            return new double[] {
                c[0] + x * (c[1] + x * (c[2] / 2 + x * c[3] / 6)),
                c[1] + x * (c[2] + x * c[3] / 2),
                c[2] + x * c[3],
                c[3]
            };
        }

        @Override
        void add(double[] state, int passed, double x) {
            double[] integral = sums.integral(passed, x);
            Arrays.setAll(state, k -> state[k] + integral[k]);
        }
    }

    /**
     * Neis's equation vii, a² ψ‴ − ψ′ = −Te/KG. The state is KG ψ, the pure torque Tu = KG ψ′, the flanges' moment times
     * their spacing, and the external torque Te. His sinh and cosh are written as exponentials, which cannot overflow.
     */
    static final class InTorsion extends HandSpan {
        private final double a;

        /** At each term, the sum of the waves that decay to the right from it and from those before it. */
        private final double[] rightward;

        /** At each term, the sum of the waves that decay to the left from it and from those after it. */
        private final double[] leftward;

        InTorsion(double length, double a, List<Term> terms) {
            super(length, terms);
            this.a = a;
            List<Term> sorted = sums.terms();
            rightward = new double[sorted.size()];
            leftward = new double[sorted.size()];
            for (int i = 0; i < sorted.size(); i++) {
                Term term = sorted.get(i);
                rightward[i] =
                        wave(rightward, i - 1, term.from()) + (term.order() == Term.STEP ? -1 : 1) * amplitude(term);
            }
            for (int i = sorted.size() - 1; i >= 0; i--) {
                leftward[i] = wave(leftward, i + 1, sorted.get(i).from()) + amplitude(sorted.get(i));
            }
        }

        private double amplitude(Term term) {
            return term.size() * Math.pow(a, term.order() + 1) / 2;
        }

        /** What is left at x of the waves summed at a term; 0 if there is no such term. */
        private double wave(double[] waves, int term, double x) {
            return term < 0 || term == waves.length
                    ? 0
                    : waves[term]
                            * Math.exp(-Math.abs(x - sums.terms().get(term).from()) / a);
        }

        @Override
        double[] unloaded(double[] c, double x) {
            double left = c[2] * Math.exp(-x / a);
            double right = c[3] * Math.exp((x - length) / a);
            return new double[] {c[0] + c[1] * x - a * (left + right), c[1] + left - right, a * (left + right), c[1]};
        }

        @Override
        void add(double[] state, int passed, double x) {
            double[] integral = sums.integral(passed, x);
            double behind = wave(rightward, passed - 1, x);
            double ahead = wave(leftward, passed, x);
            double moment = a * (behind + ahead) + a * a * integral[4];
            double flexural = ahead - behind + a * a * integral[5];
            double torque = -integral[3];
            state[DISPLACEMENT] += -integral[2] - moment;
            state[SLOPE] += torque - flexural;
            state[MOMENT] += moment;
            state[SHEAR] += torque;
        }
    }
}
