package org.bimoment.app.ui.form.internal;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;

/** A label that wraps and is never cut short. It remembers its height, which a form would otherwise measure many times at each edit. */
public final class WrappedLabel extends Label {
    private static final int MOST_WIDTHS = 4;

    /** It is null only while the superclass is being constructed. */
    private final @Nullable Map<Double, Double> heightsByWidth = new HashMap<>();

    public WrappedLabel(String text) {
        super(text);
        setWrapText(true);
        setMinHeight(USE_PREF_SIZE);
    }

    /** Every change to the text, font, graphic or padding comes through here. */
    @Override
    public void requestLayout() {
        if (heightsByWidth != null) {
            heightsByWidth.clear();
        }
        super.requestLayout();
    }

    @Override
    protected double computePrefHeight(double width) {
        Map<Double, Double> heights = requireNonNull(heightsByWidth);
        Double height = heights.get(width);
        if (height == null) {
            height = super.computePrefHeight(width);
            if (heights.size() == MOST_WIDTHS) {
                heights.clear();
            }
            heights.put(width, height);
        }
        return height;
    }
}
