package org.bimoment.app.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.bimoment.app.figure.Chart;
import org.bimoment.app.figure.GaugeFigure;
import org.bimoment.app.figure.SectionView;
import org.bimoment.app.figure.SpanAxis;
import org.bimoment.app.ui.form.FigureView;
import org.bimoment.app.ui.form.TableGrid;
import org.bimoment.app.ui.state.Laboratory;
import org.bimoment.core.model.Constant;
import org.bimoment.core.model.Instrument;
import org.bimoment.core.model.Lab;
import org.bimoment.core.model.Material;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Project;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.UnitSystem;
import org.bimoment.core.validation.Specimens;
import org.junit.jupiter.api.Test;

class LabWindowTest extends WindowTestBase {
    private void finishLab() {
        waitUntil(() -> !window.laboratory.isWorking());
    }

    private String pdf() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("beam.pdf").toFile())) {
            return new PDFTextStripper().getText(pdf);
        }
    }

    @Test
    void placesAGaugeImportsReadingsAndFits() throws IOException {
        Project rig = Specimens.read("lab-cantilever");
        interact(() ->
                window.session.document().open(rig.withLab(rig.lab().withInstruments(List.of())), Optional.empty()));
        clickOn(node(Node.class, "workspace Lab"));
        clickOn(node(Node.class, "place GAUGE"));
        FigureView beam = node(FigureView.class, "rig");
        clickOn(beam.localToScreen(
                new SpanAxis(1.2, beam.getWidth(), DisplayUnits.of(UnitSystem.N_MM)).pixel(0.1), 80));
        settle();
        FigureView section = node(FigureView.class, "gauge section");
        SectionView view = ((GaugeFigure) section.figure()).view(section.getWidth(), section.getHeight());
        Point aimed = new Point(-0.03, -0.054);
        clickOn(section.localToScreen(new Point2D(view.x(aimed), view.y(aimed))));
        Instrument gauge = project().lab().instruments().get(0);
        assertThat(gauge.x()).isCloseTo(0.1, within(0.006));
        assertThat(gauge.at().distance(new Point(-0.03, -0.05))).isLessThan(0.0015);

        // A specimen with GJ = 400 N·m² and E·Cw = 60 N·m⁴, under 40 N·m.
        double a = Math.sqrt(60 / 400.0);
        Files.writeString(
                folder.resolve("beam.csv"),
                "Run 1\nwhere;tilt\n"
                        + IntStream.rangeClosed(1, 12)
                                .mapToObj(i -> String.format(
                                        Locale.GERMANY,
                                        "%d;%.5f\n",
                                        100 * i,
                                        Math.toDegrees(0.1
                                                * (0.1 * i
                                                        - a
                                                                * (Math.sinh(1.2 / a) - Math.sinh((1.2 - 0.1 * i) / a))
                                                                / Math.cosh(1.2 / a)))))
                                .collect(Collectors.joining()));
        tab("Readings");
        clickOn(node(Node.class, "Import…"));
        waitUntil(() -> lookup(".preview .combo-box").tryQuery().isPresent());
        assertThat(node(Button.class, "Import").isDisabled()).isTrue();
        choose("column 0", 2);
        choose("column 1", 9);
        enter("unit 0", "mm");
        enter("unit 1", "°");
        waitUntil(() -> !node(Button.class, "Import").isDisabled());
        clickOn(node(Node.class, "Import"));
        tab("Fit");
        clickOn(node(Node.class, "fit GJ"));
        clickOn(node(Node.class, "fit ECw"));
        finishLab();
        assertThat(node(TableGrid.class, "Fit to 12 readings")
                        .table()
                        .rows()
                        .get(0)
                        .get(1))
                .isEqualTo("0.4000");
        interact(() -> window.files.report(false));
        settle();
        assertThat(pdf()).contains("Fit by least squares", "0.4000", "Every reading");
        clickOn(node(Node.class, "Apply the fit"));
        finishLab();
        assertThat(project().sections().get("Specimen").overrides().get(Constant.CW) * 70e9)
                .isCloseTo(60, withinPercentage(0.01));
        choose("lab channel", 1);
        finishLab();
        assertThat(((Chart) node(FigureView.class, "lab chart 1").figure()).points("This load"))
                .hasSize(12)
                .allMatch(point -> Math.abs(point.getY()) < 1e-4);
    }

    @Test
    void aWarningAboutTheReadingsStandsAboveTheNotesWithItsSign() {
        Project neis = Specimens.read("neis-lab");
        // The readings turn nonlinear, which is a note. Against so stiff a material they also look like a slip.
        interact(() -> window.session
                .document()
                .open(neis.withMaterial(new Material(2e12, 8e11, null, null)), Optional.empty()));
        clickOn(node(Node.class, "workspace Lab"));
        finishLab();
        tab("Compare");
        List<Label> remarks = lookup((Node node) -> node instanceof Label label
                        && String.valueOf(label.getText()).startsWith("The readings of"))
                .queryAllAs(Label.class)
                .stream()
                .sorted(Comparator.comparingInt(
                        label -> label.getParent().getChildrenUnmodifiable().indexOf(label)))
                .toList();
        assertThat(remarks).hasSize(2);
        assertThat(remarks.get(0).getText()).contains("times the predictions");
        assertThat(remarks.get(0).getStyleClass()).contains("caution");
        assertThat(remarks.get(1).getText()).contains("nonlinear");
        assertThat(remarks.get(1).getStyleClass()).doesNotContain("caution");
    }

    @Test
    void aRenamedInstrumentKeepsItsReadingsAndTheSheetsAreWritten() throws IOException {
        interact(() -> window.session.document().open(Specimens.read("neis-lab"), Optional.empty()));
        clickOn(node(Node.class, "workspace Lab"));
        enter("lab.instruments[0].name", "End");
        assertThat(project().lab().readings().get(0).channel()).isEqualTo("End");
        tab("Steps");
        clickOn(node(Node.class, "Add a step"));
        finishLab();
        assertThat(window.laboratory.view().orElseThrow().warnings().toString())
                .contains("Step 5 (250 lb/ft) passes first yield");
        clickOn(node(Node.class, "CSV to fill in…"));
        settle();
        assertThat(Files.readAllLines(folder.resolve("beam.csv")))
                .hasSize(6)
                .first()
                .asString()
                .startsWith("step,case,load [lb/ft],End [deg],End predicted [deg]");
        clickOn(node(Node.class, "Sheet to print…"));
        settle();
        assertThat(pdf()).contains("Test sheet", "T bottom", "250 lb/ft");
        setUpARigAndFindTheShearCentre();
    }

    /** The twists are as 3 to −1 at offsets of −40 and 0 mm, so there is none at −10 mm. */
    private void setUpARigAndFindTheShearCentre() throws IOException {
        interact(() -> window.session
                .document()
                .open(Specimens.read("shear-centre-rig").withLab(Lab.NONE), Optional.empty()));
        tab("Shear centre");
        clickOn(node(Node.class, "Set up the rig"));
        settle();
        assertThat(project().lab().offsetRig().rows()).hasSize(5);
        Files.writeString(folder.resolve("beam.csv"), "offset [mm],load [N],D1 [mm],D2 [mm]\n-40,20,2,-1\n0,20,0,");
        clickOn(node(Node.class, "Import…"));
        settle();
        enter("lab.shearCentre.rows[1].second", "1");
        waitUntil(() -> stage.getScene().lookup("#shear-centre") instanceof TableGrid grid
                && grid.table().rows().contains(List.of("From the readings", "-10.00")));
        assertThat(Laboratory.name(0).set(project(), "Near").lab().offsetRig().firstDial())
                .isEqualTo("Near");
    }
}
