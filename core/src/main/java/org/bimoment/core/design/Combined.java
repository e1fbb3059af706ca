package org.bimoment.core.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.member.Buckling;
import org.bimoment.core.member.Station;
import org.bimoment.core.model.Combination;
import org.bimoment.core.model.FactoredLoad;
import org.bimoment.core.model.Project;

/** One combination, solved at first and second order as the checks ask for it. */
final class Combined {
    private static final int STEPS = 24;

    final String name;
    final boolean service;
    /** The multiple of the loads at which second order is solved: 1.6 in allowable-stress design (AISC 360 C2.1). */
    final double level;

    private final Analysis analysis;
    private final String raised;
    private final Map<CaseResult, List<Station>> samples = new HashMap<>();

    Combined(Analysis analysis, Combination combination, String raised, double level) {
        this.analysis = analysis;
        this.raised = raised;
        this.level = level;
        name = combination.name();
        service = combination.service();
    }

    CaseResult first() {
        return analysis.firstOrder(name);
    }

    boolean isStable() {
        first();
        return analysis.secondOrder(raised).isPresent();
    }

    /** Its values are {@link #level} times those to be checked. */
    CaseResult second() {
        return analysis.secondOrder(raised).orElseThrow();
    }

    /** Infinite if it is above {@code enough}, where its value no longer matters. */
    double bucklingFactor(double enough) {
        return Double.isFinite(enough) && analysis.withstands(name, enough)
                ? Double.POSITIVE_INFINITY
                : analysis.buckling(name).map(Buckling::factor).orElse(Double.POSITIVE_INFINITY);
    }

    List<FactoredLoad> loads() {
        return analysis.project().loads(name);
    }

    /** Even steps, with both sides of every jump. */
    List<Station> samples(CaseResult result) {
        return samples.computeIfAbsent(result, any -> {
            double[] breaks = result.breakpoints();
            List<Station> stations = new ArrayList<>();
            for (int i = 1; i < breaks.length; i++) {
                double length = breaks[i] - breaks[i - 1];
                int steps = 2 * (int) Math.ceil(STEPS / 2.0 * length / breaks[breaks.length - 1]);
                for (int k = 0; k <= steps; k++) {
                    stations.add(result.at(k == steps ? breaks[i] : breaks[i - 1] + length * k / steps, k < steps));
                }
            }
            return stations;
        });
    }

    /** The largest first-order magnitude between two places, from the samples. */
    double largest(ToDoubleFunction<Station> value, double from, double to) {
        double hair = Project.END_TOLERANCE * to;
        double largest = 0;
        for (Station station : samples(first())) {
            largest = station.x() < from - hair || station.x() > to + hair
                    ? largest
                    : Math.max(largest, Math.abs(value.applyAsDouble(station)));
        }
        return largest;
    }
}
