package org.bimoment.core.units;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the number in a quantity: decimals with either mark, thousands, exponents, fractions and mixed numbers. */
final class NumberText {
    private static final String DECIMAL =
            "(?:\\d{1,3}(?: \\d{3}(?![\\d/]))+(?:[.,]\\d+)?|\\d[\\d.,]*|[.,]\\d+)(?:[eE][-+]?\\d{1,3}(?!\\d))?";

    /** An unsigned number, without capturing groups. */
    static final String PATTERN = "(?:\\d+[ -]+\\d+/\\d+|" + DECIMAL + "(?: ?[/:] ?" + DECIMAL + ")?)";

    private static final Pattern MIXED = Pattern.compile("(\\d+)[ -]+(\\d+/\\d+)");
    private static final Pattern FRACTION = Pattern.compile("(.+?) ?[/:] ?(.+)");
    private static final Pattern PARTS = Pattern.compile("([^eE]*)(.*)");

    private NumberText() {}

    /** Reads text that matches {@link #PATTERN}. With no locale, as in a file, "1,500" is refused as ambiguous. */
    static BigDecimal read(String text, @Nullable Locale locale) {
        Matcher mixed = MIXED.matcher(text);
        if (mixed.matches()) {
            return new BigDecimal(mixed.group(1)).add(read(mixed.group(2), locale));
        }
        Matcher fraction = FRACTION.matcher(text);
        if (fraction.matches()) {
            BigDecimal divisor = decimal(fraction.group(2), locale);
            if (divisor.signum() == 0) {
                throw new QuantityException("\"" + text + "\" divides by zero.");
            }
            return decimal(fraction.group(1), locale).divide(divisor, Unit.PRECISION);
        }
        return decimal(text, locale);
    }

    static char decimalMark(Locale locale) {
        return DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',' ? ',' : '.';
    }

    private static BigDecimal decimal(String text, @Nullable Locale locale) {
        Matcher parts = PARTS.matcher(text);
        if (!parts.matches()) {
            throw unreadable(text);
        }
        String digits = parts.group(1);
        String plain = digits.contains(" ") ? digits.replace(" ", "").replace(',', '.') : withPoint(digits, locale);
        return new BigDecimal(plain + parts.group(2));
    }

    private static String withPoint(String digits, @Nullable Locale locale) {
        boolean commaGroups = digits.matches("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
        boolean pointGroups = digits.matches("[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");
        boolean plain = digits.matches("\\d*[.,]?\\d*");
        if (plain && commaGroups && locale == null) {
            throw new QuantityException("\"" + digits + "\" could mean " + digits.replace(",", "") + " or "
                    + digits.replace(',', '.') + ". Write the one you mean.");
        }
        if (commaGroups && (!plain || (locale != null && decimalMark(locale) == '.'))) {
            return digits.replace(",", "");
        }
        if (pointGroups && (!plain || (locale != null && groupsWithPoints(locale)))) {
            return digits.replace(".", "").replace(',', '.');
        }
        if (!plain) {
            throw unreadable(digits);
        }
        return digits.replace(',', '.');
    }

    static boolean groupsWithPoints(Locale locale) {
        return decimalMark(locale) == ','
                && DecimalFormatSymbols.getInstance(locale).getGroupingSeparator() == '.';
    }

    private static QuantityException unreadable(String text) {
        return new QuantityException("\"" + text + "\" is not a number.");
    }
}
