package org.bimoment.app.ui.form;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import javafx.animation.AnimationTimer;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.bimoment.app.figure.BeamFigure;
import org.bimoment.app.figure.Camera;
import org.bimoment.app.figure.Figure;
import org.bimoment.app.figure.Solid;
import org.bimoment.app.table.Notation;
import org.bimoment.core.teaching.Lesson;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Twisted beams that can be orbited and zoomed, with the tools that choose how they are drawn. */
public final class BeamView {
    private static final double PERIOD_NANOS = 3e9;
    private static final long FRAME_NANOS = 15_000_000;

    private final FigureView view = new FigureView(
                    "The twisted beam. Drag or use the arrow keys to orbit, and scroll or use plus and minus to zoom.")
            .inBackground();
    private final ComboBox<Lesson.Colour> colour = Controls.choice(
            "Colour by",
            List.of(Lesson.Colour.values()),
            each -> each == Lesson.Colour.STRESS ? "Stress" : "Warping u");
    private final Slider boost = new Slider(-2, 1, 0);
    private final ToggleButton animate =
            Controls.styled(new ToggleButton("", new FontIcon(Feather.PLAY)), Styles.BUTTON_ICON);
    private final HBox tools;
    private List<Solid> solids = List.of();
    private boolean veiled;
    private Camera camera = Camera.of(Lesson.Angle.OBLIQUE);
    private OptionalDouble cursor = OptionalDouble.empty();
    private double load = 1;
    private double lastX;
    private double lastY;

    /** {@code picked} is told the position along the beam of a click. */
    public BeamView(DoubleConsumer picked) {
        view.setId("beam 3D");
        view.setFocusTraversable(true);
        view.setCursor(javafx.scene.Cursor.OPEN_HAND);
        view.setOnMousePressed(event -> {
            view.requestFocus();
            lastX = event.getX();
            lastY = event.getY();
        });
        view.setOnMouseDragged(event -> {
            look(camera.orbited(event.getX() - lastX, event.getY() - lastY));
            lastX = event.getX();
            lastY = event.getY();
        });
        view.setOnMouseClicked(event -> {
            if (event.isStillSincePress() && view.figure() instanceof BeamFigure figure) {
                picked.accept(figure.positionAt(event.getX(), event.getY(), view.getWidth(), view.getHeight()));
            }
        });
        view.setOnScroll(event -> look(camera.zoomed(Math.exp(event.getDeltaY() / 300))));
        view.setOnKeyPressed(this::press);
        AnimationTimer timer = new AnimationTimer() {
            private long lastFrame;

            @Override
            public void handle(long now) {
                // Pulses come more often than a screen can show them.
                if (now - lastFrame < FRAME_NANOS) {
                    return;
                }
                lastFrame = now;
                load = (1 - Math.cos(2 * Math.PI * now / PERIOD_NANOS)) / 2;
                animate.setSelected(
                        view.getScene() != null && view.getScene().getWindow().isShowing());
                redraw();
            }
        };
        animate.setId("animate");
        animate.setAccessibleText("Animate the load");
        animate.setTooltip(new Tooltip("Put the load on and off"));
        animate.selectedProperty().addListener((unused, was, running) -> {
            (running ? (Runnable) timer::start : (Runnable) timer::stop).run();
            load = 1;
            redraw();
        });
        colour.setId("colour by");
        colour.setValue(Lesson.Colour.STRESS);
        colour.setTooltip(new Tooltip("Colour by warping stress or by warping displacement"));
        colour.valueProperty().addListener(unused -> redraw());
        boost.setPrefWidth(76);
        boost.setBlockIncrement(0.25);
        boost.setAccessibleText("Exaggeration");
        boost.setTooltip(new Tooltip("Exaggeration"));
        boost.valueProperty().addListener(unused -> redraw());
        tools = Controls.styled(
                new HBox(
                        Controls.menu(
                                "Angle",
                                Arrays.stream(Lesson.Angle.values())
                                        .map(angle -> Controls.item(
                                                Notation.capitalised(
                                                        angle.name().toLowerCase(Locale.ROOT)),
                                                () -> look(Camera.of(angle))))
                                        .toList()),
                        colour,
                        boost,
                        animate),
                "tool-row");
    }

    public FigureView view() {
        return view;
    }

    public HBox tools() {
        return tools;
    }

    public void show(List<Solid> shown, boolean lastVeiled) {
        solids = shown;
        veiled = lastVeiled;
        redraw();
    }

    public void show(Lesson.Angle angle, Lesson.Colour by) {
        colour.setValue(by);
        look(Camera.of(angle));
    }

    public void mark(double x) {
        cursor = OptionalDouble.of(x);
        redraw();
    }

    public void toggleAnimation() {
        animate.setSelected(!animate.isSelected());
    }

    /** What is on show, under its whole load. */
    public Figure still() {
        return figure(1);
    }

    private void look(Camera from) {
        camera = from;
        redraw();
    }

    private void press(KeyEvent event) {
        switch (event.getCode()) {
            case LEFT -> look(camera.orbited(-15, 0));
            case RIGHT -> look(camera.orbited(15, 0));
            case UP -> look(camera.orbited(0, -15));
            case DOWN -> look(camera.orbited(0, 15));
            case PLUS, ADD, EQUALS -> look(camera.zoomed(1.2));
            case MINUS, SUBTRACT -> look(camera.zoomed(1 / 1.2));
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void redraw() {
        view.show(figure(load));
    }

    private Figure figure(double share) {
        return solids.isEmpty()
                ? (pen, width, height) -> {}
                : new BeamFigure(
                        solids, camera, colour.getValue(), Math.pow(2, boost.getValue()), share, veiled, cursor);
    }
}
