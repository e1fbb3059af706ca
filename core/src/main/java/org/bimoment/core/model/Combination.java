package org.bimoment.core.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A named sum of load cases, with a factor for each case's name. */
public record Combination(String name, Map<String, Double> factors) {
    public Combination {
        factors = Collections.unmodifiableMap(new LinkedHashMap<>(factors));
    }
}
