package org.bimoment.core.benchmark;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.analysis.Peak;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.model.Project;
import org.bimoment.core.validation.Specimens;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Neis's beam on web cleats, from its project to the peaks of its flanges' twist and its web's stress. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx256m")
public class DistortionBenchmark {
    private final Project project = Specimens.read("neis-distortion");

    @Benchmark
    public List<Optional<Peak>> solve() {
        CaseResult result = Analysis.of(project).result(project.loadingNames().get(0));
        return List.of(result.peak(Quantity.BOTTOM_FLANGE_TWIST), result.peak(Quantity.WEB_TRANSVERSE_STRESS));
    }
}
