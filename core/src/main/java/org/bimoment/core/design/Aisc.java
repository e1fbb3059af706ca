package org.bimoment.core.design;

import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.member.Station;
import org.bimoment.core.model.Code;
import org.bimoment.core.units.Measure;

/** AISC 360-22 with Design Guide 9. */
final class Aisc {
    private final Bench bench;
    private final boolean factored;
    /** φ or 1/Ω. */
    private final double safety;

    Aisc(Bench bench) {
        this.bench = bench;
        factored = bench.code == Code.AISC_LRFD;
        safety = factored ? 0.9 : 1 / 1.67;
    }

    static void check(Bench bench) {
        Aisc aisc = new Aisc(bench);
        if (!bench.suitsSteelCode("H3")) {
            return;
        }
        Optional<AiscStrength> strength = aisc.strength();
        boolean box = strength.filter(found -> found.shape().isBox()).isPresent();
        if (!box) {
            aisc.checkStresses();
        }
        strength.ifPresent(found -> {
            Unbraced unbraced = new Unbraced(bench, found);
            aisc.checkFlexure(found, unbraced);
            aisc.checkShear(found);
            if (box) {
                aisc.checkHollow(found, unbraced);
            } else {
                aisc.checkBuckling(found, unbraced);
            }
        });
    }

    /** The member's strengths; or else records why it has none. */
    Optional<AiscStrength> strength() {
        Optional<String> obstacle = Rolled.obstacle(bench);
        Optional<AiscStrength> strength = obstacle.isPresent()
                ? Optional.empty()
                : Optional.of(new AiscStrength(
                        Rolled.of(bench.analysis.stretches().get(0).section()),
                        bench.material.elasticModulus(),
                        bench.fy));
        obstacle = obstacle.or(() -> strength.flatMap(AiscStrength::tooSlender));
        obstacle.ifPresent(reason -> bench.skip("flexure", "Flexure and buckling", "F, H3.3(c)", reason));
        return obstacle.isPresent() ? Optional.empty() : strength;
    }

    void checkFlexure(AiscStrength strength, Unbraced unbraced) {
        ToDoubleFunction<Unbraced.Length> capacity =
                remembered(length -> safety * strength.major(length.length(), length.cb()));
        Bench.Worst worst =
                bench.worst((loading, station) -> Math.abs(station.vertical().moment())
                        / capacity.applyAsDouble(unbraced.at(loading, station.x(), capacity)));
        Unbraced.Length length = unbraced.at(worst.loading(), worst.station().x(), capacity);
        bench.add(
                "flexure",
                "Flexure",
                strength.shape().isBox() ? "F7" : "F2, F3",
                worst,
                bench.ratio(
                                "Mr / " + available("Mn"),
                                worst.station().vertical().moment(),
                                capacity.applyAsDouble(length),
                                Measure.MOMENT)
                        + "; " + bench.is("Mp", strength.plasticMoment(), Measure.MOMENT) + ", "
                        + bench.is("Lp", strength.lp(), Measure.SPAN) + ", "
                        + bench.is("Lr", strength.lr(), Measure.SPAN) + "; " + unbraced.describe(length));
    }

    private void checkStresses() {
        boolean second = bench.project.options().secondOrder();
        checkNormal("normalStress", "Normal stress", second);
        if (!second) {
            checkNormal("secondOrderStress", "Normal stress at second order", true);
        }
        double limit = safety * 0.6 * bench.fy;
        Bench.Worst worst =
                stress(second, (loading, station) -> bench.grid(station).shear(station) / limit);
        bench.add(
                "shearStress",
                "Shear stress",
                "H3.3(b)",
                worst,
                bench.ratio("(τb + τt + τw) / " + available("0.6 Fy"), worst.value() * limit, limit, Measure.STRESS));
    }

    private void checkNormal(String key, String title, boolean second) {
        double limit = safety * bench.fy;
        Bench.Worst worst =
                stress(second, (loading, station) -> bench.grid(station).normal(station) / limit);
        double level = second ? worst.loading().level : 1;
        double warping = worst.loading()
                        .first()
                        .value(Quantity.WARPING_STRESS, worst.station())
                        .orElseThrow()
                / level;
        bench.add(
                key,
                title,
                "H3.3(a)",
                worst,
                bench.ratio("(σbx + σby + σw) / " + available("Fy"), worst.value() * limit, limit, Measure.STRESS)
                        + "; " + bench.is("σw", warping, Measure.STRESS));
    }

