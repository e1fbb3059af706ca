package org.bimoment.app.ui.form.internal;

import javafx.scene.control.ScrollPane;

/** Makes scroll panes quick to redraw. */
public final class Scrolling {
    private Scrolling() {}

    /** JavaFX keeps a scroll pane's view as one bitmap, and renders all of it again for any change. This one redraws only what changed. */
    public static ScrollPane uncached(ScrollPane pane) {
        pane.skinProperty().subscribe(() -> pane.getChildrenUnmodifiable().forEach(part -> part.setCache(false)));
        return pane;
    }
}
