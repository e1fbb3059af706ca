package org.bimoment.core.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A named sum of load cases, with a factor for each case's name.
 *
 * @param service whether it is checked for movement instead of strength
 */
public record Combination(String name, Map<String, Double> factors, boolean service) {
    public Combination {
        factors = Collections.unmodifiableMap(new LinkedHashMap<>(factors));
    }

    public Combination(String name, Map<String, Double> factors) {
        this(name, factors, false);
    }

    public Combination withName(String value) {
        return new Combination(value, factors, service);
    }

    public Combination withFactors(Map<String, Double> value) {
        return new Combination(name, value, service);
    }
}
