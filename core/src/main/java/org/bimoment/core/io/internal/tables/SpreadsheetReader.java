package org.bimoment.core.io.internal.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.bimoment.core.io.internal.text.FileErrors;
import org.bimoment.core.io.internal.text.InputText;
import org.bimoment.core.io.internal.text.TextDecoder;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Problem;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the cells of a CSV or xlsx file as text, by sheet and row. */
public final class SpreadsheetReader {
    private static final int LARGEST_SHAPE_TABLE = 32 << 20;
    private static final Pattern WITH_DECIMAL_COMMA =
            Pattern.compile("[1-9]\\d{0,2}([. \u00a0]\\d{3}){1,9}(,\\d+)?|\\d*,\\d+([eE][-+]?\\d+)?");
    private static final Pattern WITH_COMMA_GROUPS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3}){1,9}(\\.\\d+)?");

    private SpreadsheetReader() {}

    /** The cells of every sheet of a table of shapes. Numbers are given a decimal point and no grouping. */
    static List<List<List<String>>> read(Path file, Consumer<Problem> remarks) {
        try {
            TableFile table = TableFile.of(file, LARGEST_SHAPE_TABLE);
            return table.isWorkbook()
                    ? workbook(table, Cell::getText, remarks)
                    : List.of(text(
                            file, TextDecoder.decode(table.bytes().first(LARGEST_SHAPE_TABLE), table.name(), remarks)));
        } catch (IOException e) {
            throw FileErrors.cannotRead(file, e);
        }
    }

    /** The rows of each sheet. A hidden sheet keeps its place but has no rows, and is named in a remark. */
    public static List<List<List<String>>> workbook(
            TableFile file, Function<Cell, String> text, Consumer<Problem> remarks) {
        String name = file.name();
        try {
            WorkbookCheck.check(file);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(file.content().toFile(), new ReadingOptions(true, false))) {
                List<List<List<String>>> sheets = new ArrayList<>();
                long cells = 0;
                for (Sheet sheet : book.getSheets().toList()) {
                    PackedRows.Builder rows = new PackedRows.Builder();
                    if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                        cells += read(sheet, text, rows, name, TableLimits.MOST_CELLS - cells);
                    } else {
                        remarks.accept(Problem.note(
                                Problem.Kind.OMISSION,
                                "",
                                "The hidden sheet \"" + InputText.quoted(sheet.getName()) + "\" was not read."));
                    }
                    if (cells > TableLimits.MOST_CELLS) {
                        throw TableLimits.tooManyCells(name);
                    }
                    sheets.add(rows.build());
                }
                return sheets.isEmpty() ? List.of(List.of()) : sheets;
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException("", name + " is damaged, or is not an xlsx workbook.");
        }
    }

    /** Returns the count of cells, and stops once that passes the room that is left. */
    private static long read(Sheet sheet, Function<Cell, String> text, PackedRows.Builder rows, String name, long room)
            throws IOException {
        long cells = 0;
        try (Stream<Row> stream = sheet.openStream()) {
            for (Iterator<Row> each = stream.iterator(); each.hasNext() && cells <= room; ) {
                Row row = each.next();
                List<String> texts = new ArrayList<>(row.getCellCount());
                row.forEach(cell -> texts.add(cell == null ? "" : text.apply(cell)));
                if (texts.stream().allMatch(cell -> TableCells.clean(cell).isEmpty())) {
                    continue;
                }
                if (row.getRowNum() > TableLimits.MOST_ROWS + TableLimits.HEAD_ROWS) {
                    throw TableLimits.tooManyRows(name);
                }
                while (rows.size() < row.getRowNum() - 1) {
                    rows.add(List.of());
                }
                rows.add(texts);
                cells += texts.size();
            }
        }
        return cells;
    }

    /** With semicolons or tabs between the cells, a comma in a number is its decimal mark, unless the table has decimal points. */
    private static List<List<String>> text(Path file, String text) {
        TableLimits.checkShapes(
                file,
                text.lines()
                        .filter(line -> line.chars().anyMatch(Character::isLetterOrDigit))
                        .count());
        String head = text.lines().limit(20).collect(Collectors.joining());
        char separator = Stream.of('\t', ';', '|')
                .filter(mark -> head.chars().filter(c -> c == mark).count() > 3)
                .findFirst()
                .orElse(',');
        boolean commas = separator != ','
                && !Pattern.compile("[;\t|]\"?\\d+\\.(\\d{1,2}|\\d{4,})\"?([;\t|\r\n]|$)")
                        .matcher(text)
                        .find()
                && Pattern.compile("\\d,\\d").matcher(text).find();
        try (CSVParser parser =
                CSVParser.parse(text, TableCells.format(separator).get())) {
            PackedRows.Builder rows = new PackedRows.Builder();
            for (CSVRecord row : parser) {
                rows.add(row.stream()
                        .map(cell -> plain(TableCells.clean(cell), commas))
                        .toList());
            }
            return rows.build();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException("", file.getFileName() + " is not a table: a quotation mark is out of place.");
        }
    }

    private static String plain(String cell, boolean commas) {
        if (commas) {
            return WITH_DECIMAL_COMMA.matcher(cell).matches()
                    ? cell.replaceAll("[. \u00a0]", "").replace(',', '.')
                    : cell;
        }
        return WITH_COMMA_GROUPS.matcher(cell).matches() ? cell.replace(",", "") : cell;
    }
}
