package org.bimoment.app.ui.form;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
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
import org.bimoment.app.ui.state.Board;
import org.bimoment.app.ui.state.Defaults;
import org.bimoment.app.ui.state.Document;
import org.bimoment.app.ui.state.Drawing;
import org.bimoment.app.ui.state.Edits;
import org.bimoment.app.ui.state.Lens;
import org.bimoment.app.ui.state.Outlining;
import org.bimoment.app.ui.state.SectionChoice;
import org.bimoment.app.ui.state.Session;
import org.bimoment.app.ui.state.internal.Tapers;
import org.bimoment.core.design.Sizing;
import org.bimoment.core.model.Constant;
import org.bimoment.core.model.Contact;
import org.bimoment.core.model.Part;
import org.bimoment.core.model.Profile;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Section;
import org.bimoment.core.model.Shape;
import org.kordamp.ikonli.feather.Feather;

/** The fields that describe the chosen section: its name and kind, its dimensions, walls or parts, and its overrides. */
public final class SectionFields {
    private static final String WALLS = Notation.name(Drawing.EMPTY);
    private static final String BUILT_UP = Notation.name(new Shape.BuiltUp(List.of(), Contact.SEPARATE));
    private static final String OUTLINE = Notation.name(Outlining.EMPTY);
    private static final String CONSTANTS = Notation.name(new Shape.Properties(Map.of()));

    private final Document document;
    private final Session session;
    private final SectionChoice choice;
    private final WallFields walls;
    private final PartFields parts;
    private final OutlineFields corners;

    public SectionFields(Session session, Optional<Board> board, Runnable refresh) {
        this.session = session;
        document = session.document();
        choice = session.section();
        walls = new WallFields(document, board, refresh);
        corners = new OutlineFields(document, refresh);
        parts = new PartFields(document, session::catalogue, refresh);
    }

    public List<?> structure() {
        return List.of(
                choice.names(),
                choice.name(),
                choice.shape().map(shape -> List.of(Notation.name(shape), structure(shape))));
    }

    /** Brings the input at a path into the fields, and says whether it is a section's. */
    public boolean select(String path) {
        choice.chooseAt(path);
        walls.select(Lens.indexIn(path, "nodes"), Lens.indexIn(path, "walls"));
        Lens.indexIn(path, "parts").ifPresent(parts::select);
        return path.startsWith("sections");
    }

    /** Which section it is, its name and its kind. */
    public List<Node> identity(Form form) {
        Button add = Controls.iconButton(Feather.PLUS, "Add section", choice::add);
        String name = choice.name().orElse(null);
        if (name == null) {
            return List.of(Controls.heading("No section yet", add));
        }
        List<String> names = choice.names();
        HBox naming = Rows.evenly(
                form.name(
                        new Lens<>("sections." + name + ".name", any -> name, (old, to) -> {
                            document.moveDrafts(path -> path.replace("sections." + name + ".", "sections." + to + "."));
                            return Edits.renameSection(old, name, to);
                        }),
                        () -> names),
                kind(form, name));
        Label unused = Controls.hint("No segment uses this section. Choose it for one in the Beam tab of Analyse.");
        form.follow(() -> Controls.setShown(
                unused,
                document.project().segments().stream()
                        .noneMatch(segment -> segment.sections().contains(name))));
        if (names.size() == 1) {
            naming.getChildren().add(add);
            return List.of(picker(name), naming, unused);
        }
        Button remove = Controls.iconButton(Feather.TRASH_2, "Remove this unused section", () -> {
            document.dropDrafts("sections." + name + ".");
            document.edit(
                    "remove section",
                    old -> Lens.entry(Lens.SECTIONS, name, name).set(old, Optional.empty()));
        });
        form.follow(() -> remove.setDisable(!unused.isVisible()));
        HBox picking =
                Rows.evenly(form.choice("section", "Section", names, Function.identity(), () -> name, choice::choose));
        picking.getChildren().addAll(add, remove);
        return List.of(picking, picker(name), naming, unused, taperNote(form, name));
    }

