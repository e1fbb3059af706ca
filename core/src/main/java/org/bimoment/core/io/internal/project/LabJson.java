package org.bimoment.core.io.internal.project;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.io.internal.json.Json;
import org.bimoment.core.io.internal.json.JsonInput;
import org.bimoment.core.io.internal.json.JsonOutput;
import org.bimoment.core.io.internal.text.InputText;
import org.bimoment.core.model.Column;
import org.bimoment.core.model.Direction;
import org.bimoment.core.model.Instrument;
import org.bimoment.core.model.Lab;
import org.bimoment.core.model.OffsetRig;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Series;
import org.bimoment.core.model.StepKind;
import org.bimoment.core.model.Tolerance;
import org.bimoment.core.model.Unknown;
import org.bimoment.core.units.FileUnits;
import org.bimoment.core.units.Measure;
import org.bimoment.core.units.QuantityException;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads and writes the plan and the readings of a test in a project file. */
public final class LabJson {
    private LabJson() {}

    static Lab read(JsonInput input, FileUnits units) {
        input.only("case", "stepsAre", "arm", "steps", "instruments", "tolerances", "fit", "readings", "shearCentre");
        StepKind kind = stepKind(input, "stepsAre");
        Map<Tolerance, Double> tolerances = new EnumMap<>(Tolerance.class);
        input.find("tolerances").ifPresent(given -> {
            given.only(Arrays.stream(Tolerance.values()).map(Tolerance::key).toList());
            for (Tolerance tolerance : Tolerance.values()) {
                given.find(tolerance.key())
                        .ifPresent(value -> tolerances.put(tolerance, value.quantity(tolerance.measure(), units)));
            }
        });
        return new Lab(
                        input.find("case").map(JsonInput::text).orElse(""),
                        kind,
                        input.find("arm")
                                .map(arm -> arm.quantity(Measure.LENGTH, units))
                                .orElse(0.0),
                        input.list("steps", step -> step.quantity(kind.measure(), units)),
                        input.list("instruments", instrument -> instrument(instrument, units)),
                        tolerances,
                        Set.copyOf(
                                input.list("fit", unknown -> unknown.oneOf(List.of(Unknown.values()), Unknown::key))),
                        input.list("readings", LabJson::series))
                .withOffsetRig(input.find("shearCentre")
                        .map(rig -> offsetRig(rig, units))
                        .orElse(OffsetRig.NONE));
    }

    static void write(Lab lab, ObjectNode node, JsonOutput out) {
        if (!lab.loading().isEmpty()) {
            node.put("case", lab.loading());
        }
        node.put("stepsAre", Json.word(lab.stepKind()));
        out.put(node, "arm", lab.arm() == 0 ? null : lab.arm(), Measure.LENGTH);
        ArrayNode steps = node.putArray("steps");
        lab.steps().forEach(step -> steps.add(out.quantity(step, lab.stepKind().measure())));
        ArrayNode instruments = node.putArray("instruments");
        lab.instruments().forEach(instrument -> {
            ObjectNode item =
                    instruments.addObject().put("name", instrument.name()).put("type", Json.word(instrument.kind()));
            out.put(item, "x", instrument.x(), Measure.SPAN);
            item.set("at", out.point(instrument.at()));
            if (instrument.direction() != Direction.DOWN) {
                item.put("direction", Json.word(instrument.direction()));
            }
            out.put(item, "angle", instrument.angle() == 0 ? null : instrument.angle(), Measure.ANGLE);
            out.put(
                    item,
                    "resolution",
                    instrument.resolution(),
                    instrument.kind().measure());
        });
        lab.tolerances()
                .forEach((tolerance, value) ->
                        out.put(node.withObjectProperty("tolerances"), tolerance.key(), value, tolerance.measure()));
        lab.unknowns().forEach(unknown -> node.withArrayProperty("fit").add(unknown.key()));
        if (!lab.offsetRig().equals(OffsetRig.NONE)) {
            write(lab.offsetRig(), node.putObject("shearCentre"), out);
        }
        for (Series series : lab.readings()) {
            ObjectNode item = node.withArrayProperty("readings")
                    .addObject()
                    .put("case", series.loading())
                    .put("quantity", series.quantity());
            Column x = series.x();
            item.put(x == null ? "instrument" : "x", x == null ? series.channel() : text(x));
            item.put("loadsAre", Json.word(series.loadKind()))
                    .put("loads", text(series.loads()))
                    .put("values", text(series.values()));
        }
    }

