package org.bimoment.app.figure;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import org.bimoment.core.model.Point;
import org.bimoment.core.section.Extent;

/** Maps a section's coordinates to pixels, at one scale both ways. */
public record SectionView(double scale, double originX, double originY) {
    /** The largest view of an extent that fits a rectangle. */
    public static SectionView fit(Extent extent, Rectangle2D box) {
        double size = extent.size() > 0 ? extent.size() : 1;
        double scale = Math.min(
                Math.max(1, box.getWidth()) / Math.max(extent.width(), size / 50),
                Math.max(1, box.getHeight()) / Math.max(extent.height(), size / 50));
        return new SectionView(
                scale,
                box.getCenterX() - scale * extent.centre().y(),
                box.getCenterY() + scale * extent.centre().z());
    }

    public double x(Point point) {
        return originX + scale * point.y();
    }

    public double y(Point point) {
        return originY - scale * point.z();
    }

    public Point point(double x, double y) {
        return new Point((x - originX) / scale, (originY - y) / scale);
    }

    public Line2D line(Point from, Point to) {
        return new Line2D.Double(x(from), y(from), x(to), y(to));
    }

    public Path2D polygon(List<Point> points) {
        Path2D path = polyline(points);
        path.closePath();
        return path;
    }

    public Path2D polyline(List<Point> points) {
        return Pen.polyline(points.stream()
                .flatMapToDouble(point -> DoubleStream.of(x(point), y(point)))
                .toArray());
    }

    /** Fills the material. The edge is drawn first and twice as wide, so that none shows where loops overlap. */
    public void drawMaterial(Pen pen, List<List<Point>> outline) {
        Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO);
        outline.forEach(loop -> path.append(polygon(loop), false));
        pen.stroke(path, pen.palette().muted(), Pen.solid(1.8));
        pen.fill(path, pen.palette().material());
    }
}
