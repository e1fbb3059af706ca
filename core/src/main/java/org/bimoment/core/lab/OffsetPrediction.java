package org.bimoment.core.lab;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bimoment.core.classic.Yielding;
import org.bimoment.core.model.Instrument;
import org.bimoment.core.model.Load;
import org.bimoment.core.model.LoadCase;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Project;

/**
 * What a member does, at first order, under one point force at any offset. It is solved at two offsets, and is linear in the
 * offset and the load.
 */
final class OffsetPrediction {
    private final Load.Force force;
    private final double low;
    private final double high;
    private final String atLow;
    private final String atHigh;
    private final Predictor predictor;

    /** The force acts alone. It moves from {@code through} along y if it is vertical, and along z if it is level. */
    OffsetPrediction(Project project, Load.Force force, Point through, double low, double high) {
        this.force = force;
        this.low = low;
        this.high = high;
        String unused = String.join("", project.loadingNames());
        atLow = unused + " low";
        atHigh = unused + " high";
        List<LoadCase> cases = new ArrayList<>(project.cases());
        cases.add(moved(atLow, through, low));
        cases.add(moved(atHigh, through, high));
        predictor = new Predictor(
                project.withCases(cases).withOptions(project.options().withSecondOrder(false)));
    }

    double reading(Instrument dial, double offset, double load) {
        Channel channel = Channel.of(dial).get(0);
        double factor = load / force.value();
        double first = predictor.read(channel, atLow, factor, dial.x());
        return first + (predictor.read(channel, atHigh, factor, dial.x()) - first) * (offset - low) / (high - low);
    }

    /** Whether the force yields the member at either of the two offsets. */
    boolean yields() {
        return Stream.of(atLow, atHigh)
                .map(predictor.analysis()::firstOrder)
                .flatMap(result ->
                        Yielding.of(result, requireNonNull(predictor.project().material())).stream())
                .anyMatch(first -> first.factor() < 1);
    }

    boolean buckles() {
        return Stream.of(atLow, atHigh)
                .flatMap(name -> predictor.analysis().buckling(name).stream())
                .anyMatch(mode -> mode.factor() < 1);
    }

    private LoadCase moved(String name, Point through, double offset) {
        Point at = force.direction().z() != 0 ? new Point(offset, through.z()) : new Point(through.y(), offset);
        return new LoadCase(name, List.of(force.acting(force.direction(), at)));
    }
}
