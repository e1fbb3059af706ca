package org.bimoment.core.io.internal.json;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Spelling;
import org.bimoment.core.units.FileUnits;
import org.bimoment.core.units.Interpretation;
import org.bimoment.core.units.Measure;
import org.bimoment.core.units.QuantityException;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * A JSON value with its path in the file, so that every error can name its place. The letter case of keys and words
 * does not matter.
 *
 * @param remarks is told of a quantity that could mean something else
 */
public record JsonInput(String path, JsonNode node, Consumer<Problem> remarks) {
    public JsonInput(String path, JsonNode node) {
        this(path, node, remark -> {});
    }

    public InputException error(String message) {
        return new InputException(path, message);
    }

    /** Checks that this is an object with no keys but these. */
    public JsonInput only(Collection<String> keys) {
        Set<String> seen = new HashSet<>();
        for (String key : entries().keySet()) {
            String known = keys.stream()
                    .filter(key.strip()::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            child(key),
                            "Unknown key \"" + key + "\"." + Spelling.suggestion(key, keys) + " The keys here are "
                                    + String.join(", ", keys) + "."));
            if (!seen.add(known)) {
                throw new InputException(child(key), "The key \"" + known + "\" is given twice. Keep one of the two.");
            }
        }
        return this;
    }

    public JsonInput only(String... keys) {
        return only(List.of(keys));
    }

    /** The value of a key. A null is not taken as left out, since that could drop a restraint or a lever arm. */
    public Optional<JsonInput> find(String key) {
        requireObject();
        return node.properties().stream()
                .filter(entry -> entry.getKey().strip().equalsIgnoreCase(key))
                .findFirst()
                .map(entry -> new JsonInput(child(key), entry.getValue(), remarks));
    }

    public JsonInput get(String key) {
        return find(key)
                .orElseThrow(() -> new InputException(child(key), "The key \"" + key + "\" is missing. Add it."));
    }

    public Map<String, JsonInput> entries() {
        requireObject();
        Map<String, JsonInput> entries = new LinkedHashMap<>();
        node.properties()
                .forEach(entry ->
                        entries.put(entry.getKey(), new JsonInput(child(entry.getKey()), entry.getValue(), remarks)));
        return entries;
    }

    public <T> List<T> list(Function<JsonInput, T> item) {
        if (!node.isArray()) {
            throw expected("a list in [ ]");
        }
        return IntStream.range(0, node.size())
                .mapToObj(i -> item.apply(new JsonInput(path + "[" + i + "]", node.get(i), remarks)))
                .toList();
    }

    /** The list under a key, or an empty one if the key is left out. */
    public <T> List<T> list(String key, Function<JsonInput, T> item) {
        return find(key).map(input -> input.list(item)).orElse(List.of());
    }

    public String text() {
        if (!node.isString() && !node.isIntegralNumber()) {
            throw expected("text in quotes");
        }
        return node.asString();
    }

    public boolean flag() {
        if (!node.isBoolean()) {
            throw expected("true or false");
        }
        return node.booleanValue();
    }

    public int index() {
        if (node.isString() && node.asString().strip().matches("\\d{1,9}")) {
            return Integer.parseInt(node.asString().strip());
        }
        if (!node.isNumber() || !node.canConvertToInt()) {
            throw expected("a whole number");
        }
        return node.intValue();
    }

    public double quantity(Measure measure, FileUnits units) {
        if (!node.isNumber() && !node.isString()) {
            throw expected("a number, or text with a unit,");
        }
        try {
            if (node.isNumber()) {
                return units.read(node.decimalValue(), measure);
            }
            Interpretation read = units.interpret(node.asString(), measure);
            if (!read.assumption().isEmpty()) {
                remarks.accept(Problem.warning(
                        Problem.Kind.ASSUMPTION,
                        path,
                        "\"" + node.asString() + "\" was read as " + units.shown(read.value(), measure) + ". "
                                + read.assumption()));
            }
            return read.value();
        } catch (QuantityException e) {
            throw error(e.getMessage());
        }
    }

    /** The quantity under a key that may be left out. */
    public @Nullable Double quantityOrNull(String key, Measure measure, FileUnits units) {
        return find(key).map(value -> value.quantity(measure, units)).orElse(null);
    }

    public Point point(FileUnits units) {
        if (!node.isArray() || node.size() != 2) {
            throw expected("a point [y, z]");
        }
        List<Double> coordinates = list(item -> item.quantity(Measure.LENGTH, units));
        return new Point(coordinates.get(0), coordinates.get(1));
    }

    public boolean is(String word) {
        return node.isString()
                && node.asString().strip().replaceAll("[_ −–]", "-").equalsIgnoreCase(word);
    }

    public <T> T oneOf(List<T> options, Function<T, String> word) {
        String written = text();
        List<String> words = options.stream().map(word).toList();
        return options.stream()
                .filter(option -> is(word.apply(option)))
                .findFirst()
                .orElseThrow(() -> error("\"" + written + "\" is not known." + Spelling.suggestion(written, words)
                        + " The choices are " + String.join(", ", words) + "."));
    }

    public <E extends Enum<E>> E oneOf(E[] constants) {
        return oneOf(List.of(constants), Json::word);
    }

    public InputException expected(String what) {
        String found = describe();
        return error(
                "Write " + what + " here, not " + (found.length() > 40 ? found.substring(0, 40) + "…" : found) + ".");
    }

    private String describe() {
        if (node.isObject()) {
            return "an object";
        }
        return node.isArray() ? "a list of " + node.size() : node.toString();
    }

    private void requireObject() {
        if (!node.isObject()) {
            throw expected("an object in { }");
        }
    }

    public String child(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }
}
