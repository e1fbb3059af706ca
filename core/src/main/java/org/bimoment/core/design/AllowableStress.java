package org.bimoment.core.design;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.bimoment.core.classic.LyseJohnston;
import org.bimoment.core.model.Criterion;
import org.bimoment.core.units.Measure;

/** Lyse and Johnston's three combined stresses against allowable ones, with AISC's allowable moment for buckling. */
final class AllowableStress {
    private AllowableStress() {}

    static void check(Bench bench) {
        Optional<String> obstacle = bench.strength.stream()
                .flatMap(loading -> LyseJohnston.obstacle(bench.analysis, loading.name).stream())
                .findFirst();
        if (obstacle.isPresent()) {
            bench.skip("strength", "Combined stresses", "Lyse–Johnston", obstacle.get());
        } else {
            Map<Combined, LyseJohnston> methods = new HashMap<>();
            bench.strength.forEach(loading -> methods.put(
                    loading, LyseJohnston.of(bench.analysis, loading.name).orElseThrow()));
            check(bench, methods, LyseJohnston.Output.FT_FB, "Normal stress", Criterion.ALLOWABLE_NORMAL);
            check(bench, methods, LyseJohnston.Output.ST_SV, "Web shear", Criterion.ALLOWABLE_SHEAR);
            check(bench, methods, LyseJohnston.Output.SF_SQ, "Flange shear", Criterion.ALLOWABLE_SHEAR);
            double limit = bench.criterion(Criterion.ALLOWABLE_NORMAL) * bench.fy;
            Bench.Worst worst = bench.worst(
                    bench.strength,
                    Combined::second,
                    (loading, station) -> bench.grid(station).normal(station) / loading.level / limit);
            bench.add(
                    "secondOrderStress",
                    "Normal stress at second order",
                    "",
                    worst,
                    bench.ratio("(σbx + σby + σw) / allowable", worst.value() * limit, limit, Measure.STRESS)
                            + ", which the hand method leaves out");
        }
        if (bench.isSteel()) {
            Aisc aisc = new Aisc(bench);
            aisc.strength().ifPresent(strength -> aisc.checkFlexure(strength, new Unbraced(bench, strength)));
        } else {
            bench.skip("flexure", "Flexure and buckling", "F", "The rule is for steel, and E is not that of steel.");
        }
    }

    private static void check(
            Bench bench,
            Map<Combined, LyseJohnston> methods,
            LyseJohnston.Output output,
            String title,
            Criterion share) {
        double limit = bench.criterion(share) * bench.fy;
        Bench.Worst worst = bench.strength.stream()
                .map(loading -> {
                    LyseJohnston.Extreme peak =
                            requireNonNull(methods.get(loading)).peak(output);
                    return new Bench.Worst(loading, loading.first().at(peak.x()), Math.abs(peak.value()) / limit);
                })
                .max(Comparator.comparingDouble(Bench.Worst::value))
                .orElseThrow();
        bench.add(
                output.key(),
                title,
                "Lyse–Johnston",
                worst,
                bench.ratio(
                        "(" + output.symbol() + ") / " + bench.units.editable(bench.criterion(share), Measure.RATIO)
                                + " fy",
                        worst.value() * limit,
                        limit,
                        Measure.STRESS));
    }
}
