package org.bimoment.app.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.stage.Stage;
import org.bimoment.app.ui.state.Session;
import org.bimoment.app.ui.state.Settings;
import org.bimoment.core.io.ProjectFile;
import org.bimoment.core.model.Project;

/** The real window at 1280 × 720 on a {@link ScreenTap}. It also runs on the classes of release 7514da8. */
final class TimedWindow implements AutoCloseable {
    private static final long QUIET_MILLIS = 120;

    final ScreenTap screen;
    final MainWindow main;
    final Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "benchmark");
    private final Stage stage;

    /** @param isRelease whether the classes are the release's, which starts JavaFX with its usual pulse */
    TimedWindow(boolean isRelease) throws Exception {
        if (!isRelease) {
            PulseRate.raise();
        }
        CountDownLatch started = new CountDownLatch(1);
        Platform.startup(started::countDown);
        started.await();
        screen = new ScreenTap();
        stage = ask(Stage::new);
        Project project = beam();
        main = ask(() -> new MainWindow(stage, project, new DialogPrompts(stage), new Settings(folder)));
        run(() -> {
            stage.setWidth(1280);
            stage.setHeight(720);
            stage.show();
        });
        Thread.sleep(1000);
        settle();
    }

    /** A simple beam, with Lyse–Johnston's curves beside the exact ones. */
    static Project beam() {
        return ProjectFile.read(Path.of("src/test/resources/window-benchmark.bimoment"));
    }

    /** Waits until the results are current and no frame has come for a while. */
    void settle() throws InterruptedException {
        int frames;
        boolean working;
        do {
            working = ask(() -> main.session.status() == Session.Status.WORKING);
            frames = screen.frames().size();
            Thread.sleep(QUIET_MILLIS);
        } while (working || screen.frames().size() > frames);
    }

    /** Call it on the UI thread. */
    Node find(String id) {
        return find(stage.getScene().getRoot(), id).findFirst().orElseThrow();
    }

    /** The part of the scene in which plots can be seen. */
    Bounds plots() {
        return ask(() -> areaOf(find("plots").getParent().getParent()));
    }

    static Bounds areaOf(Node node) {
        return node.localToScene(node.getLayoutBounds());
    }

    static void run(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater).join();
    }

    static <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater).join();
    }

    @Override
    public void close() {
        run(stage::close);
        Platform.exit();
    }

    private static Stream<Node> find(Node node, String id) {
        if (id.equals(node.getId())) {
            return Stream.of(node);
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(child -> find(child, id))
                : Stream.empty();
    }
}
