package org.bimoment.core.section.thinwall;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Shape;
import org.bimoment.core.model.Size;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;

/** Builds each standard shape from its dimensions, and refuses dimensions that make no shape. */
final class Templates {
    private static final double STEEPEST = 0.25;

    private final Shape.Standard shape;
    private final String path;
    private final DisplayUnits units;

    private Templates(Shape.Standard shape, String path, DisplayUnits units) {
        this.shape = shape;
        this.path = path;
        this.units = units;
    }

    static Template build(Shape.Standard shape, String path, DisplayUnits units) {
        Templates templates = new Templates(shape, path, units);
        templates.checkSigns();
        Template template = switch (shape.profile()) {
            case I -> templates.flanged(0, 0);
            case CHANNEL -> templates.flanged(1, 1);
            case ZEE -> templates.flanged(1, -1);
            case TEE -> templates.tee();
            case ANGLE -> templates.angle();
            case BOX -> templates.box();
        };
        templates.requireRadiusFits(template.outline().get(0));
        return template;
    }

    /** A web with two flanges, each of which points to +y (1), −y (−1) or both ways (0). */
    private Template flanged(int topSide, int bottomSide) {
        double d = size(Size.D);
        double tw = size(Size.TW);
        require(
                size(Size.SLOPE) <= STEEPEST,
                Size.SLOPE,
                "is too steep. Give a ratio up to 0.25, such as 1/6 or 0.02.");
        Junction top = flange(topSide == 0, Size.BF, Size.TF);
        Junction bottom = flange(bottomSide == 0, given(Size.BF_BOTTOM, Size.BF), given(Size.TF_BOTTOM, Size.TF));
        double clear = d - top.root() - bottom.root();
        require(
                clear > 1e-6 * d,
                given(size(Size.TF_BOTTOM) > size(Size.TF) ? Size.TF_BOTTOM : Size.TF, Size.TF),
                "leaves no web in the " + quote(Size.D) + ". Make the flanges thinner or the section deeper.");
        Point head = new Point(0, (d - size(Size.TF)) / 2);
        Point foot = new Point(0, (size(Size.TF_BOTTOM) - d) / 2);
        List<Strip> strips = new ArrayList<>(List.of(Strip.uniform(foot, head, tw, 0)));
        addFlange(strips, head, top, topSide);
        addFlange(strips, foot, bottom, bottomSide);
        RoundedPath outline = new RoundedPath(true);
        traceFlange(outline, top, topSide, 1);
        traceFlange(outline, bottom, bottomSide, -1);
        double j = top.torsionConstant() + bottom.torsionConstant() + clear * Math.pow(tw, 3) / 3;
        return new Template(strips, List.of(outline), List.of(top, bottom), OptionalDouble.of(j), false);
    }

    private Template tee() {
        double d = size(Size.D);
        double tw = size(Size.TW);
        Junction top = flange(true, Size.BF, Size.TF);
        requireBelow(Size.TF, 1, Size.D);
        Point head = new Point(0, (d - top.root()) / 2);
        List<Strip> strips = new ArrayList<>(List.of(Strip.uniform(new Point(0, -d / 2), head, tw, 0)));
        addFlange(strips, head, top, 0);
        RoundedPath outline = new RoundedPath(true).to(-tw / 2, -d / 2).to(tw / 2, -d / 2);
        traceFlange(outline, top, 0, 1);
        return withStem(strips, outline, top);
    }

    private Template angle() {
        double d = size(Size.D);
        double b = size(Size.B);
        double t = size(Size.T);
        requireBelow(Size.T, 1, Size.D);
        requireBelow(Size.T, 1, Size.B);
        List<Strip> strips = new RoundedPath(false)
                .to(t / 2, d)
                .to(t / 2, t / 2)
                .to(b, t / 2)
                .strips(t);
        RoundedPath outline = new RoundedPath(true)
                .to(0, 0)
                .to(b, 0)
                .to(b, t)
                .to(t, t, size(Size.R))
                .to(t, d)
                .to(0, d);
        return withStem(strips, outline, new Junction(false, b - t, t, 0, t, size(Size.R)));
    }

    private Template withStem(List<Strip> strips, RoundedPath outline, Junction junction) {
        double t = junction.web();
        double stem = ((size(Size.D) - junction.root()) / 3 - Junction.END_LOSS * t) * Math.pow(t, 3);
        return new Template(
                strips,
                List.of(outline),
                List.of(junction),
                OptionalDouble.of(junction.torsionConstant() + stem),
                true);
    }

    private Template box() {
        double t = size(Size.T);
        requireBelow(Size.T, 2, Size.D);
        requireBelow(Size.T, 2, Size.B);
        RoundedPath outer = rectangle(0, 1);
        requireRadiusFits(outer);
        return new Template(
                rectangle(t / 2, 1).strips(t),
                List.of(outer, rectangle(t, -1)),
                List.of(),
                OptionalDouble.empty(),
                false);
    }

