package org.bimoment.core.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.analysis.Quantity;

/** The least and greatest values of a quantity along the member over several loadings, in SI units. */
public record Envelope(Quantity quantity, List<Double> x, List<Double> least, List<Double> greatest) {
    private static final int STEPS = 96;

    /** Both sides of every jump are included. Empty if there are no results, or one cannot give the quantity. */
    public static Optional<Envelope> of(List<CaseResult> results, Quantity quantity) {
        NavigableSet<Double> jumps = results.stream()
                .flatMapToDouble(result -> Arrays.stream(result.breakpoints()))
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
        NavigableSet<Double> places = new TreeSet<>(jumps);
        IntStream.range(1, jumps.isEmpty() ? 0 : STEPS).forEach(i -> places.add(jumps.last() * i / STEPS));
        List<Double> x = new ArrayList<>();
        List<Double> least = new ArrayList<>();
        List<Double> greatest = new ArrayList<>();
        for (double place : places) {
            for (boolean right : jumps.contains(place) ? List.of(false, true) : List.of(true)) {
                DoubleSummaryStatistics values = results.stream()
                        .mapToDouble(result ->
                                result.value(quantity, result.at(place, right)).orElse(Double.NaN))
                        .summaryStatistics();
                x.add(place);
                least.add(values.getMin());
                greatest.add(values.getMax());
            }
        }
        return x.isEmpty() || least.contains(Double.NaN)
                ? Optional.empty()
                : Optional.of(new Envelope(quantity, List.copyOf(x), List.copyOf(least), List.copyOf(greatest)));
    }
}
