package org.bimoment.core.section;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.DoubleSupplier;
import org.bimoment.core.model.Constant;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.LoadPoint;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Section;
import org.bimoment.core.model.Shape;
import org.bimoment.core.model.Vertex;
import org.bimoment.core.section.internal.PlasticModuli;
import org.bimoment.core.section.internal.Wagner;
import org.bimoment.core.section.solid.Fused;
import org.bimoment.core.section.solid.SolidSection;
import org.bimoment.core.section.thinwall.ThinWallSection;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * A section's constants as the analysis uses them: computed from its shape, then replaced by its overrides.
 *
 * <p>Values are in metres and their powers. Points are in the section's own coordinates, with y across and z up. The
 * constants come from thin-wall theory, or from finite elements if the section asks for the solid method. A
 * {@code properties} section has only the constants that the user gave, and no shape.
 */
public final class SectionProperties {
    /** A minor second moment below this share of the major one is zero but for rounding. */
    private static final double SINGULAR_MOMENTS = 1e-12;

    /** Chords of this angle, in radians, lose under 0.01 % of a circle's plastic modulus. */
    private static final double FINE_CHORD = 0.015;

    private final Section section;
    private final @Nullable ThinWallSection thinWall;
    private final @Nullable SolidSection solid;
    private final Map<Constant, Double> computed = new EnumMap<>(Constant.class);
    private final Map<Constant, Double> constants = new EnumMap<>(Constant.class);
    private final List<Problem> warnings = new ArrayList<>();

    /**
     * Computes a section's properties.
     *
     * @param name its name in the project, for problems
     * @param system the units in which problems quote values
     * @throws InputException if the section is impossible
     */
    public static SectionProperties of(String name, Section section, UnitSystem system) {
        String path = "sections." + name;
        DisplayUnits units = DisplayUnits.of(system);
        Shape shape = section.shape();
        ThinWallSection walls = thinWallOf(shape, path, units);
        return new SectionProperties(
                path,
                section,
                walls,
                section.solid() ? SolidSection.of(boundary(shape, path, units), path, units) : null,
                units);
    }

    /** Null for a shape that has no centre line: an outline, or constants alone. */
    private static @Nullable ThinWallSection thinWallOf(Shape shape, String path, DisplayUnits units) {
        if (shape instanceof Shape.Standard standard) {
            return ThinWallSection.of(standard, path, units);
        }
        if (shape instanceof Shape.BuiltUp builtUp) {
            return ThinWallSection.of(builtUp, path, units);
        }
        return shape instanceof Shape.Walls drawn ? ThinWallSection.of(drawn, path, units) : null;
    }

    /**
     * The true boundary of a shape, with its parts fused: an outer loop and then its holes. None for constants.
     *
     * @throws InputException if the shape is impossible
     */
    public static List<List<Vertex>> boundary(Shape shape, String path, DisplayUnits units) {
        if (shape instanceof Shape.Walls drawn) {
            return Fused.of(ThinWallSection.of(drawn, path, units).drawing(), path);
        }
        if (shape instanceof Shape.Outline outline) {
            return outline.loops();
        }
        return shape instanceof Shape.Properties
                ? List.of()
                : Fused.of(ThinWallSection.pieces(shape, path, units), path);
    }

    /** The section in a web slot: the two flanges acting as one, without overrides. Empty unless this is an I or a channel. */
    public Optional<SectionProperties> withoutWeb() {
        return section.shape() instanceof Shape.Standard standard
                ? ThinWallSection.withoutWeb(standard)
                        .map(flanges -> new SectionProperties(
                                "slots", Section.of(standard), flanges, null, DisplayUnits.of(UnitSystem.KN_M)))
                : Optional.empty();
    }

    private SectionProperties(
            String path,
            Section section,
            @Nullable ThinWallSection thinWall,
            @Nullable SolidSection solid,
            DisplayUnits units) {
        this.section = section;
        this.thinWall = thinWall;
        this.solid = solid;
        if (solid != null) {
            compute(solid.torsionConstant(), solid.warpingConstant(), solid.moments(), solid.omegaMax());
            warnings.addAll(SolidWarnings.warnings(section, solid, path, units));
        } else if (thinWall == null) {
            computed.putAll(((Shape.Properties) section.shape()).constants());
            checkGiven(path, computed);
        } else {
            AreaMoments moments = thinWall.moments();
            compute(thinWall.torsionConstant(), thinWall.warpingConstant(), moments, thinWall.omegaMax());
            warnings.addAll(thinWall.warnings());
            if (!(computed.values().stream().allMatch(Double::isFinite)
                    && thinWall.torsionConstant() > 0
                    && moments.minor() > 0)) {
                throw new InputException(
                        path,
                        "The section is too stocky, too large or too small for thin-wall theory. Check its dimensions and units.");
            }
        }
        checkGiven(path + ".override", section.overrides());
        constants.putAll(computed);
        constants.putAll(section.overrides());
        for (Constant needed : List.of(Constant.J, Constant.CW)) {
            if (!constants.containsKey(needed)) {
                throw new InputException(
                        path + "." + needed.key(),
                        "The " + needed.noun() + " " + needed.key() + " is missing. Give it.");
            }
        }
        if (outline().isEmpty()
                && warpingConstant() > 0
                && constant(Constant.OMEGA_MAX).orElse(1) == 0) {
            throw new InputException(
                    path + ".omegaMax",
                    "A section with Cw above 0 cannot have omegaMax = 0. Give its value, or leave it out.");
        }
        checkOverrides(path + ".override", units);
        if (hasMcShape(section) && !section.overrides().containsKey(Constant.IZ)) {
            warnings.add(
                    Problem.warning(
                            Problem.Kind.ASSUMPTION,
                            path,
                            "The flange slope of an MC shape is assumed, so its minor second moment, J and Cw can be out by 15 %. Load a table of shapes, or override them."));
        }
    }

