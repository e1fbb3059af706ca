package org.bimoment.app.ui.analyse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import org.bimoment.app.ui.form.Controls;
import org.bimoment.app.ui.form.Form;
import org.bimoment.app.ui.form.Rows;
import org.bimoment.app.ui.state.Document;
import org.bimoment.app.ui.state.Edits;
import org.bimoment.app.ui.state.Lens;
import org.bimoment.core.model.Bracing;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Support;
import org.bimoment.core.units.Measure;
import org.kordamp.ikonli.feather.Feather;

/** The fields of the member's continuous bracing. */
final class BracingFields {
    private static final Lens<List<Bracing>> BRACING = new Lens<>("bracing", Project::bracing, Project::withBracing);

    private BracingFields() {}

    static List<Node> build(Form form, Document document) {
        List<Node> nodes = new ArrayList<>(List.of(Controls.heading(
                "Continuous bracing",
                Controls.iconButton(
                        Feather.PLUS,
                        "Add continuous bracing",
                        () -> document.edit(
                                "add bracing",
                                BRACING.change(
                                        old -> Edits.plus(old, new Bracing(null, null, Support.FIXED, 0, null))))))));
        for (int i = 0; i < document.project().bracing().size(); i++) {
            int index = i;
            Lens<Bracing> brace = Lens.item(BRACING, i);
            nodes.add(Rows.evenly(Controls.button(
                    "Remove bracing " + (i + 1),
                    "Remove this continuous bracing",
                    () -> Edits.remove(
                            document,
                            "remove bracing",
                            "bracing",
                            index,
                            BRACING.change(old -> Edits.without(old, index))))));
            nodes.add(new Rows()
                    .add(form.optional(
                            "From x",
                            Measure.SPAN,
                            brace.then(
                                    ".from",
                                    b -> Optional.ofNullable(b.from()),
                                    (b, x) -> new Bracing(x.orElse(null), b.to(), b.lateral(), b.twist(), b.height())),
                            () -> "left end"))
                    .add(form.optional(
                            "To x",
                            Measure.SPAN,
                            brace.then(
                                    ".to",
                                    b -> Optional.ofNullable(b.to()),
                                    (b, x) ->
                                            new Bracing(b.from(), x.orElse(null), b.lateral(), b.twist(), b.height())),
                            () -> "right end"))
                    .add(form.optional(
                            "Lateral stiffness",
                            Measure.LINE_SPRING,
                            brace.then(
                                    ".lateral",
                                    b -> Optional.of(b.lateral()).filter(Double::isFinite),
                                    (b, k) -> new Bracing(
                                            b.from(), b.to(), k.orElse(Support.FIXED), b.twist(), b.height())),
                            () -> "rigid"))
                    .add(form.optional(
                            "Held at height z",
                            Measure.LENGTH,
                            brace.then(
                                    ".z",
                                    b -> Optional.ofNullable(b.height()),
                                    (b, z) -> new Bracing(b.from(), b.to(), b.lateral(), b.twist(), z.orElse(null))),
                            () -> "shear centre"))
                    .add(form.optional(
                            "Twist stiffness",
                            Measure.LINE_ROTATION_SPRING,
                            brace.then(
                                    ".twist",
                                    b -> Optional.of(b.twist()).filter(k -> k != 0 && Double.isFinite(k)),
                                    (b, k) -> new Bracing(b.from(), b.to(), b.lateral(), k.orElse(0.0), b.height())),
                            () -> "none")));
        }
        return nodes;
    }
}
