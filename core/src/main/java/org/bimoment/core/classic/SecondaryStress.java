package org.bimoment.core.classic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.member.LargeTwist;
import org.bimoment.core.member.Station;
import org.bimoment.core.member.Stretch;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.units.Measure;

/** The longitudinal stresses that grow as θ′², which Hill saw at large twist, and the stiffening that they cause. */
final class SecondaryStress {
    private SecondaryStress() {}

    static Worked work(Sheet sheet) {
        List<Stretch> stretches = sheet.analysis.stretches();
        if (stretches.stream().anyMatch(stretch -> stretch.section().thinWall().isEmpty())) {
            return sheet.refuse("it needs every section's centre line");
        }
        double modulus = sheet.material.elasticModulus();
        Map<SectionProperties, HelixField> known = new HashMap<>();
        List<HelixField> fields = stretches.stream()
                .map(stretch -> known.computeIfAbsent(
                        stretch.section(),
                        section -> new HelixField(section.thinWall().orElseThrow())))
                .toList();
        LargeTwist large = LargeTwist.solve(
                        sheet.project, stretches, sheet.exact::at, sheet.exact.breakpoints(), station -> {
                            SectionProperties section = sheet.exact.section(station);
                            HelixField field = fields.get(station.segment());
                            return new LargeTwist.Rigidity(
                                    sheet.material.shearModulus() * section.torsionConstant(),
                                    modulus * section.warpingConstant(),
                                    modulus * field.square,
                                    section.warpingConstant() == 0 ? 0 : modulus * field.withOmega);
                        })
                .orElse(null);
        if (large == null) {
            return sheet.fail(
                    "The large-twist solution did not converge, so it gives no values. The loads are far beyond what the member can carry: reduce them.");
        }
        double hair = 1e-9 * sheet.project.length();
        DoubleBinaryOperator inside = (x, side) -> Math.max(0, Math.min(sheet.project.length(), x + side * hair));
        Worked.Along twist = (x, right) -> large.at(x)[0];
        Function<Double, Worked.Along> stress = warping -> (x, right) -> {
            double at = inside.applyAsDouble(x, right ? 1 : -1);
            Station station = sheet.exact.at(at);
            double[] state = large.at(at);
            boolean warps = sheet.exact.section(station).warpingConstant() > 0;
            return fields.get(station.segment())
                    .peak(modulus * state[1] * state[1] / 2, warps ? -warping * modulus * state[2] : 0);
        };
        double peak = sheet.peakOf(twist);
        double linear = Sheet.peak(sheet.exact, Quantity.TWIST).orElseThrow();
        sheet.beside("twist", "Twist", peak, Quantity.TWIST);
        sheet.row("stiffening", "Cut by stiffening", Measure.PERCENT, linear == 0 ? 0 : 1 - Math.abs(peak / linear));
        sheet.row("secondaryStress", "Secondary stress", Measure.STRESS, sheet.peakOf(stress.apply(0.0)));
        sheet.beside("stress", "With warping", Math.abs(sheet.peakOf(stress.apply(1.0))), Quantity.WARPING_STRESS);
        sheet.curve("twist", "Large twist", Quantity.TWIST, twist);
        sheet.curve("secondaryStress", "Secondary", Quantity.WARPING_STRESS, stress.apply(0.0));
        sheet.note(
                "Fibres far from the axis wind into longer helices and are stretched. The ends are taken as free to draw in, and the torques as unchanged by the twist.");
        if (fields.stream().anyMatch(HelixField::dependsOnSense)) {
            sheet.note(
                    "In this section they act with the warping stress, so it stiffens under one sense of torque and can soften under the other.");
        }
        return sheet.done();
    }
}
