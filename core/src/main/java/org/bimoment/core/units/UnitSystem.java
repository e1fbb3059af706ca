package org.bimoment.core.units;

/** A consistent set of units, in which a project file's bare numbers and the JSON output are written. */
public enum UnitSystem {
    KIP_IN("kip", "in"),
    LB_IN("lb", "in"),
    N_MM("N", "mm"),
    KN_M("kN", "m");

    private final String force;
    private final String length;

    UnitSystem(String force, String length) {
        this.force = force;
        this.length = length;
    }

    /** The name in a project file, such as {@code kip-in}. */
    public String key() {
        return force + "-" + length;
    }

    /** Whether results are shown in SI units and European notation. */
    public boolean isMetric() {
        return this == N_MM || this == KN_M;
    }

    Unit consistent(Measure measure) {
        Dimension dimension = measure.dimension();
        return Unit.ONE.times(Unit.parse(force), dimension.force()).times(Unit.parse(length), dimension.length());
    }
}
