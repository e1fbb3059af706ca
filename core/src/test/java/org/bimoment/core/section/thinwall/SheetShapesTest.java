package org.bimoment.core.section.thinwall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.bimoment.core.Beams.*;

import java.util.Collections;
import java.util.List;
import org.bimoment.core.model.Constant;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Shape;
import org.bimoment.core.model.Wall;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.units.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetShapesTest {
    @Test
    void roundTube() {
        SectionProperties tube = section("{'type':'tube','d':10,'t':0.2}");
        assertThat(constant(tube, Constant.IY))
                .isCloseTo(Math.PI / 4 * (625 - Math.pow(4.8, 4)), withinPercentage(1e-6));
        assertThat(constant(tube, Constant.J))
                .isCloseTo(2 * Math.PI * 4.9 * 0.2 * (4.9 * 4.9 + 0.04 / 3), withinPercentage(0.025));
        assertThat(constant(tube, Constant.CW)).isZero();
        assertThat(tube.thinWall().orElseThrow().throughThicknessConstant()).isZero();
    }

    /** Vlasov's slit ring: the shear centre is a diameter from the centre, opposite the slit. */
    @Test
    void slitTube() {
        SectionProperties tube = section("{'type':'slit-tube','d':10.1,'t':0.1}");
        assertThat(constant(tube, Constant.A)).isCloseTo(Math.PI, withinPercentage(1e-3));
        assertThat(constant(tube, Constant.J)).isCloseTo(10 * Math.PI * 0.001 / 3, withinPercentage(0.03));
        assertThat(tube.shearCentre().y() / INCH).isCloseTo(-10, withinPercentage(0.03));
        assertThat(constant(tube, Constant.CW))
                .isCloseTo(2 * Math.PI * (Math.PI * Math.PI - 6) / 3 * 0.1 * 3125, withinPercentage(0.1));
        assertThat(tube.thinWall().orElseThrow().flangeShearRatio()).isEmpty();
    }

    /** The closed forms of the cold-formed manuals for square corners, on a centre line 8 by 2.5 with 0.75 lips. */
    @Test
    void lippedChannelAndZeeAndHat() {
        double a = 8;
        double b = 2.5;
        double c = 0.75;
        String sizes = "'d':8.1,'b':2.6,'t':0.1,'lip':0.8}";
        double lipped = a * a * a + 6 * a * a * b + 6 * a * a * c + 8 * c * c * c;
        double lever = b * (3 * a * a * b + c * (6 * a * a - 8 * c * c));
        SectionProperties channel = section("{'type':'lipped-channel'," + sizes);
        assertThat(channel.shearCentre().y() / INCH)
                .isCloseTo(-lever / (lipped - 12 * a * c * c), withinPercentage(1e-9));
        assertThat(constant(channel, Constant.A)).isCloseTo(1.45, withinPercentage(1e-9));
        double zee = 0.1
                / 12
                * (a * a * b * b * b * (2 * a + b)
                        + b
                                * b
                                * (4 * Math.pow(c, 4)
                                        + 16 * b * c * c * c
                                        + 6 * a * a * a * c
                                        + 4 * a * a * b * c
                                        + 8 * a * c * c * c)
                        + 12 * a * b * b * c * c * (a + b))
                / (a + 2 * b + 2 * c);
        assertThat(constant(section("{'type':'lipped-zee'," + sizes), Constant.CW))
                .isCloseTo(zee, withinPercentage(1e-9));
        SectionProperties hat = section("{'type':'hat','d':2.6,'b':8.1,'t':0.1,'lip':0.7}");
        assertThat(hat.shearCentre().z() / INCH)
                .isCloseTo(b / 2 + lever / (lipped + 12 * a * c * c), withinPercentage(1e-9));
    }

    @Test
    void bendsShortenTheSheet() {
        SectionProperties channel = section("{'type':'lipped-zee','d':8.1,'b':2.6,'t':0.1,'lip':0.8,'r':0.2}");
        double length = 14.5 - 4 * 0.25 * (2 - Math.PI / 2);
        assertThat(constant(channel, Constant.A)).isCloseTo(0.1 * length, withinPercentage(1e-7));
        assertThat(constant(channel, Constant.J)).isCloseTo(0.001 * length / 3, withinPercentage(0.07));
        assertThatThrownBy(() -> section("{'type':'lipped-zee','d':8.1,'b':2.6,'t':0.1,'lip':0.8,'r':0.75}"))
                .hasMessageContaining("radius r = 0.75 in does not fit");
    }

    /** Saint-Venant's coefficient for sides of 10 to 1 is 0.312. */
    @Test
    void plate() {
        SectionProperties plate = section("{'type':'plate','b':10,'t':1}");
        assertThat(constant(plate, Constant.J)).isCloseTo(3.12, within(0.005));
        assertThat(constant(plate, Constant.CW)).isCloseTo(1000.0 / 144, withinPercentage(1e-9));
    }

    /** A circular arc of half-angle α has its shear centre at 2R (sin α − α cos α) / (α − sin α cos α) from the centre. */
    @ParameterizedTest
    @ValueSource(doubles = {10, 45, 90})
    void aDrawnArc(double degrees) {
        double alpha = Math.toRadians(degrees);
        List<Point> ends = List.of(
                new Point(2 * Math.cos(alpha), -2 * Math.sin(alpha)),
                new Point(2 * Math.cos(alpha), 2 * Math.sin(alpha)));
        double expected = 4 * (Math.sin(alpha) - alpha * Math.cos(alpha)) / (alpha - Math.sin(alpha) * Math.cos(alpha));
        for (Wall wall : List.of(new Wall(0, 1, 0.001, 2), new Wall(1, 0, 0.001, -2))) {
            assertThat(WallsTest.of(new Shape.Walls(ends, List.of(wall)))
                            .shearCentre()
                            .y())
                    .isCloseTo(expected, withinPercentage(0.03));
        }
    }

    @Test
    void aWallThatEndsOnAnArcOrRunsAlongItsTangentIsJoined() {
        List<Point> nodes = List.of(
                new Point(0, -1),
                new Point(0, 1),
                new Point(0.6, 0.8),
                new Point(-0.6, -0.8),
                new Point(-2, -1),
                new Point(2, -1));
        ThinWallSection section = WallsTest.of(new Shape.Walls(
                nodes,
                List.of(new Wall(0, 1, 0.01, 1), new Wall(1, 0, 0.01, 1), new Wall(2, 3, 0.01), new Wall(4, 5, 0.01))));
        assertThat(section.cellCount()).isEqualTo(2);
        assertThat(section.torsionConstant())
                .as("a web on a diameter carries no flow")
                .isCloseTo(2 * Math.PI * 0.01, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{'from':0,'to':1,'t':0.1,'radius':1.9}|walls[0].radius|half the distance",
                "{'from':0,'to':1,'t':5,'radius':2.2}|walls[0].radius|half its thickness",
                "{'from':0,'to':1,'t':0.1},{'from':1,'to':1,'t':0.1}|walls[1]|no length",
                "{'from':0,'to':1,'t':0.1},{'from':1,'to':0,'t':0.2}|walls[1]|on top of wall 0",
                "{'from':0,'to':1,'t':0.1},{'from':2,'to':3,'t':0.1}|walls[1]|on top of wall 0",
                "{'from':0,'to':1,'t':0.1,'radius':3},{'from':1,'to':0,'t':0.1,'radius':-3}|walls[1]|on top of wall 0",
                "{'from':0,'to':2,'t':0.1},{'from':1,'to':3,'t':0.1}|walls[1]|two pieces",
                "{'from':0,'to':4,'t':0.1}|walls[0].to|numbered from 0"
            })
    void aFaultyWallIsNamed(String walls, String path, String words) {
        assertThatThrownBy(() -> section("{'type':'walls','nodes':[[0,0],[4,0],[2,0],[6,0]],'walls':[" + walls + "]}"))
                .hasMessageContainingAll("sections.s." + path + ":", words);
    }

    @Test
    void tooManyWallsAreRefused() {
        Shape.Walls many = new Shape.Walls(
                List.of(Point.ORIGIN, new Point(1, 0)), Collections.nCopies(10_001, new Wall(0, 1, 0.1)));
        assertThatThrownBy(() -> WallsTest.of(many)).hasMessageContaining("the limit is 10000");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'box','d':6,'b':4,'t':0.2,'r':0.5",
                "'hat','d':3,'b':4,'t':0.1,'lip':1,'r':0.2",
                "'slit-tube','d':6,'t':0.1,'gap':1",
                "'channel','d':9,'bf':3,'tf':0.4,'tw':0.3,'bfBottom':2"
            })
    void aTemplatesDrawingKeepsItsWarping(String shape) {
        ThinWallSection template = section("{'type':" + shape + "}").thinWall().orElseThrow();
        assertThat(template.drawing().walls().size()).isLessThan(10);
        assertThat(WallsTest.of(template.drawing()).warpingConstant())
                .isCloseTo(template.warpingConstant(), withinPercentage(1e-9));
    }

    /** Hill's equation 14 for his channel, whose printed 0.00042 in⁶ is for measured dimensions that are lost. */
    @Test
    void hillsThroughThicknessTerm() {
        SectionProperties channel = section("{'type':'channel','d':2.5,'bf':1.0625,'tf':0.125,'tw':0.125}");
        double e = 3 / (6 + 2.375);
        assertThat(kipIn(channel.thinWall().orElseThrow().throughThicknessConstant(), Measure.WARPING_CONSTANT))
                .isCloseTo(
                        (Math.pow(2.375 * 0.125, 3) + 24 * Math.pow(0.125, 3) * (1.0 / 3 + e + e * e)) / 144,
                        withinPercentage(1e-9));
    }
}
