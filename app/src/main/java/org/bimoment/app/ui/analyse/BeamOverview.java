package org.bimoment.app.ui.analyse;

import java.util.Optional;
import javafx.beans.property.DoubleProperty;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.bimoment.app.figure.Solid;
import org.bimoment.app.ui.form.BeamView;
import org.bimoment.app.ui.form.Controls;
import org.bimoment.app.ui.state.Results;
import org.bimoment.core.teaching.Exhibit;

/**
 * The picture of the beam above the plots: either the elevation with any plan, or the twisted or buckled beam with the cursor's section marked
 * on it.
 */
final class BeamOverview extends StackPane {
    private static final double HEIGHT = 250;

    private final BeamView beam;
    private final ToggleButton solid = new ToggleButton("3D");
    private final ToggleButton buckled = new ToggleButton("Buckled");
    private Optional<Results> results = Optional.empty();

    BeamOverview(PlanView plan, Node elevation, DoubleProperty cursor) {
        Node drawings = new VBox(plan, elevation);
        beam = new BeamView(cursor::set);
        beam.view().setMinHeight(HEIGHT);
        cursor.subscribe(x -> beam.mark(x.doubleValue()));
        solid.setId("3D");
        solid.setTooltip(Controls.tip("Show the twisted beam. Drag to orbit it, and click it to move the cursor."));
        buckled.setId("buckled");
        buckled.setTooltip(Controls.tip("Show the lowest buckling mode in place of the loaded shape."));
        buckled.setOnAction(event -> show(results));
        HBox tools = Controls.styled(new HBox(solid), "tool-row");
        // The plan's button is under the row, in the margin, where it cannot cover a load.
        VBox corner = new VBox(3, tools, plan.toggle());
        corner.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        corner.setPickOnBounds(false);
        setAlignment(corner, Pos.TOP_LEFT);
        setMargin(corner, new Insets(3, 0, 0, 4));
        solid.selectedProperty().subscribe(on -> {
            // The 3D button stays in the row, or it would lose the focus.
            tools.getChildren().retainAll(solid);
            corner.getChildren().retainAll(tools);
            if (on) {
                tools.getChildren().addAll(beam.tools(), buckled);
            } else {
                corner.getChildren().add(plan.toggle());
            }
            getChildren().setAll(on ? beam.view() : drawings, corner);
            show(results);
        });
    }

    Node solid() {
        return beam.view();
    }

    void show(Optional<Results> shown) {
        results = shown;
        Optional<Exhibit> scene = shown.filter(any -> solid.isSelected())
                .map(Results::solved)
                .map(solved -> new Exhibit("", solved.analysis(), solved.name()));
        boolean hasMode = scene.filter(each -> each.project().options().buckling())
                .flatMap(each -> each.analysis().buckling(each.loading()))
                .isPresent();
        Controls.setShown(buckled, hasMode);
        beam.show(
                scene.map(hasMode && buckled.isSelected() ? Solid::buckled : Solid::of).stream()
                        .toList(),
                false);
    }
}
