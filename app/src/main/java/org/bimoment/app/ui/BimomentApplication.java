package org.bimoment.app.ui;

import java.nio.file.Path;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.bimoment.app.ui.state.Examples;

/** The JavaFX application. Its one optional argument is the project to open. */
public final class BimomentApplication extends Application {
    @Override
    public void start(Stage stage) {
        MainWindow window = new MainWindow(stage, Examples.first(), new DialogPrompts(stage));
        FirstSize.keep(stage);
        stage.show();
        getParameters().getRaw().forEach(file -> Platform.runLater(() -> window.files.open(Path.of(file))));
    }
}