    private static boolean hasMcShape(Section section) {
        return section.shape() instanceof Shape.BuiltUp builtUp
                ? builtUp.parts().stream().anyMatch(part -> part.designation().startsWith("MC"))
                : section.designation().startsWith("MC");
    }

    private void compute(double j, double cw, AreaMoments moments, double omegaMax) {
        computed.putAll(Map.of(
                Constant.J,
                j,
                Constant.CW,
                cw,
                Constant.A,
                moments.area(),
                Constant.IY,
                moments.iy(),
                Constant.IZ,
                moments.iz(),
                Constant.OMEGA_MAX,
                omegaMax));
    }

    private static void checkGiven(String path, Map<Constant, Double> given) {
        given.forEach((constant, value) -> {
            boolean mayBeZero = constant == Constant.CW || constant == Constant.OMEGA_MAX;
            if (!Double.isFinite(value) || value < 0 || (value == 0 && !mayBeZero)) {
                throw new InputException(
                        path + "." + constant.key(),
                        "The " + constant.noun() + " must be " + (mayBeZero ? "0 or more." : "more than 0."));
            }
        });
    }

    private void checkOverrides(String path, DisplayUnits units) {
        if (section.overrides().containsKey(Constant.OMEGA_MAX)) {
            throw new InputException(path + ".omegaMax", "omegaMax cannot be overridden. Remove it.");
        }
        if (moments()
                .filter(moments -> moments.minor() <= SINGULAR_MOMENTS * moments.major())
                .isPresent()) {
            throw new InputException(
                    path + (section.overrides().containsKey(Constant.IZ) ? ".Iz" : ".Iy"),
                    "The two second moments multiply to no more than the square of the product moment, which no section can have. Give them about the horizontal and vertical axes, not the principal ones.");
        }
        if (section.overrides().isEmpty()) {
            return;
        }
        StringJoiner list = new StringJoiner("; ", "Overridden: ", ".");
        section.overrides().forEach((constant, value) -> {
            Double own = computed.get(constant);
            String symbol = constant.symbol(units.system());
            boolean renamed = !units.system().isMetric() && !symbol.equals(constant.key());
            list.add(symbol + (renamed ? " (" + constant.key() + " in the file)" : "") + " = "
                    + units.text(value, constant.measure())
                    + (own == null ? "" : " (computed " + units.number(own, constant.measure()) + ")"));
        });
        warnings.add(Problem.warning(Problem.Kind.OVERRIDE, path, list.toString()));
        if (!outline().isEmpty() && computed(Constant.OMEGA_MAX).orElseThrow() == 0 && warpingConstant() > 0) {
            warnings.add(
                    Problem.warning(
                            Problem.Kind.OVERRIDE,
                            path + ".Cw",
                            "The shape itself does not warp, so the overridden Cw stiffens the member but gives no warping stress."));
        }
    }

    /** The section as the user gave it. */
    public Section section() {
        return section;
    }

    /**
     * A constant after overrides: A and ω in m², J, Iy and Iz in m⁴, and Cw in m⁶. It is empty if a {@code properties}
     * section leaves it out.
     */
    public OptionalDouble constant(Constant constant) {
        return optional(constants.get(constant));
    }

    /** A constant before overrides, in the same units as {@link #constant}. */
    public OptionalDouble computed(Constant constant) {
        return optional(computed.get(constant));
    }

    /** Saint-Venant's torsion constant J after overrides, in m⁴. */
    public double torsionConstant() {
        return constant(Constant.J).orElseThrow();
    }

    /** The warping constant Cw after overrides, in m⁶. It is 0 for a section that does not warp. */
    public double warpingConstant() {
        return constant(Constant.CW).orElseThrow();
    }

    /** The centroid, in metres. It is the origin for a {@code properties} section. */
    public Point centroid() {
        if (solid != null) {
            return solid.moments().centroid();
        }
        return thinWall == null ? Point.ORIGIN : thinWall.moments().centroid();
    }

