package org.bimoment.core.io.internal.json;

import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Configures and prints the JSON of all the program's files. Reading allows comments and trailing commas, but no
 * repeated key. Printing puts each small object on one line, for people to read.
 */
public final class Json {
    static final int DEEPEST = 32;

    /** Keys, values and brackets. More would not fit a small heap as a tree. */
    static final int MOST_TOKENS = 600_000;

    public static final JsonMapper MAPPER = JsonMapper.builder(tools.jackson.core.json.JsonFactory.builder()
                    .streamReadConstraints(tools.jackson.core.StreamReadConstraints.builder()
                            .maxNestingDepth(DEEPEST)
                            .maxTokenCount(MOST_TOKENS)
                            .build())
                    .build())
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private Json() {}

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    /** The word for a constant in a file: {@code SHEAR_CENTRE} is {@code shear-centre}. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** One support, load, wall or station to a line. */
    public static String print(JsonNode root) {
        StringBuilder text = new StringBuilder();
        print(root, "", text);
        return text.append('\n').toString();
    }

    /**
     * Prints the same text a piece at a time, for an object with a list too long to hold as a tree.
     *
     * @param key of an empty list in the root, which the items fill
     */
    public static void print(JsonNode root, String key, Iterator<? extends JsonNode> items, Consumer<String> out) {
        splice(root, key, "[", items, item -> member("", item), out);
    }

    /**
     * The same for an object with too many members to hold.
     *
     * @param key of an empty object in the root, which gets a member for each name
     */
    public static void print(
            JsonNode root, String key, List<String> names, Function<String, JsonNode> value, Consumer<String> out) {
        splice(
                root,
                key,
                "{",
                names.iterator(),
                name -> member(MAPPER.writeValueAsString(name) + ": ", value.apply(name)),
                out);
    }

    private static <T> void splice(
            JsonNode root,
            String key,
            String bracket,
            Iterator<T> items,
            Function<T, StringBuilder> line,
            Consumer<String> out) {
        String text = print(root);
        String opening = "\n  \"" + key + "\": " + bracket;
        int inside = text.indexOf(opening) + opening.length();
        out.accept(text.substring(0, inside));
        while (items.hasNext()) {
            out.accept(line.apply(items.next())
                    .append(items.hasNext() ? "," : "\n  ")
                    .toString());
        }
        out.accept(text.substring(inside));
    }

    private static StringBuilder member(String label, JsonNode value) {
        StringBuilder line = new StringBuilder("\n    ").append(label);
        print(value, "    ", line);
        return line;
    }

    private static void print(JsonNode node, String indent, StringBuilder text) {
        if (node.isBigDecimal()) {
            BigDecimal number = node.decimalValue();
            text.append(
                    Math.abs(number.precision() - number.scale()) < 12 ? number.toPlainString() : number.toString());
        } else if (node.isValueNode()) {
            text.append(MAPPER.writeValueAsString(node));
        } else {
            boolean oneLine = !indent.isEmpty()
                    && node.valueStream()
                            .allMatch(child -> child.isValueNode()
                                    || (node.isObject()
                                            && child.isArray()
                                            && child.valueStream().allMatch(JsonNode::isValueNode)));
            String inner = indent + "  ";
            Iterator<String> keys = node.propertyNames().iterator();
            String separator = oneLine ? "" : "\n" + inner;
            text.append(node.isObject() ? '{' : '[');
            for (JsonNode child : node) {
                text.append(separator).append(node.isObject() ? MAPPER.writeValueAsString(keys.next()) + ": " : "");
                print(child, inner, text);
                separator = oneLine ? ", " : ",\n" + inner;
            }
            text.append(oneLine ? "" : "\n" + indent).append(node.isObject() ? '}' : ']');
        }
    }
}
