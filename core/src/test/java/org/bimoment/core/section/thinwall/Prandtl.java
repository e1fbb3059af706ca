package org.bimoment.core.section.thinwall;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.bimoment.core.section.Extent;

/** J from Prandtl's stress function by finite differences: a check that shares nothing with thin-wall theory. */
final class Prandtl {
    interface Region {
        boolean contains(double y, double z);
    }

    private Prandtl() {}

    /** A flange along z = 0 with a web rising from it; {@code flanges} = 2 mirrors it at mid-depth. */
    static double torsionConstant(Junction joint, double depth, int flanges, double step) {
        double r = joint.radius();
        double secant = Math.hypot(1, joint.slope());
        double centre = joint.root() + r * (secant - joint.slope());
        Region region = (y, z) -> {
            double in = flanges == 2 ? Math.min(z, depth - z) : z;
            double out = (joint.twoSided() ? Math.abs(y) : y) - joint.web() / 2;
            boolean fillet =
                    out < r - r * joint.slope() / secant && in < centre && Math.hypot(out - r, in - centre) > r;
            return z > 0
                    && z < depth
                    && out > -joint.web()
                    && out < joint.outstand()
                    && (out < 0 || in < joint.root() - joint.slope() * out || fillet);
        };
        double reach = joint.web() / 2 + joint.outstand();
        return solve(region, new Extent(-reach, reach, 0, depth), step);
    }

    /** ∇²φ = −2 with φ = 0 on the boundary, found between grid points by bisection; J = 2∫φ dA. */
    static double solve(Region region, Extent box, double step) {
        int columns = (int) (box.width() / step) + 4;
        int rows = (int) (box.height() / step) + 4;
        int[] number = new int[columns * rows];
        IntToDoubleFunction y = cell -> box.left() + (Math.floorDiv(cell, rows) - 0.5) * step;
        IntToDoubleFunction z = cell -> box.bottom() + (cell % rows - 0.5) * step;
        int[] cells = IntStream.range(0, number.length)
                .filter(cell -> region.contains(y.applyAsDouble(cell), z.applyAsDouble(cell)))
                .toArray();
        int n = cells.length;
        Arrays.fill(number, n);
        for (int i = 0; i < n; i++) {
            number[cells[i]] = i;
        }
        int[][] ways = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};
        int[] neighbours = new int[4 * n];
        double[] diagonal = new double[n];
        for (int i = 0; i < n; i++) {
            for (int k = 0; k < 4; k++) {
                neighbours[4 * i + k] = number[cells[i] + ways[k][0] * rows + ways[k][1]];
                double inside = 0;
                double outside = 1;
                while (neighbours[4 * i + k] == n && outside - inside > 1e-7) {
                    double middle = (inside + outside) / 2;
                    if (region.contains(
                            y.applyAsDouble(cells[i]) + ways[k][0] * middle * step,
                            z.applyAsDouble(cells[i]) + ways[k][1] * middle * step)) {
                        inside = middle;
                    } else {
                        outside = middle;
                    }
                }
                diagonal[i] += 1 / outside;
            }
        }
        return 4
                * Math.pow(step, 4)
                * Arrays.stream(conjugateGradient(diagonal, neighbours)).sum();
    }

    private static double[] conjugateGradient(double[] diagonal, int[] neighbours) {
        int n = diagonal.length;
        double[] phi = new double[n];
        double[] residual = new double[n];
        double[] direction = new double[n + 1];
        double[] image = new double[n];
        Arrays.fill(residual, 1);
        double previous = Double.POSITIVE_INFINITY;
        while (previous > 1e-10 * n) {
            double norm = 0;
            for (int i = 0; i < n; i++) {
                norm += residual[i] * residual[i] / diagonal[i];
            }
            for (int i = 0; i < n; i++) {
                direction[i] = residual[i] / diagonal[i] + norm / previous * direction[i];
            }
            double curvature = 0;
            for (int i = 0; i < n; i++) {
                image[i] = diagonal[i] * direction[i]
                        - direction[neighbours[4 * i]]
                        - direction[neighbours[4 * i + 1]]
                        - direction[neighbours[4 * i + 2]]
                        - direction[neighbours[4 * i + 3]];
                curvature += image[i] * direction[i];
            }
            for (int i = 0; i < n; i++) {
                phi[i] += norm / curvature * direction[i];
                residual[i] -= norm / curvature * image[i];
            }
            previous = norm;
        }
        return phi;
    }
}
