package org.bimoment.core.benchmark;

import java.util.Locale;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bimoment.core.io.Readings;
import org.bimoment.core.io.ReadingsLayout;
import org.bimoment.core.io.ReadingsTable;
import org.bimoment.core.lab.Agreement;
import org.bimoment.core.model.Project;
import org.bimoment.core.validation.Specimens;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A logger's 100,000 rows, from text to predictions, once in each new process. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Fork(value = 5, jvmArgs = "-Xmx256m")
public class ReadingsBenchmark {
    private Project project;
    private String text;

    @Setup
    public void write() {
        project = Specimens.read("lab-cantilever");
        Random random = new Random(1);
        text = "load [N];I1 [deg];I3 [deg];G1 [microstrain]\n"
                + IntStream.range(0, 100_000)
                        .mapToObj(i -> String.format(
                                Locale.GERMANY,
                                "%.3f;%.4f;%.4f;%.1f",
                                i / 1e3,
                                i / 1e5 + random.nextGaussian() / 100,
                                i / 2e4,
                                i / 300.0))
                        .collect(Collectors.joining("\n"));
    }

    @Benchmark
    public Agreement importAndCompare() {
        ReadingsTable table = ReadingsTable.parse(text);
        return Agreement.of(Readings.of(table, ReadingsLayout.guess(table, project), project)
                .addedTo(project));
    }
}
