package org.bimoment.core.design;

import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.bimoment.core.model.Code;

/** The gate before every other check: a member that buckles elastically has no stresses to compare. */
final class StabilityGate {
    private StabilityGate() {}

    static boolean holds(Bench bench) {
        if (!bench.hasShapes() && !bench.project.options().secondOrder()) {
            return true;
        }
        for (Combined loading : Stream.concat(
                        bench.strength.stream(),
                        bench.project.options().secondOrder() ? bench.service.stream() : Stream.<Combined>empty())
                .toList()) {
            if ((bench.code == Code.EN1993 && !loading.service)
                    ? loading.bucklingFactor(1) <= 1
                    : !loading.isStable()) {
                bench.checks.add(new Check(
                        "stability",
                        "Elastic stability",
                        bench.code == Code.EN1993 ? "6.3.2" : "C1",
                        Check.Status.FAIL,
                        OptionalDouble.empty(),
                        "Unstable: the beam buckles sideways at "
                                + bench.number(loading.bucklingFactor(Double.POSITIVE_INFINITY)) + " times these loads"
                                + (loading.level == 1 ? "" : ", and must stand 1.6 times them")
                                + ". No other check is made.",
                        loading.name,
                        OptionalDouble.empty()));
                return false;
            }
        }
        return true;
    }
}
