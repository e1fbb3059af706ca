package org.bimoment.core.model;

/** A wall of constant thickness between two nodes, counted from 0. */
public record Wall(int from, int to, double thickness) {}
