package org.bimoment.app.ui.analyse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.bimoment.app.figure.SectionSketch;
import org.bimoment.app.table.Notation;
import org.bimoment.app.table.SectionTable;
import org.bimoment.app.table.Table;
import org.bimoment.app.ui.form.Controls;
import org.bimoment.app.ui.form.FigureView;
import org.bimoment.app.ui.form.Form;
import org.bimoment.app.ui.form.FormPanel;
import org.bimoment.app.ui.form.SectionFields;
import org.bimoment.app.ui.form.TableGrid;
import org.bimoment.app.ui.state.Session;
import org.bimoment.core.model.FactoredLoad;
import org.bimoment.core.model.Load;
import org.bimoment.core.model.Project;
import org.bimoment.core.section.SectionProperties;

/** The form for the section in the Analyse workspace, with a live drawing, its dimensions and its properties. */
final class SectionPanel extends FormPanel {
    private static final int MOST_FORCES = 8;

    private final SectionFields fields;
    private final FigureView sketch = new FigureView("Drawing of the section").inBackground();
    private List<?> drawn = List.of();
    private List<?> subject = List.of();

    SectionPanel(Session session) {
        super(session);
        fields = new SectionFields(session, Optional.empty(), this::refresh);
        VBox.setVgrow(sketch, Priority.ALWAYS);
        sketch.setId("section-sketch");
    }

    @Override
    protected List<?> structure(Project project) {
        return fields.structure();
    }

    @Override
    protected boolean select(String path) {
        return fields.select(path);
    }

    @Override
    protected List<Node> build(Form form, Project project) {
        List<Node> nodes = new ArrayList<>(fields.identity(form));
        session.section().name().ifPresent(name -> {
            TableGrid derived = new TableGrid("section-properties");
            form.follow(() -> {
                redraw();
                derived.show(session.section()
                        .properties()
                        .map(section -> SectionTable.derived(section, document.units()))
                        .orElse(Table.EMPTY));
            });
            // The notice takes its room from the drawing, so that the fields do not move as it appears.
            nodes.add(Controls.styled(new VBox(sketch, fields.overrideNotice(form, name)), "paper", "sketch"));
            nodes.addAll(fields.dimensions(form, name));
            nodes.addAll(fields.overrides(form, name, "Properties"));
            nodes.add(derived);
        });
        return nodes;
    }

    /** Draws the section; while it is impossible, its last good drawing stays, greyed. */
    private void redraw() {
        Optional<SectionProperties> properties = session.section().properties();
        List<Load.Directed> forces = document.project().loads(session.loadingName()).stream()
                .map(FactoredLoad::load)
                .filter(Load.Directed.class::isInstance)
                .map(Load.Directed.class::cast)
                .limit(MOST_FORCES)
                .toList();
        List<?> now = List.of(
                document.openings(),
                session.section().name(),
                session.section().shape().map(Notation::name));
        if (!subject.equals(now)) {
            subject = now;
            drawn = List.of();
            sketch.show((pen, width, height) ->
                    pen.note("The section cannot be drawn until its faults are mended.", width, height));
        }
        List<?> wanted = List.of(
                properties,
                forces,
                document.project().supports(),
                document.project().segments());
        if (!drawn.equals(wanted)) {
            drawn = wanted;
            properties.ifPresent(found -> sketch.show(new SectionSketch(found, forces, document.units())
                    .in(document.project(), session.section().name().orElseThrow())));
            sketch.setOpacity(properties.isPresent() ? 1 : 0.35);
        }
    }
}
