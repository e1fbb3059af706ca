package org.bimoment.app.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.bimoment.app.figure.Elevation;
import org.bimoment.app.figure.Handle;
import org.bimoment.app.figure.PlotKind;
import org.bimoment.app.ui.form.FigureView;
import org.bimoment.app.ui.form.TableGrid;
import org.bimoment.core.io.ProjectFile;
import org.bimoment.core.model.HandMethod;
import org.bimoment.core.model.Slot;
import org.junit.jupiter.api.Test;

class MethodsWindowTest extends WindowTestBase {
    private Map<String, List<String>> comparison() {
        return node(TableGrid.class, "comparison").table().rows().stream()
                .collect(Collectors.toMap(
                        row -> row.get(0).lines().findFirst().orElseThrow(), row -> row.subList(1, row.size())));
    }

    @Test
    void neissBeamShowsItsWebStressAndMeasuredTwists() {
        assertThat(node(TableGrid.class, "web-bending").table().rows().get(0).get(1))
                .isEqualTo("13,520 psi");
        assertThat(problems().get(0)).contains("Web bending governs");
        assertThat(window.session.results().orElseThrow().plots().get(0).measured())
                .as("he never tested the bare beam")
                .isEmpty();
        example("neis-with-plate");
        assertThat(window.session.results().orElseThrow().plots().get(0).measured())
                .extracting(point -> Math.round(100 * Math.toDegrees(point.value())))
                .containsExactly(139L, 246L, 284L);
    }

    @Test
    void aChosenMethodIsPlottedAndSaved() {
        example("aisc-h6");
        choose("method", List.of(HandMethod.values()).indexOf(HandMethod.FREE_WARPING));
        assertThat(plottedPeak(PlotKind.TWIST, 1)).isCloseTo(Math.toDegrees(45 * 90 / (11200 * 1.39)), within(1e-9));
        shortcut(KeyCode.S);
        assertThat(ProjectFile.read(folder.resolve("beam.bimoment")).method()).isEqualTo(HandMethod.FREE_WARPING);
        choose("method", List.of(HandMethod.values()).indexOf(HandMethod.NEIS_PLATE));
        assertThat(node(Label.class, "method-notes").getText()).contains("does not apply");
    }

    @Test
    void aSlotIsPlacedAndDragged() {
        example("slotted-4");
        tab("Beam");
        enter("slots[0].length", "13 in");
        enter("slots[0].x", "15.5 in");
        assertThat(Double.parseDouble(comparison().get("Rigidity TL/φ").get(1).replace(",", "")))
                .isCloseTo(2.19e6, withinPercentage(2.5));
        FigureView view = node(FigureView.class, "elevation");
        var grip = ((Elevation) view.figure())
                .placeOf(new Handle(Handle.Part.SLOT, 0, 0))
                .orElseThrow();
        drag(view.localToScreen(grip.getX(), grip.getY())).dropTo(view.localToScreen(5, grip.getY()));
        settle();
        assertThat(project().slots()).containsExactly(new Slot(0, 0.3302));
    }

    @Test
    void theValidationPageRecomputes() throws Exception {
        menu("Validation…");
        org.testfx.util.WaitForAsyncUtils.waitFor(
                60,
                TimeUnit.SECONDS,
                () -> org.testfx.util.WaitForAsyncUtils.asyncFx(
                                () -> lookup("#validation-summary").tryQuery().isPresent())
                        .get());
        Label summary = lookup("#validation-summary").queryAs(Label.class);
        assertThat(summary.getText()).matches("(\\d+) of \\1 comparisons.*");
        interact(() -> summary.getScene().getWindow().hide());
    }
}
