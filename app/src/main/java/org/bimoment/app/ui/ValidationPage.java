package org.bimoment.app.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.bimoment.app.table.ValidationTables;
import org.bimoment.app.ui.form.Controls;
import org.bimoment.app.ui.form.TableGrid;
import org.bimoment.app.ui.form.Theme;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.UnitSystem;
import org.bimoment.core.validation.Source;

/** A window that recomputes every published comparison and shows it. */
final class ValidationPage {
    private ValidationPage() {}

    static void open(Stage owner) {
        VBox page = Controls.styled(new VBox(new Label("Recomputing…")), "form", "page");
        ScrollPane scroll = new ScrollPane(page);
        scroll.setFitToWidth(true);
        Stage stage = new Stage();
        stage.initOwner(owner);
        stage.setTitle("Validation");
        stage.setScene(new Scene(scroll, Math.min(1040, owner.getWidth() - 60), owner.getHeight() - 90));
        stage.getScene().getStylesheets().add(Theme.stylesheet());
        stage.getScene().getAccelerators().put(KeyCombination.keyCombination("Esc"), stage::close);
        FirstSize.keep(stage);
        stage.show();
        Thread worker = new Thread(
                () -> {
                    List<Source> sources = Source.all();
                    Platform.runLater(() -> fill(page, sources));
                },
                "validation");
        worker.setDaemon(true);
        worker.start();
    }

    private static void fill(VBox page, List<Source> sources) {
        Label summary = Controls.styled(new Label(ValidationTables.summary(sources)), Styles.TITLE_4);
        summary.setId("validation-summary");
        page.getChildren().setAll(summary, paragraph(ValidationTables.INTRODUCTION));
        for (Source source : sources) {
            TableGrid table = new TableGrid("validation " + source.name());
            table.show(ValidationTables.of(source, DisplayUnits.of(UnitSystem.LB_IN)));
            page.getChildren()
                    .addAll(
                            Controls.styled(new Label(source.name()), Styles.TITLE_4, "source"),
                            Controls.hint(source.citation()),
                            table);
            source.findings().forEach(finding -> page.getChildren().add(paragraph(finding)));
        }
    }

    private static Label paragraph(String text) {
        Label label = Controls.hint(text);
        label.getStyleClass().remove("hint");
        return label;
    }
}
