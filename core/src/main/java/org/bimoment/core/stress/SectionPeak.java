package org.bimoment.core.stress;

import org.bimoment.core.model.Point;

/** The signed value of largest magnitude in a cross-section, and the point that has it. */
public record SectionPeak(double value, Point point) {}
