package org.bimoment.app.ui.state.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** A file with a checksum of its bytes at one moment, by which a later change to it is noticed. */
public record FileStamp(Path file, long checksum) {
    private static final long UNREADABLE = -1;

    /** Reads the whole file. */
    public static FileStamp of(Path file) {
        if (!Files.isRegularFile(file)) {
            return new FileStamp(file, UNREADABLE);
        }
        CRC32 sum = new CRC32();
        try (InputStream stream = new CheckedInputStream(Files.newInputStream(file), sum)) {
            stream.transferTo(OutputStream.nullOutputStream());
            return new FileStamp(file, sum.getValue());
        } catch (IOException e) {
            return new FileStamp(file, UNREADABLE);
        }
    }

    /** Reads the file again, and says whether it has other bytes now. One that has gone has none to lose, so it has not changed. */
    public boolean hasChanged() {
        long now = of(file).checksum;
        return now != UNREADABLE && now != checksum;
    }
}
