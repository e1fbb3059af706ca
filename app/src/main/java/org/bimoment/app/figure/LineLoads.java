package org.bimoment.app.figure;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.bimoment.core.model.Load;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Spread;
import org.bimoment.core.units.DisplayUnits;

/** Draws line loads on the elevation, as thin bands stacked above the beam, each with its caption. */
final class LineLoads {
    /** A band of this height holds one line of text. */
    private static final double BAND = 15;

    private static final double GAP = 2;

    /** Beyond this many, loads that do not overlap share a lane, and then the lanes are drawn thinner. */
    private static final int MOST_LANES = 8;

    private static final double SYMBOL_SPACING = 24;

    private final Project project;
    private final DisplayUnits units;
    private final ElevationItems items;

    /** From the beam upward. */
    private final List<List<ShownLoad>> lanes = new ArrayList<>();

    LineLoads(Project project, List<ShownLoad> loads, DisplayUnits units, ElevationItems items) {
        this.project = project;
        this.units = units;
        this.items = items;
        for (ShownLoad load : loads) {
            lanes.stream()
                    .filter(lane -> loads.size() > MOST_LANES && lane.stream().noneMatch(other -> overlap(load, other)))
                    .findFirst()
                    .ifPresentOrElse(lane -> lane.add(load), () -> lanes.add(new ArrayList<>(List.of(load))));
        }
    }

    double height() {
        return Math.ceil(
                squeeze() * lanes.stream().mapToDouble(LineLoads::fullHeight).sum());
    }

    /** Stacks the bands on a row of pixels. Their captions keep off whatever was drawn before. */
    void draw(Pen pen, SpanAxis axis, Rectangle2D frame, BeamBand.Placed rows, double bottom) {
        List<Band> bands = new ArrayList<>();
        double base = bottom;
        for (List<ShownLoad> lane : lanes) {
            for (ShownLoad load : lane) {
                bands.add(new Band(pen, axis, load, base));
                drawAlongTheBeam(pen, axis, rows, load);
            }
            base -= squeeze() * fullHeight(lane);
        }
        bands.forEach(Band::drawOutline);
        // The captions take their places first, and the symbols fill the rest of each band.
        List<Rectangle2D> captions = new ArrayList<>();
        bands.forEach(band -> band.writeCaption(frame).ifPresent(captions::add));
        bands.forEach(band -> band.drawSymbols(captions));
    }

    private double squeeze() {
        return Math.min(1, (double) MOST_LANES / lanes.size());
    }

    /** A sloping outline would run through a caption inside it, so a load that varies has a row for its caption above. */
    private static double fullHeight(List<ShownLoad> lane) {
        return BAND + GAP + (lane.stream().anyMatch(LineLoads::varies) ? Pen.LINE_HEIGHT + 1 : 0);
    }

    private static boolean varies(ShownLoad load) {
        Spread spread = load.spread().orElseThrow();
        return spread.value() != spread.valueAtEnd();
    }

    private boolean overlap(ShownLoad one, ShownLoad other) {
        Spread first = one.spread().orElseThrow();
        Spread second = other.spread().orElseThrow();
        return first.start() < second.end(project.length()) && second.start() < first.end(project.length());
    }

    /** An axial line load also has arrows on the beam, at the height at which it acts. */
    private void drawAlongTheBeam(Pen pen, SpanAxis axis, BeamBand.Placed rows, ShownLoad drawn) {
        if (!(drawn.load() instanceof Load.Directed force && force.direction().isAxial())) {
            return;
        }
        Spread spread = drawn.spread().orElseThrow();
        double end = spread.end(project.length());
        int count = Math.max(1, (int) ((items.pixel(axis, end) - items.pixel(axis, spread.start())) / 34));
        for (int i = 0; i < count; i++) {
            double share = (i + 0.5) / count;
            double x = spread.start() + share * (end - spread.start());
            double reach = 9
                    * force.direction().x()
                    * Math.signum(drawn.factor() * (spread.value() * (1 - share) + spread.valueAtEnd() * share));
            double y = rows.level(x, force.at());
            if (reach != 0) {
                pen.arrow(
                        items.pixel(axis, x) - reach,
                        y,
                        items.pixel(axis, x) + reach,
                        y,
                        items.colour(pen, drawn.handle(), pen.palette().second(), x),
                        1.3);
            }
        }
    }

