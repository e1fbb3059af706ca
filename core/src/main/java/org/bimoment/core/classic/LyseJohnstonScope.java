package org.bimoment.core.classic;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.model.FactoredLoad;
import org.bimoment.core.model.Freedom;
import org.bimoment.core.model.Load;
import org.bimoment.core.model.Profile;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Shape;
import org.bimoment.core.model.Size;
import org.bimoment.core.model.Support;
import org.bimoment.core.section.SectionProperties;

/** The limits of the Lyse–Johnston method, each with the reason that the user reads. */
final class LyseJohnstonScope {
    private static final int MOST_LOADS = 200;
    private static final double SHORTEST = 0.05;

    private LyseJohnstonScope() {}

    static Optional<String> obstacle(Analysis analysis, String name) {
        Project project = analysis.project();
        List<Load> loads = project.loads(name).stream().map(FactoredLoad::load).toList();
        return ofSection(analysis).or(() -> ofLoads(loads, project.length())).or(() -> ofSupports(project, loads));
    }

    private static Optional<String> ofSection(Analysis analysis) {
        Project project = analysis.project();
        if (project.segments().stream()
                        .map(segment -> project.sections().get(segment.section()))
                        .distinct()
                        .count()
                > 1) {
            return Optional.of("it needs one section along the whole span");
        }
        SectionProperties section =
                requireNonNull(analysis.sections().get(project.segments().get(0).section()));
        if (!(section.section().shape() instanceof Shape.Standard shape)
                || shape.profile() != Profile.I
                || shape.size(Size.BF) != shape.size(Size.BF_BOTTOM)
                || shape.size(Size.TF) != shape.size(Size.TF_BOTTOM)) {
            return Optional.of("it needs an I shape with equal flanges");
        }
        if (project.length()
                < SHORTEST
                        * LyseJohnston.Constants.of(section, requireNonNull(project.material()))
                                .a()) {
            return Optional.of("the span is under a twentieth of the constant a");
        }
        return Optional.empty();
    }

    private static Optional<String> ofLoads(List<Load> loads, double length) {
        for (Load load : loads) {
            if (load instanceof Load.Bimoment) {
                return Optional.of("it has no term for an applied bimoment");
            }
            if ((load instanceof Load.Directed force && force.direction().y() != 0)
                    || (load instanceof Load.Moment moment && moment.axis() == Load.Axis.Z)) {
                return Optional.of("it has no term for lateral loads");
            }
            if (load instanceof Load.Distributed line
                    && line.spread().end(length) - line.spread().start() < 1e-4 * length) {
                return Optional.of("a line load is too short for it; use a point load");
            }
        }
        return loads.size() > MOST_LOADS
                ? Optional.of("it is worked load by load, for up to " + MOST_LOADS)
                : Optional.empty();
    }

    private static Optional<String> ofSupports(Project project, List<Load> loads) {
        boolean bent =
                loads.stream().anyMatch(load -> !(load instanceof Load.Torque || load instanceof Load.LineTorque));
        List<Freedom> relevant = bent
                ? List.of(Freedom.TWIST, Freedom.WARPING, Freedom.VERTICAL, Freedom.MAJOR_ROTATION)
                : List.of(Freedom.TWIST, Freedom.WARPING);
        double length = project.length();
        for (Support support : project.supports()) {
            for (Freedom freedom : relevant) {
                double stiffness = support.stiffness(freedom);
                if (stiffness > 0 && Math.min(support.x(), length - support.x()) > Project.END_TOLERANCE * length) {
                    return Optional.of("it is for a single span supported at its ends");
                }
                if (stiffness > 0 && stiffness < Support.FIXED) {
                    return Optional.of("it knows only free and fixed ends, not springs");
                }
            }
        }
        return Optional.empty();
    }
}
