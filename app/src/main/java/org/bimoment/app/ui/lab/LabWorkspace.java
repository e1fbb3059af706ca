package org.bimoment.app.ui.lab;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.bimoment.app.ui.form.Controls;
import org.bimoment.app.ui.form.FileDialogs;
import org.bimoment.app.ui.form.FormPanel;
import org.bimoment.app.ui.form.ProblemRow;
import org.bimoment.app.ui.form.Workspace;
import org.bimoment.app.ui.state.LabView;
import org.bimoment.app.ui.state.Laboratory;
import org.bimoment.app.ui.state.Session;
import org.bimoment.core.io.ReadingsTable;
import org.bimoment.core.model.OffsetRig;
import org.bimoment.core.model.Problem;
import org.kordamp.ikonli.feather.Feather;

/**
 * The Lab workspace. It has the test's inputs on the left, the test beam and its charts in the middle, and tables of
 * results on the right.
 */
public final class LabWorkspace implements Workspace {
    private final Session session;
    private final Laboratory laboratory;
    private final StackPane view = new StackPane();
    private final BorderPane work = new BorderPane();
    private final TabPane inputs = new TabPane();
    private final List<FormPanel> panels;
    private final RigPane rig;
    private final LabResultsPanel findings;
    private final VBox notices = Controls.styled(new VBox(), "notices");
    private final OffsetRigPanel offsets;
    private final ZeroTwistPane zeroTwist;
    private final BorderPane usualResults = new BorderPane();
    private final Tab readingsTab;
    private final Tab offsetsTab;
    private List<?> noticed = List.of();
    private int opening = -1;

    public LabWorkspace(Session session, Laboratory laboratory, FileDialogs dialogs) {
        this.session = session;
        this.laboratory = laboratory;
        findings = new LabResultsPanel(session, laboratory);
        offsets = new OffsetRigPanel(session, dialogs);
        zeroTwist = new ZeroTwistPane(session.document(), this::reveal);
        panels = List.of(
                new InstrumentsPanel(session, laboratory, dialogs),
                new StepsPanel(session, dialogs),
                new ReadingsPanel(session, dialogs, this::preview),
                offsets);
        readingsTab = new Tab("Readings", panels.get(2));
        offsetsTab = new Tab("Shear centre", offsets);
        inputs.getTabs()
                .addAll(List.of(
                        new Tab("Instruments", panels.get(0)),
                        new Tab("Steps", panels.get(1)),
                        readingsTab,
                        offsetsTab));
        inputs.getStyleClass().add("four-tabs");
        inputs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        rig = new RigPane(
                session.document(), laboratory, () -> inputs.getSelectionModel().select(0));
        notices.setId("lab notices");
        ScrollPane scroll = new ScrollPane(notices);
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroll.setMinHeight(Region.USE_PREF_SIZE);
        notices.heightProperty()
                .addListener(
                        unused -> Platform.runLater(() -> scroll.setPrefHeight(Math.min(84, notices.getHeight()))));
        scroll.setPrefHeight(0);
        VBox.setVgrow(rig, Priority.ALWAYS);
        rig.setMinHeight(0);
        work.setLeft(Controls.styled(inputs, "side", "left"));
        usualResults.setCenter(new VBox(rig, scroll));
        usualResults.setRight(Controls.styled(new StackPane(findings), "side", "right"));
        work.setMinSize(0, 0);
        view.getChildren().add(work);
        offsetsTab.selectedProperty().addListener(unused -> refresh());
        laboratory.onChange(() -> {
            if (view.getScene() != null) {
                refresh();
            }
        });
    }

    @Override
    public String title() {
        return "Lab";
    }

    @Override
    public Region view() {
        return view;
    }

    @Override
    public void refreshResults() {
        panels.forEach(FormPanel::markErrors);
        showNotices();
    }

    @Override
    public void refresh() {
        if (opening != session.document().openings()) {
            opening = session.document().openings();
            if (hasOffsetRig()) {
                inputs.getSelectionModel().select(offsetsTab);
            } else if (offsetsTab.isSelected()) {
                inputs.getSelectionModel().selectFirst();
            }
        }
        inputs.pseudoClassStateChanged(PseudoClass.getPseudoClass("wide"), showsOffsetRig());
        work.setCenter(showsOffsetRig() ? zeroTwist : usualResults);
        if (showsOffsetRig()) {
            offsets.refresh();
            zeroTwist.refresh();
        } else {
            refreshUsualResults();
        }
    }

    private boolean hasOffsetRig() {
        return !session.document().project().lab().offsetRig().equals(OffsetRig.NONE);
    }

    private boolean showsOffsetRig() {
        return offsetsTab.isSelected() && hasOffsetRig();
    }

    private void refreshUsualResults() {
        laboratory.follow();
        panels.forEach(FormPanel::refresh);
        rig.refresh();
        findings.refresh();
        showNotices();
    }

    private void showNotices() {
        List<Problem> faults = laboratory.faults().stream()
                .filter(fault -> !session.errors().contains(fault))
                .toList();
        List<Problem> warnings = laboratory.faults().isEmpty()
                ? laboratory.view().map(LabView::warnings).orElse(List.of())
                : List.of();
        if (!noticed.equals(List.of(faults, warnings))) {
            noticed = List.of(faults, warnings);
            notices.getChildren()
                    .setAll(Stream.concat(
                                    faults.stream()
                                            .map(each -> ProblemRow.of(each, Feather.X_CIRCLE, "error", this::reveal)),
                                    warnings.stream().map(this::warningRow))
                            .limit(30)
                            .toList());
        }
    }

    @Override
    public boolean reveal(String path) {
        return FormPanel.revealAmong(panels, inputs, path);
    }

    private void preview(String source, Supplier<ReadingsTable> table) {
        view.getChildren().setAll(new ImportPane(session.document(), source, table, imported -> {
            view.getChildren().setAll(work);
            if (imported) {
                findings.showReadings();
            }
            refresh();
        }));
        view.requestFocus();
    }

    @Override
    public boolean followsCase() {
        return false;
    }

    @Override
    public void take(Path file) {
        if (showsOffsetRig()) {
            offsets.take(() -> ReadingsTable.read(file));
            return;
        }
        inputs.getSelectionModel().select(readingsTab);
        preview(String.valueOf(file.getFileName()), () -> ReadingsTable.read(file));
    }

    /** A warning is a link only if its input is in this workspace. */
    private Node warningRow(Problem warning) {
        return warning.path().startsWith("lab")
                ? ProblemRow.of(warning, Feather.ALERT_TRIANGLE, "caution", this::reveal)
                : ProblemRow.plain(warning.message(), Feather.ALERT_TRIANGLE, "caution");
    }
}
