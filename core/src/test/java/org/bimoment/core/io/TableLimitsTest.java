package org.bimoment.core.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.bimoment.core.model.Project;
import org.bimoment.core.validation.Specimens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables and projects as large as the first release took. */
class TableLimitsTest {
    @TempDir
    Path folder;

    @Test
    void twoMillionReadingsAreReadFromAFileOfNearly96MbAndSaved() throws IOException {
        Project project = Specimens.read("lab-cantilever");
        Path file = folder.resolve("log.csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("load [N]," + "I1 [deg],".repeat(20) + "note\n");
            String row = "5," + "1,".repeat(20) + "n".repeat(960) + "\n";
            for (int i = 0; i < 100_000; i++) {
                out.write(row);
            }
        }
        ReadingsTable table = ReadingsTable.read(file);
        Readings readings = Readings.of(table, ReadingsLayout.guess(table, project), project);
        ProjectFile.write(readings.addedTo(project), folder.resolve("a.bimoment"));

        assertThat(Files.size(file) >> 20).isEqualTo(95);
        assertThat(readings.count()).isEqualTo(2_000_000);
        assertThat(ProjectFile.read(folder.resolve("a.bimoment"))).isEqualTo(readings.addedTo(project));
    }

    @Test
    void aTableOfShapesMayHaveManyRowsAndNearly32Mb() throws IOException {
        Path file = Files.writeString(
                folder.resolve("shapes.csv"),
                "name,d [mm],bf [mm],tw [mm],tf [mm],note\nIPE 300,300,150,7.1,10.7\n"
                        + ("L 50x5,50,50,5,5," + "n".repeat(3300) + "\n").repeat(10_000));

        ShapeTable table = ShapeTable.read(file);

        assertThat(Files.size(file) >> 20).isEqualTo(31);
        assertThat(table.catalogue().find("IPE 300")).isPresent();
        assertThat(table.skipped()).containsExactly("10000 of type Metric L");
    }

    @Test
    void quotedCellsAreThoseThatCommonsCsvFinds() throws IOException {
        Random random = new Random(1);
        List<String> cells = List.of(
                "", "a", " b c ", "d\"e", "\"\"", "\"f;g\"", " \"h\" ", "\"i\"\"j\"", "\"\"\"\"", "\"k\nl\"", "\"m\"n");
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(';')
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        String text = Stream.generate(() ->
                        random.ints(4, 0, cells.size()).mapToObj(cells::get).collect(Collectors.joining(";", "\n", "")))
                .limit(2000)
                .collect(Collectors.joining());

        try (CSVParser parser = CSVParser.parse(text, format)) {
            assertThat(ReadingsTable.parse("sep=;" + text).sheets().get(0))
                    .isEqualTo(parser.stream()
                            .map(row -> row.stream().map(String::strip).toList())
                            .toList());
        }
    }
}
