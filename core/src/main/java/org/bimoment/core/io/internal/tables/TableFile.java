package org.bimoment.core.io.internal.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.bimoment.core.io.internal.text.ByteSource;
import org.bimoment.core.model.InputException;

/** A CSV or xlsx file that is within its limit of size. It can be read more than once, and is not held in memory. */
public record TableFile(Path content, String name, boolean isWorkbook) {
    /**
     * Checks a file against a limit in bytes.
     *
     * @throws InputException if it is a folder, is too large or is an old Excel file
     */
    public static TableFile of(Path path, int largest) throws IOException {
        if (Files.isDirectory(path)) {
            throw new InputException("", path + " is a folder. Name a CSV or xlsx file.");
        }
        Path content = path;
        if (!Files.isRegularFile(path)) {
            // A pipe can be read only once, so it is copied.
            byte[] all = bytes(path).first(largest + 1);
            content = Files.createTempFile("bimoment-table-", ".tmp");
            content.toFile().deleteOnExit();
            Files.write(content, all);
        }
        if (Files.size(content) > largest) {
            throw new InputException(
                    "",
                    path.getFileName() + " is over " + (largest >> 20)
                            + " MB, the limit for this kind of table. Thin it out, or split it.");
        }
        byte[] head = Arrays.copyOf(bytes(content).first(3), 3);
        if (head[0] == (byte) 0xd0 && head[1] == (byte) 0xcf) {
            throw new InputException(
                    "", path.getFileName() + " is an old or protected Excel file. Save it as xlsx or CSV.");
        }
        return new TableFile(
                content, String.valueOf(path.getFileName()), head[0] == 'P' && head[1] == 'K' && head[2] == 3);
    }

    public ByteSource bytes() {
        return bytes(content);
    }

    private static ByteSource bytes(Path file) {
        return () -> Files.newInputStream(file);
    }
}