    /**
     * A column as one string of numbers and a unit. A JSON list of a logger's hundred thousand readings would be large
     * and slow.
     */
    public static String text(Column column) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < column.count(); i++) {
            double number = column.number(i);
            text.append(
                            number == (long) number && Math.abs(number) < 1e15
                                    ? Long.toString((long) number)
                                    : Double.toString(number))
                    .append(' ');
        }
        return text.append('[').append(column.unit()).append(']').toString();
    }

    /** The measure of each quantity that can be read. */
    static Map<String, Measure> quantities() {
        Map<String, Measure> measures = new LinkedHashMap<>();
        Arrays.stream(Instrument.Kind.values()).forEach(kind -> measures.put(kind.quantity(), kind.measure()));
        Arrays.stream(Quantity.values()).forEach(quantity -> measures.put(quantity.key(), quantity.measure()));
        return measures;
    }

    private static StepKind stepKind(JsonInput input, String key) {
        return input.find(key).map(word -> word.oneOf(StepKind.values())).orElse(StepKind.FACTOR);
    }

    private static Instrument instrument(JsonInput input, FileUnits units) {
        Instrument.Kind kind = input.only("name", "type", "x", "at", "direction", "angle", "resolution")
                .get("type")
                .oneOf(Instrument.Kind.values());
        return new Instrument(
                input.get("name").text(),
                kind,
                input.get("x").quantity(Measure.SPAN, units),
                kind == Instrument.Kind.INCLINOMETER && input.find("at").isEmpty()
                        ? Point.ORIGIN
                        : input.get("at").point(units),
                input.find("direction")
                        .map(word -> word.oneOf(Direction.transverse(), Direction::key))
                        .orElse(Direction.DOWN),
                input.find("angle")
                        .map(angle -> angle.quantity(Measure.ANGLE, units))
                        .orElse(0.0),
                input.find("resolution")
                        .map(value -> value.quantity(kind.measure(), units))
                        .orElse(kind.usualResolution()));
    }

    private static Series series(JsonInput input) {
        Map<String, Measure> measures = quantities();
        String quantity = input.only("case", "instrument", "quantity", "x", "loadsAre", "loads", "values")
                .get("quantity")
                .oneOf(List.copyOf(measures.keySet()), Function.identity());
        StepKind kind = stepKind(input, "loadsAre");
        try {
            return new Series(
                    input.get("case").text(),
                    input.find("instrument").map(JsonInput::text).orElse(""),
                    quantity,
                    input.find("x").map(x -> column(x, Measure.SPAN)).orElse(null),
                    kind,
                    column(input.get("loads"), kind.measure()),
                    column(input.get("values"), requireNonNull(measures.get(quantity))));
        } catch (IllegalArgumentException e) {
            throw input.error(String.valueOf(e.getMessage()));
        }
    }

    private static Column column(JsonInput input, Measure measure) {
        String text = input.text().strip();
        int bracket = text.indexOf('[');
        if (bracket < 0 || !text.endsWith("]")) {
            throw input.expected("numbers and then their unit in brackets, such as \"1.2 2.5 [deg]\",");
        }
        DoubleStream.Builder numbers = DoubleStream.builder();
        for (java.util.StringTokenizer words = new java.util.StringTokenizer(text.substring(0, bracket));
                words.hasMoreTokens(); ) {
            String word = words.nextToken();
            numbers.add(InputText.plainNumber(word)
                    .orElseThrow(() -> input.error(
                            "\"" + InputText.quoted(word) + "\" is not a number with a decimal point, below 1e30.")));
        }
        try {
            return new Column(
                    text.substring(bracket + 1, text.length() - 1).strip(),
                    measure,
                    numbers.build().toArray());
        } catch (QuantityException e) {
            throw input.error(String.valueOf(e.getMessage()));
        }
    }

    private static OffsetRig offsetRig(JsonInput input, FileUnits units) {
        input.only("firstDial", "secondDial", "rows");
        return new OffsetRig(
                input.get("firstDial").text(),
                input.get("secondDial").text(),
                input.list(
                        "rows",
                        row -> new OffsetRig.Row(
                                row.only("offset", "load", "first", "second")
                                        .get("offset")
                                        .quantity(Measure.LENGTH, units),
                                row.get("load").quantity(Measure.SMALL_FORCE, units),
                                row.find("first")
                                        .map(value -> value.quantity(Measure.LENGTH, units))
                                        .orElse(null),
                                row.find("second")
                                        .map(value -> value.quantity(Measure.LENGTH, units))
                                        .orElse(null))));
    }

    private static void write(OffsetRig rig, ObjectNode node, JsonOutput out) {
        ArrayNode rows = node.put("firstDial", rig.firstDial())
                .put("secondDial", rig.secondDial())
                .putArray("rows");
        for (OffsetRig.Row row : rig.rows()) {
            ObjectNode item = rows.addObject();
            out.put(item, "offset", row.offset(), Measure.LENGTH);
            out.put(item, "load", row.load(), Measure.SMALL_FORCE);
            out.put(item, "first", row.first(), Measure.LENGTH);
            out.put(item, "second", row.second(), Measure.LENGTH);
        }
    }
}
