package org.bimoment.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.CheckBox;
import javafx.scene.input.KeyCode;
import org.bimoment.app.figure.DistortedFigure;
import org.bimoment.app.figure.Elevation;
import org.bimoment.app.figure.Handle;
import org.bimoment.app.figure.PlotKind;
import org.bimoment.app.figure.StressFigure;
import org.bimoment.app.ui.form.FigureView;
import org.bimoment.core.model.Connection;
import org.bimoment.core.model.Stiffener;
import org.bimoment.core.validation.Specimens;
import org.junit.jupiter.api.Test;

class DistortionWindowTest extends WindowTestBase {
    @Test
    void stiffenersAreStudiedAdoptedDraggedAndEdited() {
        interact(() -> window.files.startFresh(Specimens.read("neis-distortion")));
        settle();
        assertThat(Math.abs(plottedPeak(PlotKind.TWIST, 1))).isGreaterThan(Math.abs(plottedPeak(PlotKind.TWIST, 0)));
        assertThat(node(FigureView.class, "stresses").figure()).isInstanceOf(DistortedFigure.class);
        double bare = plottedPeak(PlotKind.WEB_BENDING, 0);
        waitUntil(() -> !lookup("1 at the middle").queryAll().isEmpty());
        clickOn("1 at the middle");
        settle();
        assertThat(project().stiffeners())
                .containsExactly(new Stiffener(project().length() / 2));

        FigureView view = node(FigureView.class, "elevation");
        java.awt.geom.Point2D place = ((Elevation) view.figure())
                .placeOf(new Handle(Handle.Part.STIFFENER, 0, 0))
                .orElseThrow();
        drag(view.localToScreen(place.getX(), place.getY())).dropBy(-200, 0);
        settle();
        assertThat(project().stiffeners().get(0).x()).isLessThan(project().length() / 4);
        assertThat(plottedPeak(PlotKind.WEB_BENDING, 0)).isLessThan(bare);

        enter("stiffeners[0].x", "20 ft");
        assertThat(problems()).anyMatch(problem -> problem.contains("off the beam"));
        shortcut(KeyCode.Z);
        choose("supports[0].connection.type", 0);
        assertThat(project().supports().get(0).connection()).isEqualTo(Connection.WHOLE);

        interact(() -> node(CheckBox.class, "analysis.distortion").fire());
        settle();
        assertThat(node(FigureView.class, "stresses").figure()).isInstanceOf(StressFigure.class);
    }
}
