package org.bimoment.core.member.internal.plates;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.bimoment.core.member.Buckling;
import org.bimoment.core.member.StabilityEffect;
import org.bimoment.core.member.internal.PreparedMember;
import org.bimoment.core.member.internal.algebra.Vectors;
import org.bimoment.core.member.internal.loads.ResolvedLoads;
import org.bimoment.core.member.internal.solution.BucklingMode;
import org.bimoment.core.member.internal.solution.KnownResults;
import org.bimoment.core.member.internal.solution.Response;
import org.bimoment.core.member.internal.solution.Solution;
import org.bimoment.core.model.Bow;
import org.bimoment.core.model.Connection;
import org.bimoment.core.model.Project;
import org.jspecify.annotations.Nullable;

/**
 * The plate model under one set of loads. With all actions counted, its buckling mode is the lowest of any kind. The design codes
 * treat local buckling by rules of their own, so with only some actions counted it is the lowest that is not local.
 */
final class PlateResponse implements Response {
    /** A bow keeps its own sense unless the loads work against it by more than this share of what they could. */
    private static final double INDIFFERENT = 1e-6;

    /** Above this buckling factor an error of a few percent in Mcr changes no check, so it is not solved again on fine strips. */
    private static final double REMOTE = 5;
    /** The search for a mode that is not local stops at this factor. The local one that it has reached is then a bound from below. */
    private static final double IRRELEVANT = 30;

    private final PlateModel model;
    private final PlateStiffness stiffness;
    private final ResolvedLoads given;
    private final Supplier<Response> rigid;
    private final StabilityEffect effect;
    private final PlateLoads loads;
    private final Equilibrium first;
    private final PlateSolution firstOrder;
    private final Prestress prestress;
    private boolean searched;
    private @Nullable PlateMode mode;

    /** Solves at first order, as {@link PlateModel#solve} describes. */
    PlateResponse(PlateModel model, ResolvedLoads given, KnownResults known, Supplier<Response> rigid) {
        this.model = model;
        this.given = given;
        this.rigid = rigid;
        stiffness = model.stiffness;
        effect = StabilityEffect.ALL;
        loads = new PlateLoads(stiffness.mesh, given);
        first = Equilibrium.atFirstOrder(stiffness, loads);
        PreparedMember member = stiffness.mesh.member;
        DoubleStream cleats = member.project().supports().stream()
                .flatMapToDouble(support -> Arrays.stream(SpanMesh.cleatEnds(support, member.length())));
        firstOrder = PlateSolution.of(
                first, loads, member.breakpoints(DoubleStream.concat(given.positions(), cleats)), known);
        prestress = new Prestress(first, loads, effect);
    }

    private PlateResponse(PlateResponse solved, StabilityEffect effect) {
        this.effect = effect;
        model = solved.model;
        stiffness = solved.stiffness;
        given = solved.given;
        rigid = solved.rigid;
        loads = solved.loads;
        first = solved.first;
        firstOrder = solved.firstOrder;
        prestress = new Prestress(first, loads, effect);
    }

    /** The section does not distort as it bows in its own plane, so the beam model has that mode. It also serves for the sideways buckling of a closed section, if that is too remote to matter. */
    @Override
    public Response counting(StabilityEffect counted) {
        if (counted == StabilityEffect.AXIAL_FORCE_IN_PLANE) {
            return rigid.get().counting(counted);
        }
        if (counted == StabilityEffect.BENDING
                && stiffness.mesh.section(0).rigid.cellTwist.isPresent()
                && isHeldWhole()) {
            Response asBeam = rigid.get().counting(counted);
            if (asBeam.withstands(2 * IRRELEVANT)) {
                return asBeam;
            }
        }
        return new PlateResponse(this, counted);
    }

    private boolean isHeldWhole() {
        return stiffness.mesh.member.project().supports().stream()
                .allMatch(support -> support.connection().kind() != Connection.Kind.WEB_CLEATS);
    }

    @Override
    public Solution firstOrder() {
        return firstOrder;
    }

