package org.bimoment.core.benchmark;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.bimoment.core.design.Remedy;
import org.bimoment.core.design.internal.sizing.RemedySearch;
import org.bimoment.core.section.catalogue.Catalogue;
import org.bimoment.core.validation.Specimens;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A described spandrel, from its project to the lightest shape that the plate model confirms, and to every remedy. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 8)
@Measurement(iterations = 5, time = 5)
@Fork(value = 1, jvmArgs = "-Xmx256m")
public class SpandrelBenchmark {
    @Param({"spandrel-us", "lintel-uk"})
    public String example;

    @Benchmark
    public Remedy lightest() {
        return new RemedySearch(Specimens.read(example), Catalogue.standard(), () -> false)
                .sized(Remedy.Kind.AS_DESCRIBED);
    }

    @Benchmark
    public List<Remedy> allRemedies() {
        return Remedy.of(Specimens.read(example), Catalogue.standard(), each -> {}, () -> false);
    }
}
