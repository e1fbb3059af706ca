package org.bimoment.app.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.bimoment.app.table.LoadText;
import org.bimoment.app.ui.state.Defaults;
import org.bimoment.app.ui.state.Edits;
import org.bimoment.app.ui.state.Examples;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.model.Direction;
import org.bimoment.core.model.FactoredLoad;
import org.bimoment.core.model.Load;
import org.bimoment.core.model.LoadCase;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Profile;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Section;
import org.bimoment.core.model.Spread;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No label of an elevation or a plot crosses a line or another label, and none that matters is left out to that end. */
class LabelsTest {
    /** The middle of the window at 1280 × 720, and a figure in an export. */
    private static final List<Integer> WIDTHS = List.of(624, PlotSheet.WIDTH);

    /** The elevation on a report's first page is about this wide, and may have to shorten its captions. */
    private static final int FRONT_PAGE_WIDTH = 340;

    private static final int LEAST_PLOT_HEIGHT = 80;

    static List<Project> examples() {
        return Examples.all();
    }

    private static Elevation elevation(Project project, String loading) {
        return new Elevation(project, loading, DisplayUnits.of(project.units()), Optional.empty(), true);
    }

    @ParameterizedTest(name = "example {index}")
    @MethodSource("examples")
    void everyLoadOfAnExampleHasACaptionThatCrossesNothing(Project project) {
        for (String loading : project.loadingNames()) {
            Elevation elevation = elevation(project, loading);
            assertThat(new InkRecorder(elevation, FRONT_PAGE_WIDTH, elevation.height()).crossings())
                    .isEmpty();
            for (int width : WIDTHS) {
                InkRecorder drawn = new InkRecorder(elevation, width, elevation.height());
                assertThat(drawn.crossings())
                        .as("%s, %s", project.title(), loading)
                        .isEmpty();
                List<String> unclaimed = new ArrayList<>(drawn.words());
                for (FactoredLoad each : project.loads(loading)) {
                    String size = LoadText.magnitude(each.load(), DisplayUnits.of(project.units()));
                    Optional<String> caption = unclaimed.stream()
                            .filter(words -> words.startsWith(each.load().name()) && words.contains(size))
                            .findFirst();
                    assertThat(caption)
                            .as("%s, %s: %s", project.title(), loading, size)
                            .isPresent();
                    unclaimed.remove(caption.get());
                }
            }
        }
    }

    @ParameterizedTest(name = "example {index}")
    @MethodSource("examples")
    void everyPlotOfAnExampleLabelsItsPeakAndCrossesNothing(Project project) {
        Solved solved =
                Solved.of(Analysis.onDemand(project), project.loadingNames().get(0));
        Set<PlotKind> kinds = PlotKind.standard();
        kinds.addAll(List.of(PlotKind.TORQUE_SPLIT, PlotKind.MOMENT, PlotKind.DEFLECTION));
        for (Plot plot : Plot.of(kinds, solved)) {
            PlotFigure figure = new PlotFigure(plot, solved.units());
            for (int width : WIDTHS) {
                String name = project.title() + ", " + plot.kind();
                InkRecorder drawn = new InkRecorder(figure, width, LEAST_PLOT_HEIGHT);
                assertThat(drawn.crossings()).as(name).isEmpty();
                plot.curves().stream()
                        .limit(1)
                        .flatMap(curve -> curve.peak().stream())
                        .map(peak -> peak.value().orElse(0))
                        .filter(peak -> peak != 0)
                        .forEach(peak -> assertThat(drawn.words())
                                .as(name)
                                .contains(solved.units().number(peak, plot.measure())));
                assertThat(new InkRecorder(
                                        figure.header(OptionalDouble.of(plot.length() / 3)),
                                        width,
                                        PlotFigure.HEADER_HEIGHT)
                                .crossings())
                        .as(name)
                        .isEmpty();
            }
        }
    }

    @Test
    void crowdedLoadsCrossNothingAndCanAllBeTakenHoldOf() {
        Random random = new Random(1);
        Project beam = Edits.resize(new Defaults(UnitSystem.N_MM).project(), 0, 10);
        for (int count = 1; count <= 24; count++) {
            List<Load> loads =
                    Stream.generate(() -> randomLoad(random)).limit(count).toList();
            Elevation elevation = elevation(beam.withCases(List.of(new LoadCase("All", loads))), "All");
            assertThat(new InkRecorder(elevation, WIDTHS.get(0), elevation.height()).crossings())
                    .as("%d loads", count)
                    .isEmpty();
            for (int i = 0; i < count; i++) {
                assertThat(elevation.placeOf(new Handle(Handle.Part.LOAD, 0, i)))
                        .isPresent();
            }
        }
    }

    @Test
    void fourLineLoadsAndTheirBeamTakeUnderASeventhOfTheWindow() {
        Project beam = new Defaults(UnitSystem.N_MM).project();
        Load line = new Load.LineForce(Spread.uniform(1e3), Direction.DOWN, Point.ORIGIN);
        Elevation elevation =
                elevation(beam.withCases(List.of(new LoadCase("All", Collections.nCopies(4, line)))), "All");
        assertThat(elevation.underside()).isLessThan(720 / 7.0);
    }

    @Test
    void aSectionsSizeChangesAnElevationOnlyWhereItsDepthIsDrawn() {
        Defaults defaults = new Defaults(UnitSystem.N_MM);
        Map<String, Section> other = Map.of("Beam", Section.of(defaults.shape(Profile.TEE)));
        Project plain = defaults.project();
        Project pushed = plain.withCases(
                List.of(new LoadCase("Case 1", List.of(new Load.Force(1, 1e3, Direction.FORWARD, Point.ORIGIN)))));
        assertThat(elevation(plain, "Case 1").looksLike(elevation(plain.withSections(other), "Case 1")))
                .isTrue();
        assertThat(elevation(pushed, "Case 1").looksLike(elevation(pushed.withSections(other), "Case 1")))
                .isFalse();
        assertThat(elevation(plain, "Case 1").looksLike(elevation(pushed, "Case 1")))
                .isFalse();
    }

    @Test
    void theRecorderSeesALabelOnAChartsCurve() {
        Solved solved = Solved.of(Analysis.of(new Defaults(UnitSystem.N_MM).project()), "Case 1");
        Figure plot = new PlotFigure(Plot.of(List.of(PlotKind.TWIST), solved).get(0), solved.units());
        Figure spoiled = (pen, width, height) -> {
            plot.draw(pen, width, height);
            pen.text("H", width / 3, height / 2, Pen.CENTRE, Fonts.BODY.deriveFont(100f), Color.BLACK);
        };
        assertThat(new InkRecorder(spoiled, 624, LEAST_PLOT_HEIGHT).crossings()).contains("A line crosses H");
    }

    private static Load randomLoad(Random random) {
        double x = random.nextInt(9);
        double end = x + 1 + random.nextInt(10 - (int) x);
        return switch (random.nextInt(5)) {
            case 0 -> new Load.Force(x, 5e3, Direction.DOWN, new Point(0.1, 0));
            case 1 -> new Load.Torque(x, -2e3);
            case 2 -> new Load.LineTorque(new Spread(1e3, x, end, -5e2));
            default -> new Load.LineForce(Spread.uniform(2e3).between(x, end), Direction.DOWN, new Point(0.1, 0));
        };
    }
}
