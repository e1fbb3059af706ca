package org.bimoment.core.io.internal.tables;

import java.nio.file.Path;
import java.util.Locale;
import org.bimoment.core.model.InputException;

/** The limits on the length of a table. */
public final class TableLimits {
    /** A table may have this many rows of values. */
    public static final int MOST_ROWS = 1_000_000;

    /** Titles and the header are looked for in this many rows. */
    public static final int HEAD_ROWS = 100;

    /** A workbook may have this many cells, counting the empty ones before the last of each row. */
    public static final int MOST_CELLS = 4_000_000;

    /** A shape takes less than this many bytes of the heap while its table is read. */
    private static final int ROOM_FOR_A_SHAPE = 2500;

    private TableLimits() {}

    /** Refuses a table of shapes that has this many rows with something in them, if they would not fit the heap. */
    static void checkShapes(Path file, long rows) {
        checkMemory(
                String.valueOf(file.getFileName()),
                rows * ROOM_FOR_A_SHAPE,
                String.format(Locale.ROOT, "%,d shapes", rows));
    }

    /** Refuses a table at once if it needs more bytes than the heap has, since running out of them takes minutes. */
    static void checkMemory(String name, long bytes, String content) {
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw new InputException(
                    "",
                    name + " has " + content + ", for which Java needs " + ((bytes >> 20) + 1)
                            + " MB of memory. Split it, or raise -Xmx.");
        }
    }

    public static InputException tooManyRows(String name) {
        return new InputException(
                "", name + " has more than 1,000,000 rows, which is the limit. Thin it out, or split it.");
    }

    static InputException tooManyCells(String name) {
        return new InputException(
                "", name + " has more than 4,000,000 cells, which is the limit. Thin it out, or split it.");
    }
}
