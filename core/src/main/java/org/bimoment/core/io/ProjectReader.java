package org.bimoment.core.io;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bimoment.core.model.Combination;
import org.bimoment.core.model.Freedom;
import org.bimoment.core.model.HandMethod;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.LoadCase;
import org.bimoment.core.model.Material;
import org.bimoment.core.model.Measured;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Section;
import org.bimoment.core.model.Segment;
import org.bimoment.core.model.Slot;
import org.bimoment.core.model.Support;
import org.bimoment.core.units.FileUnits;
import org.bimoment.core.units.Measure;
import org.bimoment.core.units.UnitSystem;

/** Turns JSON into a project. It checks form and units; whether the values make a beam is the analysis's business. */
final class ProjectReader {
    private static final List<String> KEYS = List.of(
            "format",
            "title",
            "notes",
            "units",
            "material",
            "sections",
            "segments",
            "supports",
            "cases",
            "combinations",
            "slots",
            "analysis",
            "stiffeners");
    private static final List<String> SUPPORT_KEYS = Stream.concat(
                    Stream.of("x"), Arrays.stream(Freedom.values()).map(Freedom::key))
            .toList();

    private final FileUnits units;

    private ProjectReader(FileUnits units) {
        this.units = units;
    }

    static Project read(Input root) {
        // A newer file may have keys that are unknown here, so its format is the thing to report.
        root.find("format").ifPresent(ProjectReader::checkFormat);
        root.only(KEYS);
        if (root.find("format").isEmpty()) {
            throw new InputException(
                    "format", "The key \"format\" is missing. Add \"format\": \"" + ProjectFile.FORMAT + "\".");
        }
        UnitSystem system = root.find("units")
                .orElseThrow(() -> new InputException(
                        "units", "The key \"units\" is missing. Add it: kip-in, lb-in, N-mm or kN-m."))
                .oneOf(List.of(UnitSystem.values()), UnitSystem::key);
        refuseUnavailable(root);
        ProjectReader reader = new ProjectReader(FileUnits.of(system));
        Map<String, Section> sections = new LinkedHashMap<>();
        root.find("sections")
                .ifPresent(all -> all.entries()
                        .forEach((name, input) -> sections.put(name, SectionJson.read(input, reader.units))));
        return new Project(
                root.find("title").map(Input::text).orElse(""),
                root.find("notes").map(Input::text).orElse(""),
                system,
                root.find("material").map(reader::material).orElse(null),
                sections,
                root.list("segments", reader::segment),
                root.list("supports", reader::support),
                root.list("cases", reader::loadCase),
                root.list("combinations", reader::combination),
                root.list("slots", reader::slot),
                root.find("analysis")
                        .flatMap(options -> options.find("compareWith"))
                        .map(method -> method.oneOf(HandMethod.values()))
                        .orElse(HandMethod.LYSE_JOHNSTON));
    }

    private static void checkFormat(Input format) {
        if (!format.is(ProjectFile.FORMAT)) {
            throw format.error(
                    format.text().strip().matches("(?i)bimoment/[1-9][\\d.]*")
                            ? "The file has format \"" + format.text() + "\", which is newer than the \""
                                    + ProjectFile.FORMAT + "\" that this version reads. Update Bimoment."
                            : "\"" + format.text() + "\" is not a Bimoment format. Write \"" + ProjectFile.FORMAT
                                    + "\".");
        }
    }

    /** Ignoring a request for these would pass first-order results off as something more. */
    private static void refuseUnavailable(Input root) {
        Optional<Input> options =
                root.find("analysis").map(given -> given.only("secondOrder", "buckling", "distortion", "compareWith"));
        for (String key : List.of("secondOrder", "buckling", "distortion")) {
            options.flatMap(given -> given.find(key)).filter(Input::flag).ifPresent(option -> {
                throw option.error("This version cannot do the \"" + key
                        + "\" analysis. Set it to false for first-order results with a rigid section.");
            });
        }
        if (!root.list("stiffeners", Function.identity()).isEmpty()) {
            throw root.get("stiffeners")
                    .error(
                            "Stiffeners matter only when the section distorts, which this version cannot analyse. Remove them.");
        }
    }

    private Material material(Input input) {
        input.only("E", "G", "fy", "unitWeight");
        return new Material(
                input.get("E").quantity(Measure.STRESS, units),
                input.get("G").quantity(Measure.STRESS, units),
                input.find("fy")
                        .map(value -> value.quantity(Measure.STRESS, units))
                        .orElse(null),
                input.find("unitWeight")
                        .map(value -> value.quantity(Measure.UNIT_WEIGHT, units))
                        .orElse(null));
    }

    private Segment segment(Input input) {
        input.only("length", "section");
        return new Segment(
                input.get("length").quantity(Measure.SPAN, units),
                input.get("section").text());
    }

    private Support support(Input input) {
        input.only(SUPPORT_KEYS);
        Map<Freedom, Double> restraints = new EnumMap<>(Freedom.class);
        for (Freedom freedom : Freedom.values()) {
            input.find(freedom.key()).ifPresent(value -> restraints.put(freedom, stiffness(value, freedom)));
        }
        return new Support(input.get("x").quantity(Measure.SPAN, units), restraints);
    }

    private double stiffness(Input input, Freedom freedom) {
        if (input.is("fixed") || input.is("free")) {
            return input.is("fixed") ? Support.FIXED : Support.FREE;
        }
        if (!input.node().isNumber()
                && !(input.node().isString() && input.text().matches(".*\\d.*"))) {
            throw input.expected("\"fixed\", \"free\" or a spring stiffness");
        }
        return input.quantity(freedom.stiffnessMeasure(), units);
    }

    private LoadCase loadCase(Input input) {
        input.only("name", "loads", "measured");
        return new LoadCase(
                input.get("name").text(),
                input.get("loads").list(load -> LoadJson.read(load, units)),
                input.list("measured", this::measured));
    }

    private Measured measured(Input input) {
        Measured.Kind kind = input.only("quantity", "x", "value")
                .get("quantity")
                .oneOf(List.of(Measured.Kind.values()), Measured.Kind::key);
        return new Measured(
                kind,
                input.get("x").quantity(Measure.SPAN, units),
                input.get("value").quantity(kind.measure(), units));
    }

    private Slot slot(Input input) {
        input.only("x", "length");
        return new Slot(
                input.get("x").quantity(Measure.SPAN, units),
                input.get("length").quantity(Measure.SPAN, units));
    }

    private Combination combination(Input input) {
        input.only("name", "factors");
        Map<String, Double> factors = new LinkedHashMap<>();
        input.get("factors")
                .entries()
                .forEach((name, factor) -> factors.put(name, factor.quantity(Measure.RATIO, units)));
        return new Combination(input.get("name").text(), factors);
    }
}
