package org.bimoment.core.io.internal.project;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bimoment.core.io.internal.json.Json;
import org.bimoment.core.io.internal.json.JsonInput;
import org.bimoment.core.io.internal.json.JsonOutput;
import org.bimoment.core.model.Constant;
import org.bimoment.core.model.Contact;
import org.bimoment.core.model.Part;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Profile;
import org.bimoment.core.model.Section;
import org.bimoment.core.model.Shape;
import org.bimoment.core.model.Size;
import org.bimoment.core.model.Vertex;
import org.bimoment.core.model.Wall;
import org.bimoment.core.section.catalogue.Catalogue;
import org.bimoment.core.section.solid.Region;
import org.bimoment.core.units.FileUnits;
import org.bimoment.core.units.Measure;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads and writes one section of a project file. */
final class SectionJson {
    private static final String WALLS = "walls";
    private static final String BUILT_UP = "built-up";
    private static final String PROPERTIES = "properties";
    private static final String OUTLINE = "outline";
    private static final String CATALOGUE = "catalogue";
    private static final List<String> TYPES = Stream.concat(
                    Arrays.stream(Profile.values()).map(Json::word),
                    Stream.of(WALLS, OUTLINE, BUILT_UP, CATALOGUE, PROPERTIES))
            .toList();

    private static final List<String> PART_TYPES = Stream.concat(
                    Arrays.stream(Profile.values()).map(Json::word), Stream.of(CATALOGUE))
            .toList();

    private SectionJson() {}

    static Section read(JsonInput input, FileUnits units) {
        if (input.find("type").isEmpty()) {
            input.only(TYPES.stream()
                    .flatMap(type -> keys(type).stream())
                    .distinct()
                    .toList());
        }
        JsonInput typed = input.get("type");

        String type = typed.oneOf(TYPES, Function.identity());
        input.only(keys(type));
        Optional<Boolean> solid = input.find("method")
                .map(method -> method.oneOf(List.of("thin-wall", "solid"), Function.identity())
                        .equals("solid"));
        if (solid.isPresent() && type.equals(solid.get() ? PROPERTIES : OUTLINE)) {
            throw input.get("method")
                    .error(
                            solid.get()
                                    ? "A section given by its constants has no shape to solve. Remove the method."
                                    : "An outline has no centre line for thin-wall theory. Remove the method, or draw the section as walls.");
        }
        Map<Constant, Double> overrides = input.find("override")
                .map(override -> constants(
                        override.only(Constant.overrideKeys().stream()
                                .map(Constant::key)
                                .toList()),
                        units))
                .orElse(Map.of());
        return (type.equals(CATALOGUE)
                        ? named(input, overrides, units)
                        : new Section(shape(input, type, units), overrides))
                .withSolid(solid.orElse(false))
                .withWelded(input.find("welded").map(JsonInput::flag).orElse(null));
    }

    /** Saved dimensions come before the catalogue's, so that a project opens unchanged anywhere. */
    private static Section named(JsonInput input, Map<Constant, Double> overrides, FileUnits units) {
        JsonInput name = input.get("name");
        Optional<JsonInput> saved = input.find("dimensions");
        if (saved.isPresent()) {
            Profile profile = saved.get().get("type").oneOf(Profile.values());
            return new Section(
                    standard(
                            saved.get()
                                    .only(Stream.concat(Stream.of("type"), sizeKeys(profile))
                                            .toList()),
                            profile,
                            units),
                    overrides,
                    name.text());
        }
        Section found = Catalogue.standard()
                .find(name.text())
                .orElseThrow(() ->
                        name.error("\"" + name.text() + "\" is not in the catalogue. " + similarShapes(name.text())));
        return new Section(found.shape(), overrides, found.designation());
    }

    /** A shape is offered only if its name starts with the first half of the written one, or more. */
    private static String similarShapes(String written) {
        String plain = written.replace(" ", "").replace('×', 'X').toUpperCase(Locale.ROOT);
        int shared = Math.max(3, plain.length() / 2);
        List<String> similar = Catalogue.standard().nearest(written).stream()
                .filter(name -> name.regionMatches(true, 0, plain, 0, shared))
                .toList();
        return similar.isEmpty()
                ? "Write a name such as W10X49 or IPE 300."
                : "Did you mean " + String.join(", ", similar) + "?";
    }

