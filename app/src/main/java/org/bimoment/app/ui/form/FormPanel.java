package org.bimoment.app.ui.form;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.bimoment.app.ui.form.internal.GradualFill;
import org.bimoment.app.ui.form.internal.Scrolling;
import org.bimoment.app.ui.state.Document;
import org.bimoment.app.ui.state.Session;
import org.bimoment.core.model.Project;

/** A scrolling form. It is rebuilt only when its structure changes, so typing is never disturbed. */
public abstract class FormPanel extends ScrollPane {
    protected final Session session;
    protected final Document document;

    private final VBox content = Controls.styled(new VBox(), "form");
    private final GradualFill fill = new GradualFill(content);
    private Form form;
    private int opening = -1;
    private List<?> built = List.of();

    protected FormPanel(Session session) {
        this.session = session;
        document = session.document();
        form = new Form(session);
        setContent(content);
        Scrolling.uncached(this);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
    }

    /** Whatever decides which controls there are. */
    protected abstract List<?> structure(Project project);

    protected abstract List<Node> build(Form form, Project project);

    /** Brings the part of the project at a path into the form, and says whether it belongs to this panel. */
    protected abstract boolean select(String path);

    public final void refresh() {
        List<?> structure = List.of(document.openings(), document.project().units(), structure(document.project()));
        if (!structure.equals(built)) {
            built = structure;
            Node focused = getScene() == null ? null : getScene().getFocusOwner();
            Optional<String> focus = descendants(content)
                    .filter(node -> node.equals(focused))
                    .findFirst()
                    .map(node -> String.valueOf(node.getId()));
            content.getChildren().clear();
            form = new Form(session);
            List<Node> nodes = build(form, document.project());
            // A form that the user is working in must not lose its place, so only that of a new project comes in
            // gradually.
            if (opening != document.openings() && focus.isEmpty()) {
                fill.start(nodes);
            } else {
                fill.replace(nodes);
            }
            opening = document.openings();
            focus.ifPresent(id -> descendants(content)
                    .filter(node -> id.equals(node.getId()) && !node.isDisabled())
                    .findFirst()
                    .orElse(content)
                    .requestFocus());
        }
        form.refresh();
    }

    /** Marks the fields at fault. It is all that new results can change in a form whose fields show only inputs. */
    public final void markErrors() {
        form.markErrors();
    }

    /** Shows the input at a path if it is this panel's, and returns the action that puts the focus on it. */
    public final Optional<Runnable> reveal(String path) {
        if (!select(path)) {
            return Optional.empty();
        }
        refresh();
        fill.finish();
        return Optional.of(() -> form.control(path).ifPresent(control -> {
            // A panel whose tab was never open before has only now joined the scene, and has no size yet.
            Parent root = getScene() == null ? this : getScene().getRoot();
            root.applyCss();
            root.layout();
            double spare = content.getHeight() - getViewportBounds().getHeight();
            double y = content.sceneToLocal(control.localToScene(0, 0)).getY();
            setVvalue(
                    spare <= 0
                            ? 0
                            : Math.max(0, Math.min(1, (y - getViewportBounds().getHeight() / 2) / spare)));
            control.requestFocus();
        }));
    }

    /** Opens the tab of whichever panel has the input at a path, and says whether one has. */
    public static boolean revealAmong(List<FormPanel> panels, TabPane tabs, String path) {
        for (int tab = 0; tab < panels.size(); tab++) {
            Optional<Runnable> focus = panels.get(tab).reveal(path);
            if (focus.isPresent()) {
                tabs.getSelectionModel().select(tab);
                focus.get().run();
                return true;
            }
        }
        return false;
    }

    private static Stream<Node> descendants(Node node) {
        return node instanceof Pane pane
                ? pane.getChildren().stream().flatMap(FormPanel::descendants)
                : Stream.of(node);
    }
}
