package org.bimoment.app.ui.form;

import static java.util.Objects.requireNonNull;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;
import javafx.scene.AccessibleRole;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.bimoment.app.figure.Export;
import org.bimoment.app.figure.Figure;
import org.jspecify.annotations.Nullable;

/** Shows a figure at the screen's resolution. It is redrawn at most once a frame, into memory that JavaFX shares. */
public final class FigureView extends Region {
    private final ImageView view = new ImageView();
    private Figure figure = (pen, width, height) -> {};
    private @Nullable BufferedImage image;
    private @Nullable PixelBuffer<IntBuffer> buffer;
    private boolean dirty = true;
    private double magnification = 1;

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

    public void redraw() {
        dirty = true;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        double scale = getScene() == null || getScene().getWindow() == null
                ? 1
                : getScene().getWindow().getRenderScaleX();
        int width = (int) Math.round(getWidth() * scale);
        int height = (int) Math.round(getHeight() * scale);
        if (width < 1 || height < 1) {
            return;
        }
        if (image == null || image.getWidth() != width || image.getHeight() != height) {
            image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
            buffer = new PixelBuffer<>(
                    width,
                    height,
                    IntBuffer.wrap(((DataBufferInt) image.getRaster().getDataBuffer()).getData()),
                    PixelFormat.getIntArgbPreInstance());
            view.setImage(new WritableImage(buffer));
            view.setFitWidth(width / scale);
            view.setFitHeight(height / scale);
            dirty = true;
        }
        if (dirty) {
            dirty = false;
            Graphics2D graphics = image.createGraphics();
            graphics.scale(scale * magnification, scale * magnification);
            requireNonNull(buffer).updateBuffer(unused -> {
                Export.paint(
                        figure, graphics, Theme.palette(), getWidth() / magnification, getHeight() / magnification);
                return null;
            });
            graphics.dispose();
        }
    }
}
