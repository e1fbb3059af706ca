package org.bimoment.core.section.thinwall;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Shape;
import org.bimoment.core.section.AreaMoments;
import org.bimoment.core.section.Extent;
import org.bimoment.core.units.DisplayUnits;
import org.jspecify.annotations.Nullable;

/** What thin-wall theory gives for one shape, before any override. */
public final class ThinWallSection {
    private static final double ROUNDING = 1e-13;
    private static final double THICK = 0.125;

    private final List<WallField> walls;
    private final List<List<Point>> outline;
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
        ThinWallSection section = new ThinWallSection(WallJoiner.join(template.strips(), path), template, path);
        if (!template.junctions().stream().allMatch(Junction::isCovered)) {
            section.warnings.add(new Problem(
                    path,
                    "The web or the root radius is over four times the flange thickness, so J is "
                            + "only approximate. Override J with a measured or tabulated value."));
        }
        return section;
    }

    /**
     * Analyses a centre line by the plain theory: J = Σ l t³/3 plus the cells' part, and Cw = ∫ω² t ds.
     *
     * @param path the section's place in the project, for problems
     * @throws InputException if the walls make no single section
     */
    public static ThinWallSection of(Shape.Walls shape, String path, DisplayUnits units) {
        WallGraph graph = WallJoiner.join(DrawnWalls.strips(shape, path), path);
        ThinWallSection section = new ThinWallSection(graph, null, path);
        section.warnings.addAll(DrawnWalls.narrowGaps(graph, path, units));
        return section;
    }

    private ThinWallSection(WallGraph graph, @Nullable Template template, String path) {
        Sectorial theory = new Sectorial(graph);
        boolean throughThickness = template != null && template.throughThickness();
        walls = List.copyOf(theory.fields(throughThickness));
        outline = template == null
                ? walls.stream().map(ThinWallSection::rectangle).toList()
                : template.outline().stream()
                        .map(loop -> List.copyOf(loop.points()))
                        .toList();
        extent = Extent.of(outline.stream().flatMap(List::stream).toList());
        AreaMoments found = template != null
                ? RoundedPath.moments(template.outline())
                : theory.flat ? theory.momentsWithThickness() : theory.moments;
        double iyz = Math.abs(found.iyz()) < ROUNDING * (found.iy() + found.iz()) ? 0 : found.iyz();
        moments = new AreaMoments(found.area(), tidy(found.centroid(), Point.ORIGIN), found.iy(), found.iz(), iyz);
        shearCentre = tidy(theory.shearCentre, moments.centroid());
        double plainJ = theory.openJ() + theory.cellsJ;
        j = template == null ? plainJ : template.torsionConstant().orElse(plainJ);
        cw = throughThickness ? theory.throughThicknessCw() : theory.cw;
        cellCount = graph.cellCount();
        warpingShare = theory.warpingShare();
        flangeShearRatio = cellCount == 0 && theory.cw > 0 ? topFlangeForce(graph, theory.cw) : OptionalDouble.empty();

        double thickest =
                walls.stream().mapToDouble(wall -> wall.thickness(0.5)).max().orElseThrow();
        boolean stubby = template != null
                && template.junctions().stream().anyMatch(flange -> flange.outstand() < 1.5 * flange.root());
        if (stubby || thickest > THICK * (cellCount == 0 ? extent.size() : Math.min(extent.width(), extent.height()))) {
            warnings.add(new Problem(
                    path,
                    "The walls are thick for the size of the section, so thin-wall J, Cw and stresses can be "
                            + "out by 5 % or much more."));
        } else if (template == null && theory.momentsWithThickness().minor() > 1.05 * moments.minor()) {
            warnings.add(
                    new Problem(
                            path,
                            "The section is nearly flat. Centre-line theory leaves out the walls' own bending "
                                    + "stiffness, so the minor second moment is over 5 % low and the shear centre is unreliable."));
        }
    }

    public List<WallField> walls() {
        return walls;
    }

    /** Closed loops that cover the material by the non-zero winding rule. */
    public List<List<Point>> outline() {
        return outline;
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

    private OptionalDouble topFlangeForce(WallGraph graph, double centreLineCw) {
        double level = Extent.of(graph.nodes).top() - WallJoiner.TOLERANCE * extent.size();
        return walls.stream()
                .filter(wall -> wall.isFlange() && wall.from().z() >= level)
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
}
