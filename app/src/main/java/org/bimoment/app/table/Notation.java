package org.bimoment.app.table;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.bimoment.app.internal.BucklingText;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.model.Options;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Profile;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Shape;
import org.bimoment.core.section.solid.Region;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;
import org.bimoment.core.units.UnitSystem;

/**
 * Names, symbols and short phrases as the user's practice has them. For example, a section's horizontal and vertical
 * axes are x and y in the US, but y and z in Europe.
 */
public final class Notation {
    /** The limits of a plain analysis. */
    public static final String BASIS =
            "First-order elastic analysis with a rigid cross-section. Buckling is not checked.";

    private Notation() {}

    /** What kind of analysis a project's results come from. */
    public static String basis(Project project) {
        return basis(project, crossSection(project));
    }

    public static String basis(Analysis analysis) {
        return basis(analysis.project(), crossSection(analysis.usesPlates()));
    }

    private static String basis(Project project, String crossSection) {
        Options options = project.options();
        return (options.secondOrder() ? "Second" : "First") + "-order elastic analysis" + member(project) + " with "
                + crossSection + "." + (options.asksStability() ? "" : " Buckling is not checked.");
    }

    /** The same, where design checks stand beside the results. They allow for buckling whether the analysis does or not. */
    public static String basisBesideChecks(Project project) {
        return basisBesideChecks(project, crossSection(project));
    }

    public static String basisBesideChecks(Analysis analysis) {
        return basisBesideChecks(analysis.project(), crossSection(analysis.usesPlates()));
    }

    private static String basisBesideChecks(Project project, String crossSection) {
        return project.options().asksStability()
                ? basis(project, crossSection)
                : "The plotted results are first order and elastic, with " + crossSection
                        + ". Only the checks allow for buckling.";
    }

    /** The plainest analysis does not describe its member. */
    private static String member(Project project) {
        Options options = project.options();
        if (!project.isCurved() && !options.asksStability() && !options.distortion()) {
            return "";
        }
        boolean bowed = options.secondOrder() && options.bow() != null;
        if (project.isCurved()) {
            return bowed ? " of a curved and initially bowed member" : " of a curved member";
        }
        return bowed ? " of an initially bowed member" : " of a straight member";
    }

    /** What is assumed of the cross-section of a project that has been analysed. */
    public static String crossSection(Project project) {
        return crossSection(
                project.options().distortion() && Analysis.onDemand(project).usesPlates());
    }

    private static String crossSection(boolean plates) {
        return plates ? "the plate model, whose walls bend and shear" : "a rigid cross-section";
    }

    /** The heading of a result's curve or column, where another method's stands beside it. */
    public static String model(CaseResult result) {
        if (result.plates().isPresent()) {
            return "Plates";
        }
        return result.isExact() ? "Exact" : "Beam model";
    }

    /** The buckling factor of one loading, if the project asks for it. */
    public static Optional<String> buckling(Analysis analysis, String name, DisplayUnits units) {
        return !analysis.project().options().buckling()
                ? Optional.empty()
                : Optional.of(analysis.buckling(name)
                        .map(found -> "Elastic " + BucklingText.kind(analysis, name) + " buckling is at "
                                + units.number(found.factor(), Measure.RATIO) + " times \"" + name + "\".")
                        .orElse("\"" + name + "\" cannot buckle the beam."));
    }

    public static String version() {
        return "Bimoment "
                + Objects.requireNonNullElse(Notation.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    /** A short name for a legend or a column. */
    public static String symbol(Quantity quantity, UnitSystem system) {
        boolean metric = system.isMetric();
        return switch (quantity) {
            case TWIST -> "θ";
            case TOP_FLANGE_TWIST -> "Top";
            case BOTTOM_FLANGE_TWIST -> "Bottom";
            case BIMOMENT -> "B";
            case TORQUE -> "T";
            case ST_VENANT_TORQUE -> "Tsv";
            case WARPING_TORQUE -> "Tw";
            case WARPING_STRESS -> "σw";
            case FLANGE_SHEAR -> "Vf";
            case N -> "N";
            case MY -> metric ? "My" : "Mx";
            case MZ -> metric ? "Mz" : "My";
            case V, VY -> "lateral";
            case W, VZ -> "vertical";
            default -> quantity.label();
        };
    }

    public static String name(Profile profile) {
        return switch (profile) {
            case I -> "I section";
            case CHANNEL -> "Channel";
            case ZEE -> "Z section";
            case TEE -> "Tee";
            case ANGLE -> "Angle";
            case BOX -> "Box";
            case LIPPED_CHANNEL -> "Lipped C";
            case LIPPED_ZEE -> "Lipped Z";
            case HAT -> "Hat";
            case TUBE -> "Round tube";
            case SLIT_TUBE -> "Slit tube";
            case PLATE -> "Plate";
        };
    }

    public static String name(Shape shape) {
        if (shape instanceof Shape.Standard standard) {
            return name(standard.profile());
        }
        if (shape instanceof Shape.Walls) {
            return "Drawn walls";
        }
        if (shape instanceof Shape.Outline) {
            return "Outline";
        }
        return shape instanceof Shape.BuiltUp ? "Built-up" : "Constants only";
    }

    public static String point(Point point, DisplayUnits units) {
        String separator = usesDecimalComma(units) ? "; " : ", ";
        return "(" + units.number(point.y(), Measure.LENGTH) + separator + units.number(point.z(), Measure.LENGTH)
                + ") " + units.symbol(Measure.LENGTH);
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    public static boolean usesDecimalComma(DisplayUnits units) {
        return units.editable(0.5, Measure.RATIO).contains(",");
    }

    public static String percent(OptionalDouble ratio, DisplayUnits units) {
        if (ratio.isEmpty()) {
            return Table.NONE;
        }
        double percent = 100 * ratio.getAsDouble();
        if (Math.abs(percent) < 0.05) {
            return "<" + units.editable(0.1, Measure.RATIO) + " %";
        }
        return String.format(Locale.ROOT, "%+.1f %%", percent).replace('.', usesDecimalComma(units) ? ',' : '.');
    }

    public static String unit(Measure measure, DisplayUnits units) {
        return measure == Measure.ANGLE ? "deg" : units.symbol(measure);
    }

    /** A fault in a CAD drawing, at the drawing's own coordinates. */
    public static String fault(Region.Fault fault) {
        DisplayUnits units = DisplayUnits.of(UnitSystem.KN_M);
        return fault.what() + " at x = "
                + units.editable(Math.rint(1e9 * fault.place().y()) / 1e9, Measure.RATIO) + ", y = "
                + units.editable(Math.rint(1e9 * fault.place().z()) / 1e9, Measure.RATIO) + " of the drawing.";
    }
}
