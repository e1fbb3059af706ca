package org.bimoment.core.model;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A shape, and any measured or tabulated constants that replace the computed ones.
 *
 * @param designation the name of the catalogue shape that it is, or else empty
 * @param solid whether it is solved by finite elements and not by thin-wall theory; always so for an outline, and never for constants
 */
public record Section(Shape shape, Map<Constant, Double> overrides, String designation, boolean solid) {
    public Section {
        solid = shape instanceof Shape.Outline || (solid && !(shape instanceof Shape.Properties));
        overrides = Collections.unmodifiableMap(new TreeMap<>(overrides));
    }

    public Section(Shape shape, Map<Constant, Double> overrides, String designation) {
        this(shape, overrides, designation, false);
    }

    public Section(Shape shape, Map<Constant, Double> overrides) {
        this(shape, overrides, "");
    }

    public static Section of(Shape shape) {
        return new Section(shape, Map.of());
    }

    public Section withShape(Shape value) {
        return new Section(value, overrides, "", solid);
    }

    public Section withOverrides(Map<Constant, Double> value) {
        return new Section(shape, value, designation, solid);
    }

    public Section withSolid(boolean value) {
        return new Section(shape, overrides, designation, value);
    }
}
