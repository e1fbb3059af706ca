package org.bimoment.core.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.bimoment.core.io.internal.text.FileErrors;

/** Writes a file so that a failure or a crash never loses its old content. */
public final class SafeFiles {
    /** Writes the whole content. It may be asked to do so more than once. */
    interface Content {
        void writeTo(FileChannel channel) throws IOException;
    }

    private SafeFiles() {}

    /**
     * Writes beside the file, flushes to the disk and then renames, so a failure or a kill leaves the old file whole. Where
     * that is not allowed, it writes over the file and keeps a copy in the temporary folder until it is done.
     */
    public static void write(Path file, byte[] bytes) throws IOException {
        write(file, content(bytes));
    }

    static void write(Path file, Content content) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            // A pipe or device must not be replaced; a folder fails here with its own reason.
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                content.writeTo(channel);
            }
            return;
        }
        new FileReplacer().replace(file, content);
    }

    static Content content(byte[] bytes) {
        return channel -> {
            ByteBuffer buffer = ByteBuffer.wrap(bytes);
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
        };
    }

    /** Why a file could not be read or written, in words that can follow a colon. */
    public static String reason(IOException e) {
        return FileErrors.reason(e);
    }
}
