package org.bimoment.core.member;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bimoment.core.RandomBeams;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.analysis.Peak;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.io.ProjectFile;
import org.bimoment.core.model.Combination;
import org.bimoment.core.model.Constant;
import org.bimoment.core.model.Direction;
import org.bimoment.core.model.Freedom;
import org.bimoment.core.model.Load;
import org.bimoment.core.model.LoadCase;
import org.bimoment.core.model.LoadPoint;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Segment;
import org.bimoment.core.model.Spread;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.units.FileUnits;
import org.bimoment.core.units.UnitSystem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Laws that hold for any linear elastic member, on seeded random ones. */
class MemberPropertiesTest {
    private static final List<Quantity> LINEAR = List.of(
            Quantity.TWIST,
            Quantity.BIMOMENT,
            Quantity.TORQUE,
            Quantity.WARPING_TORQUE,
            Quantity.MY,
            Quantity.MZ,
            Quantity.VY,
            Quantity.VZ,
            Quantity.V,
            Quantity.W);

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void reactionsBalanceTheLoads(int seed) {
        RandomBeams beams = new RandomBeams(seed);
        Project project = beams.with(beams.loads());
        Analysis analysis = Analysis.of(project);
        // Fy, Fz, and the moments about x, y and z at the left end.
        double[] sums = new double[5];
        for (Load load : project.cases().get(0).loads()) {
            double start = 0;
            for (Segment segment : project.segments()) {
                add(
                        sums,
                        load,
                        analysis.sections().get(segment.section()),
                        start,
                        start + segment.length(),
                        project.length());
                start += segment.length();
            }
        }
        for (Reaction reaction : analysis.result("c").reactions()) {
            ToDoubleFunction<Freedom> of = freedom -> reaction.values().getOrDefault(freedom, 0.0);
            force(
                    sums,
                    reaction.x(),
                    of.applyAsDouble(Freedom.LATERAL),
                    of.applyAsDouble(Freedom.VERTICAL),
                    Point.ORIGIN,
                    Point.ORIGIN);
            sums[2] += of.applyAsDouble(Freedom.TWIST);
            sums[3] += of.applyAsDouble(Freedom.MAJOR_ROTATION);
            sums[4] += of.applyAsDouble(Freedom.MINOR_ROTATION);
        }
        assertThat(sums).containsExactly(new double[5], within(1e-7));
    }

    private static void add(
            double[] sums, Load load, SectionProperties section, double start, double end, double length) {
        if (load instanceof Load.SelfWeight) {
            force(
                    sums,
                    (start + end) / 2,
                    0,
                    -78.5e3 * section.constant(Constant.A).orElseThrow() * (end - start),
                    section.centroid(),
                    section.shearCentre());
        } else if (load instanceof Load.Concentrated point && point.x() >= start && point.x() < end) {
            apply(sums, load, section, point.x(), point.value());
        } else if (load instanceof Load.Distributed line) {
            Spread spread = line.spread();
            double from = Math.max(start, spread.start());
            double width = Math.max(0, Math.min(end, spread.end(length)) - from);
            for (double gauss : new double[] {0.5 - Math.sqrt(3) / 6, 0.5 + Math.sqrt(3) / 6}) {
                double x = from + gauss * width;
                double share = (x - spread.start()) / (spread.end(length) - spread.start());
                apply(
                        sums,
                        load,
                        section,
                        x,
                        width / 2 * (spread.value() + share * (spread.valueAtEnd() - spread.value())));
            }
        }
    }

    private static void apply(double[] sums, Load load, SectionProperties section, double x, double value) {
        if (load instanceof Load.Directed force) {
            force(
                    sums,
                    x,
                    value * force.direction().y(),
                    value * force.direction().z(),
                    section.locate(force.at()),
                    section.shearCentre());
        } else if (load instanceof Load.Moment moment) {
            sums[moment.axis() == Load.Axis.Y ? 3 : 4] += value;
        } else if (!(load instanceof Load.Bimoment)) {
            sums[2] += value;
        }
    }

