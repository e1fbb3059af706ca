package org.bimoment.app.ui.analyse;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.bimoment.app.figure.RigidityChart;
import org.bimoment.app.figure.Solved;
import org.bimoment.app.table.MethodTables;
import org.bimoment.app.table.Table;
import org.bimoment.app.table.internal.PlateTables;
import org.bimoment.app.ui.form.Controls;
import org.bimoment.app.ui.form.FigureView;
import org.bimoment.app.ui.form.TableGrid;
import org.bimoment.app.ui.internal.RemarkRows;
import org.bimoment.app.ui.state.Document;
import org.bimoment.app.ui.state.Results;
import org.bimoment.core.classic.Worked;
import org.bimoment.core.model.HandMethod;

/** The choice of hand method, and its results beside the exact ones. */
final class MethodPane extends VBox {
    private static final String LYSE_JOHNSTON_NOTES = """
            Lyse–Johnston's shear stresses allow for the thicker junction of web and flange. The analysis gives those of the walls away from it.

            ψ is the twist; ft and fb are the normal stresses from warping and bending; st and sv the web's shear from torque and \
            shear force; sf and sq the flange's shear from torque and from its lateral force Vq.""";

    private final ComboBox<HandMethod> method =
            Controls.choice("Method to compare with", List.of(HandMethod.values()), HandMethod::title);
    private final TableGrid comparison = new TableGrid("comparison");
    private final TableGrid web = new TableGrid("web-bending");
    private final TableGrid constants = new TableGrid("constants");
    private final FigureView chart = new FigureView("Rigidity against the length of the slot", 210).inBackground();
    private final StackPane chartFrame = Controls.styled(new StackPane(chart), "paper");
    private final TableGrid rigid = new TableGrid("beside-rigid");
    private final StiffenerStudyPane study;
    private final Label notes = Controls.hint("");
    private final VBox remarks = new VBox(6);

    MethodPane(Document document) {
        method.setId("method");
        chart.setId("rigidity-chart");
        notes.setId("method-notes");
        remarks.setId("method-remarks");
        method.setValue(document.project().method());
        document.onChange(() -> method.setValue(document.project().method()));
        method.valueProperty().addListener((unused, was, chosen) -> {
            if (chosen != document.project().method()) {
                document.edit("change method", project -> project.withMethod(chosen));
            }
        });
        setSpacing(6);
        study = new StiffenerStudyPane(document);
        getChildren().addAll(rigid, study, method, comparison, web, chartFrame, remarks, notes, constants);
    }

    void show(Results results) {
        Solved solved = results.solved();
        Worked worked = solved.worked();
        boolean lyseJohnston = solved.project().method() == HandMethod.LYSE_JOHNSTON;
        study.show(solved);
        comparison.show(results.comparison());
        web.show(MethodTables.webBending(solved.result(), solved.units()));
        rigid.show(PlateTables.besideRigid(solved.analysis(), solved.name(), solved.units()));
        worked.chart().ifPresent(data -> chart.show(new RigidityChart(data, solved.units())));
        Controls.setShown(chartFrame, worked.chart().isPresent());
        remarks.getChildren().setAll(RemarkRows.of(worked.remarks()));
        Controls.setShown(remarks, !worked.remarks().isEmpty());
        notes.setText(lyseJohnston && worked.obstacle().isEmpty() ? LYSE_JOHNSTON_NOTES : worked.obstacle());
        Controls.setShown(notes, !notes.getText().isEmpty());
        constants.show(Optional.of(solved)
                .filter(unused -> lyseJohnston)
                .flatMap(shown -> shown.tables().constants())
                .orElse(Table.EMPTY));
    }
}
