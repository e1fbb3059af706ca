package org.bimoment.app.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.bimoment.app.table.LoadText;
import org.bimoment.core.model.Load;
import org.bimoment.core.model.LoadCase;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Spread;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;

/**
 * One load of the case or combination that an elevation shows.
 *
 * @param name its own name, or else its case's if it is part of a combination; it may be empty
 */
record ShownLoad(Handle handle, Load load, double factor, String name) {
    static List<ShownLoad> of(Project project, String loading) {
        Map<String, Double> factors = project.factors(loading);
        List<ShownLoad> loads = new ArrayList<>();
        for (int c = 0; c < project.cases().size(); c++) {
            LoadCase loadCase = project.cases().get(c);
            double factor = factors.getOrDefault(loadCase.name(), 0.0);
            String fallback = loadCase.name().equals(loading) ? "" : loadCase.name();
            for (int i = 0; factor != 0 && i < loadCase.loads().size(); i++) {
                Load load = loadCase.loads().get(i);
                loads.add(new ShownLoad(
                        new Handle(Handle.Part.LOAD, c, i),
                        load,
                        factor,
                        load.name().isBlank() ? fallback : load.name()));
            }
        }
        return loads.stream().map(load -> load.toldApart(project, loads)).toList();
    }

    /** A floor has a dead and a live load of one name, so each then gets its case's name too. */
    private ShownLoad toldApart(Project project, List<ShownLoad> all) {
        boolean shared = !load.name().isBlank()
                && all.stream()
                        .anyMatch(other -> other.name.equals(name) && other.handle.loadCase() != handle.loadCase());
        return shared
                ? new ShownLoad(
                        handle,
                        load,
                        factor,
                        name + " (" + project.cases().get(handle.loadCase()).name() + ")")
                : this;
    }

    /** How it is spread along the beam; empty for a load at a point. Self-weight is drawn as a uniform load. */
    Optional<Spread> spread() {
        return load.byExtent(
                point -> Optional.empty(), line -> Optional.of(line.spread()), () -> Optional.of(Spread.uniform(1)));
    }

    /** What to write beside it, from the fullest wording to the shortest. */
    List<String> captions(DisplayUnits units) {
        String size =
                (factor == 1 ? "" : units.editable(factor, Measure.RATIO) + " × ") + LoadText.magnitude(load, units);
        String named = name.isEmpty() ? size : name + ": " + size;
        return Stream.of(
                        named + LoadText.offset(load, units), named, load.name().isBlank() ? size : name, size)
                .distinct()
                .toList();
    }
}
