package org.bimoment.core.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bimoment.core.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * How the member is checked and sized.
 *
 * @param code null for the usual one in the project's units
 * @param families those to size from; none for the family of the section in use
 */
public record Design(@Nullable Code code, Map<Criterion, Double> criteria, List<String> families) {
    public static final Design USUAL = new Design(null, Map.of(), List.of());

    public Design {
        criteria = Collections.unmodifiableMap(new TreeMap<>(criteria));
        families = List.copyOf(families);
    }

    public Code code(UnitSystem units) {
        return code != null ? code : units.isMetric() ? Code.EN1993 : Code.AISC_LRFD;
    }

    public double value(Criterion criterion) {
        return criteria.getOrDefault(criterion, criterion.usual());
    }

    public Design withCode(Code value) {
        return new Design(value, criteria, families);
    }

    public Design withCriteria(Map<Criterion, Double> value) {
        return new Design(code, value, families);
    }

    public Design withFamilies(List<String> value) {
        return new Design(code, criteria, value);
    }
}
