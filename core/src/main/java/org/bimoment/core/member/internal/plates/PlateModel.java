package org.bimoment.core.member.internal.plates;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bimoment.core.member.Stretch;
import org.bimoment.core.member.internal.PreparedMember;
import org.bimoment.core.member.internal.loads.ResolvedLoads;
import org.bimoment.core.member.internal.solution.KnownResults;
import org.bimoment.core.member.internal.solution.Response;
import org.bimoment.core.model.Connection;
import org.bimoment.core.model.Constant;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Support;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.section.internal.Flat;
import org.bimoment.core.section.internal.Flats;
import org.bimoment.core.section.thinwall.ThinWallSection;
import org.jspecify.annotations.Nullable;

/**
 * The folded-plate model of a straight member of one thin-walled section, whose walls may bend and shear. It is meshed and
 * factorised once, about the loads of the project's own cases, and can then be solved for any loads by several threads.
 */
public final class PlateModel {
    /** A section of more flat walls than this cannot fit, however short the member is. */
    private static final int MOST_WALLS = 60;
    /** An overridden Cw can be followed on a section that does not warp only if it is within this ratio of its own. */
    private static final double NEAR_ITS_OWN = 2;

    final PlateStiffness stiffness;
    final StableCases stableCases;

    private final PreparedMember member;
    private final Function<StripSection.Detail, StripSection> cut;
    private final Map<StripSection.Detail, StripSection> layouts = new ConcurrentHashMap<>();
    private @Nullable WaveScan scan;

    /** Why the model cannot take a checked project, as words that follow "because"; nothing if it can. */
    public static Optional<String> obstacle(PreparedMember member) {
        Project project = member.project();
        SectionProperties section = member.segmentSections().get(0);
        if (project.isCurved() || project.isTapered()) {
            return Optional.of(project.isCurved() ? "the member is curved" : "the member is tapered");
        }
        if (!project.hinges().isEmpty()) {
            return Optional.of("the member has a hinge");
        }
        if (member.segmentSections().stream().anyMatch(other -> !other.section().equals(section.section()))) {
            return Optional.of("the section changes along the member");
        }
        if (member.stretches().stream().allMatch(Stretch::isSlot)) {
            return Optional.of("a slot runs the member's whole length");
        }
        return section.thinWall()
                .map(shape -> obstacle(member, section, shape))
                .orElse(Optional.of("the section has no centre line"));
    }

    private static Optional<String> obstacle(PreparedMember member, SectionProperties section, ThinWallSection shape) {
        Set<Constant> overridden = section.section().overrides().keySet();
        if (shape.isFlat() && (overridden.contains(Constant.IY) || overridden.contains(Constant.IZ))) {
            return Optional.of("a second moment of a flat plate is overridden");
        }
        boolean warps = shape.walls().stream().anyMatch(wall -> wall.omega(0, 0) != 0 || wall.omega(1, 0) != 0);
        if (!warps
                && section.warpingConstant()
                        > NEAR_ITS_OWN * section.computed(Constant.CW).orElseThrow()) {
            return Optional.of("Cw is overridden on a section whose centre line does not warp");
        }
        for (Support support : member.project().supports()) {
            boolean inSlot = member.stretches().stream()
                    .anyMatch(stretch ->
                            stretch.isSlot() && stretch.start() <= support.x() && support.x() <= stretch.end());
            if (support.connection().kind().hasCleats()
                    && (inSlot || shape.walls().stream().noneMatch(wall -> wall.isWeb() && !wall.isCurved()))) {
                return Optional.of("there is no upright wall for the cleats to hold");
            }
            if (support.connection().kind() == Connection.Kind.SEAT && !hasLevelBottom(shape)) {
                return Optional.of("there is no bottom flange to sit on the seat");
            }
        }
        return Optional.empty();
    }

    private static boolean hasLevelBottom(ThinWallSection shape) {
        return shape.walls().stream()
                .anyMatch(wall -> wall.isFlange()
                        && !wall.isCurved()
                        && wall.from().z() <= shape.extent().centre().z());
    }

    /**
     * Meshes and factorises a member that has no {@link #obstacle}.
     *
     * @param expected the loads about which the mesh is to be finest
     * @throws InputException if it is too large, or its supports leave a mechanism
     */
    public PlateModel(PreparedMember member, ResolvedLoads expected) {
        this.member = member;
        member.requireStable();
        ThinWallSection shape = member.segmentSections().get(0).thinWall().orElseThrow();
        List<Flat> walls = Flats.of(shape);
        if (walls.size() > MOST_WALLS) {
            throw tooLarge("The section has " + walls.size() + " flat walls, and the plate model takes up to "
                    + MOST_WALLS + ". Draw it with fewer, using arcs for its bends");
        }
        List<Double> cleats = member.project().supports().stream()
                .map(Support::connection)
                .filter(connection -> connection.kind().hasCleats())
                .map(Connection::depth)
                .distinct()
                .toList();
        LoadPlaces places = new LoadPlaces(expected);
        cut = detail -> new StripSection(shape, walls, cleats, places.inSection(), detail);
        StripSection layout = layout(StripSection.Detail.PLAIN);
        double[] nodes = Stream.of(true, false)
                .map(fine -> SpanMesh.nodes(member, layout.depth, places.alongMember(), fine))
                .filter(each -> PlateStiffness.fits(member, layout, each))
                .findFirst()
                .orElseThrow(() -> tooLarge("The member is too large for the plate model, with its " + walls.size()
                        + " walls and its length, supports and stiffeners. Analyse a shorter part of it"));
        stiffness = new PlateStiffness(new PlateMesh(member, layout, nodes));
        stableCases = new StableCases(this, member.project().cases());
    }

    private static InputException tooLarge(String reasonAndRemedy) {
        return new InputException("analysis.distortion", reasonAndRemedy + ", or use the beam model.");
    }

    /**
     * Solves at first order.
     *
     * @param known which results the supports make known
     * @param rigid solves the beam model under the same loads. That is seldom needed, and takes more memory than the plates' own solution.
     */
    public Response solve(ResolvedLoads loads, KnownResults known, Supplier<Response> rigid) {
        return new PlateResponse(this, loads, known, rigid);
    }

    synchronized WaveScan scan() {
        if (scan == null) {
            scan = new WaveScan(new PlateMesh(member, layout(StripSection.Detail.QUARTIC), stiffness.mesh.x));
        }
        return scan;
    }

    private StripSection layout(StripSection.Detail detail) {
        return layouts.computeIfAbsent(detail, cut);
    }

    boolean fitsRefined(double[] nodes) {
        return PlateStiffness.fits(member, layout(StripSection.Detail.QUARTIC), nodes);
    }

    /** The stiffness on finer nodes, with the finest strips that fit. */
    PlateStiffness refined(double[] nodes) {
        if (!fitsRefined(nodes)) {
            throw tooLarge(
                    "A wall may buckle locally, and the member is too large for the plate model to follow that. Analyse a shorter part of it");
        }
        StripSection fine = layout(StripSection.Detail.FINE);
        return new PlateStiffness(new PlateMesh(
                member, PlateStiffness.fits(member, fine, nodes) ? fine : layout(StripSection.Detail.QUARTIC), nodes));
    }
}
