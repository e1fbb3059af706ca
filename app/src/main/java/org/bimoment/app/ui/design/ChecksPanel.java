package org.bimoment.app.ui.design;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.bimoment.app.figure.Figure;
import org.bimoment.app.table.DesignTables;
import org.bimoment.app.ui.form.Controls;
import org.bimoment.app.ui.form.FigureView;
import org.bimoment.app.ui.state.Designer;
import org.bimoment.app.ui.state.Document;
import org.bimoment.app.ui.state.Session;
import org.bimoment.core.design.Check;
import org.bimoment.core.design.Review;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Segment;
import org.bimoment.core.units.DisplayUnits;

/** The verdict, each check with its working, and the envelopes. */
final class ChecksPanel extends VBox {
    private final Document document;
    private final Designer designer;
    private final Label subject = Controls.styled(new Label(), "hint");
    private final Label verdict = Controls.styled(new Label(), "verdict");
    private final VBox list = new VBox();
    private final FigureView envelopes = new FigureView("Envelopes over the combinations");
    private final Button report;
    private List<?> shown = List.of();

    ChecksPanel(Session session, Designer designer, DesignWorkspace.Dialogs dialogs) {
        this.designer = designer;
        document = session.document();
        report = Controls.button(
                "Report…", "Write the calculation report, with these checks, as a PDF", dialogs::report);
        report.setMinWidth(USE_PREF_SIZE);
        verdict.setId("verdict");
        verdict.setWrapText(true);
        verdict.setMinHeight(USE_PREF_SIZE);
        list.setId("checks");
        envelopes.setId("envelopes");
        TabPane tabs = new TabPane(Controls.tab("Checks", list), new Tab("Envelopes", envelopes));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        setVgrow(tabs, Priority.ALWAYS);
        getChildren()
                .addAll(
                        Controls.styled(new HBox(new VBox(subject, verdict), Controls.spacer(), report), "verdict-row"),
                        tabs);
    }

    void refresh() {
        Stream.of(subject, verdict, list, envelopes).forEach(node -> node.setOpacity(designer.isCurrent() ? 1 : 0.4));
        report.setDisable(!designer.isCurrent() || designer.checked().isEmpty());
        if (shown.equals(List.of(designer.checked(), designer.faults()))) {
            return;
        }
        shown = List.of(designer.checked(), designer.faults());
        DisplayUnits units = document.units();
        Optional<Review> review = designer.checked().map(Designer.Checked::review);
        subject.setText(designer.checked()
                .map(checked -> checked.project().segments().stream()
                                .map(Segment::section)
                                .distinct()
                                .collect(Collectors.joining(", "))
                        + " to " + checked.review().code().title())
                .orElse(""));
        verdict.setText(review.map(found -> DesignTables.verdict(found, units))
                .orElse(designer.faults().isEmpty() ? "" : "The beam cannot be checked"));
        verdict.getStyleClass()
                .setAll(
                        "label",
                        "verdict",
                        review.map(found -> style(found.verdict())).orElse("fault"));
        list.getChildren()
                .setAll(review.stream()
                        .flatMap(found -> found.checks().stream())
                        .map(check -> row(check, units))
                        .toList());
        Stream.concat(
                        designer.faults().stream().map(Problem::message),
                        review.stream().flatMap(found -> found.notes().stream()))
                .forEach(note -> list.getChildren().add(Controls.styled(Controls.hint(note), "check-note")));
        envelopes.show(
                designer.checked().<Figure>map(Designer.Checked::envelopes).orElse((pen, width, height) -> {}));
    }

    private static Node row(Check check, DisplayUnits units) {
        ProgressBar bar = Controls.styled(
                new ProgressBar(Math.min(1, check.utilisation().orElse(0))), Styles.SMALL, style(check.status()));
        bar.setVisible(check.utilisation().isPresent());
        bar.setMinWidth(USE_PREF_SIZE);
        Label result = Controls.styled(
                new Label((check.utilisation().isPresent() ? DesignTables.utilisation(check, units) + "  " : "")
                        + check.status().word()),
                "result",
                style(check.status()));
        Label working = Controls.styled(Controls.hint(check.working()), "working");
        Label title = Controls.styled(new Label(check.title()), "heading");
        title.setMinWidth(USE_PREF_SIZE);
        return Controls.styled(
                new VBox(
                        Controls.styled(
                                new HBox(
                                        title,
                                        Controls.styled(
                                                new Label(Stream.of(check.clause(), DesignTables.place(check, units))
                                                        .filter(text -> !text.isEmpty())
                                                        .collect(Collectors.joining(" · "))),
                                                "hint"),
                                        Controls.spacer(),
                                        bar,
                                        result),
                                "check-head"),
                        working),
                "check");
    }

    private static String style(Check.Status status) {
        return switch (status) {
            case PASS -> "passing";
            case FAIL -> "fault";
            case NOT_CHECKED -> "unchecked";
            case NOTED -> "noted";
        };
    }
}
