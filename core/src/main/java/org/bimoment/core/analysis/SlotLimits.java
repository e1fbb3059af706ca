package org.bimoment.core.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.bimoment.core.member.Stretch;
import org.bimoment.core.model.Problem;
import org.bimoment.core.section.thinwall.WallField;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;

/** What the beam theory leaves out at a web slot. */
final class SlotLimits {
    private SlotLimits() {}

    static List<Problem> warnings(Analysis analysis, DisplayUnits units) {
        List<Stretch> slots =
                analysis.stretches().stream().filter(Stretch::isSlot).toList();
        if (slots.isEmpty()) {
            return List.of();
        }
        List<Problem> warnings = new ArrayList<>(List.of(
                new Problem("slots", "Stresses near the ends of a slot are local and can exceed those shown.")));
        double local = slots.stream()
                .flatMapToDouble(
                        slot -> analysis.results().values().stream().mapToDouble(result -> flangeBending(slot, result)))
                .max()
                .orElse(0);
        if (local > 0) {
            warnings.add(
                    0,
                    new Problem(
                            "slots",
                            "Shear crosses a slot. Its flanges are taken to bend as one section, but they also bend each on its own, which adds about "
                                    + units.text(local, Measure.STRESS)
                                    + " to the stresses shown and adds to the deflection. In a channel that shear also twists them."));
        }
        if (slots.stream().anyMatch(slot -> !slot.whole().section().overrides().isEmpty())) {
            warnings.add(new Problem(
                    "slots",
                    "Overrides do not apply inside a slot, whose constants come from the flanges' dimensions."));
        }
        return warnings;
    }

    /** Each flange as a beam built in at both ends of the slot, with its share of the shear: M = V l / 2. */
    private static double flangeBending(Stretch slot, CaseResult result) {
        double length = slot.end() - slot.start();
        double shear = DoubleStream.of(1e-6, 0.5, 1 - 1e-6)
                .map(share -> Math.abs(result.value(Quantity.VZ, result.at(slot.start() + share * length))
                        .orElse(0)))
                .max()
                .orElseThrow();
        List<WallField> flanges = slot.section().thinWall().orElseThrow().walls();
        double inertia = flanges.stream()
                .mapToDouble(wall -> wall.length() * Math.pow(wall.thickness(0.5), 3) / 12)
                .sum();
        return shear
                * length
                / 2
                * flanges.stream()
                        .mapToDouble(wall -> wall.thickness(0.5) / 2)
                        .max()
                        .orElseThrow()
                / inertia;
    }
}
