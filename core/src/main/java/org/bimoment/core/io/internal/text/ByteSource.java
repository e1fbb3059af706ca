package org.bimoment.core.io.internal.text;

import java.io.IOException;
import java.io.InputStream;

/** Bytes that can be read from their start any number of times. */
public interface ByteSource {
    InputStream open() throws IOException;

    /** This many bytes, or all if there are fewer. */
    default byte[] first(int count) throws IOException {
        try (InputStream stream = open()) {
            return stream.readNBytes(count);
        }
    }
}
