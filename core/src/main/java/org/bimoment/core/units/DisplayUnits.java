package org.bimoment.core.units;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Quantities as people read and type them: engineers' units, and the number style of a locale. */
public final class DisplayUnits {
    private static final int SHOWN_DIGITS = 4;
    private static final int EDITED_DIGITS = 7;
    private static final Plain BRIEF = new Plain(-3, 6);
    private static final Plain EDITED = new Plain(-5, 8);

    /** Pounds and inches make large numbers of ordinary things, such as 29,000,000 psi. */
    private static final Plain POUNDS = new Plain(-3, 9);

    /** The powers of ten between which a number is printed with no exponent. */
    private record Plain(int lowest, int highest) {}

    private static final Map<String, Unit> UNITS = Arrays.stream(UnitSystem.values())
            .flatMap(system -> Arrays.stream(Measure.values()).map(measure -> measure.symbol(system)))
            .distinct()
            .collect(Collectors.toUnmodifiableMap(symbol -> symbol, Unit::parse));

    private final UnitSystem system;
    private final Locale locale;
    private final char decimalMark;
    private final char groupMark;

    public DisplayUnits(UnitSystem system, Locale locale) {
        this.system = system;
        this.locale = locale;
        decimalMark = NumberText.decimalMark(locale);
        groupMark = decimalMark == '.' ? ',' : NumberText.groupsWithPoints(locale) ? '.' : '\u00a0';
    }

    /** Units with the number style of the user's locale. */
    public static DisplayUnits of(UnitSystem system) {
        return new DisplayUnits(system, Locale.getDefault(Locale.Category.FORMAT));
    }

    public UnitSystem system() {
        return system;
    }

    public String symbol(Measure measure) {
        return measure.symbol(system);
    }

    /** An SI value as a number of the shown unit. */
    public double convert(double value, Measure measure) {
        return value / unit(measure).approximateSize();
    }

    /** The SI value of a decimal number of the shown unit. */
    public double toSi(BigDecimal number, Measure measure) {
        return unit(measure).toSi(number);
    }

    /** Four significant figures, without the unit. A small value takes an exponent and never prints as 0. A plain number is not grouped, since 1,350 reads back as a load factor. */
    public String number(double value, Measure measure) {
        BigDecimal rounded = unit(measure).fromSi(value, SHOWN_DIGITS);
        return print(
                value == 0 ? rounded : rounded.setScale(rounded.scale() + SHOWN_DIGITS - rounded.precision()),
                system == UnitSystem.LB_IN && measure != Measure.RATIO ? POUNDS : BRIEF,
                measure != Measure.RATIO);
    }

    /** Four significant figures and the unit, for a result. */
    public String text(double value, Measure measure) {
        return withSymbol(number(value, measure), measure);
    }

    /** As many figures as were typed, up to seven, without the unit. */
    public String editable(double value, Measure measure) {
        return print(unit(measure).fromSi(value, EDITED_DIGITS), EDITED, false);
    }

    /** A round number on an axis, without trailing zeros. */
    public String tick(double number) {
        return print(Unit.ONE.fromSi(number, EDITED_DIGITS), BRIEF, true);
    }

    /** As many figures as were typed and the unit, for quoting an input. */
    public String input(double value, Measure measure) {
        // A value typed in other units has digits that nobody chose.
        return unit(measure).fromSi(value, EDITED_DIGITS).precision() > 5
                ? text(value, measure)
                : withSymbol(editable(value, measure), measure);
    }

    /**
     * Reads what a person typed into SI. A bare number is in the shown unit.
     *
     * @throws QuantityException if the text is not a quantity of this measure
     */
    public double read(String text, Measure measure) {
        return interpret(text, measure).value();
    }

    /**
     * Reads as {@link #read} does, and tells what else the text could mean. The locale decides what 1,500 is.
     *
     * @throws QuantityException if the text is not a quantity of this measure
     */
    public Interpretation interpret(String text, Measure measure) {
        return new QuantityText(text, measure, system, unit(measure), locale).interpret();
    }

    private String withSymbol(String number, Measure measure) {
        return number + (measure == Measure.ANGLE || symbol(measure).isEmpty() ? "" : " ") + symbol(measure);
    }

    private Unit unit(Measure measure) {
        return requireNonNull(UNITS.get(symbol(measure)));
    }

    private String print(BigDecimal number, Plain plain, boolean grouped) {
        int exponent = number.precision() - number.scale() - 1;
        if (number.signum() != 0 && (exponent < plain.lowest || exponent > plain.highest)) {
            return number.scaleByPowerOfTen(-exponent).toPlainString().replace('.', decimalMark) + "e" + exponent;
        }
        StringBuilder text = new StringBuilder(number.abs().toPlainString().replace('.', decimalMark));
        for (int at = exponent - 2; grouped && at > 0; at -= 3) {
            text.insert(at, groupMark);
        }
        return (number.signum() < 0 ? "-" : "") + text;
    }
}
