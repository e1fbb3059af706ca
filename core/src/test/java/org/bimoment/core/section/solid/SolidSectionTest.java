package org.bimoment.core.section.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.bimoment.core.Beams;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.analysis.Deformation;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.design.Review;
import org.bimoment.core.io.ProjectFile;
import org.bimoment.core.io.ResultJson;
import org.bimoment.core.member.Station;
import org.bimoment.core.model.Code;
import org.bimoment.core.model.Constant;
import org.bimoment.core.model.Design;
import org.bimoment.core.model.HandMethod;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Vertex;
import org.bimoment.core.section.Loops;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.UnitSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolidSectionTest {
    private static final DisplayUnits UNITS = DisplayUnits.of(UnitSystem.KN_M);
    private static final String CANTILEVER =
            "{'x':0,'twist':'fixed','warping':'fixed','vertical':'fixed','lateral':'fixed','majorRotation':'fixed','minorRotation':'fixed'}";

    static List<Vertex> polygon(double... yz) {
        return IntStream.range(0, yz.length / 2)
                .mapToObj(i -> new Vertex(new Point(yz[2 * i], yz[2 * i + 1])))
                .toList();
    }

    private static SolidSection solve(List<Vertex> loop) {
        return SolidSection.of(List.of(loop), "s", UNITS);
    }

    private static double peakShear(SolidSection solid) {
        return solid.fields().surface().stream()
                .mapToDouble(at -> at.twisting().distance(Point.ORIGIN))
                .max()
                .orElseThrow();
    }

    private static String solid(String json) {
        return json.replaceFirst("}$", ",'method':'solid'}");
    }

    /** With each arc as 16 chords. */
    private static List<Vertex> faceted(String json) {
        return Loops.divided(
                        Loops.moved(
                                Beams.section(solid(json))
                                        .solid()
                                        .orElseThrow()
                                        .loops()
                                        .get(0),
                                at -> Point.ORIGIN.towards(at, 1 / Beams.INCH),
                                false),
                        Math.PI / 32)
                .stream()
                .map(vertex -> new Vertex(vertex.point()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2, 10, 3000})
    void aRectangleHasSaintVenantsSeriesAndItsErrorIsABound(double b) {
        double j = b
                / 3
                * (1
                        - 192
                                / Math.pow(Math.PI, 5)
                                / b
                                * IntStream.range(0, 200)
                                        .mapToDouble(
                                                i -> Math.tanh((2 * i + 1) * Math.PI * b / 2) / Math.pow(2 * i + 1, 5))
                                        .sum());
        double shear = 1
                - 8
                        / Math.PI
                        / Math.PI
                        * IntStream.range(0, 20)
                                .mapToDouble(i -> 1 / Math.pow(2 * i + 1, 2) / Math.cosh((2 * i + 1) * Math.PI * b / 2))
                                .sum();
        SolidSection solid = solve(polygon(0, 0, b, 0, b, 1, 0, 1));
        assertThat(Math.abs(solid.torsionConstant() / j - 1)).isLessThan(1e-4).isLessThan(solid.error());
        assertThat(solid.error()).isLessThan(1e-3);
        assertThat(peakShear(solid)).isCloseTo(shear, withinPercentage(0.3));
    }

    @Test
    void anEllipseAndATriangleHaveTheirClosedForms() {
        SolidSection ellipse = solve(IntStream.range(0, 720)
                .mapToObj(i -> new Vertex(new Point(2 * Math.cos(i * Math.PI / 360), Math.sin(i * Math.PI / 360))))
                .toList());
        assertThat(ellipse.torsionConstant()).isCloseTo(Math.PI * 8 / 5, withinPercentage(0.01));
        assertThat(ellipse.warpingConstant()).isCloseTo(Math.PI * 8 / 24 * 0.36, withinPercentage(0.01));
        // ω = (a² − b²) y z / (a² + b²), and φ = a² b² (1 − y²/a² − z²/b²) / (a² + b²).
        UnitStress inside = ellipse.fields().at(new Point(1, 0.5));
        assertThat(List.of(
                        inside.omega() - 0.3,
                        inside.prandtl() - 0.4,
                        inside.twisting().y() + 0.8,
                        inside.twisting().z() - 0.4))
                .allMatch(miss -> Math.abs(miss) < 1e-4);
        SolidSection triangle = solve(polygon(0, 0, 1, 0, 0.5, Math.sqrt(0.75)));
        assertThat(triangle.torsionConstant()).isCloseTo(Math.sqrt(3) / 80, withinPercentage(0.01));
        assertThat(triangle.warpingConstant()).isCloseTo(Math.sqrt(3) / 40320, withinPercentage(0.01));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 1, 4})
    void aTubeDoesNotWarp(double t) {
        SectionProperties tube = Beams.section("{'type':'tube','d':10,'t':" + t + ",'method':'solid'}");
        assertThat(Beams.constant(tube, Constant.J))
                .isCloseTo(Math.PI / 2 * (625 - Math.pow(5 - t, 4)), withinPercentage(0.01));
        assertThat(tube.warpingConstant()).isZero();
    }

    /** Converged values of sectionproperties 3.10.2 on the same polygons. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'type':'i','d':14,'bf':14.5,'tf':0.71,'tw':0.44,'r':0.6}|4.06268|15831.1|0|0",
                "{'type':'i','d':10.08,'bf':5.762,'tf':0.43,'tw':0.258,'r':0.295}|0.377188|317.349|0|0",
                "{'type':'angle','d':150,'b':90,'t':10,'r':12}|82032.2|99240900|5.1597|6.7194",
                "{'type':'built-up','parts':[{'type':'i','d':10.08,'bf':5.762,'tf':0.43,'tw':0.258,'r':0.295},{'type':'plate','b':14,'t':0.375,'side':'below','offset':4.119}]}|1.32479|638.799|-0.1502|-4.562"
            })
    void rolledShapesAgreeWithAnotherSolver(String json, double j, double cw, double y, double z) {
        SolidSection found = solve(faceted(json));
        assertThat(found.torsionConstant()).isCloseTo(j, withinPercentage(0.1));
        assertThat(found.warpingConstant()).isCloseTo(cw, withinPercentage(0.1));
        assertThat(found.shearCentre().distance(new Point(y, z)))
                .isLessThan(1e-4 * found.extent().size());
        assertThat(Beams.constant(Beams.section(solid(json)), Constant.J)).isCloseTo(j, withinPercentage(0.1));
    }

    /** A shaft of radius 1 with a groove of radius b has a peak of 2 − b at the groove's root (Weber). */
    @ParameterizedTest
    @ValueSource(doubles = {0.002, 0.1, 0.4})
    void aGroovesPeakIsWebers(double b) {
        double half = Math.acos(b / 2);
        double rest = Math.PI - 2 * Math.asin(b / 2);
        SolidSection shaft = solve(List.of(
                new Vertex(new Point(b * Math.cos(half), b * Math.sin(half)), -Math.tan(half / 2)),
                new Vertex(new Point(b * Math.cos(half), -b * Math.sin(half)), Math.tan(rest / 4)),
                new Vertex(new Point(2, 0), Math.tan(rest / 4))));
        assertThat(shaft.fields().filletPeak().orElseThrow().twisting().distance(Point.ORIGIN))
                .isCloseTo(2 - b, withinPercentage(0.5));
        assertThat(shaft.sharpCorners()).isEmpty();
    }

    @Test
    void nothingChangesUnderRotationAFarOriginRepeatsOrScale() {
        Random random = new Random(8);
        List<Vertex> outer = polygon(0, 0, 7, 0, 7, 1, 2, 1, 2, 5, 0, 5);
        List<Vertex> hole = List.of(new Vertex(new Point(0.5, 3), 1), new Vertex(new Point(1.5, 3), 1));
        SolidSection plain = SolidSection.of(List.of(outer, hole), "s", UNITS);
        for (int trial = 0; trial < 12; trial++) {
            double angle = 7 * random.nextDouble();
            double scale = Math.pow(10, random.nextInt(13) - 8);
            double far = scale * Math.pow(10, random.nextInt(8));
            UnaryOperator<Point> move = at -> new Point(
                    far + scale * (at.y() * Math.cos(angle) - at.z() * Math.sin(angle)),
                    scale * (at.y() * Math.sin(angle) + at.z() * Math.cos(angle)) - far);
            List<Vertex> repeated = new ArrayList<>(outer);
            repeated.addAll(List.of(new Vertex(new Point(0, 2)), outer.get(0), outer.get(0)));
            Collections.rotate(repeated, trial);
            SolidSection moved = SolidSection.of(
                    List.of(
                            Loops.moved(trial % 2 == 0 ? repeated : Loops.reversed(repeated), move, false),
                            Loops.moved(hole, move, false)),
                    "s",
                    UNITS);
            assertThat(moved.torsionConstant() / Math.pow(scale, 4))
                    .isCloseTo(plain.torsionConstant(), withinPercentage(0.02));
            assertThat(moved.warpingConstant() / Math.pow(scale, 6))
                    .isCloseTo(plain.warpingConstant(), withinPercentage(0.02));
            assertThat(moved.shearCentre().distance(move.apply(plain.shearCentre())) / scale)
                    .isLessThan(1e-3);
            assertThat(peakShear(moved) / scale).isCloseTo(peakShear(plain), withinPercentage(1));
        }
    }

    @Test
    void randomStarsAreSolvedWithinTheirEstimate() {
        Random random = new Random(9);
        for (int trial = 0; trial < 30; trial++) {
            int count = 5 + random.nextInt(20);
            List<Vertex> star = IntStream.range(0, count)
                    .mapToObj(i -> new Vertex(Point.ORIGIN.towards(
                            new Point(Math.cos(2 * Math.PI * i / count), Math.sin(2 * Math.PI * i / count)),
                            0.1 + random.nextDouble())))
                    .toList();
            SolidSection one = solve(star);
            SolidSection mirrored = solve(Loops.moved(star, at -> new Point(at.z(), at.y()), true));
            assertThat(one.error()).isLessThan(1e-3);
            assertThat(Math.abs(one.warpingConstant() / mirrored.warpingConstant() - 1))
                    .isLessThanOrEqualTo(one.error() + mirrored.error());
        }
    }

    @Test
    void aRectangleBendsAndShearsByTheTextbook() {
        CaseResult result = Beams.solve(
                "{'type':'outline','outline':[[-1,-3],[1,-3],[1,3],[-1,3]]}",
                CANTILEVER,
                "{'type':'force','x':180,'value':2,'direction':'down','at':[0,3]}");
        assertThat(Beams.peak(result, Quantity.BENDING_STRESS)).isCloseTo(360 / 12.0, withinPercentage(1e-7));
        assertThat(Beams.peak(result, Quantity.SHEAR_STRESS)).isCloseTo(1.5 * 2 / 12, withinPercentage(0.3));
        assertThat(Beams.peak(result, Quantity.TWIST)).isZero();
        assertThat(result.peak(Quantity.WEB_SHEAR_STRESS)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'type':'i','d':10,'bf':6,'tf':0.06,'tw':0.05,'bfBottom':3}",
                "{'type':'channel','d':10,'bf':4,'tf':0.05,'tw':0.05}",
                "{'type':'walls','nodes':[[2.5,0],[0,0],[0,8],[-2.5,8]],'walls':[{'from':0,'to':1,'t':0.05},{'from':1,'to':2,'t':0.05},{'from':2,'to':3,'t':0.05}]}"
            })
    void aThinSectionsStressesAndBucklingAreThoseOfThinWallTheory(String json) {
        String load = "{'type':'force','x':90,'value':0.1,'direction':'down','at':[-2,0]}";
        Analysis thin = Beams.analyse(json, Beams.FORKS, load);
        Analysis solid = Beams.analyse(solid(json), Beams.FORKS, load);
        for (Quantity quantity : List.of(
                Quantity.TWIST,
                Quantity.WARPING_STRESS,
                Quantity.WARPING_SHEAR_STRESS,
                Quantity.BENDING_SHEAR_STRESS,
                Quantity.VON_MISES)) {
            assertThat(Beams.peak(solid.result("c"), quantity))
                    .as(quantity.key())
                    .isCloseTo(Beams.peak(thin.result("c"), quantity), withinPercentage(2.5));
        }
        assertThat(solid.buckling("c").orElseThrow().factor())
                .isCloseTo(thin.buckling("c").orElseThrow().factor(), withinPercentage(2));
        Function<Analysis, Double> gauge = analysis -> {
            Station station = analysis.result("c").at(1);
            return analysis.result("c")
                    .stresses(station)
                    .orElseThrow()
                    .face(Beams.inches(-0.1, 2))
                    .shear()
                    .applyAsDouble(station);
        };
        assertThat(gauge.apply(solid)).isCloseTo(gauge.apply(thin), withinPercentage(2.5));
    }

    @Test
    void aSharpCornerIsSaidToBeUnboundedAndGivesNoShear() {
        Analysis analysis = Beams.analyse(
                "{'type':'angle','d':8,'b':6,'t':1,'method':'solid'}",
                CANTILEVER,
                "{'type':'torque','x':180,'value':1}");
        CaseResult result = analysis.result("c");
        assertThat(analysis.warnings().toString())
                .contains("unbounded at the sharp re-entrant corner at y = 1 in, z = 1 in");
        assertThat(result.value(Quantity.SHEAR_STRESS, result.at(2), Beams.inches(1, 1)))
                .isEmpty();
        assertThat(result.value(Quantity.NORMAL_STRESS, result.at(2), Beams.inches(1, 1)))
                .isPresent();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'type':'catalogue','name':'W10X49','method':'solid'}",
                "{'type':'outline','outline':[[0,0],[9,0,0.4],[9,5],[0,5]],'holes':[[[2,2,1],[4,2,1]]]}",
                "{'type':'box','d':8,'b':5,'t':0.4,'r':0.8,'method':'solid'}",
                "{'type':'tee','d':8,'bf':6,'tf':0.5,'tw':0.4,'r':0.4,'method':'solid'}"
            })
    void everyOtherPartOfTheProgramTakesASolidSection(String json) {
        Project project = Beams.parse(
                Beams.text(json, Beams.FORKS, "{'type':'line-force','value':0.02,'direction':'down','at':[-6,-5]}"));
        Analysis analysis = Analysis.of(project);
        assertThat(ProjectFile.parse(ProjectFile.text(project))).isEqualTo(project);
        assertThat(ResultJson.analysis(
                        analysis, result -> result.stations(2), List.of(Point.ORIGIN), List.of(HandMethod.values())))
                .contains("\"solid\"")
                .doesNotContain("NaN", "Infinity");
        for (Code code : Code.values()) {
            assertThat(Review.of(project.withDesign(Design.USUAL.withCode(code)))
                            .checks())
                    .flatMap(check -> check.utilisation().stream().boxed().toList())
                    .isNotEmpty()
                    .allMatch(Double::isFinite);
        }
        assertThat(Deformation.of(analysis, "c").largest(Deformation.Ring::warping))
                .isCloseTo(
                        analysis.result("c")
                                .peak(Quantity.WARPING_DISPLACEMENT)
                                .orElseThrow()
                                .value(),
                        withinPercentage(5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'outline':[[0,0],[2,2],[2,0],[0,2]]|crosses or touches itself at y = 1 in, z = 1 in",
                "'outline':[[0,0],[1,1]]|fewer than three corners",
                "'outline':[[0,0],[1,1],[3,3]]|at y =",
                "'outline':[]|no corners",
                "'outline':[[0,0],[4,0],[0,4]],'holes':[[[5,5],[6,5],[5,6]]]|A hole lies outside",
                "'outline':[[0,0],[4,0],[0,4]],'holes':[[[1,1],[6,1],[1,2]]]|holes cross or touch",
                "'outline':[[0,0],[4,0],[0,4]],'method':'thin-wall'|no centre line"
            })
    void aFaultIsPlaced(String keys, String message) {
        assertThatThrownBy(() -> Beams.section("{'type':'outline'," + keys + "}"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aHugeOutlineIsRefusedAndMeshingCanBeCancelled() {
        IntFunction<List<Vertex>> gear = count -> IntStream.range(0, count)
                .mapToObj(i -> new Vertex(Point.ORIGIN.towards(
                        new Point(Math.cos(2 * Math.PI * i / count), Math.sin(2 * Math.PI * i / count)), 1 + i % 2)))
                .toList();
        assertThatThrownBy(() -> solve(gear.apply(20_002))).hasMessageContaining("limit is 20,000");
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> solve(gear.apply(200))).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void aSpikeIsNoNotch() {
        List<Vertex> star = polygon(1, 0, 0, 1, -1, 0, 0, -1).stream()
                .map(tip -> new Vertex(tip.point(), -Math.tan(Math.PI / 8)))
                .toList();
        for (int i = 0; i < 4; i++) {
            assertThat(Region.turn(star, i)).isEqualTo(Math.PI);
            assertThat(Region.turn(Loops.reversed(star), i)).isEqualTo(-Math.PI);
        }
    }
}
