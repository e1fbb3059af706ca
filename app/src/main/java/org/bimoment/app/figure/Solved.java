package org.bimoment.app.figure;

import java.util.List;
import org.bimoment.app.table.ResultTables;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.classic.LyseJohnston;
import org.bimoment.core.classic.Worked;
import org.bimoment.core.model.Measured;
import org.bimoment.core.model.Project;
import org.bimoment.core.units.DisplayUnits;

/** One case or combination of an analysis, with the project's hand method worked for it. */
public record Solved(Analysis analysis, String name, Worked worked, DisplayUnits units) {
    public static Solved of(Analysis analysis, String name) {
        return new Solved(
                analysis,
                name,
                Worked.of(analysis.project().method(), analysis, name),
                DisplayUnits.of(analysis.project().units()));
    }

    public Project project() {
        return analysis.project();
    }

    public CaseResult result() {
        return analysis.result(name);
    }

    public ResultTables tables() {
        return new ResultTables(result(), LyseJohnston.of(analysis, name), units);
    }

    /** What was measured under it, if it is a load case. */
    List<Measured> measured() {
        return project().cases().stream()
                .filter(loadCase -> loadCase.name().equals(name))
                .flatMap(loadCase -> loadCase.measured().stream())
                .toList();
    }
}
