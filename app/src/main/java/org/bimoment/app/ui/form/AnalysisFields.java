package org.bimoment.app.ui.form;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Control;
import org.bimoment.app.ui.state.Document;
import org.bimoment.app.ui.state.Lens;
import org.bimoment.core.model.Options;
import org.bimoment.core.model.Project;
import org.bimoment.core.section.catalogue.Grade;

/** The fields that more than one workspace has for the analysis options and the material's grade. */
public final class AnalysisFields {
    private static final String OWN = "Own values";

    private AnalysisFields() {}

    public static List<Node> options(Form form) {
        Lens<Options> options = new Lens<>("analysis", Project::options, Project::withOptions);
        return List.of(
                Controls.heading("Analysis"),
                form.flag(
                        "Second order: twist interacts with bending",
                        options.then(
                                ".secondOrder",
                                Options::secondOrder,
                                (old, on) -> new Options(on, old.buckling(), old.distortion()))),
                form.flag(
                        "Lateral-torsional buckling factor",
                        options.then(
                                ".buckling",
                                Options::buckling,
                                (old, on) -> new Options(old.secondOrder(), on, old.distortion()))),
                form.flag(
                        "Web distortion: the web bends",
                        options.then(".distortion", Options::distortion, Options::withDistortion)));
    }

    public static Control grade(Form form, Document document) {
        return form.choice(
                "material",
                "Grade",
                Stream.concat(Arrays.stream(Grade.values()).map(Grade::title), Stream.of(OWN))
                        .toList(),
                Function.identity(),
                () -> Arrays.stream(Grade.values())
                        .filter(grade ->
                                grade.material().equals(document.project().material()))
                        .map(Grade::title)
                        .findFirst()
                        .orElse(OWN),
                title -> {
                    document.dropDrafts("material");
                    document.edit(
                            "change grade",
                            old -> Arrays.stream(Grade.values())
                                    .filter(grade -> grade.title().equals(title))
                                    .findFirst()
                                    .map(grade -> old.withMaterial(grade.material()))
                                    .orElse(old));
                });
    }
}
