package org.bimoment.core.member;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import org.bimoment.core.Beams;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.model.Freedom;
import org.bimoment.core.model.Load;
import org.bimoment.core.model.Spread;
import org.bimoment.core.model.Support;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Twist, bimoment and torques to 1e-9 of their peak, from pure warping to pure Saint-Venant torsion. */
class ClosedFormTest {
    private static final double L = 3;
    private static final List<Quantity> CHECKED = List.of(
            Quantity.TWIST, Quantity.ST_VENANT_TORQUE, Quantity.BIMOMENT, Quantity.TORQUE, Quantity.WARPING_TORQUE);
    private static final List<Load> LOADS = List.of(
            new Load.Torque(0.9, 2),
            new Load.Torque(L, -1),
            new Load.Bimoment(2.1, 1.5),
            new Load.Bimoment(0, 1),
            new Load.LineTorque(Spread.uniform(1)),
            new Load.LineTorque(new Spread(0, null, null, 2.0)),
            new Load.LineTorque(new Spread(-1, 0.9, 2.1, 3.0)));

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.01, 0.1, 1, 2.01, 6.6, 30, 875, 1e4, 1e5, Double.POSITIVE_INFINITY})
    void everyEndConditionAndLoad(double slenderness) {
        double cw = Math.pow(L / slenderness, 2);
        ClosedForm reference = new ClosedForm(L, cw);
        double[] twists = {Support.FREE, Support.FIXED, 0.7 + cw / 9};
        double[] warpings = {Support.FREE, Support.FIXED, cw / 2};
        for (int left = 0; left < 9; left++) {
            for (int right = left / 3 == 0 ? 3 : 0; right < 9; right++) {
                List<Support> supports = List.of(
                        support(0, twists[left / 3], warpings[left % 3]),
                        support(L, twists[right / 3], warpings[right % 3]));
                for (Load load : LOADS) {
                    if (cw > 0 || !(load instanceof Load.Bimoment)) {
                        check(reference, cw, supports, List.of(load));
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.5, 12, 1e3, 1e5, Double.POSITIVE_INFINITY})
    void continuousBeamsWithOverhangsAndLoadsAHairApart(double slenderness) {
        double cw = Math.pow(L / slenderness, 2);
        ClosedForm reference = new ClosedForm(L, cw);
        List<Support> spans = List.of(
                support(0.3, Support.FIXED, 0), support(1.5, 40, Support.FIXED), support(2.7, Support.FIXED, cw));
        List<Support> close =
                List.of(support(0.3, Support.FIXED, 0), support(0.3 + 1e-6, 5, 0), support(2.7, Support.FIXED, 0));
        for (List<Support> supports : List.of(spans, close)) {
            check(
                    reference,
                    cw,
                    supports,
                    List.of(new Load.Torque(0.9, 2), new Load.Torque(0.9 + 1e-10, -1), new Load.Torque(0, 1)));
            check(
                    reference,
                    cw,
                    supports,
                    List.of(
                            new Load.LineTorque(new Spread(1e7, 2.1, 2.1 + 1e-7, 0.0)),
                            new Load.LineTorque(new Spread(1, null, null, -2.0))));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 1, 4, 20})
    void midspanTorqueOnForksMatchesTheTextbook(double slenderness) {
        double a = L / slenderness;
        CaseResult result = Analysis.of(Beams.member(
                        Beams.constants(1, a * a),
                        L,
                        List.of(Support.fork(0), Support.fork(L)),
                        List.of(new Load.Torque(L / 2, 1))))
                .result("c");
        Torsion middle = result.at(L / 2).torsion();
        assertThat(middle.twist()).isCloseTo(L / 4 - a / 2 * Math.tanh(slenderness / 2), withinPercentage(1e-8));
        assertThat(middle.bimoment()).isCloseTo(a / 2 * Math.tanh(slenderness / 2), withinPercentage(1e-8));
        assertThat(middle.second()).isCloseTo(-Math.tanh(slenderness / 2) / (2 * a), withinPercentage(1e-8));
        assertThat(middle.third()).isCloseTo(1 / (2 * a * a), withinPercentage(1e-8));
    }

    private static Support support(double x, double twist, double warping) {
        return new Support(x, Map.of(Freedom.TWIST, twist, Freedom.WARPING, warping));
    }

    private static void check(ClosedForm reference, double cw, List<Support> supports, List<Load> loads) {
        CaseResult result = Analysis.of(Beams.member(Beams.constants(1, cw), L, supports, loads))
                .result("c");
        DoubleFunction<double[]> exact = reference.solve(supports, loads);
        double near = Math.min(0.05, Math.sqrt(cw));
        double[] places = {0, near, 0.3, 0.9 - near, 0.9, 1.5, 2.1, 2.1 + near, 2.7, L - near, L};
        List<double[]> expected = Arrays.stream(places).mapToObj(exact).toList();
        IntToDoubleFunction peak = column -> expected.stream()
                .mapToDouble(row -> Math.abs(row[column]))
                .max()
                .orElseThrow();
        for (int i = 0; i < CHECKED.size(); i++) {
            // A quantity that is zero throughout has no peak, and must come out as zero.
            double tolerance = 1e-9 * peak.applyAsDouble(i) + 1e-30;
            if (CHECKED.get(i) == Quantity.WARPING_TORQUE) {
                // Tw can be 1e-10 of T throughout, and no double resolves it below T's own last digit.
                tolerance = Math.max(tolerance, Math.ulp(peak.applyAsDouble(ClosedForm.TORQUE)));
            }
            for (int k = 0; k < places.length; k++) {
                assertThat(result.value(CHECKED.get(i), result.at(places[k])).orElseThrow())
                        .as("%s at %s on %s under %s", CHECKED.get(i), places[k], supports, loads)
                        .isCloseTo(expected.get(k)[i], within(tolerance));
            }
        }
    }
}
