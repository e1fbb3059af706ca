package org.bimoment.core.member.internal.solution;

import java.util.List;
import java.util.Set;
import org.bimoment.core.member.Plane;
import org.bimoment.core.model.Problem;

/**
 * Which bending results of a solution mean something. A section may be given without a second moment, and a member may
 * have no support in one plane; the solver then uses a stand-in, and what depends on it must not be shown.
 *
 * @param moments the planes whose moments, shears and reactions are known
 * @param deflections the planes whose deflections are known
 * @param warnings what the user should be told of the rest
 */
public record KnownResults(Set<Plane> moments, Set<Plane> deflections, List<Problem> warnings) {
    public static final KnownResults ALL = new KnownResults(Set.of(Plane.values()), Set.of(Plane.values()), List.of());
}
