package org.bimoment.core.design.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bimoment.core.design.Check;
import org.bimoment.core.design.internal.loading.LimitState;
import org.bimoment.core.design.internal.loading.Loadings;
import org.bimoment.core.design.internal.loading.SolvedVariant;
import org.bimoment.core.design.internal.loading.Variant;
import org.bimoment.core.design.internal.rules.Finding;
import org.bimoment.core.design.internal.rules.Rule;

/**
 * Finds, for each rule, the variant of the loads under which it is worst.
 *
 * <p>Where the variants are few, each is solved. Otherwise the search starts from those that take a first-order action or
 * movement to its extreme, which is exact for a rule that depends on one of them alone. From the worst few for each rule it
 * then switches one part of the loads at a time, and tries that pattern in the other combinations, until nothing makes
 * that rule worse.
 */
final class WorstCaseSearch {
    /** A smaller batch is not worth sharing among threads, unless it is for the plate model. */
    private static final int SMALLEST_SHARED_BATCH = 12;

    /** A rule climbs from one start after another, until those starts have this many neighbours between them. */
    private static final int NEIGHBOURS_OF_STARTS = 100;

    /** A rule that passes with a utilisation above this could yet fail, so it climbs from several times as many starts. */
    private static final double NEAR_FAILURE = 0.8;

    private static final int MORE_NEAR_FAILURE = 5;

    /** A finding and the variant that gives it. */
    record Governing(Finding finding, Variant variant, String name) {}

    private record Solved(
            Variant variant, String name, Map<Rule, Optional<Finding>> findings, List<ForceExtremes.Reading> forces) {}

    private final Loadings loadings;
    private final LimitState state;
    private final Rule stability;
    private final List<Rule> rules;
    private final Optional<ForceExtremes> forces;
    private final BooleanSupplier cancelled;
    private volatile boolean stopped;
    private final Map<Rule, Governing> worst = new HashMap<>();
    private final Map<Rule, Map<Variant, Optional<Finding>>> tried = new HashMap<>();

    /** What {@link #anyFails} has solved. It is recorded only in its turn, so that a tie falls as it does in any other review. */
    private final Map<Variant, Solved> ahead = new ConcurrentHashMap<>();

    /**
     * Prepares a search.
     *
     * @param stability finds something only in an unstable member, to which no other rule is then applied
     * @param forces is told the forces on the supports under each variant that is solved for all the rules
     * @param cancelled is asked before each variant, by whichever thread is to solve it
     */
    WorstCaseSearch(
            Loadings loadings,
            LimitState state,
            Rule stability,
            List<Rule> rules,
            Optional<ForceExtremes> forces,
            BooleanSupplier cancelled) {
        this.cancelled = cancelled;
        this.loadings = loadings;
        this.state = state;
        this.stability = stability;
        this.rules = rules;
        this.forces = forces;
    }

    /** Whether one of some variants is unstable, leaves a rule not checked, or has a failure that passes a test. It stops at the first. */
    boolean anyFails(List<Variant> variants, Predicate<Finding> counts) {
        Predicate<Finding> stops = found -> found.status() == Check.Status.NOT_CHECKED
                || (found.status() == Check.Status.FAIL && counts.test(found));
        List<Variant> fresh =
                variants.stream().filter(variant -> !ahead.containsKey(variant)).toList();
        // The heaviest loads are few, and the first of them fails most often, so that trying the next meanwhile would
        // be wasted.
        return (fresh.size() > 2 && loadings.usePlates() ? fresh.parallelStream() : fresh.stream())
                .anyMatch(variant -> unlessCancelled(() -> fails(variant, stops)));
    }

    private boolean fails(Variant variant, Predicate<Finding> stops) {
        SolvedVariant solved = loadings.solve(variant, state);
        if (stability.apply(solved).isPresent()) {
            return true;
        }
        Map<Rule, Optional<Finding>> findings = new HashMap<>(Map.of(stability, Optional.empty()));
        for (Rule rule : rules) {
            Optional<Finding> found = rule.apply(solved);
            if (found.filter(stops).isPresent()) {
                return true;
            }
            findings.put(rule, found);
        }
        ahead.put(variant, new Solved(variant, solved.name(), findings, List.of()));
        return false;
    }

    void enumerate() {
        List<Variant> all = loadings.all(state);
        // A fraction of other loads governs no rule, but it can give a support's least force.
        solve(forces.isPresent() ? all : Variant.withoutFractions(all), rules, true);
    }

    void search() {
        List<Variant> starts = loadings.extreme(state);
        solve(starts, rules, true);
        for (Rule rule : rules) {
            if (instability().isEmpty()) {
                climbFromWorst(starts, rule);
            }
        }
        instability().ifPresent(found -> climb(stability, found.variant));
    }

    /** The lowest buckling factor that was found below the limit, if any was. */
    Optional<Governing> instability() {
        return Optional.ofNullable(worst.get(stability));
    }

