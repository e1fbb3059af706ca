package org.bimoment.app.ui.design;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.bimoment.app.figure.Figure;
import org.bimoment.app.table.DesignTables;
import org.bimoment.app.table.internal.ReviewTables;
import org.bimoment.app.ui.form.Controls;
import org.bimoment.app.ui.form.FigureView;
import org.bimoment.app.ui.form.internal.GradualFill;
import org.bimoment.app.ui.state.Designer;
import org.bimoment.app.ui.state.Document;
import org.bimoment.app.ui.state.Session;
import org.bimoment.core.design.Review;
import org.bimoment.core.design.SupportForces;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Segment;
import org.bimoment.core.units.DisplayUnits;

/**
 * Shows the design verdict and its cautions, over tabs for the checks, the forces on the supports, what is not checked
 * and the envelopes.
 */
final class ChecksPanel extends VBox {
    private final Document document;
    private final Designer designer;
    private final Label subject = Controls.styled(new Label(), "hint");
    private final Label verdict = Controls.styled(new Label(), "verdict");
    private final VBox cautions = new VBox(2);
    private final Hyperlink omissions = Controls.styled(new Hyperlink(), "steps-link");
    private final VBox list = new VBox();
    private final VBox forces = new VBox();
    private final VBox excluded = new VBox();
    private final GradualFill listFill = new GradualFill(list);
    private final GradualFill forcesFill = new GradualFill(forces);
    private final GradualFill excludedFill = new GradualFill(excluded);
    private final Set<String> opened = new HashSet<>();
    private final FigureView envelopes = new FigureView("Envelopes over the combinations").inBackground();
    private final Button report;
    private final Label working = Controls.styled(new Label("Checking…"), "hint");
    private List<?> shown = List.of();

    ChecksPanel(Session session, Designer designer, DesignWorkspace.Dialogs dialogs) {
        this.designer = designer;
        document = session.document();
        report = Controls.button(
                "Report…", "Preview the calculation report, with these checks, and save it", dialogs::report);
        report.setMinWidth(USE_PREF_SIZE);
        working.setMinWidth(USE_PREF_SIZE);
        verdict.setId("verdict");
        verdict.setWrapText(true);
        verdict.setMinHeight(USE_PREF_SIZE);
        list.setId("checks");
        envelopes.setId("envelopes");
        cautions.setId("cautions");
        forces.setId("support forces");
        excluded.setId("excluded");
        omissions.setId("omissions");
        Controls.setShown(omissions, false);
        Tab notCovered = Controls.tab("Not covered", excluded);
        TabPane tabs = new TabPane(
                Controls.tab("Checks", list),
                Controls.tab("Support forces", forces),
                notCovered,
                new Tab("Envelopes", envelopes));
        omissions.setOnAction(event -> tabs.getSelectionModel().select(notCovered));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        setVgrow(tabs, Priority.ALWAYS);
        getChildren()
                .addAll(
                        Controls.styled(
                                new HBox(
                                        new VBox(subject, verdict, cautions, omissions),
                                        Controls.spacer(),
                                        working,
                                        report),
                                "verdict-row"),
                        tabs);
    }

    void refresh() {
        Stream.of(subject, verdict, cautions, omissions, list, forces, excluded, envelopes)
                .forEach(node -> node.setOpacity(designer.isCurrent() ? 1 : 0.4));
        Controls.setShown(
                working, !designer.isCurrent() && document.draftProblems().isEmpty());
        report.setDisable(!designer.isCurrent() || designer.checked().isEmpty());
        if (shown.equals(List.of(designer.checked(), designer.faults()))) {
            return;
        }
        shown = List.of(designer.checked(), designer.faults());
        DisplayUnits units = document.units();
        Optional<Review> review = designer.checked().map(Designer.Checked::review);
        subject.setText(designer.checked()
                .map(checked -> checked.project().segments().stream()
                                .map(segment -> nameOf(segment, checked.project()))
                                .distinct()
                                .collect(Collectors.joining(", "))
                        + " to " + checked.review().basis())
                .orElse(""));
        verdict.setText(review.map(found -> DesignTables.verdict(found, units))
                .orElse(designer.faults().isEmpty() ? "" : "The beam cannot be checked"));
        verdict.getStyleClass()
                .setAll(
                        "label",
                        "verdict",
                        review.map(found -> CheckRow.style(found.verdict())).orElse("fault"));
        List<Node> rows = new ArrayList<>();
        review.ifPresent(found -> found.checks().forEach(check -> rows.add(new CheckRow(check, units, opened))));
        Stream.concat(
                        designer.faults().stream().map(Problem::message),
                        review.stream().flatMap(found -> found.assumptions().stream()))
                .forEach(note -> rows.add(Controls.styled(Controls.hint(note), "check-note")));
        fill(listFill, list, rows);
        cautions.getChildren()
                .setAll(review.stream()
                        .flatMap(found -> found.cautions().stream())
                        .map(caution -> Controls.styled(Controls.hint(caution), "unchecked"))
                        .toList());
        showForces(review.map(Review::supportForces).orElse(List.of()), units);
        showExcluded(review.map(Review::excluded).orElse(List.of()));
        envelopes.show(
                designer.checked().<Figure>map(Designer.Checked::envelopes).orElse((pen, width, height) -> {}));
    }

    /** A list that is in view is replaced at once, so that it keeps its place. Any other is filled over several frames. */
    private static void fill(GradualFill fill, VBox pane, List<Node> rows) {
        boolean inView = pane.getChildren().size() > 1
                && Stream.<Node>iterate(pane, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
        if (inView) {
            fill.replace(rows);
        } else {
            fill.start(rows);
        }
    }

    private static String nameOf(Segment segment, Project project) {
        String designation =
                requireNonNull(project.sections().get(segment.section())).designation();
        return designation.isEmpty() ? segment.section() : designation;
    }

    private void showForces(List<SupportForces> supports, DisplayUnits units) {
        List<Node> rows = new ArrayList<>();
        rows.add(Controls.hint(
                supports.isEmpty()
                        ? "There are no forces to list until the beam can be checked and is stable."
                        : ReviewTables.FORCES_NOTE));
        for (SupportForces support : supports) {
            rows.add(Controls.styled(
                    new VBox(
                            Controls.styled(new Label(ReviewTables.place(support, units)), "heading"),
                            new TextGrid(ReviewTables.forces(support, units), 0.3, -0.18, 0.52)),
                    "check"));
        }
        fill(forcesFill, forces, rows);
    }

    private void showExcluded(List<String> items) {
        fill(
                excludedFill,
                excluded,
                items.stream()
                        .<Node>map(item -> Controls.styled(Controls.paragraph(item), "check"))
                        .toList());
        omissions.setText("It leaves out the connections and " + (items.size() - 1) + " other matters.");
        Controls.setShown(omissions, !items.isEmpty());
    }
}
