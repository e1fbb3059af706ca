package org.bimoment.core.classic;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.member.Stretch;
import org.bimoment.core.model.Constant;
import org.bimoment.core.model.Direction;
import org.bimoment.core.model.Freedom;
import org.bimoment.core.model.Load;
import org.bimoment.core.model.LoadPoint;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Spread;
import org.bimoment.core.model.Stiffener;
import org.bimoment.core.model.Support;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.stress.Maximum;

/** A member that the hand solutions cover: one section, with free or fixed ends and nothing between. */
final class SingleSpan {
    private static final int MOST_LOADS = 200;

    private final Project project;
    private final double length;
    private final List<HandSpan.Term> torques = new ArrayList<>();
    private final List<HandSpan.Term> forces = new ArrayList<>();
    private final double[] breaks;

    SingleSpan(Analysis analysis, String name) {
        project = analysis.project();
        length = project.length();
        SectionProperties section = section(analysis).orElseThrow();
        project.loads(name).forEach(factored -> add(factored.load(), factored.factor(), section));
        breaks = DoubleStream.concat(
                        DoubleStream.of(0, length),
                        Stream.concat(torques.stream(), forces.stream()).mapToDouble(HandSpan.Term::from))
                .sorted()
                .distinct()
                .toArray();
    }

    /** The section, if the member has only one. */
    static Optional<SectionProperties> section(Analysis analysis) {
        List<Stretch> stretches = analysis.stretches();
        SectionProperties first = stretches.get(0).section();
        return Optional.of(first)
                .filter(any -> stretches.stream()
                        .allMatch(stretch ->
                                !stretch.isSlot() && stretch.section().section().equals(first.section())));
    }

    /** Why the loads, or the supports' restraint of these freedoms, are beyond a hand solution. */
    static Optional<String> obstacle(Project project, List<Load> loads, List<Freedom> freedoms) {
        double length = project.length();
        for (Load load : loads) {
            if (load instanceof Load.Bimoment) {
                return Optional.of("it has no term for an applied bimoment");
            }
            if (load instanceof Load.Distributed line
                    && line.spread().end(length) - line.spread().start() < 1e-4 * length) {
                return Optional.of("a line load is too short for it; use a point load");
            }
        }
        if (project.stiffeners().stream().anyMatch(Stiffener::restrainsWarping)) {
            return Optional.of("it has no term for an end plate or a boxed stiffener");
        }
        for (Support support : project.supports()) {
            for (Freedom freedom : freedoms) {
                double stiffness = support.stiffness(freedom);
                if (stiffness > 0 && Math.min(support.x(), length - support.x()) > Project.END_TOLERANCE * length) {
                    return Optional.of("it is for a single span supported at its ends");
                }
                if (stiffness > 0 && stiffness < Support.FIXED) {
                    return Optional.of("it knows only free and fixed ends, not springs");
                }
            }
        }
        return loads.size() > MOST_LOADS
                ? Optional.of("it is worked load by load, for up to " + MOST_LOADS)
                : Optional.empty();
    }

    /** Below this the exponentials of the hand solution cancel. */
    static Optional<String> tooShort(Project project, double a) {
        return project.length() < a / 20
                ? Optional.of("the span is under a twentieth of the constant a")
                : Optional.empty();
    }

    Maximum search(Worked.Along along) {
        return along.peak(breaks);
    }

    HandSpan twisted(double a) {
        HandSpan torsion = new HandSpan.Twisted(length, a, torques);
        torsion.fit(end(0, Freedom.TWIST, Freedom.WARPING), end(length, Freedom.TWIST, Freedom.WARPING));
        return torsion;
    }

    HandSpan bent() {
        HandSpan bending = new HandSpan.Bent(length, forces);
        if (!forces.isEmpty()) {
            bending.fit(
                    end(0, Freedom.VERTICAL, Freedom.MAJOR_ROTATION),
                    end(length, Freedom.VERTICAL, Freedom.MAJOR_ROTATION));
        }
        return bending;
    }

    /** A position that differs from a load's only by rounding is that load's. */
    double snap(double x) {
        int above = Math.min(breaks.length - 1, Math.abs(Arrays.binarySearch(breaks, x) + 1));
        for (int i = Math.max(0, above - 1); i <= above; i++) {
            if (Math.abs(breaks[i] - x) <= 1e-12 * length) {
                return breaks[i];
            }
        }
        return Math.max(0, Math.min(length, x));
    }

    private void add(Load load, double factor, SectionProperties section) {
        if (load instanceof Load.SelfWeight) {
            double weight = requireNonNull(requireNonNull(project.material()).unitWeight())
                    * section.constant(Constant.A).orElseThrow();
            add(new Load.LineForce(Spread.uniform(weight), Direction.DOWN, LoadPoint.Centre.CENTROID), factor, section);
            return;
        }
        double up = load instanceof Load.Directed force ? force.direction().z() : 0;
        double arm = load instanceof Load.Directed force
                ? force.direction().leverArm(section.locate(force.at()), section.shearCentre())
                : 1;
        if (load instanceof Load.Moment moment) {
            add(forces, moment.x(), -2, moment.axis() == Load.Axis.Y ? factor * moment.value() : 0);
        } else if (load instanceof Load.Concentrated point) {
            add(forces, point.x(), -1, factor * up * point.value());
            add(torques, point.x(), -1, factor * arm * point.value());
        } else if (load instanceof Load.Distributed line) {
            add(forces, line.spread(), factor * up);
            add(torques, line.spread(), factor * arm);
        }
    }

    private void add(List<HandSpan.Term> terms, Spread spread, double factor) {
        double to = spread.end(length);
        double slope = factor * (spread.valueAtEnd() - spread.value()) / (to - spread.start());
        add(terms, spread.start(), 0, factor * spread.value());
        add(terms, spread.start(), 1, slope);
        add(terms, to, 0, -factor * spread.valueAtEnd());
        add(terms, to, 1, -slope);
    }

    private void add(List<HandSpan.Term> terms, double x, int order, double size) {
        double tolerance = Project.END_TOLERANCE * length;
        if (size != 0) {
            terms.add(new HandSpan.Term(x <= tolerance ? 0 : x >= length - tolerance ? length : x, order, size));
        }
    }

    private HandSpan.End end(double x, Freedom displacement, Freedom slope) {
        List<Support> here = project.supports().stream()
                .filter(support -> Math.abs(support.x() - x) <= length * Project.END_TOLERANCE)
                .toList();
        return new HandSpan.End(
                here.stream().anyMatch(support -> support.stiffness(displacement) > 0),
                here.stream().anyMatch(support -> support.stiffness(slope) > 0));
    }
}
