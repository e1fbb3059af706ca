package org.bimoment.core.section.thinwall;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Shape;
import org.bimoment.core.model.Wall;
import org.bimoment.core.section.internal.Outlines;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MitresTest {
    private static ThinWallSection section(List<Point> nodes, Wall... walls) {
        return ThinWallSection.of(new Shape.Walls(nodes, List.of(walls)), "", DisplayUnits.of(UnitSystem.KN_M));
    }

    @Test
    void aSquareCornerIsFilledToItsHeelAndNoFarther() {
        ThinWallSection angle = section(
                List.of(new Point(0, 10), Point.ORIGIN, new Point(10, 0)), new Wall(0, 1, 1), new Wall(2, 1, 2));
        assertThat(Outlines.cover(angle.outline(), new Point(-0.49, -0.99), 0))
                .as("the theory has a notch")
                .isFalse();
        for (Point inside : List.of(
                new Point(-0.49, -0.99), new Point(-0.49, 0.99), new Point(0.49, 0.99), new Point(0.49, -0.99))) {
            assertThat(Outlines.cover(angle.picture(), inside, 1e-9)).isTrue();
        }
        for (Point outside : List.of(new Point(-0.51, -0.9), new Point(-0.4, -1.01), new Point(0.51, 1.01))) {
            assertThat(Outlines.cover(angle.picture(), outside, 0)).isFalse();
        }
    }

    /** A joint with no notch covers the whole circle of its thickness. */
    @ParameterizedTest
    @ValueSource(doubles = {20, 45, 90, 135, 179, 180, 250, 330})
    void wallsAtAnyAngleLeaveNoNotch(double degrees) {
        double angle = Math.toRadians(degrees);
        List<Point> nodes = List.of(Point.ORIGIN, new Point(10, 0), polar(10, angle), polar(10, angle / 2));
        for (ThinWallSection joint : List.of(
                section(nodes, new Wall(1, 0, 1), new Wall(0, 2, 1)),
                section(nodes, new Wall(0, 1, 1), new Wall(0, 2, 1), new Wall(3, 0, 1)))) {
            assertThat(IntStream.range(0, 72).mapToObj(i -> polar(0.499, i * Math.PI / 36)))
                    .allMatch(point -> Outlines.cover(joint.picture(), point, 1e-9));
        }
    }

    private static Point polar(double radius, double angle) {
        return new Point(radius * Math.cos(angle), radius * Math.sin(angle));
    }
}