    static ObjectNode write(Section section, JsonOutput out) {
        ObjectNode node = Json.object();
        if (section.shape() instanceof Shape.Standard standard) {
            write(standard, section.designation(), node, out);
        } else if (section.shape() instanceof Shape.BuiltUp builtUp) {
            ArrayNode parts = node.put("type", BUILT_UP)
                    .put("contact", Json.word(builtUp.contact()))
                    .putArray("parts");
            builtUp.parts().forEach(part -> write(part, parts.addObject(), out));
        } else if (section.shape() instanceof Shape.Outline outline) {
            node.put("type", OUTLINE);
            for (int i = 0; i < outline.loops().size(); i++) {
                ArrayNode loop = i == 0
                        ? node.putArray(OUTLINE)
                        : node.withArrayProperty("holes").addArray();
                outline.loops()
                        .get(i)
                        .forEach(vertex -> loop.add(
                                vertex.bulge() == 0
                                        ? out.point(vertex.point())
                                        : out.point(vertex.point()).add(out.quantity(vertex.bulge(), Measure.RATIO))));
            }
        } else if (section.shape() instanceof Shape.Walls drawn) {
            ArrayNode nodes = node.put("type", WALLS).putArray("nodes");
            drawn.nodes().forEach(point -> nodes.add(out.point(point)));
            ArrayNode walls = node.putArray(WALLS);
            drawn.walls().forEach(wall -> {
                ObjectNode item = walls.addObject().put("from", wall.from()).put("to", wall.to());
                out.put(item, "t", wall.thickness(), Measure.LENGTH);
                out.put(item, "radius", wall.radius() == 0 ? null : wall.radius(), Measure.LENGTH);
            });
        } else {
            write(((Shape.Properties) section.shape()).constants(), node.put("type", PROPERTIES), out);
        }
        if (section.solid() && !(section.shape() instanceof Shape.Outline)) {
            node.put("method", "solid");
        }
        if (section.welded() != null) {
            node.put("welded", section.welded());
        }
        if (!section.overrides().isEmpty()) {
            write(section.overrides(), node.putObject("override"), out);
        }
        return node;
    }

    private static void write(Shape.Standard shape, String designation, ObjectNode node, JsonOutput out) {
        ObjectNode dimensions = designation.isEmpty()
                ? node
                : node.put("type", CATALOGUE).put("name", designation).putObject("dimensions");
        dimensions.put("type", Json.word(shape.profile()));
        shape.sizes().forEach((size, value) -> out.put(dimensions, size.key(), value, size.measure()));
    }

    private static void write(Part part, ObjectNode node, JsonOutput out) {
        write(part.shape(), part.designation(), node, out);
        if (part.mirrored()) {
            node.put("mirror", true);
        }
        if (part.quarterTurns() != 0) {
            node.put("turns", part.quarterTurns());
        }
        if (part.side() == Part.Side.NONE) {
            node.set("offset", out.point(part.offset()));
        } else {
            out.put(
                    node.put("side", Json.word(part.side())),
                    "offset",
                    part.offset().y() + part.offset().z(),
                    Measure.LENGTH);
        }
    }

    private static Part part(JsonInput input, FileUnits units) {
        String type = input.get("type").oneOf(PART_TYPES, Function.identity());
        input.only(Stream.concat(shapeKeys(type), Stream.of("type", "mirror", "turns", "side", "offset"))
                .toList());
        Part.Side side =
                input.find("side").map(value -> value.oneOf(Part.Side.values())).orElse(Part.Side.NONE);
        Point offset = input.find("offset")
                .map(value -> side == Part.Side.NONE
                        ? value.point(units)
                        : new Point(value.quantity(Measure.LENGTH, units), value.quantity(Measure.LENGTH, units)))
                .orElse(Point.ORIGIN);
        Part unplaced = type.equals(CATALOGUE)
                ? Part.of(named(input, Map.of(), units))
                : Part.of(standard(input, profile(type), units));
        return unplaced.oriented(
                        input.find("mirror").map(JsonInput::flag).orElse(false),
                        input.find("turns").map(SectionJson::turns).orElse(0))
                .placed(side, offset);
    }

