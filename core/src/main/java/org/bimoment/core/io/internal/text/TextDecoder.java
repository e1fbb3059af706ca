package org.bimoment.core.io.internal.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;
import org.bimoment.core.model.Problem;

/** Decodes text in whichever encoding an editor or a spreadsheet saved it, and says when that is a guess. */
public final class TextDecoder {

    private static final Charset CYRILLIC = Charset.forName("windows-1251");

    private TextDecoder() {}

    /**
     * Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else guesses a Windows code page.
     *
     * @param name of the file, for the remark on a guess
     */
    public static String decode(byte[] bytes, String name, Consumer<Problem> remarks) {
        String text = new String(bytes, unicodeForm(bytes));
        if (text.indexOf('\ufffd') < 0) {
            return withoutMarks(text);
        }
        ByteSource source = () -> new ByteArrayInputStream(bytes);
        try (Reader reader = reader(source, encoding(source, name, remarks))) {
            StringWriter decoded = new StringWriter(bytes.length);
            reader.transferTo(decoded);
            return withoutMarks(decoded.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads text a piece at a time, in the {@link #encoding} that was found for it. */
    public static Reader reader(ByteSource source, Charset encoding) throws IOException {
        return new LenientReader(source.open(), encoding);
    }

    /** Without byte-order marks before it, or the DOS end-of-file mark and padding that can follow it. */
    public static String withoutMarks(String text) {
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == 0x1a || text.charAt(end - 1) == 0)) {
            end--;
        }
        int start = 0;
        while (start < end && text.charAt(start) == '\ufeff') {
            start++;
        }
        return text.substring(start, end);
    }

    /** The form of Unicode that a file's first bytes show, which is UTF-8 if they show none. */
    public static Charset unicodeForm(byte[] b) {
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

    /** Empty if the bytes are not text in this encoding. */
    public static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /**
     * Finds the encoding as {@link #decode} does, without holding the text. A code page rarely makes valid UTF-8 by chance, so
     * text with a fair share of that is UTF-8 with stray bytes.
     */
    public static Charset encoding(ByteSource source, String name, Consumer<Problem> remarks) throws IOException {
        Charset form = unicodeForm(source.first(4));
        LenientReader trial = new LenientReader(source.open(), form);
        try (trial) {
            trial.transferTo(Writer.nullWriter());
        }
        int strays = trial.strays();
        if (strays == 0) {
            return form;
        }
        if (!form.equals(StandardCharsets.UTF_8)) {
            remarks.accept(guess(name + " has bytes that do not fit its encoding, " + form + "."));
            return form;
        }
        HighBytes high = highBytes(source);
        if (2 * (high.count - trial.strayLeads()) >= strays) {
            remarks.accept(guess(name + " is in the encoding UTF-8, apart from " + strays
                    + (strays == 1 ? " byte that was" : " bytes that were") + " read as Windows-1252."));
            return form;
        }
        // Cyrillic letters make whole words, while accented ones stand among plain letters.
        boolean cyrillic = 4 * high.inWords > high.count;
        remarks.accept(guess(name + " is not UTF-8, so its encoding was guessed to be "
                + (cyrillic ? "Windows-1251 (Cyrillic)." : "Windows-1252 (Western European).")));
        return cyrillic ? CYRILLIC : LenientReader.WESTERN;
    }

    /** The bytes that start a letter beyond ASCII, and those of them that follow two others. */
    private record HighBytes(int count, int inWords) {}

    private static HighBytes highBytes(ByteSource source) throws IOException {
        int count = 0;
        int inWords = 0;
        int run = 0;
        byte[] block = new byte[1 << 16];
        try (InputStream stream = source.open()) {
            for (int length = stream.read(block); length > 0; length = stream.read(block)) {
                for (int i = 0; i < length; i++) {
                    if (LenientReader.isLead(block[i])) {
                        count++;
                        inWords += ++run >= 3 ? 1 : 0;
                    } else {
                        run = 0;
                    }
                }
            }
        }
        return new HighBytes(count, inWords);
    }

    private static Problem guess(String sentence) {
        return Problem.warning(
                Problem.Kind.ASSUMPTION, "", sentence + " Check its names and units, or save it as UTF-8.");
    }
}
