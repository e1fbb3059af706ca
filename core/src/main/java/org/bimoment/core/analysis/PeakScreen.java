package org.bimoment.core.analysis;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.bimoment.core.member.Axial;
import org.bimoment.core.member.Bending;
import org.bimoment.core.member.Station;
import org.bimoment.core.member.Torsion;
import org.bimoment.core.stress.PointStress;
import org.bimoment.core.stress.StressModel;

/**
 * Rules out the pieces of an exact solution that cannot hold the peak of a stress, so that a member with many loads needs few
 * searches of its cross-sections.
 *
 * <p>In thin walls each stress is the size of a linear function of the actions. So on a piece it passes its value at any known
 * station by no more than the stress that the largest change of each action could cause alone, added over the actions. The bound is
 * strict, and the peak is the one that a search of every piece would find.
 */
final class PeakScreen {
    /** A piece is kept if its bound is within this share of the peak, so that the first of equal peaks is still found. */
    private static final double TIE = 1e-9;

    /** The largest stresses in a section under one unit of each action. */
    private record UnitPeaks(
            double bimoment,
            double my,
            double mz,
            double stVenant,
            double stVenantFromWarping,
            double warping,
            double vy,
            double vz,
            double axial) {}

    private static final Bending UNBENT = new Bending(0, 0, 0);
    private static final Station UNLOADED = new Station(0, 0, new Torsion(0, 0, 0, 0, 0, 0, 0, 0), UNBENT, UNBENT);

    private final Function<Station, StressModel> models;
    private final List<List<Station>> extremes;
    private final Map<StressModel, UnitPeaks> unitPeaks = new HashMap<>();

    /**
     * @param extremes for each piece, its ends and the stations at which an action is stationary
     * @param models gives a station's thin-walled section
     */
    PeakScreen(List<List<Station>> extremes, Function<Station, StressModel> models) {
        this.extremes = extremes;
        this.models = models;
    }

    /**
     * The pieces that may hold the peak, in order. There is at least one.
     *
     * @param stress a sum of a point's stresses, or the von Mises stress
     * @param peakAt its largest magnitude in a station's section
     */
    int[] pieces(ToDoubleFunction<PointStress> stress, ToDoubleFunction<Station> peakAt) {
        double[] bounds = extremes.stream()
                .mapToDouble(piece -> stress.applyAsDouble(change(UNLOADED, piece)))
                .toArray();
        List<Integer> likeliestFirst = IntStream.range(0, bounds.length)
                .boxed()
                .sorted(Comparator.comparingDouble(piece -> -bounds[piece]))
                .toList();
        double highest = 0;
        for (int piece : likeliestFirst) {
            if (bounds[piece] > (1 + TIE) * highest) {
                Station start = extremes.get(piece).get(0);
                double known = peakAt.applyAsDouble(start);
                highest = Math.max(highest, known);
                bounds[piece] =
                        Math.min(bounds[piece], known + stress.applyAsDouble(change(start, extremes.get(piece))));
            }
        }
        double least = (1 - TIE) * highest;
        int[] kept = IntStream.range(0, bounds.length)
                .filter(piece -> bounds[piece] > least)
                .toArray();
        return kept.length == 0 ? new int[] {0} : kept;
    }

    /** The most by which each stress anywhere on a piece can differ from that at the same point of a station. */
    private PointStress change(Station from, List<Station> piece) {
        UnitPeaks unit = unitPeaks.computeIfAbsent(models.apply(piece.get(0)), PeakScreen::unitPeaks);
        double warpingTorque = change(from, piece, station -> station.torsion().warpingTorque());
        return new PointStress(
                unit.bimoment * change(from, piece, station -> station.torsion().bimoment()),
                unit.my * change(from, piece, station -> station.vertical().moment())
                        + unit.mz
                                * change(
                                        from,
                                        piece,
                                        station -> station.lateral().moment()),
                unit.stVenant * change(from, piece, station -> station.torsion().stVenantTorque())
                        + unit.stVenantFromWarping * warpingTorque,
                unit.warping * warpingTorque,
                unit.vy * change(from, piece, station -> station.lateral().shear())
                        + unit.vz
                                * change(
                                        from,
                                        piece,
                                        station -> station.vertical().shear()),
                0,
                unit.axial * change(from, piece, station -> station.axial().force()));
    }

    private static double change(Station from, List<Station> piece, ToDoubleFunction<Station> action) {
        double origin = action.applyAsDouble(from);
        double most = 0;
        for (Station station : piece) {
            most = Math.max(most, Math.abs(action.applyAsDouble(station) - origin));
        }
        return most;
    }

    private static UnitPeaks unitPeaks(StressModel model) {
        Bending unit = new Bending(0, 1, 1);
        Station vertical = new Station(0, 0, new Torsion(0, 0, 0, 0, 1, 1, 1, 0), unit, UNBENT, new Axial(0, 1));
        Station lateral = new Station(0, 0, new Torsion(0, 0, 0, 0, 0, 1, 0, 1), UNBENT, unit);
        return new UnitPeaks(
                peak(model, vertical, PointStress::warpingNormal),
                peak(model, vertical, PointStress::bendingNormal),
                peak(model, lateral, PointStress::bendingNormal),
                peak(model, vertical, PointStress::stVenantShear),
                peak(model, lateral, PointStress::stVenantShear),
                peak(model, lateral, PointStress::warpingShear),
                peak(model, lateral, PointStress::bendingShear),
                peak(model, vertical, PointStress::bendingShear),
                peak(model, vertical, PointStress::axialNormal));
    }

    private static double peak(StressModel model, Station station, ToDoubleFunction<PointStress> stress) {
        return Math.abs(model.peak(station, stress, wall -> true).orElseThrow().value());
    }
}
