package org.bimoment.core.design.internal.sizing;

import static org.bimoment.core.model.SpandrelInput.BRACE_SPACING;
import static org.bimoment.core.model.SpandrelInput.SIDE_PLATES;
import static org.bimoment.core.model.SpandrelInput.STIFFENER_SPACING;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.design.DescribedSpandrel;
import org.bimoment.core.design.Remedy;
import org.bimoment.core.design.Review;
import org.bimoment.core.design.Sizing;
import org.bimoment.core.design.SpandrelDetail;
import org.bimoment.core.design.internal.Reviewer;
import org.bimoment.core.design.internal.loading.LimitState;
import org.bimoment.core.design.internal.rules.Finding;
import org.bimoment.core.design.internal.spandrel.SpandrelLoads;
import org.bimoment.core.design.internal.spandrel.SpandrelMember;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.SpandrelDescription;
import org.bimoment.core.model.SpandrelDescription.Ends;
import org.bimoment.core.model.SpandrelDescription.Option;
import org.bimoment.core.model.SpandrelInput;
import org.bimoment.core.section.catalogue.Catalogue;
import org.bimoment.core.units.DisplayUnits;

/**
 * Finds the lightest shape for a described spandrel, and for each remedy. Shapes are tried in order of their assembly's weight. Their sag, the beam model and then the plate model rule most of them out under the heaviest loads, and those that are left are checked in full.
 */
public final class RemedySearch {
    private static final Set<String> TUBES = Set.of("HSS", "RHS", "SHS", "CFRHS", "CFSHS");
    /** The thickness of stiffeners and side plates: 10 mm, or 3/8 in. */
    private static final double METRIC_PLATE = 0.01;

    private static final double US_PLATE = 0.009525;

    /** Each plate model takes tens of megabytes, so no more are screened at once however many cores there are. */
    private static final int MOST_AT_ONCE = 4;

    private final Project project;
    private final Catalogue catalogue;
    private final BooleanSupplier cancelled;
    private final SpandrelDescription given;

    /** @throws InputException if the project is not a described spandrel, or its description is at fault */
    public RemedySearch(Project project, Catalogue catalogue, BooleanSupplier cancelled) {
        this.project = project.withOptions(project.options().withDistortion(true));
        this.catalogue = catalogue;
        this.cancelled = cancelled;
        given = DescribedSpandrel.of(project)
                .orElseThrow(() -> new InputException(
                        "spandrel",
                        "Remedies are compared for a described spandrel, and this project "
                                + (project.design().spandrel() == null
                                        ? "has no description."
                                        : "has been edited since it was described.")));
        SpandrelMember.requireSound(given);
    }

    private static double plate(Project project) {
        return project.units().isMetric() ? METRIC_PLATE : US_PLATE;
    }

    /** They are sized one after another, so that the checks of the window are never kept waiting behind a whole search. */
    public List<Remedy> all(Consumer<Remedy> found) {
        List<Remedy> remedies = new ArrayList<>();
        for (Remedy.Kind kind : Remedy.Kind.values()) {
            if (kind == Remedy.Kind.AS_DESCRIBED || changesIt(kind)) {
                Remedy remedy = sized(kind);
                found.accept(remedy);
                remedies.add(remedy);
            }
        }
        return List.copyOf(remedies);
    }

    private boolean changesIt(Remedy.Kind kind) {
        boolean open = !TUBES.containsAll(Sizing.families(project));
        return !given.isLoose()
                && open
                && (kind == Remedy.Kind.TUBE
                        || (!changed(kind).equals(given) && (kind != Remedy.Kind.BOXED || given.uses(SIDE_PLATES))));
    }

    /** A closed section has no web for cleats to reach, so it gets end plates. */
    private SpandrelDescription changed(Remedy.Kind kind) {
        SpandrelDescription closed = given.isSeated() ? given : given.with(Ends.END_PLATE);
        return switch (kind) {
            case AS_DESCRIBED -> given;
            case FLANGES_HELD ->
                given.isSeated() ? given.with(Option.END_STIFFENERS, true) : given.with(Ends.END_PLATE);
            case STIFFENERS ->
                closer(given.isSeated() ? given.with(Option.END_STIFFENERS, true) : given, STIFFENER_SPACING, 6);
            case KICKERS ->
                closer(given, BRACE_SPACING, 4)
                        .with(given.uses(BRACE_SPACING) ? given.braces() : SpandrelDescription.Braces.KICKERS);
            case BOXED -> given.value(SIDE_PLATES) > 0 ? given : closed.with(SIDE_PLATES, plate(project));
            case TUBE -> closed.with(SIDE_PLATES, 0).with(STIFFENER_SPACING, 0);
        };
    }

