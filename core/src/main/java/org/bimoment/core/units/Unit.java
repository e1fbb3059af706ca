package org.bimoment.core.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A unit as written, with its size in SI. The size is decimal, so that 15 ft and 180 in are the same double. */
record Unit(BigDecimal size, double approximateSize, Dimension dimension) {
    static final MathContext PRECISION = new MathContext(40);
    static final Unit ONE = new Unit(BigDecimal.ONE, Dimension.NONE);

    private static final Pattern TERM =
            Pattern.compile("\\s*([*/·⋅∙×.-]?)\\s*([a-zµμε°%#'\"]+)(?:\\^(-?\\d)|([2-9]))?\\s*");
    /** The full stop of an abbreviation, as in in.-kips. */
    private static final Pattern STOP = Pattern.compile("\\.(?![a-zµμ])");

    private static final Map<String, Unit> NAMED = new HashMap<>();
    private static final Set<String> TONS = Set.of("t", "ton", "tons");

    static {
        Unit inch = define(base("0.0254", 0, 1, 0), "in", "inch", "inches", "\"");
        Unit foot = define(base("0.3048", 0, 1, 0), "ft", "foot", "feet", "'", "lf");
        define(foot.times(foot, 1), "sf", "sqft");
        define(foot.times(foot, 2), "cf");
        define(base("1", 0, 1, 0), "m", "metre", "metres", "meter", "meters");
        define(base("0.1", 0, 1, 0), "dm");
        define(base("0.01", 0, 1, 0), "cm");
        define(base("0.001", 0, 1, 0), "mm");
        define(base("0.000001", 0, 1, 0), "µm", "μm", "um");
        Unit pound = define(base("4.4482216152605", 1, 0, 0), "lb", "lbs", "lbf", "#");
        Unit kip = define(base("4448.2216152605", 1, 0, 0), "kip", "kips", "k");
        define(base("1", 1, 0, 0), "n");
        define(base("1000", 1, 0, 0), "kn");
        define(base("1000000", 1, 0, 0), "mn");
        define(base("10", 1, 0, 0), "dan");
        // A mass stands for its weight under standard gravity.
        define(base("0.00980665", 1, 0, 0), "g", "gf", "gm", "gram", "grams");
        define(base("9.80665", 1, 0, 0), "kgf", "kg", "kgs");
        define(base("9806.65", 1, 0, 0), "tonne", "tonnes");
        define(base("1", 1, -2, 0), "pa");
        define(base("1000", 1, -2, 0), "kpa");
        define(base("1000000", 1, -2, 0), "mpa");
        define(base("1000000000", 1, -2, 0), "gpa");
        define(pound.times(inch, -2), "psi");
        define(kip.times(inch, -2), "ksi");
        define(kip.times(inch, -2).times(base("1000", 0, 0, 0), 1), "msi");
        define(pound.times(inch, -3), "pci");
        define(pound.times(foot, -1), "plf");
        define(kip.times(foot, -1), "klf");
        define(pound.times(foot, -2), "psf");
        define(kip.times(foot, -2), "ksf");
        define(pound.times(foot, -3), "pcf");
        define(kip.times(foot, -3), "kcf");
        define(base("1", 0, 0, 1), "rad", "radian", "radians");
        define(base("0.001", 0, 0, 1), "mrad");
        define(base("0.01745329251994329576923690768488612713", 0, 0, 1), "deg", "degree", "degrees", "°");
        define(base("0.0002908882086657215961539484614147687", 0, 0, 1), "arcmin");
        define(base("0.000004848136811095359935899141023579480", 0, 0, 1), "arcsec");
        define(base("0.01", 0, 0, 0), "%");
        define(
                base("0.000001", 0, 0, 0),
                "µε",
                "με",
                "uε",
                "µe",
                "μe",
                "ue",
                "microstrain",
                "microstrains",
                "ustrain",
                "µstrain",
                "μstrain");
        define(base("1", 0, 0, 0), "strain");
    }

    Unit(BigDecimal size, Dimension dimension) {
        this(size, size.doubleValue(), dimension);
    }

    private static Unit base(String size, int force, int length, int angle) {
        return new Unit(new BigDecimal(size), new Dimension(force, length, angle));
    }

    private static Unit define(Unit unit, String... names) {
        for (String name : names) {
            NAMED.put(name, unit);
        }
        return unit;
    }

    Unit times(Unit other, int power) {
        return new Unit(
                size.multiply(other.size.pow(power, PRECISION), PRECISION), dimension.times(other.dimension, power));
    }

    double toSi(BigDecimal number) {
        return number.multiply(size, PRECISION).doubleValue();
    }

    BigDecimal fromSi(double value, int digits) {
        return new BigDecimal(value).divide(size, new MathContext(digits)).stripTrailingZeros();
    }

    /** Reads a product such as {@code kip-ft/ft}, {@code kN·m²} or {@code kNm}, left to right, in any letter case. */
    static Unit parse(String written) {
        // Letter case is ignored, so a millinewton would otherwise be read as a meganewton.
        if (written.contains("mN") && !written.contains("mmN")) {
            throw new QuantityException("\"mN\" is not supported. Write N, kN or MN.");
        }
        String text =
                STOP.matcher(plainExponents(written).toLowerCase(Locale.ROOT)).replaceAll("");
        text = text.startsWith("1/") ? text.substring(1) : text;
        Matcher term = TERM.matcher(text);
        Unit unit = ONE;
        for (int at = 0; at < text.length(); at = term.end()) {
            if (!term.region(at, text.length()).lookingAt()) {
                throw unknown(written);
            }
            String exponent = term.group(3) != null ? term.group(3) : term.group(4);
            Unit factor = word(term.group(2), exponent == null ? 1 : Integer.parseInt(exponent), written);
            unit = unit.times(factor, term.group(1).equals("/") ? -1 : 1);
        }
        return unit;
    }

    private static Unit word(String word, int power, String written) {
        Unit named = NAMED.get(word);
        if (named != null) {
            return ONE.times(named, power);
        }
        if (TONS.contains(word)) {
            throw new QuantityException(
                    "\"" + word + "\" could be a metric, a short or a long ton. Use tonne, kN or kip.");
        }
        // A force and a length run together, as in kNm² or ftlb: the exponent belongs to the second.
        for (int cut = word.length() - 1; cut > 0; cut--) {
            Unit first = NAMED.get(word.substring(0, cut));
            Unit second = NAMED.get(word.substring(cut));
            if (first != null
                    && second != null
                    && !word.startsWith("km")
                    && first.dimension.times(second.dimension, 1).equals(new Dimension(1, 1, 0))) {
                return first.times(second, power);
            }
        }
        throw unknown(written);
    }

    private static String plainExponents(String text) {
        String plain = text.replace("⁻", "^-");
        String raised = "⁰¹²³⁴⁵⁶⁷⁸⁹";
        for (int digit = 0; digit < raised.length(); digit++) {
            plain = plain.replace(raised.charAt(digit), (char) ('0' + digit));
        }
        return plain;
    }

    private static QuantityException unknown(String written) {
        return new QuantityException("\"" + written + "\" is not a known unit.");
    }
}
