package org.bimoment.app.figure;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.bimoment.core.analysis.MemberProfile;
import org.bimoment.core.model.Direction;
import org.bimoment.core.model.Load;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Profile;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Segment;
import org.bimoment.core.model.Shape;
import org.bimoment.core.model.Size;
import org.bimoment.core.model.Support;
import org.bimoment.core.section.Extent;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;

/** A section with its dimensions, centroid, shear centre and the points at which forces act. */
public record SectionSketch(SectionProperties section, List<Load.Directed> forces, DisplayUnits units)
        implements Figure {
    /** A lever arm under this share of the section's size is rounding, and is not dimensioned. */
    private static final double LEAST_ARM = 1e-9;

    private static final int MOST_NUMBERED_NODES = 40;

    @Override
    public void draw(Pen pen, double width, double height) {
        draw(pen, width, height, List.of());
    }

    /**
     * The sketch of the project's section of this name. It has the points that are held where the member has that section, and
     * only the forces that act there, unless no segment uses it.
     */
    public Figure in(Project project, String name) {
        MemberProfile profile = new MemberProfile(project);
        List<Segment> segments = project.segments();
        int[] users = IntStream.range(0, segments.size())
                .filter(i -> segments.get(i).sections().contains(name))
                .toArray();
        double rounding = Project.END_TOLERANCE * project.length();
        BiPredicate<Double, Double> reaches = (from, to) -> Arrays.stream(users)
                .anyMatch(i -> to >= profile.start(i)
                        && from <= profile.start(i) + segments.get(i).length() + rounding);
        MemberProfile.Cut drawn = new MemberProfile.Cut(section.outline(), section.extent(), Optional.of(section));
        List<Support> held = project.supports().stream()
                .filter(support -> support.holdsAPoint() && reaches.test(support.x(), support.x()))
                .map(support -> support.withPoint(
                        MemberProfile.onSameFace(requireNonNull(support.at()), profile.at(support.x()), drawn)))
                .toList();
        List<Load.Directed> acting = forces.stream()
                .filter(force -> users.length == 0
                        || force.byExtent(
                                point -> reaches.test(point.x(), point.x()),
                                line -> reaches.test(
                                        line.spread().start() + 2 * rounding,
                                        line.spread().end(project.length()) - rounding),
                                () -> true))
                .toList();
        return (pen, width, height) -> new SectionSketch(section, acting, units).draw(pen, width, height, held);
    }

    private void draw(Pen pen, double width, double height, List<Support> held) {
        if (section.outline().isEmpty()) {
            pen.note(
                    "A section given by its constants has no drawing. Its centroid and shear centre are at the origin.",
                    width,
                    height);
            return;
        }
        Extent extent = section.extent();
        List<Point> shown = new ArrayList<>(List.of(
                new Point(extent.left(), extent.bottom()),
                new Point(extent.right(), extent.top()),
                section.shearCentre()));
        forces.forEach(force -> shown.add(nearer(section.locate(force.at()), extent)));
        held.forEach(support -> shown.add(nearer(requireNonNull(support.at()), extent)));
        SectionView view =
                SectionView.fit(Extent.of(shown), new Rectangle2D.Double(24, 32, width - 24 - 84, height - 32 - 46));
        Rectangle2D frame = new Rectangle2D.Double(2, 2, width - 4, height - 20);
        Rectangle2D box = view.polygon(shown.subList(0, 2)).getBounds2D();
        view.drawMaterial(pen, section.picture());
        double keyRow = height - 24;
        if (!held.isEmpty()) {
            Marks.diamond(
                    pen,
                    keyEntry(pen, "held point", width, keyRow),
                    keyRow,
                    pen.palette().third());
            keyRow -= 15;
        }
        for (boolean backward : forces.stream()
                .filter(force -> force.direction().isAxial())
                .map(SectionSketch::isBackward)
                .distinct()
                .toList()) {
            Marks.endOn(pen, keyEntry(pen, backward ? "along −x" : "along +x", width, keyRow), keyRow, backward, 0.8);
            keyRow -= 15;
        }
        List<Load.Directed> across =
                forces.stream().filter(force -> !force.direction().isAxial()).toList();
        for (int i = 0; i < across.size(); i++) {
            drawForce(pen, view, frame, box, across.get(i), i == 0, extent);
        }
        drawDimensions(pen, view, box, frame);
        Marks.draw(pen, view, section);
        for (Support support : held) {
            Point at = nearer(requireNonNull(support.at()), extent);
            Marks.held(pen, view.x(at), view.y(at), support);
        }
        forces.stream()
                .filter(force -> force.direction().isAxial())
                .forEach(force -> drawAxial(pen, view, force, extent));
        Marks.key(pen, 10, height - 9, !forces.isEmpty());
    }

    /** The axis x points at the viewer, so a force along +x is a dot and one along −x is a cross. */
    private void drawAxial(Pen pen, SectionView view, Load.Directed force, Extent extent) {
        Point at = nearer(section.locate(force.at()), extent);
        Marks.endOn(pen, view.x(at), view.y(at), isBackward(force), 1.6);
    }

    private static boolean isBackward(Load.Directed force) {
        return value(force) * force.direction().x() < 0;
    }

    /** Writes one line of the key at the right edge, and returns the x of its symbol. */
    private static double keyEntry(Pen pen, String text, double width, double y) {
        double left = width
                - 8
                - pen.text(
                        text, width - 8, y, Pen.RIGHT, Fonts.BODY, pen.palette().muted())
                - 16;
        pen.reserve(new Rectangle2D.Double(left, y - 7, width - left, 14));
        return left + 7;
    }

    private static double value(Load.Directed force) {
        return force.byExtent(Load.Concentrated::value, line -> line.spread().value(), () -> 1.0);
    }

    private void drawDimensions(Pen pen, SectionView view, Rectangle2D box, Rectangle2D frame) {

        double side = box.getMaxX() + 12;
        pen.dimension(side, box.getMinY(), side, box.getMaxY());
        if (!(section.section().shape() instanceof Shape.Standard standard)
                || !standard.sizes().containsKey(Size.D)
                || standard.profile().required().size() < 3) {
            pen.dimension(box.getMinX(), box.getMinY() - 12, box.getMaxX(), box.getMinY() - 12);
            above(
                    pen,
                    units.number(section.extent().width(), Measure.LENGTH),
                    box.getCenterX(),
                    box.getMinY() - 22,
                    frame);
            beside(pen, units.number(section.extent().height(), Measure.LENGTH), side + 4, box.getCenterY(), frame);
            List<Point> nodes = section.section().shape() instanceof Shape.Walls walls ? walls.nodes() : List.of();
            for (int i = 0; nodes.size() <= MOST_NUMBERED_NODES && i < nodes.size(); i++) {
                double x = view.x(nodes.get(i));
                double y = view.y(nodes.get(i));
                pen.fill(Pen.circle(x, y, 2), pen.palette().first());
                pen.label(String.valueOf(i), pen.palette().first(), frame, x - 9, y + 7, x + 9, y + 7, x - 9, y - 7);
            }
            return;
        }
        boolean flanged = standard.sizes().containsKey(Size.BF);
        double from = switch (standard.profile()) {
            case ZEE, CHANNEL -> -standard.size(Size.TW) / 2;
            case LIPPED_CHANNEL, LIPPED_ZEE -> -standard.size(Size.T) / 2;
            case ANGLE -> 0;
            default -> -standard.size(flanged ? Size.BF : Size.B) / 2;
        };
        double left = view.x(new Point(from, 0));
        double right = left + view.scale() * standard.size(flanged ? Size.BF : Size.B);
        pen.dimension(left, box.getMinY() - 12, right, box.getMinY() - 12);
        above(pen, name(standard, flanged ? Size.BF : Size.B), (left + right) / 2, box.getMinY() - 22, frame);
        beside(pen, name(standard, Size.D), side + 4, box.getCenterY(), frame);
        Size thin = flanged ? Size.TF : Size.T;
        double level = standard.profile() == Profile.ANGLE
                ? box.getMaxY() - view.scale() * standard.size(thin) / 2
                : box.getMinY() + view.scale() * standard.size(thin) / 2;
        pen.line(right + 2, level, side + 8, level, pen.palette().muted());
        beside(pen, name(standard, thin), side + 8, level, frame);
        if (flanged) {
            double y = box.getCenterY() + box.getHeight() / 4;
            pen.arrow(
                    side + 8,
                    y,
                    view.x(new Point(standard.size(Size.TW) / 2, 0)) + 1,
                    y,
                    pen.palette().muted(),
                    0.8);
            beside(pen, name(standard, Size.TW), side + 8, y, frame);
        }
    }

    private void drawForce(
            Pen pen,
            SectionView view,
            Rectangle2D frame,
            Rectangle2D box,
            Load.Directed force,
            boolean dimensioned,
            Extent extent) {
        Point at = section.locate(force.at());
        Point drawn = nearer(at, extent);
        double x = view.x(drawn);
        double y = view.y(drawn);
        Direction direction = force.direction();
        double reach = value(force) < 0 ? -24 : 24;
        Color colour = pen.palette().second();
        pen.arrow(
                x - reach * direction.y(),
                y + reach * direction.z(),
                x - reach / 8 * direction.y(),
                y + reach / 8 * direction.z(),
                colour,
                1.8);
        Marks.load(pen, x, y);
        pen.reserve(new Line2D.Double(x - reach * direction.y() - 1, y + reach * direction.z() - 1, x + 1, y + 1)
                .getBounds2D());
        double arm = Math.abs(direction.leverArm(at, section.shearCentre()));
        if (dimensioned && arm > LEAST_ARM * extent.size()) {
            double poleX = view.x(section.shearCentre());
            double poleY = view.y(section.shearCentre());
            String text = "e " + units.number(arm, Measure.LENGTH) + (drawn.equals(at) ? "" : ", not to scale");
            if (direction.y() == 0) {
                double level = Math.max(box.getMaxY(), y) + 9;
                pen.stroke(Pen.polyline(x, y, x, level, poleX, level, poleX, poleY), colour, Pen.dashed(0.8, 3, 2));
                pen.label(text, colour, frame, (x + poleX) / 2, level + 8);
            } else {
                pen.stroke(Pen.polyline(x, y, poleX, y, poleX, poleY), colour, Pen.dashed(0.8, 3, 2));
                pen.label(text, colour, frame, poleX - 32, (y + poleY) / 2);
            }
        }
    }

    /** A far load is drawn nearer, or the section would shrink to nothing. */
    private static Point nearer(Point point, Extent extent) {
        double reach = 1.6 * extent.size();
        return new Point(
                Math.max(extent.left() - reach, Math.min(extent.right() + reach, point.y())),
                Math.max(extent.bottom() - reach / 2, Math.min(extent.top() + reach / 2, point.z())));
    }

    private String name(Shape.Standard shape, Size size) {
        return size.key() + " " + units.editable(shape.size(size), size.measure());
    }

    private static void above(Pen pen, String text, double x, double y, Rectangle2D frame) {
        pen.label(text, pen.palette().ink(), frame, x, y, x - 30, y, x + 30, y, x - 50, y);
    }

    private static void beside(Pen pen, String text, double x, double y, Rectangle2D frame) {
        double centre = x + 3 + pen.width(text, Fonts.BODY) / 2;
        pen.label(text, pen.palette().ink(), frame, centre, y, centre, y + 13, centre, y - 13);
    }
}
