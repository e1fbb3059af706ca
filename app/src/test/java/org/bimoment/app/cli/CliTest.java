package org.bimoment.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class CliTest {
    private static final String H6 = "../src-dist/examples/aisc-h6.bimoment";

    @TempDir
    Path folder;

    private record Run(int status, String out, String err) {
        JsonNode json() {
            return JsonMapper.shared().readTree(out);
        }
    }

    private static Run run(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status =
                Cli.run(arguments, new PrintWriter(out), new PrintWriter(err), file -> out.write("window " + file));
        return new Run(status, out.toString(), err.toString());
    }

    /** Each end of the brick example carries half of 1.2 × (400 + 300 + 68.2) + 1.6 × 250 lb/ft over 24 ft. */
    @Test
    void aVerdictHasItsStepsSupportForcesAndOmissions() {
        String brick = "../src-dist/examples/brick-spandrel.bimoment";
        JsonNode json = run("check", brick, "--json").json();
        JsonNode vertical = json.get("supportForces").get(0).get("vertical");
        assertThat(vertical.get("max").doubleValue()).isCloseTo(15.86, within(0.005));
        assertThat(vertical.get("maxCombination").asString()).isEqualTo("1.2D + 1.6L");
        JsonNode steps = json.get("checks").get(0).get("steps");
        assertThat(steps.get(1).get("expression").asString()).isEqualTo("0.9 * 50");
        assertThat(steps.get(steps.size() - 1).get("value").doubleValue())
                .isCloseTo(json.get("checks").get(0).get("utilisation").doubleValue(), within(1e-14));
        assertThat(json.get("excluded").toString()).contains("connections", "braces");
        assertThat(run("check", brick, "--working").out).contains("(H3-7): Fc = 0.9 Fy = 0.9 × 50.00 ksi = 45.00 ksi");
        assertThat(run("check", brick, "--steps", "--code", "en1993").out)
                .contains(
                        "EN 1993-1-1, recommended values.",
                        "Vertical force, greatest: ",
                        "Not covered by these checks",
                        "(6.55): Mb,Rd = ");
        assertThat(run("size", brick, "--family", "S").out).contains("Not covered by these checks");
    }

    @Test
    void jsonIsInTheFilesUnitsWithOneStationForEachPosition() {
        Run run = run("analyze", H6, "--json", "--at", "90,0,15 ft,90", "--point", "-5,5");
        JsonNode result = run.json().get("results").get("D+L");
        JsonNode middle = result.get("stations").get(0);
        assertThat(run.status).isZero();
        assertThat(run.json().get("results").propertyNames()).containsExactly("D", "L", "1.2D+1.6L", "D+L");
        assertThat(result.get("stations")
                        .valueStream()
                        .map(station -> station.get("x").doubleValue()))
                .containsExactly(90.0, 0.0, 180.0, 90.0);
        assertThat(middle.propertyNames())
                .contains(
                        "twist",
                        "bimoment",
                        "torque",
                        "stVenantTorque",
                        "warpingTorque",
                        "warpingStress",
                        "flangeShear",
                        "My",
                        "Mz",
                        "v",
                        "w");
        assertThat(middle.get("twist").doubleValue()).isCloseTo(0.06626757, within(5e-9));
        assertThat(middle.get("torque").doubleValue()).isCloseTo(-30, within(1e-12));
        assertThat(middle.at("/points/0/warpingStress").doubleValue()).isCloseTo(1668.35 * 23.6 / 2070, within(1e-4));
        assertThat(result.at("/max/My/value").doubleValue()).isCloseTo(450, within(1e-10));
        assertThat(result.at("/max/twist/x").doubleValue()).isEqualTo(90);
        assertThat(result.at("/reactions/0/vertical").doubleValue()).isCloseTo(5, within(1e-12));
        assertThat(run.json().at("/sections/W10X49/J").doubleValue()).isEqualTo(1.39);
        assertThat(run.err).startsWith("warning: ").contains("Overridden");
    }

    @Test
    void jsonIsTheSameInEveryLocale() {
        JsonNode english = run("analyze", H6, "--json").json().get("results");
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertThat(run("analyze", H6, "--json").json().get("results")).isEqualTo(english);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void handMethodsAreWorkedOnRequest() {
        JsonNode methods = run("analyze", H6, "--json", "--at", "90", "--method", "all")
                .json()
                .at("/results/D+L/methods");
        assertThat(methods.at("/free-warping/stations/0/freeTwist").doubleValue())
                .isCloseTo(30 * 90 / (11200 * 1.39), within(1e-12));
        assertThat(methods.at("/hill/values/twist/exact").doubleValue()).isCloseTo(0.06626757, within(5e-9));
        assertThat(methods.at("/slotted/notApplicable").asString()).contains("no web slot");
        assertThat(run("analyze", "../src-dist/examples/slotted-8.bimoment").out)
                .as("the file's own method")
                .contains("Rigidity TL/φ");
    }

    @Test
    void validatePrintsEveryComparisonAndPasses() {
        Run run = run("validate");
        assertThat(run.status).isZero();
        assertThat(run.out)
                .contains("Transverse web stress", "Tolerance", "NACA TN 888")
                .doesNotContain("FAIL");
    }

    @Test
    void tablesAreTheDefault() {
        assertThat(run("analyze", H6).out)
                .contains(
                        "Combination \"1.2D+1.6L\"",
                        "28.53 ksi",
                        "40.89 ksi",
                        "Torsion constant J (overridden)",
                        "Lyse–Johnston constant");
    }

    @Test
    void aSectionNeedsNoBeam() throws IOException {
        Path file = Files.writeString(
                folder.resolve("only.txt"),
                "{\"format\":\"bimoment/1\",\"units\":\"N-mm\",\"sections\":{\"p\":{\"type\":\"properties\",\"J\":2,\"Cw\":5}}}");
        JsonNode json = run("section", file.toString(), "--json").json();
        assertThat(json.propertyNames()).containsExactly("units", "sections");
        assertThat(json.at("/sections/p").propertyNames())
                .containsExactlyInAnyOrder("J", "Cw", "centroid", "shearCentre");
        assertThat(run("section", file.toString(), "--json", "--units", "kN-m")
                        .json()
                        .at("/sections/p/J")
                        .doubleValue())
                .isEqualTo(2e-12);
        assertThat(run("analyze", file.toString()).err).contains("no material", "no segments");
    }

    @Test
    void csvIsWrittenButNeverOverTheProject() throws IOException {
        Path project = Files.copy(Path.of(H6), folder.resolve("beam.bimoment"));
        assertThat(run(
                                "analyze",
                                project.toString(),
                                "--at",
                                "90",
                                "--csv",
                                folder.resolve("out.csv").toString())
                        .status)
                .isZero();
        assertThat(Files.readAllLines(folder.resolve("out.csv")))
                .hasSize(5)
                .last()
                .asString()
                .startsWith("D+L,7.5,3.79685");
        assertThat(run("analyze", project.toString(), "--csv", project.toString()).status)
                .isEqualTo(2);
        assertThat(project).hasSameTextualContentAs(Path.of(H6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "analyze missing.bimoment|no such file",
                "analyze pom.xml|not valid JSON at line 1",
                "analyze src|is a folder",
                "analyze|FILE",
                "analyse x|analyze",
                "analyze " + H6 + " --at 181|off the beam",
                "analyze " + H6 + " --at 3kip|wrong unit",
                "analyze " + H6 + " --point 3,0|not in a wall",
                "analyze " + H6 + " --csv no/such/out.csv|Cannot write",
                "section " + H6 + " --units miles|not a unit system",
                "analyze " + H6 + " --jsno|--json",
                "analyze " + H6 + " --method hil|not a method"
            })
    void badInputGetsAMessageAndStatusTwo(String command, String words) {
        Run run = run(command.split(" ", -1));
        assertThat(run.status).isEqualTo(2);
        assertThat(run.out).isEmpty();
        assertThat(run.err).contains(words).doesNotContain("Exception", "\tat ");
    }

    @Test
    void noCommandOpensTheWindow() {
        assertThat(run().out).isEqualTo("window Optional.empty");
        assertThat(run(H6).out).contains("aisc-h6");
    }

    @Test
    @org.junit.jupiter.api.condition.EnabledOnOs(org.junit.jupiter.api.condition.OS.LINUX)
    void withNoDisplayItNamesACommandThatWorks() throws Exception {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                "org.bimoment.app.Main");
        builder.environment().remove("DISPLAY");
        Process process = builder.start();
        assertThat(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("no display", " analyze src-dist/examples/catalogue-beam.bimoment");
        assertThat(process.waitFor()).isEqualTo(2);
    }

    @Test
    void checkSizeAndReportGiveTheirStatus(@TempDir Path out) throws IOException {
        String passing = "../src-dist/examples/brick-spandrel.bimoment";
        Path failing = Files.writeString(
                out.resolve("light.bimoment"),
                Files.readString(Path.of(passing)).replace("W21X68", "W21X44"));
        Function<String, Integer> status = line -> Cli.run(
                line.split("\\|", -1),
                new PrintWriter(new StringWriter()),
                new PrintWriter(new StringWriter()),
                file -> {});
        assertThat(status.apply("check|" + passing + "|--json")).isZero();
        assertThat(status.apply("check|" + failing)).isOne();
        assertThat(status.apply("check|" + passing + "|--code|bs5950")).isEqualTo(2);
        assertThat(status.apply("size|" + failing + "|--family|HEB|--json")).isZero();
        assertThat(status.apply("size|" + failing + "|--family|PFC")).isOne();
        assertThat(status.apply("report|" + failing + "|-o|" + failing)).isEqualTo(2);
        assertThat(status.apply("report|" + failing + "|-o|" + out.resolve("r.pdf")))
                .isZero();
        assertThat(out.resolve("r.pdf")).isNotEmptyFile();
        assertThat(status.apply("report|" + passing + "|--short|--paper|A4|-o|" + out.resolve("s.pdf")))
                .isZero();
        assertThat(status.apply("report|" + passing + "|--paper|a3|-o|" + out.resolve("s.pdf")))
                .isEqualTo(2);
    }

    @Test
    void compareListsTheReadingsInTheirOrderAndFits() throws IOException {
        Path readings =
                Files.writeString(folder.resolve("r.csv"), "x [ft],twist [deg],case\n7.5,3.5,D+L\n0,0,\n7.5,3.7,D+L\n");
        Run run = run("compare", H6, readings.toString(), "--json", "--fit", "gj");
        JsonNode list = run.json().get("readings");
        assertThat(list.valueStream().map(each -> each.get("x").doubleValue())).containsExactly(90.0, 0.0, 90.0);
        assertThat(list.at("/0/quantity").asString() + list.at("/1/case").asString())
                .isEqualTo("twistD");
        assertThat(list.at("/0/measured").doubleValue()).isCloseTo(Math.toRadians(3.5), within(1e-14));
        assertThat(list.at("/0/predicted").doubleValue()).isCloseTo(0.06626757, within(5e-9));
        assertThat(run.json().at("/fit/GJ/value").doubleValue()).isGreaterThan(11200 * 1.39);
        assertThat(run("compare", H6, readings.toString(), "--fit", "K").err).startsWith("error: --fit");
        assertThat(run("compare", H6).status).isEqualTo(2);
    }

    @Test
    void planGivesEveryChannelAtEveryStepInsideItsBand() {
        JsonNode steps = run("plan", "../src-dist/examples/lab-cantilever.bimoment", "--json")
                .json()
                .get("steps");
        assertThat(steps.valueStream().map(step -> step.get("load").doubleValue()))
                .containsExactly(20.0, 40.0, 60.0, 80.0, 100.0);
        assertThat(steps.get(4).get("readings"))
                .hasSize(8)
                .allSatisfy(each -> assertThat(each.get("predicted").doubleValue())
                        .isBetween(
                                each.get("low").doubleValue(), each.get("high").doubleValue()));
    }
}