    /** The description with at least this many bays. */
    private static SpandrelDescription closer(SpandrelDescription described, SpandrelInput spacing, int bays) {
        return SpandrelMember.bays(described, spacing) >= bays
                ? described
                : described.with(spacing, described.span() / bays);
    }

    /** The lightest shape for one remedy. */
    public Remedy sized(Remedy.Kind kind) {
        SpandrelDescription described = changed(kind);
        List<String> families = kind == Remedy.Kind.TUBE
                ? List.of(project.units().isMetric() ? "RHS" : "HSS")
                : Sizing.families(project);
        DisplayUnits units = DisplayUnits.of(project.units());
        SagScreen sag = new SagScreen(project, described);
        List<SpandrelDescription> byWeight = ShapeSearch.shapes(
                        project.withDesign(project.design().withFamilies(families)), catalogue, new ShapeSwap(project))
                .stream()
                .map(described::withBeam)
                .filter(each -> SpandrelMember.problems(each).isEmpty()
                        && new SpandrelDetail(each).faults(units).isEmpty()
                        && !sag.rulesOut(each))
                .map(each -> Map.entry(each, weight(project, each)))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
        Optional<Sizing.Candidate> lightest = firstThatPasses(byWeight);
        return new Remedy(
                kind, lightest.map(best -> described.withBeam(best.section())).orElse(described), families, lightest);
    }

    /** Each core screens the next spandrel until one is left, and its review then has all the cores to itself. */
    private Optional<Sizing.Candidate> firstThatPasses(List<SpandrelDescription> spandrels) {
        AtomicInteger next = new AtomicInteger();
        while (next.get() < spandrels.size()) {
            Map<Integer, Reviewer> left = new ConcurrentSkipListMap<>();
            IntStream.range(0, Math.min(MOST_AT_ONCE, Runtime.getRuntime().availableProcessors()))
                    .parallel()
                    .forEach(core -> {
                        while (left.isEmpty()) {
                            int index = next.getAndIncrement();
                            if (index >= spandrels.size()) {
                                return;
                            }
                            attempt(() -> screened(spandrels.get(index)))
                                    .ifPresent(reviewer -> left.put(index, reviewer));
                        }
                    });
            for (Map.Entry<Integer, Reviewer> each : left.entrySet()) {
                Optional<Review> passing = attempt(each.getValue()::reviewIfPassing);
                if (passing.isPresent()) {
                    return Optional.of(candidate(project, spandrels.get(each.getKey()), passing.get()));
                }
            }
        }
        return Optional.empty();
    }

    /** What is to review a spandrel in the plate model, unless its heaviest loads rule it out. The cheaper tests come first. */
    private Optional<Reviewer> screened(SpandrelDescription described) {
        Analysis analysis = Analysis.onDemand(SpandrelMember.of(project, described));
        Reviewer asBeam = new Reviewer(analysis.rigid(), cancelled);
        Predicate<Finding> carriesOver =
                found -> ShapeSearch.carriesOver(found.name().key(), found.severity());
        if (!analysis.usesPlates() || asBeam.failsUnderHeaviest(LimitState.SERVICE, carriesOver)) {
            return Optional.empty();
        }
        return Optional.of(new Reviewer(analysis, cancelled))
                .filter(asPlates -> !asPlates.failsUnderHeaviest(LimitState.SERVICE, any -> true)
                        && !asBeam.failsUnderHeaviest(LimitState.STRENGTH, carriesOver));
    }

    /** A spandrel that cannot be analysed is ruled out, unless the fault is in what every shape shares. */
    private <T> Optional<T> attempt(Supplier<Optional<T>> step) {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        try {
            return step.get();
        } catch (InputException e) {
            if (e.problems().stream()
                    .anyMatch(problem -> problem.path().startsWith("material")
                            || problem.path().startsWith("design"))) {
                throw e;
            }
            return Optional.empty();
        }
    }

    static Sizing.Candidate candidate(Project project, SpandrelDescription described, Review review) {
        return new Sizing.Candidate(
                described.beam(), weight(project, described), review, new SpandrelDetail(described).parts());
    }

    /** The weight per length of the beam, its shelf, its side plates and its stiffeners. */
    private static double weight(Project project, SpandrelDescription described) {
        SpandrelDetail detail = new SpandrelDetail(described);
        double web = detail.beam().height() - 2 * detail.flange();
        double stiffeners = SpandrelMember.stiffeners(described).size()
                * plate(project)
                * web
                * detail.beam().width()
                / described.span();
        return ShapeSearch.weight(project, described.beam())
                + SpandrelLoads.STEEL * (detail.shelfArea() + 2 * described.value(SIDE_PLATES) * web + stiffeners);
    }
}
