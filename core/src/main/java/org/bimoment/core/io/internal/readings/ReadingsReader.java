package org.bimoment.core.io.internal.readings;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bimoment.core.io.Readings;
import org.bimoment.core.io.ReadingsLayout;
import org.bimoment.core.io.ReadingsLayout.Field;
import org.bimoment.core.io.ReadingsLayout.Role;
import org.bimoment.core.io.ReadingsTable;
import org.bimoment.core.io.internal.tables.CellNumbers;
import org.bimoment.core.io.internal.tables.TableCells;
import org.bimoment.core.io.internal.text.InputText;
import org.bimoment.core.lab.Channel;
import org.bimoment.core.model.Column;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Series;
import org.bimoment.core.model.StepKind;
import org.bimoment.core.model.internal.Messages;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;

/**
 * Turns the rows of a table into series of readings. No row is dropped silently: it gives readings, causes an error, or
 * is named in a note.
 */
public final class ReadingsReader {

    private static final Pattern SUMMARY =
            Pattern.compile("(?i)(mean|average|avg|total|sum|max(imum)?|min(imum)?|st\\.? ?d\\.? ?(ev)?|median)[.:]?");

    /** A row's x may differ from its instrument's by this share of the member's length. */
    private static final double SAME_POSITION = 1e-3;

    private record Key(String loading, Channel channel, int column, String unit) {}

    private record Loads(StepKind kind, String unit) {}

    private static final class Builder {
        final DoubleStream.Builder xs = DoubleStream.builder();
        final DoubleStream.Builder loads = DoubleStream.builder();
        final DoubleStream.Builder values = DoubleStream.builder();
        final DoubleStream.Builder rows = DoubleStream.builder();
    }

    private final ReadingsLayout layout;
    private final Project project;
    private final DisplayUnits units;
    private final List<List<String>> rows;
    private final ReadingsColumns columns;
    private final Map<String, Channel> names;
    private final Map<Role, Integer> place = new EnumMap<>(Role.class);
    private final Map<Key, Builder> builders = new LinkedHashMap<>();
    private final Map<List<Object>, Key> keys = new HashMap<>();
    private final Map<String, Loads> loads = new HashMap<>();
    private final Map<Problem, BitSet> skipped = new LinkedHashMap<>();
    private final double length;
    private Optional<Column> xUnit = Optional.empty();
    private int count;

    public ReadingsReader(ReadingsTable table, ReadingsLayout layout, Project project) {
        this.layout = layout;
        this.project = project;
        units = DisplayUnits.of(project.units());
        length = project.length();
        rows = table.sheets().get(layout.sheet());
        columns = new ReadingsColumns(table, layout, project);
        names = LayoutGuesser.names(project);
        Arrays.stream(Role.values()).forEach(role -> place.put(role, ColumnRoles.first(layout, role)));
    }

    public Readings read() {
        int[] valued = ColumnRoles.valued(layout);
        IntStream.range(0, layout.header())
                .filter(row -> !TableCells.isEmpty(rows.get(row)))
                .forEach(row -> skip("Above the headings, so not read", row));
        for (int row = layout.firstRow(); row < rows.size(); row++) {
            int index = row;
            attempt(row, () -> row(index, valued));
        }
        if (count == 0) {
            throw new InputException("", "The table has headings but no readings under them.");
        }
        List<Series> series = new ArrayList<>();
        List<Column> origins = new ArrayList<>();
        builders.forEach((key, builder) -> {
            Loads load = requireNonNull(loads.get(key.loading));
            boolean free = key.channel.instrument().isEmpty();
            series.add(new Series(
                    key.loading,
                    free ? "" : key.channel.name(),
                    key.channel.quantity(),
                    free ? shortest(xUnit.orElseThrow().unit(), Measure.SPAN, builder.xs) : null,
                    load.kind,
                    shortest(load.unit, load.kind.measure(), builder.loads),
                    new Column(
                            key.unit,
                            key.channel.measure(),
                            builder.values.build().toArray())));
            origins.add(new Column("", Measure.RATIO, builder.rows.build().toArray()));
        });
        List<Problem> remarks = new ArrayList<>(columns.remarks);
        skipped.forEach((reason, which) -> remarks.add(new Problem(
                "",
                reason.message() + ": " + (which.cardinality() == 1 ? "row " : "rows ")
                        + which.stream().limit(10).mapToObj(String::valueOf).collect(Collectors.joining(", "))
                        + (which.cardinality() > 10 ? " and " + (which.cardinality() - 10) + " more." : "."),
                reason.kind(),
                reason.severity())));
        return new Readings(series, origins, Messages.of(remarks), remarks);
    }

