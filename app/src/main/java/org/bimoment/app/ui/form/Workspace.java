package org.bimoment.app.ui.form;

import java.nio.file.Path;
import javafx.scene.layout.Region;

/**
 * One of the window's main pages, such as Analyse or Design. All share one project, and only the one on show is kept up
 * to date.
 */
public interface Workspace {
    String title();

    Region view();

    /** Whether it shows the case that is chosen in the header. */
    default boolean followsCase() {
        return true;
    }

    /** Whether the project's errors and warnings belong under it. */
    default boolean showsProblems() {
        return true;
    }

    /** Whether it shows the design checks, which allow for buckling even if the analysis does not. */
    default boolean showsChecks() {
        return false;
    }

    /** Reads a file of its own kind that was dropped on the window. */
    default void take(Path file) {}

    /** Brings it into step with the session. */
    void refresh();

    /** Brings it into step when only the analysis has changed. A workspace whose forms show no results can then leave them alone. */
    default void refreshResults() {
        refresh();
    }

    /** Puts the focus on the input that a problem names, and says whether this workspace has it. */
    boolean reveal(String path);
}
