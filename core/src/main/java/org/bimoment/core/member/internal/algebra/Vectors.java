package org.bimoment.core.member.internal.algebra;

/** Arithmetic on small dense vectors and matrices. */
public final class Vectors {
    private Vectors() {}

    /** Returns a + factor × b. */
    public static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = new double[a.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = a[i] + factor * b[i];
        }
        return sum;
    }

    public static double[] times(double factor, double[] a) {
        return plus(new double[a.length], factor, a);
    }

    /** Adds factor × a bᵀ to the matrix. */
    public static void addProduct(double[][] matrix, double factor, double[] a, double[] b) {
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; a[i] != 0 && j < b.length; j++) {
                matrix[i][j] += factor * a[i] * b[j];
            }
        }
    }

    /** Adds factor × w wᵀ to the matrix, where w is the vector of weights. */
    public static void addSquare(double[][] matrix, double factor, double[] weights) {
        addProduct(matrix, factor, weights, weights);
    }

    public static double dot(double[] a, double[] b) {
        return dot(a, 0, b, 0, a.length);
    }

    /** The product of b, between two indexes, with the entries of a from an origin on. Four running sums let the processor overlap the additions. */
    static double dot(double[] a, int origin, double[] b, int from, int to) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int k = from;
        for (; k < to - 3; k += 4) {
            first += a[origin + k] * b[k];
            second += a[origin + k + 1] * b[k + 1];
            third += a[origin + k + 2] * b[k + 2];
            fourth += a[origin + k + 3] * b[k + 3];
        }
        for (; k < to; k++) {
            first += a[origin + k] * b[k];
        }
        return (first + second) + (third + fourth);
    }
}
