package org.bimoment.core.model;

import org.bimoment.core.units.Measure;

/** A movement that a support can restrain. Translations are those of the shear centre. */
public enum Freedom {
    TWIST("twist", "twist", Measure.ROTATION_SPRING, Measure.MOMENT),
    WARPING("warping", "warping", Measure.WARPING_SPRING, Measure.BIMOMENT),
    VERTICAL("vertical", "vertical movement", Measure.SPRING, Measure.FORCE),
    LATERAL("lateral", "lateral movement", Measure.SPRING, Measure.FORCE),
    MAJOR_ROTATION("majorRotation", "major-axis rotation", Measure.ROTATION_SPRING, Measure.MOMENT),
    MINOR_ROTATION("minorRotation", "minor-axis rotation", Measure.ROTATION_SPRING, Measure.MOMENT);

    private final String key;
    private final String noun;
    private final Measure stiffness;
    private final Measure reaction;

    Freedom(String key, String noun, Measure stiffness, Measure reaction) {
        this.key = key;
        this.noun = noun;
        this.stiffness = stiffness;
        this.reaction = reaction;
    }

    /** The name in a project file. */
    public String key() {
        return key;
    }

    public String noun() {
        return noun;
    }

    public Measure stiffnessMeasure() {
        return stiffness;
    }

    public Measure reactionMeasure() {
        return reaction;
    }
}
