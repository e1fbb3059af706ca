package org.bimoment.app.ui;

import javafx.animation.PauseTransition;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.bimoment.app.ui.form.Controls;

/** A strip at the foot of the window that names a file which has taken half a second to read or save. A reading can be cancelled. */
final class DiskStatus extends HBox {
    DiskStatus(DiskWork disk) {
        getStyleClass().addAll("state", "export");
        Label text = new Label();
        Button cancel = Controls.button("Cancel", "Stop reading the file", disk::cancelReading);
        cancel.setId("cancel reading");
        cancel.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(new ProgressIndicator(), text, cancel);
        Controls.setShown(this, false);
        PauseTransition slow = new PauseTransition(Duration.millis(500));
        slow.setOnFinished(event -> Controls.setShown(this, disk.isBusy()));
        disk.onChange(() -> {
            text.setText(disk.activity());
            Controls.setShown(cancel, disk.isReading());
            if (disk.isBusy()) {
                slow.play();
            } else {
                slow.stop();
                Controls.setShown(this, false);
            }
        });
    }
}
