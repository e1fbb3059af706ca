package org.bimoment.core.section.solid;

import org.bimoment.core.model.Point;

/**
 * The unit fields at one point of a solid section. A shear stress is a vector (y, z) on the +x face, and is not a number
 * at a sharp re-entrant corner.
 *
 * @param prandtl the height of Prandtl's membrane, per unit G θ′
 * @param twisting Saint-Venant's shear per unit G θ′
 * @param warping the shear per unit of warping torque
 * @param lateral the shear per unit Vy, and {@code vertical} per unit Vz, with Poisson's ratio taken as 0
 */
public record UnitStress(
        Point point, double omega, double prandtl, Point twisting, Point warping, Point lateral, Point vertical) {
    /** With only the parts of its shears that lie along a unit vector, as on the surface. */
    UnitStress along(Point direction, double... shears) {
        return new UnitStress(
                point,
                omega,
                prandtl,
                Point.ORIGIN.towards(direction, shears[0]),
                Point.ORIGIN.towards(direction, shears[1]),
                Point.ORIGIN.towards(direction, shears[2]),
                Point.ORIGIN.towards(direction, shears[3]));
    }
}
