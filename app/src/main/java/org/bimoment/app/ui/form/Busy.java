package org.bimoment.app.ui.form;

import javafx.animation.PauseTransition;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.layout.HBox;
import javafx.util.Duration;

/** A spinner with a Cancel button, which appears once work has lasted half a second. */
public final class Busy extends HBox {
    private final PauseTransition slow = new PauseTransition(Duration.millis(500));

    public Busy(String what, Runnable cancel) {
        getStyleClass().add("state");
        setMinWidth(USE_PREF_SIZE);
        slow.setOnFinished(event ->
                getChildren().setAll(new ProgressIndicator(), Controls.button("Cancel", "Stop " + what, cancel)));
    }

    public void setWorking(boolean working) {
        if (!working) {
            slow.stop();
            getChildren().clear();
        } else if (getChildren().isEmpty()) {
            slow.play();
        }
    }
}
