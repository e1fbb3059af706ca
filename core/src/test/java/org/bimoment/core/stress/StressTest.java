package org.bimoment.core.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.bimoment.core.Beams.*;

import java.util.List;
import java.util.stream.IntStream;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.analysis.Peak;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.member.Station;
import org.bimoment.core.model.Point;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.section.thinwall.WallField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StressTest {
    private static final String ROOT = "{'x':0,'twist':'fixed','warping':'fixed'}";
    private static final String TIP = "{'type':'torque','x':180,'value':60}";

    /** AISC Design Example H.6 under 1.2D + 1.6L = 15 kip. The tolerances are the rounding of the figures and of the tabulated Sw. */
    @Test
    void aiscExampleH6() {
        CaseResult result = solve(W10X49, FORKS, "{'type':'force','x':90,'value':15,'direction':'down','at':[-6,0]}");
        assertThat(peak(result, Quantity.WARPING_STRESS)).isCloseTo(28.53, within(0.005));
        assertThat(peak(result, Quantity.NORMAL_STRESS)).isCloseTo(40.89, within(0.005));
        assertThat(value(result, Quantity.ST_VENANT_SHEAR_STRESS, 0)).isCloseTo(10.06, within(0.005));
        assertThat(Math.abs(at(result, Quantity.ST_VENANT_SHEAR_STRESS, 0, 0.17, 0)))
                .isCloseTo(6.11, within(0.005));
        assertThat(value(result, Quantity.WARPING_SHEAR_STRESS, 90)).isCloseTo(1.281, withinPercentage(0.2));
        assertThat(value(result, Quantity.WARPING_SHEAR_STRESS, 0)).isCloseTo(0.570, withinPercentage(0.2));
        assertThat(value(result, Quantity.FLANGE_SHEAR, 90)).isCloseTo(-45 / 9.44, within(1e-10));
        Peak normal = result.peak(Quantity.NORMAL_STRESS).orElseThrow();
        assertThat(normal.x()).isCloseTo(90 * INCH, within(1e-12));
        assertThat(Math.abs(normal.point().orElseThrow().y())
                        + Math.abs(normal.point().orElseThrow().z()))
                .as("a flange's outer corner")
                .isCloseTo(10 * INCH, within(1e-12));
    }

    @Test
    void signsAtTheFlangeTips() {
        // Positive twist pushes the top flange toward −y, so at midspan its left tip is in tension.
        CaseResult result = solve(W10X49, FORKS, "{'type':'force','x':90,'value':15,'direction':'down','at':[-6,0]}");
        assertThat(at(result, Quantity.WARPING_STRESS, 90, -5, 5)).isCloseTo(28.53, within(0.005));
        assertThat(at(result, Quantity.NORMAL_STRESS, 90, -5, 5)).isCloseTo(28.53 - 12.36, within(0.01));
        assertThat(at(result, Quantity.NORMAL_STRESS, 90, 5, 5)).isCloseTo(-40.89, within(0.005));
        assertThat(at(result, Quantity.WARPING_DISPLACEMENT, 0, -5, 5))
                .isCloseTo(-23.6 * value(result, Quantity.TWIST_RATE, 0), within(1e-12));
        assertThat(result.value(Quantity.NORMAL_STRESS, result.at(0), inches(3, 0)))
                .as("in the air")
                .isEmpty();
    }

    @Test
    void aChannelsHeelCarriesItsMinorAxisStress() {
        String channel = "{'type':'channel','d':12,'bf':3,'tf':0.5,'tw':0.3}";
        CaseResult result = solve(channel, FORKS, "{'type':'force','x':90,'value':1,'direction':'left'}");
        double centroid = 3 * 1.35 / 6.3;
        double iz = 27.0 / 12 + 3 * Math.pow(1.35 - centroid, 2) + 11 * 0.027 / 12 + 3.3 * centroid * centroid;
        assertThat(at(result, Quantity.BENDING_STRESS, 90, -0.15, 6))
                .isCloseTo(45 * (centroid + 0.15) / iz, withinPercentage(1e-9));
        assertThat(peak(result, Quantity.BENDING_STRESS))
                .isCloseTo(45 * (2.85 - centroid) / iz, withinPercentage(1e-9));
    }

    @Test
    void aSlopingFlangesFacesAreItsTrueOnes() {
        // The flange is 0.5 thick at mid-outstand, and 0.5 − 1.35/6 at its tip.
        CaseResult result = solve(
                "{'type':'channel','d':12,'bf':3,'tf':0.5,'tw':0.3,'slope':'1/6'}", "{'x':0,'twist':'fixed'}", TIP);
        double perThickness = 11200 * value(result, Quantity.TWIST_RATE, 0);
        assertThat(at(result, Quantity.ST_VENANT_SHEAR_STRESS, 0, 2.85, 6))
                .isCloseTo(-0.275 * perThickness, withinPercentage(1e-9));
        assertThat(at(result, Quantity.ST_VENANT_SHEAR_STRESS, 0, 2.85, -5.725))
                .isCloseTo(-0.275 * perThickness, withinPercentage(1e-9));
        Peak peak = result.peak(Quantity.WARPING_DISPLACEMENT).orElseThrow();
        assertThat(result.value(
                        Quantity.WARPING_DISPLACEMENT,
                        peak.station(),
                        peak.point().orElseThrow()))
                .isPresent();
    }

    @Test
    void webShearIsJourawskis() {
        CaseResult result = solve(W10X49, FORKS, "{'type':'force','x':90,'value':20,'direction':'down'}");
        double q = 5.6 * 4.72 + 0.34 * 4.72 * 4.72 / 2;
        double i = 2 * 5.6 * 4.72 * 4.72 + 0.34 * Math.pow(9.44, 3) / 12;
        assertThat(peak(result, Quantity.WEB_SHEAR_STRESS)).isCloseTo(10 * q / (i * 0.34), withinPercentage(1e-8));
        assertThat(value(result, Quantity.VON_MISES, 0))
                .isCloseTo(Math.sqrt(3) * 10 * q / (i * 0.34), withinPercentage(1e-8));
    }

    @Test
    void aNearlySquareBoxHasABoundedShearAtItsRoot() {
        // With warping prevented, each wall's shear strain is its lever arm times θ′, so τ = T ρ / ∫ρ² dA.
        CaseResult result = solve("{'type':'box','d':6.05,'b':6,'t':0.05}", ROOT, TIP);
        double polar = 0.05 * (2 * 5.95 * 9 + 2 * 6 * 2.975 * 2.975);
        double mean = IntStream.range(0, 100)
                .mapToDouble(i -> Math.abs(at(result, Quantity.SHEAR_STRESS, 0, 5.95 * ((i + 0.5) / 100 - 0.5), 3)))
                .average()
                .orElseThrow();
        assertThat(mean).isCloseTo(60 * 3 / polar, withinPercentage(0.02));
    }

    /** Integrated over the walls, the stresses give back the actions, whatever the section. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "[[5,9],[0,8],[0,0],[3,0],[3,1]],'walls':[{'from':0,'to':1,'t':0.03},{'from':2,'to':1,'t':0.02},{'from':2,'to':3,'t':0.04},{'from':3,'to':4,'t':0.02}]",
                "[[0,0],[9,0],[6,5],[0,4],[3,-2],[3,7]],'walls':[{'from':0,'to':1,'t':0.03},{'from':2,'to':1,'t':0.02},{'from':2,'to':3,'t':0.04},{'from':3,'to':0,'t':0.02},{'from':4,'to':5,'t':0.05}]"
            })
    void stressesAddUpToTheActions(String walls) {
        CaseResult result = solve(
                "{'type':'walls','nodes':" + walls + "}",
                FORKS,
                "{'type':'force','x':90,'value':2,'direction':'down','at':[-6,0]},{'type':'force','x':100,'value':1,'direction':'left'}");
        Station station = result.at(88 * INCH);
        SectionProperties section = result.section(station);
        StressModel model = result.stresses(station).orElseThrow();
        double[] sums = new double[6];
        for (WallField wall : section.thinWall().orElseThrow().walls()) {
            double t = wall.thickness(0);
            for (double s : new double[] {0, 0.5, 1}) {
                PointStress stress = model.at(station, wall, s, 0);
                double share = t * (s == 0.5 ? 4.0 : 1.0) / 6;
                Point point = wall.point(s, 0);
                double fy =
                        share * stress.shear() * (wall.to().y() - wall.from().y());
                double fz =
                        share * stress.shear() * (wall.to().z() - wall.from().z());
                double normal = share * wall.length() * stress.normal();
                double acrossWall =
                        (model.at(station, wall, s, -1).shear() - stress.shear()) * share * wall.length() * t / 3;
                sums[0] -= normal * point.z();
                sums[1] -= normal * point.y();
                sums[2] += normal * wall.omega(s, 0);
                sums[3] -= fy;
                sums[4] -= fz;
                sums[5] += (point.y() - section.shearCentre().y()) * fz
                        - (point.z() - section.shearCentre().z()) * fy
                        + acrossWall;
            }
        }
        double[] actions = {
            station.vertical().moment(),
            station.lateral().moment(),
            station.torsion().bimoment(),
            station.lateral().shear(),
            station.vertical().shear(),
            station.torsion().torque()
        };
        for (int i = 0; i < actions.length; i++) {
            assertThat(sums[i]).as("action %d", i).isCloseTo(actions[i], withinPercentage(1e-7));
        }
    }

    @Test
    void theSearchFindsAPeakHiddenBetweenSamples() {
        Maximum found = Maximum.search(
                List.of(new double[] {0, 1, 2}, new double[] {0, 1, 2}),
                (i, x) -> i == 0 ? 0.35 : -(x + 0.7) * Math.exp(-x - 0.7));
        assertThat(found.interval()).isOne();
        assertThat(found.at()).isCloseTo(0.3, within(1e-5));
        assertThat(found.value()).isCloseTo(-1 / Math.E, within(1e-12));
    }

    private static double at(CaseResult result, Quantity quantity, double x, double y, double z) {
        return kipIn(result.value(quantity, result.at(x * INCH), inches(y, z)).orElseThrow(), quantity.measure());
    }
}
