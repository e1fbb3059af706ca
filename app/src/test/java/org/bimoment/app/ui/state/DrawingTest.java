package org.bimoment.app.ui.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.bimoment.app.figure.SectionView;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Profile;
import org.bimoment.core.model.Section;
import org.bimoment.core.model.Shape;
import org.bimoment.core.model.Wall;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.UnitSystem;
import org.bimoment.core.validation.Specimens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DrawingTest {
    private static final DisplayUnits METRES = new DisplayUnits(UnitSystem.KN_M, Locale.US);
    private static final Shape.Walls BASE = Drawing.withWall(Drawing.EMPTY, Point.ORIGIN, new Point(4, 0), 0.1);

    @Test
    void aWallThatStartsOnAnotherSplitsIt() {
        Shape.Walls tee = Drawing.withWall(BASE, new Point(1, 0), new Point(1, 3), 0.2);
        assertThat(tee.walls()).containsExactly(new Wall(0, 2, 0.1), new Wall(2, 1, 0.1), new Wall(2, 3, 0.2));
        assertThat(Drawing.withoutWalls(tee, Set.of(0), Set.of()).nodes())
                .containsExactly(new Point(4, 0), new Point(1, 0), new Point(1, 3));
    }

    @Test
    void nearDuplicatePointsMerge() {
        assertThat(Drawing.withWall(BASE, new Point(4 + 1e-9, 1e-9), new Point(4, 2), 0.1)
                        .nodes())
                .hasSize(3);
    }

    @Test
    void anArcOverHalfACircleIsTwoWallsAndKeepsItsAngleWhenStretched() {
        Shape.Walls arc = Drawing.withArc(Drawing.EMPTY, new Point(1, 0), new Point(-1, 0), new Point(0, -1), 0.1);
        assertThat(arc.walls())
                .hasSize(2)
                .allSatisfy(wall -> assertThat(wall.radius()).isCloseTo(1, within(1e-14)));
        Shape.Walls half = Drawing.withArc(Drawing.EMPTY, new Point(-1, 0), new Point(0, 1), new Point(1, 0), 0.1);
        assertThat(Drawing.moved(half, Set.of(1), point -> new Point(5, 0), false)
                        .walls()
                        .get(0)
                        .radius())
                .isCloseTo(-3, within(1e-14));
    }

    @Test
    void aWallOnTheMirrorIsNotDoubled() {
        Shape.Walls angle = Drawing.withWall(BASE, Point.ORIGIN, new Point(0, 3), 0.1);
        assertThat(Drawing.withImage(angle, Drawing.all(angle), point -> new Point(-point.y(), point.z()))
                        .walls())
                .hasSize(3);
    }

    @Test
    void turningAndFlippingMoveOnlyTheSelection() {
        Document document = new Document(Lens.shape("10WF25")
                .set(Specimens.read("neis-spandrel"), Drawing.withWall(BASE, new Point(4, 0), new Point(4, 2), 0.1)));
        Board board = new Board(new Session(document, task -> {}, task -> {}));
        board.rotate(Math.PI / 2);
        assertThat(board.drawing().orElseThrow().nodes())
                .containsExactly(new Point(3, -1), new Point(3, 3), new Point(1, 3));
        board.selectWithin(point -> point.z() > 0, false);
        board.setThickness(0.3);
        board.flip(true);
        assertThat(board.drawing().orElseThrow())
                .isEqualTo(new Shape.Walls(
                        List.of(new Point(3, -1), new Point(1, 3), new Point(3, 3)),
                        List.of(new Wall(0, 1, 0.1), new Wall(1, 2, 0.3))));
        board.delete();
        assertThat(board.drawing().orElseThrow().walls()).hasSize(1);
    }

    @Test
    void thePointerSnapsToNodesWallsAnglesAndTheGrid() {
        Snapper snapper = new Snapper(BASE, new SectionView(100, 0, 0), METRES, EnumSet.allOf(Snapper.Target.class));
        assertThat(snapper.snap(new Point(3.95, 0.04), Optional.empty(), Set.of()))
                .isEqualTo(new Point(4, 0));
        assertThat(snapper.snap(new Point(1.23, 0.05), Optional.empty(), Set.of()))
                .isEqualTo(new Point(1.2, 0));
        assertThat(snapper.snap(new Point(1.23, 1.35), Optional.empty(), Set.of()))
                .isEqualTo(new Point(1.2, 1.4));
        assertThat(snapper.snap(new Point(1.74, 1.02), Optional.of(Point.ORIGIN), Set.of())
                        .distance(new Point(Math.sqrt(3), 1)))
                .isLessThan(1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "en|300,400",
                "en|@200, 300",
                "en|0.3 m; 40 cm",
                "de|300,0; 400",
                "de|300, 400",
                "en|360.5551275464 < 56.309932474",
                "de|360,5551275464"
            })
    void aPointCanBeTypedInManyWays(String language, String text) {
        Point point = TypedPoint.read(
                text,
                Optional.of(new Point(0.1, 0.1)),
                Optional.of(new Point(2.1, 3.1)),
                new DisplayUnits(UnitSystem.N_MM, Locale.forLanguageTag(language)));
        assertThat(point.distance(new Point(0.3, 0.4))).isLessThan(1e-10);
    }

    @ParameterizedTest
    @EnumSource(Additions.class)
    void everyAdditionFitsAnIAndAChannel(Additions addition) {
        for (UnitSystem system : List.of(UnitSystem.KIP_IN, UnitSystem.N_MM)) {
            Defaults defaults = new Defaults(system);
            for (Profile profile : List.of(Profile.I, Profile.CHANNEL)) {
                Shape.BuiltUp shape = addition.addTo(defaults.builtUp(defaults.shape(profile)), system);
                assertThat(SectionProperties.of("s", Section.of(shape), system).torsionConstant())
                        .isGreaterThan(defaults.properties(Section.of(defaults.shape(profile)))
                                .orElseThrow()
                                .torsionConstant());
            }
        }
    }
}
