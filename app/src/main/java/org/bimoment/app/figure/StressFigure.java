package org.bimoment.app.figure;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.analysis.Peak;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.member.Station;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Section;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.section.solid.SolidFields;
import org.bimoment.core.section.thinwall.ThinWallSection;
import org.bimoment.core.section.thinwall.WallField;
import org.bimoment.core.stress.PointStress;
import org.bimoment.core.stress.SectionPeak;
import org.bimoment.core.stress.StressModel;
import org.bimoment.core.units.DisplayUnits;
import org.jspecify.annotations.Nullable;

/** One stress drawn on the cross-section at a station, to the scale of its peak over the whole member. */
public final class StressFigure implements Figure {
    /** A wall's faces tie if their stresses differ by less than this share, so that rounding cannot flip the sign drawn. */
    private static final double SAME_STRESS = 1e-9;

    /** A stress of the opposite sign to the peak is labelled only above this share of the peak. */
    private static final double LEAST_LABELLED = 1e-6;

    private static final double ORDINATE = 30;

    private final CaseResult result;
    private final Station station;
    private final Quantity quantity;
    private final Optional<Point> probe;
    private final DisplayUnits units;
    private volatile @Nullable SectionView view;

    public StressFigure(
            CaseResult result, Station station, Quantity quantity, Optional<Point> probe, DisplayUnits units) {
        this.result = result;
        this.station = station;
        this.quantity = quantity;
        this.probe = probe;
        this.units = units;
    }

    public Section section() {
        return result.section(station).section();
    }

    /** The point of the section's plane at a pixel of the drawn figure. */
    public Optional<Point> pointAt(double x, double y) {
        return Optional.ofNullable(view).map(drawn -> drawn.point(x, y));
    }

    @Override
    public void draw(Pen pen, double width, double height) {
        SectionProperties section = result.section(station);
        SectionPeak peak = result.peakIn(quantity, station).orElse(null);
        if (peak == null) {
            pen.note("Stresses can be drawn only on sections that have a shape.", width, height);
            return;
        }

        StressModel model = result.stresses(station).orElseThrow();
        ToDoubleFunction<PointStress> stress = quantity.atPoint().orElseThrow();
        boolean signed = List.of(
                        Quantity.WARPING_STRESS,
                        Quantity.BENDING_STRESS,
                        Quantity.NORMAL_STRESS,
                        Quantity.WARPING_DISPLACEMENT)
                .contains(quantity);
        double margin = section.solid().isPresent() ? 16 : ORDINATE + 17;
        SectionView drawn = SectionView.fit(
                section.extent(),
                new Rectangle2D.Double(margin + 20, margin, width - 2 * margin - 40, height - 2 * margin - 14));
        view = drawn;
        Rectangle2D frame = new Rectangle2D.Double(2, 1, width - 4, height - 16);
        double scale = result.peak(quantity).map(Peak::value).orElse(Math.abs(peak.value()));
        if (section.solid().isPresent()) {
            SolidFields fields = section.solid().get().fields();
            new Contours(
                            fields,
                            fields.nodes().stream()
                                    .mapToDouble(node -> stress.applyAsDouble(model.at(station, node)))
                                    .map(value -> signed ? value : Math.abs(value))
                                    .map(value -> scale == 0 ? 0 : value / scale)
                                    .toArray())
                    .draw(pen, drawn, section.outline(), false);
            double y = drawn.y(peak.point());
            pen.fill(Pen.circle(drawn.x(peak.point()), y, 2.5), pen.palette().ink());
            label(
                    pen,
                    frame,
                    signed ? peak.value() : Math.abs(peak.value()),
                    drawn.x(peak.point()),
                    y + (y < height / 2 ? -9 : 9));
        } else {
            drawAlongWalls(
                    pen,
                    frame,
                    drawn,
                    model,
                    new WallDiagram(drawn, section.centroid(), scale, ORDINATE),
                    peak,
                    signed);
        }
        probe.ifPresent(point -> pen.stroke(
                Pen.circle(drawn.x(point), drawn.y(point), 4.5), pen.palette().ink(), Pen.solid(1.6)));
        drawKey(pen, signed, width, height - 8);
    }

    private void drawAlongWalls(
            Pen pen,
            Rectangle2D frame,
            SectionView drawn,
            StressModel model,
            WallDiagram diagram,
            SectionPeak peak,
            boolean signed) {
        ThinWallSection shape = result.section(station).thinWall().orElseThrow();
        ToDoubleFunction<PointStress> stress = quantity.atPoint().orElseThrow();
        List<WallDiagram.Ordinate> ordinates = diagram.draw(pen, shape.walls(), (wall, fraction) -> {
            double left = stress.applyAsDouble(model.at(station, wall, fraction, 1));
            double right = stress.applyAsDouble(model.at(station, wall, fraction, -1));
            double larger = Math.abs(right) > (1 + SAME_STRESS) * Math.abs(left) ? right : left;
            return signed ? larger : Math.abs(larger);
        });
        drawn.drawMaterial(pen, shape.picture());
        double largest = signed ? peak.value() : Math.abs(peak.value());
        WallField near = shape.nearestWall(peak.point());
        label(pen, frame, diagram.ordinate(near, near.fractionAt(peak.point()), largest));
        ordinates.stream()
                .filter(ordinate -> ordinate.value() * largest < -LEAST_LABELLED * largest * largest)
                .max(Comparator.comparingDouble(ordinate -> Math.abs(ordinate.value())))
                .ifPresent(ordinate -> label(pen, frame, ordinate));
    }

    private void label(Pen pen, Rectangle2D frame, WallDiagram.Ordinate ordinate) {
        label(pen, frame, ordinate.value(), ordinate.x(), ordinate.y());
    }

    private void label(Pen pen, Rectangle2D frame, double value, double x, double y) {
        pen.label(
                (value > 0 && quantity == Quantity.WARPING_STRESS ? "+" : "") + units.number(value, quantity.measure()),
                pen.palette().series(value < 0 ? 1 : 0),
                frame,
                x,
                y,
                x,
                y + 14);
    }

    private void drawKey(Pen pen, boolean signed, double width, double y) {
        List<String> names = keyNames(signed);
        double x = 10;
        for (int i = 0; i < names.size(); i++) {
            pen.fill(
                    new Rectangle2D.Double(x, y - 4, 8, 8),
                    Palette.faint(pen.palette().series(i), 0.7));
            x += 24
                    + pen.text(
                            names.get(i),
                            x + 12,
                            y,
                            Pen.LEFT,
                            Fonts.BODY,
                            pen.palette().muted());
        }
        pen.text(
                units.symbol(quantity.measure()),
                width - 10,
                y,
                Pen.RIGHT,
                Fonts.BODY,
                pen.palette().muted());
    }

    private List<String> keyNames(boolean signed) {
        if (!signed) {
            return List.of(section().solid() ? "magnitude" : "magnitude, on the worse face");
        }
        return quantity == Quantity.WARPING_DISPLACEMENT
                ? List.of("toward +x", "toward −x")
                : List.of("tension", "compression");
    }
}
