package org.bimoment.core.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bimoment.core.member.WebModel;
import org.bimoment.core.model.Freedom;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Options;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Stiffener;
import org.bimoment.core.model.Support;

/**
 * What one arrangement of ordinary stiffeners does under a loading.
 *
 * @param stiffeners all of the member's: these, and any of its own that restrain warping
 * @param twist the largest magnitude of either flange's twist
 */
public record StiffenerStudy(String name, List<Stiffener> stiffeners, double twist, double webStress) {
    /**
     * From no pairs to five, evenly spaced, and then pairs half a depth inside the outer supports and their cleats.
     *
     * @throws InputException if the project is at fault, or its web's distortion cannot be analysed
     */
    public static List<StiffenerStudy> of(Project given, String loading) {
        Project project = given.withOptions(new Options(false, false, true));
        double depth =
                Analysis.onDemand(project).stretches().get(0).whole().extent().height();
        WebModel.obstacle(project).ifPresent(reason -> {
            throw new InputException("analysis.distortion", "Web distortion is not available, because " + reason + ".");
        });
        double length = project.length();
        Map<String, double[]> layouts = new LinkedHashMap<>();
        for (int pairs = 0; pairs <= 5; pairs++) {
            int gaps = pairs + 1;
            layouts.put(
                    pairs == 0 ? "None" : pairs == 1 ? "1 at the middle" : pairs + " evenly spaced",
                    IntStream.range(1, gaps).mapToDouble(i -> length * i / gaps).toArray());
        }
        List<Support> holding = project.supports().stream()
                .filter(each -> each.stiffness(Freedom.TWIST) > 0)
                .sorted(Comparator.comparingDouble(Support::x))
                .toList();
        double[] near = holding.stream()
                .filter(each -> each.equals(holding.get(0)) || each.equals(holding.get(holding.size() - 1)))
                .mapToDouble(each -> each.x()
                        + (each.x() < length / 2 ? 1 : -1)
                                * Math.min(length / 4, each.connection().length() + depth / 2))
                .toArray();
        layouts.put("Near the ends", near);
        layouts.put(
                "Near the ends, and 1",
                DoubleStream.concat(Arrays.stream(near), DoubleStream.of(length / 2))
                        .sorted()
                        .toArray());
        return layouts.entrySet().stream()
                .map(layout -> {
                    List<Stiffener> stiffeners = Stream.concat(
                                    project.stiffeners().stream().filter(Stiffener::restrainsWarping),
                                    Arrays.stream(layout.getValue()).mapToObj(Stiffener::new))
                            .toList();
                    CaseResult result = Analysis.onDemand(project.withStiffeners(stiffeners))
                            .firstOrder(loading);
                    ToDoubleFunction<Quantity> peak = quantity ->
                            Math.abs(result.peak(quantity).orElseThrow().value());
                    return new StiffenerStudy(
                            layout.getKey(),
                            stiffeners,
                            Math.max(
                                    peak.applyAsDouble(Quantity.TOP_FLANGE_TWIST),
                                    peak.applyAsDouble(Quantity.BOTTOM_FLANGE_TWIST)),
                            peak.applyAsDouble(Quantity.WEB_TRANSVERSE_STRESS));
                })
                .toList();
    }
}
