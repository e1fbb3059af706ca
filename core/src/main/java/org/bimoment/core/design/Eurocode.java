package org.bimoment.core.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.member.Bending;
import org.bimoment.core.member.Station;
import org.bimoment.core.member.Torsion;
import org.bimoment.core.model.Constant;
import org.bimoment.core.model.Criterion;
import org.bimoment.core.model.Profile;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Stiffener;
import org.bimoment.core.model.Support;
import org.bimoment.core.units.Measure;

/** EN 1993-1-1:2005, with the torsion interactions of SCI P385 and EN 1993-6 annex A. They take first-order effects. */
final class Eurocode {
    /** Clause 6.3.2.3, with the factor f on χ. */
    record Reduction(double slenderness, double chi, double f) {
        static Reduction of(double slenderness, double imperfection, double kc) {
            double phi = 0.5 * (1 + imperfection * (slenderness - 0.4) + 0.75 * slenderness * slenderness);
            double chi = slenderness <= 0.4
                    ? 1
                    : Math.min(
                            ceiling(slenderness), 1 / (phi + Math.sqrt(phi * phi - 0.75 * slenderness * slenderness)));
            return new Reduction(
                    slenderness, chi, Math.min(1, 1 - 0.5 * (1 - kc) * (1 - 2 * Math.pow(slenderness - 0.8, 2))));
        }

        double modified() {
            return Math.min(ceiling(slenderness), chi / f);
        }

        private static double ceiling(double slenderness) {
            return Math.min(1, 1 / (slenderness * slenderness));
        }
    }

    private record Member(Bench.Worst worst, Supplier<String> working) {}

    private final Bench bench;
    private final Rolled shape;
    private final double fd;
    private final double fv;
    private final double epsilon;
    private final boolean plastic;

    private Eurocode(Bench bench, Rolled shape) {
        this.bench = bench;
        this.shape = shape;
        fd = bench.fy / bench.criterion(Criterion.GAMMA_M0);
        fv = fd / Math.sqrt(3);
        epsilon = Math.sqrt(235e6 / bench.fy);
        plastic = sectionClass() <= 2;
    }

    static void check(Bench bench) {
        if (!bench.suitsSteelCode("6.2")) {
            return;
        }
        Optional<String> obstacle = Rolled.obstacle(bench);
        Eurocode rules = obstacle.isPresent()
                ? null
                : new Eurocode(
                        bench, Rolled.of(bench.analysis.stretches().get(0).section()));
        if (rules == null || rules.sectionClass() == 4) {
            checkYield(bench, false);
            bench.skip("member", "Local and member buckling", "5.5, 6.3.2", obstacle.orElse("The section is class 4."));
            return;
        }
        if (rules.shape.profile() == Profile.I) {
            rules.checkSection();
        } else {
            checkYield(bench, rules.shape.isBox());
        }
        rules.checkShear();
        rules.checkMember();
        if (rules.shape.tf() > 0.016) {
            bench.notes.add(
                    "The flange is over 16 mm thick, so check that fy is the grade's value for that thickness.");
        }
    }

    /** Table 5.2, for bending about the horizontal axis. If a box also bends sideways, its deep walls take their elastic stress ratio ψ. */
    private int sectionClass() {
        if (shape.isBox()) {
            double deep = shape.d() / shape.tw() - 3;
            double psi = bench.strength.stream()
                    .mapToDouble(loading -> {
                        double major =
                                loading.largest(station -> station.vertical().moment(), 0, bench.project.length())
                                        / shape.elasticY();
                        double minor =
                                loading.largest(station -> station.lateral().moment(), 0, bench.project.length())
                                        / shape.elasticZ();
                        return minor == 0 ? -1 : (minor - major) / (minor + major);
                    })
                    .max()
                    .orElseThrow();
            return Math.max(
                    classOf(shape.b() / shape.tw() - 3, 33, 38, 42),
                    psi == -1 ? classOf(deep, 72, 83, 124) : classOf(deep, 33, 38, 42 / (0.67 + 0.33 * psi)));
        }
        double outstand = (shape.b() - shape.tw()) / (shape.profile() == Profile.I ? 2 : 1) - shape.r();
        return Math.max(classOf(outstand / shape.tf(), 9, 10, 14), classOf(shape.clearWeb() / shape.tw(), 72, 83, 124));
    }

    private int classOf(double ratio, double... limits) {
        return 1
                + (int) Arrays.stream(limits)
                        .filter(limit -> ratio > limit * epsilon)
                        .count();
    }

