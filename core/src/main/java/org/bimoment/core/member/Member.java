package org.bimoment.core.member;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.bimoment.core.member.internal.PreparedMember;
import org.bimoment.core.member.internal.beam.BeamModel;
import org.bimoment.core.member.internal.exact.ExactSolver;
import org.bimoment.core.member.internal.loads.ResolvedLoads;
import org.bimoment.core.member.internal.plates.PlateModel;
import org.bimoment.core.member.internal.solution.KnownResults;
import org.bimoment.core.member.internal.solution.Response;
import org.bimoment.core.model.FactoredLoad;
import org.bimoment.core.model.Freedom;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Load;
import org.bimoment.core.model.Project;
import org.bimoment.core.section.SectionProperties;
import org.jspecify.annotations.Nullable;

/**
 * A member with its supports and bracing, ready to be solved for any loads. The shear centres of its segments
 * lie on one line, which may curve in plan and slope along a taper. Most programs reach it through {@code Analysis}, which checks the project first.
 *
 * <p>All values are in newtons, metres and radians, and x runs from the left end. Several threads may share one member.
 */
public final class Member {
    private final PreparedMember member;
    private final Supplier<PreparedMember> withoutWarping;
    private final boolean usesPlates;
    private @Nullable PlateModel plates;

    /**
     * Prepares a member, and solves nothing yet.
     *
     * @param project a project that has passed the checks of an analysis, which are not repeated here
     * @param properties the properties of the project's sections, by name
     */
    public Member(Project project, Map<String, SectionProperties> properties) {
        member = new PreparedMember(project, properties);
        usesPlates =
                project.options().distortion() && PlateModel.obstacle(member).isEmpty();
        withoutWarping = () -> new PreparedMember(project, properties, false);
    }

    /**
     * The member's lengths of one cross-section, from left to right: its segments, divided where slots start and end.
     */
    public List<Stretch> stretches() {
        return member.stretches();
    }

    /** The section of each of its {@link #stretches}, in the same order. */
    public List<SectionProperties> sections() {
        return stretches().stream().map(Stretch::section).toList();
    }

    /** Why the plate model cannot take this member, as words that follow "because"; nothing if it can. */
    public Optional<String> obstacleToPlates() {
        return PlateModel.obstacle(member);
    }

    /** Whether its results come from the plate model: the project asks for distortion, and nothing stands in the way. */
    public boolean usesPlates() {
        return usesPlates;
    }

    /**
     * Solves one of the project's cases or combinations at first order.
     *
     * @param name the name of the case or combination; an unknown name has no loads
     * @throws InputException if the supports leave a mechanism, a bimoment acts where nothing warps, or the member is
     *     braced and a section lacks a second moment
     */
    public MemberSolution solve(String name) {
        return solve(name, true);
    }

    /**
     * Solves a case or combination at first order, with or without resistance to warping.
     *
     * @param warping false to take every Cw as 0, which leaves Saint-Venant torsion alone
     * @throws InputException as {@link #solve(String)} does, or if a braced member is solved without warping
     */
    public MemberSolution solve(String name, boolean warping) {
        if (!warping && !member.project().bracing().isEmpty()) {
            throw new InputException("bracing", "Free warping is not solved with continuous bracing.");
        }
        return stability(
                        warping ? member : withoutWarping.get(),
                        name,
                        member.project().loads(name))
                .firstOrder();
    }

    /**
     * Solves a case or combination, with its buckling and second-order solutions to be had on demand.
     *
     * @throws InputException as {@link #solve(String)} does
     */
    public Stability stability(String name) {
        return stability(name, member.project().loads(name));
    }

    /**
     * Solves any loads on the member, with their buckling and second-order solutions to be had on demand.
     *
     * @param name what messages call these loads
     * @throws InputException as {@link #solve(String)} does
     */
    public Stability stability(String name, List<FactoredLoad> loads) {
        return stability(member, name, loads);
    }

    /** This is the one place that chooses the models for a set of loads. */
    private Stability stability(PreparedMember prepared, String name, List<FactoredLoad> given) {
        ResolvedLoads loads = new ResolvedLoads(given, prepared.length());
        boolean exact = prepared.isPlain() && !loads.actOn(Freedom.AXIAL);
        Supplier<Response> rigid =
                () -> new BeamModel(prepared, name, loads, exact ? ExactSolver.solve(prepared, name, loads) : null);
        if (!usesPlates || !prepared.resistsWarping()) {
            return new Stability(rigid.get());
        }
        // A beam model names a mechanism or a bimoment that cannot act, so one is solved first unless there can be
        // neither.
        KnownResults known = KnownResults.ALL;
        if (exact) {
            known = ExactSolver.solve(prepared, name, loads).known();
        } else if (loads.actOn(Freedom.AXIAL) || loads.actOn(Freedom.WARPING) || !isHeldAcross(prepared)) {
            known = rigid.get().firstOrder().known();
        }
        return new Stability(plates().solve(loads, known, rigid));
    }

    /** Whether the supports leave the member free to drift along its axis at most. */
    private static boolean isHeldAcross(PreparedMember prepared) {
        prepared.requireStable();
        return prepared.anchors().stream()
                .allMatch(anchor -> anchor.restraints().keySet().equals(Set.of(Freedom.AXIAL)));
    }

    private synchronized PlateModel plates() {
        if (plates == null) {
            List<Load> all = member.project().cases().stream()
                    .flatMap(each -> each.loads().stream())
                    .toList();
            plates = new PlateModel(member, ResolvedLoads.of(all, member.length()));
        }
        return plates;
    }
}
