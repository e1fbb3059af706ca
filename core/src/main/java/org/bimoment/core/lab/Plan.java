package org.bimoment.core.lab;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.classic.Yielding;
import org.bimoment.core.member.Buckling;
import org.bimoment.core.member.Station;
import org.bimoment.core.member.Stretch;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Instrument;
import org.bimoment.core.model.Lab;
import org.bimoment.core.model.Load;
import org.bimoment.core.model.Material;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.StepKind;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.stress.Face;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;

/**
 * The plan of a laboratory test: what each instrument will read at each load step, and how far the specimen can be
 * loaded.
 *
 * <p>Values are in newtons, metres and radians, and strains are ratios. A "load" is a step as the test gives it, such
 * as a weight or a torque. A "factor" is a multiple of the test's case or combination. {@link #load} and
 * {@link #factor} convert between them.
 */
public final class Plan {
    /** From here on, a tenth of the major-axis moment acts about the minor axis. */
    static final double LARGE_TWIST = 0.1;

    /** The left side of a jump is read this share of the length before it. */
    private static final double SIDE_STEP = 1e-9;

    /** A second-order limit is found to this share of the range that is searched. */
    private static final double FACTOR_TOLERANCE = 1e-7;

    /** A gauge lies along the member if the sine of its angle is below this. */
    private static final double ALONG_THE_MEMBER = 1e-9;

    /**
     * The multiples of the loading at which the theory stops holding, each positive.
     *
     * @param yielding by distortion energy; at second order if the project is
     */
    public record Reach(Optional<Yielding> yielding, OptionalDouble buckling, OptionalDouble largeTwist) {}

    private final Predictor predictor;
    private final Project project;
    private final Lab lab;
    private final String loading;
    private final double size;
    private final DisplayUnits units;
    private final Map<Integer, Reach> reaches = new HashMap<>();
    private final List<Problem> warnings = new ArrayList<>();

    /**
     * Plans the project's test. With no steps, its one step is the loading itself.
     *
     * @throws InputException if the project or its test is at fault
     */
    public static Plan of(Project project) {
        return new Plan(LabCheck.checked(project));
    }

    /** The section on which an instrument at x sits; empty if it is missing or at fault. The project need not have been checked. */
    public static Optional<SectionProperties> sectionAt(Project project, double x) {
        return Mounting.sectionAt(project, x);
    }

    /** An instrument moved to x. Along a taper, one that is on a flange stays on it. Any other keeps its y and z. */
    public static Instrument movedTo(Project project, Instrument instrument, double x) {
        return Mounting.movedTo(project, instrument, x);
    }

    private Plan(Predictor predictor) {
        this.predictor = predictor;
        project = predictor.project();
        lab = project.lab();
        loading = lab.loading(project);
        size = lab.stepKind().sizeOf(project, loading).orElseThrow();
        units = DisplayUnits.of(project.units());
        steps().forEach(step -> reaches.computeIfAbsent(step < 0 ? -1 : 1, this::findReach));
        checkSteps();
        checkInstruments();
    }

    public Project project() {
        return project;
    }

    /** The name of the case or combination that the test applies. */
    public String loading() {
        return loading;
    }
    /** The loads, in the terms of the test's step kind. */
    public List<Double> steps() {
        return lab.steps().isEmpty() ? List.of(size) : lab.steps();
    }
    /** The load that is this multiple of the loading. */
    public double load(double factor) {
        return factor * size;
    }
    /** The multiple of the loading that a load is. */
    public double factor(double load) {
        return load / size;
    }

    /** Every channel of the test's instruments, in order. */
    public List<Channel> channels() {
        return Channel.of(lab);
    }

    /**
     * What a channel reads under a load, in the SI unit of its measure.
     *
     * @param x where it stands, in metres from the left end
     * @return empty beyond buckling at second order, or if the section cannot give the quantity
     */
    public OptionalDouble reading(Channel channel, double load, double x) {
        return DoubleStream.of(predictor.read(channel, loading, factor(load), x))
                .filter(Double::isFinite)
                .findFirst();
    }

    /** Positions in metres, close enough to draw the readings along the member, with both sides of each jump. */
    public double[] positions(int steps) {
        return predictor.analysis().firstOrder(loading).curve(steps).stream()
                .mapToDouble(Station::x)
                // The left side of a jump is just before it.
                .flatMap(x -> DoubleStream.of(Math.max(0, x - SIDE_STEP * project.length()), x))
                .distinct()
                .sorted()
                .toArray();
    }

