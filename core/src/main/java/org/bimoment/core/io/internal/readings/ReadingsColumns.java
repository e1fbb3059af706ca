package org.bimoment.core.io.internal.readings;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bimoment.core.io.ReadingsLayout;
import org.bimoment.core.io.ReadingsLayout.Role;
import org.bimoment.core.io.ReadingsTable;
import org.bimoment.core.io.internal.tables.CellNumbers;
import org.bimoment.core.io.internal.tables.TableCells;
import org.bimoment.core.io.internal.tables.TableLimits;
import org.bimoment.core.io.internal.text.InputText;
import org.bimoment.core.lab.Channel;
import org.bimoment.core.model.Column;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.internal.Messages;
import org.bimoment.core.units.FileUnits;
import org.bimoment.core.units.Measure;
import org.bimoment.core.units.QuantityException;
import org.bimoment.core.units.UnitSystem;

/**
 * Checks that the columns of a table of readings make sense together, and reads the number in any cell by its column's
 * unit and decimal mark.
 */
final class ReadingsColumns {
    private static final int MOST_READINGS = 2_000_000;

    private final ReadingsLayout layout;
    private final List<List<String>> rows;
    private final List<CellNumbers> numbers = new ArrayList<>();
    final List<Problem> remarks = new ArrayList<>();
    private final Map<Integer, String> unitsInCells = new HashMap<>();
    private String grouped = "";

    ReadingsColumns(ReadingsTable table, ReadingsLayout layout, Project project) {
        this.layout = layout;
        rows = table.sheets().get(layout.sheet());
        remarks.addAll(table.remarks());
        check(table.name(), project);
        refuseTooMany(table.name());
        findDecimalMarks(table.separator());
        String unused = filledButIgnored()
                .filter(i -> !heading(i).toLowerCase(Locale.ROOT).contains("predicted"))
                .limit(20)
                .mapToObj(this::name)
                .collect(Collectors.joining(", "));
        if (!unused.isEmpty()) {
            remarks.add(Problem.warning(Problem.Kind.OMISSION, "", "Not used: column " + unused + "."));
        }
        boolean loadLike = layout.fields().stream()
                .anyMatch(field -> field.role() == Role.IGNORED
                        && !field.unit().isEmpty()
                        && Stream.of(Measure.FORCE, Measure.MOMENT, Measure.LINE_FORCE)
                                .anyMatch(measure -> Heading.fits(field.unit(), measure)));
        if (!ColumnRoles.has(layout, Role.LOAD)
                && !ColumnRoles.has(layout, Role.STEP)
                && (loadLike || !ColumnRoles.has(layout, Role.X))) {
            remarks.add(
                    Problem.warning(
                            Problem.Kind.ASSUMPTION,
                            "",
                            "No column gives the load, so every row is taken under the whole of its case. Head one \"load\" if they differ."));
        }
        if (table.sheets().stream().filter(sheet -> !sheet.isEmpty()).count() > 1) {
            remarks.add(Problem.note(
                    Problem.Kind.OMISSION,
                    "",
                    "Only sheet " + (layout.sheet() + 1) + " of "
                            + table.sheets().size() + " was read."));
        }
    }

    private IntStream filledButIgnored() {
        int[] ignored = IntStream.range(0, layout.fields().size())
                .filter(i -> layout.fields().get(i).role() == Role.IGNORED)
                .toArray();
        BitSet filled = new BitSet();
        for (int row = layout.firstRow(); row < rows.size() && filled.cardinality() < ignored.length; row++) {
            for (int column : ignored) {
                if (!filled.get(column)
                        && !TableCells.cell(rows.get(row), column).isEmpty()) {
                    filled.set(column);
                }
            }
        }
        return filled.stream();
    }

    /** A fault in a cell, by its indexes. */
    InputException error(int row, int column, String message) {
        return new InputException("row " + (row + 1) + ", column " + name(column), message);
    }

