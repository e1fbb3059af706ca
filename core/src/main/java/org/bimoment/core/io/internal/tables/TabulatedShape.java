package org.bimoment.core.io.internal.tables;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.bimoment.core.model.Constant;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Profile;
import org.bimoment.core.model.Section;
import org.bimoment.core.model.Shape;
import org.bimoment.core.model.Size;
import org.bimoment.core.section.DerivedProperty;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.units.Measure;
import org.bimoment.core.units.UnitSystem;

/** Makes a section from a row of a table, and holds its dimensions to the constants that the row gives. */
final class TabulatedShape {
    /** An area may pass that of the dimensions by this share. Taking the depth between fillets for the depth costs more. */
    private static final double AREA_TOLERANCE = 0.04;

    /** An area may fall short by this much more, since a table's k overstates the fillets of some light shapes. */
    private static final double SHORTFALL = 0.02;

    /** The major second moment follows the depth closely, whatever the fillets and slopes. */
    private static final double SECOND_MOMENT_TOLERANCE = 0.12;

    /** A minor plastic modulus depends on a flange slope that may be assumed. */
    private static final double MODULUS_TOLERANCE = 0.2;

    /** Nominal masses are rounded more, and an American tube's is for a wall 7 % thicker than its design one. */
    private static final double MASS_TOLERANCE = 0.11;

    /** Fillets that the table does not give add up to this share of the area. */
    private static final double FILLETS = 0.07;

    private static final double STEEL_WEIGHT = 7850 * 9.80665;

    private final ShapeRow row;
    private final Shape.Standard shape;
    private final SectionProperties computed;

    /** A table with Ix names the axes x and y, and one without it y and z. */
    private final boolean american;

    /** @throws InputException if a dimension is missing or impossible */
    TabulatedShape(ShapeRow row, Profile profile, String family) {
        this.row = row;
        american = row.columns().has("Ix", "Ixx", "Zx", "Sx", "Wplx");
        shape = new Shape.Standard(profile, profile == Profile.BOX ? boxSizes() : flangedSizes(family));
        try {
            computed = SectionProperties.of(row.name(), Section.of(shape), UnitSystem.N_MM);
        } catch (InputException e) {
            throw row.error("makes no shape. " + e.problems().get(0).message());
        }
    }

    boolean lacksRootRadius() {
        return shape.profile() != Profile.BOX && shape.size(Size.R) == 0;
    }

    /** How the row's area, mass or major second moment differs from what its dimensions give; empty if they agree. */
    Optional<String> misfit() {
        double area = computed.constant(Constant.A).orElseThrow();
        return row.value(Measure.AREA, keys(Constant.A))
                .flatMap(given -> misfit("area", given / area, AREA_TOLERANCE))
                .or(() ->
                        row
                                .offered(
                                        Measure.WEIGHT, "mass", "weight", "masspermetre", "masspermeter", "G", "W", "m")
                                .stream()
                                .findFirst()
                                .flatMap(given -> misfit("mass", row.use(given) / STEEL_WEIGHT / area, MASS_TOLERANCE)))
                .or(() -> row.value(Measure.SECOND_MOMENT, keys(Constant.IY))
                        .flatMap(given -> misfit(
                                "major second moment",
                                given / computed.constant(Constant.IY).orElseThrow(),
                                SECOND_MOMENT_TOLERANCE)));
    }

    /**
     * The shape with the row's constants as overrides.
     *
     * @throws InputException if one is far from what the dimensions give
     */
    Section section(String name) {
        Map<Constant, Double> given = new EnumMap<>(Constant.class);
        for (Constant constant : Constant.overridable()) {
            if (constant != Constant.CW || shape.profile() != Profile.BOX) {
                row.value(constant.measure(), keys(constant))
                        .ifPresent(value -> given.put(constant, near(constant, value)));
            }
        }
        plastic(Constant.ZY, DerivedProperty.ZY, DerivedProperty.SY).ifPresent(value -> given.put(Constant.ZY, value));
        plastic(Constant.ZZ, DerivedProperty.ZZ, DerivedProperty.SZ).ifPresent(value -> given.put(Constant.ZZ, value));
        return new Section(shape, given, name);
    }

    private Optional<String> misfit(String what, double ratio, double tolerance) {
        double most = 1 + tolerance + (lacksRootRadius() ? FILLETS : 0);
        return ratio >= 1 - tolerance - SHORTFALL && ratio <= most
                ? Optional.empty()
                : Optional.of(String.format(Locale.ROOT, "its %s is %.0f %% of what they give", what, 100 * ratio));
    }

