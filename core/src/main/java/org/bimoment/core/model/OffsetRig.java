package org.bimoment.core.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A test that finds the shear centre. The point force of the case under test is moved across the section, and two dial
 * gauges give the twist at each offset.
 *
 * @param firstDial the name of one of the test's instruments, as is {@code secondDial}
 */
public record OffsetRig(String firstDial, String secondDial, List<Row> rows) {
    public static final OffsetRig NONE = new OffsetRig("", "", List.of());

    /**
     * One loading. A reading is the change from the unloaded member, and is null until it has been taken.
     *
     * @param offset the y of a vertical force or the z of a level one, in the section's coordinates
     */
    public record Row(
            double offset,
            double load,
            @Nullable Double first,
            @Nullable Double second) {
        public Row withOffset(double value) {
            return new Row(value, load, first, second);
        }

        public Row withLoad(double value) {
            return new Row(offset, value, first, second);
        }

        public Row withReadings(@Nullable Double newFirst, @Nullable Double newSecond) {
            return new Row(offset, load, newFirst, newSecond);
        }
    }

    public OffsetRig {
        rows = List.copyOf(rows);
    }

    public OffsetRig withDials(String first, String second) {
        return new OffsetRig(first, second, rows);
    }

    public OffsetRig withRows(List<Row> value) {
        return new OffsetRig(firstDial, secondDial, value);
    }
}
