package org.bimoment.core.model;

/** How the parts of a built-up section that lie face to face act in torsion. */
public enum Contact {
    /** Joined along one line, so each keeps its own J: a lower bound. */
    SEPARATE,
    /** One solid wall over the whole contact: an upper bound. */
    FUSED
}
