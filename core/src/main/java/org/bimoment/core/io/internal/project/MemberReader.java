package org.bimoment.core.io.internal.project;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.bimoment.core.io.internal.json.JsonInput;
import org.bimoment.core.model.Bracing;
import org.bimoment.core.model.Connection;
import org.bimoment.core.model.Freedom;
import org.bimoment.core.model.Hinge;
import org.bimoment.core.model.Segment;
import org.bimoment.core.model.Slot;
import org.bimoment.core.model.Stiffener;
import org.bimoment.core.model.Support;
import org.bimoment.core.model.Taper;
import org.bimoment.core.units.FileUnits;
import org.bimoment.core.units.Measure;

/** Reads the parts of a project file that make the member and hold it. */
final class MemberReader {
    private static final List<String> SUPPORT_KEYS = Stream.concat(
                    Stream.of("x", "connection", "bearing", "at"),
                    Arrays.stream(Freedom.values()).map(Freedom::key))
            .toList();

    private final FileUnits units;

    MemberReader(FileUnits units) {
        this.units = units;
    }

    Segment segment(JsonInput input) {
        input.only("length", "section", "radius", "endSection", "level");
        Optional<JsonInput> level = input.find("level");
        if (level.isPresent() && input.find("endSection").isEmpty()) {
            throw level.get().error("A level belongs to a taper. Add \"endSection\", or remove \"level\".");
        }
        return new Segment(
                input.get("length").quantity(Measure.SPAN, units),
                input.get("section").text(),
                input.quantityOrNull("radius", Measure.SPAN, units),
                input.find("endSection")
                        .map(end -> new Taper(
                                end.text(),
                                level.map(word -> word.oneOf(Taper.Level.values()))
                                        .orElse(Taper.Level.CENTRE)))
                        .orElse(null));
    }

    Hinge hinge(JsonInput input) {
        input.only("x", "releases");
        return new Hinge(
                input.get("x").quantity(Measure.SPAN, units),
                Set.copyOf(input.get("releases").list(word -> word.oneOf(Hinge.RELEASABLE, Freedom::key))));
    }

    Slot slot(JsonInput input) {
        input.only("x", "length");
        return new Slot(
                input.get("x").quantity(Measure.SPAN, units),
                input.get("length").quantity(Measure.SPAN, units));
    }

    Stiffener stiffener(JsonInput input) {
        Stiffener.Kind kind = input.find("type")
                .map(type -> type.oneOf(Stiffener.Kind.values()))
                .orElse(Stiffener.Kind.ORDINARY);
        List<String> keys = switch (kind) {
            case ORDINARY -> List.of("x", "type");
            case END_PLATE -> List.of("x", "type", "t");
            case BOX -> List.of("x", "type", "t", "length");
        };
        input.only(keys);
        ToDoubleFunction<String> size =
                key -> keys.contains(key) ? input.get(key).quantity(Measure.LENGTH, units) : 0;
        return new Stiffener(
                input.get("x").quantity(Measure.SPAN, units),
                kind,
                size.applyAsDouble("t"),
                size.applyAsDouble("length"));
    }

    Support support(JsonInput input) {
        input.only(SUPPORT_KEYS);
        Map<Freedom, Double> restraints = new EnumMap<>(Freedom.class);
        for (Freedom freedom : Freedom.values()) {
            input.find(freedom.key())
                    .ifPresent(value -> restraints.put(freedom, stiffness(value, freedom.stiffnessMeasure())));
        }
        return new Support(
                input.get("x").quantity(Measure.SPAN, units),
                restraints,
                input.find("connection").map(this::connection).orElse(Connection.WHOLE),
                input.quantityOrNull("bearing", Measure.LENGTH, units),
                input.find("at").map(at -> at.point(units)).orElse(null));
    }

    Bracing bracing(JsonInput input) {
        input.only("from", "to", "lateral", "twist", "z");
        return new Bracing(
                input.quantityOrNull("from", Measure.SPAN, units),
                input.quantityOrNull("to", Measure.SPAN, units),
                input.find("lateral")
                        .map(value -> stiffness(value, Measure.LINE_SPRING))
                        .orElse(0.0),
                input.find("twist")
                        .map(value -> stiffness(value, Measure.LINE_ROTATION_SPRING))
                        .orElse(0.0),
                input.quantityOrNull("z", Measure.LENGTH, units));
    }

    private Connection connection(JsonInput input) {
        Connection.Kind kind = input.get("type").oneOf(Connection.Kind.values());
        input.only(kind.hasCleats() ? List.of("type", "depth", "length") : List.of("type"));
        return !kind.hasCleats()
                ? new Connection(kind, 0, 0)
                : new Connection(
                        kind,
                        input.get("depth").quantity(Measure.LENGTH, units),
                        input.get("length").quantity(Measure.LENGTH, units));
    }

    private double stiffness(JsonInput input, Measure measure) {
        if (input.is("fixed") || input.is("free")) {
            return input.is("fixed") ? Support.FIXED : Support.FREE;
        }
        if (!input.node().isNumber()
                && !(input.node().isString() && input.text().matches(".*\\d.*"))) {
            throw input.expected("\"fixed\", \"free\" or a spring stiffness");
        }
        return input.quantity(measure, units);
    }
}
