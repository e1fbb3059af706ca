package org.bimoment.core.member;

/**
 * The state of one cross-section. At a jump there are two stations with the same x.
 *
 * @param segment the index of its stretch, which without slots is that of its segment
 */
public record Station(double x, int segment, Torsion torsion, Bending vertical, Bending lateral) {}
