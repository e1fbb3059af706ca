package org.bimoment.core.classic;

import java.util.Comparator;
import java.util.List;

/**
 * The Macaulay terms of a span's loads, summed once at each position where one starts. A sum at any x then takes the same time
 * however many loads there are.
 */
final class MacaulaySums {
    /** A ramp integrated four times is of the fifth degree. */
    private static final int DERIVATIVES = 6;

    private final List<HandSpan.Term> terms;

    /** Just after each term, the derivatives 0 to 5 of the fourth integral of the load so far. */
    private final double[][] integrals;

    MacaulaySums(List<HandSpan.Term> unsorted) {
        terms = unsorted.stream()
                .sorted(Comparator.comparingDouble(HandSpan.Term::from))
                .toList();
        integrals = new double[terms.size()][];
        for (int i = 0; i < terms.size(); i++) {
            HandSpan.Term term = terms.get(i);
            integrals[i] = integral(i, term.from());
            integrals[i][term.order() + 4] += term.size();
        }
    }

    /** In order along the span. */
    List<HandSpan.Term> terms() {
        return terms;
    }

    /** The number of terms that start before x. Those at x count if the place is just after it. */
    int passed(double x, boolean after) {
        int low = 0;
        for (int high = terms.size(); low < high; ) {
            int middle = (low + high) / 2;
            double from = terms.get(middle).from();
            if (from < x || (from == x && after)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The derivatives 0 to 5 at x of the fourth integral of the first terms. The fourth derivative is their load there. */
    double[] integral(int passed, double x) {
        double[] derivatives = new double[DERIVATIVES];
        if (passed > 0) {
            double u = x - terms.get(passed - 1).from();
            for (int k = 0; k < DERIVATIVES; k++) {
                for (int j = DERIVATIVES - 1; j >= k; j--) {
                    derivatives[k] = integrals[passed - 1][j] + derivatives[k] * u / (j - k + 1);
                }
            }
        }
        return derivatives;
    }
}
