package org.bimoment.core.model;

import org.bimoment.core.units.Measure;

/** The kinds of load, and the measure of each one's value. */
public enum LoadType {
    FORCE("Point force", Measure.FORCE),
    LINE_FORCE("Line force", Measure.LINE_FORCE),
    TORQUE("Point torque", Measure.MOMENT),
    LINE_TORQUE("Line torque", Measure.LINE_TORQUE),
    MOMENT("Moment", Measure.MOMENT),
    BIMOMENT("Bimoment", Measure.BIMOMENT),
    SELF_WEIGHT("Self-weight", Measure.LINE_FORCE);

    private final String label;
    private final Measure measure;

    LoadType(String label, Measure measure) {
        this.label = label;
        this.measure = measure;
    }

    public static LoadType of(Load load) {
        if (load instanceof Load.Distributed) {
            return load instanceof Load.LineForce ? LINE_FORCE : LINE_TORQUE;
        }
        if (load instanceof Load.Force) {
            return FORCE;
        }
        if (load instanceof Load.Torque) {
            return TORQUE;
        }
        if (load instanceof Load.Moment) {
            return MOMENT;
        }
        return load instanceof Load.Bimoment ? BIMOMENT : SELF_WEIGHT;
    }

    public String label() {
        return label;
    }

    public Measure measure() {
        return measure;
    }
}
