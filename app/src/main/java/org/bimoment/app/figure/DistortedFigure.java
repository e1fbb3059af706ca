package org.bimoment.app.figure;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.analysis.Deformation;
import org.bimoment.core.member.DistortedSection;
import org.bimoment.core.member.FoldedPlates;
import org.bimoment.core.member.Station;
import org.bimoment.core.model.Point;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;

/**
 * The cross-section at one place along the beam as the plate model has distorted it, drawn over its unloaded outline. The beam's vertical
 * deflection is left out.
 */
public record DistortedFigure(CaseResult result, double x, DisplayUnits units) implements Figure {
    /** A twist in radians, or a sway as a share of the depth, under this is rounding and is not magnified. */
    private static final double LEAST_MOVEMENT = 1e-9;

    /** The largest twist anywhere is drawn as about this many radians. */
    private static final double DRAWN = 0.2;

    @Override
    public void draw(Pen pen, double width, double height) {
        result.plates().ifPresent(plates -> draw(pen, plates, width, height));
    }

    /** The most that any corner of the section turns or sways anywhere, with the sway as a share of the section's size. */
    private double largestMovement(FoldedPlates plates, SectionProperties section) {
        List<Point> corners = section.thinWall().orElseThrow().walls().stream()
                .flatMap(wall -> Stream.of(wall.from(), wall.to()))
                .distinct()
                .toList();
        return Arrays.stream(plates.positions())
                .mapToObj(plates::section)
                .flatMap(distorted -> corners.stream().map(distorted::movement))
                .mapToDouble(moved -> Math.max(
                        Math.abs(moved.twist()),
                        Math.abs(moved.lateral()) / section.extent().size()))
                .max()
                .orElse(0);
    }

    private void draw(Pen pen, FoldedPlates plates, double width, double height) {
        Station station = result.at(x);
        SectionProperties section = result.section(station);
        double largest = largestMovement(plates, section);
        double scale = largest < LEAST_MOVEMENT
                ? 1
                : Math.max(1, Ticks.step(DRAWN / 2 / largest).doubleValue());
        SectionView view = SectionView.fit(section.extent(), new Rectangle2D.Double(50, 30, width - 100, height - 76));
        DistortedSection distorted = plates.section(station);
        double sag = scale * station.vertical().deflection();
        view.drawMaterial(
                pen,
                section.picture().stream()
                        .map(loop -> divided(loop, section.extent().size() / 24)
                                .map(at -> Deformation.moved(distorted, at, scale))
                                .map(at -> new Point(at.y(), at.z() - sag))
                                .toList())
                        .toList());
        section.picture()
                .forEach(loop -> pen.stroke(
                        view.polygon(loop), Palette.faint(pen.palette().muted(), 0.55), Pen.dashed(0.7, 3, 3)));
        plates.topTwist(x)
                .ifPresent(twist -> pen.text(
                        "Top " + units.text(twist, Measure.ANGLE),
                        10,
                        12,
                        Pen.LEFT,
                        Fonts.STRONG,
                        pen.palette().first()));
        plates.bottomTwist(x)
                .ifPresent(twist -> pen.text(
                        "Bottom " + units.text(twist, Measure.ANGLE),
                        10,
                        height - 10,
                        Pen.LEFT,
                        Fonts.STRONG,
                        pen.palette().second()));
        pen.text(
                "Web " + units.text(plates.webStress(x), Measure.STRESS),
                width - 10,
                12,
                Pen.RIGHT,
                Fonts.STRONG,
                pen.palette().ink());
        pen.text(
                scale == 1 ? "true scale" : "movement × " + units.editable(scale, Measure.RATIO),
                width - 10,
                height - 10,
                Pen.RIGHT,
                Fonts.BODY,
                pen.palette().muted());
    }

    private static Stream<Point> divided(List<Point> loop, double step) {
        return IntStream.range(0, loop.size()).boxed().flatMap(i -> {
            Point from = loop.get(i);
            Point to = loop.get((i + 1) % loop.size());
            int count = 1 + (int) (from.distance(to) / step);
            return IntStream.range(0, count).mapToObj(k -> from.towards(to, (double) k / count));
        });
    }
}
