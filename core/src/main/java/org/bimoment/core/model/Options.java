package org.bimoment.core.model;

/** Which analyses are asked for beyond the first-order one. */
public record Options(boolean secondOrder, boolean buckling, boolean distortion) {
    public static final Options NONE = new Options(false, false);

    public Options(boolean secondOrder, boolean buckling) {
        this(secondOrder, buckling, false);
    }

    public boolean asksStability() {
        return secondOrder || buckling;
    }

    public Options withDistortion(boolean value) {
        return new Options(secondOrder, buckling, value);
    }
}
