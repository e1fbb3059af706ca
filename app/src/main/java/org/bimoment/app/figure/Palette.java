package org.bimoment.app.figure;

import java.awt.Color;
import java.util.Arrays;

/** The colours of a theme. The series colours are safe for colour-blind readers, and the lines also differ by dash. */
public record Palette(
        Color paper,
        Color ink,
        Color muted,
        Color grid,
        Color material,
        Color first,
        Color second,
        Color third,
        Color danger) {
    public static final Palette LIGHT =
            of(0xffffff, 0x1f2328, 0x59636e, 0xe6eaef, 0xc9d1da, 0x0860ca, 0xc85400, 0x00845f, 0xcf222e);
    public static final Palette DARK =
            of(0x0d1117, 0xe6edf3, 0x9aa4b0, 0x232a33, 0x3d4754, 0x58a6ff, 0xffa657, 0x3fd0a4, 0xff6b63);

    /** The mark of the cursor on a beam, in either theme. */
    public static final Color CURSOR = new Color(0xd81b9a);

    private static Palette of(int... rgb) {
        Color[] c = Arrays.stream(rgb).mapToObj(Color::new).toArray(Color[]::new);
        return new Palette(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8]);
    }

    public static Color faint(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
    }

    /** The opaque colour that a faint one has on the paper. */
    Color tint(Color colour, double opacity) {
        float[] mixed = paper.getRGBColorComponents(null);
        float[] added = colour.getRGBColorComponents(null);
        for (int i = 0; i < mixed.length; i++) {
            mixed[i] += (float) opacity * (added[i] - mixed[i]);
        }
        return new Color(mixed[0], mixed[1], mixed[2]);
    }

    public Color series(int index) {
        return switch (index) {
            case 0 -> first;
            case 1 -> second;
            case 2 -> third;
            default -> muted;
        };
    }
}
