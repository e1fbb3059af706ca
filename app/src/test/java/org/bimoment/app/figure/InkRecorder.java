package org.bimoment.app.figure;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;

/** Notes the lines and texts that a figure sends to Java 2D, so that a test can judge its layout without trusting the pen's. */
final class InkRecorder extends DefaultGraphics2D {
    private record Text(String words, Rectangle2D ink) {}

    private final List<Shape> lines = new ArrayList<>();
    private final List<Text> texts = new ArrayList<>();

    InkRecorder(Figure figure, double width, double height) {
        super(false);
        gc = new GraphicContext();
        figure.draw(new Pen(this, Palette.LIGHT), width, height);
    }

    List<String> words() {
        return texts.stream().map(Text::words).toList();
    }

    /** A sentence for each text that a line or another text runs through. */
    List<String> crossings() {
        List<String> found = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            Text text = texts.get(i);
            if (lines.stream().anyMatch(line -> line.intersects(text.ink))) {
                found.add("A line crosses " + text.words);
            }
            texts.subList(0, i).stream()
                    .filter(other -> other.ink.intersects(text.ink))
                    .forEach(other -> found.add(other.words + " crosses " + text.words));
        }
        return found;
    }

    @Override
    public void draw(Shape shape) {
        lines.add(getStroke().createStrokedShape(shape));
    }

    @Override
    public void fill(Shape shape) {
        // Tints and grid lines lie behind the text.
    }

    @Override
    public void drawString(String words, float x, float y) {
        if (!words.isBlank()) {
            texts.add(new Text(
                    words,
                    getFont()
                            .createGlyphVector(getFontRenderContext(), words)
                            .getOutline(x, y)
                            .getBounds2D()));
        }
    }

    @Override
    public void dispose() {
        // The superclass would print its name.
    }
}
