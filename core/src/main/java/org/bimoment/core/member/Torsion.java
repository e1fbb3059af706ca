package org.bimoment.core.member;

/**
 * The torsion at one cross-section, on its +x face: T = GJ θ′ − E Cw θ‴ and B = −E Cw θ″.
 *
 * @param rate θ′
 * @param second θ″
 * @param third θ‴
 */
public record Torsion(
        double twist,
        double rate,
        double second,
        double third,
        double bimoment,
        double torque,
        double stVenantTorque,
        double warpingTorque) {}