    /**
     * Reads a row or a cell. If faults are to be skipped, one whose path is in this row becomes a warning; one in the
     * header still stops the reading.
     */
    private void attempt(int row, Runnable reading) {
        try {
            reading.run();
        } catch (InputException e) {
            if (!layout.skipsFaults() || !e.problems().get(0).path().startsWith("row " + (row + 1) + ",")) {
                throw e;
            }
            remark(
                    Problem.warning(Problem.Kind.OMISSION, "", "Left out in whole or part, since it cannot be read"),
                    row);
        }
    }

    private void row(int row, int[] valued) {
        List<String> cells = rows.get(row);
        if (TableCells.isEmpty(cells)) {
            return;
        }
        boolean comment = (cells.get(0).startsWith("#") || cells.get(0).startsWith("//"))
                && layout.fields().get(0).role() != Role.IGNORED
                && layout.fields().get(0).role() != Role.CASE
                && layout.fields().get(0).role() != Role.NAME
                && !cells.get(0).matches("#[A-Z/0]+[!?]?");
        if (comment
                || (layout.header() >= 0
                        && rows.subList(layout.header(), layout.firstRow()).contains(cells))) {
            skip(comment ? "A comment, so not read" : "The headings again, so not read", row);
            return;
        }
        int blank = 0;
        for (int column : valued) {
            blank += CellNumbers.isBlank(TableCells.cell(cells, column)) ? 1 : 0;
        }
        if (blank > 0) {
            skip(blank == valued.length ? "No reading" : "Some readings are empty", row);
        }
        if (blank == valued.length) {
            return;
        }
        for (int column = layout.fields().size(); column < cells.size(); column++) {
            if (CellNumbers.isNumeric(cells.get(column))) {
                throw columns.error(
                        row,
                        column,
                        "This number has no heading. If commas are decimal marks here, save the table with semicolons or tabs between its cells.");
            } else if (!cells.get(column).isEmpty()) {
                skip("Text beyond the last heading is not used", row);
            }
        }
        boolean words = count == 0
                && cells.stream().noneMatch(cell -> cell.matches("[-+−]?[.,]?\\d.*"))
                && row < layout.firstRow() + 3
                && row + 1 < rows.size();
        if (words
                || Stream.of(Role.X, Role.LOAD, Role.STEP)
                        .map(role -> cell(row, role))
                        .anyMatch(cell ->
                                cell.length() > 2 && SUMMARY.matcher(cell).matches())) {
            skip(words ? "No numbers, so not read" : "A summary, so not read", row);
            return;
        }
        String loading = loading(row);
        double load = load(row, loading);
        for (int column : valued) {
            if (!CellNumbers.isBlank(TableCells.cell(cells, column))) {
                attempt(row, () -> reading(row, column, loading, load));
            }
        }
    }

    private void reading(int row, int column, String loading, double load) {
        Field field = layout.fields().get(column);
        boolean named = field.role() == Role.VALUE;
        String name = named ? cell(row, Role.NAME) : "";
        String given = named && !cell(row, Role.UNIT).isEmpty() ? Heading.unit(cell(row, Role.UNIT)) : field.unit();
        Key key = keys.computeIfAbsent(List.of(loading, column, name, given), any -> {
            Channel channel = field.channel()
                    .orElseGet(() -> Optional.ofNullable(names.get(Heading.key(name)))
                            .orElseThrow(() -> columns.error(
                                    row,
                                    column(Role.NAME),
                                    "\"" + InputText.quoted(name)
                                            + "\" is neither an instrument nor a quantity such as twist.")));
            return new Key(
                    loading,
                    channel,
                    column,
                    columns.unit(column, given, channel.measure(), named ? row : columns.headerRow()));
        });
        double value = columns.number(row, column, key.unit, key.channel.measure());
        double x = key.channel.instrument().isEmpty() ? x(row, column) : 0;
        if (key.channel.instrument().isPresent()
                && named
                && !cell(row, Role.X).isEmpty()
                && Math.abs(x(row, column) * xUnit.orElseThrow().value(0) - key.channel.x()) > SAME_POSITION * length) {
            throw columns.error(
                    row,
                    column(Role.X),
                    name + " stands at x = " + units.input(key.channel.x(), Measure.SPAN)
                            + " in the project. Correct one of the two.");
        }
        Builder builder = builders.computeIfAbsent(key, any -> new Builder());
        if (key.channel.instrument().isEmpty()) {
            builder.xs.add(x);
        }
        builder.loads.add(load);
        builder.values.add(value);
        builder.rows.add(row + 1);
        count++;
    }

