package org.bimoment.core.model;

/** Where in the cross-section a force acts: a {@link Point}, or a centre that follows the section. */
public sealed interface LoadPoint permits Point, LoadPoint.Centre {
    enum Centre implements LoadPoint {
        SHEAR_CENTRE,
        CENTROID
    }
}