    /** Z is the plastic modulus in America and the elastic one in Britain, and S the reverse, so the value decides. */
    private Optional<Double> plastic(Constant constant, DerivedProperty plastic, DerivedProperty elastic) {
        return row.offered(Measure.VOLUME, keys(constant)).stream()
                .max(Comparator.comparingDouble(ShapeRow.Entry::value))
                .flatMap(entry -> {
                    double offPlastic =
                            Math.abs(entry.value() / computed.derived(plastic).orElseThrow() - 1);
                    double offElastic =
                            Math.abs(entry.value() / computed.derived(elastic).orElseThrow() - 1);
                    if (Math.min(offPlastic, offElastic) > MODULUS_TOLERANCE) {
                        throw farOff(constant);
                    }
                    return offPlastic < offElastic ? Optional.of(row.use(entry)) : Optional.empty();
                });
    }

    private double near(Constant constant, double value) {
        double ratio = value / computed.constant(constant).orElseThrow();
        if (!(ratio > 0.4 && ratio < 2.5)) {
            throw farOff(constant);
        }
        return value;
    }

    private InputException farOff(Constant constant) {
        return row.error(
                "has a " + constant.noun() + " that is far from what its dimensions give. Check the column's unit.");
    }

    private String[] keys(Constant constant) {
        String major = american ? "x" : "y";
        String minor = american ? "y" : "z";
        return switch (constant) {
            case J -> new String[] {"J", "It", "torsionalconstant", "torsionconstant"};
            case CW -> new String[] {"Cw", "Iw", "Iω", "warpingconstant"};
            case IY -> new String[] {"I" + major, "I" + major + major};
            case IZ -> new String[] {"I" + minor, "I" + minor + minor};
            case ZY -> new String[] {"Wpl" + major, "Z" + major, "S" + major, "Z" + major + major, "S" + major + major};
            case ZZ -> new String[] {"Wpl" + minor, "Z" + minor, "S" + minor, "Z" + minor + minor, "S" + minor + minor};
            default -> new String[] {"A", "area", "areaofsection"};
        };
    }

    private Map<Size, Double> boxSizes() {
        double t = needed("t", row.value(Measure.LENGTH, "tdes", "t", "thickness", "wallthickness"));
        return Map.of(
                Size.D, depth(),
                Size.B, needed("b", row.largest(Measure.LENGTH, "B", "Bhss", "b", "width", "widthofsection")),
                Size.T, t,
                Size.R, row.value(Measure.LENGTH, "r", "r1").orElse(2 * t));
    }

    private Map<Size, Double> flangedSizes(String family) {
        double d = depth();
        // German tables have s and t for the web and the flange, and older British ones t and T.
        String shortWeb = row.columns().hasBoth("t", "T") ? "t" : "s";
        double tw = needed(
                "tw", row.value(Measure.LENGTH, "tw", "webthickness", "thicknessofweb", "thicknessweb", shortWeb));
        double tf = needed(
                "tf", row.value(Measure.LENGTH, "tf", "flangethickness", "thicknessofflange", "thicknessflange", "T"));
        double slope = ShapeFamilies.slope(family, d);
        Map<Size, Double> sizes = new EnumMap<>(Map.of(
                Size.D, d,
                Size.BF, needed("bf", row.value(Measure.LENGTH, "bf", "B", "width", "flangewidth", "widthofsection")),
                Size.TW, tw,
                Size.TF, tf,
                Size.R,
                        row.value(Measure.LENGTH, "r", "r1", "rootradius", "radius")
                                .or(() -> row.value(Measure.LENGTH, "kdes", "k")
                                        .map(k -> (k - tf) * (slope > 0 ? 0.5 : 1)))
                                .orElse(0.0)));
        if (slope > 0) {
            sizes.put(Size.SLOPE, slope);
        }
        return sizes;
    }

    /** In Europe h is the overall depth and d the depth between fillets, and in America it is the other way round. */
    private double depth() {
        return needed("d", row.largest(Measure.LENGTH, "d", "D", "Ht", "h", "depth", "height", "depthofsection"));
    }

    private double needed(String symbol, Optional<Double> size) {
        return size.orElseThrow(() -> row.error("has no " + symbol + ". Give it."));
    }
}
