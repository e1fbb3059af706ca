package org.bimoment.app.ui.analyse;

import org.bimoment.core.model.LoadCase;
import org.bimoment.core.model.Project;

/** The support and the load that are being edited, shared by the elevation and the forms. */
final class Selection {
    private final Runnable changed;
    private int support;
    private int load;

    Selection(Runnable changed) {
        this.changed = changed;
    }

    /** The index of the chosen support; −1 if there are none. */
    int support(Project project) {
        return Math.min(support, project.supports().size() - 1);
    }

    /** The index of the chosen load in a case; −1 if it has none. */
    int load(LoadCase loadCase) {
        return Math.min(load, loadCase.loads().size() - 1);
    }

    void pickSupport(int index) {
        support = index;
        changed.run();
    }

    void pickLoad(int index) {
        load = index;
        changed.run();
    }
}
