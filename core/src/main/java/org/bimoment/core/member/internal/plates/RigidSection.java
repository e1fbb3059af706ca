package org.bimoment.core.member.internal.plates;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.bimoment.core.member.Stretch;
import org.bimoment.core.member.internal.algebra.Duals;
import org.bimoment.core.member.internal.algebra.GaussPoint;
import org.bimoment.core.member.internal.algebra.LinearForm;
import org.bimoment.core.member.internal.algebra.Vectors;
import org.bimoment.core.model.Freedom;
import org.bimoment.core.model.Point;

/**
 * The seven movements of a rigid section, as states of its strips, and the forms that find them in a state which is not
 * rigid. They tie the plate model to the beam's actions and movements.
 */
final class RigidSection {
    /** The freedoms that stretch the walls along the member. */
    static final List<Freedom> STRETCHING =
            List.of(Freedom.AXIAL, Freedom.MINOR_ROTATION, Freedom.MAJOR_ROTATION, Freedom.WARPING);

    private static final List<Freedom> IN_PLANE = List.of(Freedom.LATERAL, Freedom.VERTICAL, Freedom.TWIST);

    /** A point at which sums over the area are taken, with the area that it stands for and its movements. */
    record Sample(Strip strip, double share, double area, LinearForm lateral, LinearForm vertical, LinearForm axial) {}

    final List<Sample> samples = new ArrayList<>();
    /** The state in which every point moves by its own coordinates. A force's work on it is that force times its height. */
    final double[] expansion;
    /** The best fit of a rigid movement by area: the shear centre's movement along y and z, and the twist. */
    final List<LinearForm> areaFit;
    /** The twist that Bredt's shear flows work on, which for one cell is ∮v ds / 2A; empty for an open section. */
    final Optional<LinearForm> cellTwist;
    /** Twice the area that the unit flows enclose, weighted by those flows. */
    final double cellTorque;

    /** The integrals over the area of the products of the three rigid movements in the section's plane. */
    private final double[][] inertia = new double[3][3];

    private final StripSection section;
    private final List<Strip> strips;
    private final Stretch stretch;
    private final Map<Freedom, double[]> modes = new EnumMap<>(Freedom.class);

    /** Takes the strips that are present along a stretch, which in a slot leave out the web. */
    RigidSection(StripSection section, List<Strip> strips, Stretch stretch) {
        this.section = section;
        this.strips = strips;
        this.stretch = stretch;
        for (Strip strip : strips) {
            for (GaussPoint point : strip.flat.isLink() ? List.<GaussPoint>of() : GaussPoint.FOUR) {
                double s = point.at();
                double area = point.weight() * strip.width * strip.flat.thickness(s);
                samples.add(new Sample(strip, s, area, strip.lateral(s), strip.vertical(s), strip.u(s, 0)));
            }
        }
        expansion =
                state(line -> line.lateral().times(line.at().y()).plus(line.at().z(), line.vertical()));
        addModes();
        areaFit = fit(sample -> 1);
        for (Sample sample : samples) {
            for (LinearForm movement : List.of(sample.lateral, sample.vertical)) {
                Vectors.addSquare(
                        inertia,
                        sample.area,
                        IN_PLANE.stream()
                                .mapToDouble(freedom -> movement.at(mode(freedom)))
                                .toArray());
            }
        }
        LinearForm flows = LinearForm.ZERO;
        for (Strip strip : strips) {
            flows = flows.plus(strip.flat.cellFlow() * strip.width, strip.v(0.5, 0));
        }
        cellTorque = flows.at(mode(Freedom.TWIST));
        cellTwist = stretch.whole().thinWall().orElseThrow().cellCount() == 0
                ? Optional.empty()
                : Optional.of(flows.times(1 / cellTorque));
    }

    /** A unit movement on a freedom. Those of rotation and warping are the slopes v′, w′ and θ′. The caller must not change it. */
    double[] mode(Freedom freedom) {
        return requireNonNull(modes.get(freedom));
    }

    /** The integral over the area of the square of a rigid movement: along y, along z and a twist. */
    double squaredMovement(double... amounts) {
        double sum = 0;
        for (int i = 0; i < amounts.length; i++) {
            sum += amounts[i] * Vectors.dot(inertia[i], amounts);
        }
        return sum;
    }

