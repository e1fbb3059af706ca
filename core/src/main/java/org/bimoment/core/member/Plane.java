package org.bimoment.core.member;

import org.bimoment.core.model.Constant;
import org.bimoment.core.model.Freedom;

/** A plane of bending. */
public enum Plane {
    VERTICAL(Freedom.VERTICAL, Freedom.MAJOR_ROTATION, Constant.IY),
    LATERAL(Freedom.LATERAL, Freedom.MINOR_ROTATION, Constant.IZ);

    final Freedom translation;
    final Freedom rotation;
    final Constant secondMoment;

    Plane(Freedom translation, Freedom rotation, Constant secondMoment) {
        this.translation = translation;
        this.rotation = rotation;
        this.secondMoment = secondMoment;
    }

    Plane other() {
        return this == VERTICAL ? LATERAL : VERTICAL;
    }
}