    /** The limits of the theory under the loading as it is, or under its reverse if every step is negative. */
    public Reach reach() {
        return requireNonNull(reaches.getOrDefault(1, reaches.get(-1)));
    }

    /** The steps that go too far, and the readings that will be too small or cannot be predicted. */
    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    /** A load of the test as text. */
    public String describe(double load) {
        return units.input(load, lab.stepKind().measure()) + (lab.stepKind() == StepKind.FACTOR ? " ×" : "");
    }

    Predictor predictor() {
        return predictor;
    }

    private Reach findReach(int sign) {
        Analysis signed = predictor.scaled(loading, sign);
        String name = predictor.scaledName();
        CaseResult linear = signed.firstOrder(name);
        Material material = requireNonNull(project.material());
        OptionalDouble buckling =
                signed.buckling(name).stream().mapToDouble(Buckling::factor).findFirst();
        ToDoubleFunction<CaseResult> twist =
                result -> Math.abs(result.peak(Quantity.TWIST).orElseThrow().value()) / LARGE_TWIST;
        Optional<Yielding> yielding = Yielding.of(linear, material);
        OptionalDouble large = DoubleStream.of(1 / twist.applyAsDouble(linear))
                .filter(Double::isFinite)
                .findFirst();
        if (predictor.isLinear()) {
            return new Reach(yielding, buckling, large);
        }
        return new Reach(
                yielding.flatMap(first -> solve(
                                sign,
                                first.factor(),
                                buckling,
                                result -> 1
                                        / Yielding.of(result, material)
                                                .orElseThrow()
                                                .factor())
                        .stream()
                        .boxed()
                        .findFirst()
                        .flatMap(factor -> predictor
                                .result(loading, sign * factor)
                                .flatMap(result -> Yielding.of(result, material))
                                .map(place -> new Yielding(factor, place.x(), place.point(), place.inWeb())))),
                buckling,
                large.isPresent() || (project.options().bow() != null && buckling.isPresent())
                        // A bow can twist a member that would not twist at first order.
                        ? solve(sign, large.orElse(Double.POSITIVE_INFINITY), buckling, twist)
                        : OptionalDouble.empty());
    }

    /** The factor at which a second-order measure reaches 1; empty if the member buckles first. */
    private OptionalDouble solve(int sign, double linear, OptionalDouble buckling, ToDoubleFunction<CaseResult> used) {
        DoubleUnaryOperator excess = factor -> factor == 0
                ? -1
                : predictor
                                .result(loading, sign * factor)
                                .map(used::applyAsDouble)
                                .orElse(2.0)
                        - 1;
        double high = Math.min(16 * linear, 0.9999 * buckling.orElse(Double.POSITIVE_INFINITY));
        return excess.applyAsDouble(high) < 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(new org.hipparchus.analysis.solvers.BrentSolver(FACTOR_TOLERANCE * high)
                        .solve(200, excess::applyAsDouble, 0, high));
    }

    private void checkSteps() {
        warnIfPassed(
                Problem.Kind.INSTABILITY, Reach::buckling, "passes buckling, at ", "The specimen will not reach it.");
        warnIfPassed(
                Problem.Kind.OVERSTRESS,
                reach -> reach.yielding.stream().mapToDouble(Yielding::factor).findFirst(),
                "passes first yield, at ",
                "The readings will exceed these elastic predictions.");
        warnIfPassed(
                Problem.Kind.THEORY_LIMIT,
                Reach::largeTwist,
                "leaves small-twist theory, at ",
                "Beyond about 6° the lever arms turn with the beam.");
        if (predictor.isLinear()) {
            warnIfPassed(
                    Problem.Kind.INSTABILITY,
                    reach -> reach.buckling.stream().map(factor -> factor / 3).findFirst(),
                    "passes a third of the buckling load, at ",
                    "Use second-order analysis.");
        }
        if (!predictor.isLinear() && project.options().bow() != null) {
            warnings.add(
                    Problem.warning(
                            Problem.Kind.ASSUMPTION,
                            "analysis.imperfection",
                            "The initial bow has the size that was given, and lies on the side toward which the loads push the member. The specimen's own may differ, so measure it."));
        }
        if (requireNonNull(project.material()).yieldStress() == null) {
            warnings.add(Problem.warning(
                    Problem.Kind.OMISSION,
                    "material.fy",
                    "The material has no yield stress, so the steps are not checked against yield."));
        }
        if (project.loads(loading).stream().anyMatch(each -> isOwnWeight(each.load()))) {
            warnings.add(Problem.warning(
                    Problem.Kind.LIKELY_SLIP,
                    "lab.case",
                    "The steps multiply the self-weight in \"" + loading
                            + "\" too. If the instruments are zeroed under it, move it to another case."));
        }
    }

