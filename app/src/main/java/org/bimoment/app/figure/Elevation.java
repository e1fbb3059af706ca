package org.bimoment.app.figure;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bimoment.app.internal.MemberText;
import org.bimoment.core.model.Bracing;
import org.bimoment.core.model.Hinge;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Segment;
import org.bimoment.core.model.Slot;
import org.bimoment.core.model.Stiffener;
import org.bimoment.core.model.Support;
import org.bimoment.core.model.Taper;
import org.bimoment.core.units.DisplayUnits;

/** The beam seen from the side, with its supports and the loads of one case or combination. +y points into the page, and a curved member is unrolled. */
public final class Elevation implements Figure {

    private static final int BRACING_STEPS = 48;

    /** The row of pixels at the middle of the beam. */
    private final double beam;

    private final BeamBand band;
    private final ElevationFoot foot;
    private final Project project;
    private final DisplayUnits units;

    private final boolean editable;
    private final ElevationItems items;
    private final ElevationLoads loads;
    private final List<?> inputs;

    public Elevation(Project project, String loading, DisplayUnits units, Optional<Handle> selected) {
        this(project, loading, units, selected, false);
    }

    /** {@code editable} adds the handles by which the ends of tapers are dragged, which have no place on paper. */
    public Elevation(Project project, String loading, DisplayUnits units, Optional<Handle> selected, boolean editable) {
        this.editable = editable;
        this.project = project;
        this.units = units;
        items = new ElevationItems(project, selected);
        loads = new ElevationLoads(project, loading, units, items);
        band = new BeamBand(project);
        foot = new ElevationFoot(project, units);
        beam = loads.height() + band.half();
        // A plain bar is the same for every section, so typing a dimension need not redraw it.
        inputs = List.of(
                band.isPlain() ? project.withSections(Map.of()) : project, loading, units.system(), selected, editable);
    }

    /** The height that it needs, which grows with its line loads. */
    public int height() {
        return (int) (underside() + foot.height());
    }

    /** Whether it draws the same picture as another, whatever else differs between their projects. */
    public boolean looksLike(Elevation other) {
        return inputs.equals(other.inputs);
    }

    /** The lowest row of pixels that the beam may reach. */
    double underside() {
        return beam + band.half();
    }

    /** How much deeper a tapered segment's right end becomes, in metres, when its handle goes one pixel down a drawing of this width. */
    public double depthPerPixel(int segment, double width) {
        Taper.Level level =
                requireNonNull(project.segments().get(segment).taper()).level();
        double perPixel = 1
                / band.place(new SpanAxis(project.length(), width, units), beam).scale();
        return switch (level) {
            case TOP -> perPixel;
            case CENTRE -> 2 * perPixel;
            case BOTTOM -> -perPixel;
        };
    }

    /** What was drawn at a pixel. Of several things, it is the smallest. */
    public Optional<Handle> handleAt(double x, double y) {
        return items.handleAt(x, y);
    }

    /** The middle of what was drawn for a handle. */
    public Optional<Point2D> placeOf(Handle handle) {
        return items.placeOf(handle);
    }

    @Override
    public void draw(Pen pen, double width, double height) {
        items.clear();
        if (!(project.length() > 0)) {
            pen.note("The beam has no length yet.", width, height);
            return;
        }
        SpanAxis axis = new SpanAxis(project.length(), width, units);
        Rectangle2D frame = new Rectangle2D.Double(2, 1, width - 4, height - 2);
        BeamBand.Placed rows = band.place(axis, beam);
        pen.avoidStrokes(true);
        drawSegments(pen, axis, frame, rows);
        drawSlots(pen, axis, rows);
        drawStiffeners(pen, axis, rows);
        project.bracing().forEach(brace -> drawBracing(pen, axis, frame, rows, brace));

        drawSupports(pen, axis, rows);
        drawHinges(pen, axis, frame, rows);
        loads.draw(pen, axis, frame, rows);
        foot.draw(pen, axis, frame, underside(), rows.exaggeration());
        items.writeLabels();
        pen.avoidStrokes(false);
    }

    private void drawSegments(Pen pen, SpanAxis axis, Rectangle2D frame, BeamBand.Placed rows) {
        double start = 0;
        for (int i = 0; i < project.segments().size(); i++) {
            Segment segment = project.segments().get(i);
            double left = items.pixel(axis, start);
            start += segment.length();
            double right = items.pixel(axis, start);
            Path2D bar = Pen.polygon(
                    left,
                    rows.face(i, 0, true),
                    right,
                    rows.face(i, 1, true),
                    right,
                    rows.face(i, 1, false),
                    left,
                    rows.face(i, 0, false));
            pen.fill(bar, pen.palette().material());
            pen.stroke(bar, pen.palette().muted(), Pen.THIN);
            String name = String.join(" to ", segment.sections());
            if (pen.width(name, Fonts.BODY) + 30 < right - left
                    && project.segments().size() > 1) {
                items.label(() ->
                        labelUnder(pen, frame, name, pen.palette().muted(), (left + right) / 2, (right - left) / 4));
            }
            Taper taper = segment.taper();
            if (editable && taper != null && Double.isFinite(rows.scale()) && rows.scale() > 0) {
                // The handle is a little way in from the end, where a support may stand.
                double share = Math.max(0.5, 1 - 18 / (right - left));
                drawDepthHandle(
                        pen,
                        i,
                        left + share * (right - left),
                        rows.face(i, share, taper.level() == Taper.Level.BOTTOM));
            }
        }
    }

