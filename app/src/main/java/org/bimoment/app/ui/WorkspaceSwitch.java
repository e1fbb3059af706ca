package org.bimoment.app.ui;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Scene;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.bimoment.app.ui.form.Workspace;
import org.bimoment.app.ui.state.Session;

/** The buttons that choose a workspace. It refreshes the one on show, and leads a problem to whichever has its field. */
final class WorkspaceSwitch extends HBox {
    private final BorderPane frame;
    private final Map<Workspace, ToggleButton> buttons = new LinkedHashMap<>();
    final BooleanProperty followsCase = new SimpleBooleanProperty(true);
    final BooleanProperty showsProblems = new SimpleBooleanProperty(true);
    private Workspace current;

    WorkspaceSwitch(Session session, BorderPane frame, List<Workspace> workspaces) {
        this.frame = frame;
        current = workspaces.get(0);
        getStyleClass().add("workspaces");
        setMinWidth(USE_PREF_SIZE);
        for (Workspace workspace : workspaces) {
            ToggleButton button = new ToggleButton(workspace.title());
            button.setId("workspace " + workspace.title());
            button.setTooltip(new Tooltip("Ctrl+" + (buttons.size() + 1)));
            button.setOnAction(event -> show(workspace));
            buttons.put(workspace, button);
            getChildren().add(button);
            workspace.view().setMinSize(0, 0);
        }
        session.onChange(() -> current.refresh());
        show(current);
    }

    void addShortcuts(Scene scene) {
        List<Workspace> workspaces = List.copyOf(buttons.keySet());
        IntStream.range(0, workspaces.size())
                .forEach(i -> scene.getAccelerators()
                        .put(KeyCombination.keyCombination("Shortcut+" + (i + 1)), () -> show(workspaces.get(i))));
    }

    void reveal(String path) {
        if (!current.reveal(path)) {
            Workspace first = buttons.keySet().iterator().next();
            show(first);
            first.reveal(path);
        }
    }

    private void show(Workspace workspace) {
        if (getScene() != null) {
            frame.requestFocus();
        }
        current = workspace;
        showsProblems.set(workspace.showsProblems());
        followsCase.set(workspace.followsCase());
        buttons.forEach((each, button) -> button.setSelected(each.equals(workspace)));
        frame.setCenter(workspace.view());
        workspace.refresh();
        if (getScene() != null) {
            workspace.view().requestFocus();
        }
    }
}