    private Node taperNote(Form form, String name) {
        Label note = Controls.hint("");
        form.follow(() -> {
            Set<String> joined = Tapers.joinedTo(document.project(), name);
            Controls.setShown(note, !joined.isEmpty());
            note.setText("A taper joins it to " + String.join(", ", joined)
                    + ", so a change to anything but the depth is made there too.");
        });
        return note;
    }

    /** Where the whole member has this section, the loads follow the new shape. */
    private Node picker(String name) {
        return new CataloguePicker("catalogue", session::catalogue, shape -> {
            document.dropDrafts("sections." + name + ".");
            document.edit("use " + shape.designation(), old -> {
                if (runsThroughout(old, name)) {
                    return Sizing.adopt(withMainPartAlone(old, name), shape);
                }
                Project changed = Tapers.replaceSection(old, name, shape);
                return old.sections().containsKey(shape.designation())
                        ? changed
                        : Edits.renameSection(changed, name, shape.designation());
            });
            if (choice.names().contains(shape.designation())) {
                choice.choose(shape.designation());
            }
        });
    }

    static boolean runsThroughout(Project project, String name) {
        return !project.segments().isEmpty()
                && !project.isTapered()
                && project.segments().stream()
                        .allMatch(segment -> segment.section().equals(name));
    }

    /** This field picks the whole section, so a built-up one loses its other parts. Each part has a field of its own. */
    private static Project withMainPartAlone(Project project, String name) {
        Lens<Shape> lens = Lens.shape(name);
        return lens.get(project) instanceof Shape.BuiltUp builtUp
                        && !builtUp.parts().isEmpty()
                ? lens.set(project, builtUp.parts().get(0).shape())
                : project;
    }

    /** Overrides stay with the kind of shape on which they were measured, and come back with it. */
    private Control kind(Form form, String name) {
        Map<String, Profile> profiles = new LinkedHashMap<>();
        Arrays.stream(Profile.values()).forEach(profile -> profiles.put(Notation.name(profile), profile));
        List<String> kinds = Stream.concat(profiles.keySet().stream(), Stream.of(BUILT_UP, WALLS, OUTLINE, CONSTANTS))
                .toList();
        return form.choice(
                "Shape",
                kinds,
                Function.identity(),
                Lens.section(name).then("", section -> Notation.name(section.shape()), (old, kind) -> {
                    Defaults defaults = new Defaults(document.project().units());
                    Profile profile = profiles.get(kind);
                    return choice.switchKind(
                            old,
                            kind,
                            () -> Section.of(
                                    profile != null
                                            ? defaults.shape(profile, old.shape())
                                            : freshShape(kind, old, defaults)));
                }));
    }

    /** The fields of the shape, and whether it is welded if it is an I or a box, or if its file says. */
    public List<Node> dimensions(Form form, String name) {
        Lens<Section> lens = Lens.section(name);
        Section section = lens.get(document.project());
        boolean mayBeWelded = section.shape() instanceof Shape.Standard standard
                && (standard.profile() == Profile.I || standard.profile() == Profile.BOX);
        List<Node> fields = shapeFields(form, name);
        return mayBeWelded || section.welded() != null
                ? Edits.plus(
                        fields,
                        form.flag("Welded from plates", lens.then(".welded", Section::isWelded, Section::withWelded)))
                : fields;
    }

    /** An I that counts as welded only because it has no root radius stays welded when it is given one. */
    private static Section resized(Section old, Shape shape) {
        Section resized = old.withShape(shape);
        return old.isWelded() && !resized.isWelded() ? resized.withWelded(true) : resized;
    }

