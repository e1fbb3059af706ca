package org.bimoment.core.model;

import org.bimoment.core.units.Measure;

/** A number in the description of a spandrel. A wall's weight is per area of its face. */
public enum SpandrelInput {
    LENGTH("length", "Span", Measure.SPAN, true),
    BEARING("bearing", "Bearing at each end", Measure.LENGTH, true),
    OUTER_THICKNESS("outerThickness", "Thickness", Measure.LENGTH, true),
    OUTER_WEIGHT("outerWeight", "Weight", Measure.PRESSURE, false),
    OUTER_HEIGHT("outerHeight", "Height", Measure.SPAN, false),
    SETBACK("setback", "Web to back of wall", Measure.LENGTH, false),
    CAVITY("cavity", "Cavity", Measure.LENGTH, false),
    INNER_THICKNESS("innerThickness", "Inner thickness", Measure.LENGTH, true),
    INNER_WEIGHT("innerWeight", "Inner weight", Measure.PRESSURE, false),
    INNER_HEIGHT("innerHeight", "Inner height", Measure.SPAN, false),
    FLOOR_WIDTH("floorWidth", "Floor width carried", Measure.SPAN, false),
    FLOOR_DEAD("floorDead", "Floor dead load", Measure.PRESSURE, false),
    FLOOR_LIVE("floorLive", "Floor live load", Measure.PRESSURE, false),
    FLOOR_OFFSET("floorOffset", "Floor inside web by", Measure.LENGTH, false),
    ROOF_WIDTH("roofWidth", "Roof width carried", Measure.SPAN, false),
    ROOF_DEAD("roofDead", "Roof dead load", Measure.PRESSURE, false),
    ROOF_LIVE("roofLive", "Roof live load", Measure.PRESSURE, false),
    WIND_HEIGHT("windHeight", "Height in the wind", Measure.SPAN, false),
    WIND_INWARD("windInward", "Wind inward", Measure.PRESSURE, false),
    WIND_OUTWARD("windOutward", "Wind outward", Measure.PRESSURE, false),
    SHELF_THICKNESS("shelfThickness", "Shelf thickness", Measure.LENGTH, true),
    OVERHANG("overhang", "Wall overhangs by", Measure.LENGTH, false),
    SHELF_DROP("shelfDrop", "Shelf below flange by", Measure.LENGTH, false),
    LEVEL_LEG("levelLeg", "Level leg", Measure.LENGTH, true),
    UPRIGHT_LEG("uprightLeg", "Upright leg", Measure.LENGTH, true),
    HANGER_SPACING("hangerSpacing", "Hangers at", Measure.SPAN, true),
    WELD_SIZE("weldSize", "Fillet weld's leg", Measure.LENGTH, true),
    WELD_LENGTH("weldLength", "Length of each weld", Measure.LENGTH, true),
    WELD_PITCH("weldPitch", "Pitch of the welds", Measure.LENGTH, true),
    CLEAT_SHARE("cleatShare", "Cleat depth / web", Measure.RATIO, true),
    BRACE_SPACING("braceSpacing", "Braces at most", Measure.SPAN, true),
    STIFFENER_SPACING("stiffenerSpacing", "Stiffeners at most", Measure.SPAN, false),
    SIDE_PLATES("sidePlates", "Side plates' thickness", Measure.LENGTH, false);

    /** No span, height or spacing of a building's beam is longer, in metres, so such a value was typed in another unit. */
    private static final double LONGEST = 100;

    private final String key;
    private final String label;
    private final Measure measure;
    private final boolean positive;

    SpandrelInput(String key, String label, Measure measure, boolean positive) {
        this.key = key;
        this.label = label;
        this.measure = measure;
        this.positive = positive;
    }

    /** The name in a project file. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public Measure measure() {
        return measure;
    }

    /** Why a value cannot be used, as a sentence; empty if it can. */
    public String objection(double value) {
        if (positive ? !(value > 0) : !(value >= 0)) {
            return "\"" + label + "\" must be " + (positive ? "more than 0." : "0 or more.");
        }
        if (measure == Measure.SPAN && value > LONGEST) {
            return "\"" + label + "\" is over 100 m, or 328 ft. Check its unit, or type the unit too, as in 3600 mm.";
        }
        return this == CLEAT_SHARE && (value < 0.2 || value > 1)
                ? "The cleats' depth must be from 0.2 to 1 times the web's, between its fillets."
                : "";
    }
}
