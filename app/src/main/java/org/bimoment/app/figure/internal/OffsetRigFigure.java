package org.bimoment.app.figure.internal;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.bimoment.app.figure.Figure;
import org.bimoment.app.figure.Fonts;
import org.bimoment.app.figure.Marks;
import org.bimoment.app.figure.Pen;
import org.bimoment.app.figure.SectionView;
import org.bimoment.core.lab.ZeroTwist;
import org.bimoment.core.model.Direction;
import org.bimoment.core.model.Instrument;
import org.bimoment.core.model.Point;
import org.bimoment.core.section.Extent;
import org.bimoment.core.section.SectionProperties;

/** A test for the shear centre, seen from the member's right end: the section, the dials, and the load at each offset on its bar. */
public record OffsetRigFigure(ZeroTwist test) implements Figure {
    private static final double ARROW = 24;

    @Override
    public void draw(Pen pen, double width, double height) {
        SectionProperties section = test.section();
        List<Point> loaded = test.steps().stream()
                .map(step -> step.row().offset())
                .sorted()
                .map(this::onBar)
                .toList();
        List<Point> dials = test.dials().stream().map(Instrument::at).toList();
        SectionView view = SectionView.fit(
                Extent.of(Stream.concat(Stream.of(loaded, dials), section.outline().stream())
                        .flatMap(List::stream)
                        .toList()),
                new Rectangle2D.Double(50, 24, width - 100, height - 64));
        view.drawMaterial(pen, section.picture());
        pen.stroke(view.line(dials.get(0), dials.get(1)), pen.palette().muted(), Pen.solid(1.6));
        pen.stroke(
                view.line(loaded.get(0), loaded.get(loaded.size() - 1)),
                pen.palette().muted(),
                Pen.solid(1.6));
        Direction pull = test.force().direction();
        for (Point at : loaded) {
            pen.arrow(
                    view.x(at),
                    view.y(at),
                    view.x(at) + ARROW * pull.y(),
                    view.y(at) - ARROW * pull.z(),
                    pen.palette().second(),
                    1.3);
            Marks.load(pen, view.x(at), view.y(at));
        }
        test.dials().forEach(dial -> dial(pen, dial, view.x(dial.at()), view.y(dial.at())));
        Marks.draw(pen, view, section);
        Marks.key(pen, 12, height - 12, true);
    }

    private Point onBar(double offset) {
        Point through = test.section().locate(test.force().at());
        return test.findsY() ? new Point(offset, through.z()) : new Point(through.y(), offset);
    }

    /** A dial's face stands back from its point, against the way that it reads. */
    private static void dial(Pen pen, Instrument dial, double x, double y) {
        Color colour = pen.palette().first();
        double faceX = x - ARROW * dial.direction().y();
        double faceY = y + ARROW * dial.direction().z();
        pen.arrow(faceX, faceY, x, y, colour, 1.3);
        pen.fill(Pen.circle(faceX, faceY, 8), pen.palette().paper());
        pen.stroke(Pen.circle(faceX, faceY, 8), colour, Pen.solid(1.5));
        pen.line(faceX, faceY, faceX + 4, faceY - 4, colour);
        pen.text(dial.name(), faceX, faceY + (faceY > y ? 17 : -17), Pen.CENTRE, Fonts.BODY, colour);
    }
}
