package org.bimoment.app.figure;

import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** The areas and lines of one figure that its labels must keep off. */
final class Obstacles {
    /** A curve is followed to within this many pixels. */
    private static final double FLATNESS = 0.25;

    /** @param reach half of the line's width */
    private record Line(Line2D piece, double reach) {
        boolean touches(Rectangle2D box) {
            // Nearly every piece of a curve lies to one side, which is quick to see.
            return Math.max(piece.getX1(), piece.getX2()) + reach >= box.getMinX()
                    && Math.min(piece.getX1(), piece.getX2()) - reach <= box.getMaxX()
                    && piece.intersects(
                            box.getX() - reach,
                            box.getY() - reach,
                            box.getWidth() + 2 * reach,
                            box.getHeight() + 2 * reach);
        }
    }

    private final List<Rectangle2D> areas = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();

    void addArea(Rectangle2D area) {
        areas.add(area);
    }

    /** Adds the outline of a shape, and not its inside. */
    void addLine(java.awt.Shape shape, double width) {
        double[] to = new double[6];
        Point2D start = new Point2D.Double();
        Point2D last = start;
        for (PathIterator path = shape.getPathIterator(null, FLATNESS); !path.isDone(); path.next()) {
            int kind = path.currentSegment(to);
            Point2D next = kind == PathIterator.SEG_CLOSE ? start : new Point2D.Double(to[0], to[1]);
            if (kind == PathIterator.SEG_MOVETO) {
                start = next;
            } else {
                lines.add(new Line(new Line2D.Double(last, next), width / 2));
            }
            last = next;
        }
    }

    boolean areClearOf(Rectangle2D box) {
        return areas.stream().noneMatch(box::intersects) && lines.stream().noneMatch(line -> line.touches(box));
    }
}
