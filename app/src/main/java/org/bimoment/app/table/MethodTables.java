package org.bimoment.app.table;

import java.util.List;
import java.util.stream.IntStream;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.analysis.StiffenerStudy;
import org.bimoment.core.classic.Worked;
import org.bimoment.core.model.HandMethod;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;

/** A hand method's results beside the exact ones, and the results for web bending and stiffeners, as rows of text. */
public final class MethodTables {
    private MethodTables() {}

    /** The same as the table for a result, with a heading that fits any model. */
    public static Table of(HandMethod method, Worked worked, DisplayUnits units) {
        return of(method, worked, "Analysis", units);
    }

    /** Each of the method's values, beside that of the analysis where it has one. */
    public static Table of(HandMethod method, Worked worked, CaseResult result, DisplayUnits units) {
        return of(method, worked, Notation.model(result), units);
    }

    private static Table of(HandMethod method, Worked worked, String model, DisplayUnits units) {
        boolean compared = worked.rows().stream().anyMatch(row -> row.exact().isPresent());
        String own = switch (method) {
            case SLOTTED -> "Thesis";
            case FIRST_YIELD -> "Load factor";
            default -> "Method";
        };
        if (worked.rows().isEmpty()) {
            return Table.EMPTY;
        }
        return new Table(
                compared ? List.of("", model, own, "Diff.") : List.of("", own),
                worked.rows().stream().map(row -> cells(row, compared, units)).toList());
    }

    private static List<String> cells(Worked.Row row, boolean compared, DisplayUnits units) {
        String label = row.label() + (row.measure() == Measure.RATIO ? "" : "\n" + Notation.unit(row.measure(), units));
        String value = units.number(row.value(), row.measure());
        if (!compared) {
            return List.of(label, value);
        }
        if (row.exact().isEmpty()) {
            return List.of(label, "", value, "");
        }
        String difference = row.measure() == Measure.PERCENT ? "" : Notation.percent(row.excess(), units);
        return List.of(label, units.number(row.exact().getAsDouble(), row.measure()), value, difference);
    }

    /** Neis's transverse web stress; no rows unless a line force hangs from a flange. */
    public static Table webBending(CaseResult result, DisplayUnits units) {
        return new Table(
                List.of(),
                result.webBending().peak().stream()
                        .filter(any -> result.plates().isEmpty())
                        .map(spot -> List.of(
                                "Web bent at its " + (spot.top() ? "top" : "foot") + "\n6 w e / tw²",
                                units.text(Math.abs(spot.stress()), Measure.STRESS)))
                        .toList());
    }

    public static Table stiffeners(List<StiffenerStudy> study, DisplayUnits units) {
        return new Table(
                List.of(
                        "Pairs of stiffeners",
                        "Twist, " + Notation.unit(Measure.ANGLE, units),
                        "Web, " + units.symbol(Measure.STRESS)),
                study.stream()
                        .map(row -> List.of(
                                row.name(),
                                units.number(row.twist(), Measure.ANGLE),
                                units.number(row.webStress(), Measure.STRESS)))
                        .toList());
    }

    public static Table rigidities(Worked.Chart chart, DisplayUnits units) {
        String unit = ", " + units.symbol(Measure.RIGIDITY);
        return new Table(
                List.of("Slot, " + units.symbol(Measure.SPAN), "Exact" + unit, "Thesis" + unit),
                IntStream.range(0, chart.lengths().size())
                        .filter(i -> i % 2 == 0)
                        .mapToObj(i -> List.of(
                                units.number(chart.lengths().get(i), Measure.SPAN),
                                units.number(chart.exact().get(i), Measure.RIGIDITY),
                                units.number(chart.thesis().get(i), Measure.RIGIDITY)))
                        .toList());
    }
}
