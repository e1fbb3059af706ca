package org.bimoment.core.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.bimoment.core.Beams.*;

import java.nio.file.Path;
import java.util.List;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.io.ProjectFile;
import org.bimoment.core.member.Station;
import org.bimoment.core.model.Constant;
import org.bimoment.core.units.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LyseJohnstonTest {
    private static final String PLAIN_I =
            "{'type':'i','d':10,'bf':8,'tf':0.5,'tw':0.3,'override':{'Iz':40,'Cw':902.5}}";

    private static LyseJohnston neis() {
        Analysis analysis = Analysis.of(ProjectFile.read(Path.of("../src-dist/examples/neis-spandrel.bimoment")));
        return LyseJohnston.of(analysis, analysis.project().cases().get(0).name())
                .orElseThrow();
    }

    @Test
    void neisTableI() {
        LyseJohnston method = neis();
        assertThat(Math.toDegrees(method.peak(LyseJohnston.Output.PSI).value())).isCloseTo(5.08, withinPercentage(2));
        assertThat(psi(method, LyseJohnston.Output.FT_FB)).isCloseTo(11_750, withinPercentage(2));
        assertThat(psi(method, LyseJohnston.Output.ST_SV)).isCloseTo(6_800, withinPercentage(2));
        assertThat(psi(method, LyseJohnston.Output.SF_SQ)).isCloseTo(10_275, withinPercentage(2));
    }

    /** His printed a, B and C need E/G = 2.6; his stated moduli give a = 45.03 in, and B and C are proportional to it. */
    @Test
    void neisConstants() {
        LyseJohnston.Constants constants = neis().constants();
        assertThat(constants.a() / INCH).isCloseTo(45.03, within(0.005));
        assertThat(kipIn(constants.b(), Measure.PER_VOLUME)).isCloseTo(2.11 * 45.03 / 45.7, withinPercentage(0.3));
        assertThat(kipIn(constants.c(), Measure.PER_MOMENT) / 1000)
                .isCloseTo(1.063e-5 * 45.03 / 45.7, withinPercentage(0.3));
        assertThat(kipIn(constants.n(), Measure.PER_VOLUME)).isCloseTo(1.426, withinPercentage(0.3));
        assertThat(kipIn(constants.z(), Measure.PER_VOLUME)).isCloseTo(0.928, withinPercentage(0.3));
    }

    @Test
    void twistFollowsNeisAppendixI() {
        LyseJohnston method = neis();
        double a = method.constants().a() / INCH;
        for (double x = 0; x <= 180; x += 15) {
            double f = a / 180 * (Math.cosh(x / a) - Math.tanh(90 / a) * Math.sinh(x / a) - 1)
                    + x * (180 - x) / (2 * a * 180);
            assertThat(method.value(LyseJohnston.Output.PSI, x * INCH))
                    .isCloseTo(a / (0.374 * 11.5e6) * 27_000 * f, within(1e-13));
        }
    }

    /** With Cw = I h²/4 the two calculations solve one equation, by different routes. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                FORKS,
                "{'x':0,'twist':'fixed','warping':'fixed','vertical':'fixed','majorRotation':'fixed'}",
                "{'x':180,'twist':'fixed','vertical':'fixed','majorRotation':'fixed'}",
                "{'x':0,'twist':'fixed','warping':'fixed','vertical':'fixed'},{'x':180,'twist':'fixed','warping':'fixed','vertical':'fixed','majorRotation':'fixed'},{'x':70,'lateral':'fixed'}"
            })
    void agreesWithTheExactSolution(String supports) {
        Analysis analysis = analyse(
                PLAIN_I,
                supports,
                "{'type':'torque','x':180,'value':7},{'type':'force','x':50,'value':2,'direction':'up','at':[3,1]},"
                        + "{'type':'line-force','value':0.1,'endValue':0.3,'from':20,'to':140,'direction':'down','at':[-2,0]},{'type':'line-torque','value':0.1},"
                        + "{'type':'moment','x':100,'value':30,'axis':'y'},{'type':'self-weight'}");
        LyseJohnston method = LyseJohnston.of(analysis, "c").orElseThrow();
        CaseResult exact = analysis.result("c");
        double minor = 40 * 9.5 * 9.5 / 4;
        assertThat(constant(analysis.sections().get("s"), Constant.CW)).isCloseTo(minor, within(1e-9));
        for (LyseJohnston.Output output :
                List.of(LyseJohnston.Output.PSI, LyseJohnston.Output.VQ, LyseJohnston.Output.FT_FB)) {
            double size =
                    Math.abs(exact.peak(output.counterpart()).orElseThrow().value());
            for (Station station : exact.stations(18)) {
                assertThat(method.value(output, station.x()))
                        .as("%s at %s", output, station.x())
                        .isCloseTo(exact.value(output.counterpart(), station).orElseThrow(), within(1e-9 * size));
            }
            assertThat(method.excess(output, exact).orElseThrow()).isCloseTo(0, within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{'type':'channel','d':10,'bf':3,'tf':0.5,'tw':0.3}|||I shape with equal flanges",
                "{'type':'i','d':10,'bf':8,'tf':0.5,'tw':0.3,'bfBottom':5}|||I shape with equal flanges",
                "|,{'x':90,'twist':'fixed'}||single span",
                "|,{'x':0,'warping':500}||not springs",
                "||{'type':'bimoment','x':9,'value':1}|bimoment",
                "||{'type':'force','x':9,'value':1,'direction':'left'}|lateral loads"
            })
    void saysWhyItDoesNotApply(String section, String support, String load, String reason) {
        Analysis analysis = analyse(
                section == null ? PLAIN_I : section,
                FORKS + (support == null ? "" : support),
                load == null ? "" : load);
        assertThat(LyseJohnston.obstacle(analysis, "c").orElseThrow()).contains(reason);
        assertThat(LyseJohnston.of(analysis, "c")).isEmpty();
    }

    private static double psi(LyseJohnston method, LyseJohnston.Output output) {
        return 1000 * kipIn(method.peak(output).value(), Measure.STRESS);
    }
}