    /**
     * The point through which a force causes no twist, in metres. It is the origin for a {@code properties} section.
     */
    public Point shearCentre() {
        if (solid != null) {
            return solid.shearCentre();
        }
        return thinWall == null ? Point.ORIGIN : thinWall.shearCentre();
    }

    /**
     * Iyz = ∫yz dA about the centroid, in m⁴. It is 0 for a {@code properties} section, whose axes are taken as
     * principal.
     */
    public double productMoment() {
        if (solid != null) {
            return solid.moments().iyz();
        }
        return thinWall == null ? 0 : thinWall.moments().iyz();
    }

    /** Area and second moments after overrides, with the principal axes. Empty if one of them is not given. */
    public Optional<AreaMoments> moments() {
        Double area = constants.get(Constant.A);
        Double iy = constants.get(Constant.IY);
        Double iz = constants.get(Constant.IZ);
        return area == null || iy == null || iz == null
                ? Optional.empty()
                : Optional.of(new AreaMoments(area, centroid(), iy, iz, productMoment()));
    }

    /**
     * A modulus, radius, Wagner's coefficient or shear area, in metres and their powers. The moduli and the radii
     * follow overrides, and the others come from the shape alone. It is empty if the section cannot give it.
     */
    public OptionalDouble derived(DerivedProperty property) {
        Extent extent = extent();
        Point centroid = centroid();
        return switch (property) {
            case SY ->
                ifShaped(() -> constant(Constant.IY).orElseThrow()
                        / Math.max(extent.top() - centroid.z(), centroid.z() - extent.bottom()));
            case SZ ->
                ifShaped(() -> constant(Constant.IZ).orElseThrow()
                        / Math.max(extent.right() - centroid.y(), centroid.y() - extent.left()));
            case ZY ->
                ifShaped(() -> constant(Constant.ZY).orElseGet(() -> PlasticModuli.aboutLevelAxis(fineOutline())));
            case ZZ ->
                ifShaped(() -> constant(Constant.ZZ).orElseGet(() -> PlasticModuli.aboutUprightAxis(fineOutline())));
            case RY -> radiusOfGyration(Constant.IY);
            case RZ -> radiusOfGyration(Constant.IZ);
            case BETA_Y -> ifShaped(() -> Wagner.of(this).underMy());
            case BETA_Z -> ifShaped(() -> Wagner.of(this).underMz());
            case ASY -> ShearAreas.of(this, false);
            case ASZ -> ShearAreas.of(this, true);
        };
    }

    /** The outline that is drawn has too few chords for an integral: those of a tube lose 0.4 % of its plastic modulus. */
    private List<List<Point>> fineOutline() {
        List<List<Vertex>> loops = solid != null
                ? solid.loops()
                : thinWall().map(ThinWallSection::loops).orElse(List.of());
        return loops.stream()
                .map(loop -> Loops.divided(loop, FINE_CHORD).stream()
                        .map(Vertex::point)
                        .toList())
                .toList();
    }

    private OptionalDouble ifShaped(DoubleSupplier value) {
        return outline().isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(value.getAsDouble());
    }

    private OptionalDouble radiusOfGyration(Constant secondMoment) {
        Double moment = constants.get(secondMoment);
        Double area = constants.get(Constant.A);
        return moment == null || area == null ? OptionalDouble.empty() : OptionalDouble.of(Math.sqrt(moment / area));
    }

    /** The rectangle around its material, which is empty for a {@code properties} section. */
    public Extent extent() {
        if (solid != null) {
            return solid.extent();
        }
        return thinWall == null ? Extent.of(List.of()) : thinWall.extent();
    }

    /** Closed loops that cover its material by the non-zero winding rule; none for a {@code properties} section. */
    public List<List<Point>> outline() {
        if (solid != null) {
            return solid.outline();
        }
        return thinWall == null ? List.of() : thinWall.outline();
    }

    /** The outline for drawing. It differs only for drawn walls, whose corners are mitred. */
    public List<List<Point>> picture() {
        return solid != null || thinWall == null ? outline() : thinWall.picture();
    }

    /** Where a force acts, in the section's coordinates. */
    public Point locate(LoadPoint at) {
        if (at instanceof Point point) {
            return point;
        }
        return at == LoadPoint.Centre.CENTROID ? centroid() : shearCentre();
    }

    /** The finite-element solution, if the section asks for it. Its constants are then the computed ones. */
    public Optional<SolidSection> solid() {
        return Optional.ofNullable(solid);
    }

    /** The walls and their unit fields. Empty for an outline and for a {@code properties} section. */
    public Optional<ThinWallSection> thinWall() {
        return Optional.ofNullable(thinWall);
    }

    /** What qualifies the constants: overrides, likely slips in a drawing, and limits of the theory. */
    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    private static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
