package org.bimoment.core.design;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.bimoment.core.model.Code;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Project;

/** A project's design checks under its code. */
public record Review(Code code, List<Check> checks, List<String> notes) {
    public Review {
        checks = List.copyOf(checks);
        notes = List.copyOf(notes);
    }

    /**
     * Checks a project.
     *
     * @throws InputException if it cannot be analysed, or has no yield stress
     */
    public static Review of(Project project) {
        return of(new Bench(project));
    }

    static Review of(Bench bench) {
        if (StabilityGate.holds(bench)) {
            switch (bench.code) {
                case AISC_LRFD, AISC_ASD -> Aisc.check(bench);
                case EN1993 -> Eurocode.check(bench);
                case LYSE_JOHNSTON -> AllowableStress.check(bench);
            }
            Details.check(bench);
            Serviceability.check(bench);
        }
        return new Review(bench.code, bench.checks, bench.notes);
    }

    /** A pass only if every check was made and passed. */
    public Check.Status verdict() {
        return checks.stream().map(Check::status).reduce(Check.Status.PASS, (a, b) -> a.compareTo(b) > 0 ? a : b);
    }

    /** A failure that has no number, or else the check with the highest utilisation. */
    public Optional<Check> governing() {
        return checks.stream()
                .filter(check -> check.utilisation().isPresent() || check.status() == Check.Status.FAIL)
                .max(Comparator.comparingDouble(check -> check.utilisation().orElse(Double.POSITIVE_INFINITY)));
    }

    public Optional<Check> check(String key) {
        return checks.stream().filter(check -> check.key().equals(key)).findFirst();
    }
}
