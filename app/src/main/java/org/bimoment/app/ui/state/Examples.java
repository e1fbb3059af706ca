package org.bimoment.app.ui.state;

import java.util.List;
import org.bimoment.core.model.Project;
import org.bimoment.core.validation.Specimens;

/** The example projects, in the order of the menu. The first opens at launch. */
public final class Examples {
    private Examples() {}

    public static Project first() {
        return Specimens.read(Specimens.names().get(0));
    }

    public static List<Project> all() {
        return Specimens.names().stream().map(Specimens::read).toList();
    }
}
