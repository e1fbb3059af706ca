package org.bimoment.core.design.internal.loading;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.analysis.internal.Lazy;
import org.bimoment.core.model.Code;
import org.bimoment.core.model.FactoredLoad;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.LoadCase;
import org.bimoment.core.model.LoadKind;
import org.bimoment.core.model.Project;

/** Every way in which a project's loads can act, with the means to name and solve each. Several threads may use it at once. */
public final class Loadings {
    /** The limits keep a check to seconds. A switch is a case, or one span of a patterned case, that has two factors. */
    public static final int MOST_SWITCHES = 120;

    public static final int MOST_PATTERNED_SPANS = 24;

    /** A member has no more variants solved one by one than this, for each limit state. */
    public static final int MOST_ENUMERATED = 300;

    private static final int MOST_ENVELOPED = 16;
    private static final int MOST_SCENARIOS = 2000;

    private final Project project;
    private final Analysis finished;
    private final Supplier<Analysis> unbraced;
    private final Spans spans;
    private final ListedCombinations listed;
    private final List<LoadPart> parts;
    private final Collection<List<Integer>> partsByCase;
    private final Map<LimitState, List<Scenario>> scenarios = new EnumMap<>(LimitState.class);
    private final Influences influences;

    /**
     * Lists the scenarios of an analysed project.
     *
     * @throws InputException if a stage is at fault, or the loads can act in too many ways
     */
    public Loadings(Analysis analysis) {
        project = analysis.project();
        finished = analysis;
        unbraced = Lazy.of(() -> Analysis.onDemand(project.withBracing(List.of())));
        StageCheck.require(project);
        spans = Spans.of(project);
        listed = ListedCombinations.of(project);
        parts = project.cases().stream()
                .flatMap(each -> LoadPart.of(each, spans).stream())
                .toList();
        partsByCase = indexesByCase(parts);
        Scenarios maker = new Scenarios(project, parts);
        for (LimitState state : LimitState.values()) {
            scenarios.put(state, maker.of(listed, state));
        }
        requireWithinLimits();
        influences = new Influences(parts, spans, this::member);
    }

    public ListedCombinations listed() {
        return listed;
    }

    public boolean usePlates() {
        return finished.usesPlates();
    }

    public Spans spans() {
        return spans;
    }

    /** Whether some case is tried on some spans and not on others. */
    public boolean hasPatterns() {
        return parts.stream().anyMatch(part -> part.span() != LoadPart.WHOLE);
    }

    /** The number of variants, counting twice those that two combinations share. */
    public double count(LimitState state) {
        return scenarios(state).stream()
                .mapToDouble(each -> Math.pow(2, each.switches().size()))
                .sum();
    }

    /** The combinations as they are listed, at each stage. */
    public List<Variant> asListed(LimitState state) {
        return scenarios(state).stream()
                .map(each -> each.reducing(part -> false))
                .distinct()
                .toList();
    }

    /** Of the listed combinations, the one with the largest sum of factors, and the one with the fewest cases. */
    public List<Variant> heaviest(LimitState state) {
        ToDoubleFunction<Variant> sum = variant ->
                variant.factors.stream().mapToDouble(factor -> factor).sum();
        ToLongFunction<Variant> acting = variant ->
                variant.factors.stream().filter(factor -> factor != 0).count();
        List<Variant> listed = asListed(state);
        return Stream.of(
                        listed.stream().max(Comparator.comparingDouble(sum)),
                        listed.stream()
                                .min(Comparator.comparingLong(acting)
                                        .thenComparing(
                                                Comparator.comparingDouble(sum).reversed())))
                .flatMap(Optional::stream)
                .distinct()
                .toList();
    }

    /** Every variant, with those nearest to a listed combination first. There must be few enough to list. */
    public List<Variant> all(LimitState state) {
        return scenarios(state).stream()
                .flatMap(scenario -> {
                    List<Integer> switches = scenario.switches();
                    return IntStream.range(0, 1 << switches.size())
                            .mapToObj(bits -> scenario.reducing(
                                    part -> switches.contains(part) && (bits >> switches.indexOf(part) & 1) == 1));
                })
                .filter(this::acts)
                .sorted(Comparator.comparingInt(Variant::reductions))
                .distinct()
                .toList();
    }

    /** The listed combinations, and the variants that take a first-order action, movement or reaction to its extreme. */
    public List<Variant> extreme(LimitState state) {
        return Stream.concat(asListed(state).stream(), influences.extremes(scenarios(state), state).stream())
                .filter(this::acts)
                .distinct()
                .toList();
    }

    /** The variants over which an envelope is drawn: all if they are few, and otherwise those that give each span's extremes. */
    public List<Variant> enveloping(LimitState state) {
        return count(state) <= MOST_ENVELOPED
                ? all(state)
                : influences.extremesOfEachSpan(scenarios(state), state).stream()
                        .filter(this::acts)
                        .distinct()
                        .toList();
    }

