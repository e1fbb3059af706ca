package org.bimoment.app.ui.form;

import static java.util.Objects.requireNonNull;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;
import java.util.Arrays;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.bimoment.app.figure.Export;
import org.bimoment.app.figure.Figure;
import org.bimoment.app.figure.Palette;
import org.bimoment.app.ui.form.internal.Painter;
import org.jspecify.annotations.Nullable;

/** Shows a figure at the screen's resolution. It is drawn with Java 2D, and copied to memory that JavaFX shares only if it has changed. */
public final class FigureView extends Region {
    private final ImageView view = new ImageView();
    private Figure figure = (pen, width, height) -> {};
    private double magnification = 1;
    private boolean inBackground;
    private boolean dirty = true;

    /** At most one painting is under way, and only it touches the canvas and the buffer's pixels. */
    private boolean painting;

    private @Nullable BufferedImage canvas;
    private @Nullable PixelBuffer<IntBuffer> buffer;

    public FigureView(String description) {
        view.setManaged(false);
        getChildren().add(view);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(description);
        Theme.whenChanged(this, this::redraw);
        sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::renderScaleXProperty)
                .subscribe(unused -> redraw());
    }

    public FigureView(String description, double height) {
        this(description);
        setMinHeight(height);
        setPrefHeight(height);
        setMaxHeight(height);
    }

    public Figure figure() {
        return figure;
    }

    public void show(Figure shown) {
        figure = shown;
        redraw();
    }

    /** Draws type and lines larger by this factor. */
    public void magnify(double factor) {
        magnification = factor;
        redraw();
    }

    /**
     * Paints off the UI thread from now on. The figures shown must then read nothing that the window changes, and the last
     * picture stays until the next is ready, greyed if that takes long.
     */
    public FigureView inBackground() {
        inBackground = true;
        return this;
    }

    public void redraw() {
        dirty = true;
        if (inBackground && !isNeedsLayout()) {
            paintIfDue();
        } else {
            requestLayout();
        }
    }

    @Override
    protected void layoutChildren() {
        // A picture that awaits repainting at another size is stretched meanwhile, so that it neither leaves a gap nor
        // covers a neighbour.
        view.setFitWidth(pixels(getWidth()) / scale());
        view.setFitHeight(pixels(getHeight()) / scale());
        view.setVisible(getWidth() >= 1 && getHeight() >= 1);
        paintIfDue();
    }

    private void paintIfDue() {
        int width = pixels(getWidth());
        int height = pixels(getHeight());
        boolean resized = buffer == null || buffer.getWidth() != width || buffer.getHeight() != height;
        if (painting || (inBackground && getScene() == null) || width < 1 || height < 1 || !(dirty || resized)) {
            return;
        }
        painting = true;
        if (inBackground) {
            Controls.grey(view, true);
            Painter.ask(Painting::new);
        } else {
            Painting now = new Painting();
            try {
                now.paint();
            } finally {
                now.show();
            }
        }
    }

    private double scale() {
        return getScene() == null || getScene().getWindow() == null
                ? 1
                : getScene().getWindow().getRenderScaleX();
    }

    private int pixels(double length) {
        return (int) Math.round(length * scale());
    }

    /** One painting of the figure, at the size and in the theme that the view has when it is made. */
    private final class Painting implements Painter.Job {
        private final Figure subject = figure;
        private final Palette palette = Theme.palette();
        private final double scale = scale();
        private final double zoom = magnification;
        private final int width = Math.max(1, pixels(getWidth()));
        private final int height = Math.max(1, pixels(getHeight()));
        private final double logicalWidth = getWidth();
        private final double logicalHeight = getHeight();
        private boolean changed = true;

        Painting() {
            dirty = false;
        }

        @Override
        public boolean isInView() {
            Bounds area = localToScene(getLayoutBounds());
            for (Node node = FigureView.this; node != null; node = node.getParent()) {
                if (!node.isVisible()
                        || (node.getClip() != null
                                && !node.localToScene(node.getClip().getBoundsInParent())
                                        .intersects(area))) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public void paint() {
            if (canvas == null || canvas.getWidth() != width || canvas.getHeight() != height) {
                canvas = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
            }
            Graphics2D graphics = canvas.createGraphics();
            graphics.scale(scale * zoom, scale * zoom);
            Export.paint(subject, graphics, palette, logicalWidth / zoom, logicalHeight / zoom);
            graphics.dispose();
            changed = buffer == null
                    || buffer.getWidth() != width
                    || !Arrays.equals(buffer.getBuffer().array(), painted());
        }

        @Override
        public void show() {
            painting = false;
            if (buffer == null || buffer.getWidth() != width || buffer.getHeight() != height) {
                buffer = new PixelBuffer<>(
                        width, height, IntBuffer.allocate(width * height), PixelFormat.getIntArgbPreInstance());
                view.setImage(new WritableImage(buffer));
            }

            if (changed) {
                buffer.updateBuffer(shared -> {
                    shared.getBuffer().put(0, painted());
                    return null;
                });
            }
            if (inBackground) {
                Controls.renewGrace(view);
                Controls.grey(view, dirty);
            }
            paintIfDue();
        }

        private int[] painted() {
            return ((DataBufferInt) requireNonNull(canvas).getRaster().getDataBuffer()).getData();
        }
    }
}
