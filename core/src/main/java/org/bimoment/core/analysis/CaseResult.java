package org.bimoment.core.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.bimoment.core.analysis.internal.SlopingFlanges;
import org.bimoment.core.member.BracingForce;
import org.bimoment.core.member.Distortion;
import org.bimoment.core.member.FoldedPlates;
import org.bimoment.core.member.MemberSolution;
import org.bimoment.core.member.Plane;
import org.bimoment.core.member.Reaction;
import org.bimoment.core.member.Station;
import org.bimoment.core.member.Stretch;
import org.bimoment.core.member.Torsion;
import org.bimoment.core.model.Constant;
import org.bimoment.core.model.FactoredLoad;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Project;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.section.thinwall.ThinWallSection;
import org.bimoment.core.stress.Maximum;
import org.bimoment.core.stress.PointStress;
import org.bimoment.core.stress.SectionPeak;
import org.bimoment.core.stress.StressModel;
import org.jspecify.annotations.Nullable;

/**
 * The results of one load case or combination, in newtons, metres and radians. Positions x are in metres from the member's left
 * end. Take a {@link Station} from {@link #at(double)}, and read it directly or through {@link #value(Quantity, Station)}.
 */
public final class CaseResult {
    /** With fewer pieces than this, ruling some out costs more than it saves. */
    private static final int FEWEST_SCREENED = 8;

    /** A stress at a point is given as 0 below this share of its peak in that section. */
    private static final double ROUNDING = 1e-12;

    private final MemberSolution solution;
    private final List<Stretch> stretches;
    private final List<FactoredLoad> loads;

    private @Nullable WebBending webBending;
    private final List<Optional<StressModel>> stresses;
    private final Map<Quantity, Optional<Peak>> peaks = new ConcurrentHashMap<>();
    private final PieceSearch pieces;

    CaseResult(
            MemberSolution solution,
            List<Stretch> stretches,
            List<Optional<StressModel>> stresses,
            List<FactoredLoad> loads) {
        this.loads = loads;
        this.solution = solution;
        pieces = new PieceSearch(solution);
        this.stretches = stretches;
        this.stresses = solution.plates()
                .map(plates -> stresses.stream()
                        .map(model -> model.map(each -> each.in(plates)))
                        .toList())
                .orElse(stresses);
    }

    /**
     * The station at x. At a jump it is the one just to the right, except at the member's right end.
     *
     * @throws IllegalArgumentException if x is off the member
     */
    public Station at(double x) {
        return solution.at(x);
    }

    /** The station just to the right of x, or just to its left. */
    public Station at(double x, boolean right) {
        return solution.at(x, right);
    }

    /** The ends, and every support, joint and load between them, in order. */
    public double[] breakpoints() {
        return IntStream.rangeClosed(0, solution.pieceCount())
                .mapToDouble(solution::boundary)
                .toArray();
    }

    /** How the cross-sections have distorted; empty unless these results come from the plate model. */
    public Optional<FoldedPlates> plates() {
        return solution.plates();
    }

    /** The same, seen as two flanges on a web; empty also unless the section is an upright I or channel. */
    public Optional<Distortion> distortion() {
        return plates().flatMap(plates -> Distortion.of(plates, stretches.get(0).whole()));
    }

    /** The web's transverse bending under loads that hang from one flange. */
    public synchronized WebBending webBending() {
        if (webBending == null) {
            webBending = new WebBending(solution, stretches, loads);
        }
        return webBending;
    }

    /** Stations at this many even steps and at every support, joint and load. Each x appears once. */
    public List<Station> stations(int steps) {
        double length = solution.length();
        NavigableMap<Double, Station> stations = new TreeMap<>();
        for (int piece = 0; piece <= solution.pieceCount(); piece++) {
            stations.put(solution.boundary(piece), at(solution.boundary(piece)));
        }
        for (int i = 1; i < steps; i++) {
            double x = length * i / steps;
            if (stations.subMap(x - Project.END_TOLERANCE * length, x + Project.END_TOLERANCE * length)
                    .isEmpty()) {
                stations.put(x, at(x));
            }
        }
        return List.copyOf(stations.values());
    }

    /** Stations for drawing: about this many, with both sides of every jump, every turning point and every sharp decay. */
    public List<Station> curve(int steps) {
        List<Station> stations = new ArrayList<>();
        for (int piece = 0; piece < solution.pieceCount(); piece++) {
            for (double x : pieces.grid(piece, steps, 1)) {
                stations.add(solution.at(piece, x));
            }
        }
        return stations;
    }

    /** What the supports apply to the member, from left to right, in N, N·m and N·m². */
    public List<Reaction> reactions() {
        return solution.reactions();
    }

