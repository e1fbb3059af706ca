package org.bimoment.core.member.internal.plates;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.bimoment.core.member.internal.algebra.GaussPoint;
import org.bimoment.core.member.internal.algebra.LinearForm;
import org.bimoment.core.member.internal.algebra.SymmetricBand;
import org.bimoment.core.member.internal.algebra.Vectors;

/**
 * The geometric energy of one strip: ½ ∫ t (σx f,x² + 2 τ f,x f,s + σs f,s²), summed over f = u, v and w. Every term is
 * needed, and σs carries the effect of a load's height.
 *
 * <p>A strip's stresses are six numbers: σx at its two edges and in its bubble, τ at its two edges, and σs.
 */
final class StripWork {
    static final int STRESSES = 6;
    /** The index of the first τ, and that of σs. */
    private static final int SHEAR = 3;

    private static final int ACROSS = 5;

    private final PlateSection section;
    private final Strip strip;
    private final int[] unknowns;
    /** The integral across the strip for each stress, by the unknown of the first factor and then of the second. */
    private final double[][][] integrals;
    /** Whether any stress joins two unknowns. */
    private final boolean[][] joined;

    /** The shear strain at each edge, and the strain v,s. */
    private final LinearForm[] strains;

    /** One for each of a section's strips, in the same order. */
    static List<StripWork> of(PlateSection section) {
        return section.strips.stream()
                .map(strip -> new StripWork(section, strip))
                .toList();
    }

    private StripWork(PlateSection section, Strip strip) {
        this.section = section;
        this.strip = strip;
        unknowns = strip.unknowns();
        integrals = new double[STRESSES][unknowns.length][unknowns.length];
        for (GaussPoint point : GaussPoint.FOUR) {
            double s = point.at();
            double area = point.weight() * strip.width * strip.flat.thickness(s);
            double solid = point.weight() * strip.width * strip.solidThickness(s);
            double[] weights = {solid * (1 - s), solid * s, solid * 4 * s * (1 - s), area * (1 - s), area * s, area};
            for (IntFunction<LinearForm> f : List.<IntFunction<LinearForm>>of(
                    order -> strip.u(s, order), order -> strip.v(s, order), order -> strip.w(s, order))) {
                double[] value = weights(f.apply(0));
                double[] slope = weights(f.apply(1));
                for (int b = 0; b < STRESSES; b++) {
                    Vectors.addProduct(
                            integrals[b], weights[b], b == ACROSS ? slope : value, b < SHEAR ? value : slope);
                }
            }
        }
        joined = new boolean[unknowns.length][unknowns.length];
        for (int i = 0; i < unknowns.length; i++) {
            for (int j = 0; j <= i; j++) {
                joined[i][j] = areJoined(i, j);
            }
        }
        strains = new LinearForm[] {strip.shearStrain(0), strip.shearStrain(1), strip.v(0, 1)};
    }

    private double[] weights(LinearForm form) {
        double[] weights = new double[unknowns.length];
        Arrays.setAll(weights, i -> form.weightOf(2 * unknowns[i]));
        return weights;
    }

    /** Its six stresses, from the section's state and the strains along the member that its centre line stands for. */
    double[] stresses(double[] state, double[] stretch) {
        double e = section.material.elasticModulus();
        return new double[] {
            e * stretch[2 * strip.start.first()],
            e * stretch[2 * strip.end.first()],
            e * stretch[2 * strip.axialBubble],
            section.shearModulus * strains[0].at(state),
            section.shearModulus * strains[1].at(state),
            e * strains[2].at(state)
        };
    }

    /** Gives a receiver its matrix for an element, from its stresses at the four Gauss points along that element. */
    void integrate(double length, double[][] stresses, SpanShapes.Receiver receiver) {
        for (boolean axial : new boolean[] {false, true}) {
            double[][] along = new double[STRESSES][16];
            for (int g = 0; g < stresses.length; g++) {
                GaussPoint point = GaussPoint.FOUR.get(g);
                double[] value = SpanShapes.at(axial, length, point.at(), 0);
                double[] slope = SpanShapes.at(axial, length, point.at(), 1);
                for (int b = 0; b < STRESSES; b++) {
                    SpanShapes.addProduct(
                            along[b],
                            point.weight() * length * stresses[g][b],
                            b == ACROSS ? value : slope,
                            b < SHEAR ? slope : value);
                }
            }
            double[] block = new double[16];
            for (int i = 0; i < unknowns.length; i++) {
                for (int j = 0; j <= i; j++) {
                    if (joined[i][j] && section.layout.isAxial(unknowns[i]) == axial) {
                        fill(block, along, i, j);
                        receiver.add(unknowns[i], unknowns[j], block);
                    }
                }
            }
        }
    }

    /** A movement along the member is never joined to one across it, nor in a level or upright strip is v joined to w. */
    private boolean areJoined(int i, int j) {
        for (double[][] integral : integrals) {
            if (integral[i][j] != 0 || integral[j][i] != 0) {
                return true;
            }
        }
        return false;
    }

    private void fill(double[] block, double[][] along, int i, int j) {
        double start = integrals[0][i][j];
        double end = integrals[1][i][j];
        double bubble = integrals[2][i][j];
        double across = integrals[ACROSS][i][j];
        for (int k = 0; k < 16; k++) {
            block[k] = start * along[0][k] + end * along[1][k] + bubble * along[2][k] + across * along[ACROSS][k];
        }
        for (int b = SHEAR; b < ACROSS; b++) {
            double direct = integrals[b][i][j];
            double mirrored = integrals[b][j][i];
            double[] own = along[b];
            for (int k = 0; k < 16; k++) {
                block[k] += direct * own[k] + mirrored * own[4 * (k & 3) + (k >> 2)];
            }
        }
    }

    /** Adds its matrix for an endless wave under constant stresses, as {@link SectionEnergy#addWave} does. */
    void addWave(double k, double[] stresses, SymmetricBand matrix) {
        for (int i = 0; i < unknowns.length; i++) {
            for (int j = 0; j <= i; j++) {
                double inPhase = stresses[ACROSS] * integrals[ACROSS][i][j];
                for (int b = 0; b < SHEAR; b++) {
                    inPhase += k * k * stresses[b] * integrals[b][i][j];
                }
                double outOfPhase = 0;
                for (int b = SHEAR; b < ACROSS; b++) {
                    outOfPhase += k * stresses[b] * (integrals[b][j][i] - integrals[b][i][j]);
                }
                SectionEnergy.addWave(matrix, unknowns[i], unknowns[j], inPhase, outOfPhase);
            }
        }
    }
}
