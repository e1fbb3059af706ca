package org.bimoment.core.model;

import java.util.List;

/** A named set of loads that act together. */
public record LoadCase(String name, List<Load> loads) {
    public LoadCase {
        loads = List.copyOf(loads);
    }
}
