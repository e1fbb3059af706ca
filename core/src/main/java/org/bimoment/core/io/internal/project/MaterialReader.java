package org.bimoment.core.io.internal.project;

import java.util.List;
import java.util.Objects;
import org.bimoment.core.io.internal.json.JsonInput;
import org.bimoment.core.model.Material;
import org.bimoment.core.section.catalogue.Grade;
import org.bimoment.core.units.FileUnits;
import org.bimoment.core.units.Measure;

/** Reads a project file's material. */
final class MaterialReader {
    private final FileUnits units;

    MaterialReader(FileUnits units) {
        this.units = units;
    }

    Material material(JsonInput input) {
        input.only("grade", "E", "G", "fy", "unitWeight");
        if (input.find("grade").isPresent()) {
            return graded(input);
        }
        return new Material(
                input.get("E").quantity(Measure.STRESS, units),
                input.get("G").quantity(Measure.STRESS, units),
                input.quantityOrNull("fy", Measure.STRESS, units),
                input.quantityOrNull("unitWeight", Measure.UNIT_WEIGHT, units));
    }

    /** A grade supplies whichever constants the file leaves out. */
    private Material graded(JsonInput input) {
        JsonInput name = input.get("grade");
        Material usual = Grade.named(name.text())
                .orElseGet(() -> name.oneOf(List.of(Grade.values()), Grade::key))
                .gradedMaterial();
        return new Material(
                Objects.requireNonNullElse(input.quantityOrNull("E", Measure.STRESS, units), usual.elasticModulus()),
                Objects.requireNonNullElse(input.quantityOrNull("G", Measure.STRESS, units), usual.shearModulus()),
                Objects.requireNonNullElse(input.quantityOrNull("fy", Measure.STRESS, units), usual.yieldStress()),
                Objects.requireNonNullElse(
                        input.quantityOrNull("unitWeight", Measure.UNIT_WEIGHT, units), usual.unitWeight()),
                usual.grade());
    }
}
