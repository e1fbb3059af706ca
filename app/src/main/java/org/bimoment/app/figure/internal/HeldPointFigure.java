package org.bimoment.app.figure.internal;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bimoment.app.figure.Figure;
import org.bimoment.app.figure.Fonts;
import org.bimoment.app.figure.Marks;
import org.bimoment.app.figure.Pen;
import org.bimoment.app.figure.SectionView;
import org.bimoment.app.figure.Ticks;
import org.bimoment.core.analysis.MemberProfile;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Support;
import org.bimoment.core.section.Extent;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;

/** The cross-section at a support, with the point that is held. It also turns a click into a point of the section. */
public record HeldPointFigure(MemberProfile.Cut cut, Support support, DisplayUnits units) implements Figure {
    /** A click within this many pixels of a face's middle or of a flange's tip goes to it. */
    private static final double SNAP = 9;

    /** A click elsewhere is rounded to about this share of the section's size. */
    private static final double GRID = 1 / 100.0;

    /** An I with a joist on its top flange or a kicker at its bottom one, for a button. */
    public static Figure icon(boolean joist) {
        return (pen, width, height) -> {
            double x = width / 2 - 8;
            Color ink = pen.palette().ink();
            pen.stroke(
                    Pen.polyline(x - 7, 9, x + 7, 9, x, 9, x, 30, x - 7, 30, x + 7, 30),
                    pen.palette().muted(),
                    Pen.solid(2));
            if (joist) {
                pen.stroke(new Rectangle2D.Double(x - 3, 2.5, 30, 4.5), ink, Pen.solid(1.4));
            } else {
                pen.stroke(Pen.polyline(x, 30, x + 22, 7, x + 14, 7, x + 28, 7), ink, Pen.solid(1.4));
            }
            pen.fill(Pen.circle(x, joist ? 8 : 30, 3), pen.palette().third());
        };
    }

    @Override
    public void draw(Pen pen, double width, double height) {
        if (cut.outline().isEmpty()) {
            pen.note("The section here has no drawing. Type the point's y and z.", width, height);
            return;
        }
        SectionView view = view(width, height);
        view.drawMaterial(pen, cut.properties().map(SectionProperties::picture).orElse(cut.outline()));
        cut.properties().ifPresent(section -> Marks.draw(pen, view, section));
        Point held = support.at();
        if (held != null) {
            double x = Math.max(6, Math.min(width - 6, view.x(held)));
            double y = Math.max(6, Math.min(height - 6, view.y(held)));
            Marks.held(pen, x, y, support);
            if (x != view.x(held) || y != view.y(held)) {
                pen.label(
                        "further out",
                        pen.palette().third(),
                        new Rectangle2D.Double(0, 0, width, height),
                        x,
                        y < height / 2 ? y + 16 : y - 16);
            }
        }
        pen.text("Click to place it", 8, 11, Pen.LEFT, Fonts.BODY, pen.palette().muted());
    }

    /** The point of the section at a pixel of a drawing of this size; empty if the section has no drawing. */
    public Optional<Point> pointAt(double x, double y, double width, double height) {
        if (cut.outline().isEmpty()) {
            return Optional.empty();
        }
        SectionView view = view(width, height);
        Point clicked = view.point(Math.max(0, Math.min(width, x)), Math.max(0, Math.min(height, y)));
        return Optional.of(landmarks()
                .filter(point -> point.distance(clicked) * view.scale() <= SNAP)
                .min(Comparator.comparingDouble(clicked::distance))
                .orElseGet(() -> new Point(
                        Math.abs(clicked.y()) * view.scale() <= SNAP / 2 ? 0 : rounded(clicked.y()),
                        rounded(clicked.z()))));
    }

    /** The view holds the section alone, so that it keeps still while the point is dragged. */
    private SectionView view(double width, double height) {
        return SectionView.fit(cut.extent(), new Rectangle2D.Double(40, 24, width - 80, height - 48));
    }

    private Stream<Point> landmarks() {
        Extent extent = cut.extent();
        Stream<Point> tips = cut.outline().stream()
                .flatMap(List::stream)
                .filter(point -> (point.z() == extent.top() || point.z() == extent.bottom())
                        && (point.y() == extent.left() || point.y() == extent.right()));
        return Stream.concat(tips, Stream.of(cut.face(true), cut.face(false)));
    }

    private double rounded(double length) {
        BigDecimal step = Ticks.step(units.convert(GRID * cut.extent().size(), Measure.LENGTH));
        return units.toSi(
                step.multiply(
                        BigDecimal.valueOf(Math.round(units.convert(length, Measure.LENGTH) / step.doubleValue()))),
                Measure.LENGTH);
    }
}
