package org.bimoment.core.model;

import java.util.Locale;

/** A published method that can be set beside the exact solution. */
public enum HandMethod {
    LYSE_JOHNSTON("Lyse–Johnston"),
    NEIS_PLATE("Neis: bottom plate"),
    FIRST_YIELD("Neis: load to first yield"),
    FREE_WARPING("Free warping"),
    HILL("Hill: unit warping"),
    HILL_APPROXIMATE("Hill: I-beam formulas"),
    LARGE_TWIST("Hill: secondary stresses"),
    NASA("NASA B8.4"),
    SLOTTED("Slotted member");

    private final String title;

    HandMethod(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** The name in a project file and on the command line, such as {@code neis-plate}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