    /** The same pattern of loads in each of the other combinations and stages. */
    public List<Variant> counterparts(Variant variant, LimitState state) {
        return scenarios(state).stream()
                .map(scenario -> scenario.reducing(variant::isReduced))
                .filter(this::acts)
                .toList();
    }

    /** Whether a variant is worth solving, which one with all its cases absent is not. */
    public boolean acts(Variant variant) {
        return variant.factors.stream().anyMatch(factor -> factor != 0);
    }

    /**
     * Solves a variant as its results are asked for.
     *
     * @throws InputException if the supports leave a mechanism under it
     */
    public SolvedVariant solve(Variant variant, LimitState state) {
        Code code = project.design().code(project.units());
        boolean allowableStress = state == LimitState.STRENGTH && (code == Code.AISC_ASD || code == Code.LYSE_JOHNSTON);
        return new SolvedVariant(
                member(variant.isBraced()), name(variant), loads(variant), allowableStress ? 1.6 : 1, spans);
    }

    /** Says how a variant differs from its combination, as in "1.2D + 1.6L, live on span 2 only". */
    public String name(Variant variant) {
        List<String> absent = new ArrayList<>();
        List<String> low = new ArrayList<>();
        List<String> clauses = new ArrayList<>(List.of(variant.scenario.name()));
        boolean oneLiveCase = project.cases().stream()
                        .filter(each -> each.kind().isPatterned())
                        .count()
                == 1;
        for (List<Integer> own : partsByCase) {
            LoadCase loadCase = parts.get(own.get(0)).loadCase();
            List<Integer> loaded = own.stream()
                    .filter(part -> !variant.isReduced(part))
                    .map(part -> parts.get(part).span())
                    .toList();
            if (loaded.isEmpty()) {
                (loadCase.kind() == LoadKind.DEAD ? low : absent).add(loadCase.name());
            } else if (loaded.size() < own.size()) {
                List<Integer> onSpans =
                        loaded.stream().filter(span -> span != LoadPart.WHOLE).toList();
                clauses.add((oneLiveCase ? "live" : loadCase.name()) + " on "
                        + (onSpans.isEmpty() ? "no span" : spans.describe(onSpans) + " only"));
            }
        }
        // A stage's name spells out its factors, so there a low one takes the place of the full one.
        low.removeIf(lowered -> {
            String before = clauses.get(0);
            clauses.set(
                    0, before.replaceFirst("(?<=: | \\+ )[\\d.]+ (?=" + Pattern.quote(lowered) + "($| \\+ ))", "1.0 "));
            return !clauses.get(0).equals(before);
        });
        if (!low.isEmpty()) {
            clauses.add(Words.list(low) + " at 1.0");
        }
        if (!absent.isEmpty()) {
            clauses.add("without " + Words.list(absent));
        }
        return String.join(", ", clauses);
    }

    /** A case that acts on every span keeps its loads undivided, so that it is solved exactly as the analysis solves it. */
    private List<FactoredLoad> loads(Variant variant) {
        List<FactoredLoad> loads = new ArrayList<>();
        for (List<Integer> own : partsByCase) {
            boolean whole = own.stream().noneMatch(variant::isReduced);
            for (int part : whole ? own.subList(0, 1) : own) {
                double factor = variant.factors.get(part);
                if (factor != 0) {
                    (whole
                                    ? parts.get(part).loadCase().loads()
                                    : parts.get(part).loads())
                            .forEach(load -> loads.add(new FactoredLoad(load, factor)));
                }
            }
        }
        return loads;
    }

    private static Collection<List<Integer>> indexesByCase(List<LoadPart> parts) {
        return IntStream.range(0, parts.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        part -> parts.get(part).loadCase().name(), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private Analysis member(boolean braced) {
        return braced ? finished : unbraced.get();
    }

    private List<Scenario> scenarios(LimitState state) {
        return requireNonNull(scenarios.get(state));
    }

    private void requireWithinLimits() {
        if (hasPatterns() && spans.count() > MOST_PATTERNED_SPANS) {
            throw new InputException(
                    "cases",
                    "Live load would be patterned over " + spans.count() + " spans and overhangs, and the limit is "
                            + MOST_PATTERNED_SPANS
                            + ". Model a shorter part of the member, or turn patterning off for the live cases and enter the patterns yourself.");
        }
        List<Scenario> all = scenarios.values().stream().flatMap(List::stream).toList();
        int switches =
                all.stream().mapToInt(each -> each.switches().size()).max().orElse(0);
        if (switches > MOST_SWITCHES) {
            throw new InputException(
                    "cases",
                    "One combination has " + switches
                            + " loads that may act or not, counting each span of a live case, and the limit is "
                            + MOST_SWITCHES
                            + ". Merge cases that always act together, or turn patterning off for some.");
        }
        if (all.size() > MOST_SCENARIOS) {
            throw new InputException(
                    "combinations",
                    "The stages and groups make " + all.size() + " combinations, and the limit is " + MOST_SCENARIOS
                            + ". Remove those that cannot govern.");
        }
    }
}
