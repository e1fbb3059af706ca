package org.bimoment.core.io;

import java.util.List;
import org.bimoment.core.io.internal.readings.OffsetTableReader;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.OffsetRig;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Project;

/**
 * The rows of an {@link OffsetRig}, taken from a table.
 *
 * @param remarks on what was left out or assumed
 */
public record OffsetReadings(List<OffsetRig.Row> rows, List<Problem> remarks) {
    public OffsetReadings {
        rows = List.copyOf(rows);
        remarks = List.copyOf(remarks);
    }

    /**
     * Reads a table with a column for the offset, the load and each of the two dials that the project's rig names.
     *
     * @throws InputException with the row and column of what is wrong
     */
    public static OffsetReadings of(ReadingsTable table, Project project) {
        return OffsetTableReader.read(table, project);
    }
}
