package org.bimoment.core.member.internal.algebra;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** A weighted sum of a few numbered variables. It is immutable. */
public final class LinearForm {
    public static final LinearForm ZERO = new LinearForm(new int[0], new double[0]);

    private final int[] variables;
    private final double[] weights;

    private LinearForm(int[] variables, double[] weights) {
        this.variables = variables;
        this.weights = weights;
    }

    /** One variable, with a weight of 1. */
    public static LinearForm of(int variable) {
        return new LinearForm(new int[] {variable}, new double[] {1});
    }

    /** The form that has these weights on the variables 0, 1, 2 and so on. A weight of 0 gets no term. */
    public static LinearForm of(double[] weights) {
        int count = 0;
        for (double weight : weights) {
            count += weight == 0 ? 0 : 1;
        }
        LinearForm form = new LinearForm(new int[count], new double[count]);
        for (int i = 0, term = 0; term < count; i++) {
            if (weights[i] != 0) {
                form.variables[term] = i;
                form.weights[term++] = weights[i];
            }
        }
        return form;
    }

    /** The same weights on variables whose numbers are higher by an offset. */
    public LinearForm shifted(int offset) {
        int[] moved = new int[variables.length];
        Arrays.setAll(moved, i -> variables[i] + offset);
        return new LinearForm(moved, weights);
    }

    /** The number of its terms, each of which has a different variable. */
    public int size() {
        return variables.length;
    }

    public int variable(int term) {
        return variables[term];
    }

    public double weight(int term) {
        return weights[term];
    }

    /** The weight of a variable, which is 0 if it has no term. */
    public double weightOf(int variable) {
        for (int i = 0; i < variables.length; i++) {
            if (variables[i] == variable) {
                return weights[i];
            }
        }
        return 0;
    }

    /** Returns this + factor × other. */
    public LinearForm plus(double factor, LinearForm other) {
        if (factor == 0) {
            return this;
        }
        int[] sumVariables = Arrays.copyOf(variables, size() + other.size());
        double[] sumWeights = Arrays.copyOf(weights, sumVariables.length);
        int count = size();
        for (int j = 0; j < other.size(); j++) {
            int i = 0;
            while (i < count && sumVariables[i] != other.variables[j]) {
                i++;
            }
            sumVariables[i] = other.variables[j];
            sumWeights[i] += factor * other.weights[j];
            count = Math.max(count, i + 1);
        }
        return new LinearForm(Arrays.copyOf(sumVariables, count), Arrays.copyOf(sumWeights, count));
    }

    public LinearForm times(double factor) {
        return factor == 1 ? this : ZERO.plus(factor, this);
    }

    /** The same weights on other variables. A term whose new number is negative is dropped. */
    public LinearForm renumbered(IntUnaryOperator number) {
        LinearForm form = ZERO;
        for (int i = 0; i < variables.length; i++) {
            int variable = number.applyAsInt(variables[i]);
            form = variable < 0 ? form : form.plus(weights[i], of(variable));
        }
        return form;
    }

    public double at(double[] values) {
        return at(values, 0);
    }

    /** Its value if its variables are the entries of an array from an offset on. */
    public double at(double[] values, int offset) {
        double sum = 0;
        for (int i = 0; i < variables.length; i++) {
            sum += weights[i] * values[offset + variables[i]];
        }
        return sum;
    }

    /** Adds a multiple of its weights to a vector that has an entry for each variable. */
    public void addTo(double[] vector, double factor) {
        for (int i = 0; i < variables.length; i++) {
            vector[variables[i]] += factor * weights[i];
        }
    }
}
