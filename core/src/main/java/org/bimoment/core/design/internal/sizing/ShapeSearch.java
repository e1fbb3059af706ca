package org.bimoment.core.design.internal.sizing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.design.Check;
import org.bimoment.core.design.DescribedSpandrel;
import org.bimoment.core.design.Review;
import org.bimoment.core.design.Sizing;
import org.bimoment.core.design.internal.Reviewer;
import org.bimoment.core.design.internal.loading.Loadings;
import org.bimoment.core.design.internal.rules.CheckName;
import org.bimoment.core.design.internal.rules.SizeLimits;
import org.bimoment.core.model.Constant;
import org.bimoment.core.model.Freedom;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Part;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Section;
import org.bimoment.core.model.Shape;
import org.bimoment.core.model.Support;
import org.bimoment.core.model.internal.FlexibleDetails;
import org.bimoment.core.model.internal.Loads;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.section.catalogue.Catalogue;
import org.bimoment.core.section.catalogue.Grade;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;

/** Checks every shape of a project's families in place of its own section. */
public final class ShapeSearch {
    private static final Set<String> AMERICAN_TUBES = Set.of("HSS", "Round HSS", "PIPE");

    /** The plate model is slow, so it stops once this many shapes have passed. */
    private static final int CONFIRMED = 5;
    /** The checks that the plate model may pass although the beam model does not. */
    private static final Set<String> SPARED_BY_PLATES = Set.of("webBending");
    /** Elsewhere the plate model is not kinder than the beam model by more than this ratio. */
    static final double MARGIN = 1.05;

    private final Project project;
    private final Review present;
    private final List<Section> shapes;
    private final ShapeSwap swap;
    private final boolean described;

    /** The weight of the plates and angles that stay with every shape, in N/m. */
    private final double partsWeight;

    /**
     * Prepares the search.
     *
     * @throws InputException if the project cannot be checked, or no shape is within its limits
     */
    public ShapeSearch(Project project, Catalogue catalogue) {
        this.project = project;
        present = Review.of(project);
        swap = new ShapeSwap(project);
        described = DescribedSpandrel.of(project).isPresent();
        shapes = shapes(project, catalogue, swap);
        partsWeight = swap.parts().stream()
                .mapToDouble(part -> weight(project, new Section(part.shape(), Map.of(), part.designation())))
                .sum();
    }

    /** Runs it on every core, as {@link Sizing#of} describes. */
    public Sizing run(DoubleConsumer progress, BooleanSupplier cancelled) {
        boolean plates = project.options().distortion() || FlexibleDetails.needPlates(project);
        AtomicInteger done = new AtomicInteger();
        UnaryOperator<Section> counted = shape -> {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            progress.accept((double) done.incrementAndGet() / shapes.size() / (plates ? 2 : 1));
            return shape;
        };
        List<Sizing.Candidate> candidates = shapes.parallelStream()
                .map(counted)
                .map(shape -> candidate(swap.with(shape), shape, plates ? ShapeSearch::asBeam : ShapeSearch::inFull))
                .sorted(Comparator.comparingDouble(Sizing.Candidate::weight))
                .toList();
        if (plates) {
            candidates = confirmed(candidates, share -> progress.accept((1 + share) / 2), cancelled);
        }
        List<Problem> remarks =
                remarks(candidates.stream().filter(Sizing.Candidate::passes).toList());
        return new Sizing(candidates, remarks.stream().map(Problem::message).toList(), remarks);
    }

    /** Checks again with the plate model the shapes that the beam model has not ruled out, from the lightest up. */
    private List<Sizing.Candidate> confirmed(
            List<Sizing.Candidate> screened, DoubleConsumer progress, BooleanSupplier cancelled) {
        List<Sizing.Candidate> all = new ArrayList<>(screened);
        int[] open = IntStream.range(0, all.size())
                .filter(i -> !isRuledOut(all.get(i)))
                .toArray();
        int batch = Runtime.getRuntime().availableProcessors();
        int passed = 0;
        for (int first = 0; first < open.length && passed < CONFIRMED; first += batch) {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            List<Sizing.Candidate> checked = Arrays.stream(open, first, Math.min(open.length, first + batch))
                    .parallel()
                    .mapToObj(i -> screened.get(i).section())
                    .map(shape -> candidate(swap.with(shape), shape, ShapeSearch::inFull))
                    .toList();
            // What lies beyond the last shape that is needed is dropped, so that the list does not depend on the number
            // of cores.
            for (int k = 0; k < checked.size() && passed < CONFIRMED; k++) {
                all.set(open[first + k], checked.get(k));
                passed += checked.get(k).passes() ? 1 : 0;
            }
            progress.accept(Math.max((double) passed / CONFIRMED, (double) first / open.length));
        }
        progress.accept(1);
        return all;
    }

