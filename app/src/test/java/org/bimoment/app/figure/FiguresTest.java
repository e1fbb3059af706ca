package org.bimoment.app.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.bimoment.app.table.MethodTables;
import org.bimoment.app.ui.state.Examples;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.io.ProjectFile;
import org.bimoment.core.model.HandMethod;
import org.bimoment.core.model.Options;
import org.bimoment.core.model.Project;
import org.bimoment.core.validation.Specimens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FiguresTest {
    static List<Project> examples() {
        return Examples.all();
    }

    private static PlotSheet sheet(Project project, PlotKind... kinds) {
        Solved solved = Solved.of(Analysis.of(project), project.loadingNames().get(0));
        return new PlotSheet(solved, Plot.of(List.of(kinds), solved));
    }

    @ParameterizedTest(name = "example {index}")
    @MethodSource("examples")
    void everyPlotOfEveryExampleExportsWithItsCurve(Project project) throws Exception {
        PlotSheet sheet = sheet(project, PlotKind.values());
        BufferedImage image =
                ImageIO.read(new java.io.ByteArrayInputStream(Export.png(sheet, PlotSheet.WIDTH, sheet.height())));
        assertThat(image.getWidth()).isEqualTo(2 * PlotSheet.WIDTH);
        assertThat(IntStream.range(0, image.getHeight())
                        .filter(y ->
                                image.getRGB(700, y) == Palette.LIGHT.first().getRGB())
                        .count())
                .isGreaterThan(10);
        var svg = DocumentBuilderFactory.newDefaultInstance();
        svg.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        var drawing = svg.newDocumentBuilder()
                .parse(new java.io.ByteArrayInputStream(
                        Export.svg(sheet(project, PlotKind.TWIST), PlotSheet.WIDTH, 400)));
        assertThat(drawing.getElementsByTagName("path").getLength()).isGreaterThan(10);
        assertThat(drawing.getElementsByTagName("image").getLength())
                .as("all vector")
                .isZero();
    }

    @Test
    void everyShippedExampleIsListed() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../src-dist/examples"))) {
            assertThat(files.map(ProjectFile::read)).containsExactlyInAnyOrderElementsOf(Examples.all());
        }
    }

    @Test
    void aJumpIsDrawnWithBothItsSides() {
        // 2.5 kip at 6 in makes ±7.5 kip·in, all of it warping torque at midspan, on flanges 9.44 in apart.
        Plot plot = sheet(Examples.all().get(1), PlotKind.FLANGE_SHEAR).plots().get(0);
        for (Plot.Curve curve : plot.curves()) {
            assertThat(curve.samples().stream()
                            .filter(sample -> sample.x() == 2.286)
                            .mapToDouble(sample -> sample.value().orElseThrow() / 4448.2216152605)
                            .toArray())
                    .containsExactly(new double[] {7.5 / 9.44, -7.5 / 9.44}, within(1e-10));
        }
        assertThat(plot.curves()).extracting(Plot.Curve::name).containsExactly("Exact", "Lyse–Johnston");
    }

    @Test
    void theReasonStandsInPlaceOfTheHandCurve() {
        Plot plot = sheet(Examples.all().get(2), PlotKind.TWIST).plots().get(0);
        assertThat(plot.curves()).hasSize(1);
        assertThat(plot.note()).contains("does not apply", "I shape");
    }

    @Test
    void onlyAClosedFormIsHeadedExact() {
        Project braced = Specimens.read("kicker-spandrel").withOptions(Options.NONE);
        assertThat(sheet(braced, PlotKind.TWIST).plots().get(0).curves().get(0).name())
                .isEqualTo("Beam model");
        assertThat(sheet(braced, PlotKind.TWIST).solved().tables().comparison().header())
                .contains("Beam model");
        Solved plates = sheet(Specimens.read("neis-distortion").withMethod(HandMethod.NEIS_PLATE))
                .solved();
        assertThat(MethodTables.of(HandMethod.NEIS_PLATE, plates.worked(), plates.result(), plates.units())
                        .header())
                .contains("Plates");
    }
}
