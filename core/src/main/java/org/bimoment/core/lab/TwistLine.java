package org.bimoment.core.lab;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * The least-squares fit of θ = W (a + b (e − ē)) to twists θ under loads W at offsets e. Every twist has the same noise, so
 * a heavier load counts for more. The mean offset ē is weighted by W², which makes a and b independent.
 */
final class TwistLine {
    /** A difference below this share of its terms is rounding. */
    static final double ROUNDING = 1e-12;

    record Reading(double offset, double load, double twist) {}

    private final List<Reading> readings;
    private final double weight;
    private final double meanOffset;
    private final double spread;
    private final double atMean;
    private final double slope;

    /** The readings need two different offsets. */
    TwistLine(List<Reading> readings) {
        this.readings = readings;
        weight = sum(each -> each.load * each.load);
        meanOffset = sum(each -> each.load * each.load * each.offset) / weight;
        spread = sum(each -> Math.pow(each.load * (each.offset - meanOffset), 2));
        atMean = sum(each -> each.load * each.twist) / weight;
        slope = sum(each -> each.load * (each.offset - meanOffset) * each.twist) / spread;
    }

    /** The twist for each unit of load and of offset. */
    double slope() {
        return slope;
    }

    /** The offset of zero twist, which is not finite if the line is level. */
    double zero() {
        double zero = meanOffset - atMean / slope;
        return Math.abs(zero) < ROUNDING * Math.sqrt(spread / weight) ? 0 : zero;
    }

    /**
     * Fieller's 95 % interval of {@link #zero}: the offsets at which the fitted twist does not differ significantly from 0.
     * It is empty if there are only two readings, or if the slope itself does not differ significantly from 0.
     *
     * @param leastNoise the standard deviation of a twist that is assumed if the residuals show less
     */
    Optional<ZeroTwist.Interval> interval(double leastNoise) {
        int freedom = readings.size() - 2;
        if (freedom < 1) {
            return Optional.empty();
        }
        double squares =
                sum(each -> Math.pow(each.twist - each.load * (atMean + slope * (each.offset - meanOffset)), 2));
        double margin = new TDistribution(freedom).inverseCumulativeProbability(0.975)
                * Math.max(leastNoise, Math.sqrt(squares / freedom));
        // The ends are the roots in d = e − ē of (a + b d)² = margin² (1 / weight + d² / spread).
        double leading = slope * slope - margin * margin / spread;
        if (!(leading > 0)) {
            return Optional.empty();
        }
        double middle = meanOffset - atMean * slope / leading;
        double half = margin * Math.sqrt(atMean * atMean / spread + leading / weight) / leading;
        return Optional.of(new ZeroTwist.Interval(middle - half, middle + half));
    }

    private double sum(ToDoubleFunction<Reading> term) {
        return readings.stream().mapToDouble(term).sum();
    }
}
