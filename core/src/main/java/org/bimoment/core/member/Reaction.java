package org.bimoment.core.member;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.bimoment.core.model.Freedom;

/**
 * What the supports at one place apply to the member, for each restrained freedom. Signs are those of applied loads:
 * forces along +z and +y, moments by the right-hand rule.
 */
public record Reaction(double x, Map<Freedom, Double> values) {
    public Reaction {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }
}
