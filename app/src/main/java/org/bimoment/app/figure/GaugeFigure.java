package org.bimoment.app.figure;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bimoment.core.model.Instrument;
import org.bimoment.core.model.Point;
import org.bimoment.core.section.Extent;
import org.bimoment.core.section.SectionProperties;

/** A cross-section with the test's instruments that are placed on it, seen from the beam's right end. */
public record GaugeFigure(SectionProperties section, List<Instrument> instruments, int selected) implements Figure {
    /** The mapping that it is drawn with at a size. It has room for a dial gauge's arm. */
    public SectionView view(double width, double height) {
        Stream<Point> arms = instruments.stream()
                .filter(each -> each.kind() == Instrument.Kind.DIAL)
                .map(Instrument::at);
        return SectionView.fit(
                Extent.of(Stream.concat(section.outline().stream().flatMap(List::stream), arms)
                        .toList()),
                new Rectangle2D.Double(44, 30, width - 88, height - 60));
    }

    @Override
    public void draw(Pen pen, double width, double height) {
        if (section.outline().isEmpty()) {
            pen.note(
                    "This section is given only by its constants, so it can have inclinometers and dial gauges but no strain gauge.",
                    width,
                    height);
            return;
        }
        SectionView view = view(width, height);
        view.drawMaterial(pen, section.picture());
        Marks.draw(pen, view, section);
        Rectangle2D frame = new Rectangle2D.Double(2, 2, width - 4, height - 4);
        List<Integer> order = IntStream.range(0, instruments.size())
                .boxed()
                .sorted(Comparator.comparing(i -> i == selected))
                .toList();
        Map<Point, String> labels = new LinkedHashMap<>();
        for (int i : order) {
            Instrument each = instruments.get(i);
            double x = view.x(each.at());
            double y = view.y(each.at());
            Color colour = RigFigure.colour(pen, i == selected);
            if (each.kind() == Instrument.Kind.DIAL) {
                pen.arrow(
                        x,
                        y,
                        x + 22 * each.direction().y(),
                        y - 22 * each.direction().z(),
                        colour,
                        1.2);
            }
            RigFigure.symbol(pen, each, x, y, colour);
            pen.reserve(Pen.circle(x, y, 6).getBounds2D());
            labels.merge(each.at(), each.name(), (old, name) -> i == selected ? name : joined(old, name));
        }
        labels.forEach((at, text) -> {
            double x = view.x(at);
            double y = view.y(at);
            double out = at.z() >= section.extent().centre().z() ? -16 : 16;
            double aside = pen.width(text, Fonts.BODY) / 2 + 11;
            pen.label(
                    text,
                    RigFigure.colour(
                            pen, selected >= 0 && instruments.get(selected).at().equals(at)),
                    frame,
                    x,
                    y + out,
                    x + aside,
                    y + out,
                    x - aside,
                    y + out,
                    x + aside,
                    y,
                    x,
                    y - out);
        });
    }

    /** Adds a name to the label of instruments at one point, or an ellipsis if the label is long already. */
    private static String joined(String label, String name) {
        return label.length() > 14 ? label.replaceFirst("…?$", "…") : label + ", " + name;
    }
}
