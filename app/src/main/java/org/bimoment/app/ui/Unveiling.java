package org.bimoment.app.ui;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.bimoment.app.ui.form.Controls;
import org.bimoment.app.ui.form.internal.Painter;

/**
 * Brings a new workspace into the window in several frames. Making and styling all its controls at once would hold up the UI
 * thread for a quarter of a second.
 */
final class Unveiling {
    private final Deque<Runnable> steps = new ArrayDeque<>();

    private boolean waiting;

    /** Adds a step, which runs in a frame of its own after those before it. */
    void then(Runnable step) {
        steps.add(step);
        runNextLater();
    }

    /** Runs the remaining steps now. */
    void finish() {
        while (!steps.isEmpty()) {
            steps.remove().run();
        }
    }

    /** Takes the middle and the sides out of a view, and adds the steps that put them back. Empty panels hold their places meanwhile. */
    void partByPart(Region view) {
        descendants(view)
                .filter(BorderPane.class::isInstance)
                .map(BorderPane.class::cast)
                .findFirst()
                .ifPresent(pane -> {
                    for (ObjectProperty<Node> slot :
                            List.of(pane.centerProperty(), pane.leftProperty(), pane.rightProperty())) {
                        Node part = slot.get();
                        if (part != null) {
                            slot.set(Controls.styled(
                                    new Region(), part.getStyleClass().toArray(String[]::new)));
                            then(() -> slot.set(part));
                        }
                    }
                });
    }

    /** Keeps the content of each hidden tab out of the scene until that tab is first chosen. */
    static void deferHiddenTabs(Region view) {
        descendants(view)
                .filter(TabPane.class::isInstance)
                .flatMap(tabs -> ((TabPane) tabs).getTabs().stream())
                .filter(tab -> !tab.isSelected())
                .forEach(tab -> {
                    Node content = tab.getContent();
                    StackPane holder = new StackPane();
                    tab.setContent(holder);
                    tab.selectedProperty().subscribe(() -> {
                        if (holder.getChildren().isEmpty()) {
                            holder.getChildren().add(content);
                        }
                    });
                });
    }

    private void runNextLater() {
        if (waiting || steps.isEmpty()) {
            return;
        }
        waiting = true;
        Painter.afterFrame(() -> {
            waiting = false;
            try {
                Optional.ofNullable(steps.poll()).ifPresent(Runnable::run);
            } finally {
                runNextLater();
            }
        });
    }

    private static Stream<Node> descendants(Node node) {
        Stream<Node> below = node instanceof Pane pane
                ? pane.getChildren().stream().flatMap(Unveiling::descendants)
                : Stream.empty();
        return Stream.concat(Stream.of(node), below);
    }
}
