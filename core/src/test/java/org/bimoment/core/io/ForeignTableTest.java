package org.bimoment.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.bimoment.core.model.Constant;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Section;
import org.bimoment.core.model.Shape;
import org.bimoment.core.model.Size;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as steelmakers publish them. IPE 400 is 400 by 180, with a web of 8.6, flanges of 13.5 and a root radius of 21. */
class ForeignTableTest {
    static final Path MODULI = Path.of("src/test/resources/format-1-moduli.bimoment");
    private static final String HEADER = "name,h [mm],b [mm],tw [mm],tf [mm],r [mm],";
    private static final String IPE = "IPE 400,400,180,8.6,13.5,21,";

    private static final String STACKED =
            "Universal beams|Section designation,Depth of section,Width of section,Thickness,,Root radius,Second moment of area,,Plastic modulus,"
                    + "|,h,b,Web,Flange,r,Axis y-y,Axis z-z,Axis y-y,Axis z-z|,mm,mm,mm,mm,mm,cm4,cm4,cm3,cm3"
                    + "|400 x 180 x 66,400,180,8.6,13.5,21,23130,1318,1307,229";

    @TempDir
    Path folder;

    private ShapeTable read(String text) throws IOException {
        return ShapeTable.read(Files.writeString(folder.resolve("shapes.csv"), text.replace('|', '\n')));
    }

    private static Section first(ShapeTable table) {
        return table.catalogue().shapes().get(0);
    }

