package org.bimoment.core.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.lab.Channel;
import org.bimoment.core.model.Project;
import org.bimoment.core.units.Measure;

/**
 * What the columns of a table of readings mean. It starts as a guess, which the user may correct.
 *
 * @param header the index of the row of headings; −1 if there is none
 * @param firstRow the index of the first row of readings
 */
public record ReadingsLayout(
        int sheet, int header, int firstRow, List<Field> fields, Decimal decimal, boolean skipsFaults) {
    public enum Decimal {
        DETECT,
        POINT,
        COMMA
    }

    public enum Role {
        IGNORED,
        CASE,
        X,
        LOAD,
        /** The number of one of the test's steps. */
        STEP,
        /** The readings of one channel. */
        READING,
        /** With {@link #VALUE}, and perhaps {@link #UNIT}, for a table that has one reading to a row. */
        NAME,
        VALUE,
        UNIT
    }

    /** One column. It has a channel if it is a reading. */
    public record Field(Role role, Optional<Channel> channel, String unit) {
        static final Field IGNORED = new Field(Role.IGNORED, Optional.empty(), "");

        public Field withUnit(String value) {
            return new Field(role, channel, Heading.unit(value));
        }
    }

    private static final Map<String, Role> ROLES = new HashMap<>();
    private static final Set<String> TWIST = Set.of(
            "theta", "θ", "phi", "φ", "psi", "ψ", "angle", "rotation", "angleoftwist", "twistangle", "twisttheta");

    static {
        Map.of(
                        Role.CASE,
                        "case loadcase combination loading",
                        Role.X,
                        "x position distance xposition positionx distancex location",
                        Role.LOAD,
                        "load torque weight mass loadcell moment force appliedload appliedtorque factor loadfactor",
                        Role.STEP,
                        "step loadstep",
                        Role.NAME,
                        "instrument gauge gage channel sensor quantity",
                        Role.VALUE,
                        "value reading measured",
                        Role.UNIT,
                        "unit units")
                .forEach((role, names) -> Arrays.stream(names.split(" ")).forEach(name -> ROLES.put(name, role)));
    }

    public ReadingsLayout {
        fields = List.copyOf(fields);
    }

    public ReadingsLayout(int sheet, int header, int firstRow, List<Field> fields, Decimal decimal) {
        this(sheet, header, firstRow, fields, decimal, false);
    }

    /** What can be read: the instruments' channels, and then every result. */
    public static List<Channel> channels(Project project) {
        return Stream.concat(
                        Channel.of(project.lab()).stream(),
                        Arrays.stream(Quantity.values()).map(Channel::of))
                .toList();
    }

    /** Guesses at the first sheet that seems to have readings. */
    public static ReadingsLayout guess(ReadingsTable table, Project project) {
        return IntStream.range(0, table.sheets().size())
                .mapToObj(sheet -> guess(table, sheet, project))
                .filter(layout -> layout.column(Role.READING) >= 0 || layout.column(Role.VALUE) >= 0)
                .findFirst()
                .orElseGet(() -> guess(table, 0, project));
    }

    /** Guesses at one sheet. Its header is the row with the most known names. */
    public static ReadingsLayout guess(ReadingsTable table, int sheet, Project project) {
        List<List<String>> rows = table.sheets().get(sheet);
        List<List<String>> head = rows.subList(0, Math.min(rows.size(), ReadingsTable.HEAD));
        Map<String, Channel> names = names(project);
        long[] known = head.stream()
                .mapToLong(row -> row.stream()
                        .limit(1000)
                        .filter(cell -> field(cell, "", names).role != Role.IGNORED)
                        .count())
                .toArray();
        int numbers = IntStream.range(0, head.size())
                .filter(i -> isData(head.get(i)))
                .findFirst()
                .orElse(head.size());
        int header = IntStream.range(0, head.size())
                .filter(i -> known[i] > 0 && !isData(head.get(i)))
                .boxed()
                .max(Comparator.comparingLong((Integer i) -> known[i]).thenComparing(i -> i < numbers ? i : -i))
                .orElseGet(() -> IntStream.range(0, numbers)
                        .filter(i -> !isEmpty(head.get(i)) && !isUnits(head.get(i)))
                        .reduce(-1, Math::max));
        int next = IntStream.range(header + 1, head.size())
                .filter(i -> !isEmpty(head.get(i)))
                .limit(3)
                .takeWhile(
                        i -> head.get(i).stream().filter(CellNumbers::isNumeric).count() < 2)
                .filter(i -> isUnits(head.get(i)))
                .findFirst()
                .orElse(-1);
        List<String> units = next >= 0 ? head.get(next) : List.of();
        List<String> headings = header < 0 ? List.of() : head.get(header);
        int width = header < 0
                ? head.stream().mapToInt(List::size).max().orElse(0)
                : Math.max(headings.size(), units.size());
        List<Field> fields = new ArrayList<>(IntStream.range(0, width)
                .mapToObj(i -> field(cell(headings, i), Heading.unit(cell(units, i)), names))
                .toList());
        return new ReadingsLayout(
                sheet, header, units.isEmpty() ? header + 1 : next + 1, settle(fields, project), Decimal.DETECT, false);
    }

    public ReadingsLayout with(int column, Field field) {
        List<Field> changed = new ArrayList<>(fields);
        changed.set(column, field);
        return new ReadingsLayout(sheet, header, firstRow, changed, decimal, skipsFaults);
    }

    public ReadingsLayout with(Decimal mark) {
        return new ReadingsLayout(sheet, header, firstRow, fields, mark, skipsFaults);
    }

    /** With faults skipped, a cell or row that cannot be read is named in a note instead of being an error. */
    public ReadingsLayout skipping(boolean faults) {
        return new ReadingsLayout(sheet, header, firstRow, fields, decimal, faults);
    }

    /** The first column with a role, or −1. */
    int column(Role role) {
        return IntStream.range(0, fields.size())
                .filter(i -> fields.get(i).role == role)
                .findFirst()
                .orElse(-1);
    }

    static String cell(List<String> row, int column) {
        return column >= 0 && column < row.size() ? row.get(column) : "";
    }

    static boolean isEmpty(List<String> row) {
        for (String cell : row) {
            if (!cell.isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** The channels by the keys of their names. An instrument comes before a result of the same name. */
    static Map<String, Channel> names(Project project) {
        Map<String, Channel> names = new HashMap<>();
        for (Channel channel : channels(project)) {
            names.putIfAbsent(Heading.key(channel.name()), channel);
            if (channel.instrument().isEmpty()) {
                names.putIfAbsent(Heading.key(channel.quantity()), channel);
            }
        }
        TWIST.forEach(name -> names.putIfAbsent(name, Channel.of(Quantity.TWIST)));
        return names;
    }

    /** Columns that only repeat what others say are left out. */
    private static List<Field> settle(List<Field> fields, Project project) {
        Predicate<Role> has = role -> fields.stream().anyMatch(field -> field.role == role);
        boolean longForm = has.test(Role.NAME) && has.test(Role.VALUE);
        boolean stepped = !has.test(Role.LOAD) && !project.lab().steps().isEmpty();
        return fields.stream()
                .map(field -> switch (field.role) {
                    case NAME, VALUE, UNIT -> longForm ? field : Field.IGNORED.withUnit(field.unit);
                    case STEP -> stepped ? field : Field.IGNORED;
                    default -> field;
                })
                .toList();
    }

    private static Field field(String cell, String unitBelow, Map<String, Channel> names) {
        List<Heading> ways = Heading.readings(cell);
        for (Heading heading : ways) {
            String key = Heading.key(heading.name());
            String unit = heading.unit().isEmpty() ? unitBelow : heading.unit();
            Channel channel = names.getOrDefault(
                    key, names.get(key.replaceFirst("^(measured|observed)|(measured|observed)$", "")));
            boolean symbol = !unit.isEmpty()
                    && Set.of("t", "m", "p", "f").contains(key)
                    && (Heading.fits(unit, Measure.MOMENT) || Heading.fits(unit, Measure.FORCE));
            Role role = key.equals("station") && !unit.isEmpty() ? Role.X : symbol ? Role.LOAD : ROLES.get(key);
            if (channel != null && (role == null || channel.instrument().isPresent())) {
                return new Field(Role.READING, Optional.of(channel), unit);
            }
            if (role != null) {
                return new Field(role, Optional.empty(), key.endsWith("factor") && unit.isEmpty() ? "×" : unit);
            }
        }
        return new Field(
                Role.IGNORED,
                Optional.empty(),
                ways.get(0).unit().isEmpty() ? unitBelow : ways.get(0).unit());
    }

    private static boolean isData(List<String> row) {
        return 2 * row.stream().filter(CellNumbers::isNumeric).count()
                >= Math.max(1, row.stream().filter(cell -> !cell.isEmpty()).count());
    }

    private static boolean isUnits(List<String> row) {
        return row.stream().noneMatch(cell -> CellNumbers.isNumeric(cell) && !cell.equals("1"))
                && row.stream().limit(1000).map(Heading::unit).anyMatch(Heading::isUnit)
                && row.stream().filter(CellNumbers::isNumeric).count() < 2;
    }
}