    private static boolean isOwnWeight(Load load) {
        return load.byExtent(point -> false, line -> false, () -> true);
    }

    /** Warns of the first step that passes a limit. */
    private void warnIfPassed(
            Problem.Kind kind, Function<Reach, OptionalDouble> limit, String what, String consequence) {
        List<Double> steps = steps();
        IntFunction<OptionalDouble> own = i -> limit.apply(requireNonNull(reaches.get(steps.get(i) < 0 ? -1 : 1)));
        IntStream.range(0, steps.size())
                .filter(i -> Math.abs(factor(steps.get(i))) > own.apply(i).orElse(Double.POSITIVE_INFINITY))
                .findFirst()
                .ifPresent(i -> warnings.add(Problem.warning(
                        kind,
                        "lab.steps[" + i + "]",
                        "Step " + (i + 1) + " (" + describe(steps.get(i)) + ") " + what
                                + describe(load(own.apply(i).orElseThrow())) + ". " + consequence)));
    }

    private boolean isStrainInATaper(Instrument instrument, CaseResult result) {
        Stretch stretch =
                predictor.analysis().stretches().get(result.at(instrument.x()).segment());
        return instrument.kind().measure() == Measure.STRAIN && stretch.taper() != null;
    }

    private void checkInstruments() {
        CaseResult result = predictor.analysis().firstOrder(loading);
        for (int i = 0; i < lab.instruments().size(); i++) {
            Instrument instrument = lab.instruments().get(i);
            String path = "lab.instruments[" + i + "].";
            for (Channel channel : Channel.of(instrument)) {
                List<Double> loaded = steps().stream().filter(step -> step != 0).toList();
                long faint = loaded.stream()
                        .filter(step ->
                                Math.abs(reading(channel, step, channel.x()).orElse(Double.NaN))
                                        < instrument.resolution())
                        .count();
                if (faint > 0) {
                    warnings.add(Problem.warning(
                            Problem.Kind.LIKELY_SLIP,
                            path + "resolution",
                            channel.name() + " reads less than its resolution of "
                                    + units.input(instrument.resolution(), channel.measure())
                                    + (faint == loaded.size()
                                            ? " at every step."
                                            : " at " + faint + " of the " + loaded.size() + " steps.")));
                }
            }
            boolean slanted = Channel.of(instrument).stream()
                    .anyMatch(channel -> Math.abs(Math.sin(channel.angle())) > ALONG_THE_MEMBER);
            if (instrument.kind().measure() == Measure.STRAIN
                    && slanted
                    && predictor
                            .face(instrument, result, result.at(instrument.x()))
                            .filter(Face::hasShear)
                            .isEmpty()) {
                warnings.add(
                        Problem.warning(
                                Problem.Kind.OMISSION,
                                path + "at",
                                instrument.name()
                                        + " is on an edge or a corner, where thin-wall theory gives no shear strain. Move it to a face."));
            }
        }
        if (lab.instruments().stream().anyMatch(each -> isStrainInATaper(each, result))) {
            warnings.add(
                    Problem.warning(
                            Problem.Kind.THEORY_LIMIT,
                            "",
                            "Strains in a taper are those of a uniform section of the local depth, less the shear that the sloping flanges carry. A rosette on the web near a flange may read quite differently."));
        }
        if (result.plates().isEmpty()
                && result.webBending().peak().isPresent()
                && lab.instruments().stream().anyMatch(each -> each.kind().measure() == Measure.STRAIN)) {
            warnings.add(
                    Problem.warning(
                            Problem.Kind.OMISSION,
                            "analysis.distortion",
                            "The load bends the web across its thickness, and only the plate model puts that in the predicted strains."));
        }
    }
}