    /** In the order of the rules, without those that had nothing to check. */
    List<Governing> governing() {
        return rules.stream()
                .flatMap(rule -> Stream.ofNullable(worst.get(rule)))
                .toList();
    }

    private void climbFromWorst(List<Variant> starts, Rule rule) {
        List<Variant> ranked = starts.stream()
                .filter(start -> finding(rule, start)
                        .filter(found -> found.severity() > 0)
                        .isPresent())
                .sorted(Comparator.comparing(
                        start -> finding(rule, start).orElseThrow(),
                        Comparator.comparing(Finding::status)
                                .thenComparingDouble(Finding::severity)
                                .reversed()))
                .toList();
        int spent = 0;
        for (Variant start : ranked) {
            climb(rule, start);
            Finding found = requireNonNull(worst.get(rule)).finding;
            boolean nearFailure = found.status() == Check.Status.PASS && found.severity() > NEAR_FAILURE;
            spent += start.neighbours().size() + 1;
            if (spent >= NEIGHBOURS_OF_STARTS * (nearFailure ? MORE_NEAR_FAILURE : 1)) {
                return;
            }
        }
    }

    private void climb(Rule rule, Variant start) {
        Variant current = start;
        while (rule.equals(stability) || instability().isEmpty()) {
            Variant from = current;
            List<Variant> worse = worseThan(from, from.neighbours(), rule);
            // Switches that each make it worse mostly do so together, which saves a round for each.
            worse.addAll(worseThan(
                    from,
                    worse.isEmpty() ? loadings.counterparts(from, state) : List.of(from.withChangesOf(worse)),
                    rule));
            if (worse.isEmpty()) {
                return;
            }
            current = worse.stream()
                    .reduce((best, next) -> isWorse(rule, next, best) ? next : best)
                    .orElseThrow();
        }
    }

    private List<Variant> worseThan(Variant variant, List<Variant> others, Rule rule) {
        solve(others.stream().filter(loadings::acts).toList(), List.of(rule), false);
        return others.stream()
                .filter(each -> isWorse(rule, each, variant))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private boolean isWorse(Rule rule, Variant variant, Variant than) {
        return finding(rule, variant)
                .filter(found -> finding(rule, than).map(found::isWorseThan).orElse(true))
                .isPresent();
    }

    private Optional<Finding> finding(Rule rule, Variant variant) {
        return triedBy(rule).getOrDefault(variant, Optional.empty());
    }

    private Map<Variant, Optional<Finding>> triedBy(Rule rule) {
        return tried.computeIfAbsent(rule, any -> new HashMap<>());
    }

    /** Results are recorded in the order of the variants, so that they do not depend on the threads. */
    private void solve(List<Variant> variants, List<Rule> wanted, boolean withForces) {
        List<Variant> fresh = variants.stream()
                .distinct()
                .filter(variant ->
                        wanted.stream().anyMatch(rule -> !triedBy(rule).containsKey(variant)))
                .toList();
        (fresh.size() < SMALLEST_SHARED_BATCH && !loadings.usePlates() ? fresh.stream() : fresh.parallelStream())
                .map(variant -> unlessCancelled(() -> solve(variant, wanted, withForces)))
                .toList()
                .forEach(this::record);
    }

    private Solved solve(Variant variant, List<Rule> wanted, boolean withForces) {
        Solved known = ahead.get(variant);
        if (known != null) {
            // Two combinations can give the same loads, and the name is that of the one asked for.
            return new Solved(variant, loadings.name(variant), known.findings, known.forces);
        }
        SolvedVariant solved = loadings.solve(variant, state);
        Optional<Finding> unstable = stability.apply(solved);
        Map<Rule, Optional<Finding>> findings = new HashMap<>();
        wanted.forEach(rule -> findings.put(rule, unstable.isPresent() ? Optional.empty() : rule.apply(solved)));
        findings.put(stability, unstable);
        return new Solved(
                variant,
                solved.name(),
                findings,
                forces.filter(any -> withForces && unstable.isEmpty())
                        .map(extremes -> extremes.read(solved))
                        .orElse(List.of()));
    }

    /** Only the thread that began the search is ever interrupted, so its cancellation is passed on to those that share the work. */
    private <T> T unlessCancelled(Supplier<T> step) {
        if (stopped || cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        try {
            return step.get();
        } catch (CancellationException e) {
            stopped = true;
            throw e;
        }
    }

    private void record(Solved solved) {
        solved.findings.forEach((rule, finding) -> {
            triedBy(rule).put(solved.variant, finding);
            finding.ifPresent(found -> worst.merge(
                    rule,
                    new Governing(found, solved.variant, solved.name),
                    (old, next) -> next.finding.isWorseThan(old.finding) ? next : old));
        });
        forces.ifPresent(extremes -> extremes.add(solved.forces, solved.name));
    }
}
