package org.bimoment.core.section.thinwall;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.bimoment.core.model.Contact;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Profile;
import org.bimoment.core.model.Shape;
import org.bimoment.core.model.Vertex;
import org.bimoment.core.section.AreaMoments;
import org.bimoment.core.section.Extent;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * The constants and unit fields of one shape by thin-wall theory, before any override. Values are in metres and their
 * powers.
 */
public final class ThinWallSection {
    /** A coordinate or Iyz below this share of its scale is rounding. */
    private static final double ROUNDING = 1e-13;
    /** A wall thicker than this share of the section's size is too thick for thin-wall theory. */
    private static final double THICK = 0.125;

    private final List<WallField> centreLine;
    private final List<WallField> walls;
    private final Shape.Walls drawing;
    private final boolean flat;
    private final double cn;
    private final Map<Contact, Double> bounds = new EnumMap<>(Contact.class);
    private final List<List<Point>> outline;
    private final @Nullable Template template;
    private final Extent extent;
    private final AreaMoments moments;
    private final Point shearCentre;
    private final double j;
    private final double cw;
    private final int cellCount;
    private final double warpingShare;
    private final OptionalDouble flangeShearRatio;
    private final List<Problem> warnings = new ArrayList<>();

    /**
     * Analyses a standard shape. A, I and J include its fillets.
     *
     * @param path the section's place in the project, for problems
     * @throws InputException if the dimensions make no shape
     */
    public static ThinWallSection of(Shape.Standard shape, String path, DisplayUnits units) {
        Template template = Templates.build(shape, path, units);
        return new ThinWallSection(WallJoiner.join(template.strips(), 0, path), template, template.drawing(), path);
    }

    /** The flanges of a sound I or channel without its web, as in a slot; empty for another shape. */
    public static Optional<ThinWallSection> withoutWeb(Shape.Standard shape) {
        if (shape.profile() != Profile.I && shape.profile() != Profile.CHANNEL) {
            return Optional.empty();
        }
        Template template = new RolledShapes(new ShapeDimensions(shape, "", DisplayUnits.of(UnitSystem.KN_M)))
                .flangesOnly(shape.profile() == Profile.I ? 0 : 1);
        return Optional.of(
                new ThinWallSection(WallJoiner.join(template.strips(), 0, ""), template, template.drawing(), ""));
    }

    /**
     * Analyses a built-up section. A and I are those of its parts' true outlines.
     *
     * @param path the section's place in the project, for problems
     * @throws InputException if a part is impossible, overlaps another or touches none
     */
    public static ThinWallSection of(Shape.BuiltUp shape, String path, DisplayUnits units) {
        PartLayout layout = new PartLayout(shape, path, units);
        Assembly assembly = new Assembly(layout);
        Map<Contact, ThinWallSection> both = new EnumMap<>(Contact.class);
        for (Contact contact : Contact.values()) {
            Template template = assembly.template(contact);
            WallGraph graph = WallJoiner.join(template.strips(), 2 * layout.tolerance, path);
            both.put(contact, new ThinWallSection(graph, template, Template.drawingOf(graph.withoutStubs()), path));
        }
        ThinWallSection section = requireNonNull(both.get(shape.contact()));
        both.forEach((contact, variant) -> section.bounds.put(contact, variant.j));
        return section;
    }

    /**
     * Each part's outline in its place, even if the parts overlap or do not touch.
     *
     * @throws InputException if a part is itself impossible, or cannot be placed
     */
    public static List<List<List<Point>>> partOutlines(Shape.BuiltUp shape, DisplayUnits units) {
        return new PartLayout(shape, "", units)
                .parts.stream()
                        .map(part ->
                                part.outline().stream().map(RoundedPath::points).toList())
                        .toList();
    }

    /**
     * Analyses a centre line by the plain theory: J = Σ l t³/3 plus the cells' part, and Cw = ∫ω² t ds.
     *
     * @param path the section's place in the project, for problems
     * @throws InputException if the walls make no single section
     */
    public static ThinWallSection of(Shape.Walls shape, String path, DisplayUnits units) {
        WallGraph graph = WallJoiner.join(DrawnWalls.strips(shape, path), 0, path);
        ThinWallSection section = new ThinWallSection(graph, null, shape, path);
        section.warnings.addAll(DrawnWalls.overlaps(graph, path));
        section.warnings.addAll(DrawnWalls.narrowGaps(graph, path, units));
        section.warnings.addAll(DrawnWalls.unusedNodes(shape, path));
        return section;
    }

