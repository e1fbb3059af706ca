package org.bimoment.core.io.internal.tables;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.bimoment.core.io.internal.text.TextDecoder;
import org.bimoment.core.model.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Divides the lines of a table of readings into cells, as they are read. It makes no string for a cell, which is what lets a
 * logger's file be counted, and refused if need be, several times sooner than a general CSV parser could.
 */
public final class DelimitedText {
    /** Spaces part cells, but a unit in brackets belongs to the name before it. */
    private static final Pattern GAP = Pattern.compile("\\h++(?![\\[(]\\D)|(?<=[\\])])\\h+");

    private final BufferedReader lines;
    private final char separator;
    private final String name;
    private final PackedRows.Builder rows = new PackedRows.Builder();
    private final StringBuilder cells = new StringBuilder();

    private DelimitedText(BufferedReader lines, char separator, String name) {
        this.lines = lines;
        this.separator = separator;
        this.name = name;
    }

    /**
     * All the rows, blank ones included.
     *
     * @param name of the file, for messages
     * @throws InputException if there are too many, or a quotation mark is out of place
     */
    public static List<List<String>> rows(BufferedReader lines, char separator, String name) throws IOException {
        return new DelimitedText(lines, separator, name).rows();
    }

    private List<List<String>> rows() throws IOException {
        int filled = 0;
        for (String line = nextLine(); line != null; line = nextLine()) {
            if (!line.isEmpty() && ++filled > TableLimits.MOST_ROWS + TableLimits.HEAD_ROWS) {
                throw TableLimits.tooManyRows(name);
            }
            cells.setLength(0);
            if (separator == ' ') {
                rows.addJoined(spaced(line.strip()), PackedRows.END);
            } else if (line.indexOf('"') < 0) {
                rows.addJoined(line, separator);
            } else {
                rows.addJoined(quoted(line), PackedRows.END);
            }
        }
        return rows.build();
    }

    private @Nullable String nextLine() throws IOException {
        String read = lines.readLine();
        String line = read == null ? null : TextDecoder.withoutMarks(read);
        if (line != null && line.indexOf(0) >= 0) {
            throw new InputException("", name + " is not text. Save the readings as CSV, TSV or xlsx.");
        }
        return line;
    }

    /** A line of plain numbers and spaces needs no pattern, which is slow. */
    private String spaced(String line) {
        char[] joined = line.toCharArray();
        int length = 0;
        for (char letter : joined) {
            if (letter == '[' || letter == '(' || letter > '~') {
                return String.join(String.valueOf(PackedRows.END), GAP.split(line, 0));
            }
            if (letter != ' ' && letter != '\t') {
                joined[length++] = letter;
            } else if (joined[length - 1] != PackedRows.END) {
                joined[length++] = PackedRows.END;
            }
        }
        return new String(joined, 0, length);
    }

    /** A cell that opens with a quotation mark runs to the closing one, over separators and lines. Two together stand for one. */
    private String quoted(String first) throws IOException {
        String line = first;
        for (int at = 0; ; at++) {
            while (at < line.length() && line.charAt(at) != separator && Character.isWhitespace(line.charAt(at))) {
                at++;
            }
            for (boolean opening = true; line.startsWith("\"", at); opening = false) {
                cells.append(opening ? "" : "\"");
                int close = line.indexOf('"', ++at);
                while (close < 0) {
                    cells.append(line, at, line.length()).append('\n');
                    line = nextLineOfCell();
                    at = 0;
                    close = line.indexOf('"');
                }
                cells.append(line, at, close);
                at = close + 1;
            }
            int end = line.indexOf(separator, at);
            if (end < 0) {
                return cells.append(line, at, line.length()).toString();
            }
            cells.append(line, at, end).append(PackedRows.END);
            at = end;
        }
    }

    private String nextLineOfCell() throws IOException {
        String line = nextLine();
        if (line == null) {
            throw new InputException("row " + (rows.size() + 1), "A quotation mark is opened and never closed.");
        }
        int end = line.indexOf(separator);
        if (end > 0 && CellNumbers.isNumeric(line.substring(0, end).strip())) {
            throw new InputException(
                    "row " + (rows.size() + 1),
                    "A quotation mark, perhaps a ditto, takes in the rows after it. Remove it.");
        }
        return line;
    }
}
