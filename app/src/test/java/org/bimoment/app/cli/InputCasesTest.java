package org.bimoment.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Files that were once misread in silence, through the command line. */
class InputCasesTest {
    private static final Path CASES = Path.of("src/test/resources/input");

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(String line) {
        String[] arguments = Stream.of(line.split(" "))
                .map(word ->
                        Files.exists(CASES.resolve(word)) ? CASES.resolve(word).toString() : word)
                .toArray(String[]::new);
        return Cli.run(arguments, new PrintWriter(out), new PrintWriter(err), file -> {});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        section cp1251-layers.dxf --units N-mm              | /sections/shape 1/A        | 1400    | 0.2    | 100.0 mm wide
        section wide-polyline.dxf --units N-mm              | /sections/shape 1/A        | 1400    | 0.2    | width
        section defpoints-hole.dxf --units N-mm             | /sections/shape 1/A        | 1400    | 0.2    | DEFPOINTS
        section frame.dxf --units N-mm                      | /sections/shape 1/A        | 5000    | 0.2    | frame
        section overshoot-outline.dxf --units N-mm          | /sections/shape 1/A        | 4685.8  | 0.2    | trimmed
        section zero-area-polyline.dxf --units N-mm         | /sections/shape 1/A        | 5000    | 0.2    | no area
        size sizing-no-limit.bimoment --table table-r1.csv  | /shapes/0/utilisation      | 0.382   | 6      | ''
        compare lab.bimoment readings-grams.csv             | /readings/2/measured       | 0.00872664626 | 0.0001 | ''
        analyze pounds-per-lineal-foot.bimoment --at 90     | /results/A/stations/0/My   | 151.875 | 0.0001 | ''
        analyze arithmetic.bimoment --at 90                 | /results/A/stations/0/My   | 135     | 0.0001 | ''
        analyze cp1251-title.bimoment --at 120              | /results/Wall/stations/0/My | 300    | 0.0001 | Windows-1251
        """)
    void aFileIsReadAsMeant(String line, String place, double value, double percent, String said) {
        assertThat(run(line + " --json")).as("%s", err).isZero();
        assertThat(json().at(place).doubleValue()).isCloseTo(value, withinPercentage(percent));
        assertThat(err.toString()).contains(said);
    }

    @Test
    void theChecksTakeATabulatedPlasticModulus() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.bimoment"),
                Files.readString(CASES.resolve("sizing-no-limit.bimoment"))
                        .replace("\"IPE 400\"", "\"IPE 400\", \"override\": {\"Zy\": \"1250 cm3\"}"));

        run("check " + file + " --json");

        assertThat(json().findParents("symbol"))
                .filteredOn(step -> step.get("symbol").asString().equals("Wpl,y"))
                .isNotEmpty()
                .allSatisfy(step -> assertThat(step.get("value").doubleValue()).isCloseTo(1250e-6, within(1e-12)));
    }

    @Test
    void aTiltedDrawingIsRefused() {
        assertThat(run("section tilted-lines.dxf --units N-mm")).isEqualTo(2);
        assertThat(err.toString()).contains("tilted plane");
    }

    @Test
    void theDepthBetweenFilletsDoesNotPassADepthLimit() {
        assertThat(run("size sizing.bimoment --table euro-table-h-and-d.csv --json"))
                .isEqualTo(1);
        assertThat(json().get("shapes")).isEmpty();
        assertThat(err.toString()).contains("Columns not used: d [mm].");
    }

    @Test
    void kipsInAnSiFileAreSaid() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.bimoment"),
                Files.readString(CASES.resolve("sizing.bimoment")).replace("\"value\": 10", "\"value\": \"3k/m\""));

        assertThat(run("analyze " + file)).isZero();
        assertThat(err.toString())
                .contains("cases[0].loads[0].value: \"3k/m\" was read as 13.34 kN/m. k is taken as kips.");
    }

    @Test
    void tooManyReadingsAreRefusedWithTheFilesName() throws IOException {
        Path file = Files.writeString(
                folder.resolve("log.csv"), "Mass (g),I1 (deg),I2 (deg),I3 (deg)\n" + "1,2,3,4\n".repeat(666_667));

        assertThat(run("compare lab.bimoment " + file)).isEqualTo(2);
        assertThat(err.toString()).contains("log.csv has more than 2,000,000 readings");
    }

    private JsonNode json() {
        return JsonMapper.shared().readTree(out.toString());
    }

    @ParameterizedTest
    @CsvSource({
        "analyse lab.bimoment, analyze",
        "analyze lab.bimoment --jsno, --json",
        "analyze lab.bimoment --points=1, --point",
        "analyze lab.bimoment --mesh, ''",
        "draw lab.bimoment, ''"
    })
    void onlyACloseCommandOrOptionIsOffered(String line, String offered) {
        assertThat(run(line)).isEqualTo(2);
        assertThat(err.toString().replaceFirst("(?s).*?(?:Did you mean \"(.*?)\".*|\\z)", "$1"))
                .isEqualTo(offered);
    }

    /** A tee of a 200 × 20 flange on a 200 × 20 stem has its plastic axis at the joint, so its modulus is 440 cm³. */
    @ParameterizedTest
    @CsvSource({"aisc-lrfd, Zx, 400, 400", "aisc-lrfd, Zx, 500, 440", "en1993, Wu, 400, 400", "en1993, Wu, 500, 440"})
    void aGivenPlasticModulusOnlyLowersThatOfAnUnsymmetricSection(String code, String symbol, int given, int taken)
            throws IOException {
        Path file = Files.writeString(folder.resolve("a.bimoment"), """
                {"format": "bimoment/1", "units": "N-mm", "material": {"E": 210000, "G": 81000, "fy": 235},
                 "sections": {"s": {"type": "tee", "d": 220, "bf": 200, "tf": 20, "tw": 20, "override": {"Zy": "%d cm3"}}},
                 "segments": [{"length": 3000, "section": "s"}],
                 "supports": [{"x": 0, "twist": "fixed", "vertical": "fixed", "lateral": "fixed"},
                              {"x": 3000, "twist": "fixed", "vertical": "fixed", "lateral": "fixed"}],
                 "cases": [{"name": "D", "kind": "dead", "loads": [{"type": "line-force", "value": 5, "direction": "down"}]}],
                 "design": {"code": "%s"}}""".formatted(given, code));

        run("check " + file + " --json");

        assertThat(json().findParents("symbol"))
                .as("%s", err)
                .filteredOn(step -> step.get("symbol").asString().equals(symbol))
                .isNotEmpty()
                .allSatisfy(step ->
                        assertThat(step.get("value").doubleValue()).isCloseTo(taken * 1e3, withinPercentage(0.01)));
    }

    @Test
    void aBuiltUpSectionSaysThatItLeavesATablesConstants() throws IOException {
        Path table = Files.writeString(
                folder.resolve("a.csv"),
                "name,h [mm],b [mm],tw [mm],tf [mm],r [mm],Wply [cm3]\nIPE 400,400,180,8.6,13.5,21,1307\n");
        Path file = Files.writeString(
                folder.resolve("a.bimoment"),
                Files.readString(CASES.resolve("sizing-no-limit.bimoment"))
                        .replaceFirst("\\{[^{]*\"IPE 400\"\\s*}", """
                        {"type": "built-up", "parts": [$0, {"type": "plate", "b": "250 mm", "t": "10 mm", "side": "below"}]}"""));

        run("size " + file + " --table " + table);

        assertThat(err.toString()).contains("Those that the table gives for a shape alone are not used.");
    }
}
