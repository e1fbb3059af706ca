package org.bimoment.core.benchmark;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Section;
import org.bimoment.core.model.Shape;
import org.bimoment.core.model.Wall;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.units.UnitSystem;
import org.openjdk.jmh.annotations.*;

/** From nodes and walls to every property and unit field, joining included. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 2,
        jvmArgsAppend = {"-Xmx256m", "-XX:+UseSerialGC"})
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
public class WallsBenchmark {
    @Param({"100", "1000", "10000"})
    public int count;

    private Section sheet;
    private Section deck;

    @Setup
    public void build() {
        List<Point> zigzag = IntStream.rangeClosed(0, count)
                .mapToObj(i -> new Point(0.1 * i, 0.2 * (i % 2)))
                .toList();
        sheet = Section.of(new Shape.Walls(
                zigzag,
                IntStream.range(0, count)
                        .mapToObj(i -> new Wall(i, i + 1, 0.002))
                        .toList()));
        deck = Section.of(new Shape.Walls(
                zigzag,
                IntStream.range(0, count)
                        .mapToObj(i -> new Wall(i / 2, i / 2 + 1 + i % 2, 0.002))
                        .toList()));
    }

    /** A corrugated sheet. */
    @Benchmark
    public SectionProperties open() {
        return SectionProperties.of("s", sheet, UnitSystem.KN_M);
    }

    /** A truss-core deck, with one cell for every two walls. */
    @Benchmark
    public SectionProperties cells() {
        return SectionProperties.of("s", deck, UnitSystem.KN_M);
    }
}
