package org.bimoment.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryExampleTest {
    /** θ = T (L/2 − a tanh(L/2a)) / 2GJ, with the tabulated It = 20.1 cm⁴ and Iw = 126,000 cm⁶ of an IPE 300. */
    @Test
    void theManualsExampleCompilesAndRuns(@TempDir Path folder) throws Exception {
        Matcher code =
                Pattern.compile("(?s)```java\n(.*?)```").matcher(Files.readString(Path.of("../docs/library.md")));
        assertThat(code.find()).isTrue();
        Path source = Files.writeString(folder.resolve("Example.java"), code.group(1));
        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(run.waitFor()).as(output).isZero();
        double gj = 81e9 * 20.1e-8;
        double a = Math.sqrt(210e9 * 126_000e-12 / gj);
        assertThat(Double.parseDouble(output.strip().replaceFirst("(?s).*\n", "")))
                .isCloseTo(500 * (3 - a * Math.tanh(3 / a)) / gj, withinPercentage(2));
    }
}
