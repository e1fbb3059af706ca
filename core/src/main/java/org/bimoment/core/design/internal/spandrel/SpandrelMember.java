package org.bimoment.core.design.internal.spandrel;

import static org.bimoment.core.model.SpandrelInput.BEARING;
import static org.bimoment.core.model.SpandrelInput.BRACE_SPACING;
import static org.bimoment.core.model.SpandrelInput.CLEAT_SHARE;
import static org.bimoment.core.model.SpandrelInput.STIFFENER_SPACING;
import static org.bimoment.core.model.SpandrelInput.WELD_LENGTH;
import static org.bimoment.core.model.SpandrelInput.WELD_PITCH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bimoment.core.design.SpandrelDetail;
import org.bimoment.core.design.internal.loading.CodeCombinations;
import org.bimoment.core.model.Bracing;
import org.bimoment.core.model.Combination;
import org.bimoment.core.model.Connection;
import org.bimoment.core.model.Freedom;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.LoadCase;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Profile;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Segment;
import org.bimoment.core.model.Shape;
import org.bimoment.core.model.Size;
import org.bimoment.core.model.SpandrelDescription;
import org.bimoment.core.model.SpandrelDescription.Option;
import org.bimoment.core.model.SpandrelDescription.Shelf;
import org.bimoment.core.model.SpandrelInput;
import org.bimoment.core.model.Stage;
import org.bimoment.core.model.Stiffener;
import org.bimoment.core.model.Support;
import org.bimoment.core.section.Flanged;

/** Makes the member that a description stands for. It makes one even from values that are at fault, so that they can be saved. */
public final class SpandrelMember {
    /** Braces and stiffeners divide the span into at most this many bays. */
    private static final int MOST_BAYS = 40;
    /** A spacing that divides the span but for rounding gives no extra bay. */
    private static final double ROUNDING = 1e-9;

    private SpandrelMember() {}

    /** The project with its member, loads, combinations and stages replaced by those of the description. */
    public static Project of(Project base, SpandrelDescription described) {
        SpandrelDetail detail = new SpandrelDetail(described);
        SpandrelLoads loads = new SpandrelLoads(described);
        String name = described.beam().designation().isEmpty()
                ? "Beam"
                : described.beam().designation();
        Project project = base.withSections(Map.of(name, detail.section()))
                .withSegments(List.of(new Segment(described.span(), name)))
                .withSupports(supports(described, detail))
                .withStiffeners(stiffeners(described))
                .withBracing(
                        described.has(Option.SLAB)
                                ? List.of(new Bracing(
                                        null,
                                        null,
                                        Support.FIXED,
                                        0,
                                        detail.beam().top()))
                                : List.of())
                .withSlots(List.of())
                .withHinges(List.of())
                .withCases(loads.cases())
                .withDesign(base.design()
                        .withCode(base.design().code(base.units()))
                        .withSpandrel(described)
                        .withStages(List.of()));
        project = project.withCombinations(CodeCombinations.of(project));
        return described.has(Option.CONSTRUCTION_STAGE) ? withStage(project, loads.whileBuilding()) : project;
    }

    /** A case that acts only while building is in no combination of the finished beam, and so needs some of its own. */
    private static Project withStage(Project project, LoadCase alone) {
        Project staged = project.withDesign(
                project.design().withStages(List.of(new Stage("Construction", List.of(alone.name()), false))));
        if (project.cases().contains(alone)) {
            return staged;
        }
        Stream<Combination> own = CodeCombinations.of(project.withCases(List.of(alone))).stream()
                .map(each -> new Combination("Fresh wall: " + each.name(), each.factors(), each.service()));
        return staged.withCases(Stream.concat(project.cases().stream(), Stream.of(alone))
                        .toList())
                .withCombinations(
                        Stream.concat(project.combinations().stream(), own).toList());
    }

    private static List<Support> supports(SpandrelDescription described, SpandrelDetail detail) {
        List<Support> supports = new ArrayList<>(List.of(end(described, 0)));
        between(described, BRACE_SPACING).forEach(x -> {
            if (described.braces() == SpandrelDescription.Braces.ROLL_BEAMS) {
                supports.add(Support.fixing(x, Freedom.TWIST, Freedom.LATERAL));
            } else {
                DoubleStream.of(detail.beam().bottom(), detail.beam().top())
                        .forEach(z ->
                                supports.add(Support.fixing(x, Freedom.LATERAL).withPoint(new Point(0, z))));
            }
        });
        supports.add(end(described, described.span()));
        return supports;
    }

