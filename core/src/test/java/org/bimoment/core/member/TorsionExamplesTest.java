package org.bimoment.core.member;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.bimoment.core.Beams.*;

import java.util.List;
import java.util.Map;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.model.Freedom;
import org.bimoment.core.model.Load;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Segment;
import org.bimoment.core.model.Spread;
import org.bimoment.core.model.Support;
import org.bimoment.core.units.Measure;
import org.junit.jupiter.api.Test;

/** Worked figures for E 29,000, G 11,200, J 1.39, Cw 2,070 and L 180, and the faults known from similar programs. */
class TorsionExamplesTest {
    private static final String CONSTANTS = "{'type':'properties','J':1.39,'Cw':2070}";
    private static final String MIDSPAN = "{'type':'torque','x':90,'value':60}";
    private static final String ROOT = "{'x':0,'twist':'fixed','warping':'fixed'}";
    private static final String TIP = "{'type':'torque','x':180,'value':60}";

    @Test
    void forks() {
        CaseResult result = solve(CONSTANTS, FORKS, MIDSPAN);
        assertThat(value(result, Quantity.TWIST, 90)).isCloseTo(0.06626757, within(5e-9));
        assertThat(value(result, Quantity.BIMOMENT, 90)).isCloseTo(1668.35, within(0.005));
        assertThat(value(result, Quantity.BIMOMENT, 0)).isZero();
        assertThat(value(result, Quantity.TORQUE, 90))
                .as("just right of the jump")
                .isCloseTo(-30, within(1e-12));
    }

    @Test
    void bothEndsFixed() {
        CaseResult result = solve(CONSTANTS, ROOT + ",{'x':180,'twist':'fixed','warping':'fixed'}", MIDSPAN);
        assertThat(value(result, Quantity.TWIST, 90)).isCloseTo(0.02510010, within(5e-9));
        assertThat(value(result, Quantity.BIMOMENT, 0)).isCloseTo(-1154.62, within(0.005));
        assertThat(value(result, Quantity.BIMOMENT, 90)).isCloseTo(1154.62, within(0.005));
        assertThat(value(result, Quantity.ST_VENANT_TORQUE, 0)).isZero();
    }

    @Test
    void cantilever() {
        CaseResult result = solve(CONSTANTS, ROOT, TIP);
        assertThat(value(result, Quantity.TWIST, 180)).isCloseTo(0.4558552, within(5e-8));
        assertThat(value(result, Quantity.BIMOMENT, 0)).isCloseTo(-3703.25, within(0.005));
        assertThat(value(result, Quantity.TORQUE, 180))
                .as("just left of the end")
                .isCloseTo(60, within(1e-12));
        Map<Freedom, Double> reaction = result.reactions().get(0).values();
        assertThat(kipIn(reaction.get(Freedom.TWIST), Measure.MOMENT)).isCloseTo(-60, within(1e-12));
        assertThat(kipIn(reaction.get(Freedom.WARPING), Measure.BIMOMENT)).isCloseTo(3703.25, within(0.005));
    }

    @Test
    void linearlyRisingTorque() {
        CaseResult result = solve(CONSTANTS, FORKS, "{'type':'line-torque','value':0,'endValue':1}");
        assertThat(value(result, Quantity.TWIST, 90)).isCloseTo(0.06133281, within(5e-9));
        assertThat(value(result, Quantity.TORQUE, 0)).isCloseTo(30, within(1e-11));
        assertThat(value(result, Quantity.TORQUE, 90)).isCloseTo(7.5, within(1e-11));
        assertThat(value(result, Quantity.TORQUE, 180)).isCloseTo(-60, within(1e-11));
    }

    @Test
    void thePeakBetweenLoadsIsFoundExactly() {
        CaseResult result =
                solve("{'type':'properties','J':1.39,'Cw':0}", FORKS, "{'type':'line-torque','value':0,'endValue':1}");
        assertThat(result.peak(Quantity.TWIST).orElseThrow().x() / INCH).isCloseTo(180 / Math.sqrt(3), within(1e-10));
        assertThat(peak(result, Quantity.TWIST))
                .isCloseTo(180 * 180 / (9 * Math.sqrt(3) * 11200 * 1.39), withinPercentage(1e-11));
    }

