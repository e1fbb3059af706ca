package org.bimoment.core.io.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The heading of a column in a table of shapes.
 *
 * @param written as the table has it
 * @param key its name without spaces or punctuation, so that Wpl,y and Wpl_y are both Wply
 * @param unit perhaps after a power of ten, as in x10^6 mm4; empty if the table gives none
 */
record ShapeHeading(String written, String key, String unit) {
    private static final String SCALE = "(?:[x×*] ?)?10(?:\\^\\d{1,2}|[³⁴⁶⁹]|¹²|[3469](?= ))[ ·*]*";
    private static final String UNIT =
            "(?:" + SCALE + ")?(?:(?:in|mm|cm|dm|m)\\.?\\^?[2346²³⁴⁶]?|(?:kg|kN|lbs?)(?:/|_per_)(?:m|ft)|plf)";
    private static final Pattern BRACKETED = Pattern.compile("(.+?) ?[\\[(] ?([^\\[(]+?) ?[\\])]");
    private static final Pattern SUFFIXED = Pattern.compile("(.+?)(?: in |, |[_ ,/])(" + UNIT + ")");
    private static final Pattern UNIT_ALONE = Pattern.compile("[\\[(]? ?(" + UNIT + ") ?[\\])]?");
    private static final Pattern SYMBOL_LAST = Pattern.compile(".{5,} (\\p{L}{1,2}|r1|Wpl[,. ]?[xyz])");
    private static final Pattern SCALE_ALONE = Pattern.compile("[\\[(]? ?(" + SCALE + ") ?[\\])]?");
    private static final Pattern ABOUT_AN_AXIS =
            Pattern.compile("(?i)(second moment of area|moment of inertia|plastic modulus),? (?:axis )?([xyz])-\\2");
    private static final int LONGEST = 100;

    /**
     * Reads the headings of a header that may have several rows, with words, symbols, units and powers of ten under each other.
     * Words in the top row also belong to the columns after them that have words only lower down, as under a merged cell.
     */
    static List<ShapeHeading> of(List<List<String>> header) {
        List<ShapeHeading> headings = new ArrayList<>();
        String group = "";
        for (int column = 0; column < header.stream().mapToInt(List::size).max().orElse(0); column++) {
            String top = TableCells.cell(header.get(0), column);
            group = top.isEmpty() ? group : top;
            StringBuilder words = new StringBuilder();
            String scale = "";
            String unit = "";
            for (List<String> row : header.subList(1, header.size())) {
                String cell = TableCells.cell(row, column);
                if (isUnit(cell)) {
                    unit = UNIT_ALONE.matcher(cell).replaceFirst("$1");
                } else if (SCALE_ALONE.matcher(cell).matches()) {
                    scale = SCALE_ALONE.matcher(cell).replaceFirst("$1 ");
                } else if (!cell.isEmpty() && row.stream().noneMatch(ShapeHeading::isUnit)) {
                    words.append(' ').append(cell);
                }
            }
            headings.add(of(words.isEmpty() ? top : group + words, unit.isEmpty() ? "" : scale + unit));
        }
        return headings;
    }

    /** Reads a heading, given the unit under it or else an empty text. */
    static ShapeHeading of(String cell, String below) {
        String written = cell.substring(0, Math.min(LONGEST, cell.length()))
                .replaceAll("[\\s\\h]+", " ")
                .strip();
        return Stream.of(BRACKETED, SUFFIXED)
                .map(form -> form.matcher(written))
                .filter(Matcher::matches)
                .findFirst()
                .map(found -> new ShapeHeading(written, key(found.group(1)), unit(found.group(2))))
                .orElseGet(() -> new ShapeHeading(written, key(written), unit(below)));
    }

    static boolean isUnit(String cell) {
        return UNIT_ALONE.matcher(cell).matches();
    }

    /** A description that ends in a symbol, such as "Depth of section h", is known by the symbol. */
    private static String key(String name) {
        Matcher axis = ABOUT_AN_AXIS.matcher(name);
        if (axis.matches()) {
            return (axis.group(1).equalsIgnoreCase("plastic modulus") ? "Wpl" : "I")
                    + axis.group(2).toLowerCase(Locale.ROOT);
        }
        Matcher described = SYMBOL_LAST.matcher(name);
        return (described.matches() ? described.group(1) : name).replaceAll("[ _.,-]", "");
    }

    private static String unit(String written) {
        return written.replace("_per_", "/")
                .replaceFirst("^(?:[x×*] ?)?10([3469]) ", "10^$1 ")
                .replaceFirst("^10", "x10")
                .replaceFirst("(?<=[\\d³⁴⁶⁹²])[·*](?=\\p{L})", " ");
    }
}