    /** The change u solves (K + G) u = −G (u₁ + the bow), where u₁ is the first-order movement. */
    @Override
    public Optional<Solution> secondOrder() {
        GeometricMatrix geometric = prestress.matrix();
        if (!isClearlyStable(1, geometric) && !isBelowBuckling(1)) {
            return Optional.empty();
        }
        double[] start = withBow(geometric);
        double[] forces = stiffness.mesh.sum(geometric.pushes(start));
        return stiffness
                .iterate(geometric, forces)
                .or(() -> stiffness.factorise(1, geometric).map(exact -> stiffness.solve(exact, forces)))
                .map(change -> firstOrder.plus(
                        first, new Equilibrium(stiffness, change, geometric.pushes(Vectors.plus(start, 1, change)))));
    }

    /** Adds the initial bow to the first-order movement. It has the lowest mode that is not local, on the side toward which the loads push that. */
    private double[] withBow(GeometricMatrix geometric) {
        Project project = stiffness.mesh.member.project();
        Bow bow = project.options().bow();
        if (bow == null) {
            return first.values;
        }
        return lowestOfTheWholeMember(stiffness, prestress)
                .filter(found -> found.kind() != Buckling.Kind.LOCAL)
                .map(found -> {
                    double[] shape = found.bow(bow.offset(project));
                    double[] pushes = stiffness.mesh.sum(geometric.pushes(shape));
                    boolean opposed =
                            Vectors.dot(first.values, pushes) < -INDIFFERENT * Math.abs(Vectors.dot(shape, pushes));
                    return Vectors.plus(first.values, opposed ? -1 : 1, shape);
                })
                .orElse(first.values);
    }

    @Override
    public synchronized Optional<BucklingMode> buckling() {
        if (!searched) {
            mode = (effect == StabilityEffect.ALL ? lowestOfAnyKind() : lowestThatIsNotLocal()).orElse(null);
            searched = true;
        }
        return Optional.ofNullable(mode);
    }

    private Optional<PlateMode> lowestOfAnyKind() {
        return PlateMode.lowest(stiffness, prestress)
                .map(coarse -> LocalBuckling.lowest(model, given, prestress, coarse));
    }

    private Optional<PlateMode> lowestThatIsNotLocal() {
        return lowestOfTheWholeMember(stiffness, prestress).map(coarse -> {
            if (coarse.isRigid()) {
                return coarse;
            }
            if (coarse.factor() > REMOTE) {
                return coarse.allowingForPlainStrips();
            }
            return LocalBuckling.onFineStrips(
                    model,
                    given,
                    effect,
                    coarse,
                    (fine, stresses) -> lowestOfTheWholeMember(fine, stresses)
                            .filter(found -> found.kind() != Buckling.Kind.LOCAL));
        });
    }

    private Optional<PlateMode> lowestOfTheWholeMember(PlateStiffness on, Prestress stresses) {
        return PlateMode.lowest(
                on,
                stresses,
                found -> found.kind() != Buckling.Kind.LOCAL
                        && !(effect == StabilityEffect.AXIAL_FORCE_OUT_OF_PLANE && found.isVertical()),
                IRRELEVANT);
    }

    @Override
    public boolean withstands(double factor) {
        // The design codes ask of modes that are not local, which a factorisation cannot tell from the others.
        return (effect == StabilityEffect.ALL && isClearlyStable(factor, prestress.matrix()))
                || isBelowBuckling(factor);
    }

    /** Whether the mesh's stability at a higher multiple of the loads, and the scan for short waves, leave no doubt that the member withstands this one. */
    private boolean isClearlyStable(double factor, GeometricMatrix geometric) {
        if (effect == StabilityEffect.ALL && model.stableCases.prove(factor, given.given())) {
            return true;
        }
        double higher = LocalBuckling.PLAIN_EXCESS * factor;
        return (geometric.bound().excludes(higher)
                        || stiffness.factorise(higher, geometric).isPresent())
                && (effect != StabilityEffect.ALL
                        || model.scan()
                                .below(LocalBuckling.MARGIN * factor, prestress)
                                .isEmpty());
    }

    private boolean isBelowBuckling(double factor) {
        return buckling().filter(found -> found.factor() <= factor).isEmpty();
    }
}