    /** Clause 6.2.7(7) lets a hollow section take all its torque as Saint-Venant's. */
    private static void checkYield(Bench bench, boolean hollow) {
        double fd = bench.fy / bench.criterion(Criterion.GAMMA_M0);
        Bench.Worst worst = bench.worst((loading, station) -> {
            double torque = station.torsion().torque();
            Torsion torsion = hollow ? new Torsion(0, 0, 0, 0, 0, torque, torque, 0) : station.torsion();
            return bench.grid(station)
                            .vonMises(new Station(
                                    station.x(),
                                    station.segment(),
                                    torsion,
                                    station.vertical(),
                                    new Bending(
                                            0,
                                            turned(station),
                                            station.lateral().shear())))
                    / fd;
        });
        bench.add(
                "yield",
                "Elastic cross-section",
                "6.2.1(5)",
                worst,
                bench.ratio("√(σ² + 3τ²) / (fy / γM0)", worst.value() * fd, fd, Measure.STRESS) + ", with Mz + θ My");
    }

    /** The minor-axis moment in the twisted section. */
    private static double turned(Station station) {
        return station.lateral().moment()
                + station.torsion().twist() * station.vertical().moment();
    }

    private void checkSection() {
        double my = fd * (plastic ? shape.plasticY() : shape.elasticY());
        Function<Station, double[]> terms = station -> {
            // Clause 6.2.8 weakens the web under high shear: its part of the modulus is lost by ρ.
            double rho = Math.pow(
                    Math.max(0, Math.min(1, 2 * Math.abs(station.vertical().shear()) / shearResistance(station) - 1)),
                    2);
            double web = fd * shape.tw() * Math.pow(shape.d() - 2 * shape.tf(), 2) / 4;
            return new double[] {
                Math.abs(station.vertical().moment()) / (my - rho * web),
                warpingShare(station),
                Math.abs(turned(station)) / minorResistance(),
                my - rho * web
            };
        };
        Bench.Worst worst = bench.worst((loading, station) -> {
            double[] t = terms.apply(station);
            return (plastic ? t[0] * t[0] : t[0]) + t[1] + t[2];
        });
        double[] t = terms.apply(worst.station());
        bench.add(
                "section",
                "Cross-section, class " + sectionClass(),
                "6.2.7, SCI P385",
                worst,
                (plastic ? "(My / Mpl,y)²" : "My / Mel,y") + " + Mw / Mw,Rd + Mz / Mz,Rd = " + bench.number(t[0])
                        + (plastic ? "²" : "") + " + " + bench.number(t[1]) + " + " + bench.number(t[2]) + "; "
                        + bench.is(t[3] < my ? "My,V,Rd" : "My,Rd", t[3], Measure.MOMENT) + ", "
                        + bench.is("Mz,Rd", minorResistance(), Measure.MOMENT));
    }

    private void checkShear() {
        Bench.Worst twisted = bench.worst((loading, station) ->
                (stVenantStress(station, Math.max(shape.tf(), shape.tw())) + flangeShearStress(station)) / fv);
        bench.add(
                "torsion",
                "Torsional and lateral shear",
                "6.2.7",
                twisted,
                bench.ratio("τ / (fy / √3 γM0)", twisted.value() * fv, fv, Measure.STRESS));
        if ((shape.d() - 2 * shape.tf()) / shape.tw() > 72 * epsilon) {
            bench.skip("shear", "Shear buckling", "6.2.6(6)", "The web is slender in shear: hw / tw is above 72 ε.");
            return;
        }
        Bench.Worst worst =
                bench.worst((loading, station) -> Math.abs(station.vertical().shear()) / shearResistance(station));
        bench.add(
                "shear",
                "Shear with torsion",
                "6.2.7(9)",
                worst,
                bench.ratio(
                                "VEd / Vpl,T,Rd",
                                worst.station().vertical().shear(),
                                shearResistance(worst.station()),
                                Measure.FORCE)
                        + "; " + bench.is("τt", stVenantStress(worst.station(), shape.tw()), Measure.STRESS));
    }

    /** Equations 6.26 to 6.28, on the shear areas of 6.2.6(3). Torsion that leaves nothing leaves a thousandth, to keep the ratio finite. */
    private double shearResistance(Station station) {
        double torsion = stVenantStress(station, shape.tw()) / fv;
        double area = shape.isBox()
                ? shape.area() * shape.d() / (shape.b() + shape.d())
                : shape.area()
                        - 2 * shape.b() * shape.tf()
                        + (shape.tw() + (shape.profile() == Profile.I ? 2 : 1) * shape.r()) * shape.tf();
        double warping = shape.profile() == Profile.CHANNEL
                ? bench.strength
                                .get(0)
                                .first()
                                .value(Quantity.WARPING_SHEAR_STRESS, station)
                                .orElseThrow()
                        / fv
                : 0;
        return area
                * fv
                * Math.max(1e-3, shape.isBox() ? 1 - torsion : Math.sqrt(Math.max(0, 1 - torsion / 1.25)) - warping);
    }