    private void addModes() {
        Point pole = stretch.whole().shearCentre();
        Point centroid = stretch.section().centroid();
        Function<Strip.Line, LinearForm> twisted = line -> line.turn()
                .plus(pole.z() - line.at().z(), line.lateral())
                .plus(line.at().y() - pole.y(), line.vertical());
        modes.put(Freedom.LATERAL, state(Strip.Line::lateral));
        modes.put(Freedom.VERTICAL, state(Strip.Line::vertical));
        modes.put(Freedom.TWIST, state(twisted));
        modes.put(Freedom.AXIAL, state(Strip.Line::axial));
        modes.put(
                Freedom.MINOR_ROTATION,
                state(line -> StripSection.slope(line.lateral())
                        .plus(centroid.y() - line.at().y(), line.axial())));
        modes.put(
                Freedom.MAJOR_ROTATION,
                state(line -> StripSection.slope(line.vertical())
                        .plus(centroid.z() - line.at().z(), line.axial())));
        // A cell may hardly warp, and its walls' own bending would then swamp its bimoment, so that is left out.
        boolean open = stretch.whole().thinWall().orElseThrow().cellCount() == 0;
        double[] warping = state(line -> open ? StripSection.slope(twisted.apply(line)) : LinearForm.ZERO);
        for (Strip strip : section.strips) {
            warping[2 * strip.start.first()] = -strip.flat.start().omega();
            warping[2 * strip.end.first()] = -strip.flat.end().omega();
        }
        modes.put(Freedom.WARPING, stretch.isSlot() ? withoutPlanePart(warping) : warping);
    }

    /** The flanges in a slot have a shear centre of their own, about which ω bends and stretches nothing. */
    private double[] withoutPlanePart(double[] warping) {
        List<double[]> plane = STRETCHING.subList(0, 3).stream().map(this::mode).toList();
        List<LinearForm> parts =
                Duals.of(plane, plane.stream().map(this::byArea).toList(), scales());
        double[] rest = warping;
        for (int i = 0; i < plane.size(); i++) {
            rest = Vectors.plus(rest, -parts.get(i).at(warping), plane.get(i));
        }
        return rest;
    }

    /** The orders of size of the modes that stretch. */
    double[] scales() {
        return new double[] {1, section.depth, section.depth, section.depth * section.depth};
    }

    /** The weights of the form that integrates a state's axial movement times that of a given one over the area. */
    double[] byArea(double[] mode) {
        double[] weights = new double[mode.length];
        samples.forEach(sample -> sample.axial.addTo(weights, sample.area * sample.axial.at(mode)));
        return weights;
    }

    /**
     * The forms on which a force at the shear centre and a torque work, when they act on the section as a whole. They
     * are spread along the walls as shear, so that they bend none across its width.
     */
    List<LinearForm> shearFit() {
        // The small weight on the normal movement takes over where the walls cannot carry an action, as a tee's cannot
        // a torque.
        List<LinearForm> fit = fit(sample -> Math.pow(sample.strip.flat.thickness(sample.share) / section.depth, 2));
        return List.of(fit.get(0), fit.get(1), cellTwist.orElse(fit.get(2)));
    }

    /** A rigid movement fitted by area, with the given weight on the part of the movement that is normal to each wall. */
    private List<LinearForm> fit(ToDoubleFunction<Sample> normalWeight) {
        List<double[]> patterns = IN_PLANE.stream().map(this::mode).toList();
        List<double[]> forces =
                patterns.stream().map(pattern -> new double[pattern.length]).toList();
        for (Sample sample : samples) {
            Point along = sample.strip.along;
            for (int i = 0; i < patterns.size(); i++) {
                double y = sample.area * sample.lateral.at(patterns.get(i));
                double z = sample.area * sample.vertical.at(patterns.get(i));
                double v = y * along.y() + z * along.z();
                double w = normalWeight.applyAsDouble(sample) * (z * along.y() - y * along.z());
                sample.lateral.addTo(forces.get(i), v * along.y() - w * along.z());
                sample.vertical.addTo(forces.get(i), v * along.z() + w * along.y());
            }
        }
        return Duals.of(patterns, forces, new double[] {1, 1, section.depth});
    }

    /** The twist that is reported: that of the cell if there is just one, and otherwise the best fit by area. */
    LinearForm twist() {
        return stretch.whole().thinWall().orElseThrow().cellCount() == 1 ? cellTwist.orElseThrow() : areaFit.get(2);
    }

    List<Strip> strips() {
        return strips;
    }

    private double[] state(Function<Strip.Line, LinearForm> ofLine) {
        double[] state = new double[2 * section.size];
        section.lines.forEach(line -> ofLine.apply(line).addTo(state, 1));
        return state;
    }
}