    /** The forces of the project's length of bracing with this index, on parts about twice as long as the section is deep. */
    public List<BracingForce> bracingForces(int bracing) {
        return solution.bracingForces(bracing);
    }

    /** The properties of the cross-section at a station. */
    public SectionProperties section(Station station) {
        return stretches.get(station.segment()).sectionAt(station.x());
    }

    /** The stresses in a station's section. Empty if it has no walls. */
    public Optional<StressModel> stresses(Station station) {
        return stretches.get(station.segment()).taper() == null
                ? stresses.get(station.segment())
                : StressModel.of(section(station));
    }

    /** A quantity at a station, in the SI unit of its {@link Quantity#measure measure}. Empty if the section there cannot give it. */
    public OptionalDouble value(Quantity quantity, Station station) {
        if (!knows(quantity)) {
            return OptionalDouble.empty();
        }
        Analysis.stopIfInterrupted();
        if (quantity == Quantity.WEB_SHEAR_STRESS
                && stretches.get(station.segment()).isSlot()) {
            return OptionalDouble.of(0);
        }
        Torsion torsion = station.torsion();
        SectionProperties section = section(station);
        return switch (quantity) {
            case TWIST -> OptionalDouble.of(torsion.twist());
            case TWIST_RATE -> OptionalDouble.of(torsion.rate());
            case TWIST_SECOND -> OptionalDouble.of(torsion.second());
            case TWIST_THIRD -> OptionalDouble.of(torsion.third());
            case BIMOMENT -> OptionalDouble.of(torsion.bimoment());
            case TORQUE -> OptionalDouble.of(torsion.torque());
            case ST_VENANT_TORQUE -> OptionalDouble.of(torsion.stVenantTorque());
            case WARPING_TORQUE -> OptionalDouble.of(torsion.warpingTorque());
            case MY -> OptionalDouble.of(station.vertical().moment());
            case VZ -> OptionalDouble.of(station.vertical().shear());
            case W -> OptionalDouble.of(station.vertical().deflection());
            case MZ -> OptionalDouble.of(station.lateral().moment());
            case VY -> OptionalDouble.of(station.lateral().shear());
            case V -> OptionalDouble.of(station.lateral().deflection());
            case N -> OptionalDouble.of(station.axial().force());
            case AXIAL_STRESS ->
                section.constant(Constant.A).stream()
                        .map(area -> Math.abs(station.axial().force()) / area)
                        .findFirst();
            case WARPING_STRESS ->
                section.warpingConstant() == 0
                        ? OptionalDouble.of(0)
                        : times(
                                section.constant(Constant.OMEGA_MAX),
                                Math.abs(torsion.bimoment()) / section.warpingConstant());
            case TOP_FLANGE_TWIST -> distorted(plates -> plates.topTwist(station.x()));
            case BOTTOM_FLANGE_TWIST -> distorted(plates -> plates.bottomTwist(station.x()));
            case WEB_TRANSVERSE_STRESS -> distorted(plates -> OptionalDouble.of(plates.webStress(station.x())));
            case WARPING_DISPLACEMENT ->
                plates().isPresent()
                        ? sizeOfPeak(quantity, station)
                        : times(section.constant(Constant.OMEGA_MAX), Math.abs(torsion.rate()));
            case FLANGE_SHEAR ->
                times(
                        section.thinWall()
                                .map(ThinWallSection::flangeShearRatio)
                                .orElse(OptionalDouble.empty()),
                        relieved(station).torsion().warpingTorque());
            case BENDING_STRESS,
                    NORMAL_STRESS,
                    ST_VENANT_SHEAR_STRESS,
                    WARPING_SHEAR_STRESS,
                    BENDING_SHEAR_STRESS,
                    SHEAR_STRESS,
                    FLANGE_SHEAR_STRESS,
                    WEB_SHEAR_STRESS,
                    VON_MISES -> sizeOfPeak(quantity, station);
        };
    }

    private OptionalDouble sizeOfPeak(Quantity quantity, Station station) {
        return peakIn(quantity, station).stream()
                .mapToDouble(peak -> Math.abs(peak.value()))
                .findFirst();
    }

    /** A stress's signed peak within one cross-section, and where it is. Empty if the section cannot give it. */
    public Optional<SectionPeak> peakIn(Quantity quantity, Station station) {
        return stresses(station)
                .filter(unused -> knows(quantity)
                        && (!quantity.needsWalls()
                                || section(station).thinWall().isPresent()))
                .flatMap(model ->
                        quantity.atPoint().flatMap(stress -> model.peak(relieved(station), stress, quantity::covers)));
    }