    private ThinWallSection(WallGraph graph, @Nullable Template template, Shape.Walls drawing, String path) {
        this.drawing = drawing;
        this.template = template;
        SectorialTheory theory = new SectorialTheory(graph);
        boolean throughThickness = template != null && template.throughThickness();
        centreLine = List.copyOf(theory.fields(throughThickness));
        walls = centreLine.stream().filter(wall -> !wall.isLink()).toList();
        flat = theory.flat;
        // A circle does not warp across its thickness, although the polygon that stands for it would.
        boolean round = theory.cw == 0
                && graph.cellCount() == 1
                && walls.stream().noneMatch(wall -> wall.strip.kind() == Strip.Kind.STRAIGHT);
        cn = round ? 0 : theory.throughThicknessCw();
        outline = template == null
                ? walls.stream().map(ThinWallSection::rectangle).toList()
                : template.outline().stream()
                        .map(loop -> List.copyOf(loop.points()))
                        .toList();
        extent = Extent.of(outline.stream().flatMap(List::stream).toList());
        AreaMoments found = template != null ? RoundedPath.moments(template.outline()) : drawnMoments(theory);
        double iyz = Math.abs(found.iyz()) < ROUNDING * (found.iy() + found.iz()) ? 0 : found.iyz();
        moments = new AreaMoments(found.area(), tidy(found.centroid(), Point.ORIGIN), found.iy(), found.iz(), iyz);
        shearCentre = tidy(tidy(theory.shearCentre, Point.ORIGIN), moments.centroid());
        j = (template == null ? theory.openJ() : template.openJ()) + theory.cellsJ;
        cw = throughThickness ? cn : theory.cw;
        cellCount = graph.cellCount();
        warpingShare = theory.warpingShare();
        flangeShearRatio = cellCount == 0 && theory.cw > 0 ? topFlangeForce(graph, theory.cw) : OptionalDouble.empty();

        double thickest =
                walls.stream().mapToDouble(wall -> wall.thickness(0.5)).max().orElseThrow();
        boolean stubby = template != null
                && template.joints().values().stream().anyMatch(flange -> flange.outstand() < 1.5 * flange.root());
        if (template != null && !template.joints().values().stream().allMatch(Junction::isCovered)) {
            warnings.add(
                    Problem.warning(
                            Problem.Kind.THEORY_LIMIT,
                            path,
                            "The web or the root radius is over four times the flange thickness, so J is only approximate. Override J with a measured or tabulated value."));
        }
        if (stubby || thickest > THICK * (cellCount == 0 ? extent.size() : Math.min(extent.width(), extent.height()))) {
            warnings.add(Problem.warning(
                    Problem.Kind.THEORY_LIMIT,
                    path,
                    "The walls are thick for the size of the section, so thin-wall J, Cw and stresses can be "
                            + "out by 5 % or much more."));
        } else if (template == null && theory.momentsWithThickness().minor() > 1.05 * moments.minor()) {
            warnings.add(
                    Problem.warning(
                            Problem.Kind.THEORY_LIMIT,
                            path,
                            "The section is nearly flat. Centre-line theory leaves out the walls' own bending "
                                    + "stiffness, so the minor second moment is over 5 % low and the shear centre is unreliable."));
        } else if (cellCount == 0 && !throughThickness && cw > 0 && cw < 4 * cn) {
            warnings.add(
                    Problem.warning(
                            Problem.Kind.THEORY_LIMIT,
                            path,
                            "The centre line hardly warps. Warping across the thickness, which Cw leaves out, would add over a quarter to it, so the warping stresses are too high."));
        }
    }

    /** A flat section's centre line has no minor second moment, so its walls' own bending is added. */
    private static AreaMoments drawnMoments(SectorialTheory theory) {
        return theory.flat ? theory.momentsWithThickness() : theory.moments;
    }

    public List<WallField> walls() {
        return walls;
    }

    /** The wall whose face is nearest to a point, or that has it deepest inside. */
    public WallField nearestWall(Point point) {
        return Collections.min(
                walls,
                Comparator.comparingDouble(
                        wall -> wall.strip.distance(point) - wall.thickness(wall.fractionAt(point)) / 2));
    }

    /** The walls, and the links that join the parts of a built-up section. */
    public List<WallField> centreLine() {
        return centreLine;
    }

    /** The centre line as an editable drawing, which has no fillets and no taper. */
    public Shape.Walls drawing() {
        return drawing;
    }

    /** Whether all its walls lie on one line. */
    public boolean isFlat() {
        return flat;
    }

    /** Hill's Cn = ∫ρt² t³/12 ds, from warping across the thickness. It is part of Cw only for a tee, an angle or a plate. */
    public double throughThicknessConstant() {
        return cn;
    }

