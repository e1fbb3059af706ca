package org.bimoment.core.io.internal.project;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bimoment.core.io.internal.json.JsonInput;
import org.bimoment.core.model.Combination;
import org.bimoment.core.model.LoadCase;
import org.bimoment.core.model.LoadKind;
import org.bimoment.core.model.Measured;
import org.bimoment.core.model.Stage;
import org.bimoment.core.units.FileUnits;
import org.bimoment.core.units.Measure;

/** Reads a project file's load cases, combinations and stages. */
final class LoadingsReader {
    private final FileUnits units;

    LoadingsReader(FileUnits units) {
        this.units = units;
    }

    LoadCase loadCase(JsonInput input) {
        input.only("name", "kind", "group", "pattern", "psi0", "loads", "measured");
        return new LoadCase(
                input.get("name").text(),
                input.get("loads").list(load -> LoadJson.read(load, units)),
                input.list("measured", this::measured),
                input.find("kind").map(kind -> kind.oneOf(LoadKind.values())).orElse(LoadKind.OTHER),
                input.find("group").map(JsonInput::text).orElse(""),
                input.find("pattern").map(JsonInput::flag).orElse(true),
                input.quantityOrNull("psi0", Measure.RATIO, units));
    }

    Combination combination(JsonInput input) {
        input.only("name", "factors", "service");
        Map<String, Double> factors = new LinkedHashMap<>();
        input.get("factors")
                .entries()
                .forEach((name, factor) -> factors.put(name, factor.quantity(Measure.RATIO, units)));
        return new Combination(
                input.get("name").text(),
                factors,
                input.find("service").map(JsonInput::flag).orElse(false));
    }

    Stage stage(JsonInput input) {
        input.only("name", "cases", "bracing");
        return new Stage(
                input.get("name").text(),
                input.get("cases").list(JsonInput::text),
                input.find("bracing").map(JsonInput::flag).orElse(true));
    }

    private Measured measured(JsonInput input) {
        Measured.Kind kind = input.only("quantity", "x", "value")
                .get("quantity")
                .oneOf(List.of(Measured.Kind.values()), Measured.Kind::key);
        return new Measured(
                kind,
                input.get("x").quantity(Measure.SPAN, units),
                input.get("value").quantity(kind.measure(), units));
    }
}
