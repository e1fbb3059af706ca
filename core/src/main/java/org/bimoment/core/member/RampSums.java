package org.bimoment.core.member;

/**
 * Adds linear loads over ranges of elements in O(log n) each. A running sum would be O(1), but taking a steep, short
 * load off it again leaves an error along the rest of the member.
 */
final class RampSums {
    private final Breakpoints nodes;
    private final int leaves;
    /** A binary tree over the elements, with each range's load at its left end and its slope. */
    private final double[] start;

    private final double[] slope;

    RampSums(Breakpoints nodes) {
        this.nodes = nodes;
        leaves = Integer.highestOneBit(2 * nodes.elements() - 1);
        start = new double[2 * leaves];
        slope = new double[2 * leaves];
    }

    void add(int fromNode, int toNode, double fromValue, double toValue) {
        double gradient = (toValue - fromValue) / (nodes.x(toNode) - nodes.x(fromNode));
        Ramp ramp = new Ramp(fromValue, gradient);
        for (int low = fromNode + leaves, high = toNode + leaves; low < high; low /= 2, high /= 2) {
            if (low % 2 == 1) {
                add(low++, ramp, fromNode);
            }
            if (high % 2 == 1) {
                add(--high, ramp, fromNode);
            }
        }
    }

    private void add(int range, Ramp ramp, int fromNode) {
        start[range] += ramp.at(leftEnd(range) - nodes.x(fromNode));
        slope[range] += ramp.slope();
    }

    Ramp on(int element) {
        double value = 0;
        double gradient = 0;
        for (int range = element + leaves; range > 0; range /= 2) {
            value += start[range] + slope[range] * (nodes.x(element) - leftEnd(range));
            gradient += slope[range];
        }
        return new Ramp(value, gradient);
    }

    private double leftEnd(int range) {
        return nodes.x(range * (leaves / Integer.highestOneBit(range)) - leaves);
    }
}
