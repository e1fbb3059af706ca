package org.bimoment.app.ui.design;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import org.bimoment.app.ui.form.AnalysisFields;
import org.bimoment.app.ui.form.Controls;
import org.bimoment.app.ui.form.Form;
import org.bimoment.app.ui.form.FormPanel;
import org.bimoment.app.ui.form.Rows;
import org.bimoment.app.ui.state.Document;
import org.bimoment.app.ui.state.Lens;
import org.bimoment.app.ui.state.Session;
import org.bimoment.core.design.Combinations;
import org.bimoment.core.model.Code;
import org.bimoment.core.model.Criterion;
import org.bimoment.core.model.Design;
import org.bimoment.core.model.LoadCase;
import org.bimoment.core.model.LoadKind;
import org.bimoment.core.model.Project;

/** The code, the steel, the limits, and the kinds of the load cases. */
final class CriteriaPanel extends FormPanel {
    static final Lens<Design> DESIGN = new Lens<>("design", Project::design, Project::withDesign);

    CriteriaPanel(Session session) {
        super(session);
    }

    static Control field(Form form, Document document, Criterion criterion) {
        return form.optional(
                criterion.label(),
                criterion.measure(),
                Lens.entry(DESIGN.then("", Design::criteria, Design::withCriteria), criterion, criterion.key()),
                () -> criterion.usual() == 0
                        ? "no limit"
                        : document.units().editable(criterion.usual(), criterion.measure()));
    }

    @Override
    protected List<?> structure(Project project) {
        return List.of(
                project.design().code(project.units()),
                project.cases().stream().map(LoadCase::name).toList());
    }

    @Override
    protected boolean select(String path) {
        return path.startsWith("design");
    }

    @Override
    protected List<Node> build(Form form, Project project) {
        Code code = project.design().code(project.units());
        Rows factors = new Rows();
        (code == Code.EN1993
                        ? List.of(Criterion.GAMMA_M0, Criterion.GAMMA_M1)
                        : code == Code.LYSE_JOHNSTON
                                ? List.of(Criterion.ALLOWABLE_NORMAL, Criterion.ALLOWABLE_SHEAR)
                                : List.<Criterion>of())
                .forEach(criterion -> factors.add(field(form, document, criterion)));
        Rows limits = new Rows();
        Stream.of(Criterion.TWIST, Criterion.DEFLECTION, Criterion.MOVEMENT, Criterion.END_TORQUE)
                .forEach(criterion -> limits.add(field(form, document, criterion)));
        Rows kinds = new Rows();
        for (int i = 0; i < project.cases().size(); i++) {
            kinds.add(
                    project.cases().get(i).name(),
                    form.choice(
                            "Kind of load",
                            List.of(LoadKind.values()),
                            LoadKind::title,
                            Lens.item(Lens.CASES, i).then(".kind", LoadCase::kind, LoadCase::withKind)));
        }
        Button generate =
                Controls.button("Generate the combinations", "Replace the project's combinations by the code's", () -> {
                    document.dropDrafts("combinations");
                    document.edit("generate combinations", old -> old.withCombinations(Combinations.generate(old)));
                });
        form.follow(() -> generate.setDisable(
                document.project().cases().stream().anyMatch(each -> each.kind() == LoadKind.OTHER)));
        List<Node> nodes = new ArrayList<>(List.of(
                Rows.evenly(form.choice(
                        "Code",
                        List.of(Code.values()),
                        Code::title,
                        new Lens<>("design.code", old -> old.design().code(old.units()), Combinations::underCode))),
                Rows.evenly(AnalysisFields.grade(form, document)),
                factors,
                Controls.heading("Limits"),
                limits,
                Controls.hint("Movement is deflection plus twist times the load's lever arm. 0 turns a limit off."),
                Controls.heading("Kinds of load"),
                kinds,
                Rows.evenly(generate),
                Controls.hint("They follow " + (code == Code.EN1993 ? "EN 1990" : "ASCE 7-22")
                        + ", once every case has a kind. Edit them in the Loads tab of Analyse.")));
        nodes.addAll(AnalysisFields.options(form));
        return nodes;
    }
}
