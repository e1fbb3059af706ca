package org.bimoment.app.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.bimoment.app.figure.Solved;
import org.bimoment.app.table.Notation;
import org.bimoment.app.ui.form.Controls;
import org.bimoment.app.ui.form.ProblemRow;
import org.bimoment.app.ui.form.internal.Scrolling;
import org.bimoment.app.ui.state.Designer;
import org.bimoment.app.ui.state.Results;
import org.bimoment.app.ui.state.Session;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Project;
import org.bimoment.core.units.Measure;
import org.kordamp.ikonli.feather.Feather;

/** Errors and warnings, each leading to its field, and the state of the analysis. */
final class ProblemsBar extends HBox {
    private static final int MOST_SHOWN = 30;
    private static final double LEAST_HEIGHT = 46;
    private static final double MOST_HEIGHT = 84;

    private final Session session;
    private final Designer designer;
    private final BooleanProperty besideChecks;
    private final Consumer<String> reveal;
    private final VBox list = new VBox();
    private final HBox state = Controls.styled(new HBox(), "state");
    private final Label summary = Controls.styled(new Label(), "hint", "summary");
    private final PauseTransition slow = new PauseTransition(Duration.millis(500));
    private List<?> shown = List.of();

    ProblemsBar(Session session, Designer designer, BooleanProperty besideChecks, Consumer<String> reveal) {
        this.besideChecks = besideChecks;
        this.designer = designer;
        this.session = session;
        this.reveal = reveal;
        getStyleClass().add("problems");
        list.setId("problems");
        ScrollPane scroll = Scrolling.uncached(new ScrollPane(list));
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        setHgrow(scroll, Priority.ALWAYS);
        setPrefHeight(LEAST_HEIGHT);
        // It grows to show warnings whole, but not for errors, which come and go with each keystroke.
        list.heightProperty().addListener(unused -> {
            if (session.errors().isEmpty() && session.status() == Session.Status.CURRENT) {
                double basis =
                        list.getChildren().get(list.getChildren().size() - 1).prefHeight(list.getWidth());
                double height = Math.max(LEAST_HEIGHT, Math.min(MOST_HEIGHT, list.getHeight() - basis + 8));
                // Set during this layout pass, it would not reach the workspace above.
                Platform.runLater(() -> setPrefHeight(height));
            }
        });
        setMinHeight(USE_PREF_SIZE);
        state.setMinWidth(USE_PREF_SIZE);
        summary.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(scroll, state, summary);
        slow.setOnFinished(event -> state.getChildren()
                .setAll(
                        new ProgressIndicator(),
                        new Label("Analysing"),
                        Controls.button("Cancel", "Stop the analysis", session::cancel)));
        session.onChange(this::refresh);
        designer.onChange(this::refresh);
        besideChecks.addListener(unused -> refresh());
        refresh();
    }

    private void refresh() {
        Session.Status status = session.status();
        Controls.grey(list, status == Session.Status.WORKING);
        if (status == Session.Status.WORKING) {
            if (state.getChildren().size() < 3) {
                slow.play();
            }
            return;
        }
        slow.stop();
        state.getChildren()
                .setAll(
                        status == Session.Status.CANCELLED
                                ? List.of(
                                        new Label("Cancelled: the results are out of date"),
                                        Controls.button("Analyse", "Run the analysis again", session::resume))
                                : List.of());
        boolean analysed = session.errors().isEmpty();
        // The checks fail on whatever stops the analysis, so their own faults are listed only once that is mended.
        List<Problem> errors = analysed && designer.isCurrent() ? designer.faults() : session.errors();
        List<Problem> warnings = status == Session.Status.CURRENT
                ? session.results().map(Results::warnings).orElse(List.of())
                : List.of();
        Project project = session.document().project();
        String buckling = session.results()
                .filter(any -> status == Session.Status.CURRENT)
                .map(Results::solved)
                .flatMap(solved -> Notation.buckling(solved.analysis(), solved.name(), solved.units()))
                .map(sentence -> sentence + " ")
                .orElse("");
        String basis = buckling
                + (buckling.isEmpty() ? "" : lowest())
                + session.results()
                        .map(results -> results.solved().analysis())
                        .map(analysis ->
                                besideChecks.get() ? Notation.basisBesideChecks(analysis) : Notation.basis(analysis))
                        .orElse("");
        if (!shown.equals(List.of(errors, warnings, basis, analysed))) {
            shown = List.of(errors, warnings, basis, analysed);
            int count = errors.size() + warnings.size();
            String caveat = project.options().asksStability() || besideChecks.get() ? "" : "\nNo buckling analysis";
            summary.setText(count < 2 ? "" : count + noun(errors, warnings) + caveat);
            list.getChildren()
                    .setAll(Stream.of(
                                    errors.stream()
                                            .limit(MOST_SHOWN)
                                            .map(problem -> row(problem, Feather.X_CIRCLE, "error")),
                                    warnings.stream()
                                            .limit(MOST_SHOWN)
                                            .map(problem -> row(problem, Feather.ALERT_TRIANGLE, "caution")),
                                    Stream.of(ProblemRow.plain(
                                            analysed
                                                    ? basis
                                                    : "Any greyed results are the last good ones. Undo takes back the last change.",
                                            Feather.INFO,
                                            "basis")))
                            .flatMap(Function.identity())
                            .toList());
        }
    }

    private static String noun(List<Problem> errors, List<Problem> warnings) {
        if (errors.isEmpty()) {
            return " warnings";
        }
        return warnings.isEmpty() ? " errors" : " problems";
    }

    /** The loading that buckles first, if it is not the one shown. */
    private String lowest() {
        Solved solved = session.results().orElseThrow().solved();
        Analysis analysis = solved.analysis();
        return analysis.firstToBuckle(analysis.project().loadingNames())
                .filter(name -> !name.equals(solved.name()))
                .map(name -> "The lowest is "
                        + solved.units()
                                .number(analysis.buckling(name).orElseThrow().factor(), Measure.RATIO) + " times \""
                        + name + "\". ")
                .orElse("");
    }

    private Node row(Problem problem, Feather icon, String style) {
        Node row = ProblemRow.of(problem, icon, style, reveal);
        if (!problem.path().equals("analysis.distortion")
                || session.document().project().options().distortion()) {
            return row;
        }
        Button use = Controls.button(
                "Switch",
                "Use the plate model, whose walls bend and shear",
                () -> session.document()
                        .edit(
                                "use the plate model",
                                old -> old.withOptions(old.options().withDistortion(true))));
        use.setId("use-plates");
        use.getStyleClass().add(Styles.SMALL);
        use.setMinWidth(USE_PREF_SIZE);
        HBox both = new HBox(8, row, use);
        both.setAlignment(Pos.CENTER_LEFT);
        return both;
    }
}
