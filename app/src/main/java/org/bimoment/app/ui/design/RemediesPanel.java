package org.bimoment.app.ui.design;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.bimoment.app.figure.internal.DetailFigure;
import org.bimoment.app.table.internal.RemedyTables;
import org.bimoment.app.ui.form.Controls;
import org.bimoment.app.ui.form.FigureView;
import org.bimoment.app.ui.form.Rows;
import org.bimoment.app.ui.state.Document;
import org.bimoment.core.design.Remedy;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;

/** Lists the lightest beam for a spandrel as it is described and with each remedy. A click adopts one. */
final class RemediesPanel extends VBox {
    private final Document document;
    private final Remedies remedies;
    private final Label status = Controls.hint("");
    private final VBox cards = new VBox(4);
    private final ProgressBar progress = new ProgressBar();
    private final Button stop;
    private final HBox running;
    private List<?> shown = List.of();

    RemediesPanel(Document document, Remedies remedies) {
        super(6);
        this.document = document;
        this.remedies = remedies;
        status.setId("remedies status");
        stop = Controls.button("Stop", "Stop the search, or take it up again", remedies::stopOrResume);
        running = Rows.evenly(progress, stop);
        getChildren().addAll(cards, running, status);
    }

    void refresh() {
        cards.setDisable(!remedies.isCurrent());
        status.setText(status());
        Controls.setShown(running, remedies.isWorking() || remedies.isCancelled());
        progress.setProgress(remedies.isCurrent() ? (double) remedies.found().size() / Remedy.Kind.values().length : 0);
        stop.setText(remedies.isCancelled() ? "Resume" : "Stop");
        List<?> now = List.of(
                System.identityHashCode(remedies.found()), document.project().units());
        if (!now.equals(shown)) {
            shown = now;
            cards.getChildren().setAll(remedies.found().stream().map(this::card).toList());
        }
    }

    private String status() {
        if (!remedies.faults().isEmpty()) {
            return remedies.faults().get(0).message();
        }
        if (!remedies.isWorking()
                && remedies.isCurrent()
                && remedies.found().stream().allMatch(each -> each.lightest().isEmpty())) {
            return "No shape passes. Look at the checks and the drawing for the reason, and at the limits under Shapes.";
        }
        return remedies.isWorking()
                ? "Searching for the lightest shapes…"
                : "Click one to adopt it. Each has passed every check in the plate model. The weight leaves out braces and connections.";
    }

    private Node card(Remedy remedy) {
        DisplayUnits units = document.units();
        List<String> row = RemedyTables.row(remedy, units);
        boolean passes = remedy.lightest().isPresent();
        FigureView sketch = new FigureView("Sketch of " + row.get(0), 54);
        sketch.setMinWidth(54);
        sketch.setMaxWidth(54);
        sketch.show(new DetailFigure(remedy.description(), units, false));
        Label shape =
                Controls.styled(new Label(passes ? remedy.description().beam().designation() : row.get(1)), "heading");
        Label weight = new Label(passes ? row.get(2) + " " + units.symbol(Measure.WEIGHT) : "");
        Stream.of(shape, weight).forEach(label -> label.setMinWidth(USE_PREF_SIZE));
        VBox text = new VBox(
                Controls.styled(new Label(row.get(0)), "hint"),
                new HBox(8, shape, Controls.spacer(), weight),
                Controls.styled(
                        new Label(
                                passes
                                        ? row.get(3) + ", " + row.get(4).toLowerCase(Locale.ROOT)
                                        : "in " + String.join(", ", remedy.families())),
                        "hint"));
        HBox.setHgrow(text, Priority.ALWAYS);
        HBox both = new HBox(8, Controls.styled(new StackPane(sketch), "paper"), text);
        both.setAlignment(Pos.CENTER_LEFT);
        ToggleButton card = Controls.styled(new ToggleButton("", both), "candidate");
        card.setId("remedy " + remedy.kind().title());
        card.setAccessibleText("Adopt " + String.join(", ", row));
        card.setMaxWidth(Double.MAX_VALUE);
        card.setDisable(!passes);
        boolean present = remedy.kind() == Remedy.Kind.AS_DESCRIBED;
        card.setSelected(present);
        card.setOnAction(event -> {
            card.setSelected(present);
            remedies.adopt(remedy);
        });
        return card;
    }
}
