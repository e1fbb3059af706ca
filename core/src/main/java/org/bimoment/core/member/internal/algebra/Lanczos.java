package org.bimoment.core.member.internal.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Finds the low roots λ of K + λG by Lanczos's method on K⁻¹(−G), with full reorthogonalisation. It needs only the factor
 * of K, so on a wide band it is much quicker than {@link Eigenpair#lowest}, and it can pass over roots that are not wanted.
 */
public final class Lanczos {
    /** A root has converged once its residual is this share of it. The root's own error is about the square of that. */
    private static final double RESIDUAL = 0.01;
    /** No root lies below this share of the one that {@link #lowest} gives. */
    private static final double PROVED = 0.99;
    /** A new direction below this share of the largest coefficient is rounding, so the basis is complete. */
    private static final double EXHAUSTED = 1e-10;

    private static final int FEWEST_STEPS = 6;
    private static final int MOST_STEPS = 60;

    /**
     * The start is rich in the softest shapes, so a mode of the whole member has shown itself after this many steps. To tell apart the
     * crowded local modes about it would take three times as many.
     */
    private static final int SURVEYING_STEPS = 23;

    /** An estimate of a root, as the reciprocal 1/λ, with its vector's coordinates in the basis. */
    private static final class Estimate {
        final double reciprocal;
        final double[] coordinates;
        final boolean converged;

        Estimate(double reciprocal, double[] coordinates, boolean converged) {
            this.reciprocal = reciprocal;
            this.coordinates = coordinates;
            this.converged = converged;
        }
    }

    private final int size;
    private final SymmetricBand.Cholesky factor;
    private final UnaryOperator<double[]> pushes;

    /** The basis, which is orthonormal under K, and each of its vectors times K. */
    private final List<double[]> basis = new ArrayList<>();

    private final List<double[]> forces = new ArrayList<>();
    private final double[] diagonal = new double[MOST_STEPS];
    private final double[] beside = new double[MOST_STEPS];
    private int steps;
    private boolean finished;

    /** Takes the number of unknowns, the Cholesky factor of K and the product with −G. */
    public Lanczos(int size, SymmetricBand.Cholesky factor, UnaryOperator<double[]> pushes) {
        this.size = size;
        this.factor = factor;
        this.pushes = pushes;
        append(new Random(1).doubles(size, -1, 1).toArray());
    }

    /** The lowest positive root. A Cholesky factor just below it, which needs the matrices and the unknowns that are held at zero, proves that none was missed. */
    public Optional<Eigenpair> lowest(SymmetricBand k, SymmetricBand g, boolean[] fixed) {
        double disproved = Double.POSITIVE_INFINITY;
        while (!finished) {
            for (Estimate best : advance().stream().limit(1).toList()) {
                double root = 1 / best.reciprocal;
                if (best.converged && root < PROVED * disproved) {
                    if (k.factorise(PROVED * root, g, fixed).isPresent()) {
                        return Optional.of(pair(best));
                    }
                    disproved = root;
                }
            }
        }
        return Eigenpair.lowest(k, g, fixed, disproved);
    }

    /**
     * The lowest positive root that passes a test, once it is read as a mode. If none is found, a root that fails stands for a bound from
     * below on those that remain.
     *
     * @param enough no higher bound than this is looked for
     */
    public <T> Optional<T> lowestThat(Function<Eigenpair, T> reading, Predicate<T> wanted, double enough) {
        Optional<T> found = Optional.empty();
        while (!finished) {
            List<Estimate> estimates = advance();
            boolean surveyed = finished || steps >= SURVEYING_STEPS;
            // Reading an estimate is slow, and is of use only if it or a higher one could end the search.
            int count = estimates.size();
            while (!surveyed && count > 0 && !estimates.get(count - 1).converged) {
                count--;
            }
            for (Estimate each : estimates.subList(0, count)) {
                Eigenpair pair = pair(each);
                found = Optional.of(reading.apply(pair));
                boolean passes = wanted.test(found.get());
                if (passes || pair.value() > enough) {
                    if (each.converged) {
                        return found;
                    }
                    if (!passes && surveyed) {
                        return Optional.of(reading.apply(new Eigenpair(enough, pair.vector())));
                    }
                    break;
                }
            }
        }
        return found;
    }

    /** Takes a few more steps, and gives the estimates of the positive roots from the lowest up. */
    private List<Estimate> advance() {
        int target = Math.max(FEWEST_STEPS, steps + 1 + steps / 4);
        while (steps < target && !finished) {
            double[] last = basis.get(steps);
            double[] force = pushes.apply(last);
            diagonal[steps] = Vectors.dot(force, last);
            beside[steps] = append(force);
            double scale = Math.max(Math.abs(diagonal[0]), beside[0]);
            finished = !(beside[steps] > EXHAUSTED * scale) || steps == MOST_STEPS - 1;
            steps++;
        }
        if (diagonal[0] == 0 && beside[0] == 0) {
            return List.of();
        }
        EigenDecompositionSymmetric small = new EigenDecompositionSymmetric(tridiagonal());
        List<Estimate> estimates = new ArrayList<>();
        for (int i = 0; i < steps && small.getEigenvalue(i) > EXHAUSTED * beside[0]; i++) {
            double[] coordinates = small.getEigenvector(i).toArray();
            double residual = beside[steps - 1] * Math.abs(coordinates[steps - 1]);
            estimates.add(
                    new Estimate(small.getEigenvalue(i), coordinates, residual < RESIDUAL * small.getEigenvalue(i)));
        }
        return estimates;
    }

    private RealMatrix tridiagonal() {
        RealMatrix matrix = MatrixUtils.createRealMatrix(steps, steps);
        for (int i = 0; i < steps; i++) {
            matrix.setEntry(i, i, diagonal[i]);
            if (i > 0) {
                matrix.setEntry(i, i - 1, beside[i - 1]);
                matrix.setEntry(i - 1, i, beside[i - 1]);
            }
        }
        return matrix;
    }

    /** Adds to the basis the part of a force's movement that it does not yet hold, and returns that part's norm. */
    private double append(double[] force) {
        for (int j = basis.size() - 1; j >= 0; j--) {
            double share = Vectors.dot(force, basis.get(j));
            double[] known = forces.get(j);
            for (int i = 0; i < force.length; i++) {
                force[i] -= share * known[i];
            }
        }
        double[] movement = factor.solve(force);
        double norm = Math.sqrt(Math.max(0, Vectors.dot(movement, force)));
        basis.add(Vectors.times(1 / norm, movement));
        forces.add(Vectors.times(1 / norm, force));
        return norm;
    }

    private Eigenpair pair(Estimate estimate) {
        double[] vector = new double[size];
        for (int j = 0; j < estimate.coordinates.length; j++) {
            double[] each = basis.get(j);
            for (int i = 0; i < vector.length; i++) {
                vector[i] += estimate.coordinates[j] * each[i];
            }
        }
        return new Eigenpair(1 / estimate.reciprocal, vector);
    }
}
