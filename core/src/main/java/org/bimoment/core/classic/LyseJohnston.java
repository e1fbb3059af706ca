package org.bimoment.core.classic;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.model.Constant;
import org.bimoment.core.model.Material;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Shape;
import org.bimoment.core.model.Size;
import org.bimoment.core.section.InscribedCircle;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.stress.Maximum;

/**
 * The Lyse–Johnston design method for an I beam, as Neis (1956) sets it out in equations vii to xvi. It takes K and
 * the second moments from the section, and nothing from the exact solution. Values are in SI units.
 */
public final class LyseJohnston {
    /** What the method gives along the span. Sums of stresses are magnitudes: on one face their parts always add. */
    public enum Output {
        PSI("ψ", "twist", Quantity.TWIST),
        /** Signed as the bimoment. */
        FT("ft", "ft", Quantity.WARPING_STRESS),
        FT_FB("ft + fb", "ftPlusFb", Quantity.NORMAL_STRESS),
        ST_SV("st + sv", "stPlusSv", Quantity.WEB_SHEAR_STRESS),
        SF_SQ("sf + sq", "sfPlusSq", Quantity.FLANGE_SHEAR_STRESS),
        VQ("Vq", "flangeShear", Quantity.FLANGE_SHEAR);

        private final String symbol;
        private final String key;
        private final Quantity counterpart;

        Output(String symbol, String key, Quantity counterpart) {
            this.symbol = symbol;
            this.key = key;
            this.counterpart = counterpart;
        }

        /** The output that estimates an exact quantity, if there is one. */
        public static Optional<Output> estimating(Quantity quantity) {
            return Arrays.stream(values())
                    .filter(output -> output.counterpart == quantity)
                    .findFirst();
        }

        public String symbol() {
            return symbol;
        }

        /** The name in JSON and CSV output. */
        public String key() {
            return key;
        }

        /** The exact quantity that it estimates. */
        public Quantity counterpart() {
            return counterpart;
        }
    }

    /** The beam's constants a, B, C, N and Z. */
    public record Constants(double a, double b, double c, double n, double z) {
        static Constants of(SectionProperties section, Material material) {
            Shape.Standard shape = (Shape.Standard) section.section().shape();
            double h = shape.size(Size.D) - shape.size(Size.TF);
            double tw = shape.size(Size.TW);
            double r = shape.size(Size.R);
            double slope = shape.size(Size.SLOPE);
            double k = section.torsionConstant();
            double minor = section.constant(Constant.IZ).orElseThrow();
            double a = h / 2 * Math.sqrt(material.elasticModulus() * minor / (k * material.shearModulus()));
            // t₂ is the flange's thickness at the web, and D the largest circle in the junction.
            double t2 = shape.size(Size.TF) + slope * (shape.size(Size.BF) - tw) / 4;
            double diameter = InscribedCircle.of(true, t2, slope, tw, r);
            return new Constants(
                    a,
                    a * shape.size(Size.BF) / (h * minor),
                    a / (k * material.shearModulus()),
                    (diameter + t2) / (2 * k),
                    (tw + 0.3 * r) / k);
        }
    }

    /** A signed value of largest magnitude, and where along the span it is. */
    public record Extreme(double value, double x) {}

    private final Shape.Standard shape;
    private final Constants constants;
    private final double sectionModulus;
    private final double length;
    private final HandSpan torsion;
    private final HandSpan bending;
    private final SingleSpan span;
    private final Map<Output, Maximum> peaks = new ConcurrentHashMap<>();

    /** Why the method does not apply to a case or combination, as a sentence; empty if it does. */
    public static Optional<String> obstacle(Analysis analysis, String name) {
        return LyseJohnstonScope.obstacle(analysis, name)
                .map(reason -> "Lyse–Johnston does not apply: " + reason + ".");
    }

    /** The method worked for a case or combination; empty if there is an {@link #obstacle}. */
    public static Optional<LyseJohnston> of(Analysis analysis, String name) {
        return obstacle(analysis, name).isPresent() ? Optional.empty() : Optional.of(new LyseJohnston(analysis, name));
    }

    private LyseJohnston(Analysis analysis, String name) {
        Project project = analysis.project();
        Material material = requireNonNull(project.material());
        SectionProperties section =
                requireNonNull(analysis.sections().get(project.segments().get(0).section()));
        shape = (Shape.Standard) section.section().shape();
        constants = Constants.of(section, material);
        sectionModulus = section.constant(Constant.IY).orElseThrow() / (shape.size(Size.D) / 2);
        length = project.length();
        span = new SingleSpan(analysis, name);
        torsion = span.twisted(constants.a);
        bending = span.bent();
    }

    public Constants constants() {
        return constants;
    }

    /** The value at x. At a jump it is the one just to the right, except at the right end. */
    public double value(Output output, double x) {
        return value(output, x, span.snap(x) < length);
    }

    /** The value just to the right of x, or just to its left. */
    public double value(Output output, double x, boolean right) {
        double at = span.snap(x);
        double[] twisted = torsion.at(at, right);

        double pure = twisted[HandSpan.SLOPE];
        double flangeForce = torsion.clean(twisted[HandSpan.SHEAR] - pure, HandSpan.SHEAR)
                / (shape.size(Size.D) - shape.size(Size.TF));
        double ft = constants.b * twisted[HandSpan.MOMENT] / constants.a;
        return switch (output) {
            case PSI -> constants.c * twisted[HandSpan.DISPLACEMENT] / constants.a;
            case FT -> ft;
            case VQ -> flangeForce;
            case FT_FB -> Math.abs(ft) + Math.abs(bending.at(at, right)[HandSpan.MOMENT]) / sectionModulus;
            case ST_SV ->
                constants.z * Math.abs(pure)
                        + Math.abs(bending.at(at, right)[HandSpan.SHEAR]) / (shape.size(Size.D) * shape.size(Size.TW));
            case SF_SQ ->
                constants.n * Math.abs(pure)
                        + 1.5 * Math.abs(flangeForce) / (shape.size(Size.BF) * shape.size(Size.TF));
        };
    }

    /** The peak along the span. Like the exact warping stress, that of ft is a magnitude. */
    public Extreme peak(Output output) {
        Maximum found = peaks.computeIfAbsent(output, any -> span.search((x, right) -> value(output, x, right)));
        return new Extreme(output == Output.FT ? Math.abs(found.value()) : found.value(), found.at());
    }

    /** How far the method's peak is above the exact one in magnitude, as a ratio; empty if the exact one is zero. */
    public OptionalDouble excess(Output output, CaseResult exact) {
        double reference = Math.abs(exact.peak(output.counterpart).orElseThrow().value());
        return reference == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.abs(peak(output).value) / reference - 1);
    }
}
