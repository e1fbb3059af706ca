package org.bimoment.core.model;

/**
 * How much of the cross-section a support holds against twist. It matters only when the web distorts.
 *
 * @param depth of the cleats, which are centred on the web
 * @param length over which they clamp the web, along the member
 */
public record Connection(Kind kind, double depth, double length) {
    public static final Connection WHOLE = new Connection(Kind.WHOLE, 0, 0);

    public enum Kind {
        WHOLE("Whole section held"),
        WEB_CLEATS("Web cleats or shear tab"),
        WEB_AND_FLANGE_CLEATS("Web and flange cleats");

        private final String title;

        Kind(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    public Connection {
        depth = kind == Kind.WHOLE ? 0 : depth;
        length = kind == Kind.WHOLE ? 0 : length;
    }
}
