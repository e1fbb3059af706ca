package org.bimoment.core.design.internal.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.member.Station;
import org.bimoment.core.model.Constant;
import org.bimoment.core.model.Part;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Profile;
import org.bimoment.core.model.Section;
import org.bimoment.core.model.Shape;
import org.bimoment.core.model.Size;
import org.bimoment.core.section.AreaMoments;
import org.bimoment.core.section.Extent;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.section.thinwall.ThinWallSection;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.UnitSystem;

/**
 * The section of a uniform member as flat walls, for the rules that need no symmetry. It is an I, a channel, a Z, a tee, an angle or a
 * box, or is built up from those and plates.
 */
public final class GeneralShape {
    /** Places that differ by this share of the section's size are the same. */
    static final double TOUCHING = 1e-5;

    private static final Set<Profile> WITH_A_WEB = Set.of(Profile.I, Profile.CHANNEL, Profile.ZEE, Profile.BOX);

    public final SectionProperties section;
    public final AreaMoments moments;
    public final PrincipalAxis major;
    public final PrincipalAxis minor;
    public final List<Part> parts;
    public final List<PartWall> walls;
    public final List<Panel> panels;

    /** The corners of the outline. */
    public final List<Point> corners;

    /** The number of the shape to which the other parts are attached, or −1 if every part is a plate. */
    public final int main;

    private final List<Fibre> fibres;
    private final Map<Boolean, SteelShape> webs = new ConcurrentHashMap<>();

    private GeneralShape(
            SectionProperties section, List<Part> parts, List<PartWall> walls, List<Panel> panels, int main) {
        this.section = section;
        this.parts = parts;
        this.walls = walls;
        this.panels = panels;
        this.main = main;
        moments = section.moments().orElseThrow();
        major = PrincipalAxis.major(moments);
        minor = PrincipalAxis.minor(moments);
        corners = section.thinWall().orElseThrow().outline().stream()
                .flatMap(List::stream)
                .toList();
        fibres = corners.stream().map(corner -> Fibre.at(corner, section)).toList();
    }

    /** Why a member that has no general shape is not checked. */
    public static String obstacle(Analysis analysis) {
        return SteelShape.variation(analysis)
                .orElse(
                        "The rule is for an I, a channel, a Z, a tee, an angle or a hollow section, or for one that is built up from flat-walled shapes and"
                                + " from plates that hold each other. It is not for a drawn, lipped or slit section, or a lone plate.");
    }

    /** Empty if the section changes along the member, is drawn, has a round or lipped part, or has a plate that nothing holds. */
    static Optional<GeneralShape> of(Analysis analysis, DisplayUnits units) {
        SectionProperties section = analysis.stretches().get(0).section();
        if (SteelShape.variation(analysis).isPresent()) {
            return Optional.empty();
        }
        if (section.section().shape() instanceof Shape.BuiltUp builtUp) {
            return of(
                    section,
                    builtUp.parts(),
                    ThinWallSection.partOutlines(builtUp, units).stream()
                            .map(outline -> Extent.of(outline.get(0)))
                            .toList());
        }
        return section.section().shape() instanceof Shape.Standard standard
                ? of(
                        section,
                        List.of(Part.of(standard)),
                        List.of(section.thinWall().orElseThrow().extent()))
                : Optional.empty();
    }

