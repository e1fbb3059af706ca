package org.bimoment.app.figure;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bimoment.app.internal.BucklingText;
import org.bimoment.app.table.Notation;
import org.bimoment.core.analysis.Deformation;
import org.bimoment.core.analysis.Deformation.Place;
import org.bimoment.core.analysis.Deformation.Ring;
import org.bimoment.core.model.Point;
import org.bimoment.core.section.Extent;
import org.bimoment.core.stress.Skin;
import org.bimoment.core.teaching.Exhibit;
import org.bimoment.core.teaching.Lesson;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;

/**
 * Twisted beams drawn in three dimensions, side by side, to one scale and in one set of colours.
 *
 * @param boost what the usual exaggeration is multiplied by
 * @param load the share of the load that is drawn
 * @param veiled whether the last beam is shown unloaded, for a class to predict
 */
public record BeamFigure(
        List<Solid> solids,
        Camera camera,
        Lesson.Colour colour,
        double boost,
        double load,
        boolean veiled,
        OptionalDouble cursor)
        implements Figure {
    private static final double CAPTION = 36;

    /** The box in space that holds a beam and the arrows of its loads, by its centre and its half sides. */
    private record Box(Place centre, Place half) {
        private static final int STEPS = 24;

        static Box around(Solid solid, Deformation.Scale scale) {
            Extent extent = Extent.of(Stream.concat(SupportsAndLoads.reach(solid), solid.reach(scale))
                    .toList());
            double length = solid.scene().project().length() / scale.shortening();
            List<Place> corners = IntStream.rangeClosed(0, STEPS)
                    .mapToObj(i -> length * i / STEPS)
                    .flatMap(x -> Stream.of(
                            new Place(x, extent.left(), extent.bottom()), new Place(x, extent.right(), extent.top())))
                    .map(place -> solid.shape().inSpace(place, scale.shortening()))
                    .toList();
            Extent plan = Extent.of(corners.stream()
                    .map(place -> new Point(place.x(), place.y()))
                    .toList());
            Extent end = Extent.of(corners.stream()
                    .map(place -> new Point(place.y(), place.z()))
                    .toList());
            return new Box(
                    new Place(plan.centre().y(), end.centre().y(), end.centre().z()),
                    new Place(plan.width() / 2, end.width() / 2, end.height() / 2));
        }
    }

    /** One beam with no key or caption, for a small picture. */
    public static Figure thumbnail(Solid solid) {
        BeamFigure whole = new BeamFigure(
                List.of(solid),
                Camera.of(Lesson.Angle.OBLIQUE),
                Lesson.Colour.STRESS,
                1,
                1,
                false,
                OptionalDouble.empty());
        // The margin is for the name of a torque at the right end.
        return (pen, width, height) -> whole.beam(pen, solid, whole.scale(), false, width - 20, height);
    }

    @Override
    public void draw(Pen pen, double width, double height) {
        Deformation.Scale scale = scale();
        double each = width / solids.size();
        double foot = key(pen, scale, width, height);
        for (int i = 0; i < solids.size(); i++) {
            Solid solid = solids.get(i);
            boolean hidden = veiled && i == solids.size() - 1;
            pen.inset((inner, w, h) -> beam(inner, solid, scale, hidden, w, h), i * each, 0, each, height - foot);
            if (i > 0) {
                pen.line(i * each, 8, i * each, height - foot - 4, pen.palette().grid());
            }
        }
    }

    /** The position on the only beam whose axis is drawn nearest to a pixel. */
    public double positionAt(double x, double y, double width, double height) {
        Solid solid = solids.get(0);
        Deformation.Scale scale = scale();
        Camera.Projection view = projection(solid, scale, width, height - footHeight(width));
        Point centre = solid.extent().centre();
        return IntStream.rangeClosed(0, 200)
                .mapToObj(i -> solid.scene().project().length() * i / 200)
                .min(Comparator.comparingDouble(along -> {
                    Place place = new Place(along / scale.shortening(), centre.y(), centre.z());
                    return Math.hypot(view.x(place) - x, view.y(place) - y);
                }))
                .orElseThrow();
    }

    private Camera.Projection projection(Solid solid, Deformation.Scale scale, double width, double height) {
        List<Box> boxes = solids.stream().map(each -> Box.around(each, scale)).toList();
        double size = Solid.largest(solids, each -> each.extent().size());
        ToDoubleFunction<ToDoubleFunction<Place>> largest =
                side -> boxes.stream().map(Box::half).mapToDouble(side).max().orElseThrow();
        // The ends of a curved beam reach the top corners, where a caption or the window's tools are.
        double top = solid.scene().label().isEmpty() && !solid.scene().project().isCurved() ? 0 : CAPTION - 12;
        return new Camera.Projection(
                camera,
                place -> solid.shape().inSpace(place, scale.shortening()),
                boxes.get(solids.indexOf(solid)).centre(),
                new Place(
                        largest.applyAsDouble(Place::x) + 0.2 * size,
                        largest.applyAsDouble(Place::y) + 0.16 * size,
                        largest.applyAsDouble(Place::z) + 0.16 * size),
                new Rectangle2D.Double(8, top, Math.max(1, width - 16), Math.max(1, height - top)));
    }

    private void beam(Pen pen, Solid solid, Deformation.Scale full, boolean hidden, double width, double height) {
        double share = hidden ? 0 : load;
        Deformation.Scale scale = full.times(share);
        Camera.Projection view = projection(solid, full, width, height);
        double peak = peak();
        Facets facets =
                new Facets(pen, view, scale, (ring, node) -> peak == 0 ? 0 : share * colouredValue(ring, node) / peak);
        DepthSorter sorter = new DepthSorter();
        new SupportsAndLoads(pen, view, solid, scale, sorter).add();
        facets.add(solid.shape(), sorter);
        unloaded(pen, facets, view, solid, scale.times(0), 0.9);
        sorter.paint();
        if (share > 0) {
            unloaded(pen, facets, view, solid, scale.times(0), 0.3);
        }

        solid.scene().project().hinges().forEach(hinge -> hinge(pen, facets, solid, scale, hinge.x()));
        cursor.ifPresent(x -> {
            Ring ring = solid.shape().ring(Math.min(x, solid.scene().project().length()));
            pen.stroke(facets.outline(solid.shape().skin(ring), ring, scale), Palette.CURSOR, Pen.solid(2));
        });
        Exhibit scene = solid.scene();
        if (!scene.label().isEmpty()) {
            pen.text(
                    scene.label(), 12, 12, Pen.LEFT, Fonts.STRONG, pen.palette().ink());
            pen.text(
                    hidden
                            ? "Predict first"
                            : "L/a = " + scene.figure("L/a") + "    θ = " + scene.figure("twist") + "    σw = "
                                    + scene.figure("stress"),
                    12,
                    28,
                    Pen.LEFT,
                    Fonts.BODY,
                    pen.palette().muted());
        }
        if (scene.analysis().stretches().stream()
                .anyMatch(stretch -> stretch.section().outline().isEmpty())) {
            pen.text(
                    "A plain bar stands for a section that has only constants.",
                    12,
                    height - 9,
                    Pen.LEFT,
                    Fonts.BODY,
                    pen.palette().muted());
        }
    }

    private static void hinge(Pen pen, Facets facets, Solid solid, Deformation.Scale scale, double x) {
        Ring ring = solid.shape().ring(x);
        Path2D joint = facets.outline(solid.shape().skin(ring), ring, scale);
        pen.stroke(joint, pen.palette().third(), Pen.dashed(2, 4, 2));
        Rectangle2D bounds = joint.getBounds2D();
        pen.text(
                "hinge",
                bounds.getCenterX(),
                bounds.getMaxY() + 9,
                Pen.CENTRE,
                Fonts.STRONG,
                pen.palette().third());
    }

    /** The two end sections of each length, and the lines that join their outermost corners. */
    private static void unloaded(
            Pen pen, Facets facets, Camera.Projection view, Solid solid, Deformation.Scale none, double opacity) {
        Color colour = Palette.faint(pen.palette().muted(), opacity);
        Deformation shape = solid.shape();
        for (Deformation.Length length : shape.lengths().stream().limit(20).toList()) {
            List<Ring> ends = List.of(
                    length.rings().get(0), length.rings().get(length.rings().size() - 1));
            ends.forEach(
                    ring -> pen.stroke(facets.outline(shape.skin(ring), ring, none), colour, Pen.dashed(0.8, 3, 2)));
            List<Ring> rings = ends.get(0).stretch().curvature() == 0 ? ends : length.rings();
            for (int corner = 0; corner < 4; corner++) {
                double cos = Math.cos(Math.PI / 4 + corner * Math.PI / 2);
                double sin = Math.sin(Math.PI / 4 + corner * Math.PI / 2);
                Comparator<Skin.Node> outward = Comparator.comparingDouble(
                        node -> node.point().y() * cos + node.point().z() * sin);
                pen.stroke(
                        Pen.polyline(rings.stream()
                                .map(ring -> view.pixel(ring.place(
                                        shape.skin(ring).loops().stream()
                                                .flatMap(List::stream)
                                                .max(outward)
                                                .orElseThrow(),
                                        none)))
                                .flatMapToDouble(pixel -> DoubleStream.of(pixel.x(), pixel.y()))
                                .toArray()),
                        colour,
                        Pen.dashed(0.8, 3, 2));
            }
        }
    }

    /** In plan, warping keeps to the scale of the rest, so that a flange's cross lines stay square to it as they really do. */
    private Deformation.Scale scale() {
        Deformation.Scale usual = Solid.scale(solids, boost);
        return Math.abs(camera.pitch()) < Math.PI / 2
                ? usual
                : new Deformation.Scale(usual.movement(), usual.movement() * usual.shortening(), usual.shortening());
    }

    private double peak() {
        return Solid.largest(solids, isMode() || colour == Lesson.Colour.STRESS ? Solid::stress : Solid::warping);
    }

    private double footHeight(double width) {
        return width < 760 || isMode() ? 34 : 20;
    }

    /** Returns its height. While a beam is veiled, the numbers would give the answer away. */
    private double key(Pen pen, Deformation.Scale scale, double width, double height) {
        DisplayUnits units = solids.get(solids.size() - 1).scene().units();
        double foot = footHeight(width);
        double y = height - foot + 9;
        boolean stress = colour == Lesson.Colour.STRESS;
        Measure measure = stress ? Measure.STRESS : Measure.LENGTH;
        if (veiled && solids.size() == 1) {
            return foot;
        }
        String shortened = scale.shortening() > 1
                ? (solids.get(0).scene().project().isCurved() ? ", length and radii ÷ " : ", length ÷ ")
                        + units.tick(scale.shortening())
                : "";
        OptionalDouble factor = solids.get(0).shape().bucklingFactor();
        if (factor.isPresent()) {
            Exhibit scene = solids.get(0).scene();
            double used = 24
                    + pen.text(
                            Notation.capitalised(BucklingText.kind(scene.analysis(), scene.loading()))
                                    + " buckling, at " + units.number(factor.getAsDouble(), Measure.RATIO)
                                    + " times the load",
                            12,
                            y,
                            Pen.LEFT,
                            Fonts.STRONG,
                            pen.palette().ink());
            if (peak() > 0) {
                ColourScale.legend(
                        pen,
                        used,
                        y,
                        -1,
                        units.number(-peak(), Measure.STRESS),
                        "+" + units.text(peak(), Measure.STRESS));
            }
            scaleNote(
                    pen,
                    "Drawn: the mode at any size, coloured by the normal stress at that load" + shortened,
                    width,
                    height);
            return foot;
        }
        double x = 20
                + pen.text(
                        stress ? "Warping stress" : "Warping u",
                        12,
                        y,
                        Pen.LEFT,
                        Fonts.STRONG,
                        pen.palette().ink());
        if (veiled) {
            ColourScale.legend(pen, x, y, -1, stress ? "compression" : "toward −x", stress ? "tension" : "toward +x");
        } else if (peak() == 0) {
            pen.text("none anywhere", x, y, Pen.LEFT, Fonts.BODY, pen.palette().muted());
        } else {
            ColourScale.legend(pen, x, y, -1, units.number(-peak(), measure), "+" + units.text(peak(), measure));
        }
        scaleNote(
                pen,
                "Drawn: twist and deflection × " + units.tick(scale.movement()) + ", warping × "
                        + units.tick(scale.warping()) + shortened,
                width,
                height);
        return foot;
    }

    private void scaleNote(Pen pen, String text, double width, double height) {
        boolean ownLine = footHeight(width) > 20;
        pen.text(
                text,
                ownLine ? 12 : width - 12,
                height - 11,
                ownLine ? Pen.LEFT : Pen.RIGHT,
                Fonts.BODY,
                pen.palette().muted());
    }

    private double colouredValue(Deformation.Ring ring, Skin.Node node) {
        if (isMode()) {
            return ring.normalStress(node);
        }
        return colour == Lesson.Colour.STRESS ? ring.stress(node) : ring.warping(node);
    }

    private boolean isMode() {
        return solids.get(0).shape().bucklingFactor().isPresent();
    }
}
