package org.bimoment.core.model;

/** A length of the member with one named section. Segments follow one another from x = 0. */
public record Segment(double length, String section) {}
