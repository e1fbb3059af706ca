package org.bimoment.core.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.bimoment.core.model.InputException;
import org.dhatim.fastexcel.reader.Cell;

/**
 * The cells of a file of readings or of pasted text, before any meaning is given to them.
 *
 * @param sheets the rows of each sheet, blank ones included; a text file has one sheet
 * @param separator what parted the cells of a text file; 0 for a workbook
 */
public record ReadingsTable(List<List<List<String>>> sheets, char separator) {
    static final int MOST_ROWS = 1_000_000;
    /** Titles and the header are looked for in this many rows. */
    static final int HEAD = 100;

    private static final int LARGEST = 96 << 20;
    private static final int SAMPLE = 200;
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?(?=\\R)");

    /**
     * Reads CSV, TSV or xlsx.
     *
     * @throws InputException if it cannot be read, or has over a million rows
     */
    public static ReadingsTable read(Path file) {
        if (Files.isRegularFile(file)) {
            refuseLong(file);
        }
        byte[] bytes = Sheets.bytes(file, LARGEST);
        return Sheets.isWorkbook(bytes)
                ? new ReadingsTable(Sheets.workbook(file, bytes, ReadingsTable::text), (char) 0)
                : parse(TextBytes.decode(bytes));
    }

    /**
     * Reads text, such as a spreadsheet puts on the clipboard.
     *
     * @throws InputException if it is not a table, or has over a million rows
     */
    public static ReadingsTable parse(String written) {
        if (written.lines()
                .filter(line -> !line.isEmpty())
                .skip(MOST_ROWS + HEAD)
                .findAny()
                .isPresent()) {
            throw tooLong();
        }
        if (written.indexOf(0) >= 0) {
            throw new InputException("", "The readings are not text. Save them as CSV, TSV or xlsx.");
        }
        Matcher declared = DECLARED.matcher(written);
        String text = declared.lookingAt() ? written.substring(declared.end()) : written;
        char separator = declared.lookingAt() ? declared.group(1).charAt(0) : separator(text);
        return new ReadingsTable(List.of(split(text, separator)), separator);
    }

    /** A number gets a form that no decimal mark can change, and a percentage its sign, as the sheet shows it. */
    private static String text(Cell cell) {
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getText();
        }
        boolean percent = String.valueOf(cell.getDataFormatString())
                .replaceAll("\"[^\"]*\"|\\\\.", "")
                .contains("%");
        String plain = (percent ? number.scaleByPowerOfTen(2) : number).toString();
        return plain + (plain.matches("-?[1-9]\\d{0,2}\\.\\d{3}") ? "0" : "") + (percent ? " %" : "");
    }

    static InputException tooLong() {
        return new InputException("", "The readings have more than 1,000,000 rows. Thin them out, or split the file.");
    }

    /** Counts lines without holding the file, so that a huge one is refused at once. */
    private static void refuseLong(Path file) {
        try (InputStream stream = Files.newInputStream(file)) {
            byte[] block = stream.readNBytes(1 << 16);
            int lines = 0;
            boolean filled = false;
            for (long seen = Sheets.isWorkbook(block) ? LARGEST : 0;
                    block.length > 0 && seen < LARGEST;
                    seen += block.length, block = stream.readNBytes(1 << 16)) {
                for (byte each : block) {
                    lines += filled && (each == '\n' || each == '\r') ? 1 : 0;
                    filled = each == 0 ? filled : each != '\n' && each != '\r';
                }
                if (lines > MOST_ROWS + HEAD) {
                    throw tooLong();
                }
            }
        } catch (IOException e) {
            throw new InputException("", "Cannot read " + file + ": " + SafeFiles.reason(e) + ".");
        }
    }

    /** The first mark that parts most rows into cells with a number. A comma comes late, since it may be decimal. */
    private static char separator(String text) {
        List<String> lines =
                text.lines().filter(line -> !line.isBlank()).limit(SAMPLE).toList();
        char[] marks = {'\t', ';', '|', ',', ' '};
        long[] scores = new long[marks.length];
        for (int i = 0; i < marks.length; i++) {
            String mark = marks[i] == ' ' ? " +" : Pattern.quote(String.valueOf(marks[i]));
            scores[i] = lines.stream()
                    .map(line -> line.split(mark, -1))
                    .filter(cells -> cells.length > 1
                            && Arrays.stream(cells)
                                    .map(cell -> clean(cell.replace("\"", "")))
                                    .anyMatch(cell ->
                                            CellNumbers.isNumeric(cell.replaceFirst("\\h?[\\p{L}°]{1,4}$", ""))))
                    .count();
        }
        long best = Arrays.stream(scores).max().orElse(0);
        return IntStream.range(0, marks.length)
                .filter(i -> scores[i] > 0 && 2 * scores[i] > best)
                .mapToObj(i -> marks[i])
                .findFirst()
                .orElseGet(() -> Stream.of('\t', ';')
                        .filter(mark -> lines.stream().anyMatch(line -> line.indexOf(mark) >= 0))
                        .findFirst()
                        .orElse(','));
    }

    private static List<List<String>> split(String text, char separator) {
        if (separator == ' ') {
            // A unit in brackets belongs to the name before it.
            Pattern gap = Pattern.compile("\\h++(?![\\[(]\\D)|(?<=[\\])])\\h+");
            return text.lines()
                    .map(line -> gap.splitAsStream(line.strip())
                            .map(ReadingsTable::clean)
                            .toList())
                    .toList();
        }
        List<List<String>> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(
                text,
                CSVFormat.DEFAULT
                        .builder()
                        .setDelimiter(separator)
                        .setIgnoreEmptyLines(false)
                        .setIgnoreSurroundingSpaces(true)
                        .setTrailingData(true)
                        .get())) {
            for (CSVRecord row : parser) {
                String[] cells = row.values();

                for (String cell : cells) {
                    if (cell.indexOf('\n') + cell.indexOf('\r') > -2
                            && cell.lines()
                                    .anyMatch(line -> line.indexOf(separator) > 0
                                            && CellNumbers.isNumeric(line.substring(0, line.indexOf(separator))
                                                    .strip()))) {
                        throw new InputException(
                                "row " + (rows.size() + 1),
                                "A quotation mark, perhaps a ditto, takes in the rows after it. Remove it.");
                    }
                }
                Arrays.setAll(cells, i -> clean(cells[i]));
                rows.add(List.of(cells));
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException("row " + (rows.size() + 1), "A quotation mark is opened and never closed.");
        }
        return rows;
    }

    /** Without spaces of any kind at its ends, or the marks that keep it text in a spreadsheet. */
    static String clean(String cell) {
        if (cell.isEmpty()
                || (Character.isLetterOrDigit(cell.charAt(0))
                        && Character.isLetterOrDigit(cell.charAt(cell.length() - 1)))) {
            return cell;
        }
        String text = cell.replace('\u00a0', ' ')
                .replace("\ufeff", "")
                .replace("\u200b", "")
                .strip();
        return text.startsWith("=\"") && text.endsWith("\"") && text.length() > 2
                ? text.substring(2, text.length() - 1)
                : text.startsWith("'") ? text.substring(1) : text;
    }
}