    /** The number in a cell, in the given unit. A cell may have a unit of its own. */
    double number(int row, int column, String unit, Measure measure) {
        String cell = TableCells.cell(rows.get(row), column);
        try {
            OptionalDouble bare = numbers.get(column).read(cell);
            if (bare.isPresent()) {
                if (grouped.isEmpty() && Math.abs(bare.getAsDouble()) >= 1000 && CellNumbers.isAmbiguous(cell)) {
                    grouped = "\"" + cell + "\" in row " + (row + 1) + ", and any like it, was read as "
                            + (long) bare.getAsDouble() + ".";
                    remarks.add(Problem.warning(Problem.Kind.ASSUMPTION, "", grouped));
                }
                return bare.getAsDouble();
            }
            if (cell.length() > 60 || !cell.matches("(?s)[-+−]?\\s?[.,]?\\d.*") || CellNumbers.isNumeric(cell)) {
                throw new IllegalArgumentException("\"" + InputText.quoted(cell)
                        + (cell.matches(".*[eE]\\+?[3-9]\\d.*")
                                ? "\" is an overload, not a reading."
                                : "\" is not a number."));
            }
            Heading own = ownUnit(cell);
            OptionalDouble number = numbers.get(column).read(own.name());
            double value = number.isPresent() && !own.unit().isEmpty() && Heading.fits(own.unit(), measure)
                    ? new Column(own.unit(), measure, number.getAsDouble()).value(0)
                    : CellNumbers.quantity(cell, measure, FileUnits.of(UnitSystem.KN_M)::interpret)
                            .value();
            // A fraction is in the column's unit.
            if (!cell.matches(".*[\\p{L}°º˚'\"′″%].*")) {
                return value / FileUnits.of(UnitSystem.KN_M).read("1", measure);
            }
            return new BigDecimal(value / new Column(unit, measure, 1).value(0), new MathContext(15)).doubleValue();
        } catch (IllegalArgumentException e) {
            throw error(row, column, String.valueOf(e.getMessage()));
        }
    }

    /** A column's unit: the one given, or else the one that its first cell carries, if all of them carry one. */
    String unit(int column, String given, Measure measure, int row) {
        String unit = given.equals("×") ? "" : given;
        if (given.isEmpty()) {
            unit = unitsInCells.computeIfAbsent(column, this::unitInCells);
            if (!Heading.fits(unit, measure) || unit.isEmpty()) {
                String example = switch (measure) {
                    case ANGLE -> "deg";
                    case STRAIN -> "microstrain";
                    default -> measure.symbol(UnitSystem.LB_IN);
                };
                throw error(
                        row,
                        column,
                        "There is no unit. Give one, as in \""
                                + (heading(column).isEmpty() ? "value" : InputText.quoted(heading(column))) + " ["
                                + example + "]\".");
            }
        }
        try {
            return new Column(unit, measure).unit();
        } catch (QuantityException e) {
            throw error(
                    row,
                    column,
                    "The unit \"" + InputText.quoted(unit) + "\" does not fit. "
                            + String.valueOf(e.getMessage())
                                    .replaceFirst("^\"1 .*?\" has the wrong unit.*?\\. ", "")
                                    .replace("2.5 ", ""));
        }
    }

    private String unitInCells(int column) {
        String first = "";
        for (int row = layout.firstRow(); row < rows.size(); row++) {
            String cell = TableCells.cell(rows.get(row), column);
            if (CellNumbers.isNumeric(cell)) {
                return "";
            }
            first = first.isEmpty() && !CellNumbers.isBlank(cell) ? cell : first;
        }
        return first.isEmpty() ? "" : ownUnit(first).unit();
    }

    int headerRow() {
        return Math.max(0, layout.header());
    }

    private static Heading ownUnit(String cell) {
        String number = cell.replaceFirst("(?s)^([-+−]?\\s?[\\d.,]+(?:[eE][-+]?\\d+)?).*", "$1");
        String unit = cell.substring(number.length());
        return new Heading(number, unit.matches("\\s*['′].*\\d.*") ? "ft" : Heading.unit(unit));
    }

    private String heading(int column) {
        return layout.header() < 0 ? "" : TableCells.cell(rows.get(layout.header()), column);
    }