    /** The largest magnitude of Sω. */
    public double sectorialMomentMax() {
        return walls.stream().mapToDouble(WallField::sectorialMomentMax).max().orElseThrow();
    }

    /** A built-up section's J under each way that its parts can act; no entries for another section. */
    public Map<Contact, Double> torsionConstantByContact() {
        return Collections.unmodifiableMap(bounds);
    }

    /** Closed loops that cover the material by the non-zero winding rule. */
    public List<List<Point>> outline() {
        return outline;
    }

    /** The same loops for drawing, in which drawn walls meet in mitres where the theory's rectangles leave a notch. */
    public List<List<Point>> picture() {
        return template == null ? Mitres.of(walls, outline) : outline;
    }

    /** The loops of {@link #outline} with their true arcs. */
    public List<List<Vertex>> loops() {
        return template == null
                ? outline.stream()
                        .map(loop -> loop.stream().map(Vertex::new).toList())
                        .toList()
                : template.outline().stream().map(RoundedPath::vertices).toList();
    }

    public Extent extent() {
        return extent;
    }

    public AreaMoments moments() {
        return moments;
    }

    public Point shearCentre() {
        return shearCentre;
    }

    public double torsionConstant() {
        return j;
    }

    public double warpingConstant() {
        return cw;
    }

    /** The largest magnitude of ω. */
    public double omegaMax() {
        double largest = 0;
        for (WallField wall : walls) {
            for (int end = 0; end <= 1; end++) {
                double half = wall.thickness(end) / 2;
                largest =
                        Math.max(largest, Math.max(Math.abs(wall.omega(end, half)), Math.abs(wall.omega(end, -half))));
            }
        }
        return largest;
    }

    public int cellCount() {
        return cellCount;
    }

    /** The share of Vlasov's warping torque that warping shear really carries: 1 for an open section, less with cells. */
    public double warpingShare() {
        return warpingShare;
    }

    /** The top flange's lateral force toward −y per unit warping torque: 1/h on an I. Empty without such a flange. */
    public OptionalDouble flangeShearRatio() {
        return flangeShearRatio;
    }

    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    /** The top flange is the level walls at the top, any plate stacked there, and the bends at their edges. */
    private OptionalDouble topFlangeForce(WallGraph graph, double centreLineCw) {
        Extent nodes = Extent.of(graph.nodes);
        double stack = 1.5
                * walls.stream()
                        .filter(WallField::isFlange)
                        .mapToDouble(wall -> wall.thickness(0.5))
                        .max()
                        .orElse(0);
        Predicate<WallField> high = wall ->
                wall.from().z() > Math.max(nodes.top() - stack, nodes.centre().z());
        if (walls.stream().noneMatch(high.and(WallField::isFlange))) {
            return OptionalDouble.empty();
        }
        Predicate<WallField> curved = wall -> wall.strip.kind() != Strip.Kind.STRAIGHT && !wall.isLink();
        Set<Integer> bends = walls.stream()
                .filter(high.and(curved))
                .map(wall -> wall.strip.source())
                .collect(Collectors.toSet());
        return centreLine.stream()
                .filter(wall -> curved.test(wall)
                        ? bends.contains(wall.strip.source())
                                && wall.from().z() > nodes.centre().z()
                        : high.test(wall) && (wall.isFlange() || wall.isLink()))
                .mapToDouble(wall ->
                        wall.sectorial.mean() * (wall.to().y() - wall.from().y()) / centreLineCw)
                .reduce(Double::sum);
    }

    /** Removes rounding from a point on an axis of symmetry, so that a load on that axis makes exactly no torque. */
    private Point tidy(Point point, Point axes) {
        double rounding = ROUNDING * extent.size();
        return new Point(
                Math.abs(point.y() - axes.y()) < rounding ? axes.y() : point.y(),
                Math.abs(point.z() - axes.z()) < rounding ? axes.z() : point.z());
    }

    private static List<Point> rectangle(WallField wall) {
        double half = wall.thickness(0) / 2;
        return List.of(wall.point(0, -half), wall.point(1, -half), wall.point(1, half), wall.point(0, half));
    }

    /**
     * The true boundary of a standard shape, or of each part of a built-up one, as an outer loop and its holes.
     *
     * @throws InputException if it is impossible
     */
    public static List<List<List<Vertex>>> pieces(Shape shape, String path, DisplayUnits units) {
        List<Template> parts = shape instanceof Shape.BuiltUp builtUp
                ? new PartLayout(builtUp, path, units).parts
                : List.of(Templates.build((Shape.Standard) shape, path, units));
        return parts.stream()
                .map(part -> part.outline().stream().map(RoundedPath::vertices).toList())
                .toList();
    }
}
