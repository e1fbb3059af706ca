package org.bimoment.core.design.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.analysis.internal.Lazy;
import org.bimoment.core.design.Check;
import org.bimoment.core.design.DescribedSpandrel;
import org.bimoment.core.design.Review;
import org.bimoment.core.design.SupportForces;
import org.bimoment.core.design.internal.aisc.AiscRules;
import org.bimoment.core.design.internal.aisc.LyseJohnstonRules;
import org.bimoment.core.design.internal.eurocode.EurocodeRules;
import org.bimoment.core.design.internal.loading.LimitState;
import org.bimoment.core.design.internal.loading.ListedCombinations;
import org.bimoment.core.design.internal.loading.Loadings;
import org.bimoment.core.design.internal.loading.Variant;
import org.bimoment.core.design.internal.rules.CheckName;
import org.bimoment.core.design.internal.rules.ConnectionTorqueRule;
import org.bimoment.core.design.internal.rules.DesignContext;
import org.bimoment.core.design.internal.rules.ElasticStability;
import org.bimoment.core.design.internal.rules.Finding;
import org.bimoment.core.design.internal.rules.Rule;
import org.bimoment.core.design.internal.rules.SizeLimits;
import org.bimoment.core.design.internal.rules.WebBendingRule;
import org.bimoment.core.design.internal.service.ServiceRules;
import org.bimoment.core.design.internal.spandrel.SeatRules;
import org.bimoment.core.design.internal.spandrel.ShelfRules;
import org.bimoment.core.design.internal.spandrel.SpandrelMember;
import org.bimoment.core.design.internal.spandrel.SpandrelRemarks;
import org.bimoment.core.design.internal.spandrel.ToeRules;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.LoadCase;
import org.bimoment.core.model.LoadKind;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.SpandrelDescription;
import org.bimoment.core.model.internal.FlexibleDetails;

/** Makes one review: it chooses the rules, finds the worst variant for each, and says what was assumed and left out. */
public final class Reviewer {
    private final DesignContext context;
    private final Loadings loadings;
    private final Optional<SpandrelDescription> described;
    private final double mostEnumerated;
    private final Optional<String> withoutPlates;
    private final ServiceRules service;
    private final BooleanSupplier cancelled;

    /** The searches that were begun for sizing, and which a review takes up. */
    private final Map<LimitState, WorstCaseSearch> begun = new EnumMap<>(LimitState.class);

    private final Supplier<List<Check>> toeStages;
    private boolean searched;

    /**
     * Reviews an analysed project. It takes the plate model, asked for or not, wherever a rigid section would be unsafe.
     *
     * @param withForces false to leave out the forces on the supports, which sizing has no use for
     * @throws InputException if it cannot be checked
     */
    public static Review review(Analysis given, boolean withForces) {
        DescribedSpandrel.of(given.project()).ifPresent(SpandrelMember::requireSound);
        Analysis analysis = given.asChecked();
        Optional<String> obstacle = Optional.empty();
        if (analysis.usesPlates()) {
            try {
                return new Reviewer(analysis, Loadings.MOST_ENUMERATED, obstacle).review(withForces);
            } catch (InputException e) {
                // A member that the plate model refuses still gets the beam model's checks, but cannot pass.
                obstacle = Optional.of(e.problems().stream()
                        .filter(problem -> problem.path().equals("analysis.distortion"))
                        .findFirst()
                        .orElseThrow(() -> e)
                        .message());
            }
        } else if (analysis.project().options().distortion()) {
            obstacle = analysis.obstacleToPlates()
                    .map(reason -> "The plate model is not available, because " + reason + ".");
        }
        return new Reviewer(analysis.rigid(), Loadings.MOST_ENUMERATED, obstacle).review(withForces);
    }

    /**
     * Prepares a review in the analysis's own model.
     *
     * @param mostEnumerated the limit on the variants that are solved one by one
     * @param withoutPlates why the plate model is not used, if it should have been
     */
    public Reviewer(Analysis analysis, double mostEnumerated, Optional<String> withoutPlates) {
        this(analysis, mostEnumerated, withoutPlates, () -> false);
    }

    /** Prepares a review for a search that may be cancelled from any thread. */
    public Reviewer(Analysis analysis, BooleanSupplier cancelled) {
        this(analysis, Loadings.MOST_ENUMERATED, Optional.empty(), cancelled);
    }

    private Reviewer(
            Analysis analysis, double mostEnumerated, Optional<String> withoutPlates, BooleanSupplier cancelled) {
        this.cancelled = cancelled;
        context = new DesignContext(analysis);
        loadings = new Loadings(analysis);
        this.mostEnumerated = mostEnumerated;
        this.withoutPlates = withoutPlates;
        described = DescribedSpandrel.of(analysis.project());
        service = new ServiceRules(context);
        toeStages = Lazy.of(() -> described
                .map(spandrel -> new ToeRules(context, spandrel).byStage())
                .orElse(List.of()));
    }

    public Review review(boolean withForces) {
        return review(withForces ? Optional.of(new ForceExtremes(context)) : Optional.empty());
    }

    private Review review(Optional<ForceExtremes> forces) {
        List<Check> checks = new ArrayList<>();
        for (LimitState state : LimitState.values()) {
            if (!isChecked(state)) {
                continue;
            }
            WorstCaseSearch search =
                    state == LimitState.STRENGTH && forces.isPresent() ? newSearch(state, forces) : search(state);
            if (isSearched(state)) {
                searched = true;
                search.search();
            } else {
                search.enumerate();
            }
            if (search.instability().isPresent()) {
                return finish(List.of(toCheck(search.instability().get())), List.of());
            }
            search.governing().forEach(found -> checks.add(toCheck(found)));
        }
        checks.addAll(toeStages.get());
        Stream.of(
                        service.unknownLiveLoad(),
                        unavailableDistortion(),
                        SizeLimits.check(context),
                        described.flatMap(spandrel -> SpandrelRemarks.geometry(spandrel, context.units)))
                .flatMap(Optional::stream)
                .forEach(finding -> checks.add(finding.toCheck("", context.units)));
        return finish(checks, forces.map(ForceExtremes::result).orElse(List.of()));
    }

