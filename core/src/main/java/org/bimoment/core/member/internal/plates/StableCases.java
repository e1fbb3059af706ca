package org.bimoment.core.member.internal.plates;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bimoment.core.member.StabilityEffect;
import org.bimoment.core.member.internal.algebra.RootBound;
import org.bimoment.core.member.internal.loads.ResolvedLoads;
import org.bimoment.core.model.FactoredLoad;
import org.bimoment.core.model.Load;
import org.bimoment.core.model.LoadCase;

/**
 * Shows many combinations to be stable with one test of each load case. G is linear in the loads, and a weighted mean of positive
 * definite matrices is positive definite. So if case i alone withstands cᵢ times its loads, factors fᵢ ≥ 0 are withstood whenever
 * Σ fᵢ / cᵢ ≤ 1, as in Dunkerley's formula. Several threads may share it.
 */
final class StableCases {
    /** The first few sets of loads are left to their own tests, since a member often has no others. */
    private static final int PROVED_ONE_BY_ONE = 2;

    /** No higher multiple is proved. At this one a case takes up about a fifteenth of the sum. */
    private static final double HIGHEST = 20;

    /** Each multiple that is tried is this share of the one before. */
    private static final double STEP = 0.85;

    private final PlateModel model;
    private final List<LoadCase> cases;
    private final List<FutureTask<Double>> multiples;
    private final AtomicInteger asked = new AtomicInteger();

    StableCases(PlateModel model, List<LoadCase> cases) {
        this.model = model;
        this.cases = cases;
        multiples = cases.stream()
                .map(each -> new FutureTask<>(() -> multiple(each)))
                .toList();
    }

    /** Whether the cases prove that the member clearly withstands a multiple of some loads. False says nothing of its stability. */
    boolean prove(double multiple, List<FactoredLoad> loads) {
        if (asked.incrementAndGet() <= PROVED_ONE_BY_ONE) {
            return false;
        }
        return factors(loads).filter(factors -> multiple * sum(factors) <= 1).isPresent();
    }

    /** The factor on each case, if the loads are made of whole cases and none is reversed. */
    private Optional<double[]> factors(List<FactoredLoad> loads) {
        IdentityHashMap<Load, Double> left = new IdentityHashMap<>();
        loads.forEach(each -> left.merge(each.load(), each.factor(), Double::sum));
        double[] factors = new double[cases.size()];
        for (int i = 0; i < factors.length; i++) {
            List<Load> own = cases.get(i).loads();
            double factor = own.stream()
                    .mapToDouble(load -> Math.max(0, left.getOrDefault(load, 0.0)))
                    .min()
                    .orElse(0);
            own.forEach(load -> left.merge(load, -factor, Double::sum));
            factors[i] = factor;
        }
        return Optional.of(factors).filter(any -> left.values().stream().allMatch(rest -> rest == 0));
    }

    private double sum(double[] factors) {
        int[] acting =
                IntStream.range(0, factors.length).filter(i -> factors[i] > 0).toArray();
        // A task that another thread has begun returns at once, so the threads share the cases before any of them
        // waits.
        Arrays.stream(acting).forEach(i -> multiples.get(i).run());
        return Arrays.stream(acting)
                .mapToDouble(i -> factors[i] / proved(multiples.get(i)))
                .sum();
    }

    /** A proof that was cancelled in another thread proves nothing. Any other fault in it shows again when the loads are solved directly. */
    private static double proved(FutureTask<Double> multiple) {
        try {
            return multiple.get();
        } catch (ExecutionException e) {
            return 0;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    /** A multiple of one case that passes the same two tests as any loads that are clearly stable; 0 if it is near to buckling by itself. */
    private double multiple(LoadCase loadCase) {
        PlateStiffness stiffness = model.stiffness;
        PlateLoads loads =
                new PlateLoads(stiffness.mesh, ResolvedLoads.of(loadCase.loads(), stiffness.mesh.member.length()));
        Prestress prestress = new Prestress(Equilibrium.atFirstOrder(stiffness, loads), loads, StabilityEffect.ALL);
        RootBound bound = prestress.matrix().bound();
        double multiple = DoubleStream.iterate(HIGHEST, each -> each > 1, each -> STEP * each)
                .filter(each -> bound.excludes(LocalBuckling.PLAIN_EXCESS * each))
                .findFirst()
                .orElse(0);
        return multiple == 0
                ? 0
                : model.scan().below(LocalBuckling.MARGIN * multiple, prestress).stream()
                        .mapToDouble(zone -> zone.factor() / LocalBuckling.MARGIN)
                        .min()
                        .orElse(multiple);
    }
}
