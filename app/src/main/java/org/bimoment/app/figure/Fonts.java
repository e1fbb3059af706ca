package org.bimoment.app.figure;

import static java.util.Objects.requireNonNull;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;

/** Inter, which is bundled so that figures have their symbols and the same metrics on every machine. */
public final class Fonts {
    public static final Font BODY = load("Regular").deriveFont(11f);
    public static final Font STRONG = load("SemiBold").deriveFont(11.5f);

    private Fonts() {}

    /** The font file of one weight. */
    public static InputStream open(String weight) {
        return requireNonNull(
                Fonts.class.getResourceAsStream("/com/formdev/flatlaf/fonts/inter/Inter-" + weight + ".otf"));
    }

    /** A name in a script that Inter lacks takes the system's font. */
    static Font forText(Font font, String text) {
        return font.canDisplayUpTo(text) < 0 ? font : new Font(Font.SANS_SERIF, Font.PLAIN, font.getSize());
    }

    private static Font load(String weight) {
        try (InputStream stream = open(weight)) {
            return Font.createFont(Font.TRUETYPE_FONT, stream);
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException("The bundled font cannot be read", e);
        }
    }
}