    private RoundedPath rectangle(double inset, int sense) {
        double y = sense * (size(Size.B) / 2 - inset);
        double z = size(Size.D) / 2 - inset;
        double r = Math.max(0, size(Size.R) - inset);
        return new RoundedPath(true).to(y, -z, r).to(y, z, r).to(-y, z, r).to(-y, -z, r);
    }

    private Junction flange(boolean twoSided, Size width, Size thickness) {
        requireBelow(Size.TW, 1, width);
        double outstand = (size(width) - size(Size.TW)) / (twoSided ? 2 : 1);
        double slope = size(Size.SLOPE);
        Junction junction = new Junction(
                twoSided, outstand, size(thickness) + slope * outstand / 2, slope, size(Size.TW), size(Size.R));
        require(
                junction.tip() > 1e-3 * junction.root(),
                Size.SLOPE,
                "leaves no thickness at the flange tip. Reduce it, or increase the " + quote(thickness) + ".");
        return junction;
    }

    /** The centre line stays level at the mean thickness, as in the steel manuals, and only the thickness tapers. */
    private static void addFlange(List<Strip> strips, Point joint, Junction flange, int side) {
        double atWeb = flange.root() + flange.slope() * flange.web() / 2;
        for (int way : side == 0 ? new int[] {-1, 1} : new int[] {side}) {
            Point tip = new Point(way * (flange.web() / 2 + flange.outstand()), joint.z());
            strips.add(new Strip(joint, tip, atWeb, flange.tip(), strips.size()));
        }
    }

    /** Goes anticlockwise around the top flange ({@code up} = 1) or the bottom one (−1). */
    private void traceFlange(RoundedPath outline, Junction flange, int side, int up) {
        double face = flange.web() / 2;
        double tip = face + flange.outstand();
        double outer = size(Size.D) / 2;
        if (side == -up) {
            outline.to(up * face, up * outer);
        } else {
            outline.to(up * face, up * (outer - flange.root()), flange.radius())
                    .to(up * tip, up * (outer - flange.tip()))
                    .to(up * tip, up * outer);
        }
        if (side == up) {
            outline.to(-up * face, up * outer);
        } else {
            outline.to(-up * tip, up * outer)
                    .to(-up * tip, up * (outer - flange.tip()))
                    .to(-up * face, up * (outer - flange.root()), flange.radius());
        }
    }

    private void checkSigns() {
        List<Problem> problems = new ArrayList<>();
        for (Size size : Size.values()) {
            Double value = shape.sizes().get(size);
            boolean required = shape.profile().required().contains(size);
            boolean mayBeZero = size == Size.R || size == Size.SLOPE;
            if (value == null) {
                if (required) {
                    problems.add(new Problem(
                            pathOf(size), "The " + size.noun() + " " + size.key() + " is missing. Give it."));
                }
            } else if (!required && !shape.profile().optional().contains(size)) {
                problems.add(new Problem(pathOf(size), "This shape has no " + size.key() + ". Remove it."));
            } else if (!Double.isFinite(value)) {
                problems.add(new Problem(
                        pathOf(size), "The " + size.noun() + " " + size.key() + " must be a finite number."));
            } else if (mayBeZero ? value < 0 : value <= 0) {
                problems.add(new Problem(
                        pathOf(size),
                        "The " + quote(size) + (mayBeZero ? " must be 0 or more." : " must be more than 0.")));
            }
        }
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
        double largest = shape.profile().required().stream()
                .mapToDouble(this::size)
                .max()
                .orElseThrow();
        for (Size size : shape.sizes().keySet()) {
            require(
                    size == Size.R || size == Size.SLOPE || size(size) >= 1e-6 * largest,
                    size,
                    "is under a millionth of the section's size. Check the units.");
        }
    }

    private void requireRadiusFits(RoundedPath outline) {
        if (!outline.radiiFit()) {
            throw fault(
                    Size.R,
                    "does not fit. The largest that does is "
                            + units.text(outline.room() * size(Size.R), Measure.LENGTH) + ".");
        }
    }

    private void requireBelow(Size size, int times, Size limit) {
        if (times * size(size) >= (1 - 1e-6) * size(limit)) {
            throw fault(size, "must be less than " + (times == 2 ? "half " : "") + "the " + quote(limit) + ".");
        }
    }

    private void require(boolean holds, Size size, String otherwise) {
        if (!holds) {
            throw fault(size, otherwise);
        }
    }

    private InputException fault(Size size, String what) {
        return new InputException(pathOf(size), "The " + quote(size) + " " + what);
    }

    private Size given(Size size, Size otherwise) {
        return shape.sizes().containsKey(size) ? size : otherwise;
    }

    private double size(Size size) {
        return shape.size(size);
    }

    private String quote(Size size) {
        return size.noun() + " " + size.key() + " = " + units.input(size(size), size.measure());
    }

    private String pathOf(Size size) {
        return path + "." + size.key();
    }
}
