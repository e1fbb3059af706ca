package org.bimoment.core.design;

import java.util.Optional;
import org.bimoment.core.model.Profile;

/** The nominal strengths of AISC 360-22, chapters F, G and H3.1. */
record AiscStrength(Rolled shape, double e, double fy) {
    /** √(E/Fy). */
    double s() {
        return Math.sqrt(e / fy);
    }

    /** Table B4.1b: the reason if an element is outside the rules given here. */
    Optional<String> tooSlender() {
        if (shape.isBox()) {
            return flat(shape.b()) > 1.40 * s() || flat(shape.d()) > 5.70 * s()
                    ? Optional.of("A side of the box is slender by table B4.1b.")
                    : Optional.empty();
        }
        return shape.clearWeb() / shape.tw() > 3.76 * s()
                ? Optional.of("The web is not compact by table B4.1b.")
                : outstand() > (shape.profile() == Profile.I ? 1 : 0.38) * s()
                        ? Optional.of("The flange is " + (shape.profile() == Profile.I ? "slender" : "not compact")
                                + " by table B4.1b.")
                        : Optional.empty();
    }

    double plasticMoment() {
        return fy * shape.plasticY();
    }

    /** F2-5 and F7-12. */
    double lp() {
        return shape.isBox()
                ? 0.13 * hollowBuckling() / plasticMoment()
                : 1.76 * Math.sqrt(shape.iz() / shape.area()) * s();
    }

    /** F2-6 and F7-13. */
    double lr() {
        double share = 0.7 * fy / e;
        return shape.isBox()
                ? 2 * hollowBuckling() / (0.7 * fy * shape.elasticY())
                : 1.95 * rts() / share * Math.sqrt(j() + Math.sqrt(j() * j() + 6.76 * share * share));
    }

    /** F2-2 to F2-4, or F7-10 and F7-11, with Cb = 1. */
    double lateralTorsional(double length) {
        if (length <= lp() || (shape.isBox() && shape.d() <= shape.b())) {
            return plasticMoment();
        }
        if (length <= lr()) {
            return between(plasticMoment(), 0.7 * fy * shape.elasticY(), length, lp(), lr());
        }
        double slenderness = Math.pow(length / rts(), 2);
        return shape.isBox()
                ? 2 * hollowBuckling() / length
                : Math.PI * Math.PI * e / slenderness * Math.sqrt(1 + 0.078 * j() * slenderness) * shape.elasticY();
    }

    /** Yield, or local buckling of a noncompact element: F3-1, F7-2 and F7-6. */
    double majorSection() {
        return shape.isBox()
                ? hollow(plasticMoment(), shape.elasticY(), shape.b(), shape.d())
                : between(plasticMoment(), 0.7 * fy * shape.elasticY(), outstand(), 0.38 * s(), s());
    }

    double major(double length, double cb) {
        return Math.min(majorSection(), cb * lateralTorsional(length));
    }

    /** Of a box. Deep walls that are slender as flanges are held to their buckling stress, which is below F7-3. */
    double minor() {
        return flat(shape.d()) > 1.40 * s()
                ? fy * shape.elasticZ() * Math.pow(1.40 * s() / flat(shape.d()), 2)
                : hollow(fy * shape.plasticZ(), shape.elasticZ(), shape.d(), shape.b());
    }

    /** G2.1(a): a rolled I whose web yields has φ = 1 and Ω = 1.5. */
    boolean hasStockyWeb() {
        return shape.profile() == Profile.I && shape.clearWeb() / shape.tw() <= 2.24 * s();
    }

    /** G2-1 with kv = 5.34, or G4-1. */
    double verticalShear() {
        return shape.isBox()
                ? hollowShear(shape.d())
                : 0.6
                        * fy
                        * shape.d()
                        * shape.tw()
                        * Math.min(1, 1.10 * Math.sqrt(5.34) * s() / (shape.clearWeb() / shape.tw()));
    }

    /** G4-1 with kv = 5, on the two walls of this size. */
    double hollowShear(double size) {
        double slenderness = flat(size) / (Math.sqrt(5) * s());
        return 0.6
                * fy
                * 2
                * flat(size)
                * shape.tw()
                * shape.tw()
                * (slenderness <= 1.37 ? Math.min(1, 1.10 / slenderness) : 1.51 / (slenderness * slenderness));
    }

    /** H3-1 and H3-3 to H3-5. */
    double torsion() {
        double t = shape.tw();
        double slenderness = flat(Math.max(shape.d(), shape.b()));
        double stress = slenderness <= 3.07 * s()
                ? 0.6 * fy * Math.min(1, 2.45 * s() / slenderness)
                : 0.458 * Math.PI * Math.PI * e / (slenderness * slenderness);
        return stress * (2 * (shape.b() - t) * (shape.d() - t) * t - 4.5 * (4 - Math.PI) * t * t * t);
    }

    private double hollow(double plastic, double modulus, double flange, double web) {
        return Math.min(
                between(plastic, fy * modulus, flat(flange), 1.12 * s(), 1.40 * s()),
                between(plastic, fy * modulus, flat(web), 2.42 * s(), 5.70 * s()));
    }

    /** B4.1b(d): the flat of a wall over its thickness. */
    private double flat(double size) {
        return size / shape.tw() - 3;
    }

    private double outstand() {
        return shape.b() / shape.tf() / (shape.profile() == Profile.I ? 2 : 1);
    }

    private double rts() {
        return Math.sqrt(Math.sqrt(shape.iz() * shape.cw()) / shape.elasticY());
    }

    /** J c / (Sx ho). */
    private double j() {
        return shape.j()
                * (shape.profile() == Profile.I ? 1 : shape.h() / 2 * Math.sqrt(shape.iz() / shape.cw()))
                / (shape.elasticY() * shape.h());
    }

    /** E ry √(J A). */
    private double hollowBuckling() {
        return e * Math.sqrt(shape.iz() * shape.j());
    }

    private static double between(double upper, double lower, double value, double from, double to) {
        return upper - (upper - lower) * Math.max(0, value - from) / (to - from);
    }
}
