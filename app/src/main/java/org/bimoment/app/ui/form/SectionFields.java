package org.bimoment.app.ui.form;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.bimoment.app.table.Notation;
import org.bimoment.app.table.SectionTable;
import org.bimoment.app.ui.state.Defaults;
import org.bimoment.app.ui.state.Document;
import org.bimoment.app.ui.state.Lens;
import org.bimoment.core.model.Constant;
import org.bimoment.core.model.Profile;
import org.bimoment.core.model.Section;
import org.bimoment.core.model.Shape;
import org.bimoment.core.model.Size;
import org.bimoment.core.section.SectionProperties;

/** The fields that describe a section: its kind, its dimensions or walls, and its overrides. */
public final class SectionFields {
    private static final String WALLS = "Walls";
    private static final String CONSTANTS = "Constants only";

    private final Document document;
    private final WallFields walls;

    public SectionFields(Document document, Runnable refresh) {
        this.document = document;
        walls = new WallFields(document, refresh);
    }

    public List<?> structure(Shape shape) {
        return List.of(Notation.name(shape), shape instanceof Shape.Walls drawn ? walls.structure(drawn) : List.of());
    }

    public void select(OptionalInt node, OptionalInt wall) {
        walls.select(node, wall);
    }

    /** The choice of shape. A new shape drops the overrides, which were measured on the old one. */
    public Control kind(Form form, String name) {
        Map<String, Profile> profiles = new LinkedHashMap<>();
        Arrays.stream(Profile.values()).forEach(profile -> profiles.put(Notation.name(profile), profile));
        List<String> kinds = Stream.concat(profiles.keySet().stream(), Stream.of(WALLS, CONSTANTS))
                .toList();
        return form.choice(
                "Shape",
                kinds,
                Function.identity(),
                Lens.section(name).then("", section -> Notation.name(section.shape()), (old, kind) -> {
                    Defaults defaults = new Defaults(document.project().units());
                    Profile profile = profiles.get(kind);
                    return Section.of(
                            profile != null
                                    ? defaults.shape(profile, old.shape())
                                    : kind.equals(WALLS) ? defaults.walls(old.shape()) : defaults.constants(old));
                }));
    }

    public List<Node> dimensions(Form form, String name) {
        Lens<Shape> lens = Lens.shape(name);
        Shape shape = lens.get(document.project());
        if (shape instanceof Shape.Walls) {
            return walls.build(form, lens.as(Shape.Walls.class));
        }
        Rows rows = new Rows();
        if (shape instanceof Shape.Standard standard) {
            Lens<Shape.Standard> whole = lens.as(Shape.Standard.class);
            Lens<Map<Size, Double>> sizes =
                    whole.then("", Shape.Standard::sizes, (old, changed) -> new Shape.Standard(old.profile(), changed));
            for (Size size : standard.profile().required()) {
                rows.add(form.quantity(
                        label(standard.profile(), size),
                        size.measure(),
                        Lens.entry(sizes, size, size.key())
                                .then("", value -> value.orElse(0.0), (unused, value) -> Optional.of(value))));
            }
            for (Size size : standard.profile().optional()) {
                rows.add(form.optional(
                        label(standard.profile(), size),
                        size.measure(),
                        Lens.entry(sizes, size, size.key()),
                        () -> size == Size.BF_BOTTOM || size == Size.TF_BOTTOM ? "as the top" : "0"));
            }
        } else {
            Lens<Map<Constant, Double>> constants = lens.as(Shape.Properties.class)
                    .then("", Shape.Properties::constants, (unused, changed) -> new Shape.Properties(changed));
            for (Constant constant : Constant.values()) {
                rows.add(form.optional(
                        SectionTable.name(constant, document.units()),
                        constant.measure(),
                        Lens.entry(constants, constant, constant.key()),
                        () -> constant == Constant.J || constant == Constant.CW ? "needed" : "not given"));
            }
        }
        return List.of(rows);
    }

    /** A field for each constant, which shows the computed value until the user overrides it. */
    public Node overrides(Form form, String name, Supplier<Optional<SectionProperties>> properties) {
        Rows rows = new Rows();
        for (Constant constant : Constant.overridable()) {
            Supplier<String> computed = () -> properties
                    .get()
                    .map(section -> section.computed(constant))
                    .filter(OptionalDouble::isPresent)
                    .map(value -> document.units().number(value.getAsDouble(), constant.measure()))
                    .orElse("");
            Lens<Optional<Double>> lens = Lens.entry(overridesOf(name), constant, constant.key());
            TextField field =
                    form.optional(SectionTable.name(constant, document.units()), constant.measure(), lens, computed);
            form.follow(() -> field.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("overridden"),
                    lens.get(document.project()).isPresent()));
            rows.add(Controls.styled(field, "computed"));
        }
        return rows;
    }

    /** Says, while there are overrides, that they do not follow the dimensions. */
    public Node overrideNotice(Form form, String name) {
        Label text = Controls.hint("");
        Lens<Map<Constant, Double>> overrides = overridesOf(name);
        Button clear = new Button("Clear");
        clear.setId("Clear overrides");
        clear.setAccessibleText("Clear overrides");
        clear.setMinWidth(Region.USE_PREF_SIZE);
        clear.setOnAction(event -> {
            document.dropDrafts(overrides.path());
            document.edit("clear overrides", project -> overrides.set(project, Map.of()));
        });
        HBox notice = Controls.styled(new HBox(text, Controls.spacer(), clear), "notice");
        form.follow(() -> {
            Set<Constant> given = overrides.get(document.project()).keySet();
            Controls.setShown(notice, !given.isEmpty());
            text.setText(given.stream()
                            .map(constant -> constant.symbol(document.project().units()))
                            .collect(Collectors.joining(", "))
                    + (given.size() == 1 ? " is overridden and does" : " are overridden and do")
                    + " not follow the dimensions.");
        });
        return notice;
    }

    private static Lens<Map<Constant, Double>> overridesOf(String name) {
        return Lens.section(name)
                .then(".override", Section::overrides, (old, changed) -> new Section(old.shape(), changed));
    }

    private static String label(Profile profile, Size size) {
        return switch (size) {
            case R -> profile == Profile.BOX ? "Outer radius r" : "Root radius r";
            case SLOPE -> "Flange slope";
            case BF_BOTTOM -> "Bottom flange bf";
            case TF_BOTTOM -> "Bottom flange tf";
            default -> Notation.capitalised(size.noun()) + " " + size.key();
        };
    }
}
