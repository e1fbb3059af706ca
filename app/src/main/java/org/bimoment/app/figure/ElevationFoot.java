package org.bimoment.app.figure;

import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.bimoment.app.internal.MemberText;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Segment;
import org.bimoment.core.model.Support;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;

/** What stands under the beam in the elevation: the spans, the extent of each curve, and a line of notes. */
record ElevationFoot(Project project, DisplayUnits units) {
    private static final double SPANS = 40;
    private static final double ROW = 15;

    /** Its height, from the underside of the beam. */
    double height() {
        boolean noted = project.isTapered() || project.options().bow() != null;
        return SPANS + (project.isCurved() ? ROW : 0) + (noted ? ROW : 0);
    }

    /** Draws it under a row of pixels. {@code exaggeration} is how many times its true slope a taper was drawn with. */
    void draw(Pen pen, SpanAxis axis, Rectangle2D frame, double underside, double exaggeration) {
        drawSpans(pen, axis, frame, underside + 27.5);
        drawCurves(pen, axis, frame, underside + SPANS + 4);
        List<String> notes = new ArrayList<>();
        if (project.isTapered()) {
            notes.add(
                    exaggeration == 1
                            ? "Depths are to scale."
                            : "Depths are drawn × "
                                    + units.tick(new BigDecimal(exaggeration, new MathContext(2)).doubleValue()) + ".");
        }
        MemberText.bow(project, units)
                .ifPresent(bow -> notes.add("Initial bow " + bow
                        + (project.options().secondOrder()
                                ? ", in the lowest buckling mode."
                                : ", which counts only at second order.")));
        pen.text(
                String.join("  ", notes),
                SpanAxis.LEFT,
                underside + height() - 9,
                Pen.LEFT,
                Fonts.BODY,
                pen.palette().muted());
    }

    /** A chain of dimensions between the ends and the supports. */
    private void drawSpans(Pen pen, SpanAxis axis, Rectangle2D frame, double y) {
        double[] stops = DoubleStream.concat(
                        DoubleStream.of(0, project.length()),
                        project.supports().stream().mapToDouble(Support::x).filter(project::reaches))
                .sorted()
                .toArray();
        for (int i = 0; i < stops.length; i++) {
            double x = axis.pixel(stops[i]);
            if (i > 0) {
                brokenLine(
                        pen,
                        frame,
                        axis.pixel(stops[i - 1]),
                        x,
                        y,
                        Pen.THIN,
                        List.of(units.input(stops[i] - stops[i - 1], Measure.SPAN)));
            }
            pen.line(x - 3, y + 3, x + 3, y - 3, pen.palette().muted());
        }
    }

    /** A level line, broken in the middle for the first of these texts that fits. */
    private static void brokenLine(
            Pen pen, Rectangle2D frame, double left, double right, double y, Stroke stroke, List<String> texts) {
        double middle = (left + right) / 2;
        double gap = 0;
        for (String text : texts) {
            double width = pen.width(text, Fonts.BODY);
            if (width + 12 < right - left && pen.label(text, pen.palette().ink(), frame, middle, y)) {
                gap = width / 2 + 5;
                break;
            }
        }
        pen.stroke(new Line2D.Double(left, y, middle - gap, y), pen.palette().muted(), stroke);
        pen.stroke(new Line2D.Double(right, y, middle + gap, y), pen.palette().muted(), stroke);
    }

    /** A bracket under each curved segment, with as much about the curve as fits. */
    private void drawCurves(Pen pen, SpanAxis axis, Rectangle2D frame, double y) {
        double start = 0;
        for (Segment segment : project.segments()) {
            double left = axis.pixel(start);
            start += segment.length();
            double right = axis.pixel(start);
            Double radius = segment.radius();
            if (radius != null) {
                pen.line(left, y - 4, left, y + 1, pen.palette().muted());
                pen.line(right, y - 4, right, y + 1, pen.palette().muted());
                String curve = MemberText.curve(segment, units).orElseThrow();
                brokenLine(
                        pen,
                        frame,
                        left,
                        right,
                        y + 1,
                        Pen.DASHED,
                        List.of(curve + ", drawn unrolled", curve, MemberText.radius(radius, units)));
            }
        }
    }
}