    private boolean isChecked(LimitState state) {
        return state != LimitState.LIVE_LOAD
                || (!service.underLiveLoad().isEmpty()
                        && service.unknownLiveLoad().isEmpty());
    }

    private WorstCaseSearch search(LimitState state) {
        return begun.computeIfAbsent(state, any -> newSearch(state, Optional.empty()));
    }

    private WorstCaseSearch newSearch(LimitState state, Optional<ForceExtremes> forces) {
        List<Rule> rules = switch (state) {
            case STRENGTH -> strengthRules();
            case SERVICE -> serviceRules();
            case LIVE_LOAD -> service.underLiveLoad();
        };
        return new WorstCaseSearch(loadings, state, new ElasticStability(context), rules, forces, cancelled);
    }

    private boolean isSearched(LimitState state) {
        return loadings.count(state) > mostEnumerated;
    }

    private List<Rule> strengthRules() {
        List<Rule> rules = new ArrayList<>(
                switch (context.code) {
                    case AISC_LRFD, AISC_ASD -> AiscRules.of(context);
                    case EN1993 -> EurocodeRules.of(context);
                    case LYSE_JOHNSTON -> LyseJohnstonRules.of(context);
                });
        rules.add(new WebBendingRule(context));
        described.ifPresent(spandrel -> rules.addAll(ShelfRules.of(context, spandrel)));
        rules.addAll(new SeatRules(context, described).forStrength());
        rules.add(new ConnectionTorqueRule(context));
        return rules;
    }

    private List<Rule> serviceRules() {
        List<Rule> rules = new ArrayList<>(service.underAllLoads());
        described.ifPresent(spandrel -> rules.add(new ToeRules(context, spandrel)::underAllLoads));
        rules.add(new SeatRules(context, described).inService());
        return rules;
    }

    /** Whether the heaviest loads of a limit state leave the member unstable, a rule not checked, or a failure that passes a test. */
    public boolean failsUnderHeaviest(LimitState state, Predicate<Finding> counts) {
        return search(state).anyFails(loadings.heaviest(state), counts);
    }

    /** The review without the forces on the supports, if it passes. It stops at the first failure, and looks first where one is likeliest. */
    public Optional<Review> reviewIfPassing() {
        boolean fails = toeStages.get().stream().anyMatch(check -> check.status() == Check.Status.FAIL)
                || Stream.of(LimitState.SERVICE, LimitState.STRENGTH)
                        .anyMatch(state -> search(state)
                                .anyFails(
                                        isSearched(state)
                                                ? loadings.heaviest(state)
                                                : Variant.withoutFractions(loadings.all(state)),
                                        any -> true));
        return fails
                ? Optional.empty()
                : Optional.of(review(false)).filter(review -> review.verdict() == Check.Status.PASS);
    }

    private Optional<Finding> unavailableDistortion() {
        String need = FlexibleDetails.of(context.project)
                .map(clause -> "A rigid section is unsafe where " + clause + ". ")
                .orElse("");
        return withoutPlates.map(
                reason -> new CheckName("distortion", "Distortion of the section", "").skipped(need + reason));
    }

    /** A case that escapes the strength combinations, or their factors, stops a pass. */
    private List<Check> uncheckedCases() {
        ListedCombinations listed = loadings.listed();
        List<LoadCase> cases = context.project.cases();
        boolean unfactored = listed.strengthSource() == ListedCombinations.Source.UNFACTORED;
        boolean someKinds = cases.stream().anyMatch(each -> each.kind() != LoadKind.OTHER);
        List<LoadCase> unchecked = unfactored
                ? cases.stream()
                        .filter(each -> someKinds && each.kind() == LoadKind.OTHER)
                        .toList()
                : ListedCombinations.missingFrom(listed.strength(), context.project);
        String reason = unfactored
                ? "It has no kind, so no case has its load factors. Give it one."
                : "It is in no strength combination. Add it to one, or remove it.";
        return unchecked.stream()
                .map(each -> new CheckName("case", "Load case " + each.name(), "")
                        .skipped(reason)
                        .toCheck("", context.units))
                .toList();
    }

    private Check toCheck(WorstCaseSearch.Governing found) {
        return found.finding().toCheck(found.name(), context.units);
    }

    private Review finish(List<Check> made, List<SupportForces> forces) {
        List<Check> checks =
                Stream.concat(uncheckedCases().stream(), made.stream()).toList();
        Remarks remarks = new Remarks(context, loadings, checks);
        List<Problem> said = new ArrayList<>(remarks.cautions());
        described.ifPresent(spandrel -> said.addAll(SpandrelRemarks.cautions(spandrel, context.units)));
        said.addAll(remarks.assumptions(searched));
        List<String> excluded = new ArrayList<>(new Exclusions(context, loadings, checks).list());
        described.ifPresent(spandrel -> excluded.addAll(SpandrelRemarks.excluded(spandrel)));
        return new Review(
                context.code,
                checks,
                said.stream().map(Problem::message).toList(),
                context.project.design().annex(),
                said,
                excluded,
                forces,
                context.analysis.usesPlates());
    }
}
