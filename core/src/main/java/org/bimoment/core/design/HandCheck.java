package org.bimoment.core.design;

import java.util.List;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.design.internal.hand.HandChecker;
import org.bimoment.core.units.Measure;

/**
 * A check of the analysis that needs only a calculator: the nearest closed form, on a rigid section at first order. It takes the
 * section's constants and the loads, and nothing from the solver.
 *
 * @param parts the longest length between restraints in torsion, and the longest span in bending; or one arc in both
 * @param differences why the full result differs from the closed form, as sentences; none if it does not
 */
public record HandCheck(List<Part> parts, List<String> differences) {
    /** One closed form, and how the program compares with it. */
    public record Part(Derivation working, List<Comparison> comparisons) {}

    /**
     * One result in newtons, metres and radians, from the simplest model to the fullest.
     *
     * @param sameBeam the program's value for the simple beam that the closed form stands for
     * @param rigid its value for the whole member, with a rigid section at first order
     * @param full its value in the analysis that was given
     */
    public record Comparison(
            String label, Measure measure, double byHand, double sameBeam, double rigid, double full) {}

    public HandCheck {
        parts = List.copyOf(parts);
        differences = List.copyOf(differences);
    }

    /**
     * The check of a case or combination. It has no parts if no closed form is near enough.
     *
     * @throws org.bimoment.core.model.InputException if the member is unstable under it, or the simple beam cannot be solved
     */
    public static HandCheck of(Analysis analysis, String loading) {
        return new HandChecker(analysis, loading).check();
    }
}