    /** One load's band, in pixels. */
    private final class Band {
        private final Pen pen;
        private final ShownLoad shown;
        private final Spread spread;
        private final Color colour;
        private final double left;
        private final double right;
        private final double base;
        private final double top;

        Band(Pen pen, SpanAxis axis, ShownLoad shown, double base) {
            this.pen = pen;
            this.shown = shown;
            this.base = base;
            spread = shown.spread().orElseThrow();
            double end = spread.end(project.length());
            left = items.pixel(axis, spread.start());
            right = items.pixel(axis, end);
            top = base - squeeze() * BAND;
            colour = items.colour(
                    pen, shown.handle(), pen.palette().second(), project.reaches(end) ? spread.start() : end);
        }

        void drawOutline() {
            double crossing = spread.value() * spread.valueAtEnd() < 0
                    ? spread.value() / (spread.value() - spread.valueAtEnd())
                    : 0;
            Path2D block = Pen.polygon(
                    left,
                    base,
                    left,
                    base - depth(0),
                    x(crossing),
                    base - depth(crossing),
                    right,
                    base - depth(1),
                    right,
                    base);
            pen.fill(block, Palette.faint(colour, 0.1));
            pen.stroke(block, Palette.faint(colour, 0.6), Pen.THIN);
            items.grip(shown.handle(), new Rectangle2D.Double(left, top - 1, right - left, base - top + 2));
            if (shown.load() instanceof Load.Distributed) {
                drawGrip(Handle.Part.LOAD_START, left);
                drawGrip(Handle.Part.LOAD_END, right);
            }
        }

        /** Writes the fullest caption that has room, and returns its place. It is in ink, since the loads' colour is faint on their own tint. */
        Optional<Rectangle2D> writeCaption(Rectangle2D frame) {
            for (String text : shown.captions(units)) {
                Optional<Rectangle2D> box = pen.place(text, frame, places(pen.width(text, Fonts.BODY) / 2));
                if (box.isPresent()) {
                    pen.text(
                            text,
                            box.get().getCenterX(),
                            box.get().getCenterY(),
                            Pen.CENTRE,
                            Fonts.BODY,
                            colour.equals(pen.palette().second())
                                    ? pen.palette().ink()
                                    : colour);
                    return box;
                }
            }
            return Optional.empty();
        }

        void drawSymbols(List<Rectangle2D> captions) {
            int count = Math.max(1, (int) ((right - left) / SYMBOL_SPACING));
            for (int i = 0; i < count; i++) {
                double share = (i + 0.5) / count;
                Rectangle2D symbol = new Rectangle2D.Double(x(share) - 8, top, 16, base - top);
                if (depth(share) >= 7 && captions.stream().noneMatch(symbol::intersects)) {
                    LoadSymbol.draw(
                            pen,
                            shown.load(),
                            Math.signum(intensity(share) * shown.factor()),
                            x(share),
                            base - 0.5,
                            depth(share) - 1,
                            colour,
                            1);
                }
            }
        }

        /** Over a band that varies, or inside an even one if that leaves room for a symbol at each end, and otherwise beside it. */
        private double[] places(double halfWidth) {
            double middle = (top + base) / 2;
            double[] within = varies(shown)
                    ? Pen.near(x(0.5), (right - left) / 2, top - 8)
                    : Pen.near(x(0.5), (right - left) / 2 - halfWidth - SYMBOL_SPACING, middle);
            return DoubleStream.concat(
                            Arrays.stream(within),
                            DoubleStream.of(right + halfWidth + 7, middle, left - halfWidth - 7, middle))
                    .toArray();
        }

        private void drawGrip(Handle.Part part, double x) {
            Rectangle2D mark = new Rectangle2D.Double(x - 2, top + (base - top) / 4, 4, (base - top) / 2);
            pen.fill(mark, colour);
            pen.reserve(mark);
            items.grip(
                    new Handle(part, shown.handle().loadCase(), shown.handle().index()),
                    new Rectangle2D.Double(x - 7, top - 1, 14, base - top + 2));
        }

        private double x(double share) {
            return left + share * (right - left);
        }

        private double intensity(double share) {
            return spread.value() * (1 - share) + spread.valueAtEnd() * share;
        }

        private double depth(double share) {
            double largest = Math.max(Math.abs(spread.value()), Math.abs(spread.valueAtEnd()));
            return largest == 0 ? 0 : (base - top) * Math.abs(intensity(share)) / largest;
        }
    }
}
