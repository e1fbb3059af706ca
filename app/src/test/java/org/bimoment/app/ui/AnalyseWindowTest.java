package org.bimoment.app.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import atlantafx.base.theme.Styles;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.bimoment.app.figure.Elevation;
import org.bimoment.app.figure.Export;
import org.bimoment.app.figure.Handle;
import org.bimoment.app.figure.Palette;
import org.bimoment.app.figure.PlotKind;
import org.bimoment.app.figure.SpanAxis;
import org.bimoment.app.ui.form.FigureView;
import org.bimoment.app.ui.form.TableGrid;
import org.bimoment.app.ui.state.Session;
import org.bimoment.core.model.Profile;
import org.bimoment.core.model.Project;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.validation.Specimens;
import org.junit.jupiter.api.Test;

class AnalyseWindowTest extends WindowTestBase {
    private static final double GJ = 11200 * 1.39;
    private static final double A = Math.sqrt(29000 * 2070 / GJ);

    @Test
    void neissSpandrelHasHisFiguresAndTheWaysInLeadThere() {
        Map<String, Double> hand = new HashMap<>();
        node(TableGrid.class, "comparison")
                .table()
                .rows()
                .forEach(row -> hand.put(
                        row.get(0).lines().findFirst().orElseThrow(),
                        Double.valueOf(row.get(2).replace(",", ""))));
        assertThat(hand.get("Twist ψ")).isCloseTo(5.08, withinPercentage(2));
        assertThat(hand.get("Normal ft + fb")).isCloseTo(11_750, withinPercentage(2));
        assertThat(hand.get("Web st + sv")).isCloseTo(6_800, withinPercentage(2));
        assertThat(hand.get("Flange sf + sq")).isCloseTo(10_275, withinPercentage(2));
        assertThat(plottedPeak(PlotKind.TWIST, 1)).isCloseTo(5.12, within(0.005));
        followTheWaysIn();
    }

