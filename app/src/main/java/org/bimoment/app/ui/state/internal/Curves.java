package org.bimoment.app.ui.state.internal;

import java.util.List;
import java.util.Set;
import org.bimoment.app.figure.Plot;
import org.bimoment.app.figure.PlotKind;
import org.bimoment.app.figure.Solved;
import org.bimoment.core.analysis.Analysis;

/** The plots of one case or combination. They are all that must be worked out before an edit can be seen. */
public record Curves(Solved solved, List<Plot> plots) {
    public static Curves of(Analysis analysis, String name, Set<PlotKind> kinds) {
        Solved solved = Solved.of(analysis, name);
        return new Curves(solved, Plot.of(kinds, solved));
    }
}