    private double x(int row, int reading) {
        int column = column(Role.X);
        if (column < 0) {
            throw columns.error(
                    columns.headerRow(),
                    reading,
                    "These readings have no position. Add a column such as \"x [in]\", or head this one with an instrument's name.");
        }
        if (xUnit.isEmpty()) {
            xUnit = Optional.of(new Column(
                    columns.unit(column, layout.fields().get(column).unit(), Measure.SPAN, columns.headerRow()),
                    Measure.SPAN,
                    1));
        }
        double number = required(row, column, xUnit.get().unit(), Measure.SPAN, "position");
        double x = number * xUnit.get().value(0);
        if (!Project.reaches(length, x)) {
            throw columns.error(
                    row,
                    column,
                    "x = " + InputText.quoted(cell(row, Role.X)) + " "
                            + xUnit.get().unit() + " is off the beam, which runs from 0 to "
                            + units.input(length, Measure.SPAN) + ".");
        }
        return number;
    }

    private String loading(int row) {
        String name = cell(row, Role.CASE);
        if (name.isEmpty()) {
            String usual = project.lab().loading(project);
            if (column(Role.CASE) >= 0) {
                remark(
                        Problem.warning(Problem.Kind.ASSUMPTION, "", "No case is named, so \"" + usual + "\" is taken"),
                        row);
            }
            return usual;
        }
        if (loads.containsKey(name) || project.loadingNames().contains(name)) {
            return name;
        }
        List<String> alike = project.loadingNames().stream()
                .filter(each -> each.strip().equalsIgnoreCase(name))
                .toList();
        if (alike.size() != 1) {
            throw columns.error(
                    row,
                    column(Role.CASE),
                    "\"" + InputText.quoted(name) + "\" is not a load case or combination. Use one of "
                            + project.loadingNames().stream()
                                    .limit(12)
                                    .collect(Collectors.joining("\", \"", "\"", "\".")));
        }
        return alike.get(0);
    }

    private double load(int row, String loading) {
        Loads load = loads.computeIfAbsent(loading, this::loadsOf);
        if (column(Role.LOAD) >= 0) {
            return required(row, column(Role.LOAD), load.unit, load.kind.measure(), "load");
        }
        if (column(Role.STEP) < 0) {
            return 1;
        }
        double step = required(row, column(Role.STEP), "", Measure.RATIO, "step");
        List<Double> steps = project.lab().steps();
        if (step != Math.rint(step) || step < 0 || step > steps.size()) {
            throw columns.error(
                    row, column(Role.STEP), "The test has steps 1 to " + steps.size() + ", and 0 for no load.");
        }
        return step == 0 ? 0 : steps.get((int) step - 1);
    }

    /** The load column's unit says which of the loading's loads it gives. The test's own kind of step comes first. */
    private Loads loadsOf(String loading) {
        int column = column(Role.LOAD);
        StepKind own = project.lab().stepKind();
        if (column < 0) {
            return new Loads(column(Role.STEP) < 0 ? StepKind.FACTOR : own, "");
        }
        String given = layout.fields().get(column).unit();
        if (given.isEmpty()) {
            throw columns.error(
                    columns.headerRow(),
                    column,
                    "The load has no unit. Give one, as in \"load [lb]\", or head it \"factor\" for multiples of the case.");
        }
        String unit = given.equals("×") ? "" : given;
        return Stream.concat(
                        Stream.of(own),
                        Stream.of(
                                StepKind.FACTOR,
                                StepKind.TORQUE,
                                StepKind.FORCE,
                                StepKind.WEIGHT,
                                StepKind.LINE_FORCE,
                                StepKind.LINE_TORQUE))
                .filter(kind -> (unit.isEmpty() ? kind == StepKind.FACTOR : Heading.fits(unit, kind.measure()))
                        && kind.sizeOf(project, loading).isPresent())
                .map(kind -> new Loads(kind, unit))
                .findFirst()
                .orElseThrow(() -> columns.error(
                        columns.headerRow(),
                        column,
                        "\"" + loading + "\" has no load that can be given in " + InputText.quoted(unit)
                                + ". A weight needs the test's lever arm."));
    }

    private double required(int row, int column, String unit, Measure measure, String what) {
        if (CellNumbers.isBlank(TableCells.cell(rows.get(row), column))) {
            throw columns.error(row, column, "The row has a reading but no " + what + ". Fill it in.");
        }
        return columns.number(row, column, unit, measure);
    }

    private int column(Role role) {
        return requireNonNull(place.get(role));
    }

    private String cell(int row, Role role) {
        return TableCells.cell(rows.get(row), column(role));
    }

    /** Notes a row, or a part of one, that holds no reading. */
    private void skip(String reason, int row) {
        remark(Problem.note(Problem.Kind.OMISSION, "", reason), row);
    }

    /** Adds a row to those that are listed after a reason. */
    private void remark(Problem reason, int row) {
        skipped.computeIfAbsent(reason, any -> new BitSet()).set(row + 1);
    }

    private static Column shortest(String unit, Measure measure, DoubleStream.Builder builder) {
        double[] numbers = builder.build().toArray();
        return new Column(
                unit,
                measure,
                Arrays.stream(numbers).allMatch(number -> number == numbers[0]) ? new double[] {numbers[0]} : numbers);
    }
}
