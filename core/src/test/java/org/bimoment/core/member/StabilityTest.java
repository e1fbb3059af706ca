package org.bimoment.core.member;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.bimoment.core.Beams.FORKS;
import static org.bimoment.core.Beams.INCH;
import static org.bimoment.core.Beams.analyse;
import static org.bimoment.core.Beams.kipIn;
import static org.bimoment.core.Beams.parse;
import static org.bimoment.core.Beams.peak;
import static org.bimoment.core.Beams.text;
import static org.bimoment.core.Beams.value;

import java.util.List;
import java.util.stream.IntStream;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.io.ResultJson;
import org.bimoment.core.model.Freedom;
import org.bimoment.core.model.InputException;
import org.bimoment.core.units.Measure;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StabilityTest {
    private static final double E = 29000;
    private static final double GJ = 11200 * 1.24;
    private static final double CW = 3040;
    private static final double IZ = 40.1;
    private static final double L = 180;
    private static final String W18X50 = "{'type':'properties','J':1.24,'Cw':3040,'A':14.7,'Iy':800,'Iz':40.1}";
    private static final String ROOT =
            "{'x':0,'twist':'fixed','warping':'fixed','vertical':'fixed','lateral':'fixed','majorRotation':'fixed','minorRotation':'fixed'}";
    private static final String SAGGING =
            "{'type':'moment','x':0,'value':1,'axis':'y'},{'type':'moment','x':180,'value':-1,'axis':'y'}";
    private static final double UNIFORM = uniform(L);

    private static double uniform(double length) {
        return Math.PI / length * Math.sqrt(E * IZ * (GJ + E * CW * Math.pow(Math.PI / length, 2)));
    }

    private static Analysis with(String extra, String section, String supports, String loads) {
        return Analysis.of(parse(text(section, supports, loads).replace("'cases'", extra + ",'cases'")));
    }

    private static double factor(String section, String supports, String loads) {
        return analyse(section, supports, loads).buckling("c").orElseThrow().factor();
    }

    private static String line(double value, double y, double z) {
        return "{'type':'line-force','value':" + value + ",'direction':'down','at':[" + y + "," + z + "]}";
    }

    @Test
    void uniformMomentAndItsMode() {
        Buckling buckling = analyse(W18X50, FORKS, SAGGING).buckling("c").orElseThrow();
        assertThat(buckling.factor()).isCloseTo(UNIFORM, withinPercentage(1e-6));
        assertThat(buckling.twist(45 * INCH)).isCloseTo(Math.sqrt(0.5), within(1e-4));
        // The compressed top flange moves furthest, and positive twist takes it toward −y.
        assertThat(buckling.lateral(90 * INCH) / INCH)
                .isCloseTo(-UNIFORM * L * L / (Math.PI * Math.PI * E * IZ), withinPercentage(0.01));
    }

    @Test
    void bracesAndFixedEndsShortenTheLength() {
        assertThat(factor(
                        W18X50,
                        FORKS
                                + ",{'x':60,'twist':'fixed','lateral':'fixed'},{'x':120,'twist':'fixed','lateral':'fixed'}",
                        SAGGING))
                .isCloseTo(uniform(60), withinPercentage(1e-4));
        assertThat(factor(
                        W18X50,
                        FORKS.replace("'lateral'", "'warping':'fixed','minorRotation':'fixed','lateral'"),
                        SAGGING))
                .isCloseTo(uniform(90), withinPercentage(1e-3));
    }

    @Test
    void theUsualValuesOfC1() {
        assertThat(factor(W18X50, FORKS, line(1, 0, 0)) * L * L / 8 / UNIFORM).isCloseTo(1.13, withinPercentage(0.5));
        assertThat(factor(W18X50, FORKS, "{'type':'force','x':90,'value':1,'direction':'down'}") * L / 4 / UNIFORM)
                .isCloseTo(1.35, withinPercentage(1.5));
    }

    /** Prandtl's 4.013 and Timoshenko's 16.94, for a section that does not warp. */
    @Test
    void narrowBeams() {
        String strip = W18X50.replace("3040", "0");
        double unit = Math.sqrt(E * IZ * GJ) / (L * L);
        assertThat(factor(strip, ROOT, "{'type':'force','x':180,'value':1,'direction':'down'}") / unit)
                .isCloseTo(4.013, within(0.0005));
        assertThat(factor(strip, FORKS, "{'type':'force','x':90,'value':1,'direction':'down'}") / unit)
                .isCloseTo(16.94, within(0.005));
    }

    /** Flanges 8 and 4 wide and 0.5 thick, 16 apart, with a web 0.3 thick. βx is from Trahair's formula. */
    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void monosymmetry(int sign) {
        String shape =
                "{'type':'walls','nodes':[[-4,16],[4,16],[0,16],[0,0],[-2,0],[2,0]],'walls':[{'from':0,'to':1,'t':0.5},{'from':2,'to':3,'t':0.3},{'from':4,'to':5,'t':0.5}]}";
        double top = 0.5 * 512 / 12;
        double bottom = 0.5 * 64 / 12;
        double down = (2 * 16 + 4.8 * 8) / 10.8;
        double up = 16 - down;
        double iy = 4 * down * down + 2 * up * up + 0.1 * (Math.pow(down, 3) + Math.pow(up, 3));
        double beta = (up * (bottom + 2 * up * up + 0.075 * Math.pow(up, 3))
                                - down * (top + 4 * down * down + 0.075 * Math.pow(down, 3)))
                        / iy
                + 2 * (down - 16 * bottom / (top + bottom));
        double euler = Math.PI * Math.PI * E * (top + bottom) / (L * L);
        double rest = 256 * top * bottom / Math.pow(top + bottom, 2) + 11200 * (12 * 0.125 + 16 * 0.027) / 3 / euler;
        String moments = sign > 0 ? SAGGING : SAGGING.replace(":1,", ":-1.0,").replace(":-1,", ":1,");
        assertThat(factor(shape, FORKS, moments))
                .isCloseTo(euler * (sign * beta / 2 + Math.sqrt(beta * beta / 4 + rest)), withinPercentage(1e-5));
    }

    /** Galerkin's method on E Cw θ⁗ − GJ θ″ − (M²/E Iz + q a) θ = m, in 40 odd sines. Returns their amplitudes. */
    private static double[] series(double q, double height, double torque) {
        double[][] k = new double[40][40];
        double[] f = new double[40];
        for (int i = 0; i < 40; i++) {
            double wave = (2 * i + 1) * Math.PI / L;
            k[i][i] = (E * CW * Math.pow(wave, 4) + GJ * wave * wave - q * height) * L / 2;
            f[i] = 2 * torque / wave;
            for (int j = 0; j < 40; j++) {
                for (int n = 0; n < 400; n++) {
                    double x = (n + 0.5) * L / 400;
                    k[i][j] -= Math.pow(q * x * (L - x) / 2, 2)
                            / (E * IZ)
                            * Math.sin(wave * x)
                            * Math.sin((2 * j + 1) * Math.PI * x / L)
                            * L
                            / 400;
                }
            }
        }
        return new LUDecomposition(new Array2DRowRealMatrix(k))
                .getSolver()
                .solve(new ArrayRealVector(f))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"0.3,0", "0.5,9", "0.9,-9"})
    void secondOrderAgreesWithASeries(double q, double height) {
        CaseResult result = with("'analysis':{'secondOrder':true}", W18X50, FORKS, line(q, -0.5, height))
                .result("c");
        double[] amplitudes = series(q, height, q * 0.5);
        double twist = IntStream.range(0, 40)
                .mapToDouble(i -> amplitudes[i] * (1 - i % 2 * 2))
                .sum();
        double bimoment = IntStream.range(0, 40)
                .mapToDouble(i -> E * CW * amplitudes[i] * Math.pow((2 * i + 1) * Math.PI / L, 2) * (1 - i % 2 * 2))
                .sum();
        assertThat(peak(result, Quantity.TWIST)).isCloseTo(twist, withinPercentage(1e-4));
        assertThat(value(result, Quantity.BIMOMENT, 90)).isCloseTo(bimoment, withinPercentage(1e-3));
        assertThat(value(result, Quantity.MZ, 90)).isCloseTo(twist * q * L * L / 8, withinPercentage(1e-2));
        // The supports take the torque of the load where it has moved to.
        double moved = IntStream.range(0, 400)
                .mapToDouble(n -> (n + 0.5) * L / 400)
                .map(x ->
                        q * (0.5 + height * value(result, Quantity.TWIST, x) - value(result, Quantity.V, x)) * L / 400)
                .sum();
        assertThat(kipIn(result.reactions().get(0).values().get(Freedom.TWIST), Measure.MOMENT))
                .isCloseTo(-moved / 2, withinPercentage(1e-2));
    }

    @Test
    void aLoadBeyondBucklingHasNoResults() {
        double critical = factor(W18X50, FORKS, line(1, -1, 9));
        assertThat(with("'analysis':{'secondOrder':true}", W18X50, FORKS, line(0.999 * critical, -1, 9))
                        .isUnstable("c"))
                .isFalse();
        Analysis beyond = with("'analysis':{'secondOrder':true}", W18X50, FORKS, line(1.001 * critical, -1, 9));
        assertThat(beyond.results()).isEmpty();
        assertThat(beyond.warnings().get(0).message()).contains("unstable");
        assertThat(ResultJson.analysis(beyond, result -> result.stations(2), List.of()))
                .contains("\"unstable\"")
                .doesNotContain("twist\"");
        assertThatThrownBy(() -> beyond.result("c")).isInstanceOf(InputException.class);
    }

    @Test
    void torqueAloneCannotBuckle() {
        assertThat(analyse(W18X50, FORKS, "{'type':'torque','x':90,'value':10}").buckling("c"))
                .isEmpty();
    }

    @Test
    void continuousBracingAgainstTwist() {
        double wave = Math.PI / L;
        Analysis sprung = with("'bracing':[{'twist':5}]", W18X50, FORKS, SAGGING);
        assertThat(sprung.buckling("c").orElseThrow().factor())
                .isCloseTo(Math.sqrt(UNIFORM * UNIFORM + 5 * E * IZ), withinPercentage(1e-5));
        double twist = IntStream.range(0, 500)
                .mapToDouble(i -> 4
                        / Math.PI
                        / (2 * i + 1)
                        * (1 - i % 2 * 2)
                        / (E * CW * Math.pow((2 * i + 1) * wave, 4) + GJ * Math.pow((2 * i + 1) * wave, 2) + 5))
                .sum();
        assertThat(peak(
                        with("'bracing':[{'twist':5}]", W18X50, FORKS, "{'type':'line-torque','value':1}")
                                .result("c"),
                        Quantity.TWIST))
                .isCloseTo(twist, withinPercentage(1e-5));
    }

    /** Held at height z, the section turns about that line, with Cw + Iz z² for its warping constant. */
    @Test
    void aRigidBraceEnforcesTheAxisOfTwist() {
        double warping = E * (CW + IZ * 81);
        String top = "'bracing':[{'lateral':'fixed','z':9}]";
        double a = Math.sqrt(warping / GJ);
        assertThat(peak(
                        with(top, W18X50, FORKS, "{'type':'line-torque','value':1}")
                                .result("c"),
                        Quantity.TWIST))
                .isCloseTo((L * L / 8 - a * a * (1 - 1 / Math.cosh(L / 2 / a))) / GJ, withinPercentage(1e-3));
        assertThat(with(top, W18X50, FORKS, SAGGING).buckling("c")).isEmpty();
        assertThat(with(top.replace("9", "-9"), W18X50, FORKS, SAGGING)
                        .buckling("c")
                        .orElseThrow()
                        .factor())
                .isCloseTo((GJ + warping * Math.pow(Math.PI / L, 2)) / 18, withinPercentage(1e-3));
    }

    @Test
    void aMissingSecondMomentIsNamed() {
        assertThatThrownBy(() -> with(
                        "'analysis':{'buckling':true}", "{'type':'properties','J':1,'Cw':9,'Iy':5}", FORKS, SAGGING))
                .hasMessageContaining("sections.s.Iz");
    }
}
