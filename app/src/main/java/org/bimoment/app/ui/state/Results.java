package org.bimoment.app.ui.state;

import java.util.List;
import java.util.stream.Stream;
import org.bimoment.app.figure.Plot;
import org.bimoment.app.figure.Solved;
import org.bimoment.app.table.MethodTables;
import org.bimoment.app.table.Table;
import org.bimoment.app.ui.state.internal.Curves;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.model.HandMethod;
import org.bimoment.core.model.Problem;
import org.bimoment.core.units.Measure;

/** All that the window shows of one case or combination, worked out away from the UI thread. */
public record Results(Solved solved, List<Plot> plots, Table comparison, Table peaks, List<Problem> warnings) {
    static Results of(Curves curves) {
        Solved solved = curves.whole();
        Analysis analysis = solved.analysis();
        String name = solved.name();

        HandMethod method = analysis.project().method();
        Table comparison = method == HandMethod.LYSE_JOHNSTON
                ? solved.tables().comparison()
                : MethodTables.of(method, solved.worked(), solved.result(), solved.units());
        Table peaks = solved.tables().peaks(false);
        Stream<List<String>> buckling = !analysis.project().options().buckling()
                ? Stream.empty()
                : Stream.of(List.of(
                        "Buckling factor",
                        analysis.buckling(name)
                                .map(found -> solved.units().number(found.factor(), Measure.RATIO))
                                .orElse("none"),
                        ""));
        return new Results(
                solved,
                curves.plots(),
                comparison,
                new Table(
                        peaks.header(),
                        Stream.concat(buckling, peaks.rows().stream()).toList()),
                analysis.warnings());
    }
}
