package org.bimoment.core.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bimoment.core.io.OffsetReadings;
import org.bimoment.core.io.ProjectFile;
import org.bimoment.core.io.ReadingsTable;
import org.bimoment.core.model.Direction;
import org.bimoment.core.model.Instrument;
import org.bimoment.core.model.Load;
import org.bimoment.core.model.LoadCase;
import org.bimoment.core.model.OffsetRig.Row;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Project;
import org.bimoment.core.validation.Specimens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZeroTwistTest {
    private static final Project RIG = Specimens.read("shear-centre-rig");

    /** A channel's shear centre is 3 b² / (h + 6 b) behind its web, here with b = 25 mm and h = 50 mm. */
    private static final double CENTRE = -3 * 0.025 * 0.025 / (0.05 + 6 * 0.025);

    /** Readings of any member that twists about the centre by 0.05 rad for each N·m, and also sinks. */
    private static Row exact(double offset, double load) {
        double twist = 0.05 * load * (CENTRE - offset);
        double sink = 1e-5 * load;
        return new Row(offset, load, sink + twist * (CENTRE + 0.06), sink + twist * (CENTRE - 0.06));
    }

    private static Project with(Project project, Row... rows) {
        return project.withLab(
                project.lab().withOffsetRig(project.lab().offsetRig().withRows(List.of(rows))));
    }

    private static Project withSecondDial(UnaryOperator<Instrument> change) {
        List<Instrument> dials = RIG.lab().instruments();
        return RIG.withLab(RIG.lab().withInstruments(List.of(dials.get(0), change.apply(dials.get(1)))));
    }

    @Test
    void exactReadingsUnderDifferentLoadsGiveTheClosedForm() {
        ZeroTwist test = ZeroTwist.of(with(RIG, exact(-0.04, 10), exact(0, 20), exact(0.03, 5)));
        assertThat(new double[] {
                    test.measured().orElseThrow().zero(),
                    test.computed(),
                    test.williamsRae().orElseThrow(),
                    test.predicted().zero()
                })
                .containsExactly(new double[] {CENTRE, CENTRE, CENTRE, CENTRE}, within(1e-12));
        assertThat(test.measured().orElseThrow().slope()).isCloseTo(-0.05, within(1e-12));
        ZeroTwist.Interval range = test.interval().orElseThrow();
        assertThat(range.high() - range.low())
                .as("the dials' resolution still limits it")
                .isGreaterThan(1e-4);
    }

    @Test
    void thePredictedSlopeIsThatOfACantileverWithAClampedRoot() {
        ZeroTwist test = ZeroTwist.of(RIG);
        double gj = 26.3e9 * test.section().torsionConstant();
        double a = Math.sqrt(70e9 * test.section().warpingConstant() / gj);
        assertThat(test.predicted().slope()).isCloseTo(-(0.6 - a * Math.tanh(0.6 / a)) / gj, withinPercentage(1e-7));
        assertThat(test.remarks()).extracting(Problem::severity).containsExactly(Problem.Severity.NOTE);
        assertThat(CENTRE)
                .isBetween(
                        test.interval().orElseThrow().low(),
                        test.interval().orElseThrow().high());
    }

    /** Williams and Rae's equations 3 and 4 put it at (−0.091772, 0.327004) of the depth for λ = 0.5 and μ = 0.25. */
    @ParameterizedTest
    @CsvSource({"DOWN, 1, -0.091772", "DOWN, -1, -0.091772", "RIGHT, 1, 0.327004"})
    void anUnequalChannelIsFoundInEitherDirection(Direction direction, int sign, double share) {
        Project channel = Specimens.read("unequal-channel");
        Project planned = with(
                RIG.withSections(channel.sections())
                        .withCases(List.of(
                                new LoadCase("Weight", List.of(new Load.Force(0.6, sign, direction, Point.ORIGIN))))),
                new Row(-0.1, 500, null, null),
                new Row(0, 500, null, null),
                new Row(0.1, 500, null, null));
        ZeroTwist plan = ZeroTwist.of(planned);
        assertThat(plan.measured()).isEmpty();
        ZeroTwist test = ZeroTwist.of(with(
                planned,
                plan.steps().stream()
                        .map(step -> step.row().withReadings(step.first(), step.second()))
                        .toArray(Row[]::new)));
        assertThat(test.measured().orElseThrow().zero() / 0.2).isCloseTo(share, within(1e-6));
        assertThat(test.williamsRae().orElseThrow() / 0.2).isCloseTo(share, within(1e-6));
        assertThat(test.predicted().slope())
                .as("a force down or right twists clockwise from beyond the centre")
                .matches(slope -> sign * slope < 0);
    }

    @Test
    void aDialThatReadsUpGivesTheSameTwist() {
        Row[] rows = DoubleStream.of(-0.04, 0.02)
                .mapToObj(offset -> exact(offset, 20))
                .map(row -> row.withReadings(row.first(), -row.second()))
                .toArray(Row[]::new);
        ZeroTwist test = ZeroTwist.of(with(withSecondDial(dial -> dial.aimed(Direction.UP, 0)), rows));
        assertThat(test.measured().orElseThrow().zero()).isCloseTo(CENTRE, within(1e-12));
        assertThat(test.interval()).isEmpty();
    }

    /** Of 2000 trials, 1900 should hold it, with a standard deviation of 10. */
    @Test
    void theIntervalHoldsTheTruthNineteenTimesInTwenty() {
        Random random = new Random(1943);
        long held = IntStream.range(0, 2000)
                .mapToObj(trial -> new TwistLine(IntStream.range(0, 5)
                        .mapToObj(e -> new TwistLine.Reading(
                                e, 1 + e % 3, (1 + e % 3) * (0.7 - e) + 0.5 * random.nextGaussian()))
                        .toList()))
                .filter(line -> line.interval(0)
                        .filter(range -> range.low() <= 0.7 && 0.7 <= range.high())
                        .isPresent())
                .count();
        assertThat(held).isBetween(1870L, 1930L);
    }

    @Test
    void readingsThatShowNoTrendGiveNoShearCentre() {
        ZeroTwist test = ZeroTwist.of(
                with(RIG, new Row(-0.02, 20, 1e-3, 0.0), new Row(0, 20, -1e-3, 0.0), new Row(0.02, 20, 9e-4, 0.0)));
        assertThat(test.measured()).isEmpty();
        assertThat(test.remarks()).singleElement().asString().contains("no shear centre");
    }

    @Test
    void slipsAndOverloadsAreWarnedOf() {
        Project swapped =
                RIG.withLab(RIG.lab().withOffsetRig(RIG.lab().offsetRig().withDials("Right", "Left")));
        assertThat(ZeroTwist.of(swapped).remarks().toString()).contains("opposite way");
        assertThat(ZeroTwist.of(with(RIG, exact(0.01, 20), exact(0.02, 20), new Row(0.03, 20, 0.0, null)))
                        .remarks()
                        .toString())
                .contains("outside the offsets", "Row 3 has only one reading");
        assertThat(ZeroTwist.of(with(RIG, exact(-0.05, 2000), exact(0.05, 20)))
                        .remarks()
                        .toString())
                .contains("yields", "buckles", "0.1 rad");
        Project curved =
                ProjectFile.parse(ProjectFile.text(RIG).replace("\"section\":", "\"radius\": 5000, \"section\":"));
        assertThat(ZeroTwist.of(curved).isZeroAtShearCentre()).isFalse();
    }

    @Test
    void aRigThatCannotWorkSaysWhy() {
        assertThatThrownBy(() -> ZeroTwist.of(withSecondDial(dial -> dial.placed(0.3, dial.at()))))
                .hasMessageContaining("same x");
        assertThatThrownBy(() -> ZeroTwist.of(withSecondDial(dial -> dial.placed(0.6, new Point(-0.06, 0.02)))))
                .hasMessageContaining("one line");
        assertThatThrownBy(() -> ZeroTwist.of(withSecondDial(dial -> dial.aimed(Direction.LEFT, 0))))
                .hasMessageContaining("both read");
        assertThatThrownBy(() -> ZeroTwist.of(withSecondDial(dial -> dial.withName("Other"))))
                .hasMessageContaining("no dial gauge named");
        assertThatThrownBy(() -> ZeroTwist.of(with(RIG, exact(0, 0), exact(0.01, 20))))
                .hasMessageContaining("load of row 1");
        assertThatThrownBy(() -> ZeroTwist.of(with(RIG, exact(0, 10), exact(0, 20))))
                .hasMessageContaining("two different offsets");
        assertThatThrownBy(() ->
                        ZeroTwist.of(RIG.withCases(List.of(new LoadCase("T", List.of(new Load.Torque(0.6, 1)))))))
                .hasMessageContaining("has none");
        assertThatThrownBy(() -> ZeroTwist.of(RIG.withLab(RIG.lab()
                        .withInstruments(RIG.lab().instruments().stream()
                                .map(dial -> dial.placed(0, dial.at()))
                                .toList()))))
                .hasMessageContaining("No twist is predicted");
    }

    @Test
    void aTableIsReadInItsOwnUnitsAndOrder() {
        OffsetReadings read = OffsetReadings.of(
                ReadingsTable.parse("Right (mm);mass [g];Offset, cm;left [in];Who\n0,5;2000;-2;0,1;A\n\n;500;1,5;;B"),
                RIG);
        assertThat(read.rows())
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-12, Double.class)
                .isEqualTo(
                        List.of(new Row(-0.02, 2 * 9.80665, 0.00254, 0.0005), new Row(0.015, 9.80665 / 2, null, null)));
        assertThat(read.remarks()).singleElement().asString().contains("Not used", "Who");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "load [N],Left [mm],Right [mm]/20,1,2|No column gives the offset",
                "e [mm],load [N],Left [mm]/0,20,1|No column gives Right",
                "e,load [N],Left [mm],Right [mm]/0,20,1,2|There is no unit",
                "e [mm],load [N],Left [mm],Right [mm]/0,,1,2|needs its offset and its load",
                "e [mm],load [N],Left [mm],Right [mm]/0,20,stuck,2|is not a number",
                "''|offset [mm]"
            })
    void aTableAtFaultIsRefused(String text, String message) {
        assertThatThrownBy(() -> OffsetReadings.of(ReadingsTable.parse(text.replace('/', '\n')), RIG))
                .hasMessageContaining(message);
    }

    @Test
    void theRigIsSavedWhole() {
        Project frozen = ProjectFile.read(Path.of("src/test/resources/format-1-rig.bimoment"));
        assertThat(frozen.lab().offsetRig().rows().get(0)).isEqualTo(new Row(-0.02, 10, 0.00125, 0.000254));
        assertThat(ProjectFile.parse(ProjectFile.text(frozen))).isEqualTo(frozen);
    }
}
