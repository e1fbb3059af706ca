package org.bimoment.app.table;

import java.util.List;
import java.util.stream.Collectors;
import org.bimoment.core.classic.NasaCoefficients;
import org.bimoment.core.classic.WilliamsRae;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;

/** A section's values by the hand methods, beside those of the general theory. */
public final class HandTables {
    private HandTables() {}

    /** With {@code meanings}, each row says in words what its symbol stands for. */
    public static Table nasa(NasaCoefficients manual, DisplayUnits units, boolean meanings) {
        return new Table(
                List.of("NASA B8.4", "Manual", "General"),
                manual.coefficients().stream()
                        .map(row -> List.of(
                                symbol(row) + (meanings ? ", " + row.meaning() : "") + "\n"
                                        + units.symbol(row.measure()),
                                units.number(row.manual(), row.measure()),
                                row.general().isPresent()
                                        ? units.number(row.general().getAsDouble(), row.measure())
                                        : Table.NONE))
                        .toList());
    }

    public static String glossary(NasaCoefficients manual) {
        return manual.coefficients().stream()
                .map(row -> symbol(row) + ": " + row.meaning())
                .collect(Collectors.joining("\n"));
    }

    public static Table williamsRae(WilliamsRae method, SectionProperties section, DisplayUnits units) {
        return new Table(
                List.of("Williams and Rae", ""),
                List.of(
                        List.of(
                                "Slope of line 1",
                                units.text(method.bendingAboutY().angle(), Measure.ANGLE)),
                        List.of(
                                "Slope of line 2",
                                units.text(method.bendingAboutZ().angle(), Measure.ANGLE)),
                        List.of("They cross at", Notation.point(method.shearCentre(), units)),
                        List.of("Sectorial theory", Notation.point(section.shearCentre(), units))));
    }

    private static String symbol(NasaCoefficients.Coefficient row) {
        return row.key().replace("Gamma", "Γ").replace("K3", "K₃");
    }
}