    private List<Node> shapeFields(Form form, String name) {
        Lens<Shape> lens = Lens.shape(name);
        Shape shape = lens.get(document.project());
        if (shape instanceof Shape.Walls) {
            return walls.build(form, lens.as(Shape.Walls.class));
        }
        if (shape instanceof Shape.Outline) {
            return corners.build(form, lens.as(Shape.Outline.class));
        }
        if (shape instanceof Shape.BuiltUp) {
            return parts.build(form, name, lens.as(Shape.BuiltUp.class), choice::properties);
        }
        Rows rows = new Rows();
        if (shape instanceof Shape.Standard standard) {
            Lens<Section> section = Lens.section(name);
            Lens<Shape> sizes = new Lens<>(
                            section.path(),
                            section.getter(),
                            (old, changed) -> Tapers.replaceSection(old, name, changed))
                    .then("", Section::shape, SectionFields::resized);
            return List.of(SizeFields.addTo(rows, form, standard.profile(), sizes.as(Shape.Standard.class)));
        }
        Lens<Map<Constant, Double>> constants = lens.as(Shape.Properties.class)
                .then("", Shape.Properties::constants, (unused, changed) -> new Shape.Properties(changed));
        for (Constant constant : Constant.withoutShape()) {
            rows.add(form.optional(
                    SectionTable.name(constant, document.units()),
                    constant.measure(),
                    Lens.entry(constants, constant, constant.key()),
                    () -> constant == Constant.J || constant == Constant.CW ? "needed" : "not given"));
        }
        return List.of(rows);
    }

    /** A field for each constant, which shows the computed value until the user overrides it. */
    public List<Node> overrides(Form form, String name, String heading) {
        if (choice.shape().orElseThrow() instanceof Shape.Properties
                && overridesOf(name).get(document.project()).isEmpty()) {
            return List.of();
        }
        Rows rows = new Rows();
        if (choice.shape()
                .filter(shape -> !(shape instanceof Shape.Outline || shape instanceof Shape.Properties))
                .isPresent()) {
            rows.add(form.choice(
                    "Method",
                    List.of(false, true),
                    solid -> solid ? "Solid, by elements" : "Thin-wall theory",
                    Lens.section(name).then(".method", Section::solid, Section::withSolid)));
        }
        // The checks take plastic moduli only for a standard shape.
        boolean withModuli = choice.shape().orElseThrow() instanceof Shape.Standard
                || !Constant.overridable()
                        .containsAll(overridesOf(name).get(document.project()).keySet());
        for (Constant constant : withModuli ? Constant.overrideKeys() : Constant.overridable()) {
            Supplier<String> computed = () -> choice.properties()
                    .map(section -> section.computed(constant))
                    .filter(OptionalDouble::isPresent)
                    .map(value -> document.units().number(value.getAsDouble(), constant.measure()))
                    .orElse(Constant.overridable().contains(constant) ? "" : "from the shape");
            Lens<Optional<Double>> lens = Lens.entry(overridesOf(name), constant, constant.key());
            TextField field =
                    form.optional(SectionTable.name(constant, document.units()), constant.measure(), lens, computed);
            form.follow(() -> field.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("overridden"),
                    lens.get(document.project()).isPresent()));
            rows.add(Controls.styled(field, "computed"));
        }
        return List.of(
                Controls.heading(heading), Controls.hint("Type a measured or tabulated value to override one."), rows);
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
                    .collect(Collectors.joining(", ", "Overridden, so not following the dimensions: ", "")));
        });
        return notice;
    }

    private static Lens<Map<Constant, Double>> overridesOf(String name) {
        return Lens.section(name).then(".override", Section::overrides, Section::withOverrides);
    }

    private Object structure(Shape shape) {
        if (shape instanceof Shape.Walls drawn) {
            return walls.structure(drawn);
        }
        if (shape instanceof Shape.BuiltUp builtUp) {
            return parts.structure(builtUp);
        }
        return shape instanceof Shape.Outline outline ? corners.structure(outline) : List.of();
    }

    /** A shape of a kind that is no standard profile, made to resemble the old section. */
    private static Shape freshShape(String kind, Section old, Defaults defaults) {
        if (kind.equals(WALLS)) {
            return defaults.walls(old.shape());
        }
        if (kind.equals(OUTLINE)) {
            return defaults.outline(old.shape());
        }
        if (kind.equals(BUILT_UP) && old.shape() instanceof Shape.Standard) {
            return new Shape.BuiltUp(List.of(Part.of(old)), Contact.SEPARATE);
        }
        return kind.equals(CONSTANTS) ? defaults.constants(old) : defaults.builtUp(old.shape());
    }
}
