package org.bimoment.core.analysis;

import java.util.Optional;
import org.bimoment.core.member.Station;
import org.bimoment.core.model.Point;

/**
 * A quantity's signed value of largest magnitude over the member. Of equal peaks, it is the leftmost.
 *
 * @param point where in the cross-section, for a stress of a section that has walls
 */
public record Peak(double value, Station station, Optional<Point> point) {
    public double x() {
        return station.x();
    }
}
