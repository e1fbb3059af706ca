package org.bimoment.core.member;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** The usual approximate method: equal Hermite cubic elements on forks, with a banded Cholesky solution. */
public final class CubicElements {
    private static final int[][] WARPING = {{12, 6, -12, 6}, {6, 4, -6, 2}, {-12, -6, 12, -6}, {6, 2, -6, 4}};
    private static final int[][] ST_VENANT = {{36, 3, -36, 3}, {3, 4, -3, -1}, {-36, -3, 36, -3}, {3, -1, -3, 4}};

    private final double step;
    /** θ and step·θ′ at each node. */
    private final double[] u;

    /** Point torques, by position, must be at nodes. */
    public CubicElements(
            double length,
            int count,
            DoubleUnaryOperator gj,
            DoubleUnaryOperator ecw,
            double lineTorque,
            Map<Double, Double> torques) {
        step = length / count;
        int n = 2 * count + 2;
        double[] band = new double[4 * n];
        u = new double[n];
        double[] shares = {0.5, 1.0 / 12, 0.5, -1.0 / 12};
        for (int e = 0; e < count; e++) {
            double warping = ecw.applyAsDouble((e + 0.5) * step) / (step * step * step);
            double stVenant = gj.applyAsDouble((e + 0.5) * step) / (30 * step);
            for (int i = 0; i < 4; i++) {
                u[2 * e + i] += lineTorque * step * shares[i];
                for (int j = i; j < 4; j++) {
                    band[4 * (2 * e + i) + j - i] += warping * WARPING[i][j] + stVenant * ST_VENANT[i][j];
                }
            }
        }
        torques.forEach((x, torque) -> u[2 * (int) Math.round(x / step)] += torque);
        band[0] *= 1e30;
        band[4 * (n - 2)] *= 1e30;
        for (int k = 0; k < n; k++) {
            for (int i = 1; i < 4 && k + i < n; i++) {
                double factor = band[4 * k + i] / band[4 * k];
                u[k + i] -= factor * u[k];
                for (int j = i; j < 4; j++) {
                    band[4 * (k + i) + j - i] -= factor * band[4 * k + j];
                }
            }
        }
        for (int k = n - 1; k >= 0; k--) {
            for (int i = 1; i < 4 && k + i < n; i++) {
                u[k] -= band[4 * k + i] * u[k + i];
            }
            u[k] /= band[4 * k];
        }
    }

    public double twist(double x) {
        int i = first(x);
        double s = x / step - i / 2.0;
        return (1 - s) * (1 - s) * (u[i] * (1 + 2 * s) + u[i + 1] * s)
                + s * s * (u[i + 2] * (3 - 2 * s) + u[i + 3] * (s - 1));
    }

    /** θ″. */
    public double second(double x) {
        int i = first(x);
        double s = x / step - i / 2.0;
        return ((u[i] - u[i + 2]) * (12 * s - 6) + u[i + 1] * (6 * s - 4) + u[i + 3] * (6 * s - 2)) / (step * step);
    }

    private int first(double x) {
        return Math.min(u.length - 4, 2 * (int) (x / step));
    }
}
