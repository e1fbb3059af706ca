package org.bimoment.core.member.internal.plates;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bimoment.core.member.StabilityEffect;
import org.bimoment.core.member.internal.algebra.GaussPoint;
import org.bimoment.core.member.internal.algebra.Vectors;

/** The first-order stresses of a plate mesh, and the geometric stiffness G that they give it. Buckling makes K + λG singular. */
final class Prestress {

    private final Equilibrium first;
    private final PlateStiffness stiffness;
    private final PlateMesh mesh;
    private final StabilityEffect effect;
    private final List<GeometricMatrix.Arm> arms = new ArrayList<>();

    Prestress(Equilibrium first, PlateLoads loads, StabilityEffect effect) {
        this.first = first;
        this.effect = effect;
        stiffness = first.stiffness;
        mesh = stiffness.mesh;
        if (effect == StabilityEffect.ALL || effect == StabilityEffect.BENDING) {
            IntStream.range(0, mesh.elements())
                    .forEach(element -> loads.on(element)
                            .forEach(part -> part.sample(
                                    part.to(), (x, value) -> addArm(element, x, part.attachment(), value))));
            for (int i = 0; i < first.holdForces.length; i++) {
                PlateSupports.Hold hold = stiffness.supports.holds.get(i);
                addArm(
                        Math.min(hold.node(), mesh.elements() - 1),
                        mesh.x[hold.node()],
                        hold.attachment(),
                        first.holdForces[i]);
            }
        }
    }

    private void addArm(int element, double x, Attachment attachment, double force) {
        if (force * attachment.arm() != 0) {
            arms.add(new GeometricMatrix.Arm(
                    element, force * attachment.arm(), mesh.along(attachment.turn(), element, x)));
        }
    }

    /** The six stresses of each of an element's strips at a position, as {@link StripWork} lists them. */
    double[][] stresses(int element, double x) {
        PlateSection section = mesh.section(element);
        double[] state = mesh.state(first.values, element, x, 0);
        double[] stretch = section.stretching.onCentreLine(mesh.state(first.values, element, x, 1));
        if (effect != StabilityEffect.ALL) {
            double[] uniform = section.stretching.uniformPart(stretch);
            stretch = effect == StabilityEffect.BENDING ? Vectors.plus(stretch, -1, uniform) : uniform;
            state = effect == StabilityEffect.BENDING ? state : new double[state.length];
        }
        List<StripWork> strips = stiffness.work(element);
        double[][] stresses = new double[strips.size()][];
        for (int i = 0; i < stresses.length; i++) {
            stresses[i] = strips.get(i).stresses(state, stretch);
        }
        return stresses;
    }

    /** Assembles G anew. */
    GeometricMatrix matrix() {
        return new GeometricMatrix(stiffness, arms, this::integrate);
    }

    private void integrate(SpanShapes.Receiver receiver, int element) {
        double length = mesh.length(element);
        List<double[][]> atPoints = GaussPoint.FOUR.stream()
                .map(point -> stresses(element, mesh.x[element] + point.at() * length))
                .toList();
        List<StripWork> strips = stiffness.work(element);
        for (int i = 0; i < strips.size(); i++) {
            double[][] own = new double[atPoints.size()][];
            for (int g = 0; g < own.length; g++) {
                own[g] = atPoints.get(g)[i];
            }
            strips.get(i).integrate(length, own, receiver);
        }
    }
}
