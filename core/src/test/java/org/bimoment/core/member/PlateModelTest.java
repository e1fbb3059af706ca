package org.bimoment.core.member;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bimoment.core.Beams;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.analysis.SolvedLoads;
import org.bimoment.core.io.ProjectFile;
import org.bimoment.core.model.Bracing;
import org.bimoment.core.model.FactoredLoad;
import org.bimoment.core.model.Freedom;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Load;
import org.bimoment.core.model.LoadCase;
import org.bimoment.core.model.Options;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Segment;
import org.bimoment.core.model.Stiffener;
import org.bimoment.core.model.Support;
import org.bimoment.core.stress.Face;
import org.bimoment.core.units.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The plate model against closed forms, and against the beam model where the section must keep its shape. */
class PlateModelTest {
    private static final double E = 29000;
    private static final double NU = E / 2 / 11200 - 1;
    private static final String BEAM = "{'type':'i','d':12,'bf':6,'tf':0.5,'tw':0.25}";
    private static final String PINNED = Beams.FORKS.replaceFirst("}", ",'axial':'fixed'}");
    private static final String THRUST = "{'type':'force','x':180,'value':1,'direction':'-x'}";

    private static Project plates(String section, String supports, String loads) {
        return Beams.parse(Beams.text(section, supports, loads)).withOptions(new Options(false, false, true));
    }

    private static Project stiffened(Project project, int gaps) {
        return project.withStiffeners(IntStream.range(1, gaps)
                .mapToObj(i -> new Stiffener(project.length() * i / gaps))
                .toList());
    }

    /** Sections about 5 in deep, so that the span is long, with fillets, lips, cells, parts and overrides among them. */
    private static String section(int seed) {
        Random random = new Random(seed);
        double d = random.nextDouble(4, 6);
        double b = random.nextDouble(2.5, 4);
        double t = random.nextDouble(0.12, 0.2);
        String rolled =
                "'d':" + d + ",'bf':" + b + ",'tf':" + 1.5 * t + ",'tw':" + t + ",'r':" + random.nextDouble(0.3);
        return switch (seed % 10) {
            case 0 -> "{'type':'i'," + rolled + "}";
            case 1 -> "{'type':'channel'," + rolled + "}";
            case 2 -> "{'type':'zee'," + rolled + "}";
            case 3 -> "{'type':'tee'," + rolled + "}";
            case 4 -> "{'type':'angle','d':" + d + ",'b':" + b + ",'t':" + 2 * t + ",'r':0.2}";
            case 5 -> "{'type':'box','d':" + d + ",'b':" + b + ",'t':" + t + ",'r':" + 2 * t + "}";
            case 6 -> "{'type':'lipped-channel','d':" + d + ",'b':" + b + ",'t':" + t + ",'lip':0.8,'r':0.3}";
            case 7 ->
                "{'type':'built-up','parts':[{'type':'i'," + rolled
                        + "},{'type':'plate','b':5,'t':0.25,'side':'below','offset':0.5}]}";
            case 8 -> "{'type':'i'," + rolled + ",'override':{'J':0.09,'Iy':" + 0.9 * b * t * d * d + "}}";
            default ->
                "{'type':'walls','nodes':[[0,0],[" + b + ",0],[6,0],[0," + d + "],[" + b + "," + d + "],[6," + d
                        + "]],'walls':["
                        + Stream.of("0,1", "1,2", "3,4", "4,5", "0,3", "1,4", "2,5")
                                .map(ends -> "{'from':" + ends.replace(",", ",'to':") + ",'t':" + t + "}")
                                .collect(Collectors.joining(","))
                        + "]}";
        };
    }

