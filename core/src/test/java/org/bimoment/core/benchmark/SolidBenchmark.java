package org.bimoment.core.benchmark;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Vertex;
import org.bimoment.core.section.Loops;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.section.catalogue.Catalogue;
import org.bimoment.core.section.solid.SolidSection;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.UnitSystem;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A rolled shape from its outline to its constants, checks and meshing included. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx256m")
public class SolidBenchmark {
    private static final DisplayUnits UNITS = DisplayUnits.of(UnitSystem.KIP_IN);

    @Param({"W14X90", "C12X25", "IPE 300"})
    public String name;

    @Param({"false", "true"})
    public boolean faceted;

    private List<Vertex> loop;
    private double scale = 1;

    @Setup
    public void trace() {
        loop = SectionProperties.boundary(
                        Catalogue.standard().find(name).orElseThrow().shape(), "", UNITS)
                .get(0);
        loop = faceted
                ? Loops.divided(loop, Math.PI / 32).stream()
                        .map(vertex -> new Vertex(vertex.point()))
                        .toList()
                : loop;
    }

    /** A new size each time, so that nothing is remembered. */
    @Benchmark
    public SolidSection solve() {
        scale += 1e-6;
        return SolidSection.of(
                List.of(Loops.moved(loop, point -> Point.ORIGIN.towards(point, scale), false)), "", UNITS);
    }
}
