package org.bimoment.app.ui.analyse;

import java.util.List;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.bimoment.app.figure.Solved;
import org.bimoment.app.table.MethodTables;
import org.bimoment.app.ui.form.Controls;
import org.bimoment.app.ui.form.TableGrid;
import org.bimoment.app.ui.state.Document;
import org.bimoment.app.ui.state.internal.Scheduler;
import org.bimoment.app.ui.state.internal.Workers;
import org.bimoment.core.analysis.StiffenerStudy;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Stiffener;
import org.jspecify.annotations.Nullable;

/** The stiffener study of the loading that is shown. A click on a layout puts it on the beam. */
final class StiffenerStudyPane extends VBox {
    private record Question(Project project, String loading) {}

    private final Document document;
    private final TableGrid table = new TableGrid("stiffener-study");
    private final Label note = Controls.hint("");
    private final Scheduler<Question, List<StiffenerStudy>> scheduler = new Scheduler<>(
            "The stiffener study",
            (question, progress) -> StiffenerStudy.of(question.project, question.loading),
            Workers.threadPerRun(),
            Platform::runLater);

    private @Nullable Project studied;

    StiffenerStudyPane(Document document) {
        super(4);
        this.document = document;
        getChildren().addAll(table, note);
        scheduler.onChange(this::refresh);
        // A study of an older project would take a processor from the curves of a drag.
        document.onChange(() -> {
            if (studied != null && !studied.equals(withoutOrdinaryStiffeners(document.project()))) {
                scheduler.cancel();
            }
        });
    }

    void show(Solved solved) {
        Controls.setShown(this, solved.result().plates().isPresent());
        if (isVisible()) {
            studied = withoutOrdinaryStiffeners(solved.project());
            scheduler.follow(new Question(studied, solved.name()));
            scheduler.resume();
            refresh();
        }
    }

    /** The study replaces the ordinary stiffeners, so dragging one need not start it again. */
    private static Project withoutOrdinaryStiffeners(Project project) {
        return project.withStiffeners(project.stiffeners().stream()
                .filter(Stiffener::restrainsWarping)
                .toList());
    }

    private void refresh() {
        List<StiffenerStudy> study = scheduler.value().orElse(List.of());
        table.show(MethodTables.stiffeners(study, document.units()));
        table.onPick(row -> {
            if (scheduler.isCurrent()) {
                document.dropDrafts("stiffeners");
                document.edit(
                        "place stiffeners",
                        old -> old.withStiffeners(study.get(row).stiffeners()));
            }
        });
        note.setText(
                scheduler.faults().stream()
                        .filter(fault -> !scheduler.isCancelled())
                        .map(Problem::message)
                        .findFirst()
                        .orElse(
                                "Peaks of either flange's twist and of the web's bending stress. Click a row to use its stiffeners."));
        Controls.grey(table, !scheduler.isCurrent());
    }
}
