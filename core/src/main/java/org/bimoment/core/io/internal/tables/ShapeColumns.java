package org.bimoment.core.io.internal.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bimoment.core.io.internal.text.InputText;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Problem;
import org.bimoment.core.units.Measure;
import org.bimoment.core.units.UnitSystem;

/** The columns of a table of shapes. It remembers which were used, so that the rest can be named. */
final class ShapeColumns {
    private static final String AISC_LABEL = "AISCManualLabel";
    static final List<String> NAMES = List.of(
            AISC_LABEL,
            "name",
            "designation",
            "sectiondesignation",
            "sectionname",
            "shape",
            "section",
            "profile",
            "label",
            "size",
            "serialsize",
            "Profil",
            "Bezeichnung",
            "désignation");

    /** No American shape is 50 inches deep. */
    private static final double DEEPEST_IN_INCHES = 50;

    /** The metric half of the AISC database has millimetres, and these multiples of them. */
    private static final Map<String, String> AISC_METRIC = Map.of(
            "W",
            "kg/m",
            "A",
            "mm2",
            "Ix",
            "x10^6 mm4",
            "Iy",
            "x10^6 mm4",
            "J",
            "x10^3 mm4",
            "Cw",
            "x10^9 mm6",
            "Zx",
            "x10^3 mm3",
            "Zy",
            "x10^3 mm3",
            "Sx",
            "x10^3 mm3",
            "Sy",
            "x10^3 mm3");

    private static final int MOST_NAMED = 40;

    private final List<ShapeHeading> headings;
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<Integer> used = new HashSet<>();
    private final boolean aiscInMetric;

    /** Of two columns with one name the first counts, since the AISC database repeats each in metric. */
    ShapeColumns(List<List<String>> header, List<List<String>> rows) {
        headings = ShapeHeading.of(header);
        for (int i = 0; i < headings.size(); i++) {
            exact.putIfAbsent(headings.get(i).key(), i);
            anyCase.putIfAbsent(headings.get(i).key(), i);
        }
        aiscInMetric = isAisc()
                && Stream.of("d", "Ht")
                        .flatMap(key -> find(key).stream())
                        .filter(column -> headings.get(column).unit().isEmpty())
                        .anyMatch(column -> rows.stream()
                                .anyMatch(row -> InputText.plainNumber(TableCells.cell(row, column))
                                                .orElse(0)
                                        > DEEPEST_IN_INCHES));
    }

    static boolean isHeader(List<String> row) {
        return row.stream().filter(cell -> !cell.isBlank()).count() > 3 && nameColumn(row) >= 0;
    }

    /** Whether a row carries on the header: it has no numbers, and has units or else no name. */
    static boolean continues(List<String> header, List<String> row) {
        return row.stream().noneMatch(CellNumbers::isNumeric)
                && (row.stream().anyMatch(ShapeHeading::isUnit)
                        || TableCells.cell(row, nameColumn(header)).isEmpty());
    }

    /** The first column of a header that names the shapes, or −1 if it has none. */
    private static int nameColumn(List<String> header) {
        return IntStream.range(0, Math.min(1000, header.size()))
                .filter(i -> NAMES.stream()
                        .anyMatch(ShapeHeading.of(header.get(i), "").key()::equalsIgnoreCase))
                .findFirst()
                .orElse(-1);
    }

    /** The column with a name. Letter case counts only where it tells two apart. */
    Optional<Integer> find(String key) {
        return Optional.ofNullable(exact.getOrDefault(key, anyCase.get(key)));
    }

    boolean has(String... keys) {
        return Arrays.stream(keys).anyMatch(anyCase::containsKey);
    }

    /** Whether two names that differ only in letter case are both there. */
    boolean hasBoth(String key, String other) {
        return exact.containsKey(key) && exact.containsKey(other);
    }

    void use(int column) {
        used.add(column);
    }

    /**
     * The unit of a column's bare numbers.
     *
     * @throws InputException if the table does not give it
     */
    String unit(int column, Measure measure) {
        ShapeHeading heading = headings.get(column);
        if (!heading.unit().isEmpty()) {
            return heading.unit();
        }
        if (!isAisc()) {
            throw new InputException(
                    "",
                    "The column \"" + heading.written() + "\" has no unit. Write it in the header, as in "
                            + heading.written() + " ["
                            + (measure == Measure.WEIGHT ? "kg/m" : measure.symbol(UnitSystem.N_MM)) + "].");
        }
        return aiscInMetric ? AISC_METRIC.getOrDefault(heading.key(), "mm") : measure.symbol(UnitSystem.KIP_IN);
    }

    boolean hasUnit(int column) {
        return isAisc() || !headings.get(column).unit().isEmpty();
    }

    String name(int column) {
        return headings.get(column).written();
    }

    /** Says which units were assumed, and which columns were not used. */
    List<Problem> remarks() {
        List<Problem> remarks = new ArrayList<>();
        if (aiscInMetric) {
            remarks.add(Problem.note(
                    Problem.Kind.ASSUMPTION,
                    "",
                    "The table's depths show that it is AISC's metric one, so it was read in millimetres."));
        }
        Set<String> usedNames = used.stream().map(this::name).collect(Collectors.toSet());
        List<String> unused = headings.stream()
                .map(ShapeHeading::written)
                .filter(name -> !name.isEmpty() && !usedNames.contains(name))
                .distinct()
                .toList();
        if (!unused.isEmpty()) {
            remarks.add(Problem.note(
                    Problem.Kind.OMISSION, "", "Columns not used: " + InputText.listed(unused, MOST_NAMED) + "."));
        }
        return remarks;
    }

    private boolean isAisc() {
        return has(AISC_LABEL);
    }
}