    /** Whether a shape fails in the beam model by so much that it would in the plate model too. */
    private boolean isRuledOut(Sizing.Candidate screened) {
        if (!failsClearly(screened)) {
            return false;
        }
        if (project.supports().stream().allMatch(support -> support.connection().length() == 0)) {
            return true;
        }
        // Cleats with a length can do up to as much as ends that are fixed in plan.
        Project swapped = swap.with(screened.section());
        return failsClearly(candidate(
                swapped.withSupports(swapped.supports().stream()
                        .map(support -> support.connection().length() == 0
                                ? support
                                : support.with(Freedom.WARPING, Support.FIXED)
                                        .with(Freedom.MINOR_ROTATION, Support.FIXED))
                        .toList()),
                screened.section(),
                ShapeSearch::asBeam));
    }

    private static boolean failsClearly(Sizing.Candidate screened) {
        return screened.review().checks().stream()
                .anyMatch(check -> check.status() == Check.Status.FAIL
                        && carriesOver(check.key(), check.utilisation().orElse(Double.POSITIVE_INFINITY)));
    }

    /** Whether a failure in the beam model would be one in the plate model too. */
    static boolean carriesOver(String key, double utilisation) {
        return !SPARED_BY_PLATES.contains(key) && utilisation > MARGIN;
    }

    private static Review inFull(Analysis analysis) {
        return Reviewer.review(analysis, false);
    }

    private static Review asBeam(Analysis analysis) {
        return new Reviewer(
                        analysis.rigid(),
                        Loadings.MOST_ENUMERATED,
                        Optional.of("This shape was tried in the beam model alone. Adopt it to check it in full."))
                .review(false);
    }

    /** What the checks say of the project and of each shape that passes, and what the analysis says of the lightest. */
    private List<Problem> remarks(List<Sizing.Candidate> passing) {
        Set<Problem> remarks = new LinkedHashSet<>(present.remarks());
        passing.forEach(candidate -> remarks.addAll(candidate.review().remarks()));
        passing.stream()
                .findFirst()
                .map(Sizing.Candidate::section)
                .ifPresent(lightest -> Analysis.onDemand(swap.with(lightest))
                        .asChecked()
                        .warnings()
                        .forEach(each -> remarks.add(new Problem(
                                each.path(),
                                "With " + lightest.designation() + ": " + each.message(),
                                each.kind(),
                                each.severity()))));
        if (passing.size() == CONFIRMED && passing.get(0).review().usesPlates()) {
            remarks.add(
                    Problem.note(
                            Problem.Kind.OMISSION,
                            "",
                            "The " + CONFIRMED
                                    + " lightest shapes that pass were confirmed with the plate model. Heavier ones were not."));
        }
        remarks.addAll(assemblyRemarks());
        if (project.isTapered()) {
            remarks.add(Problem.warning(
                    Problem.Kind.ASSUMPTION,
                    "segments",
                    "Each shape is tried at one depth along the whole member, without the taper."));
        }
        if (!Loads.hasSelfWeight(project)) {
            remarks.add(Problem.warning(
                    Problem.Kind.OMISSION,
                    "cases",
                    "No case has a self-weight load, so the shapes' own weight is left out."));
        }
        if (shapes.stream()
                .anyMatch(shape -> shape.designation().startsWith("MC")
                        && shape.overrides().isEmpty())) {
            remarks.add(Problem.warning(
                    Problem.Kind.ASSUMPTION,
                    "design.families",
                    "The flange slope of MC shapes is assumed, so confirm one with its tabulated properties."));
        }
        return List.copyOf(remarks);
    }

