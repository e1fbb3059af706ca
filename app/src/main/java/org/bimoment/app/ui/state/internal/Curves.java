package org.bimoment.app.ui.state.internal;

import java.util.List;
import java.util.Set;
import org.bimoment.app.figure.Plot;
import org.bimoment.app.figure.PlotKind;
import org.bimoment.app.figure.Solved;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.classic.Worked;
import org.bimoment.core.model.Project;
import org.bimoment.core.units.DisplayUnits;

/**
 * The plots of one case or combination. They are all that must be worked out before an edit can be seen.
 *
 * @param solved its hand calculation may lack its rows; see {@link #whole}
 */
public record Curves(Solved solved, List<Plot> plots) {
    public static Curves of(Analysis analysis, String name, Set<PlotKind> kinds) {
        Project project = analysis.project();
        Solved solved = new Solved(
                analysis, name, Worked.forCurves(project.method(), analysis, name), DisplayUnits.of(project.units()));
        return new Curves(solved, Plot.of(kinds, solved));
    }

    /** What was solved, with the rows of its hand calculation. */
    public Solved whole() {
        return solved.worked().rows().isEmpty() ? Solved.of(solved.analysis(), solved.name()) : solved;
    }
}
