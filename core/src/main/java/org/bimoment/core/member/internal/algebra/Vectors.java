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

    public static double[] times(double factor, double[] a) { return plus(new double[a.length], factor, a); }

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
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
