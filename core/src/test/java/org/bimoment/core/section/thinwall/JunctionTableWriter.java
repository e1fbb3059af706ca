package org.bimoment.core.section.thinwall;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints junctions.txt. The command is in docs/theory.md. */
final class JunctionTableWriter {
    private JunctionTableWriter() {}

    public static void main(String[] arguments) {
        System.out.println(
                "# The junction coefficient alpha, written by JunctionTableWriter. Rows follow JunctionTable.U, columns V.");
        for (boolean twoSided : new boolean[] {true, false}) {
            for (double slope : new double[] {0, JunctionTable.SLOPE}) {
                System.out.println("# " + (twoSided ? "T junction" : "Corner")
                        + (slope == 0 ? ", parallel flange" : ", slope 1:6"));
                for (double u : JunctionTable.U) {
                    System.out.println(Arrays.stream(JunctionTable.V)
                            .parallel()
                            .mapToObj(v -> String.format(
                                    Locale.ROOT,
                                    "%7.4f",
                                    alpha(new Junction(twoSided, slope == 0 ? 4 + v : 3 + v / 2, 1, slope, u, v))))
                            .collect(Collectors.joining(" ")));
                }
            }
        }
    }

    private static double alpha(Junction joint) {
        double web = joint.web();
        double depth = 3 + joint.radius() + 3 * web;
        double coarse = Prandtl.torsionConstant(joint, depth, 1, 1.0 / 20);
        double fine = Prandtl.torsionConstant(joint, depth, 1, 1.0 / 40);
        double stem = ((depth - 1) / 3 - Junction.END_LOSS * web) * Math.pow(web, 3);
        return (fine + (fine - coarse) / 3 - joint.plainParts() - stem) / Math.pow(joint.diameter(), 4);
    }
}
