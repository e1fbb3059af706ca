package org.bimoment.core.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.bimoment.core.RandomBeams;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Profile;
import org.bimoment.core.model.Section;
import org.bimoment.core.model.Shape;
import org.bimoment.core.model.Size;
import org.bimoment.core.model.Wall;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.units.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WilliamsRaeTest {
    private static SectionProperties of(Shape shape) {
        return SectionProperties.of("s", Section.of(shape), UnitSystem.KN_M);
    }

    private static SectionProperties channel(double lambda, double mu, double top, double bottom) {
        return of(new Shape.Walls(
                List.of(new Point(lambda, 0.5), new Point(0, 0.5), new Point(0, -0.5), new Point(mu, -0.5)),
                List.of(new Wall(0, 1, 0.01 * top), new Wall(1, 2, 0.01), new Wall(2, 3, 0.01 * bottom))));
    }

    @ParameterizedTest
    @CsvSource({
        "0.5,0.25,-0.091772,0.327004",
        "1.0,0.4,-0.166667,0.383838",
        "0.3,0.8,-0.114116,-0.397520",
        "0.5,0.5,-0.1875,0"
    })
    void theChannelOfOneThickness(double lambda, double mu, double y, double z) {
        SectionProperties section = channel(lambda, mu, 1, 1);
        for (Point found : List.of(
                section.shearCentre(),
                WilliamsRae.of(section).orElseThrow().shearCentre(),
                UnequalChannel.of(section).orElseThrow().flexuralAxis())) {
            assertThat(found.y()).isCloseTo(y, within(5e-7));
            assertThat(found.z()).isCloseTo(z, within(5e-7));
        }
    }

    @Test
    void theLinesOfActionAreTheirEquations3And4() {
        double l = 0.5;
        double m = 0.25;
        WilliamsRae method = WilliamsRae.of(channel(l, m, 1, 1)).orElseThrow();
        double skew = 6 * (m - l) * (m + l + 2 * l * m);
        for (double along : new double[] {0, 1}) {
            Point p = on(method.bendingAboutY(), along);
            assertThat(skew * p.z()
                            + 2 * p.y() * (1 + 4 * (l + m) + 12 * l * m)
                            + 3 * (l * l + m * m + 2 * l * m * (l + m)))
                    .isCloseTo(0, within(1e-12));
            Point q = on(method.bendingAboutZ(), along);
            assertThat(2 * q.z() * (Math.pow(l + m, 4) - 12 * l * l * m * m + 4 * (l * l * l + m * m * m))
                            + skew * q.y()
                            + (m * m - l * l) * (m * m + l * l + 4 * l * m)
                            + 4 * (m * m * m - l * l * l))
                    .isCloseTo(0, within(1e-12));
        }
    }

    private static Point on(WilliamsRae.Line line, double along) {
        return new Point(
                line.through().y() + along * Math.cos(line.angle()),
                line.through().z() + along * Math.sin(line.angle()));
    }

    @Test
    void theChannelOfThreeThicknesses() {
        SectionProperties section = channel(0.7, 0.3, 1.8, 0.6);
        assertThat(UnequalChannel.of(section).orElseThrow().flexuralAxis().distance(section.shearCentre()))
                .isLessThan(1e-13);
        assertThat(UnequalChannel.of(channel(0.7, -0.3, 1, 1))).as("a Z").isEmpty();
    }

    @Test
    void agreesWithSectorialTheoryOnRandomOpenAndClosedSections() {
        Random random = new Random(17);
        int closed = 0;
        for (int i = 0; i < 200; i++) {
            SectionProperties section = of(RandomBeams.scribble(random));
            closed += Math.min(1, section.thinWall().orElseThrow().cellCount());
            assertThat(WilliamsRae.of(section).orElseThrow().shearCentre().distance(section.shearCentre()))
                    .isLessThan(1e-10);
        }
        assertThat(closed).isBetween(50, 180);
    }

    @Test
    void aFlatPlateHasOnlyOneLine() {
        assertThat(WilliamsRae.obstacle(of(new Shape.Standard(Profile.PLATE, Map.of(Size.B, 1.0, Size.T, 0.01))))
                        .orElseThrow())
                .contains("one line");
    }
}