    private static void force(double[] sums, double x, double fy, double fz, Point at, Point pole) {
        sums[0] += fy;
        sums[1] += fz;
        sums[2] += (at.y() - pole.y()) * fz - (at.z() - pole.z()) * fy;
        sums[3] -= x * fz;
        sums[4] += x * fy;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aCombinationIsTheSumOfItsCases(int seed) {
        RandomBeams beams = new RandomBeams(seed);
        Analysis analysis = Analysis.of(beams.with(List.of())
                .withCases(List.of(new LoadCase("a", beams.loads()), new LoadCase("b", beams.loads())))
                .withCombinations(List.of(new Combination("sum", Map.of("a", 1.2, "b", -1.6)))));
        double x = beams.position();
        for (Quantity quantity : LINEAR) {
            assertThat(at(analysis.result("sum"), quantity, x))
                    .as(quantity.key())
                    .isCloseTo(
                            1.2 * at(analysis.result("a"), quantity, x) - 1.6 * at(analysis.result("b"), quantity, x),
                            within(1e-10 * size(analysis.result("sum"), quantity)));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void displacementsAreReciprocal(int seed) {
        RandomBeams beams = new RandomBeams(seed);
        double p = beams.position();
        double q = beams.position();
        Function<Load, CaseResult> under =
                load -> Analysis.of(beams.with(List.of(load))).result("c");
        CaseResult torque = under.apply(new Load.Torque(p, 1));
        CaseResult up = under.apply(new Load.Force(p, 1, Direction.UP, LoadPoint.Centre.SHEAR_CENTRE));
        assertThat(at(under.apply(new Load.Torque(q, 1)), Quantity.TWIST, p))
                .isCloseTo(at(torque, Quantity.TWIST, q), within(1e-10 * size(torque, Quantity.TWIST)));
        assertThat(at(under.apply(new Load.Bimoment(q, 1)), Quantity.TWIST, p))
                .isCloseTo(-at(torque, Quantity.TWIST_RATE, q), within(1e-10 * size(torque, Quantity.TWIST_RATE)));
        assertThat(at(under.apply(new Load.Force(q, 1, Direction.RIGHT, LoadPoint.Centre.SHEAR_CENTRE)), Quantity.W, p))
                .isCloseTo(at(up, Quantity.V, q), within(1e-10 * size(up, Quantity.W)));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theSameNumbersGiveTheSameNumbersInEveryUnitSystem(int seed) {
        RandomBeams beams = new RandomBeams(seed);
        String text = ProjectFile.text(beams.with(beams.loads()).withUnits(UnitSystem.KN_M))
                .replace("\"78.5 kN/m³\"", "78.5");
        CaseResult metric = Analysis.of(ProjectFile.parse(text)).result("c");
        for (UnitSystem system : UnitSystem.values()) {
            CaseResult other = Analysis.of(ProjectFile.parse(text.replace("kN-m", system.key())))
                    .result("c");
            for (Quantity quantity : Stream.of(Quantity.values())
                    .filter(each -> !each.needsDistortion())
                    .toList()) {
                assertThat(FileUnits.of(system)
                                .number(size(other, quantity), quantity.measure())
                                .doubleValue())
                        .as(quantity.key())
                        .isCloseTo(
                                FileUnits.of(UnitSystem.KN_M)
                                        .number(size(metric, quantity), quantity.measure())
                                        .doubleValue(),
                                withinPercentage(1e-6));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noStationExceedsThePeak(int seed) {
        RandomBeams beams = new RandomBeams(seed);
        CaseResult result = Analysis.of(beams.with(beams.loads())).result("c");
        List<Station> dense = result.stations(600);
        for (Quantity quantity : Stream.of(Quantity.values())
                .filter(each -> !each.needsDistortion())
                .toList()) {
            double largest = dense.stream()
                    .mapToDouble(
                            station -> Math.abs(result.value(quantity, station).orElseThrow()))
                    .max()
                    .orElseThrow();
            Peak peak = result.peak(quantity).orElseThrow();
            assertThat(Math.abs(peak.value()) * (1 + 1e-10)).as(quantity.key()).isGreaterThanOrEqualTo(largest);
            assertThat(result.value(quantity, peak.station())).hasValue(peak.value());
        }
    }

    private static double at(CaseResult result, Quantity quantity, double x) {
        return result.value(quantity, result.at(x)).orElseThrow();
    }

    private static double size(CaseResult result, Quantity quantity) {
        return Math.abs(result.peak(quantity).orElseThrow().value());
    }
}