    private static int turns(JsonInput input) {
        if (Math.abs((long) input.index()) > 3) {
            throw input.expected("a number of quarter turns, from -3 to 3,");
        }
        return input.index();
    }

    private static void write(Map<Constant, Double> constants, ObjectNode node, JsonOutput out) {
        constants.forEach((constant, value) -> out.put(node, constant.key(), value, constant.measure()));
    }

    private static Shape shape(JsonInput input, String type, FileUnits units) {
        if (type.equals(PROPERTIES)) {
            return new Shape.Properties(constants(input, units));
        }
        if (type.equals(OUTLINE)) {
            return new Shape.Outline(
                    Stream.concat(Stream.of(input.get(OUTLINE)), input.list("holes", Function.identity()).stream())
                            .map(loop -> loop(loop, units))
                            .toList());
        }
        if (type.equals(WALLS)) {
            return new Shape.Walls(
                    input.get("nodes").list(node -> node.point(units)),
                    input.get(WALLS).list(wall -> wall(wall, units)));
        }
        if (type.equals(BUILT_UP)) {
            return new Shape.BuiltUp(
                    input.get("parts").list(part -> part(part, units)),
                    input.find("contact")
                            .map(contact -> contact.oneOf(Contact.values()))
                            .orElse(Contact.SEPARATE));
        }
        return standard(input, profile(type), units);
    }

    private static Shape.Standard standard(JsonInput input, Profile profile, FileUnits units) {
        Map<Size, Double> sizes = new EnumMap<>(Size.class);
        for (Size size : Size.values()) {
            input.find(size.key()).ifPresent(value -> sizes.put(size, value.quantity(size.measure(), units)));
        }
        return new Shape.Standard(profile, sizes);
    }

    private static List<Vertex> loop(JsonInput input, FileUnits units) {
        if (input.node().size() > Region.MOST_VERTICES) {
            throw input.error(
                    "The outline has " + input.node().size() + " vertices, and the limit is 20,000. Simplify it.");
        }
        return input.list(corner -> {
            if (!corner.node().isArray() || corner.node().size() != 3) {
                return new Vertex(corner.point(units));
            }
            List<JsonInput> parts = corner.list(Function.identity());
            return new Vertex(
                    new Point(
                            parts.get(0).quantity(Measure.LENGTH, units),
                            parts.get(1).quantity(Measure.LENGTH, units)),
                    parts.get(2).quantity(Measure.RATIO, units));
        });
    }

    private static Wall wall(JsonInput input, FileUnits units) {
        input.only("from", "to", "t", "radius");
        return new Wall(
                input.get("from").index(),
                input.get("to").index(),
                input.get("t").quantity(Measure.LENGTH, units),
                input.find("radius")
                        .map(radius -> radius.quantity(Measure.LENGTH, units))
                        .orElse(0.0));
    }

    private static Map<Constant, Double> constants(JsonInput input, FileUnits units) {
        Map<Constant, Double> constants = new EnumMap<>(Constant.class);
        for (Constant constant : Constant.values()) {
            input.find(constant.key())
                    .ifPresent(value -> constants.put(constant, value.quantity(constant.measure(), units)));
        }
        return constants;
    }

    private static List<String> keys(String type) {
        return Stream.of(Stream.of("type"), shapeKeys(type), Stream.of("override", "method", "welded"))
                .flatMap(Function.identity())
                .toList();
    }

    private static Stream<String> shapeKeys(String type) {
        return switch (type) {
            case WALLS -> Stream.of("nodes", WALLS);
            case OUTLINE -> Stream.of(OUTLINE, "holes");
            case PROPERTIES -> Constant.withoutShape().stream().map(Constant::key);
            case CATALOGUE -> Stream.of("name", "dimensions");
            case BUILT_UP -> Stream.of("parts", "contact");
            default -> sizeKeys(profile(type));
        };
    }

    private static Stream<String> sizeKeys(Profile profile) {
        return Stream.concat(profile.required().stream(), profile.optional().stream())
                .map(Size::key);
    }

    private static Profile profile(String type) {
        return Profile.valueOf(type.toUpperCase(Locale.ROOT).replace('-', '_'));
    }
}
