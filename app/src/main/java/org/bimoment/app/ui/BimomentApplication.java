package org.bimoment.app.ui;

import java.nio.file.Path;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.bimoment.app.ui.state.Examples;

/** The JavaFX application. Its one optional argument is the project to open. */
public final class BimomentApplication extends Application {
    @Override
    public void start(Stage stage) {
        MainWindow window = new MainWindow(stage, Examples.first(), new DialogPrompts(stage));
        keepFirstSize(stage);
        stage.show();
        getParameters().getRaw().forEach(file -> Platform.runLater(() -> window.files.open(Path.of(file))));
    }

    /** Under some X11 window managers, JavaFX shrinks a new window to its minimum just after showing it. */
    private static void keepFirstSize(Stage stage) {
        double width = stage.getScene().getWidth();
        double height = stage.getScene().getHeight();
        PauseTransition settled = new PauseTransition(Duration.millis(150));
        settled.setOnFinished(event -> {
            if (stage.getWidth() <= stage.getMinWidth() + 2) {
                stage.setWidth(width + stage.getWidth() - stage.getScene().getWidth());
                stage.setHeight(height + stage.getHeight() - stage.getScene().getHeight());
            }
        });
        stage.setOnShown(event -> Platform.runLater(settled::play));
    }
}