    /** As in Design Example H.6, Fcr = Cb Mn / Sx with no cap at Mp, and here also no more than local buckling allows. */
    private void checkBuckling(AiscStrength strength, Unbraced unbraced) {
        double local =
                strength.majorSection() < strength.plasticMoment() ? strength.majorSection() : Double.POSITIVE_INFINITY;
        ToDoubleFunction<Unbraced.Length> critical =
                remembered(length -> Math.min(local, length.cb() * strength.lateralTorsional(length.length()))
                        / strength.shape().elasticY());
        Bench.Worst worst = stress(
                true,
                (loading, station) -> bench.grid(station).normal(station)
                        / (safety * critical.applyAsDouble(unbraced.at(loading, station.x(), critical))));
        double fcr = critical.applyAsDouble(
                unbraced.at(worst.loading(), worst.station().x(), critical));
        bench.add(
                "buckling",
                "Buckling stress",
                "H3.3(c)",
                worst,
                bench.ratio(
                                "(σbx + σby + σw) / " + available("Fcr"),
                                worst.value() * safety * fcr,
                                safety * fcr,
                                Measure.STRESS)
                        + " at second order; " + bench.is("Fcr = Cb Mn / Sx", fcr, Measure.STRESS));
    }

    private void checkShear(AiscStrength strength) {
        double capacity = strength.verticalShear() * (!strength.hasStockyWeb() ? safety : factored ? 1 : 1 / 1.5);
        Bench.Worst worst =
                bench.worst((loading, station) -> Math.abs(station.vertical().shear()) / capacity);
        bench.add(
                "shear",
                "Shear",
                strength.shape().isBox() ? "G4" : "G2.1",
                worst,
                bench.ratio(
                        "Vr / " + available("Vn"), worst.station().vertical().shear(), capacity, Measure.FORCE));
    }

    private void checkHollow(AiscStrength strength, Unbraced unbraced) {
        double tc = safety * strength.torsion();
        Bench.Worst twisted =
                bench.worst((loading, station) -> Math.abs(station.torsion().torque()) / tc);
        bench.add(
                "torsion",
                "Torsion",
                "H3.1",
                twisted,
                bench.ratio(
                        "Tr / " + available("Fcr C"),
                        twisted.station().torsion().torque(),
                        tc,
                        Measure.MOMENT));
        boolean sideways =
                bench.worst((loading, station) -> Math.abs(station.lateral().moment()))
                                .value()
                        > 0;
        double minor = safety * strength.minor();

        ToDoubleFunction<Unbraced.Length> major =
                remembered(length -> safety * strength.major(length.length(), length.cb()));
        Bench.Rule bending = (loading, station) ->
                Math.abs(station.vertical().moment()) / major.applyAsDouble(unbraced.at(loading, station.x(), major))
                        + Math.abs(station.lateral().moment()) / minor;
        ToDoubleFunction<Station> shear = station -> Math.max(
                        Math.abs(station.vertical().shear()) / strength.verticalShear(),
                        Math.abs(station.lateral().shear())
                                / strength.hollowShear(strength.shape().b()))
                / safety;
        if (sideways) {
            Bench.Worst bent = bench.worst(bending);
            bench.add(
                    "biaxial",
                    "Biaxial bending",
                    "H1.1",
                    bent,
                    "Mrx / Mcx + Mry / Mcy = " + bench.number(bent.value()) + "; "
                            + bench.is("Mcy", minor, Measure.MOMENT));
            Bench.Worst sheared = bench.worst((loading, station) -> shear.applyAsDouble(station));
            bench.add(
                    "eitherShear",
                    "Shear in either plane",
                    "G4",
                    sheared,
                    "Vr / Vc = " + bench.number(sheared.value()));
        }
        if (twisted.value() > 0.2) {
            Bench.Worst worst = bench.worst((loading, station) -> {
                double torsion = Math.abs(station.torsion().torque()) / tc;
                return torsion <= 0.2
                        ? 0
                        : bending.utilisation(loading, station) + Math.pow(shear.applyAsDouble(station) + torsion, 2);
            });
            Station at = worst.station();
            bench.add(
                    "interaction",
                    "Combined",
                    "H3.2",
                    worst,
                    "Mr / Mc + (Vr / Vc + Tr / Tc)² = " + bench.number(bending.utilisation(worst.loading(), at))
                            + " + (" + bench.number(shear.applyAsDouble(at)) + " + "
                            + bench.number(Math.abs(at.torsion().torque()) / tc) + ")², where Tr > 0.2 Tc");
        }
    }

    private Bench.Worst stress(boolean second, Bench.Rule rule) {
        return second
                ? bench.worst(
                        bench.strength,
                        Combined::second,
                        (loading, station) -> rule.utilisation(loading, station) / loading.level)
                : bench.worst(rule);
    }

    private String available(String nominal) {
        return factored ? "φ " + nominal : "(" + nominal + " / Ω)";
    }

    private static ToDoubleFunction<Unbraced.Length> remembered(ToDoubleFunction<Unbraced.Length> value) {
        IdentityHashMap<Unbraced.Length, Double> known = new IdentityHashMap<>();
        return length -> known.computeIfAbsent(length, value::applyAsDouble);
    }
}
