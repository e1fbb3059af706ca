package org.bimoment.core.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A test of the member: its plan and its readings. It changes no result of the analysis.
 *
 * @param loading the case or combination that the steps apply; empty for the first case
 * @param arm the lever arm of a weight, or 0
 * @param unknowns what to fit to the readings
 * @param additions the other parts of the test, which are read and changed through methods
 */
public record Lab(
        String loading,
        StepKind stepKind,
        double arm,
        List<Double> steps,
        List<Instrument> instruments,
        Map<Tolerance, Double> tolerances,
        Set<Unknown> unknowns,
        List<Series> readings,
        LabAdditions additions) {
    public static final Lab NONE = new Lab("", StepKind.FACTOR, 0, List.of(), List.of(), Map.of(), Set.of(), List.of());

    public Lab {
        steps = List.copyOf(steps);
        instruments = List.copyOf(instruments);
        tolerances = Collections.unmodifiableMap(new TreeMap<>(tolerances));
        unknowns = Collections.unmodifiableSet(new TreeSet<>(unknowns));
        readings = List.copyOf(readings);
    }

    public Lab(
            String loading,
            StepKind stepKind,
            double arm,
            List<Double> steps,
            List<Instrument> instruments,
            Map<Tolerance, Double> tolerances,
            Set<Unknown> unknowns,
            List<Series> readings) {
        this(loading, stepKind, arm, steps, instruments, tolerances, unknowns, readings, LabAdditions.NONE);
    }

    /** The name of the loading under test. */
    public String loading(Project project) {
        return loading.isEmpty() ? project.loadingNames().stream().findFirst().orElse("") : loading;
    }

    public double tolerance(Tolerance tolerance) {
        return tolerances.getOrDefault(tolerance, tolerance.usual());
    }

    public Lab withLoading(String value) {
        return new Lab(value, stepKind, arm, steps, instruments, tolerances, unknowns, readings, additions);
    }

    public Lab withSteps(StepKind kind, List<Double> values) {
        return new Lab(loading, kind, arm, values, instruments, tolerances, unknowns, readings, additions);
    }

    public Lab withArm(double value) {
        return new Lab(loading, stepKind, value, steps, instruments, tolerances, unknowns, readings, additions);
    }

    public Lab withInstruments(List<Instrument> value) {
        return new Lab(loading, stepKind, arm, steps, value, tolerances, unknowns, readings, additions);
    }

    public Lab withTolerances(Map<Tolerance, Double> value) {
        return new Lab(loading, stepKind, arm, steps, instruments, value, unknowns, readings, additions);
    }

    public Lab withUnknowns(Set<Unknown> value) {
        return new Lab(loading, stepKind, arm, steps, instruments, tolerances, value, readings, additions);
    }

    public Lab withReadings(List<Series> value) {
        return new Lab(loading, stepKind, arm, steps, instruments, tolerances, unknowns, value, additions);
    }

    /** The test for the shear centre; {@link OffsetRig#NONE} if there is none. */
    public OffsetRig offsetRig() {
        return additions.offsetRig();
    }

    public Lab withOffsetRig(OffsetRig value) {
        return new Lab(
                loading, stepKind, arm, steps, instruments, tolerances, unknowns, readings, new LabAdditions(value));
    }
}
