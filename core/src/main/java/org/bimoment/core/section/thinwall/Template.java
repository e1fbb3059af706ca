package org.bimoment.core.section.thinwall;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A standard shape as thin-wall theory sees it, with what the centre line misses.
 *
 * @param outline its true boundary: anticlockwise around material, clockwise around holes
 * @param junctions the flange-to-web junctions of a rolled shape
 * @param torsionConstant J with those junctions; empty where the centre line's own value applies
 * @param throughThickness whether the centre line does not warp, so that Cw comes from the thickness
 */
record Template(
        List<Strip> strips,
        List<RoundedPath> outline,
        List<Junction> junctions,
        OptionalDouble torsionConstant,
        boolean throughThickness) {}