    /** As a spreadsheet names it, with its heading. */
    private String name(int column) {
        String letters = "";
        for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
            letters = (char) ('A' + rest % 26) + letters;
        }
        return letters + (heading(column).isEmpty() ? "" : " \"" + InputText.quoted(heading(column)) + "\"");
    }

    private void check(String name, Project project) {
        if (rows.stream().allMatch(TableCells::isEmpty)) {
            throw new InputException(
                    "", ("The table of readings is empty. " + String.join(" ", Messages.of(remarks))).strip());
        }
        if (rows.size() > TableLimits.MOST_ROWS
                && rows.stream()
                                .skip(layout.firstRow())
                                .filter(row -> !TableCells.isEmpty(row))
                                .count()
                        > TableLimits.MOST_ROWS) {
            throw TableLimits.tooManyRows(name);
        }
        for (int i = 0; i < layout.fields().size(); i++) {
            Role role = layout.fields().get(i).role();
            if (role != Role.IGNORED && role != Role.READING && ColumnRoles.first(layout, role) < i) {
                throw error(
                        headerRow(),
                        i,
                        "Column " + name(ColumnRoles.first(layout, role)) + " already gives the "
                                + role.name().toLowerCase(Locale.ROOT) + ". Rename or remove one of the two.");
            }
        }
        if (ColumnRoles.has(layout, Role.NAME) != ColumnRoles.has(layout, Role.VALUE)) {
            throw new InputException(
                    "row " + (headerRow() + 1),
                    "A column of values and a column of their instruments' names are needed together.");
        }
        if (!ColumnRoles.has(layout, Role.READING) && !ColumnRoles.has(layout, Role.VALUE)) {
            String instruments = Channel.of(project.lab()).stream()
                    .limit(8)
                    .map(Channel::name)
                    .collect(Collectors.joining(", "));
            String found = layout.header() < 0
                    ? ""
                    : rows.get(layout.header()).stream()
                            .filter(cell -> !cell.isEmpty())
                            .limit(8)
                            .map(InputText::quoted)
                            .collect(Collectors.joining("\", \"", " The headings are \"", "\"."));
            throw new InputException(
                    "row " + (headerRow() + 1),
                    "No column holds readings." + found + " Head them as in \"x [in],twist [deg]\""
                            + (instruments.isEmpty()
                                    ? ", or place instruments and use their names."
                                    : ", or with an instrument's name: " + instruments + "."));
        }
    }

    /** Counts the readings before any is converted, so that too many are refused at once. */
    private void refuseTooMany(String name) {
        int[] valued = ColumnRoles.valued(layout);
        long count = 0;
        for (int row = layout.firstRow();
                (long) rows.size() * valued.length > MOST_READINGS && row < rows.size();
                row++) {
            List<String> cells = rows.get(row);
            for (int column : valued) {
                count += CellNumbers.isBlank(TableCells.cell(cells, column)) ? 0 : 1;
            }
            if (count > MOST_READINGS) {
                throw new InputException(
                        "",
                        name
                                + " has more than 2,000,000 readings, which is the limit. Leave out some columns, or thin out the rows.");
            }
        }
    }

    /** With no other sign, a point is decimal; so is a comma between semicolons. */
    private void findDecimalMarks(char separator) {
        List<CellNumbers.Mark> shown =
                new ArrayList<>(Collections.nCopies(layout.fields().size(), CellNumbers.Mark.UNKNOWN));
        int[] numeric = IntStream.range(0, shown.size())
                .filter(i -> Set.of(Role.X, Role.LOAD, Role.READING, Role.VALUE)
                        .contains(layout.fields().get(i).role()))
                .toArray();
        boolean commas = false;
        boolean points = false;
        for (int row = layout.firstRow(); row < rows.size(); row++) {
            for (int column : numeric) {
                CellNumbers.Mark mark = shown.get(column);
                String cell = TableCells.cell(rows.get(row), column);
                boolean comma = cell.indexOf(',') >= 0;
                commas |= comma;

                boolean point = cell.indexOf('.') >= 0;
                points |= point;
                boolean mayChangeMark = switch (mark) {
                    case POINT -> comma;
                    case COMMA -> point;
                    case UNKNOWN, BOTH -> comma || point;
                };
                if (mayChangeMark) {
                    shown.set(
                            column,
                            CellNumbers.both(
                                    mark,
                                    CellNumbers.evidence(
                                            CellNumbers.isNumeric(cell) || cell.isEmpty()
                                                    ? cell
                                                    : ownUnit(cell).name())));
                }
            }
        }
        CellNumbers.Mark table = shown.stream().reduce(CellNumbers.Mark.UNKNOWN, CellNumbers::both);
        if (table == CellNumbers.Mark.UNKNOWN && (!commas || (separator == ';' && !points))) {
            table = commas ? CellNumbers.Mark.COMMA : CellNumbers.Mark.POINT;
            if (points && separator == ';' && layout.decimal() == ReadingsLayout.Decimal.DETECT) {
                remarks.add(Problem.warning(
                        Problem.Kind.ASSUMPTION, "", "Points were read as decimal points, not as thousands."));
            }
        }
        for (CellNumbers.Mark own : shown) {
            numbers.add(new CellNumbers(
                    switch (layout.decimal()) {
                        case POINT -> CellNumbers.Mark.POINT;
                        case COMMA -> CellNumbers.Mark.COMMA;
                        case DETECT -> own == CellNumbers.Mark.UNKNOWN ? table : own;
                    }));
        }
    }
}
