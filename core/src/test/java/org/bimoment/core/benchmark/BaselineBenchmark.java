package org.bimoment.core.benchmark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.bimoment.core.Beams;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.member.CubicElements;
import org.bimoment.core.model.Load;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Spread;
import org.bimoment.core.model.Support;
import org.openjdk.jmh.annotations.*;
import org.openjdk.jmh.infra.Blackhole;

/**
 * The exact solution against cubic finite elements, for nine torques and a uniform one at L/a = 4. The mesh is the
 * coarsest whose bimoment is within 1e-5 of the peak; rounding stops cubic elements well short of 1e-9.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 2,
        jvmArgsAppend = {"-Xmx256m", "-XX:+UseSerialGC"})
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
public class BaselineBenchmark {
    private final Map<Double, Double> torques = new HashMap<>();
    private Project project;
    private int elements;

    @Setup
    public void chooseMesh() {
        List<Load> loads = new ArrayList<>(List.of(new Load.LineTorque(Spread.uniform(1))));
        IntStream.range(1, 10).forEach(i -> torques.put(0.4 * i, (double) (i % 3)));
        torques.forEach((x, torque) -> loads.add(new Load.Torque(x, torque)));
        project = Beams.member(Beams.constants(1, 1), 4, List.of(Support.fork(0), Support.fork(4)), loads);
        double best = 1;
        for (int count = 10; count <= 20_000; count += 10) {
            double error = error(count);
            best = Math.min(best, error);
            elements = elements == 0 && error < 1e-5 ? count : elements;
        }
        System.out.printf("%n%d cubic elements reach 1e-5; the best mesh up to 20,000 reaches %.1e%n", elements, best);
    }

    private double error(int count) {
        CaseResult exact = Analysis.of(project).result("c");
        CubicElements mesh = mesh(count);
        return IntStream.range(0, 400)
                        .mapToDouble(i -> Math.abs(mesh.second(4.0 * i / 399)
                                - exact.at(4.0 * i / 399).torsion().second()))
                        .max()
                        .orElseThrow()
                / Math.abs(exact.peak(Quantity.BIMOMENT).orElseThrow().value());
    }

    private CubicElements mesh(int count) {
        return new CubicElements(4, count, x -> 1, x -> 1, 1, torques);
    }

    @Benchmark
    public void exact(Blackhole sink) {
        CaseResult result = Analysis.of(project).result("c");
        for (int i = 0; i < 400; i++) {
            sink.consume(result.at(4.0 * i / 399));
        }
    }

    @Benchmark
    public void cubic(Blackhole sink) {
        CubicElements mesh = mesh(elements);
        for (int i = 0; i < 400; i++) {
            sink.consume(mesh.twist(4.0 * i / 399));
            sink.consume(mesh.second(4.0 * i / 399));
        }
    }
}
