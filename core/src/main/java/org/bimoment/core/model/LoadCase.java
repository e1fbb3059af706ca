package org.bimoment.core.model;

import java.util.List;

/** A named set of loads that act together, and anything that was measured under them. */
public record LoadCase(String name, List<Load> loads, List<Measured> measured, LoadKind kind) {
    public LoadCase {
        loads = List.copyOf(loads);
        measured = List.copyOf(measured);
    }

    public LoadCase(String name, List<Load> loads, List<Measured> measured) {
        this(name, loads, measured, LoadKind.OTHER);
    }

    public LoadCase(String name, List<Load> loads) {
        this(name, loads, List.of());
    }

    public LoadCase withName(String value) {
        return new LoadCase(value, loads, measured, kind);
    }

    public LoadCase withLoads(List<Load> value) {
        return new LoadCase(name, value, measured, kind);
    }

    public LoadCase withMeasured(List<Measured> value) {
        return new LoadCase(name, loads, value, kind);
    }

    public LoadCase withKind(LoadKind value) {
        return new LoadCase(name, loads, measured, value);
    }
}
