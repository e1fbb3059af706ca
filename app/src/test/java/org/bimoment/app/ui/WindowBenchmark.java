package org.bimoment.app.ui;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.bimoment.app.ui.state.Session;
import org.bimoment.app.ui.state.Settings;
import org.bimoment.core.validation.Specimens;

/** Times the real window at 1280 × 720 under software rendering. Each frame is the whole scene, rendered to an image. */
public final class WindowBenchmark {
    private static MainWindow window;
    private static Stage stage;
    private static WritableImage frame;

    private WindowBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        CountDownLatch started = new CountDownLatch(1);
        Platform.startup(started::countDown);
        started.await();
        onUi(() -> {
            stage = new Stage();
            window = new MainWindow(
                    stage,
                    Specimens.read("neis-spandrel"),
                    new DialogPrompts(stage),
                    new Settings(Path.of("target/benchmark-home")));
            stage.setWidth(1280);
            stage.setHeight(720);
            stage.show();
        });
        BooleanSupplier analysed = () -> window.session.status() == Session.Status.CURRENT;
        time(
                "Edit to frame",
                i -> ((TextField) find("sections.10WF25.d")).setText(String.valueOf(9 + i % 100 / 50.0)),
                analysed);
        onUi(() -> ((ToggleButton) find("workspace Classroom")).fire());
        IntConsumer orbit = i -> Event.fireEvent(
                find("beam 3D"), new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.RIGHT, false, false, false, false));
        time("Orbit, one beam", orbit, window.classroom::isCurrent);
        onUi(() -> window.classroom.pin(true));
        time("Orbit, two beams", orbit, window.classroom::isCurrent);
        onUi(stage::close);
        Platform.exit();
    }

    private static void time(String name, IntConsumer change, BooleanSupplier ready) throws Exception {
        double[] millis = new double[600];
        for (int i = 0; i < millis.length; i++) {
            int step = i;
            long start = System.nanoTime();
            CompletableFuture<Long> done = new CompletableFuture<>();
            Platform.runLater(() -> {
                change.accept(step);
                draw(ready, done);
            });
            millis[i] = (done.get(30, TimeUnit.SECONDS) - start) / 1e6;
            // Lets the window's own pulse pass, which would otherwise draw the same frame again inside the next
            // measurement.
            Thread.sleep(30);
        }
        double[] warm = Arrays.stream(millis).skip(300).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "%s: median %.1f ms (%.0f a second), 95 %% within %.1f ms%n",
                name,
                warm[150],
                1000 / warm[150],
                warm[285]);
    }

    private static void draw(BooleanSupplier ready, CompletableFuture<Long> done) {
        if (ready.getAsBoolean()) {
            frame = stage.getScene().snapshot(frame);
            done.complete(System.nanoTime());
        } else {
            Platform.runLater(() -> draw(ready, done));
        }
    }

    private static Node find(String id) {
        return find(stage.getScene().getRoot(), id).findFirst().orElseThrow();
    }

    private static Stream<Node> find(Node node, String id) {
        return id.equals(node.getId())
                ? Stream.of(node)
                : node instanceof Parent parent
                        ? parent.getChildrenUnmodifiable().stream().flatMap(child -> find(child, id))
                        : Stream.empty();
    }

    private static void onUi(Runnable action) throws Exception {
        CompletableFuture.runAsync(action, Platform::runLater).get();
        Thread.sleep(1000);
    }
}