    /** Several keystrokes come while a figure is painted on another thread, and the picture must end as that of the last. */
    private void assertPixelsAreOfTheNewestFigure(String id) {
        FigureView view = node(FigureView.class, id);
        interact(() -> {
            ImageView picture = (ImageView) view.getChildrenUnmodifiable().get(0);
            int width = (int) picture.getImage().getWidth();
            int height = (int) picture.getImage().getHeight();
            int[] shown = new int[width * height];
            picture.getImage()
                    .getPixelReader()
                    .getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), shown, 0, width);
            BufferedImage expected = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
            Export.paint(view.figure(), expected.createGraphics(), Palette.LIGHT, view.getWidth(), view.getHeight());
            assertThat(Arrays.mismatch(shown, expected.getRGB(0, 0, width, height, null, 0, width)))
                    .as(id)
                    .isEqualTo(-1);
            assertThat(picture.getOpacity()).isEqualTo(1);
        });
    }

    private void followTheWaysIn() {
        interact(window::welcome);
        settle();
        clickOn(node(Button.class, "Teach a lesson"));
        assertThat(window.classroom.lesson()).isPresent();
        assertThat(node(ToggleButton.class, "workspace Classroom").isSelected()).isTrue();
        shortcut(KeyCode.DIGIT1);
        clickOn(node(Button.class, "Plan a test"));
        assertThat(project()).isEqualTo(Specimens.read("lab-cantilever"));
        assertThat(node(ToggleButton.class, "workspace Lab").isSelected()).isTrue();
        assertThat(stage.getScene().lookup("#welcome")).isNull();
        menu("Examples…");
        interact(lookup((Node node) -> "Size a spandrel".equals(node.getId())).queryButton()::fire);
        assertThat(project()).as("the rig is in SI").isEqualTo(Specimens.read("lintel-uk"));
        assertThat(node(ToggleButton.class, "workspace Design").isSelected()).isTrue();
        // Another project stops the search for the lightest lintel, which would outlive the window.
        example("aisc-h6");
    }

    @Test
    void editDragUndoSaveAndReopen() {
        example("aisc-h6");
        choose("loading", 1);
        assertThat(plottedPeak(PlotKind.WARPING_STRESS, 0)).isCloseTo(bimoment(90) * 23.6 / 2070, within(1e-9));

        // With J and Cw overridden, a wider flange changes only ω = bf h / 4.
        enter("sections.W10X49.bf", "1'-0\"");
        assertPixelsAreOfTheNewestFigure("plot WARPING_STRESS");
        assertPixelsAreOfTheNewestFigure("section-sketch");
        assertThat(plottedPeak(PlotKind.WARPING_STRESS, 0)).isCloseTo(bimoment(90) * 28.32 / 2070, within(1e-9));

        FigureView view = node(FigureView.class, "elevation");
        var grip = ((Elevation) view.figure())
                .placeOf(new Handle(Handle.Part.LOAD, 1, 0))
                .orElseThrow();
        double target = new SpanAxis(
                        project().length(),
                        view.getWidth(),
                        DisplayUnits.of(project().units()))
                .pixel(60 * 0.0254);
        drag(view.localToScreen(grip.getX(), grip.getY())).dropTo(view.localToScreen(Math.rint(target), grip.getY()));
        settle();
        assertThat(node(TextField.class, "cases[1].loads[0].x").getText()).isEqualTo("5");
        assertThat(plottedPeak(PlotKind.WARPING_STRESS, 0)).isCloseTo(bimoment(60) * 28.32 / 2070, within(1e-9));

        shortcut(KeyCode.Z);
        assertThat(plottedPeak(PlotKind.WARPING_STRESS, 0)).isCloseTo(bimoment(90) * 28.32 / 2070, within(1e-9));
        shortcut(KeyCode.Y);
        shortcut(KeyCode.S);
        Project saved = project();
        shortcut(KeyCode.N);
        assertThat(project()).isNotEqualTo(saved);
        shortcut(KeyCode.O);
        assertThat(project()).isEqualTo(saved);
        assertThat(plottedPeak(PlotKind.WARPING_STRESS, 0))
                .as("1.2D at midspan and 1.6L at 5 ft")
                .isCloseTo(
                        (1.6 * bimoment(60) + 1.2 * 15 * A * Math.sinh(60 / A) / (2 * Math.cosh(90 / A)))
                                * 28.32
                                / 2070,
                        within(1e-9));
        assertThat(said).isEmpty();
    }

    /** Under the live load's 45 kip·in at x, on forks. */
    private static double bimoment(double x) {
        return 45 * A * Math.sinh(x / A) * Math.sinh((180 - x) / A) / Math.sinh(180 / A);
    }

    @Test
    void badTextStaysMarkedWhileTheLastResultIsGreyed() {
        Project before = project();
        enter("sections.10WF25.d", "12 kip");
        assertThat(project()).isEqualTo(before);
        assertThat(node(Node.class, "plots")
                        .getParent()
                        .getParent()
                        .getParent()
                        .getParent()
                        .getOpacity())
                .isLessThan(0.5);
        assertThat(problems().get(0)).contains("Depth d", "wrong unit");
        menu("Peaks as CSV…");
        assertThat(said).singleElement().asString().contains("no current results");

        tab("Loads");
        clickOn(node(VBox.class, "problems").getChildren().get(0));
        TextField field = node(TextField.class, "sections.10WF25.d");
        assertThat(field.getText()).isEqualTo("12 kip");
        assertThat(field.getPseudoClassStates()).contains(Styles.STATE_DANGER);
        assertThat(stage.getScene().getFocusOwner()).isSameAs(field);
        type(KeyCode.ESCAPE);
        assertThat(field.getText()).isEqualTo("10.08");
        assertThat(window.session.status()).isEqualTo(Session.Status.CURRENT);
    }

    @Test
    void changingUnitsChangesNoResult() {
        double psi = plottedPeak(PlotKind.WARPING_STRESS, 0);
        choose("units", 2);
        assertThat(plottedPeak(PlotKind.WARPING_STRESS, 0)).isCloseTo(psi * 0.006894757293168, withinPercentage(1e-9));
        assertThat(node(TextField.class, "sections.10WF25.d").getText()).isEqualTo("256.032");
    }

    @Test
    void tryingAnotherShapeOrLoadPointLosesNothing() {
        Project before = project();
        choose("sections.10WF25", 5);
        choose("sections.10WF25", 0);
        tab("Loads");
        choose("cases[0].loads[0].at", 0);
        assertThat(plottedPeak(PlotKind.TWIST, 0)).isZero();
        choose("cases[0].loads[0].at", 2);
        assertThat(project()).isEqualTo(before);
    }

    @Test
    void theCursorReadsTheSection() {
        Node plots = node(Node.class, "plots");
        tab("Cursor");
        clickOn(plots);
        type(KeyCode.HOME);
        assertThat(node(TableGrid.class, "actions").table().rows())
                .contains(List.of("Torque T", "13,500 lb·in"), List.of("Vertical shear force", "750.0 lb"));
        enter("cursor", "90 in");
        assertThat(node(TableGrid.class, "actions").table().rows())
                .contains(List.of("Vertical bending moment", "33,750 lb·in"));
        assertThat(node(TableGrid.class, "point-stresses").table().rows())
                .contains(List.of("Von Mises stress", "11,610 psi"));
        tab("Peaks");
        choose("units", 0);
        tab("Cursor");
        assertThat(node(TableGrid.class, "actions").table().rows())
                .as("changed while hidden")
                .contains(List.of("Vertical bending moment", "2.813 kip·ft"));
    }

    @Test
    void aBeamIsBuiltFromTheForms() {
        shortcut(KeyCode.N);
        choose("sections.Beam", Profile.values().length + 3);
        enter("sections.Beam.J", "1.39");
        enter("sections.Beam.Cw", "2070");
        tab("Beam");
        enter("segments[0].length", "180 in");
        enter("material.E", "29000 ksi");
        clickOn(node(Node.class, "preset Fixed"));
        clickOn("Fork at 15 ft");
        clickOn(node(Node.class, "Remove support"));
        tab("Loads");
        clickOn(node(Node.class, "Remove load"));
        menu("Point torque");
        enter("cases[0].loads[0].value", "5 kip-ft");
        enter("cases[0].loads[0].x", "15");
        menu("Combination");
        enter("combinations[0].factors.Case 1", "2");
        menu("Bimoment B");
        assertThat(plottedPeak(PlotKind.TWIST, 0)).isCloseTo(2 * Math.toDegrees(0.4558552), within(1e-5));
        assertThat(plottedPeak(PlotKind.BIMOMENT, 0)).isCloseTo(2 * -3_703_250, within(10.0));
    }

    @Test
    void unsavedWorkIsNeverDroppedSilently() throws IOException {
        enter("sections.10WF25.d", "11");
        Project edited = project();
        shortcut(KeyCode.N);
        fileName = "missing/beam";
        answer = OptionalInt.of(0);
        shortcut(KeyCode.N);
        Files.writeString(folder.resolve("broken.bimoment"), "{");
        fileName = "broken";
        answer = OptionalInt.of(1);
        shortcut(KeyCode.O);
        assertThat(project()).isEqualTo(edited);
        assertThat(String.join("\n", said)).contains("Save the changes", "was not saved", "not valid JSON");
    }

    @Test
    void exportsWriteTheirFiles() throws IOException {
        for (String item : List.of("Plots as PNG…", "Plots as SVG…", "Reactions as CSV…")) {
            menu(item);
        }
        assertThat(Files.readAllBytes(folder.resolve("beam.png"))).startsWith(0x89, 'P', 'N', 'G');
        assertThat(folder.resolve("beam.svg")).content().contains("<svg");
        assertThat(folder.resolve("beam.csv")).content().contains("Brick wall,0,twist,lb*in,-13500");
    }
}
