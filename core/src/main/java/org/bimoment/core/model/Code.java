package org.bimoment.core.model;

import java.util.Locale;

/** A set of design rules. */
public enum Code {
    AISC_LRFD("AISC 360-22, LRFD"),
    AISC_ASD("AISC 360-22, ASD"),
    EN1993("EN 1993-1-1"),
    LYSE_JOHNSTON("Lyse–Johnston allowable stress");

    private final String title;

    Code(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** The name in a project file and on the command line, such as {@code aisc-lrfd}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
