package org.bimoment.app.ui;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.bimoment.app.ui.form.Controls;
import org.kordamp.ikonli.feather.Feather;

/** The one line over the first example, which offers the three ways in and the gallery. */
final class WelcomeBar extends HBox {
    WelcomeBar(WaysIn ways, Runnable gallery, Runnable dismiss) {
        getStyleClass().add("welcome");
        setId("welcome");
        getChildren().add(new Label("This beam is an example. Change any figure and the plots follow, or"));
        for (Audience audience : Audience.values()) {
            add(Controls.styled(
                    Controls.button(audience.wayIn, audience.promise, () -> ways.take(audience)), Styles.ACCENT));
        }
        add(Controls.button("More examples…", "Choose from the gallery, which is also in the File menu", gallery));
        getChildren().addAll(Controls.spacer(), Controls.iconButton(Feather.X, "Hide this line", dismiss));
    }

    private void add(Button button) {
        button.setMinWidth(USE_PREF_SIZE);
        getChildren().add(button);
    }
}
