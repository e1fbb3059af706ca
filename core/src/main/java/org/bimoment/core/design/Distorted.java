package org.bimoment.core.design;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.bimoment.core.analysis.Peak;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.member.WebModel;
import org.bimoment.core.model.Criterion;
import org.bimoment.core.units.Measure;

/** The web's stress, the flanges' twist and the movement at the loads, with the web free to bend. */
final class Distorted {
    private static final String CLAUSE = "Web distortion";

    private Distorted() {}

    /** Returns whether the project asks for this model and has it. */
    static boolean check(Bench bench, double limit) {
        if (!bench.project.options().distortion()) {
            return false;
        }
        Optional<String> obstacle = WebModel.obstacle(bench.project);
        if (obstacle.isPresent()) {
            bench.skip("distortion", "Web distortion", "", "It is not available, because " + obstacle.get() + ".");
            return false;
        }
        Bench.Worst web = worst(bench.strength, Quantity.WEB_TRANSVERSE_STRESS);
        bench.add(
                "webBending",
                "Transverse web stress",
                CLAUSE,
                new Bench.Worst(web.loading(), web.station(), web.value() / limit),
                bench.ratio("σ / limit", web.value(), limit, Measure.STRESS) + ", elastic and first order");
        Bench.Worst twist = Collections.max(
                List.of(
                        worst(bench.service, Quantity.TOP_FLANGE_TWIST),
                        worst(bench.service, Quantity.BOTTOM_FLANGE_TWIST)),
                Comparator.comparingDouble(Bench.Worst::value));
        double most = bench.criterion(Criterion.TWIST);
        bench.addOrNote(
                "flangeTwist",
                "Twist of a flange",
                CLAUSE,
                new Bench.Worst(twist.loading(), twist.station(), twist.value() / most),
                most > 0,
                (most > 0
                                ? bench.ratio("θ / limit", twist.value(), most, Measure.ANGLE)
                                : bench.is("θ", twist.value(), Measure.ANGLE))
                        + ", first order");
        return true;
    }

    private static Bench.Worst worst(List<Combined> loadings, Quantity quantity) {
        return loadings.stream()
                .map(loading -> {
                    Peak peak = loading.first().peak(quantity).orElseThrow();
                    return new Bench.Worst(loading, peak.station(), Math.abs(peak.value()));
                })
                .max(Comparator.comparingDouble(Bench.Worst::value))
                .orElseThrow();
    }
}