    private void drawDepthHandle(Pen pen, int segment, double x, double y) {
        pen.fill(
                Pen.polygon(x - 4, y - 1.5, x, y - 7, x + 4, y - 1.5),
                pen.palette().muted());
        pen.fill(
                Pen.polygon(x - 4, y + 1.5, x, y + 7, x + 4, y + 1.5),
                pen.palette().muted());
        Rectangle2D area = new Rectangle2D.Double(x - 5.5, y - 8, 11, 16);
        pen.reserve(area);
        items.grip(new Handle(Handle.Part.END_DEPTH, 0, segment), area);
    }

    /** Writes under the beam at x, or as near to it as is free within a reach. */
    private void labelUnder(Pen pen, Rectangle2D frame, String text, Color colour, double x, double reach) {
        pen.label(text, colour, frame, Pen.near(x, reach, underside() + 9, underside() + 12));
    }

    private void drawBracing(Pen pen, SpanAxis axis, Rectangle2D frame, BeamBand.Placed rows, Bracing brace) {
        double end = brace.end(project.length());
        double left = items.pixel(axis, brace.start());
        double right = items.pixel(axis, end);
        pen.stroke(
                Pen.polyline(IntStream.rangeClosed(0, BRACING_STEPS)
                        .mapToDouble(i -> brace.start() + (end - brace.start()) * i / BRACING_STEPS)
                        .flatMap(x -> DoubleStream.of(items.pixel(axis, x), rows.bracing(x, brace.height())))
                        .toArray()),
                pen.palette().third(),
                Pen.dashed(3, 5, 3));
        items.label(() -> labelUnder(
                pen, frame, "continuous bracing", pen.palette().third(), (left + right) / 2, (right - left) / 2));
    }

    private void drawSlots(Pen pen, SpanAxis axis, BeamBand.Placed rows) {
        for (int i = 0; i < project.slots().size(); i++) {
            Slot slot = project.slots().get(i);
            Handle handle = new Handle(Handle.Part.SLOT, 0, i);
            double left = items.pixel(axis, slot.x());
            double top = rows.top(slot.x());
            double depth = rows.bottom(slot.x()) - top;
            Rectangle2D hole = new Rectangle2D.Double(
                    left, top + 2.5, Math.max(2, items.pixel(axis, slot.end()) - left), depth - 5);
            pen.fill(hole, pen.palette().paper());
            pen.stroke(
                    hole,
                    items.colour(pen, handle, pen.palette().ink(), project.reaches(slot.x()) ? slot.end() : slot.x()),
                    Pen.THIN);
            items.grip(handle, new Rectangle2D.Double(left - 3, top - 1, hole.getWidth() + 6, depth + 2));
        }
    }

    private void drawStiffeners(Pen pen, SpanAxis axis, BeamBand.Placed rows) {
        for (int i = 0; i < project.stiffeners().size(); i++) {
            Stiffener each = project.stiffeners().get(i);
            Handle handle = new Handle(Handle.Part.STIFFENER, 0, i);
            double x = items.pixel(axis, each.x());
            Color colour = items.colour(pen, handle, pen.palette().ink(), each.x());
            double half = each.kind() == Stiffener.Kind.BOX
                    ? Math.max(3, (axis.pixel(each.length()) - axis.pixel(0)) / 2)
                    : 0;
            double top = rows.top(each.x());
            double depth = rows.bottom(each.x()) - top;
            double beyond = each.kind() == Stiffener.Kind.END_PLATE ? 3 : -0.5;
            pen.stroke(
                    new Rectangle2D.Double(x - half, top - beyond, 2 * half, depth + 2 * beyond),
                    colour,
                    Pen.solid(half > 0 ? 1.5 : 2.5));
            // It stops at the beam's underside, so that a support at the same place can be taken hold of below.
            items.grip(handle, new Rectangle2D.Double(x - 6, top - 4, 12, depth + 4));
        }
    }

    private void drawSupports(Pen pen, SpanAxis axis, BeamBand.Placed rows) {
        for (int i = 0; i < project.supports().size(); i++) {
            Support support = project.supports().get(i);
            Handle handle = new Handle(Handle.Part.SUPPORT, 0, i);
            Rectangle2D area = SupportSymbol.draw(
                    pen,
                    support,
                    items.pixel(axis, support.x()),
                    rows,
                    support.x() < project.length() / 2,
                    items.colour(pen, handle, pen.palette().ink(), support.x()));
            pen.reserve(area);
            items.grip(handle, area);
        }
    }

    private void drawHinges(Pen pen, SpanAxis axis, Rectangle2D frame, BeamBand.Placed rows) {
        for (int i = 0; i < project.hinges().size(); i++) {
            Hinge hinge = project.hinges().get(i);
            Handle handle = new Handle(Handle.Part.HINGE, 0, i);
            double x = items.pixel(axis, hinge.x());
            double y = rows.centre(hinge.x());
            Color colour = items.colour(pen, handle, pen.palette().ink(), hinge.x());
            pen.line(x, rows.top(hinge.x()), x, rows.bottom(hinge.x()), colour);
            Marks.hinge(pen, x, y, colour);
            items.grip(handle, new Rectangle2D.Double(x - 5.5, y - 8, 11, 16));
            String text = "releases " + MemberText.releases(hinge);
            items.labelFirst(() -> labelUnder(pen, frame, text, colour, x, pen.width(text, Fonts.BODY) / 2 + 32));
        }
    }
}
