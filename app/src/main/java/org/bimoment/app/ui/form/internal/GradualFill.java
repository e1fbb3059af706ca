package org.bimoment.app.ui.form.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.Pane;

/** Fills a pane from the top, with as many nodes in each frame as can be styled without a pause that the user would notice. */
public final class GradualFill {
    private static final long NANOS_A_FRAME = 8_000_000;

    private final Pane pane;
    private final Deque<Node> waiting = new ArrayDeque<>();
    private boolean scheduled;

    public GradualFill(Pane pane) {
        this.pane = pane;
        pane.sceneProperty().subscribe(this::continueLater);
    }

    /** Replaces the pane's children. None is added until the pane is in a scene, where their cost can be measured. */
    public void start(List<Node> nodes) {
        pane.getChildren().clear();
        waiting.clear();
        waiting.addAll(nodes);
        addSome();
    }

    /** Replaces the pane's children at once. */
    public void replace(List<Node> nodes) {
        waiting.clear();
        pane.getChildren().setAll(nodes);
    }

    /** Adds at once any nodes that are still waiting. */
    public void finish() {
        pane.getChildren().addAll(waiting);
        waiting.clear();
    }

    private void addSome() {
        long start = System.nanoTime();
        while (pane.getScene() != null && !waiting.isEmpty() && System.nanoTime() - start < NANOS_A_FRAME) {
            Node next = waiting.remove();
            pane.getChildren().add(next);
            next.applyCss();
        }
        continueLater();
    }

    private void continueLater() {
        if (!scheduled && !waiting.isEmpty() && pane.getScene() != null) {
            scheduled = true;
            Painter.afterFrame(() -> {
                scheduled = false;
                addSome();
            });
        }
    }
}