    /** Cleats have no length, which is safe for those that flex. A loose angle is built into the wall, which holds it as a fork does. */
    private static Support end(SpandrelDescription described, double x) {
        Support fork = Support.fork(x);
        if (described.isLoose()) {
            return fork;
        }
        Shape.Standard shape = (Shape.Standard) described.beam().shape();
        double web = Flanged.of(shape)
                .map(Flanged::clear)
                .orElse(shape.size(Size.D) - 2 * Math.max(shape.size(Size.R), shape.size(Size.T)));
        double cleat = described.value(CLEAT_SHARE) * web;
        return switch (described.ends()) {
            case WEB_CLEATS -> fork.with(new Connection(Connection.Kind.WEB_CLEATS, cleat, 0));
            case FLANGE_CLEATS -> fork.with(new Connection(Connection.Kind.WEB_AND_FLANGE_CLEATS, cleat, 0));
            case END_PLATE -> fork;
            case SEATED -> fork.with(new Connection(Connection.Kind.SEAT, 0, 0)).withBearing(described.value(BEARING));
        };
    }

    public static List<Stiffener> stiffeners(SpandrelDescription described) {
        DoubleStream ends =
                described.has(Option.END_STIFFENERS) ? DoubleStream.of(0, described.span()) : DoubleStream.empty();
        return DoubleStream.concat(ends, between(described, STIFFENER_SPACING))
                .sorted()
                .mapToObj(Stiffener::new)
                .toList();
    }

    /** Into how many equal bays a spacing divides the span; 0 if it is not used. */
    public static int bays(SpandrelDescription described, SpandrelInput spacing) {
        return described.value(spacing) > 0
                ? (int) Math.min(MOST_BAYS, Math.ceil(described.span() / described.value(spacing) - ROUNDING))
                : 0;
    }

    /** Evenly spaced places between the ends, no further apart than an input. */
    private static DoubleStream between(SpandrelDescription described, SpandrelInput spacing) {
        int bays = bays(described, spacing);
        return IntStream.range(1, bays).mapToDouble(i -> described.span() * i / bays);
    }

    /** Throws {@link InputException} with every input that is at fault. */
    public static void requireSound(SpandrelDescription described) {
        List<Problem> problems = problems(described);
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
    }

    /** The inputs that are at fault. */
    public static List<Problem> problems(SpandrelDescription described) {
        List<Problem> problems = new ArrayList<>();
        BiConsumer<String, String> add = (key, message) -> problems.add(new Problem("spandrel." + key, message));
        Arrays.stream(SpandrelInput.values())
                .filter(input -> described.uses(input)
                        && !input.objection(described.value(input)).isEmpty())
                .forEach(input -> add.accept(input.key(), input.objection(described.value(input))));
        Profile profile = ((Shape.Standard) described.beam().shape()).profile();
        if (described.isLoose()
                ? profile != Profile.ANGLE
                : !Set.of(Profile.I, Profile.CHANNEL, Profile.BOX).contains(profile)) {
            add.accept(
                    "beam",
                    described.isLoose()
                            ? "A loose lintel must be an angle."
                            : "The beam must be an I, a channel or a rectangular tube.");
        }
        if (described.shelf() == Shelf.TOP_FLANGE && described.wall() == SpandrelDescription.Wall.TWO_LEAVES) {
            add.accept("shelf", "Only one leaf can stand on the top flange. Give the outer leaf a plate or an angle.");
        }
        if (described.uses(WELD_PITCH) && described.value(WELD_LENGTH) > described.value(WELD_PITCH)) {
            add.accept(
                    WELD_LENGTH.key(),
                    "A weld cannot be longer than its pitch. For a continuous weld, make them equal.");
        }
        Stream.of(BRACE_SPACING, STIFFENER_SPACING)
                .filter(spacing ->
                        described.value(spacing) > 0 && described.span() / described.value(spacing) > MOST_BAYS)
                .forEach(spacing -> add.accept(
                        spacing.key(), "That spacing makes more than " + MOST_BAYS + " bays. Check it and its unit."));
        for (int i = 0; i < described.pointLoads().size() && !described.isLoose(); i++) {
            if (!Project.reaches(described.span(), described.pointLoads().get(i).x())) {
                add.accept("pointLoads[" + i + "].x", "Point load " + (i + 1) + " is off the span.");
            }
        }
        return problems;
    }
}