    private List<Problem> assemblyRemarks() {
        List<Problem> remarks = new ArrayList<>();
        DisplayUnits units = DisplayUnits.of(project.units());
        if (!described && !swap.parts().isEmpty()) {
            remarks.add(Problem.note(
                    Problem.Kind.ASSUMPTION,
                    "sections",
                    swap.parts().stream()
                                    .map(part -> describe(part, units))
                                    .collect(Collectors.joining(
                                            " and the ",
                                            "Each shape takes the place of the first part and keeps the ",
                                            "."))
                            + " That adds " + units.text(partsWeight, Measure.WEIGHT)
                            + ", which the weights include."));
        }
        if (!swap.parts().isEmpty()
                && shapes.stream().anyMatch(shape -> !shape.overrides().isEmpty())) {
            remarks.add(
                    Problem.warning(
                            Problem.Kind.OMISSION,
                            "sections",
                            "The section is built up, so its constants and plastic moduli come from the table's dimensions. Those that the table gives for a shape alone are not used."));
        }
        List<Shape> along = project.segments().stream()
                .flatMap(segment -> segment.sections().stream())
                .map(name -> requireNonNull(project.sections().get(name)).shape())
                .distinct()
                .toList();
        if (along.size() > 1 && along.stream().anyMatch(Shape.BuiltUp.class::isInstance)) {
            remarks.add(
                    Problem.warning(
                            Problem.Kind.ASSUMPTION,
                            "segments",
                            "Each shape is tried along the whole member with the first segment's plates and angles, if it has any. Those of the other segments are left out."));
        }
        return remarks;
    }

    /** A part's catalogue name, or else its main dimensions and its profile, as in "12 × 0.375 in plate". */
    private static String describe(Part part, DisplayUnits units) {
        Shape.Standard shape = part.shape();
        return !part.designation().isEmpty()
                ? part.designation()
                : shape.profile().required().stream()
                                .map(size -> units.editable(shape.size(size), Measure.LENGTH))
                                .collect(Collectors.joining(" × "))
                        + " " + units.symbol(Measure.LENGTH) + " "
                        + shape.profile().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private Sizing.Candidate candidate(Project swapped, Section shape, Function<Analysis, Review> reviewer) {
        if (described) {
            return RemedySearch.candidate(
                    project, requireNonNull(swapped.design().spandrel()), review(swapped, reviewer));
        }
        return new Sizing.Candidate(
                shape,
                weight(project, shape) + partsWeight,
                swap.misfit(shape).map(this::skipped).orElseGet(() -> review(swapped, reviewer)),
                swap.partsWith(shape));
    }

    private Review review(Project swapped, Function<Analysis, Review> reviewer) {
        try {
            return reviewer.apply(Analysis.onDemand(swapped));
        } catch (InputException e) {
            return skipped(e.problems().get(0).message());
        }
    }

    private Review skipped(String reason) {
        Check check =
                new CheckName("analysis", "Analysis", "").skipped(reason).toCheck("", DisplayUnits.of(project.units()));
        return new Review(present.code(), List.of(check), List.of());
    }

    static double weight(Project project, Section shape) {
        double density = Objects.requireNonNullElse(
                requireNonNull(project.material()).unitWeight(),
                requireNonNull(Grade.A992.material().unitWeight()));
        // An American tube is designed with 0.93 of its wall, but weighs all of it.
        double unitWeight = AMERICAN_TUBES.contains(Catalogue.family(shape.designation())) ? density / 0.93 : density;
        return unitWeight
                * SectionProperties.of("", shape, project.units())
                        .constant(Constant.A)
                        .orElseThrow();
    }

    /** The shapes of the project's families that are within its limits. A described spandrel's shelf is left to the checks. */
    static List<Section> shapes(Project project, Catalogue catalogue, ShapeSwap swap) {
        boolean bare = DescribedSpandrel.of(project).isPresent();
        List<String> families = Sizing.families(project);
        for (String family : families) {
            if (!catalogue.families().contains(family)) {
                throw new InputException(
                        "design.families",
                        "There is no family \"" + family + "\". The families are "
                                + String.join(", ", catalogue.families()) + ".");
            }
        }
        List<Section> shapes = catalogue.shapes().stream()
                .filter(shape -> families.contains(Catalogue.family(shape.designation()))
                        && SizeLimits.admit(
                                bare ? ShapeSwap.extent((Shape.Standard) shape.shape()) : swap.sizeInPlace(shape),
                                project.design()))
                .toList();
        if (shapes.isEmpty()) {
            throw new InputException(
                    "design.maxDepth",
                    "No " + String.join(" or ", families)
                            + " shape is within the greatest depth and width. Check them and their units.");
        }
        return shapes;
    }
}
