package org.bimoment.app.ui.analyse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.bimoment.app.figure.SectionSketch;
import org.bimoment.app.table.SectionTable;
import org.bimoment.app.table.Table;
import org.bimoment.app.ui.form.Controls;
import org.bimoment.app.ui.form.FigureView;
import org.bimoment.app.ui.form.Form;
import org.bimoment.app.ui.form.FormPanel;
import org.bimoment.app.ui.form.Rows;
import org.bimoment.app.ui.form.SectionFields;
import org.bimoment.app.ui.form.TableGrid;
import org.bimoment.app.ui.state.Defaults;
import org.bimoment.app.ui.state.Edits;
import org.bimoment.app.ui.state.Lens;
import org.bimoment.app.ui.state.Session;
import org.bimoment.core.model.FactoredLoad;
import org.bimoment.core.model.Load;
import org.bimoment.core.model.Profile;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Section;
import org.bimoment.core.section.SectionProperties;
import org.kordamp.ikonli.feather.Feather;

/** The section: a live drawing, its dimensions and its properties. */
final class SectionPanel extends FormPanel {
    private static final int MOST_FORCES = 8;

    private final SectionFields fields;
    private final FigureView sketch = new FigureView("Drawing of the section", 205);
    private int chosen;
    private Optional<SectionProperties> properties = Optional.empty();
    private List<?> drawn = List.of();

    SectionPanel(Session session) {
        super(session);
        fields = new SectionFields(document, this::refresh);
        sketch.setId("section-sketch");
    }

    private Optional<String> name(Project project) {
        return project.sections().keySet().stream()
                .skip(Math.max(0, Math.min(chosen, project.sections().size() - 1)))
                .findFirst();
    }

    @Override
    protected List<?> structure(Project project) {
        return List.of(
                List.copyOf(project.sections().keySet()),
                name(project),
                name(project).map(name -> fields.structure(Lens.shape(name).get(project))));
    }

    @Override
    protected boolean select(String path) {
        List<String> names = List.copyOf(document.project().sections().keySet());
        IntStream.range(0, names.size())
                .filter(i -> (path + ".").startsWith("sections." + names.get(i) + "."))
                .findFirst()
                .ifPresent(i -> chosen = i);
        fields.select(indexIn(path, "nodes"), indexIn(path, "walls"));
        return path.startsWith("sections");
    }

    @Override
    protected List<Node> build(Form form, Project project) {
        Button add = Controls.iconButton(Feather.PLUS, "Add section", this::add);
        String name = name(project).orElse(null);
        if (name == null) {
            return List.of(Controls.heading("No section yet", add));
        }
        List<String> names = List.copyOf(project.sections().keySet());
        TableGrid derived = new TableGrid("section-properties");
        Label unused = Controls.hint("No segment uses this section. Choose it for one in the Beam tab.");
        form.follow(() -> {
            redraw(name);
            derived.show(properties
                    .map(section -> SectionTable.derived(section, document.units()))
                    .orElse(new Table(List.of(), List.of())));
            Controls.setShown(
                    unused,
                    document.project().segments().stream()
                            .noneMatch(segment -> segment.section().equals(name)));
        });
        Lens<String> naming = new Lens<>("sections." + name + ".name", any -> name, (old, to) -> {
            document.moveDrafts(path -> path.replace("sections." + name + ".", "sections." + to + "."));
            return Edits.renameSection(old, name, to);
        });
        HBox title = Rows.evenly(
                names.size() == 1
                        ? new Control[] {form.name(naming, () -> names), fields.kind(form, name)}
                        : new Control[] {
                            form.choice(
                                    "section",
                                    "Section",
                                    names,
                                    Function.identity(),
                                    () -> name,
                                    choice -> choose(names.indexOf(choice)))
                        });
        title.getChildren().add(add);
        List<Node> nodes = new ArrayList<>(List.of(title));
        if (names.size() > 1) {
            title.getChildren().add(Controls.iconButton(Feather.TRASH_2, "Remove section", () -> {
                document.dropDrafts("sections." + name + ".");
                document.edit("remove section", old -> Edits.removeSection(old, name));
            }));
            nodes.add(Rows.evenly(form.name(naming, () -> names), fields.kind(form, name)));
        }
        nodes.addAll(
                List.of(unused, Controls.styled(new StackPane(sketch), "paper"), fields.overrideNotice(form, name)));
        nodes.addAll(fields.dimensions(form, name));
        nodes.addAll(List.of(
                Controls.heading("Properties"),
                Controls.hint("Type a measured or tabulated value to override one."),
                fields.overrides(form, name, () -> properties),
                derived));
        return nodes;
    }

    /** Draws the section; while it is impossible, the last good drawing stays, greyed. */
    private void redraw(String name) {
        Project project = document.project();
        Section section = Lens.section(name).get(project);
        List<Load.Directed> forces = project.loads(session.loadingName()).stream()
                .map(FactoredLoad::load)
                .filter(Load.Directed.class::isInstance)
                .map(Load.Directed.class::cast)
                .limit(MOST_FORCES)
                .toList();
        List<?> wanted = List.of(section, forces, project.units());
        if (!wanted.equals(drawn)) {
            drawn = wanted;
            properties = new Defaults(project.units()).properties(section);
            properties.ifPresent(found -> sketch.show(new SectionSketch(found, forces, document.units())));
            sketch.setOpacity(properties.isPresent() ? 1 : 0.35);
        }
    }

    private void choose(int index) {
        chosen = index;
        refresh();
    }

    private void add() {
        Project project = document.project();
        Section copy = name(project)
                .map(name -> Lens.section(name).get(project))
                .orElseGet(() -> Section.of(new Defaults(project.units()).shape(Profile.I)));
        String name = Edits.freshName("Section", project.sections().keySet());
        chosen = project.sections().size();
        document.edit("add section", old -> Lens.section(name).set(old, copy));
    }
}
