package org.bimoment.core.io.internal.tables;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.bimoment.core.model.InputException;

/** Refuses a workbook of another format or beyond a limit, by a scan that is much quicker than reading it. */
final class WorkbookCheck {
    /** This is 250 bytes for each of the most cells, where a number takes about 40. */
    private static final long MOST_UNPACKED = 1000 << 20;

    /** The text of the cells and the styles are held whole while the sheets are read, in up to this many times their size. */
    private static final int ROOM_FOR_TEXT = 10;

    /** The tags that close a cell's number or text, as the last bytes of a long. A formatted but empty cell has neither. */
    private static final long VALUE = tag("</v>");

    private static final long TEXT = tag("/is>");
    private static final long PREFIXED_VALUE = tag("/x:v>");

    private WorkbookCheck() {}

    /** @throws InputException with the file's name and the cause */
    static void check(TableFile file) throws IOException {
        String name = file.name();
        try (ZipFile zip = new ZipFile(file.content().toFile())) {
            String format = otherFormat(zip);
            if (!format.isEmpty()) {
                throw new InputException(
                        "",
                        name + " is " + format
                                + ", which cannot be read. Save it as an ordinary Excel workbook (xlsx) or as CSV.");
            }
            List<? extends ZipEntry> parts = zip.stream()
                    .filter(part -> part.getName().matches("(?i).*\\.xml"))
                    .toList();
            if (parts.stream().mapToLong(ZipEntry::getSize).sum() > MOST_UNPACKED) {
                throw new InputException(
                        "", name + " unpacks to over 1,000 MB, which is the limit. Save the one sheet as CSV.");
            }
            long text = parts.stream()
                    .filter(part -> part.getName().matches("(?i).*(sharedStrings|styles)\\.xml"))
                    .mapToLong(ZipEntry::getSize)
                    .sum();
            TableLimits.checkMemory(name, ROOM_FOR_TEXT * text, (text >> 20) + " MB of text");
            long room = TableLimits.MOST_CELLS;
            for (ZipEntry part : parts) {
                room -= filledCells(zip, part, room);
                if (room < 0) {
                    throw TableLimits.tooManyCells(name);
                }
            }
        }
    }

    /** Stops once the count passes the room that is left. */
    private static long filledCells(ZipFile zip, ZipEntry part, long room) throws IOException {
        long cells = 0;
        long unpacked = 0;
        long recent = 0;
        byte[] block = new byte[1 << 16];
        try (InputStream stream = zip.getInputStream(part)) {
            for (int count = stream.read(block); count > 0 && cells <= room; count = stream.read(block)) {
                for (int i = 0; i < count; i++) {
                    recent = recent << 8 | (block[i] & 0xff);
                    if (block[i] == '>'
                            && ((int) recent == VALUE
                                    || (int) recent == TEXT
                                    || (recent & 0xff_ffff_ffffL) == PREFIXED_VALUE)) {
                        cells++;
                    }
                }
                unpacked += count;
                if (unpacked > part.getSize()) {
                    throw new IOException("A part is larger than the workbook says");
                }
            }
        }
        return cells;
    }

    private static long tag(String text) {
        return text.chars().asLongStream().reduce(0, (packed, letter) -> packed << 8 | letter);
    }

    /** Empty for an ordinary xlsx. */
    private static String otherFormat(ZipFile zip) throws IOException {
        if (head(zip, "mimetype").contains("opendocument")) {
            return "an OpenDocument file (ods)";
        }
        if (zip.getEntry("xl/workbook.bin") != null) {
            return "a binary Excel workbook (xlsb)";
        }
        return head(zip, "xl/workbook.xml").contains("purl.oclc.org/ooxml") ? "a Strict Open XML workbook" : "";
    }

    private static String head(ZipFile zip, String part) throws IOException {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null) {
            return "";
        }
        try (InputStream stream = zip.getInputStream(entry)) {
            return new String(stream.readNBytes(2000), StandardCharsets.ISO_8859_1);
        }
    }
}
