package org.bimoment.app.ui.design;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import javafx.application.Platform;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.bimoment.app.figure.internal.DetailFigure;
import org.bimoment.app.figure.internal.SpandrelElevation;
import org.bimoment.app.ui.form.Controls;
import org.bimoment.app.ui.form.FigureView;
import org.bimoment.app.ui.form.FormPanel;
import org.bimoment.app.ui.form.Workspace;
import org.bimoment.app.ui.state.Designer;
import org.bimoment.app.ui.state.Document;
import org.bimoment.app.ui.state.Session;
import org.bimoment.app.ui.state.internal.Workers;
import org.bimoment.core.design.DescribedSpandrel;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.SpandrelDescription;
import org.bimoment.core.units.DisplayUnits;

/**
 * The Design workspace, which leads from a spandrel's description through the code checks to the lightest shape that
 * passes.
 */
public final class DesignWorkspace implements Workspace {
    /** What needs a dialog. */
    public interface Dialogs {
        /** Replaces the project unless the user objects, and says whether it did. */
        boolean start(Project project);

        void loadTable();

        void report();
    }

    private final BorderPane view = new BorderPane();
    private final Designer designer;
    private final Document document;
    private final Remedies remedies;
    /** The panels of the tabs on the left, in their order. */
    private final List<FormPanel> panels;

    private final FigureView drawing = new FigureView("The spandrel's detail and elevation", 216).inBackground();
    private final StackPane paper = Controls.styled(new StackPane(drawing), "paper");
    private final RemediesPanel compared;
    private final Tab remediesTab;
    private final TabPane outputs;

    private final ChecksPanel checks;
    private final SizingPanel sizing;
    private final TabPane inputs;

    public DesignWorkspace(Session session, Designer designer, Dialogs dialogs) {
        this.designer = designer;
        document = session.document();
        remedies = new Remedies(session, Executors.newCachedThreadPool(Workers::daemon), Platform::runLater);
        compared = new RemediesPanel(document, remedies);
        panels = List.of(
                new DescriptionPanel(session, dialogs),
                new CriteriaPanel(session),
                new CasesPanel(session),
                new StagesPanel(session));
        checks = new ChecksPanel(session, designer, dialogs);
        sizing = new SizingPanel(session, designer, dialogs);
        inputs = new TabPane(
                new Tab("Spandrel", panels.get(0)),
                new Tab("Criteria", panels.get(1)),
                new Tab("Cases", panels.get(2)),
                new Tab("Stages", panels.get(3)));
        remediesTab = Controls.tab("Lightest and remedies", compared);
        outputs = new TabPane(new Tab("Shapes", sizing));
        outputs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        inputs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        view.setLeft(Controls.styled(new StackPane(inputs), "side", "left"));
        drawing.setId("spandrel drawing");
        view.setCenter(new BorderPane(checks, paper, null, null, null));
        view.setRight(Controls.styled(new StackPane(outputs), "side", "right"));
        remedies.onChange(compared::refresh);
        designer.onChange(() -> {
            checks.refresh();
            sizing.refresh();
        });
    }

    @Override
    public String title() {
        return "Design";
    }

    @Override
    public Region view() {
        return view;
    }

    @Override
    public boolean showsChecks() {
        return true;
    }

    @Override
    public void refresh() {
        remedies.follow();
        designer.follow();
        showDescription();
        panels.forEach(FormPanel::refresh);
        checks.refresh();
        sizing.refresh();
    }

    @Override
    public void refreshResults() {
        panels.forEach(FormPanel::markErrors);
        sizing.markErrors();
    }

    private void showDescription() {
        Project project = document.project();
        DisplayUnits units = document.units();
        Optional<SpandrelDescription> described = DescribedSpandrel.of(project);
        Controls.setShown(paper, described.isPresent());
        described.ifPresent(spandrel -> drawing.show((pen, width, height) -> {
            pen.inset(new DetailFigure(spandrel, units, true), 0, 0, 0.58 * width, height);
            pen.inset(new SpandrelElevation(spandrel, project, units), 0.58 * width, 0, 0.42 * width, height);
        }));
        if (described.isEmpty()) {
            outputs.getTabs().remove(remediesTab);
        } else if (!outputs.getTabs().contains(remediesTab)) {
            outputs.getTabs().add(0, remediesTab);
            outputs.getSelectionModel().select(remediesTab);
        }
        compared.refresh();
    }

    @Override
    public boolean reveal(String path) {
        Optional<Runnable> focus = sizing.reveal(path);
        focus.ifPresent(any -> outputs.getSelectionModel().selectLast());
        for (int i = 0; focus.isEmpty() && i < panels.size(); i++) {
            focus = panels.get(i).reveal(path);
            if (focus.isPresent()) {
                inputs.getSelectionModel().select(i);
            }
        }
        focus.ifPresent(Runnable::run);
        return focus.isPresent();
    }
}
