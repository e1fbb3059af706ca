package org.bimoment.app.ui.analyse;

import java.util.List;
import javafx.scene.Node;
import org.bimoment.app.ui.form.Controls;
import org.bimoment.app.ui.form.Form;
import org.bimoment.app.ui.form.PagedGrid;
import org.bimoment.app.ui.state.Document;
import org.bimoment.app.ui.state.Edits;
import org.bimoment.app.ui.state.Lens;
import org.bimoment.core.model.LoadCase;
import org.bimoment.core.model.Measured;
import org.bimoment.core.units.Measure;
import org.kordamp.ikonli.feather.Feather;

/** The values measured under one load case, which are drawn over the curves. */
final class MeasuredFields {
    private final Document document;
    private final PagedGrid grid;

    MeasuredFields(Document document, Runnable refresh) {
        this.document = document;
        grid = new PagedGrid(refresh);
    }

    List<?> structure(LoadCase loadCase) {
        return List.of(
                grid.page(), loadCase.measured().stream().map(Measured::kind).toList());
    }

    void select(int point) {
        grid.reveal(point);
    }

    List<Node> build(Form form, int loadCase) {
        Lens<List<Measured>> points =
                Lens.item(Lens.CASES, loadCase).then(".measured", LoadCase::measured, LoadCase::withMeasured);
        int count = points.get(document.project()).size();
        Node heading =
                Controls.heading("Measured points", Controls.iconButton(Feather.PLUS, "Add a measured point", () -> {
                    grid.reveal(count);
                    document.edit(
                            "add measured point",
                            points.change(old -> Edits.plus(
                                    old,
                                    new Measured(
                                            Measured.Kind.TWIST,
                                            document.project().length() / 2,
                                            0))));
                }));
        return count == 0
                ? List.of(heading)
                : List.of(
                        heading,
                        grid.build(
                                count,
                                1,
                                List.of("Quantity", "x", "Value"),
                                i -> {
                                    Lens<Measured> point = Lens.item(points, i);
                                    return List.of(
                                            form.choice(
                                                    "Quantity",
                                                    List.of(Measured.Kind.values()),
                                                    MeasuredFields::name,
                                                    point.then(
                                                            ".quantity",
                                                            Measured::kind,
                                                            (old, kind) -> new Measured(
                                                                    kind,
                                                                    old.x(),
                                                                    kind.measure()
                                                                                    == old.kind()
                                                                                            .measure()
                                                                            ? old.value()
                                                                            : 0))),
                                            form.quantity(
                                                    "Measured at x",
                                                    Measure.SPAN,
                                                    point.then(
                                                            ".x",
                                                            Measured::x,
                                                            (old, x) -> new Measured(old.kind(), x, old.value()))),
                                            form.quantity(
                                                    "Measured value",
                                                    point.get(document.project())
                                                            .kind()
                                                            .measure(),
                                                    point.then(
                                                            ".value",
                                                            Measured::value,
                                                            (old, value) -> new Measured(old.kind(), old.x(), value))));
                                },
                                i -> Controls.iconButton(
                                        Feather.X,
                                        "Remove measured point " + (i + 1),
                                        () -> Edits.remove(
                                                document,
                                                "remove measured point",
                                                points.path(),
                                                i,
                                                points.change(old -> Edits.without(old, i))))));
    }

    private static String name(Measured.Kind kind) {
        return switch (kind) {
            case TWIST -> "Twist";
            case WARPING_STRESS -> "σw";
            case NORMAL_STRESS -> "Normal σ";
            case FLANGE_SHEAR_STRESS -> "Flange τ";
            case WEB_SHEAR_STRESS -> "Web τ";
        };
    }
}
