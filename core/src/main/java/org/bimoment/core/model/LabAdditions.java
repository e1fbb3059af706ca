package org.bimoment.core.model;

/** The parts of a test that no released constructor names. As with {@link DesignAdditions}, they are reached through methods of {@link Lab}. */
record LabAdditions(OffsetRig offsetRig) {
    static final LabAdditions NONE = new LabAdditions(OffsetRig.NONE);
}
