package org.bimoment.app.ui.lab;

import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.bimoment.app.figure.LabCharts;
import org.bimoment.app.figure.internal.OffsetRigFigure;
import org.bimoment.app.table.internal.ZeroTwistTables;
import org.bimoment.app.ui.form.Controls;
import org.bimoment.app.ui.form.FigureView;
import org.bimoment.app.ui.form.ProblemRow;
import org.bimoment.app.ui.form.TableGrid;
import org.bimoment.app.ui.internal.RemarkRows;
import org.bimoment.app.ui.state.Document;
import org.bimoment.app.ui.state.internal.Scheduler;
import org.bimoment.app.ui.state.internal.Workers;
import org.bimoment.core.lab.ZeroTwist;
import org.bimoment.core.model.Project;
import org.bimoment.core.units.DisplayUnits;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The results of a test for the shear centre: the rig and the chart of twist against offset, with tables on their right. */
final class ZeroTwistPane extends BorderPane {
    private final Document document;
    private final Consumer<String> reveal;
    private final Scheduler<Project, ZeroTwist> scheduler = new Scheduler<>(
            "The test for the shear centre",
            (project, progress) -> ZeroTwist.of(project),
            Workers.oneThread(),
            Platform::runLater);
    private final FigureView rig = new FigureView("The section, the dial gauges and the load's offsets", 220);
    private final FigureView chart = new FigureView("Twist against the load's offset");
    private final TableGrid centre = new TableGrid("shear-centre");
    private final TableGrid twists = new TableGrid("rig twists");
    private final TableGrid dials = new TableGrid("rig dials");
    private final VBox remarks = new VBox(4);
    private final VBox faults = Controls.styled(new VBox(), "notices");
    private final VBox figures = new VBox(rig, chart);
    private final VBox tables = new VBox(
            4,
            Controls.heading("Shear centre"),
            centre,
            remarks,
            Controls.heading("Twist"),
            twists,
            Controls.heading("Predicted readings"),
            dials);
    private @Nullable ZeroTwist shown;
    private List<?> faulted = List.of();
    private int opening;

    ZeroTwistPane(Document document, Consumer<String> reveal) {
        this.document = document;
        this.reveal = reveal;
        VBox.setVgrow(chart, Priority.ALWAYS);
        setCenter(new BorderPane(figures, null, null, faults, null));
        setRight(Controls.styled(new StackPane(Controls.tab("", tables).getContent()), "side", "right"));
        scheduler.onChange(this::show);
    }

    void refresh() {
        if (opening != document.openings()) {
            opening = document.openings();
            scheduler.clear();
        }
        scheduler.follow(document.project());
        show();
    }

    private void show() {
        if (!scheduler.isWorking() && !faulted.equals(scheduler.faults())) {
            faulted = scheduler.faults();
            faults.getChildren()
                    .setAll(scheduler.faults().stream()
                            .map(fault -> ProblemRow.of(fault, Feather.X_CIRCLE, "error", reveal))
                            .toList());
        }
        for (VBox results : List.of(figures, tables)) {
            results.setVisible(scheduler.value().isPresent());
            Controls.grey(
                    results, !scheduler.isCurrent() || !document.draftProblems().isEmpty());
        }
        scheduler.value().filter(test -> !test.equals(shown)).ifPresent(test -> {
            shown = test;
            DisplayUnits units = document.units();
            ZeroTwistTables found = new ZeroTwistTables(test, units);
            rig.show(new OffsetRigFigure(test));
            chart.show(LabCharts.zeroTwist(test, units));
            centre.show(found.centre());
            twists.show(found.twists());
            dials.show(found.dials());
            remarks.getChildren().setAll(RemarkRows.of(test.remarks()));
        });
    }
}
