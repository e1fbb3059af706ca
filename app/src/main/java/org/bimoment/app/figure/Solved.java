package org.bimoment.app.figure;

import java.util.Optional;
import org.bimoment.app.table.ResultTables;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.classic.LyseJohnston;
import org.bimoment.core.model.Project;
import org.bimoment.core.units.DisplayUnits;

/**
 * One case or combination of an analysis, with its hand calculation.
 *
 * @param obstacle why there is no hand calculation, or empty
 */
public record Solved(Analysis analysis, String name, Optional<LyseJohnston> hand, String obstacle, DisplayUnits units) {
    public static Solved of(Analysis analysis, String name) {
        return new Solved(
                analysis,
                name,
                LyseJohnston.of(analysis, name),
                LyseJohnston.obstacle(analysis, name).orElse(""),
                DisplayUnits.of(analysis.project().units()));
    }

    public Project project() {
        return analysis.project();
    }

    public CaseResult result() {
        return analysis.result(name);
    }

    public ResultTables tables() {
        return new ResultTables(result(), hand, units);
    }
}
