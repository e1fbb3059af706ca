package org.bimoment.core.lab;

import java.util.List;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Instrument;
import org.bimoment.core.model.OffsetRig;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Project;

/** Two parallel dial gauges on one cross-section. The difference of their readings gives its twist, whatever its deflection. */
record DialPair(Instrument first, Instrument second) {
    /** Two positions are one if they differ by less than this share of the member's length. */
    private static final double SAME_PLACE = 1e-6;

    /** The dials that a project's rig names. It throws {@link InputException} if they cannot give a twist. */
    static DialPair of(Project project) {
        OffsetRig rig = project.lab().offsetRig();
        List<Instrument> all = project.lab().instruments();
        DialPair pair =
                new DialPair(named(all, rig.firstDial(), "firstDial"), named(all, rig.secondDial(), "secondDial"));
        String both = rig.firstDial() + " and " + rig.secondDial();
        double tolerance = SAME_PLACE * project.length();
        if (rig.firstDial().equals(rig.secondDial())) {
            throw fault("secondDial", "The twist needs two different dial gauges.");
        }
        if (Math.abs(pair.first.x() - pair.second.x()) > tolerance) {
            throw fault("secondDial", both + " must stand at the same x. Move one under Instruments.");
        }
        if ((pair.first.direction().z() == 0) != (pair.second.direction().z() == 0)) {
            throw fault("secondDial", both + " must both read vertically or both sideways. Aim one under Instruments.");
        }
        if (Math.abs(pair.spacing()) <= tolerance) {
            throw fault(
                    "secondDial",
                    both + " read along one line, so they show no twist. Move them apart under Instruments.");
        }
        return pair;
    }

    double twist(double firstReading, double secondReading) {
        double difference = sense(first) * firstReading - sense(second) * secondReading;
        return Math.abs(difference) <= TwistLine.ROUNDING * Math.abs(firstReading) ? 0 : difference / spacing();
    }

    /** The standard deviation of a twist that comes from rounding each reading to its dial's resolution. */
    double roundingNoise() {
        return Math.hypot(first.resolution(), second.resolution()) / Math.sqrt(12) / Math.abs(spacing());
    }

    /** The distance between the dials' lines, with the sign that makes the twist anticlockwise. */
    private double spacing() {
        return sense(first) * first.direction().leverArm(first.at(), Point.ORIGIN)
                - sense(second) * second.direction().leverArm(second.at(), Point.ORIGIN);
    }

    /** 1 for a dial that reads along +y or +z, and −1 for one that reads against it. */
    private static int sense(Instrument dial) {
        return dial.direction().y() + dial.direction().z();
    }

    private static Instrument named(List<Instrument> all, String name, String key) {
        return all.stream()
                .filter(each ->
                        each.kind() == Instrument.Kind.DIAL && each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> fault(
                        key,
                        "There is no dial gauge named \"" + name + "\". Choose another, or add it under Instruments."));
    }

    private static InputException fault(String key, String message) {
        return new InputException(ZeroTwist.PATH + "." + key, message);
    }
}
