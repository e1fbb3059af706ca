package org.bimoment.app.ui;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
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
import org.bimoment.app.ui.internal.DesignPaths;
import org.bimoment.app.ui.state.Session;

/** The buttons that choose a workspace. It makes each when it is first shown, refreshes the one on show, and leads a problem to whichever has its field. */
final class WorkspaceSwitch extends HBox {
    private final BorderPane frame;
    private final Map<String, Supplier<Workspace>> makers;
    private final Map<String, Workspace> made = new HashMap<>();
    private final Map<String, ToggleButton> buttons = new LinkedHashMap<>();
    final BooleanProperty followsCase = new SimpleBooleanProperty(true);
    final BooleanProperty showsProblems = new SimpleBooleanProperty(true);
    final BooleanProperty showsChecks = new SimpleBooleanProperty();
    final BooleanProperty showsFirst = new SimpleBooleanProperty();
    private final Unveiling unveiling = new Unveiling();
    private Workspace current;
    private int inputChanges;

    /** The makers are by title, in the order of the buttons. */
    WorkspaceSwitch(Session session, BorderPane frame, Map<String, Supplier<Workspace>> makers) {
        this.frame = frame;
        this.makers = makers;
        getStyleClass().add("workspaces");
        setMinWidth(USE_PREF_SIZE);
        for (String title : makers.keySet()) {
            ToggleButton button = new ToggleButton(title);
            button.setId("workspace " + title);
            button.setTooltip(new Tooltip(keys(buttons.size()).getDisplayText()));
            button.setOnAction(event -> choose(title));
            buttons.put(title, button);
            getChildren().add(button);
        }
        current = show(first());
        inputChanges = session.inputChanges();
        session.onChange(() -> {
            if (inputChanges == session.inputChanges()) {
                current.refreshResults();
            } else {
                inputChanges = session.inputChanges();
                current.refresh();
            }
        });
    }

    void addShortcuts(Scene scene) {
        List<String> titles = List.copyOf(buttons.keySet());
        IntStream.range(0, titles.size())
                .forEach(i -> scene.getAccelerators().put(keys(i), () -> choose(titles.get(i))));
    }

    void reveal(String path) {
        unveiling.finish();
        if (!current.reveal(path)) {
            Workspace owner = show(DesignPaths.includes(path) ? "Design" : first());
            // The fields of a workspace that was just made cannot take the focus until it has been laid out.
            frame.applyCss();
            frame.layout();
            owner.reveal(path);
        }
    }

    /** Shows a workspace whole, at once. */
    Workspace show(String title) {
        unveiling.finish();
        return attach(title);
    }

    private void choose(String title) {
        unveiling.finish();
        if (made.containsKey(title)) {
            attach(title);
            return;
        }
        press(title);
        unveiling.then(() -> workspace(title));
        unveiling.then(() -> workspace(title).refresh());
        unveiling.then(() -> {
            unveiling.partByPart(workspace(title).view());
            attach(title);
        });
    }

    private Workspace workspace(String title) {
        return made.computeIfAbsent(title, any -> {
            Workspace workspace = requireNonNull(makers.get(title)).get();
            Unveiling.deferHiddenTabs(workspace.view());
            return workspace;
        });
    }

    private void press(String title) {
        buttons.forEach((each, button) -> button.setSelected(each.equals(title)));
    }

    private Workspace attach(String title) {
        if (getScene() != null) {
            frame.requestFocus();
        }
        Workspace workspace = workspace(title);
        current = workspace;
        showsFirst.set(title.equals(first()));
        showsProblems.set(workspace.showsProblems());
        followsCase.set(workspace.followsCase());
        showsChecks.set(workspace.showsChecks());
        press(title);
        workspace.view().setMinSize(0, 0);
        frame.setCenter(workspace.view());
        workspace.refresh();
        if (getScene() != null) {
            workspace.view().requestFocus();
        }
        return workspace;
    }

    private String first() {
        return makers.keySet().iterator().next();
    }

    private static KeyCombination keys(int index) {
        return KeyCombination.keyCombination("Shortcut+" + (index + 1));
    }
}