    private double stVenantStress(Station station, double t) {
        return shape.isBox()
                ? Math.abs(station.torsion().torque()) / (2 * (shape.b() - t) * shape.h() * t)
                : Math.abs(station.torsion().stVenantTorque()) * t / shape.j();
    }

    private double flangeShearStress(Station station) {
        return 1.5
                * (Math.abs(station.lateral().shear()) / 2
                        + (shape.isBox() ? 0 : Math.abs(station.torsion().warpingTorque()) / shape.h()))
                / (shape.b() * shape.tf());
    }

    /** Mw / Mw,Rd: one flange's plastic share for a class 1 or 2 I, and otherwise σw / fd. */
    private double warpingShare(Station station) {
        if (shape.isBox()) {
            return 0;
        }
        double bimoment = Math.abs(station.torsion().bimoment());
        return shape.profile() == Profile.I && plastic
                ? bimoment
                        / shape.h()
                        / (fd * (shape.plasticZ() - (shape.d() - 2 * shape.tf()) * shape.tw() * shape.tw() / 4) / 2)
                : bimoment
                        * bench.analysis
                                .stretches()
                                .get(0)
                                .section()
                                .constant(Constant.OMEGA_MAX)
                                .orElseThrow()
                        / (shape.cw() * fd);
    }

    private double minorResistance() {
        return fd * (plastic ? shape.plasticZ() : shape.elasticZ());
    }

    private void checkMember() {
        Member member = bench.strength.stream()
                .map(this::member)
                .max(Comparator.comparingDouble(each -> each.worst.value()))
                .orElseThrow();
        bench.add("member", "Buckling with torsion", "6.3.2.3, EN 1993-6 A.2", member.worst, member.working.get());
    }

    private Member member(Combined loading) {
        Function<ToDoubleFunction<Station>, Bench.Worst> largest = value -> bench.worst(
                List.of(loading), Combined::first, (any, station) -> Math.abs(value.applyAsDouble(station)));
        Bench.Worst my = largest.apply(station -> station.vertical().moment());
        // Beyond this χ is 1, and kα within 0.1 % of it.
        double factor = loading.bucklingFactor(Math.max(1000, 7 * bench.fy * shape.plasticY() / my.value()));
        double critical = my.value() == 0 ? Double.POSITIVE_INFINITY : factor * my.value();
        double yielding = bench.fy * (plastic ? shape.plasticY() : shape.elasticY());
        double imperfection = shape.profile() != Profile.I ? 0.76 : shape.d() <= 2 * shape.b() ? 0.34 : 0.49;
        Reduction reduction = Reduction.of(Math.sqrt(yielding / critical), imperfection, kc(critical));
        double gamma = bench.criterion(Criterion.GAMMA_M1);
        double resistance = reduction.modified() * yielding / gamma;
        Bench.Worst minor = largest.apply(Eurocode::turned);
        double mz = minor.value() / minorResistance() * gamma / bench.criterion(Criterion.GAMMA_M0);
        double mw = largest.apply(this::warpingShare).value() * gamma / bench.criterion(Criterion.GAMMA_M0);
        // Past their resistances, kw and kzw would turn negative and hide the failure.
        double k = (0.7 - 0.2 * Math.min(1, mw)) * (1 - Math.min(1, mz)) / (1 - 1 / factor);
        return new Member(
                new Bench.Worst(
                        loading,
                        (my.value() / resistance >= mz ? my : minor).station(),
                        my.value() / resistance + mz + k * mw),
                () -> "My / Mb,Rd + Mz / Mz,Rd + kw kzw kα Mw / Mw,Rd = " + bench.number(my.value() / resistance)
                        + " + " + bench.number(mz) + " + " + bench.number(k) + " × " + bench.number(mw) + "; "
                        + (Double.isFinite(critical)
                                ? bench.is("Mcr", critical, Measure.MOMENT) + ", λ = "
                                        + bench.number(reduction.slenderness) + ", χ = " + bench.number(reduction.chi)
                                        + ", f = " + bench.number(reduction.f)
                                : "Mcr is too high to matter")
                        + ", " + bench.is("Mb,Rd", resistance, Measure.MOMENT));
    }

    /** kc = 1/√C1 for one span on forks, as in the UK annex; otherwise 1, which is safe. */
    private double kc(double critical) {
        List<Support> supports = bench.project.supports();
        double length = bench.project.length();
        boolean forks = bench.project.bracing().isEmpty()
                && bench.project.stiffeners().stream().noneMatch(Stiffener::restrainsWarping)
                && supports.size() == 2
                && Math.abs(supports.get(0).x() - supports.get(1).x()) >= (1 - Project.END_TOLERANCE) * length
                && supports.stream()
                        .allMatch(support ->
                                support.restraints().equals(Support.fork(0).restraints()));
        return forks
                ? Math.max(0.6, Math.min(1, Math.sqrt(shape.criticalMoment(length, bench.material) / critical)))
                : 1;
    }
}
