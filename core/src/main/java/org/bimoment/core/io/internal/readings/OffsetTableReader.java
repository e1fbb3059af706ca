package org.bimoment.core.io.internal.readings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bimoment.core.io.OffsetReadings;
import org.bimoment.core.io.ReadingsLayout;
import org.bimoment.core.io.ReadingsLayout.Field;
import org.bimoment.core.io.ReadingsLayout.Role;
import org.bimoment.core.io.ReadingsTable;
import org.bimoment.core.io.internal.tables.CellNumbers;
import org.bimoment.core.io.internal.tables.TableCells;
import org.bimoment.core.lab.ZeroTwist;
import org.bimoment.core.model.Column;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.OffsetRig;
import org.bimoment.core.model.Project;
import org.bimoment.core.units.Measure;
import org.jspecify.annotations.Nullable;

/** Reads a table of offsets, loads and the readings of two dial gauges, with the headings and numbers of any table of readings. */
public final class OffsetTableReader {
    private static final Set<String> OFFSET = Set.of("offset", "loadoffset", "eccentricity", "e", "y", "z");

    private final OffsetRig rig;
    private final List<List<String>> rows;
    private final ReadingsLayout layout;
    private final ReadingsColumns columns;

    public static OffsetReadings read(ReadingsTable table, Project project) {
        return new OffsetTableReader(table, project).read();
    }

    private OffsetTableReader(ReadingsTable table, Project project) {
        rig = project.lab().offsetRig();
        ReadingsLayout guess = LayoutGuesser.guess(table, project);
        rows = table.sheets().get(guess.sheet());
        List<String> headings = guess.header() < 0 ? List.of() : rows.get(guess.header());
        List<Field> fields = IntStream.range(0, guess.fields().size())
                .mapToObj(
                        i -> field(TableCells.cell(headings, i), guess.fields().get(i)))
                .toList();
        layout = new ReadingsLayout(guess.sheet(), guess.header(), guess.firstRow(), fields, guess.decimal());
        // A missing column is named before the general checks, whose advice is for other tables.
        places();
        columns = new ReadingsColumns(table, layout, project);
    }

    /** The offset takes the role of a position, and a column that the rig does not use is ignored. */
    private Field field(String cell, Field guessed) {
        if (reads(guessed, rig.firstDial()) || reads(guessed, rig.secondDial())) {
            return guessed;
        }
        Heading heading = Heading.read(cell, way -> OFFSET.contains(Heading.key(way.name())));
        if (OFFSET.contains(Heading.key(heading.name()))) {
            return new Field(Role.X, Optional.empty(), heading.unit().isEmpty() ? guessed.unit() : heading.unit());
        }
        return guessed.role() == Role.LOAD ? guessed : new Field(Role.IGNORED, Optional.empty(), guessed.unit());
    }

    private OffsetReadings read() {
        int[] at = places();
        List<OffsetRig.Row> found = new ArrayList<>();
        for (int row = layout.firstRow(); row < rows.size(); row++) {
            if (TableCells.isEmpty(rows.get(row))) {
                continue;
            }
            if (found.size() == ZeroTwist.MOST_ROWS) {
                throw new InputException("row " + (row + 1), "The rig takes up to " + ZeroTwist.MOST_ROWS + " rows.");
            }
            found.add(new OffsetRig.Row(
                    needed(row, at[0], Measure.LENGTH),
                    needed(row, at[1], Measure.SMALL_FORCE),
                    value(row, at[2], Measure.LENGTH),
                    value(row, at[3], Measure.LENGTH)));
        }
        if (found.isEmpty()) {
            throw new InputException("", "The table has headings but no readings under them.");
        }
        return new OffsetReadings(found, columns.remarks);
    }

    /** The columns of the offset, the load, the first dial and the second. */
    private int[] places() {
        List<Field> fields = layout.fields();
        return new int[] {
            only("the offset", i -> fields.get(i).role() == Role.X),
            only("the load", i -> fields.get(i).role() == Role.LOAD),
            only(rig.firstDial(), i -> reads(fields.get(i), rig.firstDial())),
            only(rig.secondDial(), i -> reads(fields.get(i), rig.secondDial()))
        };
    }

    private int only(String what, IntPredicate holds) {
        int[] found = IntStream.range(0, layout.fields().size()).filter(holds).toArray();
        if (found.length != 1) {
            throw new InputException(
                    "",
                    (found.length == 0 ? "No" : "More than one") + " column gives " + what
                            + ". Head them as in \"offset [mm], load [N], " + rig.firstDial() + " [mm], "
                            + rig.secondDial() + " [mm]\".");
        }
        return found[0];
    }

    private double needed(int row, int column, Measure measure) {
        Double value = value(row, column, measure);
        if (value == null) {
            throw columns.error(row, column, "The cell is empty. Every row needs its offset and its load.");
        }
        return value;
    }

    private @Nullable Double value(int row, int column, Measure measure) {
        if (CellNumbers.isBlank(TableCells.cell(rows.get(row), column))) {
            return null;
        }
        String unit = columns.unit(column, layout.fields().get(column).unit(), measure, columns.headerRow());
        return new Column(unit, measure, columns.number(row, column, unit, measure)).value(0);
    }

    private static boolean reads(Field field, String dial) {
        return field.channel()
                .filter(each -> each.instrument().isPresent() && each.name().equals(dial))
                .isPresent();
    }
}