    private static Optional<GeneralShape> of(SectionProperties section, List<Part> parts, List<Extent> extents) {
        List<PartWall> walls = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            List<PartWall> own = PartWall.of(
                    i, parts.get(i), extents.get(i), section.section().isWelded());
            if (own.isEmpty()) {
                return Optional.empty();
            }
            walls.addAll(own);
        }
        int main = IntStream.range(0, parts.size())
                .filter(i -> parts.get(i).shape().profile() != Profile.PLATE)
                .boxed()
                .max(Comparator.<Integer, Boolean>comparing(i -> hasUprightWeb(parts.get(i)))
                        .thenComparingDouble(i -> parts.get(i).shape().size(Size.D)))
                .orElse(-1);
        return Panels.of(walls, main, section).map(panels -> new GeneralShape(section, parts, walls, panels, main));
    }

    private static boolean hasUprightWeb(Part part) {
        Profile profile = part.shape().profile();
        return WITH_A_WEB.contains(profile) && (profile == Profile.BOX || part.quarterTurns() % 2 == 0);
    }

    /** Whether the section is one shape of a kind, with nothing attached. */
    public boolean isLone(Profile profile) {
        return parts.size() == 1 && parts.get(0).shape().profile() == profile;
    }

    /** Whether its main shape is an upright I, channel or Z, or a box, whose web can be given the shear and the bearing. */
    public boolean hasWeb() {
        return main >= 0 && hasUprightWeb(parts.get(main));
    }

    /** Whether the main shape is welded from plates. */
    public boolean isWelded() {
        return main >= 0
                && (parts.size() == 1
                                ? section.section()
                                : alone(parts.get(main).shape()))
                        .isWelded();
    }

    private Section alone(Shape.Standard shape) {
        return Section.of(shape)
                .withWelded(
                        section.section().isWelded()
                                ? Boolean.TRUE
                                : section.section().welded());
    }

    /** The rectangle round one part. */
    public Extent extentOf(int part) {
        return Extent.of(walls.stream()
                .filter(wall -> wall.part() == part)
                .map(PartWall::box)
                .flatMap(box -> Stream.of(new Point(box.left(), box.bottom()), new Point(box.right(), box.top())))
                .toList());
    }

    /** The z of the main shape's mid-depth, or of the whole section's if it has no web. */
    public double middle() {
        double z = (hasWeb() ? extentOf(main) : section.extent()).centre().z();
        return isNil(z) ? 0 : z;
    }

    /** Where the flanges are: those of the main shape if it has a web, and otherwise the section's top and bottom. */
    public FlangeForce.Depth depth() {
        return hasWeb()
                ? new FlangeForce.Depth(web(true).d(), web(true).tf(), middle())
                : new FlangeForce.Depth(
                        section.extent().height(),
                        walls.stream().mapToDouble(PartWall::thickness).max().orElseThrow(),
                        middle());
    }

    /** Whether a distance is nothing beside the section's size. */
    public boolean isNil(double distance) {
        return Math.abs(distance) < TOUCHING * section.extent().size();
    }

    /** The main shape without what is attached to it, if it is an I or a channel with equal flanges, or a box. */
    public Optional<SteelShape> bare() {
        if (parts.size() == 1 || !hasWeb() || !section.section().overrides().isEmpty()) {
            return Optional.empty();
        }
        Shape.Standard shape = parts.get(main).shape();
        return shape.profile() != Profile.ZEE && shape.hasEqualFlanges()
                ? Optional.of(SteelShape.of(upright(true), middle()))
                        .filter(bare -> bare.isBox()
                                ? bare.d() >= bare.b()
                                : bare.major().secondMoment() > bare.minor().secondMoment())
                : Optional.empty();
    }

    /**
     * The main shape as the rules for a web take it, with both flanges like its top or its bottom one. It has the torsion constant of
     * the whole section, and the whole section's elastic modulus as both of its major ones.
     */
    public SteelShape web(boolean top) {
        return webs.computeIfAbsent(top || parts.get(main).shape().hasEqualFlanges(), this::findWeb);
    }

    private SteelShape findWeb(boolean top) {
        SteelShape own = SteelShape.of(upright(top), middle());
        double modulus = Math.min(modulus(true), modulus(false));
        return own.within(new SteelShape.Axis(moments.iy(), modulus, modulus), section.torsionConstant());
    }

    /** The web, with both flanges like the main shape's lesser one by some measure. */
    public SteelShape webWithLesserFlange(ToDoubleFunction<SteelShape> measure) {
        return Collections.min(List.of(web(true), web(false)), Comparator.comparingDouble(measure));
    }

    private SectionProperties upright(boolean top) {
        Part part = parts.get(main);
        Shape.Standard shape = part.shape();
        if (shape.profile() == Profile.BOX) {
            shape = part.quarterTurns() % 2 == 0
                    ? shape
                    : shape.with(Size.D, shape.size(Size.B)).with(Size.B, shape.size(Size.D));
        } else {
            boolean first = top == (part.quarterTurns() == 0);
            double width = shape.size(first ? Size.BF : Size.BF_BOTTOM);
            double thickness = shape.size(first ? Size.TF : Size.TF_BOTTOM);
            // The thicker flange on both edges would shorten the web, so the depth grows to keep it.
            double growth = Math.max(0, thickness - shape.size(first ? Size.TF_BOTTOM : Size.TF));
            shape = new Shape.Standard(shape.profile() == Profile.I ? Profile.I : Profile.CHANNEL, shape.sizes())
                    .with(Size.D, shape.size(Size.D) + growth)
                    .with(Size.BF, width)
                    .with(Size.BF_BOTTOM, width)
                    .with(Size.TF, thickness)
                    .with(Size.TF_BOTTOM, thickness);
        }
        return SectionProperties.of("", Section.of(shape).withWelded(isWelded()), UnitSystem.KN_M);
    }

    /** The elastic modulus about the level axis, to the top or to the bottom of the section. */
    public double modulus(boolean top) {
        Extent extent = section.extent();
        return moments.iy()
                / Math.abs((top ? extent.top() : extent.bottom())
                        - moments.centroid().z());
    }

    /** The z of the level axis that halves the area. */
    public double plasticAxis() {
        return PlasticModulus.levelAxis(section.thinWall().orElseThrow().outline());
    }

    /** The plastic modulus about the level axis at a z. A given one may lower it. */
    public double plasticModulus(double axis) {
        return givenShare(Constant.ZY)
                * PlasticModulus.aboutLevelAxis(section.thinWall().orElseThrow().outline(), axis);
    }

    /** The plastic state under a moment about the major principal axis alone, or about the minor one. */
    public PlasticBending plastic(boolean aboutMajor) {
        PrincipalAxis axis = aboutMajor ? major : minor;
        PlasticBending own = PlasticModulus.about(
                axis,
                aboutMajor ? minor : major,
                section.thinWall().orElseThrow().outline());
        // Bending about an inclined axis draws on both of the given moduli.
        double share = Math.min(
                Math.abs(axis.normal().z()) > TOUCHING ? givenShare(Constant.ZY) : 1,
                Math.abs(axis.normal().y()) > TOUCHING ? givenShare(Constant.ZZ) : 1);
        return new PlasticBending(share * own.modulus(), own.side());
    }

    /**
     * A given plastic modulus as a share of the outline's, up to 1. These rules place the neutral axis and class the walls from
     * the outline, which cannot say where any more strength would be.
     */
    private double givenShare(Constant modulus) {
        List<List<Point>> outline = section.thinWall().orElseThrow().outline();
        return section.constant(modulus).stream()
                .map(given -> Math.min(
                        1,
                        given
                                / (modulus == Constant.ZY
                                        ? PlasticModulus.aboutLevelAxis(outline, plasticAxis())
                                        : PlasticModulus.aboutUprightAxis(outline, false))))
                .findFirst()
                .orElse(1);
    }

    /** The largest compression from a station's two bending moments. */
    public double bendingCompression(Station station) {
        return largest(fibre -> -fibre.bending(station));
    }

    /** The largest stress of either sign from a station's two bending moments. */
    public double bendingStress(Station station) {
        return largest(fibre -> Math.abs(fibre.bending(station)));
    }

    /** The largest compression from all of a station's actions. */
    public double compression(Station station) {
        return largest(fibre -> fibre.compression(station));
    }

    private double largest(ToDoubleFunction<Fibre> stress) {
        double largest = 0;
        for (Fibre fibre : fibres) {
            largest = Math.max(largest, stress.applyAsDouble(fibre));
        }
        return largest;
    }
}
