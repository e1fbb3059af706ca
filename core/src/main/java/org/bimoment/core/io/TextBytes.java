package org.bimoment.core.io;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Decodes a text file as editors and spreadsheets save it. */
final class TextBytes {
    private TextBytes() {}

    /** UTF-8, UTF-16 or UTF-32, with or without a byte-order mark; anything else is taken as Windows-1252. */
    static String decode(byte[] bytes) {
        String text;
        try {
            text = unicodeForm(bytes)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        // A DOS end-of-file mark, or padding, can follow the text.
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == 0x1a || text.charAt(end - 1) == 0)) {
            end--;
        }
        return text.substring(0, end).replaceFirst("^\ufeff+", "");
    }

    static Charset unicodeForm(byte[] b) {
        if (b.length < 4) {
            return StandardCharsets.UTF_8;
        }
        if ((b[0] == 0 && b[1] == 0) || (b[2] == 0 && b[3] == 0)) {
            return Charset.forName(b[0] == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        if (b[0] == 0 || (b[0] == (byte) 0xfe && b[1] == (byte) 0xff)) {
            return StandardCharsets.UTF_16BE;
        }
        return b[1] == 0 || (b[0] == (byte) 0xff && b[1] == (byte) 0xfe)
                ? StandardCharsets.UTF_16LE
                : StandardCharsets.UTF_8;
    }
}
