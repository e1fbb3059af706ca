package org.bimoment.app.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.bimoment.app.figure.FlexuralAxisChart;
import org.bimoment.app.figure.PlotKind;
import org.bimoment.app.figure.SectionView;
import org.bimoment.app.ui.form.FigureView;
import org.bimoment.app.ui.form.TableGrid;
import org.bimoment.app.ui.state.Session;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Profile;
import org.bimoment.core.model.Shape;
import org.junit.jupiter.api.Test;

class SectionWindowTest extends WindowTestBase {
    private static final double INCH = 0.0254;

    private void startDrawing() {
        example("aisc-h6");
        clickOn(node(Node.class, "workspace Section"));
        clickOn(node(Node.class, "New drawing"));
        settle();
    }

    /** A point of the section on screen, a pixel or two off as a hand would be. */
    private javafx.geometry.Point2D at(double y, double z) {
        FigureView board = node(FigureView.class, "board");
        SectionView view = (SectionView) board.getUserData();
        Point point = new Point(y * INCH, z * INCH);
        return board.localToScreen(view.x(point) + 2, view.y(point) - 1);
    }

    private Shape.Walls drawing() {
        return (Shape.Walls) project().sections().values().iterator().next().shape();
    }

    @Test
    void anUnequalChannelIsDrawnWithTheMouseAndAnalysed() {
        startDrawing();
        for (double[] corner : new double[][] {{4, 4}, {0, 4}, {0, -4}, {3, -4}}) {
            clickOn(at(corner[0], corner[1]));
        }
        type(KeyCode.ESCAPE, KeyCode.ESCAPE);
        drag(at(3, -4)).dropTo(at(2, -4));
        settle();

        // Williams and Rae, for λ = 0.5 and μ = 0.25: (−0.091772, 0.327004) h.
        assertThat(node(TableGrid.class, "all-properties").table().rows())
                .contains(List.of("Shear centre", "(-0.7342, 2.616) in"));
        assertThat(node(TextField.class, "sections.W10X49.nodes[3][0]").getText())
                .isEqualTo("2");
        tab("Williams–Rae");
        assertThat(node(TableGrid.class, "williams-rae").table().rows())
                .contains(List.of("They cross at", "(-0.7342, 2.616) in"));
        assertThat(((FlexuralAxisChart)
                                node(FigureView.class, "flexural-axis-chart").figure())
                        .marked()
                        .orElseThrow()
                        .mu())
                .isCloseTo(0.25, within(1e-12));

        clickOn(node(Node.class, "workspace Analyse"));
        choose("loading", 0);
        double ys = -0.091772 * 8;
        double zs = 0.327004 * 8;
        double cw = warpingConstant(ys, zs);
        double gj = 11200 * 14 * Math.pow(0.25, 3) / 3;
        double a = Math.sqrt(29000 * cw / gj);
        assertThat(plottedPeak(PlotKind.TWIST, 0))
                .isCloseTo(
                        Math.toDegrees(2.5 * (6 + ys) / (2 * gj) * (90 - a * Math.tanh(90 / a))),
                        withinPercentage(1e-3));
    }

    /** ∫ω² t ds by hand, along the top flange, down the web and out along the bottom flange. */
    private static double warpingConstant(double ys, double zs) {
        double[] lengths = {4, 8, 2};
        double[] omega = {0, 4 * (4 - zs), 4 * (4 - zs) + 8 * ys, 4 * (4 - zs) + 8 * ys + 2 * (4 + zs)};
        double first = IntStream.range(0, 3)
                .mapToDouble(i -> lengths[i] * (omega[i] + omega[i + 1]) / 2)
                .sum();
        double second = IntStream.range(0, 3)
                .mapToDouble(i ->
                        lengths[i] * (omega[i] * omega[i] + omega[i] * omega[i + 1] + omega[i + 1] * omega[i + 1]) / 3)
                .sum();
        return 0.25 * (second - first * first / 14);
    }

    @Test
    void typedPointsAnArcAndAMirrorImageMakeAClosedSection() {
        startDrawing();
        for (String point : List.of("0, -2", "3 < 0")) {
            enter("next point", point);
        }
        clickOn(node(Node.class, "tool Arc"));
        clickOn(at(3, -2)).clickOn(at(3, 2)).clickOn(at(5, 0));
        type(KeyCode.W);
        clickOn(at(3, 2));
        write("@-3, 0", 0).type(KeyCode.ENTER, KeyCode.ESCAPE);
        menu("Add mirror image about y = 0");
        double perimeter = 12 + 4 * Math.PI;
        double j = 4 * Math.pow(24 + 4 * Math.PI, 2) * 0.25 / perimeter + perimeter * Math.pow(0.25, 3) / 3;
        assertThat(window.session.section().properties().orElseThrow().torsionConstant() / Math.pow(INCH, 4))
                .isCloseTo(j, withinPercentage(0.05));
        shortcut(KeyCode.Z);
        assertThat(drawing().walls()).hasSize(3);
    }

    @Test
    void aFaultIsExplainedAndTheDrawingKept() {
        startDrawing();
        interact(() -> Clipboard.getSystemClipboard()
                .setContent(Map.of(javafx.scene.input.DataFormat.PLAIN_TEXT, "y\tz\n-3\t4\n3\t4\n\n0\t3\n0\t-4")));
        clickOn(node(Node.class, "Paste a list of nodes (Ctrl+V)"));
        settle();
        assertThat(problems().get(0)).contains("two pieces");
        assertThat(drawing().walls()).hasSize(2);
        enter("sections.W10X49.nodes[2][1]", "4");
        assertThat(window.session.status()).isEqualTo(Session.Status.CURRENT);
        clickOn(node(Node.class, "Copy for a spreadsheet"));
        interact(() -> said.add(Clipboard.getSystemClipboard().getString()));
        assertThat(said.get(0)).contains("Area A\t3.5\tin²", "Shear centre z\t4\tin");
    }

    @Test
    void aPlateIsAddedToNeissBeam() {
        clickOn(node(Node.class, "workspace Section"));
        choose("sections.10WF25", Profile.values().length);
        menu("Bottom plate");
        enter("sections.10WF25.parts[1].b", "14");
        enter("sections.10WF25.parts[1].offset", "-4.119");
        assertThat(node(Label.class, "contact-bounds").getText())
                .matches("J = 0\\.6[12].* separately and 1\\.(29|3[0-4]).* fused.*");
    }

    @Test
    void typingStartsAtOnceAndUndoStepsBackAlongTheChain() {
        startDrawing();
        for (String point : List.of("0,0", "4,0", "4,4")) {
            write(point, 0).type(KeyCode.ENTER);
        }
        interact(() -> window.session.document().undo());
        enter("next point", "4,-3");
        assertThat(drawing().nodes()).containsExactly(Point.ORIGIN, new Point(4 * INCH, 0), new Point(0.1016, -0.0762));
        assertThat(drawing().walls()).hasSize(2);

        type(KeyCode.ESCAPE, KeyCode.ESCAPE);
        clickOn(at(2, 0));
        write("0.5", 0).type(KeyCode.ENTER);
        assertThat(drawing().walls().get(0).thickness()).isCloseTo(0.5 * INCH, within(1e-15));
    }
}
