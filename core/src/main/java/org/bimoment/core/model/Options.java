package org.bimoment.core.model;

/** Which analyses are asked for beyond the first-order one. */
public record Options(boolean secondOrder, boolean buckling) {
    public static final Options NONE = new Options(false, false);
}
