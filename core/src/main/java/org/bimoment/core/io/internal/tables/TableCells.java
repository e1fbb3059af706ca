package org.bimoment.core.io.internal.tables;

import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** Splits, tidies and looks up the cells of a table, whose rows may differ in length. */
public final class TableCells {
    private TableCells() {}

    /** The dialect of a text table. Blank lines are kept, so that a message can give a row's number. */
    public static CSVFormat.Builder format(char separator) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true);
    }

    public static String cell(List<String> row, int column) {
        return column >= 0 && column < row.size() ? row.get(column) : "";
    }

    public static boolean isEmpty(List<String> row) {
        for (String cell : row) {
            if (!cell.isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** Without spaces of any kind at its ends, or the marks that keep it text in a spreadsheet. */
    public static String clean(String cell) {
        if (cell.isEmpty()
                || (Character.isLetterOrDigit(cell.charAt(0))
                        && Character.isLetterOrDigit(cell.charAt(cell.length() - 1)))) {
            return cell;
        }
        String text = cell.replace('\u00a0', ' ')
                .replace("\ufeff", "")
                .replace("\u200b", "")
                .strip();
        if (text.startsWith("=\"") && text.endsWith("\"") && text.length() > 2) {
            return text.substring(2, text.length() - 1);
        }
        return text.startsWith("'") ? text.substring(1) : text;
    }
}
