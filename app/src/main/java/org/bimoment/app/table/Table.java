package org.bimoment.app.table;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows of text under a header. The first column names the row, and the others hold values. */
public record Table(List<String> header, List<List<String>> rows) {
    /** Shown where there is no value. */
    public static final String NONE = "–";

    public static final Table EMPTY = new Table(List.of(), List.of());

    public Table {
        header = List.copyOf(header);
        rows = List.copyOf(rows);
    }

    /** The header, if it has one, and the rows. */
    public List<List<String>> lines() {
        return Stream.concat(Stream.of(header), rows.stream())
                .filter(row -> !row.isEmpty())
                .toList();
    }

    /** Columns aligned for a fixed-width font. */
    public String aligned(String indent) {
        List<List<String>> all = lines();
        int[] widths = new int[all.stream().mapToInt(List::size).max().orElse(0)];
        all.forEach(row -> IntStream.range(0, row.size())
                .forEach(i -> widths[i] = Math.max(widths[i], row.get(i).length())));
        StringBuilder text = new StringBuilder();
        for (List<String> row : all) {
            StringBuilder line = new StringBuilder(indent);
            for (int i = 0; i < row.size(); i++) {
                String padding = " ".repeat(widths[i] - row.get(i).length());
                line.append(i == 0 ? row.get(i) + padding : "  " + padding + row.get(i));
            }
            text.append(line.toString().stripTrailing()).append(System.lineSeparator());
        }
        return text.toString();
    }
}
