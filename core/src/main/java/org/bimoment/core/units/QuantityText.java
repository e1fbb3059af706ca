package org.bimoment.core.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what was written for a quantity into SI, and finds the other ways in which it could be read. */
final class QuantityText {
    private static final int LONGEST = 100;
    private static final int LARGEST_EXPONENT = 30;
    private static final Pattern RAISED_AFTER_NUMBER = Pattern.compile("(?<=[\\d)])⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+");
    private static final Pattern DASH = Pattern.compile("[−–—‑]");
    private static final Pattern FOOT_MARK = Pattern.compile("[′’‘´]");
    private static final Pattern INCH_MARK = Pattern.compile("[″”“]|''");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    private final String written;
    private final Measure measure;
    private final UnitSystem system;
    private final Unit bare;
    private final @Nullable Locale locale;

    /** A number with no unit is in {@code bare}. The locale is null for text in a file. */
    QuantityText(String written, Measure measure, UnitSystem system, Unit bare, @Nullable Locale locale) {
        this.written = written;
        this.measure = measure;
        this.system = system;
        this.bare = bare;
        this.locale = locale;
    }

    /** @throws QuantityException if the text is not a quantity of the measure */
    Interpretation interpret() {
        Doubts doubts = new Doubts(null);
        Interpretation usual = read(doubts);
        Set<Double> others = new LinkedHashSet<>();
        for (Doubts.Choice choice : doubts.passedOver()) {
            otherValue(choice).filter(value -> value != usual.value()).ifPresent(others::add);
        }
        return new Interpretation(usual.value(), usual.calculated(), usual.assumption(), List.copyOf(others));
    }

    /** Empty if the text makes no sense with this choice. */
    private Optional<Double> otherValue(Doubts.Choice choice) {
        try {
            return Optional.of(read(new Doubts(choice)).value());
        } catch (QuantityException e) {
            return Optional.empty();
        }
    }

    private Interpretation read(Doubts doubts) {
        if (written.length() > LONGEST) {
            throw refusal("The text is too long for a quantity.");
        }
        String text = tidy(written);
        if (measure == Measure.SPAN_RATIO) {
            text = text.replaceFirst("(?i)^(l|span) ?[/:] ?(?=\\([^()]*\\)$|[^+*/x×]*$)", "");
        }
        if (text.isEmpty()) {
            throw refusal("A value is needed.");
        }
        QuantityParser parser = new QuantityParser(text, measure, system, locale, doubts);
        Amount amount;
        try {
            amount = parser.parse();
        } catch (QuantityException e) {
            throw refusal(e.getMessage());
        }
        Unit unit = Objects.requireNonNullElse(amount.unit(), bare);
        if (!measure.dimension().accepts(unit.dimension())) {
            throw refusal("\"" + written.strip() + "\" has the wrong unit" + kindOf(unit) + ".");
        }
        return new Interpretation(convert(amount.number(), unit), parser.calculated(), doubts.assumption(), List.of());
    }

    /** The reason, followed by an example of what is wanted. */
    private QuantityException refusal(String reason) {
        String example = measure == Measure.SPAN_RATIO ? "L/360" : ("2.5 " + measure.symbol(system)).strip();
        return new QuantityException(reason + " Write " + measure.noun + ", such as " + example + ".");
    }

    static double convert(BigDecimal number, Unit unit) {
        if (number.signum() == 0) {
            return 0;
        }
        if ((long) number.precision() - number.scale() > LARGEST_EXPONENT) {
            throw new QuantityException(number.round(new MathContext(4)) + " is too large. Keep numbers below 1e30.");
        }
        if ((long) number.precision() - number.scale() < -2 * LARGEST_EXPONENT) {
            throw new QuantityException(
                    number.round(new MathContext(4)) + " is too small. Write 0, or a number above 1e-60.");
        }
        double value = unit.toSi(number);
        if (!Double.isFinite(value)) {
            throw new QuantityException("The result is too large.");
        }
        return value;
    }

    private static String kindOf(Unit unit) {
        return Arrays.stream(Measure.values())
                .filter(measure ->
                        measure != Measure.PERCENT && measure.dimension().equals(unit.dimension()))
                .findFirst()
                .map(measure -> ": it is " + measure.noun)
                .orElse("");
    }

    /** Undoes what word processors and keyboards do to quotes, dashes, spaces, fractions and exponents. */
    private static String tidy(String text) {
        StringBuilder plain = new StringBuilder();
        text.codePoints().forEach(point -> {
            String letter = Character.toString(point);
            boolean fraction = "¼½¾⅓⅔⅛⅜⅝⅞".contains(letter);
            boolean fullWidth = point >= '！' && point <= '～';
            plain.append(fraction ? " " : "")
                    .append(fraction || fullWidth ? Normalizer.normalize(letter, Normalizer.Form.NFKD) : letter);
        });
        String tidied = DASH.matcher(plain.toString().replace('⁄', '/')).replaceAll("-");
        tidied = FOOT_MARK.matcher(tidied).replaceAll("'");
        tidied = INCH_MARK.matcher(tidied).replaceAll("\"");
        tidied = RAISED_AFTER_NUMBER
                .matcher(tidied.replace("**", "^").replace('º', '°').replace('˚', '°'))
                .replaceAll(raised -> "^"
                        + Normalizer.normalize(raised.group(), Normalizer.Form.NFKD)
                                .replace('−', '-'));
        tidied = SPACES.matcher(tidied).replaceAll(" ").replace(" per ", "/").strip();
        return tidied.startsWith("=") ? tidied.substring(1).strip() : tidied;
    }
}
