package org.bimoment.core.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bimoment.core.member.MemberSolution;
import org.bimoment.core.member.Station;
import org.bimoment.core.stress.Maximum;
import org.jspecify.annotations.Nullable;

/** Chooses the positions at which the pieces of a solution are drawn, and searches them for a peak. */
final class PieceSearch {
    private static final int SEARCH_STEPS = 8;

    /** Two stations for drawing are no closer than this share of a step. */
    private static final double CLOSEST_STEP = 1e-4;

    private final MemberSolution solution;
    private @Nullable List<double[]> criticalPoints;

    PieceSearch(MemberSolution solution) {
        this.solution = solution;
    }

    Maximum search(int[] pieces, Maximum.Piecewise function) {
        Maximum found = Maximum.search(
                Arrays.stream(pieces)
                        .mapToObj(piece -> grid(piece, 4 * SEARCH_STEPS, SEARCH_STEPS / 2))
                        .toList(),
                (index, x) -> function.at(pieces[index], x));
        return new Maximum(pieces[found.interval()], found.at(), found.value());
    }

    int[] all() {
        return IntStream.range(0, solution.pieceCount()).toArray();
    }

    /** Positions in one piece: its share of the member's even steps, and its turning points. Of two that nearly coincide, one is dropped. */
    double[] grid(int piece, int steps, int fewest) {
        double length = solution.boundary(piece + 1) - solution.boundary(piece);
        double[] even = solution.grid(piece, Math.max(fewest, (int) Math.ceil(steps * length / solution.length())));
        double gap = CLOSEST_STEP * (even[1] - even[0]);
        DoubleStream.Builder kept = DoubleStream.builder().add(even[0]);
        double last = even[0];
        double end = even[even.length - 1];
        for (double x : DoubleStream.concat(
                        Arrays.stream(even), Arrays.stream(criticalPoints().get(piece)))
                .sorted()
                .toArray()) {
            if (x - last > gap && end - x > gap) {
                kept.add(x);
                last = x;
            }
        }
        return kept.add(end).build().toArray();
    }

    synchronized List<double[]> criticalPoints() {
        if (criticalPoints == null) {
            criticalPoints = IntStream.range(0, solution.pieceCount())
                    .mapToObj(solution::criticalPoints)
                    .toList();
        }
        return criticalPoints;
    }

    /** For each piece, its ends and the stations at which an action is stationary. */
    List<List<Station>> extremes() {
        return Arrays.stream(all())
                .mapToObj(piece -> Arrays.stream(criticalPoints().get(piece))
                        .mapToObj(x -> solution.at(piece, x))
                        .toList())
                .toList();
    }
}
