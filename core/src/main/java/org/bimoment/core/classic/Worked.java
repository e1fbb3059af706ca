package org.bimoment.core.classic;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.model.HandMethod;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.internal.MemberFeature;
import org.bimoment.core.model.internal.Messages;
import org.bimoment.core.stress.Maximum;
import org.bimoment.core.units.Measure;

/**
 * A worked hand calculation: what one published method gives for one case or combination, beside the exact solution.
 * Every method is reported in this one form, so that tables, plots and files need not know which it was. Values are in
 * newtons, metres and radians.
 *
 * @param obstacle why the method does not apply, as a sentence; empty if it does. With an obstacle, the rest is empty
 * @param rows the single values, such as the peak twist
 * @param curves the method's estimates along the member
 * @param notes the messages of the remarks, in their order
 * @param chart given only by the method for slotted members
 * @param remarks what the method assumes, and where it does not hold well
 */
public record Worked(
        String obstacle,
        List<Row> rows,
        List<Curve> curves,
        List<String> notes,
        Optional<Chart> chart,
        List<Problem> remarks) {
    /**
     * One result of the method.
     *
     * @param key its name in JSON output
     * @param label its name for a reader
     * @param value in the SI unit of the measure
     * @param exact the exact solution's counterpart; empty if it has none
     */
    public record Row(String key, String label, Measure measure, double value, OptionalDouble exact) {
        /**
         * How far its magnitude is above the exact one, as a ratio, so 0.1 is 10 % more. It is empty if the exact one
         * is missing or zero.
         */
        public OptionalDouble excess() {
            return exact.orElse(0) == 0
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(Math.abs(value / exact.getAsDouble()) - 1);
        }
    }

    /**
     * A function of x, in metres from the left end. Where it jumps, {@code right} picks the value just to the right of
     * x.
     */
    public interface Along {
        double at(double x, boolean right);

        /** The peak between breakpoints. Chebyshev spacing crowds the samples where the exponentials change fastest. */
        default Maximum peak(double[] breaks) {
            List<double[]> grids = IntStream.range(1, breaks.length)
                    .mapToObj(i -> IntStream.rangeClosed(0, 16)
                            .mapToDouble(k -> k == 16
                                    ? breaks[i]
                                    : breaks[i - 1]
                                            + (breaks[i] - breaks[i - 1]) * (1 - Math.cos(Math.PI * k / 16)) / 2)
                            .toArray())
                    .toList();
            return Maximum.search(grids, (i, x) -> at(x, 2 * x < breaks[i] + breaks[i + 1]));
        }
    }

    /** An estimate of an exact quantity along the member. A warping stress has the sign of the bimoment. */
    public record Curve(String key, String label, Quantity quantity, Along along) {}

    /**
     * A member's effective torsional rigidity TL/φ against the length of its longest web slot.
     *
     * @param lengths of the slot, in metres
     * @param exact the rigidity at each length by the exact solution, in N·m²
     * @param thesis the same by {@link ThesisRule}
     * @param currentLength the slot's length in the project
     * @param current the exact rigidity at that length
     */
    public record Chart(
            List<Double> lengths, List<Double> exact, List<Double> thesis, double currentLength, double current) {}

    public Worked {
        rows = List.copyOf(rows);
        curves = List.copyOf(curves);
        notes = List.copyOf(notes);
        remarks = List.copyOf(remarks);
    }

    /** A calculation whose notes are all assumptions. */
    public Worked(String obstacle, List<Row> rows, List<Curve> curves, List<String> notes, Optional<Chart> chart) {
        this(obstacle, rows, curves, notes, chart, Messages.asNotes(notes));
    }

    /**
     * Works a hand method. One that does not suit the member gives an {@link #obstacle}, and throws nothing.
     *
     * @param name of a load case or combination in the analysis
     */
    public static Worked of(HandMethod method, Analysis analysis, String name) {
        return of(method, analysis, name, true);
    }

    /**
     * The same as {@link #of}, except that it may have no rows. It is quicker where only the curves are wanted, since each row
     * needs a search for a peak.
     */
    public static Worked forCurves(HandMethod method, Analysis analysis, String name) {
        return of(method, analysis, name, false);
    }

    private static Worked of(HandMethod method, Analysis analysis, String name, boolean needsRows) {
        HandCalculationBuilder calculation = new HandCalculationBuilder(method, analysis, name);
        if (!analysis.project().bracing().isEmpty() && method != HandMethod.FIRST_YIELD) {
            return calculation.refuse(LyseJohnstonScope.BRACED);
        }
        if (analysis.project().options().secondOrder()
                && (method == HandMethod.FIRST_YIELD || method == HandMethod.LARGE_TWIST)) {
            return calculation.refuse("it starts from first-order results");
        }
        Optional<String> beyond = calculation.obstacle(lacking(method));
        if (beyond.isPresent()) {
            return calculation.refuse(beyond.get());
        }
        return switch (method) {
            case LYSE_JOHNSTON -> lyseJohnston(calculation, needsRows);
            case NEIS_PLATE -> NeisPlate.work(calculation);
            case FIRST_YIELD -> FirstYield.work(calculation);
            case FREE_WARPING -> FreeWarping.work(calculation);
            case HILL -> Hill.unitWarping(calculation);
            case HILL_APPROXIMATE -> Hill.approximate(calculation);
            case LARGE_TWIST -> SecondaryStress.work(calculation);
            case NASA -> NasaTorsion.work(calculation);
            case SLOTTED -> SlottedMember.work(calculation);
        };
    }

    /** The row with a key; empty if the method gave none. */
    public Optional<Row> row(String key) {
        return rows.stream().filter(row -> row.key.equals(key)).findFirst();
    }

    /** The features of a member for which a method has no term. */
    private static List<MemberFeature> lacking(HandMethod method) {
        return switch (method) {
            // These two work out the bending of one whole span as well as its twist.
            case LYSE_JOHNSTON, NEIS_PLATE -> MemberFeature.ALL;
            case HILL, HILL_APPROXIMATE, LARGE_TWIST, NASA -> MemberFeature.IN_TORSION;
            // It applies supports and loads of its own.
            case SLOTTED -> List.of(MemberFeature.CURVE, MemberFeature.TAPER, MemberFeature.TORSION_HINGE);
            // These take their results from the analysis.
            case FIRST_YIELD, FREE_WARPING -> List.of();
        };
    }

    private static Worked lyseJohnston(HandCalculationBuilder calculation, boolean needsRows) {
        return LyseJohnstonScope.obstacle(calculation.analysis, calculation.name)
                .map(calculation::refuse)
                .orElseGet(() -> {
                    LyseJohnston method = LyseJohnston.of(calculation.analysis, calculation.name)
                            .orElseThrow();
                    for (LyseJohnston.Output output : LyseJohnston.Output.values()) {
                        if (needsRows) {
                            calculation.beside(
                                    output.key(),
                                    output.symbol(),
                                    method.peak(output).value(),
                                    output.counterpart());
                        }
                        calculation.curve(
                                output.key(),
                                "Lyse–Johnston",
                                output.counterpart(),
                                (x, right) -> method.value(output, x, right));
                    }
                    return calculation.done();
                });
    }
}
