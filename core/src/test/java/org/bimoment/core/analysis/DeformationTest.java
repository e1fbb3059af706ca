package org.bimoment.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.bimoment.core.Beams;
import org.bimoment.core.model.Point;
import org.bimoment.core.stress.Skin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeformationTest {
    private static final String ROOT =
            "{'x':0,'twist':'fixed','warping':'fixed','vertical':'fixed','lateral':'fixed','majorRotation':'fixed','minorRotation':'fixed'}";
    private static final String TORQUE = "{'type':'torque','x':180,'value':60}";

    private static Deformation shape(String section, String loads) {
        return Deformation.of(Beams.analyse(section, ROOT, loads), "c");
    }

    private static List<Skin.Node> nodes(Deformation shape) {
        return shape.lengths().get(0).skin().loops().stream()
                .flatMap(List::stream)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                Beams.W10X49,
                "{'type':'channel','d':10,'bf':3,'tf':0.5,'tw':0.3}",
                "{'type':'slit-tube','d':8,'t':0.3}"
            })
    void aWarpingFixedEndStaysPlaneAndTheFreeOneDoesNot(String section) {
        Deformation shape = shape(section, TORQUE);
        Deformation.Scale scale = new Deformation.Scale(3, 40, 2);
        assertThat(nodes(shape))
                .allMatch(node -> Math.abs(shape.ring(0).place(node, scale).x()) < 1e-12);
        assertThat(nodes(shape))
                .anyMatch(node ->
                        Math.abs(shape.ring(180 * 0.0254).place(node, scale).x() - 90 * 0.0254) > 0.01);
    }

    @Test
    void aFreeEndsFlangesMoveByMinusOmegaTimesTheRateAndTurnWithTheTwist() {
        Deformation shape = shape(Beams.W10X49, TORQUE);
        double rate = 60 / (11200 * 1.39) * (1 - 1 / Math.cosh(180 / Math.sqrt(29000 * 2070 / (11200 * 1.39))));
        Deformation.Ring tip = shape.ring(180 * 0.0254);
        assertThat(nodes(shape).stream().filter(node -> Math.abs(node.point().z()) > 4.99 * 0.0254))
                .hasSizeGreaterThan(10)
                .allSatisfy(node -> {
                    Point at = node.point();
                    // ω = −y z on the flanges' centre lines.
                    double omega = -at.y() / 0.0254 * Math.signum(at.z()) * 4.72;
                    Deformation.Place place = tip.place(node, Deformation.Scale.TRUE);
                    assertThat(place.x() / 0.0254 - 180).isCloseTo(-omega * rate, within(1e-7));
                    assertThat(Math.IEEEremainder(
                                    Math.atan2(place.z(), place.y()) - Math.atan2(at.z(), at.y()), 2 * Math.PI))
                            .isCloseTo(0.4558552, within(1e-7));
                });
    }

    @Test
    void theLipsOfASlitTubeSlideByTwiceItsAreaTimesTheRate() {
        Deformation shape = Deformation.of(
                Beams.analyse("{'type':'slit-tube','d':8.2,'t':0.2}", "{'x':0,'twist':'fixed'}", TORQUE), "c");
        DoubleSummaryStatistics slide =
                nodes(shape).stream().mapToDouble(shape.ring(1)::warping).summaryStatistics();
        assertThat((slide.getMax() - slide.getMin()) / 0.0254)
                .isCloseTo(2 * Math.PI * 16 * 60 / (11200 * 2 * Math.PI * 4 * 0.008 / 3), withinPercentage(1));
    }

    @Test
    void bendingSagsTheTipAndTiltsItsSection() {
        Deformation shape = shape(Beams.W10X49, "{'type':'force','x':180,'value':1,'direction':'down'}");
        Deformation.Place top =
                shape.ring(180 * 0.0254).place(new Skin.Node(Beams.inches(0, 5), 0), Deformation.Scale.TRUE);
        assertThat(top.z() / 0.0254 - 5).isCloseTo(-Math.pow(180, 3) / (3 * 29000 * 273), withinPercentage(1e-6));
        assertThat(top.x() / 0.0254 - 180).isCloseTo(5 * 180 * 180 / (2.0 * 29000 * 273), withinPercentage(0.01));
    }
}
