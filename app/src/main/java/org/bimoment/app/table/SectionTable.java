package org.bimoment.app.table;

import java.util.ArrayList;
import java.util.List;
import org.bimoment.core.model.Constant;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;

/** A section's properties as rows. */
public final class SectionTable {
    private SectionTable() {}

    /** The constants that can be overridden, flagged where they are, and then those that follow. */
    public static Table all(SectionProperties section, DisplayUnits units) {
        List<List<String>> rows = new ArrayList<>();
        for (Constant constant : Constant.overridable()) {
            String flag = section.section().overrides().containsKey(constant) ? " (overridden)" : "";
            section.constant(constant)
                    .ifPresent(value ->
                            rows.add(List.of(name(constant, units) + flag, units.text(value, constant.measure()))));
        }
        rows.addAll(derived(section, units).rows());
        return new Table(List.of(), rows);
    }

    /** What cannot be overridden. */
    public static Table derived(SectionProperties section, DisplayUnits units) {
        List<List<String>> rows = new ArrayList<>();
        section.constant(Constant.OMEGA_MAX)
                .ifPresent(
                        value -> rows.add(List.of(name(Constant.OMEGA_MAX, units), units.text(value, Measure.AREA))));
        if (section.thinWall().isPresent()) {
            rows.add(List.of("Centroid", Notation.point(section.centroid(), units)));
            rows.add(List.of("Shear centre", Notation.point(section.shearCentre(), units)));
        }
        section.moments().filter(moments -> moments.iyz() != 0).ifPresent(moments -> {
            rows.add(List.of(
                    "Product moment " + (units.system().isMetric() ? "Iyz" : "Ixy"),
                    units.text(moments.iyz(), Measure.SECOND_MOMENT)));
            rows.add(List.of("Major principal moment", units.text(moments.major(), Measure.SECOND_MOMENT)));
            rows.add(List.of("Minor principal moment", units.text(moments.minor(), Measure.SECOND_MOMENT)));
            rows.add(List.of("Angle of the major axis", units.text(moments.principalAngle(), Measure.ANGLE)));
        });
        return new Table(List.of(), rows);
    }

    public static String name(Constant constant, DisplayUnits units) {
        String noun = switch (constant) {
            case IY -> "Horizontal axis";
            case IZ -> "Vertical axis";
            case OMEGA_MAX -> "Unit warping";
            default -> Notation.capitalised(constant.noun());
        };
        return noun + " " + constant.symbol(units.system());
    }
}