    private static double size(ShapeTable table, Size size) {
        return ((Shape.Standard) first(table).shape()).size(size);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADER + "d [mm],A [cm2]|" + IPE + "331,84.46",
                "Section designation,d,h,b,tw,tf,r1,G|,mm,mm,mm,mm,mm,mm,kg/m|IPE 400,331,400,180,8.6,13.5,21,66.3",
                "Profil;h mm;b mm;s mm;t mm;r mm;G kg/m|IPE 400;400;180;8,6;13,5;21;66,3",
                "Size,D (mm),B (mm),t (mm),T (mm),r (mm),d (mm)|400x180x66 UKB,400,180,8.6,13.5,21,331",
                "Universal beams|Section designation,Mass per metre (kg/m),Depth of section h (mm),Width of section b (mm),Web thickness (mm),"
                        + "Flange thickness (mm),Root radius (mm),Depth between fillets d (mm)|400x180x66,66.3,400,180,8.6,13.5,21,331",
                "Designation,h,b,tw,tf,r,A,Iy,Iw|,mm,mm,mm,mm,mm,mm2,mm4,mm6|,,,,,,x10^2,x10^4,x10^9|" + IPE
                        + "84.5,23130,490",
                "Name,h,b,tw,tf,r,Note|-,mm,mm,mm,mm,mm,-|" + IPE + "rolled",
                STACKED,
                "Type,AISC_Manual_Label,W,A,d,bf,tw,tf,kdes,Ix,Zx,J,Cw|W,W400X66,66.3,8446,400,180,8.6,13.5,34.5,231.3,1307,510.8,490"
            })
    void theUsualHeadingsGiveTheOverallDepthAndTheRadius(String text) throws IOException {
        ShapeTable table = read(text);

        assertThat(Stream.of(Size.D, Size.BF, Size.TW, Size.TF, Size.R)
                        .mapToDouble(each -> size(table, each))
                        .toArray())
                .containsExactly(new double[] {0.4, 0.18, 0.0086, 0.0135, 0.021}, within(1e-12));
        assertThat(table.catalogue().families()).doesNotContain("");
        assertThat(table.remarks()).allMatch(remark -> remark.severity() == Problem.Severity.NOTE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "\"Wel,y [cm3]\",\"Wpl,y [cm3]\",Wpl.z [10^3 mm3]; 1156,1307,229",
                "Zx_cm3,Sx_cm3,Zy_cm3,Sy_cm3; 1307,1156,229,146.4",
                "Zx_cm3,Sx_cm3,Zy_cm3,Sy_cm3; 1156,1307,146.4,229"
            })
    void thePlasticModuliAreTakenWhateverTheirSymbols(String headings, String values) throws IOException {
        assertThat(first(read(HEADER + headings + "|" + IPE + values)).overrides())
                .isEqualTo(Map.of(Constant.ZY, 1307e-6, Constant.ZZ, 229e-6));
    }

    @Test
    void aProjectKeepsThePlasticModuli() {
        Project saved = ProjectFile.parse(ProjectFile.text(ProjectFile.read(MODULI)));

        assertThat(saved.sections().get("s").overrides()).isEqualTo(Map.of(Constant.ZY, 1307e-6, Constant.ZZ, 229e-6));
    }

    @Test
    void anElasticModulusIsNotTakenAndUnusedColumnsAreNamed() throws IOException {
        ShapeTable table = read(HEADER + "Zx [cm3],price|" + IPE + "1156,3");

        assertThat(first(table).overrides()).isEmpty();
        assertThat(table.remarks()).extracting(Problem::message).containsExactly("Columns not used: Zx [cm3], price.");
    }

    @Test
    void dimensionsAreHeldToTheAreaAndTheMass() throws IOException {
        assertThatThrownBy(() -> read(HEADER + "A [cm2]|IPE 400,331,180,8.6,13.5,21,84.46"))
                .hasMessageContaining("IPE 400 (its area is 108 %");
        ShapeTable table = read(HEADER + "mass [kg/m]|" + IPE + "66.3|IPE 500,500,200,10.2,26,21,90.7");

        assertThat(table.catalogue().shapes()).hasSize(1);
        assertThat(table.remarks().get(0).message()).contains("IPE 500 (its mass", "left out");
    }

    /** The areas are the published ones, which count the slope and the toe radii. */
    @Test
    void taperedFlangesHaveTheirSlope() throws IOException {
        assertThat(size(read(HEADER + "A [cm2]|IPN 200,200,90,7.5,11.3,7.5,33.4"), Size.SLOPE))
                .isEqualTo(0.14);
        assertThat(size(read(HEADER + "A [cm2],type|UPN 200,200,75,8.5,11.5,11.5,32.2,channel"), Size.SLOPE))
                .isEqualTo(0.08);
    }

    @Test
    void aHiddenSheetIsPassedOver() throws IOException {
        Path file = folder.resolve("a.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            for (String name : List.of("IPE old", "IPE 400")) {
                Worksheet sheet = book.newWorksheet(name);
                sheet.setVisibilityState(name.endsWith("old") ? VisibilityState.HIDDEN : VisibilityState.VISIBLE);
                for (int c = 0; c < 6; c++) {
                    sheet.value(0, c, HEADER.split(",", -1)[c]);
                    sheet.value(1, c, c == 0 ? name : IPE.split(",", -1)[c]);
                }
            }
        }

        assertThat(first(ShapeTable.read(file)).designation()).isEqualTo("IPE 400");
        assertThat(ReadingsTable.read(file).sheets().get(0)).isEmpty();
        assertThat(ReadingsTable.read(file).remarks().get(0).message()).contains("hidden sheet \"IPE old\"");
    }

    @ParameterizedTest
    @CsvSource({
        "mimetype, application/vnd.oasis.opendocument.spreadsheet, 1, a.xlsx is an OpenDocument",
        "xl/workbook.xml, <workbook xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'>, 1, a.xlsx is a Strict",
        "xl/worksheets/sheet1.xml, </v>, 4000001, 'a.xlsx has more than 4,000,000 cells'"
    })
    void aWorkbookThatCannotBeReadIsNamedForWhatItIs(String part, String content, int times, String message)
            throws IOException {
        Path file = folder.resolve("a.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry(part));
            zip.write(content.repeat(times).getBytes(StandardCharsets.UTF_8));
        }

        assertThatThrownBy(() -> ReadingsTable.read(file)).hasMessageContaining(message);
    }

    @Test
    void aMutatedTableGivesShapesOrAMessage() throws IOException {
        String sound = HEADER + "d [mm],A [cm2],Iy [cm4],Wpl_y_cm3,G [kg/m]|" + IPE
                + "331,84.46,23130,1307,66.3|UPN 200,200,75,8.5,11.5,11.5,151,32.2,1910,228,25.3";
        List<String> pieces =
                List.of("", "0", "-", ",", ";", "|", "\"", "[", "e9", "e-30", "/", "x", " ", "\t", "in", "10^6 ", "²");
        Random random = new Random(11);
        int read = 0;
        for (int trial = 0; trial < 600; trial++) {
            StringBuilder text = new StringBuilder(sound);
            for (int edit = random.nextInt(3); edit >= 0; edit--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(3), pieces.get(random.nextInt(pieces.size())));
            }
            try {
                assertThat(read(text.toString()).catalogue().shapes()).isNotEmpty();
                read++;
            } catch (InputException e) {
                assertThat(e.getMessage()).as("%s", text).endsWith(".").doesNotContain("Exception", "null");
            }
        }
        assertThat(read).isGreaterThan(100);
    }

    @Test
    void aMergedHeadingCoversBothAxesUnderIt() throws IOException {
        assertThat(first(read(STACKED)).overrides())
                .isEqualTo(
                        Map.of(Constant.IY, 23130e-8, Constant.IZ, 1318e-8, Constant.ZY, 1307e-6, Constant.ZZ, 229e-6));
    }
}
