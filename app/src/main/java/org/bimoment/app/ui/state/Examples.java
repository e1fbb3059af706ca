package org.bimoment.app.ui.state;

import java.util.List;
import org.bimoment.core.model.Project;
import org.bimoment.core.validation.Specimens;

/** The example projects. */
public final class Examples {
    private Examples() {}

    /** The one that opens at launch. */
    public static Project first() {
        return Specimens.read("catalogue-beam");
    }

    public static List<Project> all() {
        return Specimens.names().stream().map(Specimens::read).toList();
    }
}
