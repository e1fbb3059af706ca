package org.bimoment.core.member.internal.algebra;

import java.util.Random;
import java.util.function.UnaryOperator;

/**
 * Shows that K + λG has no positive root below a given λ, with a dozen solutions by the factor of K in place of a new factorisation.
 *
 * <p>Lanczos's unit vectors are p(A) v, for A = K⁻¹(−G), a random unit start v and known polynomials p. A mode with the eigenvalue
 * μ = 1/λ therefore has a share of at most 1/|p(μ)| in the start. Above its last zero p grows quickly, so a mode there would have to be all but
 * absent from the start, and the chance of that is known.
 */
public final class RootBound {
    /** The chance that a root is missed, if there is one. */
    private static final double CHANCE = 1e-9;

    /** Beyond this many steps a factorisation is about as quick. */
    private static final int MOST_STEPS = 16;

    private final SymmetricBand.Cholesky factor;
    private final UnaryOperator<double[]> pushes;
    private final double[] diagonal = new double[MOST_STEPS];

    /** The norm of each new direction. The first is that of the start. */
    private final double[] norms = new double[MOST_STEPS + 1];

    /** The newest unit vector, and K times it and the one before. */
    private double[] movement;

    private double[] force;
    private double[] earlierForce;
    private int steps;

    /** Takes the Cholesky factor of K and the product with −G. */
    public RootBound(SymmetricBand.Cholesky factor, UnaryOperator<double[]> pushes) {
        this.factor = factor;
        this.pushes = pushes;
        double[] start = factor.randomForce(new Random(1));
        force = new double[start.length];
        earlierForce = force;
        movement = force;
        append(start);
    }

    /** Whether no root lies between 0 and this one. False says nothing, since it is also the answer for a root that is only near. */
    public boolean excludes(double root) {
        // The share of a random unit vector in a given direction is below s with a chance of less than s √n.
        double enough = Math.sqrt(force.length) / CHANCE;
        double earlier = 0;
        double value = 1;
        for (int step = 0; step < MOST_STEPS && value > 0 && value < enough; step++) {
            if (step == steps) {
                advance();
            }
            double next = ((1 / root - diagonal[step]) * value - norms[step] * earlier) / norms[step + 1];
            earlier = value;
            value = next;
        }
        return value >= enough;
    }

    private void advance() {
        double[] pushed = pushes.apply(movement);
        diagonal[steps] = Vectors.dot(pushed, movement);
        double[] rest = Vectors.plus(Vectors.plus(pushed, -diagonal[steps], force), -norms[steps], earlierForce);
        steps++;
        append(rest);
    }

    private void append(double[] next) {
        double[] solved = factor.solve(next);
        norms[steps] = Math.sqrt(Math.max(0, Vectors.dot(solved, next)));
        earlierForce = force;
        force = Vectors.times(1 / norms[steps], next);
        movement = Vectors.times(1 / norms[steps], solved);
    }
}
