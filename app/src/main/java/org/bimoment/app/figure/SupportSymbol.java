package org.bimoment.app.figure;

import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.bimoment.core.model.Freedom;
import org.bimoment.core.model.Support;

/** The sketch of a support, under a point of the beam. */
public final class SupportSymbol {
    private SupportSymbol() {}

    /** A support on a stub of beam, for a button. */
    public static Figure icon(Support support) {
        return (pen, width, height) -> {
            pen.fill(
                    new Rectangle2D.Double(width / 2 - 2, 9, width / 2, 10),
                    pen.palette().material());
            draw(pen, support, width / 2 - 2, 14, pen.palette().ink());
        };
    }

    /** A triangle holds the beam up, prongs hold twist, a plate holds warping, a wall holds rotation, and a coil is a spring. */
    static void draw(Pen pen, Support support, double x, double y, Color colour) {
        Stroke stroke = Pen.solid(1.4);
        double vertical = support.stiffness(Freedom.VERTICAL);
        boolean sprung = support.restraints().values().stream().anyMatch(stiffness -> stiffness != Support.FIXED);
        if (support.stiffness(Freedom.MAJOR_ROTATION) == Support.FIXED && !sprung) {
            Rectangle2D wall = new Rectangle2D.Double(x - 5, y - 12, 10, 31);
            pen.fill(wall, pen.palette().paper());
            pen.stroke(wall, colour, stroke);
            for (int i = -5; i <= 19; i += 6) {
                pen.line(x - 5, y + i, x + 5, y + i - 7, colour);
            }
            if (support.stiffness(Freedom.WARPING) > 0 && support.stiffness(Freedom.TWIST) > 0) {
                return;
            }
        } else if (sprung || vertical > 0) {
            pen.stroke(
                    sprung
                            ? Pen.polyline(
                                    x, y + 6, x + 6, y + 8, x - 6, y + 11, x + 6, y + 14, x - 6, y + 17, x, y + 19)
                            : Pen.polygon(x, y + 6, x + 8, y + 19, x - 8, y + 19),
                    colour,
                    stroke);
            pen.stroke(new Line2D.Double(x - 11, y + 19, x + 11, y + 19), colour, stroke);
        }
        if (support.stiffness(Freedom.WARPING) > 0) {
            pen.fill(
                    new Rectangle2D.Double(x - 3, y - 9, 6, 18),
                    support.stiffness(Freedom.WARPING) == Support.FIXED ? colour : Palette.faint(colour, 0.4));
        }
        if (support.stiffness(Freedom.TWIST) > 0) {
            pen.stroke(Pen.polyline(x - 5, y - 11, x - 5, y + 6, x + 5, y + 6, x + 5, y - 11), colour, stroke);
        } else if (support.stiffness(Freedom.LATERAL) > 0) {
            pen.fill(Pen.circle(x, y, 3), colour);
        }
        if (support.restraints().isEmpty()) {
            pen.stroke(Pen.circle(x, y, 8), colour, Pen.dashed(1, 2, 2));
        }
    }
}
