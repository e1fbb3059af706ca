package org.bimoment.core.model;

/** What causes a load case, from which the codes' combinations are generated. */
public enum LoadKind {
    OTHER("Unspecified"),
    DEAD("Dead"),
    LIVE("Live"),
    ROOF_LIVE("Roof live"),
    SNOW("Snow"),
    WIND("Wind");

    private final String title;

    LoadKind(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
