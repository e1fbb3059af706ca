package org.bimoment.app.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Draws lines, shapes and text on Java 2D in a theme's colours, and places labels so that they keep clear of each
 * other.
 */
public final class Pen {
    public static final double LEFT = 0;
    public static final double CENTRE = 0.5;
    public static final double RIGHT = 1;
    public static final Stroke THIN = solid(1);
    public static final Stroke DASHED = dashed(1, 4, 3);

    static final double LINE_HEIGHT = 13;
    private static final double SEARCH_STEP = 8;

    private final Graphics2D graphics;
    private final Palette palette;
    private final Obstacles obstacles = new Obstacles();
    private boolean avoidsStrokes;

    public Pen(Graphics2D graphics, Palette palette) {
        this.graphics = graphics;
        this.palette = palette;
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    public static Stroke solid(double width) {
        return new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }

    public static Stroke dashed(double width, float... pattern) {
        return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0);
    }

    /** The closed polygon through x, y pairs. */
    public static Path2D polygon(double... xy) {
        Path2D path = polyline(xy);
        path.closePath();
        return path;
    }

    public static Path2D polyline(double... xy) {
        Path2D path = new Path2D.Double();
        path.moveTo(xy[0], xy[1]);
        for (int i = 2; i < xy.length; i += 2) {
            path.lineTo(xy[i], xy[i + 1]);
        }
        return path;
    }

    public static Ellipse2D circle(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    public Graphics2D graphics() {
        return graphics;
    }

    public Palette palette() {
        return palette;
    }

    /** Draws a figure in a rectangle of this one. */
    public void inset(Figure figure, double x, double y, double width, double height) {
        Graphics2D inner = (Graphics2D) graphics.create();
        inner.translate(x, y);
        inner.clip(new Rectangle2D.Double(0, 0, width, height));
        figure.draw(new Pen(inner, palette), width, height);
        inner.dispose();
    }

    public void stroke(java.awt.Shape shape, Color colour, Stroke stroke) {
        graphics.setColor(colour);
        graphics.setStroke(stroke);
        graphics.draw(shape);
        if (avoidsStrokes && stroke instanceof BasicStroke line) {
            avoid(shape, line.getLineWidth());
        }
    }

    public void fill(java.awt.Shape shape, Color colour) {
        graphics.setColor(colour);
        graphics.fill(shape);
    }

    public void line(double x0, double y0, double x1, double y1, Color colour) {
        stroke(new Line2D.Double(x0, y0, x1, y1), colour, THIN);
    }

    /** A level or upright line as a filled rectangle, which is much quicker to paint than a stroke. */
    void rule(double x, double y, double width, double height, Color colour) {
        fill(new Rectangle2D.Double(x, y, width, height), colour);
    }

    /** A dimension line, with a stroke across each end. */
    public void dimension(double x0, double y0, double x1, double y1) {
        Color colour = palette().muted();
        stroke(new Line2D.Double(x0, y0, x1, y1), colour, solid(0.8));
        line(x0 - 3, y0 + 3, x0 + 3, y0 - 3, colour);
        line(x1 - 3, y1 + 3, x1 + 3, y1 - 3, colour);
    }

    public void arrow(double x0, double y0, double x1, double y1, Color colour, double weight) {
        double angle = Math.atan2(y1 - y0, x1 - x0);
        double head = 2.5 + 3 * weight;
        stroke(
                new Line2D.Double(x0, y0, x1 - 0.8 * head * Math.cos(angle), y1 - 0.8 * head * Math.sin(angle)),
                colour,
                solid(weight));
        arrowHead(x1, y1, angle, head, colour);
    }

    public void arrowHead(double x, double y, double angle, double size, Color colour) {
        Path2D head = polygon(
                x,
                y,
                x - size * Math.cos(angle - 0.4),
                y - size * Math.sin(angle - 0.4),
                x - size * Math.cos(angle + 0.4),
                y - size * Math.sin(angle + 0.4));
        fill(head, colour);
        if (avoidsStrokes) {
            avoid(head, 0);
        }
    }

    public double width(String text, Font font) {
        return Fonts.forText(font, text)
                .getStringBounds(text, graphics.getFontRenderContext())
                .getWidth();
    }

    /** Writes one line centred on y, and returns its width. */
    public double text(String text, double x, double y, double align, Font font, Color colour) {
        double width = width(text, font);
        graphics.setFont(Fonts.forText(font, text));
        graphics.setColor(colour);
        graphics.drawString(text, (float) (x - align * width), (float) (y + 0.36 * font.getSize2D()));
        return width;
    }

    /** Writes wrapped, centred lines in the middle of an area. */
    public void note(String text, double width, double height) {
        note(text, width, height, palette.muted());
    }

    public void note(String text, double width, double height, Color colour) {
        List<String> lines = new ArrayList<>(List.of(""));
        for (String word : text.split(" ", -1)) {
            String longer = (lines.get(lines.size() - 1) + " " + word).strip();
            if (width(longer, Fonts.BODY) > width - 32) {
                lines.add(word);
            } else {
                lines.set(lines.size() - 1, longer);
            }
        }
        for (int i = 0; i < lines.size(); i++) {
            text(lines.get(i), width / 2, height / 2 + 15 * (i - (lines.size() - 1) / 2.0), CENTRE, Fonts.BODY, colour);
        }
    }

    /** Keeps later labels off an area. */
    public void reserve(Rectangle2D area) {
        obstacles.addArea(area);
    }

    /** Keeps later labels off a line of this width. */
    void avoid(java.awt.Shape line, double width) {
        obstacles.addLine(line, width);
    }

    /** While this is on, later labels keep off every line and arrow that is drawn. */
    void avoidStrokes(boolean on) {
        avoidsStrokes = on;
    }

    /** Writes a label centred on the first of the places (x, y pairs) that is free, inside a frame. Returns false if none is. */
    public boolean label(String text, Color colour, Rectangle2D frame, double... places) {
        Optional<Rectangle2D> box = place(text, frame, places);
        box.ifPresent(found -> {
            fill(found, Palette.faint(palette.paper(), 0.8));
            text(text, found.getCenterX(), found.getCenterY(), CENTRE, Fonts.BODY, colour);
        });
        return box.isPresent();
    }

    /** Finds and reserves the room that {@link #label} would take, and writes nothing. */
    Optional<Rectangle2D> place(String text, Rectangle2D frame, double... places) {
        double width = width(text, Fonts.BODY) + 4;
        for (int i = 0; i < places.length; i += 2) {
            double x = Math.max(frame.getMinX(), Math.min(frame.getMaxX() - width, places[i] - width / 2));
            double y =
                    Math.max(frame.getMinY(), Math.min(frame.getMaxY() - LINE_HEIGHT, places[i + 1] - LINE_HEIGHT / 2));
            Rectangle2D box = new Rectangle2D.Double(x, y, width, LINE_HEIGHT);
            if (obstacles.areClearOf(box)) {
                reserve(box);
                return Optional.of(box);
            }
        }
        return Optional.empty();
    }

    /** Places for a label on some rows, within a reach to either side of x. Those nearest to x come first, and then the earlier rows. */
    static double[] near(double x, double reach, double... rows) {
        DoubleStream.Builder places = DoubleStream.builder();
        for (int step = 0; step * SEARCH_STEP <= reach; step++) {
            for (double y : rows) {
                places.add(x + step * SEARCH_STEP)
                        .add(y)
                        .add(x - step * SEARCH_STEP)
                        .add(y);
            }
        }
        return places.build().toArray();
    }
}
