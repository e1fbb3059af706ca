package org.bimoment.core.model;

/**
 * A pair of stiffeners, which holds its cross-section's shape.
 *
 * @param thickness of a plate, or of a box's walls; 0 for an ordinary one
 * @param length of a box along the member, outside its walls
 */
public record Stiffener(double x, Kind kind, double thickness, double length) {
    public enum Kind {
        /** It does not restrain warping. */
        ORDINARY("Ordinary"),
        /** Welded to both flanges over their whole width. */
        END_PLATE("End plate"),
        /** A closed cell between the flanges, as wide as they are. */
        BOX("Boxed");

        private final String title;

        Kind(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    public Stiffener {
        thickness = kind == Kind.ORDINARY ? 0 : thickness;
        length = kind == Kind.BOX ? length : 0;
    }

    public Stiffener(double x) {
        this(x, Kind.ORDINARY, 0, 0);
    }

    public boolean restrainsWarping() {
        return kind != Kind.ORDINARY;
    }

    public Stiffener at(double position) {
        return new Stiffener(position, kind, thickness, length);
    }

    /**
     * The bimoment per unit θ′. The flanges turn against each other in plan by h θ′, and so twist it at the rate θ′ over its height h.
     *
     * @param width of the narrower flange
     * @param height between the flanges' centre lines
     */
    public double warpingSpring(double shearModulus, double width, double height) {
        double along = length - thickness;
        double across = width - thickness;
        return shearModulus
                * height
                * (kind == Kind.BOX
                        ? 2 * Math.pow(along * across, 2) * thickness / (along + across)
                        : width * Math.pow(thickness, 3) / 3);
    }
}