    @Test
    void passingABimomentItDropsByItsValue() {
        CaseResult result = solve(CONSTANTS, FORKS, "{'type':'bimoment','x':90,'value':100}");
        assertThat(value(result, Quantity.BIMOMENT, 90 - 1e-7)).isCloseTo(50, within(1e-6));
        assertThat(value(result, Quantity.BIMOMENT, 90)).isCloseTo(-50, within(1e-9));
    }

    @Test
    void aChannelTwistsUnderItsOwnWeightButNotThroughItsShearCentre() {
        String channel = "{'type':'channel','d':12,'bf':3,'tf':0.5,'tw':0.3}";
        double area = 2 * 3 * 0.5 + 11 * 0.3;
        double arm = 3 * 1.35 / area + 3 * 2.85 * 2.85 * 0.5 / (6 * 2.85 * 0.5 + 11.5 * 0.3);
        assertThat(value(solve(channel, FORKS, "{'type':'self-weight'}"), Quantity.TORQUE, 0))
                .isCloseTo(-0.49 / 1728 * area * arm * 90, withinPercentage(1e-9));
        assertThat(peak(solve(channel, FORKS, "{'type':'line-force','value':1,'direction':'down'}"), Quantity.TWIST))
                .isZero();
    }

    @Test
    void aDownwardLoadLeftOfTheShearCentreTwistsPositively() {
        assertThat(value(
                        solve(W10X49, FORKS, "{'type':'force','x':90,'value':10,'direction':'down','at':[-6,5]}"),
                        Quantity.TWIST,
                        90))
                .isCloseTo(0.06626757, within(5e-9));
        assertThat(value(
                        solve(W10X49, FORKS, "{'type':'force','x':90,'value':10,'direction':'right','at':[3,6]}"),
                        Quantity.TWIST,
                        90))
                .isCloseTo(-0.06626757, within(5e-9));
    }

    @Test
    void aBoxCantileverDoesNotOverflow() {
        double a = 180.0 / 875;
        String box = "{'type':'box','d':6,'b':4,'t':0.25,'override':{'J':25,'Cw':" + a * a * 11200 * 25 / 29000 + "}}";
        assertThat(value(solve(box, ROOT, TIP), Quantity.TWIST, 180))
                .isCloseTo(60 * (180 - a) / (11200 * 25), withinPercentage(1e-10));
        assertThat(value(solve("{'type':'properties','J':25,'Cw':0}", ROOT, TIP), Quantity.TWIST, 180))
                .isCloseTo(60.0 * 180 / (11200 * 25), withinPercentage(1e-12));
    }

    @Test
    void aSegmentThatDoesNotWarpLeavesItsNeighbourFreeToWarp() {
        Project project = member(
                        constants(1, 4),
                        3,
                        List.of(Support.fixing(0, Freedom.TWIST, Freedom.WARPING)),
                        List.of(new Load.Torque(5, 1)))
                .withSections(Map.of("open", constants(1, 4), "tube", constants(8, 0)))
                .withSegments(List.of(new Segment(3, "open"), new Segment(2, "tube")));
        assertThat(Analysis.of(project).result("c").at(5).torsion().twist())
                .isCloseTo(3 - 2 * Math.tanh(1.5) + 2.0 / 8, within(1e-13));
    }

    @Test
    void aSteppedMemberAgreesWithCubicFiniteElements() {
        List<Load> loads = List.of(new Load.Torque(1, 2), new Load.LineTorque(Spread.uniform(0.5)));
        Project project = member(constants(1, 1), 4, List.of(Support.fork(0), Support.fork(4)), loads)
                .withSections(Map.of("a", constants(1, 0.5), "b", constants(3, 4)))
                .withSegments(List.of(new Segment(2.5, "a"), new Segment(1.5, "b")));
        CubicElements mesh =
                new CubicElements(4, 160, x -> x < 2.5 ? 1 : 3, x -> x < 2.5 ? 0.5 : 4, 0.5, Map.of(1.0, 2.0));
        CaseResult result = Analysis.of(project).result("c");
        for (double x : new double[] {0.5, 1, 2.5, 3.25}) {
            assertThat(result.at(x).torsion().twist()).isCloseTo(mesh.twist(x), withinPercentage(1e-5));
        }
    }
}
