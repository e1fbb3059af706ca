package org.bimoment.app.ui.analyse;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.bimoment.app.figure.Handle;
import org.bimoment.app.ui.form.Controls;
import org.bimoment.app.ui.form.FormPanel;
import org.bimoment.app.ui.form.Workspace;
import org.bimoment.app.ui.form.internal.Painter;
import org.bimoment.app.ui.state.Results;
import org.bimoment.app.ui.state.Session;
import org.bimoment.app.ui.state.internal.Curves;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.model.Project;
import org.jspecify.annotations.Nullable;

/**
 * The Analyse workspace. It has the inputs on the left, the beam and its plots in the middle, and the section at the
 * cursor on the right.
 */
public final class AnalyseWorkspace implements Workspace {

    private final Session session;
    private final BorderPane view = new BorderPane();
    private final Selection selection = new Selection(this::refresh);
    private final DoubleProperty cursor = new SimpleDoubleProperty();
    private final TabPane inputs = new TabPane();
    private final List<FormPanel> panels;
    private final BeamPanel beam;
    private final LoadsPanel loads;
    private final ElevationView elevation;
    private final PlanView plan;
    private final PlotsView plots = new PlotsView(cursor);
    private final ResultsPanel tables;
    private final BeamOverview overview;

    private @Nullable Results shown;
    private Optional<Curves> plotted = Optional.empty();
    private int opening;

    public AnalyseWorkspace(Session session) {
        this.session = session;
        tables = new ResultsPanel(session.document(), cursor);
        beam = new BeamPanel(session, selection);
        loads = new LoadsPanel(session, selection);
        panels = List.of(new SectionPanel(session), beam, loads);
        inputs.getTabs()
                .addAll(List.of(new Tab("Section", panels.get(0)), new Tab("Beam", beam), new Tab("Loads", loads)));
        inputs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        inputs.getSelectionModel().selectedIndexProperty().addListener(unused -> refresh());
        elevation = new ElevationView(session, this::pick);
        VBox.setMargin(elevation, PlotsView.BESIDE_SCROLL_BAR);
        plan = new PlanView(session, cursor, segment -> showFields("segments[" + segment + "].radius"));
        VBox.setVgrow(plots, Priority.ALWAYS);
        view.setLeft(Controls.styled(inputs, "side", "left"));
        overview = new BeamOverview(plan, elevation, cursor);
        view.setCenter(new VBox(overview, plots));
        view.setTop(new DescribedNotice(session.document()));
        view.setRight(Controls.styled(new StackPane(tables), "side", "right"));
        session.onCurves(this::showCurves);
    }

    @Override
    public String title() {
        return "Analyse";
    }

    @Override
    public Region view() {
        return view;
    }

    @Override
    public boolean reveal(String path) {
        return FormPanel.revealAmong(panels, inputs, path);
    }

    @Override
    public void refresh() {
        showInputs();
        showResults();
    }

    @Override
    public void refreshResults() {
        openPanel().markErrors();
        showResults();
    }

    private FormPanel openPanel() {
        return panels.get(inputs.getSelectionModel().getSelectedIndex());
    }

    private void showInputs() {
        openPanel().refresh();
        elevation.refresh(selectedIn(openPanel(), session.document().project()));
        plan.refresh();
    }

    private void showCurves() {
        if (view.getScene() == null) {
            return;
        }
        Optional<Curves> curves = session.curves();
        if (!curves.equals(plotted)) {
            if (plotted.isEmpty() || opening != session.document().openings()) {
                curves.flatMap(found -> found.solved().result().peak(Quantity.BIMOMENT))
                        .ifPresent(peak -> cursor.set(peak.x()));
            }
            opening = session.document().openings();
            plotted = curves;
            plots.show(curves);
            Controls.renewGrace(plots);
        }
        Controls.grey(plots, true);
        // Greyed plots brighten only once the current curves have been painted.
        Painter.afterPainting(() -> Controls.grey(plots, !session.areCurvesCurrent() || !plotted.equals(curves)));
    }

    private void showResults() {
        showCurves();
        Optional<Results> results = session.results();
        List<Node> parts = List.of(tables, overview.solid());
        if (!results.equals(Optional.ofNullable(shown))) {
            shown = results.orElse(null);
            tables.show(results);
            overview.show(results);
            parts.forEach(Controls::renewGrace);
        }
        parts.forEach(part -> Controls.grey(part, true));
        Painter.afterPainting(() -> parts.forEach(part -> Controls.grey(
                part,
                session.status() != Session.Status.CURRENT || !session.results().equals(results))));
    }

    private void pick(Handle handle) {
        switch (handle.part()) {
            case SLOT -> showFields("slots[" + handle.index() + "]");
            case STIFFENER -> showFields("stiffeners[" + handle.index() + "]");
            case HINGE -> showFields("hinges[" + handle.index() + "]");
            case END_DEPTH -> showFields("segments[" + handle.index() + "].endDepth");
            case SUPPORT -> {
                inputs.getSelectionModel().select(panels.indexOf(beam));
                selection.pickSupport(handle.index());
            }
            case LOAD, LOAD_START, LOAD_END -> {
                inputs.getSelectionModel().select(panels.indexOf(loads));
                selection.pickLoad(handle.index());
            }
        }
    }

    /** Scrolls to the fields of what is being dragged. They do not keep the focus, or they would not follow the drag. */
    private void showFields(String path) {
        reveal(path);
        view.requestFocus();
    }

    /** The support or load that the open panel is editing, which the elevation highlights. */
    private Optional<Handle> selectedIn(FormPanel open, Project project) {
        if (open.equals(beam)) {
            return Optional.of(new Handle(Handle.Part.SUPPORT, 0, selection.support(project)));
        }
        return open.equals(loads) ? loads.chosenLoad(project) : Optional.empty();
    }
}
