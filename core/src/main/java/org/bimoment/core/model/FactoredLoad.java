package org.bimoment.core.model;

/** A load with the factor that a combination gives its case. */
public record FactoredLoad(Load load, double factor) {}
