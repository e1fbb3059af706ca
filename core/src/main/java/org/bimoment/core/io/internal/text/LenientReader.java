package org.bimoment.core.io.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** Decodes a stream, and counts the stray bytes that do not fit its encoding. In UTF-8 it reads those as Windows-1252. */
final class LenientReader extends Reader {
    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final int BLOCK = 1 << 16;

    private final InputStream stream;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK).flip();

    /** No encoding here gives more letters than bytes, so one block always fits. */
    private final CharBuffer letters = CharBuffer.allocate(BLOCK).flip();

    private int strays;
    private int strayLeads;

    LenientReader(InputStream stream, Charset charset) {
        this.stream = stream;
        decoder = charset.newDecoder();
    }

    int strays() {
        return strays;
    }

    /** The strays that in UTF-8 would start a letter of several bytes. */
    int strayLeads() {
        return strayLeads;
    }

    static boolean isLead(byte each) {
        return Byte.toUnsignedInt(each) >= 0xc0;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (!letters.hasRemaining()) {
            decodeBlock();
        }
        int count = Math.min(length, letters.remaining());
        letters.get(target, offset, count);
        return count == 0 && length > 0 ? -1 : count;
    }

    private void decodeBlock() throws IOException {
        bytes.compact();
        bytes.position(bytes.position() + stream.readNBytes(bytes.array(), bytes.position(), bytes.remaining()));
        boolean last = bytes.hasRemaining();
        bytes.flip();
        letters.clear();
        for (CoderResult result = decoder.decode(bytes, letters, last);
                result.isError();
                result = decoder.decode(bytes, letters, last)) {
            strays++;
            if (decoder.charset().equals(StandardCharsets.UTF_8)) {
                byte stray = bytes.get();
                strayLeads += isLead(stray) ? 1 : 0;
                letters.put(new String(new byte[] {stray}, WESTERN));
            } else {
                bytes.position(bytes.position() + result.length());
                letters.put('\ufffd');
            }
        }
        letters.flip();
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}
