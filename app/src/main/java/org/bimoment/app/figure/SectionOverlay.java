package org.bimoment.app.figure;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bimoment.core.classic.WilliamsRae;
import org.bimoment.core.model.Point;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.section.thinwall.ThinWallSection;
import org.bimoment.core.section.thinwall.WallField;
import org.bimoment.core.stress.Maximum;
import org.bimoment.core.units.DisplayUnits;

/** A section's material with one diagram, its principal axes and its centres, in a given view. */
public record SectionOverlay(SectionProperties section, SectionDiagram diagram, SectionView view, DisplayUnits units)
        implements Figure {
    /** A wall's peak under this share of the section's is not labelled. */
    private static final double LEAST_LABELLED = 1e-6;

    private static final double ORDINATE = 46;
    private static final double ARROW_SPACING = 44;
    private static final int MOST_LABELS = 16;
    private static final double[] SAMPLES = {0, 0.25, 0.5, 0.75, 1};

    @Override
    public void draw(Pen pen, double width, double height) {
        ThinWallSection shape = section.thinWall().orElseThrow();
        Rectangle2D frame = new Rectangle2D.Double(4, 26, width - 8, height - 50);
        Optional<WallDiagram.Values> values = diagram.values(shape, units);
        double largest = values.map(field -> Math.abs(peak(shape.walls(), field).value()))
                .orElse(0.0);
        WallDiagram ordinates = new WallDiagram(view, section.centroid(), largest, ORDINATE);
        values.ifPresent(field -> ordinates.draw(
                pen, shape.walls(), diagram.isDirected() ? (wall, at) -> Math.abs(field.at(wall, at)) : field));
        view.drawMaterial(pen, section.picture());
        shape.centreLine().stream()
                .filter(WallField::isLink)
                .forEach(link -> pen.stroke(
                        view.line(link.from(), link.to()), pen.palette().ink(), Pen.solid(1.5)));
        if (diagram.isDirected()) {
            values.ifPresent(field -> drawArrows(pen, shape, field, largest));
        }

        if (diagram == SectionDiagram.RESULTANTS) {
            WilliamsRae.of(section).ifPresent(method -> {
                drawResultant(pen, frame, method.bendingAboutY(), method.shearCentre(), 0);
                drawResultant(pen, frame, method.bendingAboutZ(), method.shearCentre(), 1);
            });
        } else {
            drawAxes(pen, frame, shape);
        }
        Marks.draw(pen, view, section);
        values.ifPresent(field -> labelPeaks(pen, frame, shape.walls(), field, ordinates, largest));
        boolean blank = values.isPresent() && largest == 0 && diagram != SectionDiagram.TORQUE;
        String caption = caption(shape, blank);
        pen.fill(
                new Rectangle2D.Double(10, 7, pen.width(caption, Fonts.BODY) + 4, 16),
                pen.palette().paper());
        pen.text(caption, 12, 15, Pen.LEFT, Fonts.BODY, pen.palette().ink());
        Marks.key(pen, 10, height - 12, false);
    }

    private static Maximum peak(List<WallField> walls, WallDiagram.Values field) {
        return Maximum.search(Collections.nCopies(walls.size(), SAMPLES), (wall, at) -> field.at(walls.get(wall), at));
    }

    /** The largest value, and then the peak of each long wall where there is room. */
    private void labelPeaks(
            Pen pen,
            Rectangle2D frame,
            List<WallField> walls,
            WallDiagram.Values field,
            WallDiagram ordinates,
            double largest) {
        WallField first = walls.get(peak(walls, field).interval());
        Stream.concat(
                        Stream.of(first),
                        runs(walls).stream()
                                .map(run -> run.get(
                                        diagram == SectionDiagram.TORQUE
                                                ? run.size() / 2
                                                : peak(run, field).interval()))
                                .filter(wall -> !wall.equals(first)))
                .limit(MOST_LABELS)
                .forEach(wall -> {
                    for (double at : labelledFractions(wall, field)) {
                        double value = diagram.isDirected() ? Math.abs(field.at(wall, at)) : field.at(wall, at);
                        Point foot = wall.point(at, 0);
                        if (Math.abs(value) > LEAST_LABELLED * largest && frame.contains(view.x(foot), view.y(foot))) {
                            WallDiagram.Ordinate place = ordinates.ordinate(wall, at, value);
                            pen.label(
                                    units.number(value, diagram.measure()),
                                    pen.palette().series(value < 0 ? 1 : 0),
                                    frame,
                                    place.x(),
                                    place.y(),
                                    place.x(),
                                    place.y() - (wall.isFlange() ? 0 : 18));
                        }
                    }
                });
    }

    /** Each long wall, and each long run of short ones such as an arc. */
    private List<List<WallField>> runs(List<WallField> walls) {
        List<List<WallField>> runs = new ArrayList<>();
        Predicate<WallField> isShort = wall -> wall.length() * view.scale() < 24;
        for (int start = 0, end = 1; end <= walls.size(); end++) {
            if (end == walls.size() || !isShort.test(walls.get(end)) || !isShort.test(walls.get(start))) {
                runs.add(walls.subList(start, end));
                start = end;
            }
        }
        return runs.stream()
                .filter(run -> run.stream().mapToDouble(WallField::length).sum() * view.scale() > 40)
                .toList();
    }

    private void drawArrows(Pen pen, ThinWallSection shape, WallDiagram.Values field, double largest) {
        double ahead = ARROW_SPACING / 2;
        for (WallField wall : shape.walls()) {
            double pixels = wall.length() * view.scale();
            double angle = -Math.atan2(
                    wall.to().z() - wall.from().z(), wall.to().y() - wall.from().y());
            for (; ahead < pixels && pixels < 1e5; ahead += ARROW_SPACING) {
                double at = ahead / pixels;
                double value = field.at(wall, at);
                if (Math.abs(value) > 0.02 * largest) {
                    arrow(pen, wall.point(at, 0), value > 0 ? angle : angle + Math.PI);
                } else if (diagram == SectionDiagram.TORQUE && wall.cellFlow() == 0) {
                    double face = wall.thickness(at) / 2 + 5 / view.scale();
                    arrow(pen, wall.point(at, -face), angle);
                    arrow(pen, wall.point(at, face), angle + Math.PI);
                }
            }
            ahead = Math.max(0, ahead - pixels);
        }
    }

    private void arrow(Pen pen, Point at, double angle) {
        double dx = 8 * Math.cos(angle);
        double dy = 8 * Math.sin(angle);
        pen.arrow(
                view.x(at) - dx,
                view.y(at) - dy,
                view.x(at) + dx,
                view.y(at) + dy,
                pen.palette().second(),
                1.5);
    }

    private void drawAxes(Pen pen, Rectangle2D frame, ThinWallSection shape) {
        double reach = Math.min(4000, 0.5 * shape.extent().size() * view.scale() + 50);
        for (int axis = 0; axis < 2; axis++) {
            double angle = shape.moments().principalAngle() + axis * Math.PI / 2;
            Line2D line = through(section.centroid(), angle, reach);
            pen.stroke(line, Palette.faint(pen.palette().muted(), 0.7), Pen.dashed(0.8, 10, 3, 2, 3));
            if (frame.contains(line.getP2()) && diagram == SectionDiagram.NONE) {
                pen.label(
                        axis == 0 ? "major axis" : "minor axis",
                        pen.palette().muted(),
                        frame,
                        line.getX2() + 30 * Math.cos(angle),
                        line.getY2() - 10 * Math.sin(angle));
            }
        }
    }

    private void drawResultant(Pen pen, Rectangle2D frame, WilliamsRae.Line line, Point crossing, int index) {
        pen.stroke(
                through(crossing, line.angle(), 4000),
                pen.palette().series(index),
                index == 0 ? Pen.solid(1.6) : Pen.dashed(1.6, 7, 4));
        Line2D near = through(crossing, line.angle(), 70);
        pen.label("line " + (index + 1), pen.palette().series(index), frame, near.getX1(), near.getY1());
    }

    private Line2D through(Point point, double angle, double reach) {
        double dx = reach * Math.cos(angle);
        double dy = reach * Math.sin(angle);
        return new Line2D.Double(view.x(point) - dx, view.y(point) + dy, view.x(point) + dx, view.y(point) - dy);
    }

    private String caption(ThinWallSection shape, boolean blank) {
        if (diagram == SectionDiagram.RESULTANTS) {
            return WilliamsRae.obstacle(section).orElse(diagram.caption(shape, units));
        }
        if (!blank) {
            return diagram.caption(shape, units);
        }
        return diagram == SectionDiagram.VERTICAL_SHEAR || diagram == SectionDiagram.LATERAL_SHEAR
                ? "A flat section carries this shear across its thickness, with no flow along the wall"
                : "It is zero along the whole centre line";
    }

    /** Where a wall is labelled, as fractions of its length. Both ends are labelled if ω changes sign between them. */
    private double[] labelledFractions(WallField wall, WallDiagram.Values field) {
        if (diagram == SectionDiagram.TORQUE) {
            return new double[] {0.5};
        }
        double top = peak(List.of(wall), field).at();
        boolean changesSign = diagram == SectionDiagram.OMEGA && wall.omega(0, 0) * wall.omega(1, 0) < 0;
        return changesSign ? new double[] {top, 1 - top} : new double[] {top};
    }
}
