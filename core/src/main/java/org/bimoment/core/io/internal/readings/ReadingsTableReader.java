package org.bimoment.core.io.internal.readings;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bimoment.core.io.ReadingsTable;
import org.bimoment.core.io.internal.tables.CellNumbers;
import org.bimoment.core.io.internal.tables.DelimitedText;
import org.bimoment.core.io.internal.tables.SpreadsheetReader;
import org.bimoment.core.io.internal.tables.TableCells;
import org.bimoment.core.io.internal.tables.TableFile;
import org.bimoment.core.io.internal.text.FileErrors;
import org.bimoment.core.io.internal.text.TextDecoder;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Problem;
import org.dhatim.fastexcel.reader.Cell;

/** Splits a file of readings, or pasted text, into cells. It finds the separator from the text itself. */
public final class ReadingsTableReader {
    private static final int LARGEST = 96 << 20;
    private static final int SAMPLE = 200;
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?");

    /** Text that can be read from its start any number of times. */
    private interface Text {
        Reader open() throws IOException;
    }

    private ReadingsTableReader() {}

    /**
     * Reads CSV, TSV or xlsx.
     *
     * @throws InputException if it cannot be read, or has over a million rows
     */
    public static ReadingsTable read(Path file) {
        List<Problem> remarks = new ArrayList<>();
        try {
            TableFile table = TableFile.of(file, LARGEST);
            if (table.isWorkbook()) {
                return new ReadingsTable(
                        SpreadsheetReader.workbook(table, ReadingsTableReader::text, remarks::add),
                        (char) 0,
                        table.name(),
                        remarks);
            }
            return parse(table, remarks);
        } catch (IOException e) {
            throw FileErrors.cannotRead(file, e);
        }
    }

    /**
     * Reads text, such as a spreadsheet puts on the clipboard.
     *
     * @throws InputException if it is not a table, or has over a million rows
     */
    public static ReadingsTable parse(String written) {
        try {
            return parse(() -> new StringReader(written), "The table", List.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Most files are sound Unicode, which saves the pass that guesses an encoding. */
    private static ReadingsTable parse(TableFile table, List<Problem> remarks) throws IOException {
        try {
            Charset form = TextDecoder.unicodeForm(table.bytes().first(4));
            return parse(() -> new InputStreamReader(table.bytes().open(), form.newDecoder()), table.name(), remarks);
        } catch (CharacterCodingException e) {
            Charset guessed = TextDecoder.encoding(table.bytes(), table.name(), remarks::add);
            return parse(() -> TextDecoder.reader(table.bytes(), guessed), table.name(), remarks);
        }
    }

    private static ReadingsTable parse(Text text, String name, List<Problem> remarks) throws IOException {
        try (BufferedReader head = new BufferedReader(text.open());
                BufferedReader lines = new BufferedReader(text.open())) {
            String first = Objects.requireNonNullElse(head.readLine(), "");
            List<String> sample = Stream.concat(Stream.of(first), head.lines())
                    .filter(line -> !line.isBlank())
                    .limit(SAMPLE)
                    .toList();
            Matcher declared = DECLARED.matcher(TextDecoder.withoutMarks(first));
            char separator = declared.matches() ? declared.group(1).charAt(0) : separator(sample);
            // The line that declares the separator stays as a blank row, so that the others keep their numbers.
            lines.skip(declared.matches() ? first.length() : 0);
            return new ReadingsTable(List.of(DelimitedText.rows(lines, separator, name)), separator, name, remarks);
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    /** A number gets a form that no decimal mark can change, and a percentage its sign, as the sheet shows it. */
    private static String text(Cell cell) {
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getText();
        }
        String format = String.valueOf(cell.getDataFormatString());
        boolean percent = format.contains("%")
                && format.replaceAll("\"[^\"]*\"|\\\\.", "").contains("%");
        String plain = (percent ? number.scaleByPowerOfTen(2) : number).toString();
        return plain
                + (number.scale() + (percent ? -2 : 0) == 3 && CellNumbers.isAmbiguous(plain) ? "0" : "")
                + (percent ? " %" : "");
    }

    /** The first mark that parts most rows into cells with a number. A comma comes late, since it may be decimal. */
    private static char separator(List<String> lines) {
        char[] marks = {'\t', ';', '|', ',', ' '};
        long[] scores = new long[marks.length];
        for (int i = 0; i < marks.length; i++) {
            String mark = marks[i] == ' ' ? " +" : Pattern.quote(String.valueOf(marks[i]));
            scores[i] = lines.stream()
                    .map(line -> line.split(mark, -1))
                    .filter(cells -> cells.length > 1
                            && Arrays.stream(cells)
                                    .map(cell -> TableCells.clean(cell.replace("\"", "")))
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
}
