package org.bimoment.app.ui;

import java.nio.file.Path;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.bimoment.app.ui.form.Theme;
import org.bimoment.app.ui.form.internal.Painter;
import org.bimoment.app.ui.state.Examples;
import org.bimoment.app.ui.state.Session;
import org.bimoment.app.ui.state.Settings;
import org.bimoment.core.model.Project;

/** The JavaFX application. Its one optional argument is the project to open. */
public final class BimomentApplication extends Application {
    /** With this property it says when its first plots are drawn, and stops. The benchmark of start-up uses it. */
    private static final String TIMING = "bimoment.stopWhenDrawn";

    @Override
    public void start(Stage stage) {
        Settings settings = new Settings(Settings.usualFolder());
        Prompts prompts = new DialogPrompts(stage);
        UncaughtFaultHandler.logTo(settings.folder());
        Thread.setDefaultUncaughtExceptionHandler(new UncaughtFaultHandler(settings.folder(), prompts));
        // Before the example, so that the theme loads while the other core is still loading the reader.
        Theme.use(settings.isDark());
        Project example = Examples.first();
        MainWindow window =
                new MainWindow(stage, settings.units().map(example::withUnits).orElse(example), prompts, settings);
        window.welcome();
        WindowPlacement.restore(stage, settings);
        InitialSizeGuard.keep(stage);
        stage.show();
        WarmUp.soon();
        Platform.runLater(() -> {
            getParameters().getRaw().forEach(file -> window.open(Path.of(file)));
            window.recovery.offer();
        });
        if (Boolean.getBoolean(TIMING)) {
            stopWhenDrawn(window.session);
        }
    }

    private static void stopWhenDrawn(Session session) {
        new javafx.animation.AnimationTimer() {
            private int frames;

            // A frame is on the screen by the pulse after its own.
            @Override
            public void handle(long now) {
                if (session.results().isPresent() && Painter.isIdle() && ++frames == 2) {
                    System.out.println("drawn");
                    Platform.exit();
                }
            }
        }.start();
    }
}