    static IntStream seeds() {
        return IntStream.range(0, 20);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aLongMemberWithCloseStiffenersIsABeam(int seed) {
        String loads =
                "{'type':'line-force','value':0.01,'direction':'down'},{'type':'torque','x':60,'value':1},{'type':'force','x':120,'value':0.1,'direction':'left'}";
        Analysis analysis = Analysis.onDemand(stiffened(plates(section(seed), Beams.FORKS, loads), 24));
        for (Quantity quantity :
                List.of(Quantity.TWIST, Quantity.W, Quantity.V, Quantity.MY, Quantity.MZ, Quantity.TORQUE)) {
            assertThat(Beams.value(analysis.result("c"), quantity, 80))
                    .as(quantity.key())
                    .isCloseTo(Beams.value(analysis.rigid().result("c"), quantity, 80), withinPercentage(2));
        }
        Function<Analysis, Buckling> sideways =
                model -> model.solve("c", model.project().loads("c"))
                        .counting(StabilityEffect.BENDING)
                        .buckling()
                        .orElseThrow();
        if (analysis.stretches().get(0).section().thinWall().orElseThrow().cellCount() == 0) {
            assertThat(sideways.apply(analysis).factor())
                    .isCloseTo(sideways.apply(analysis.rigid()).factor(), withinPercentage(3));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 5, 7, 9})
    void theReactionsBalanceTheLoads(int seed) {
        String loads =
                "{'type':'line-force','value':0.01,'direction':'down','at':[1,2]},{'type':'force','x':50,'value':0.3,'direction':'right','at':[0,2]}";
        Analysis analysis =
                Analysis.onDemand(plates(section(seed), Beams.FORKS + ",{'x':100,'twist':50,'vertical':3}", loads));
        Point centre = analysis.stretches().get(0).section().shearCentre();
        ToDoubleFunction<Freedom> sum = freedom -> Beams.kipIn(
                analysis.result("c").reactions().stream()
                        .mapToDouble(each -> each.values().getOrDefault(freedom, 0.0))
                        .sum(),
                freedom.reactionMeasure());
        assertThat(sum.applyAsDouble(Freedom.VERTICAL)).isCloseTo(1.8, within(1e-6));
        assertThat(sum.applyAsDouble(Freedom.LATERAL)).isCloseTo(-0.3, within(1e-6));
        assertThat(sum.applyAsDouble(Freedom.TWIST))
                .isCloseTo(1.8 * (1 - centre.y() / Beams.INCH) + 0.3 * (2 - centre.z() / Beams.INCH), within(1e-6));
    }

    @Test
    void aColumnBucklesAtEulersLoad() {
        Buckling mode =
                Analysis.onDemand(plates(BEAM, PINNED, THRUST)).buckling("c").orElseThrow();
        assertThat(mode.kind()).isEqualTo(Buckling.Kind.FLEXURAL);
        assertThat(mode.factor()).isCloseTo(Math.PI * Math.PI * E * 18.014 / (180 * 180), withinPercentage(1));
    }

    /** The walls of a square tube do not restrain each other, so each has Bryan's k = 4. */
    @Test
    void aThinSquareTubeBucklesLocallyAtBryansStress() {
        Buckling mode = Analysis.onDemand(plates("{'type':'box','d':10.1,'b':10.1,'t':0.1}", PINNED, THRUST))
                .buckling("c")
                .orElseThrow();
        assertThat(mode.kind()).isEqualTo(Buckling.Kind.LOCAL);
        assertThat(mode.factor() / 4)
                .isCloseTo(4 * Math.PI * Math.PI * E / (12 * (1 - NU * NU)) * 1e-4, withinPercentage(2));
    }

    /** The first sets of loads are proved stable one by one and the later ones through their cases, which must not hide a buckle of any kind. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void combinationsAreStableOnlyBelowTheClosedForm(boolean local) {
        double critical = local
                ? 4 * 4 * Math.PI * Math.PI * E / (12 * (1 - NU * NU)) * 1e-4
                : Math.PI * Math.PI * E * 18.014 / (180 * 180);
        Project column = plates(local ? "{'type':'box','d':10.1,'b':10.1,'t':0.1}" : BEAM, PINNED, THRUST);
        List<Load> loads = Stream.of("1,", "20,", "-10,")
                .map(value -> plates(BEAM, PINNED, THRUST.replace("1,", value))
                        .cases()
                        .get(0)
                        .loads()
                        .get(0))
                .toList();
        Analysis analysis = Analysis.onDemand(column.withCases(IntStream.range(0, 3)
                .mapToObj(i -> new LoadCase("c" + i, List.of(loads.get(i))))
                .toList()));
        double[][] shares = {
            {0.1, 0, 0},
            {0, 0.1, 0},
            {0.1, 0.1, 0},
            {0.1, 0.2, -0.1},
            {0.2, 0.85, 0},
            {0.1, 0.1, 0.85},
            {0.1, 1.5, -1.3}
        };
        double[] sizes = {1, 20, -10};
        for (double[] share : shares) {
            List<FactoredLoad> combined = IntStream.range(0, 3)
                    .mapToObj(i -> new FactoredLoad(loads.get(i), share[i] * critical / sizes[i]))
                    .toList();
            assertThat(analysis.solve("all", combined).withstands(1))
                    .as(Arrays.toString(share))
                    .isEqualTo(Arrays.stream(share).sum() < 1);
        }
    }

    /** Timoshenko and Gere's beam-column: a uniform load's deflection grows by 12 (2 sec u − 2 − u²) / 5u⁴, where u = π/2 √(P/Pe). */
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.8, -40})
    void thrustAmplifiesTheDeflectionAsInABeamColumn(double ofEuler) {
        double thrust = ofEuler * Math.PI * Math.PI * E * 18.014 / (180 * 180);
        Analysis analysis = Analysis.onDemand(plates(
                BEAM,
                PINNED,
                THRUST.replace("1,", thrust + ",") + ",{'type':'line-force','value':0.001,'direction':'left'}"));
        double u = Math.PI / 2 * Math.sqrt(Math.abs(ofEuler));
        double growth =
                12 * (ofEuler > 0 ? 2 / Math.cos(u) - 2 - u * u : 2 / Math.cosh(u) - 2 + u * u) / (5 * Math.pow(u, 4));
        assertThat(Beams.value(analysis.secondOrder("c").orElseThrow(), Quantity.V, 90)
                        / Beams.value(analysis.firstOrder("c"), Quantity.V, 90))
                .isCloseTo(growth, withinPercentage(2));
    }

    /** With the top flange held, the web far from the ends is a cantilever that carries the whole moment w e. */
    @Test
    void aHungLoadBendsAHeldWebByItsMoment() {
        Project project = plates(
                        BEAM,
                        Beams.FORKS.replace("180", "1800"),
                        "{'type':'line-force','value':0.02,'direction':'down','at':[3,-5.75]}")
                .withSegments(List.of(new Segment(1800 * Beams.INCH, "s")))
                .withBracing(List.of(new Bracing(null, null, Support.FIXED, 1e9, 5.75 * Beams.INCH)));
        CaseResult result = Analysis.onDemand(project).result("c");
        double stress = 6 * 0.06 / 0.0625;
        assertThat(Beams.value(result, Quantity.WEB_TRANSVERSE_STRESS, 900)).isCloseTo(stress, withinPercentage(1));
        // The load pulls the bottom flange's right tip down, which stretches the web's right face.
        Station middle = result.at(900 * Beams.INCH);
        Face right = result.stresses(middle).orElseThrow().face(Beams.inches(0.125, -5));
        assertThat(Beams.kipIn(right.transverse().applyAsDouble(middle), Measure.STRESS))
                .isCloseTo(stress, withinPercentage(2));
        // The flange is a beam on the web's elastic foundation, which near a pinned end overshoots by up to Hetényi's
        // 6.7 %.
        assertThat(Beams.kipIn(result.plates().orElseThrow().worstWallMoment().moment(), Measure.LINE_TORQUE))
                .isBetween(0.06, 1.067 * 0.06);
    }

    @Test
    void theBeamModelEstimatesBryansStressToo() {
        Analysis tube = Analysis.onDemand(plates("{'type':'box','d':10.1,'b':10.1,'t':0.1}", PINNED, THRUST))
                .rigid();
        // With ν = 0.2946 the stress is 10.45 ksi, on 4 in².
        assertThat(tube.warnings()).anyMatch(warning -> warning.message().contains("buckle locally at about 41."));
    }

    @Test
    void aSeatHoldsTheBottomFlangeAloneAndIsSaved() {
        Project project = plates(
                BEAM,
                Beams.FORKS.replace("}", ",'connection':{'type':'seat'}}"),
                "{'type':'line-torque','value':0.01}");
        CaseResult result = Analysis.of(project).result("c");
        assertThat(Beams.value(result, Quantity.BOTTOM_FLANGE_TWIST, 0)).isZero();
        assertThat(Beams.value(result, Quantity.TOP_FLANGE_TWIST, 0)).isPositive();
        assertThat(ProjectFile.parse(ProjectFile.text(project))).isEqualTo(project);
    }

    @Test
    void aSectionOfTooManyWallsIsRefused() {
        String nodes = IntStream.rangeClosed(0, 100)
                .mapToObj(i -> "[" + i + "," + i % 2 + "]")
                .collect(Collectors.joining(","));
        String walls = IntStream.range(0, 100)
                .mapToObj(i -> "{'from':" + i + ",'to':" + (i + 1) + ",'t':0.05}")
                .collect(Collectors.joining(","));
        Project project = plates(
                "{'type':'walls','nodes':[" + nodes + "],'walls':[" + walls + "]}",
                Beams.FORKS,
                "{'type':'torque','x':60,'value':1}");
        assertThatThrownBy(() -> Analysis.of(project))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("100 flat walls");
    }

    @Test
    void anInterruptStopsIt() {
        Analysis analysis = Analysis.onDemand(stiffened(plates(BEAM, PINNED, THRUST), 12));
        SolvedLoads solved = analysis.solve("c", analysis.project().loads("c"));
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(solved::buckling).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
