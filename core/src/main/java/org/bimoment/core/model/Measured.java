package org.bimoment.core.model;

import org.bimoment.core.units.Measure;

/** A value found in a test under one load case. It is drawn over the curves, and changes no result. */
public record Measured(Kind kind, double x, double value) {
    public enum Kind {
        TWIST("twist"),
        WARPING_STRESS("warpingStress"),
        NORMAL_STRESS("normalStress"),
        FLANGE_SHEAR_STRESS("flangeShearStress"),
        WEB_SHEAR_STRESS("webShearStress");

        private final String key;

        Kind(String key) {
            this.key = key;
        }

        /** The name in a project file, which is also that of the result. */
        public String key() {
            return key;
        }

        public Measure measure() {
            return this == TWIST ? Measure.ANGLE : Measure.STRESS;
        }
    }
}