    /** A stress in pascals, with its sign, at a point of a cross-section. Empty outside the material, and for a shear that is unbounded there. */
    public OptionalDouble value(Quantity quantity, Station station, Point point) {
        return stresses(station)
                .filter(unused -> knows(quantity))
                .flatMap(model -> model.at(relieved(station), point))
                .flatMap(stress -> quantity.atPoint()
                        .filter(part -> !Double.isNaN(part.applyAsDouble(stress)))
                        .map(part -> OptionalDouble.of(aboveRounding(part.applyAsDouble(stress), quantity, station))))
                .orElse(OptionalDouble.empty());
    }

    /** Whether it is in closed form. A result of the general beam model or the plate model is not. */
    public boolean isExact() {
        return solution.isExact();
    }

    /** The peak over the whole member, from the solution itself. Empty unless every segment gives the quantity. */
    public Optional<Peak> peak(Quantity quantity) {
        return peaks.computeIfAbsent(quantity, this::findPeak);
    }

    /** The largest magnitude of any measure of stress, over every point of the member. Empty unless every section has a shape. */
    public Optional<Peak> peak(ToDoubleFunction<PointStress> measure) {
        if (peak(Quantity.VON_MISES).isEmpty()) {
            return Optional.empty();
        }
        Function<Station, SectionPeak> inSection = station -> stresses(station)
                .orElseThrow()
                .peak(relieved(station), measure, wall -> true)
                .orElseThrow();
        Maximum found = pieces.search(
                pieces.all(),
                (piece, x) -> inSection.apply(solution.at(piece, x)).value());
        Station station = solution.at(found.interval(), found.at());
        return Optional.of(new Peak(
                Math.abs(found.value()),
                station,
                Optional.of(inSection.apply(station).point())));
    }

    /** The peak over those segments that give the quantity. */
    Optional<Peak> peakWhereGiven(Quantity quantity) {
        Maximum.Piecewise function =
                (piece, x) -> value(quantity, solution.at(piece, x)).orElse(0);
        Maximum found = quantity.followsOneAction() && solution.isExact()
                ? Maximum.among(pieces.criticalPoints(), function)
                : pieces.search(piecesToSearch(quantity), function);
        Station station = solution.at(found.interval(), found.at());
        return value(quantity, station).isEmpty()
                ? Optional.empty()
                : Optional.of(new Peak(
                        found.value(), station, peakIn(quantity, station).map(SectionPeak::point)));
    }

    List<Problem> warnings() {
        return solution.warnings();
    }

    private Station relieved(Station station) {
        return SlopingFlanges.relieved(station, stretches.get(station.segment()));
    }

    private OptionalDouble distorted(Function<FoldedPlates, OptionalDouble> value) {
        return plates().map(value).orElse(OptionalDouble.empty());
    }

    private int[] piecesToSearch(Quantity quantity) {
        if (!solution.isExact()
                || solution.pieceCount() < FEWEST_SCREENED
                || quantity.atPoint().isEmpty()
                || !stretches.stream()
                        .allMatch(stretch -> stretch.section().solid().isEmpty()
                                && stretch.section().thinWall().isPresent())) {
            return pieces.all();
        }
        return new PeakScreen(pieces.extremes(), station -> stresses(station).orElseThrow())
                .pieces(
                        quantity.atPoint().get(),
                        station -> value(quantity, station).orElse(0));
    }

    private Optional<Peak> findPeak(Quantity quantity) {
        // Whether a quantity can be given depends only on the stretch, so one station of each is tried.
        Map<Integer, Station> tried = new HashMap<>();
        for (int piece = 0; piece < solution.pieceCount(); piece++) {
            Station start = solution.at(piece, solution.boundary(piece));
            tried.putIfAbsent(start.segment(), start);
        }
        boolean everywhere = tried.values().stream()
                .allMatch(station -> value(quantity, station).isPresent());
        return everywhere ? peakWhereGiven(quantity) : Optional.empty();
    }

    private double aboveRounding(double value, Quantity quantity, Station station) {
        return Math.abs(value) <= ROUNDING * value(quantity, station).orElse(0) ? 0 : value;
    }

    private boolean knows(Quantity quantity) {
        return switch (quantity) {
            case MY, VZ -> solution.knowsMoments(Plane.VERTICAL);
            case MZ, VY -> solution.knowsMoments(Plane.LATERAL);
            case W -> solution.knowsDeflection(Plane.VERTICAL);
            case V -> solution.knowsDeflection(Plane.LATERAL);
            default -> !quantity.needsMoments() || (knows(Quantity.MY) && knows(Quantity.MZ));
        };
    }

    private static OptionalDouble times(OptionalDouble unit, double action) {
        return unit.isPresent() ? OptionalDouble.of(unit.getAsDouble() * action + 0.0) : unit;
    }
}
