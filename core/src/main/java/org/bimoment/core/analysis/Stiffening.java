package org.bimoment.core.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.bimoment.core.member.WebModel;
import org.bimoment.core.model.Connection;
import org.bimoment.core.model.Freedom;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Segment;
import org.bimoment.core.model.Stiffener;
import org.bimoment.core.model.Support;
import org.bimoment.core.section.Flanged;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;

/** Checks a project's stiffeners and connections, and turns stiffeners into warping springs. */
final class Stiffening {
    static final int MOST = 200;

    private Stiffening() {}

    /** The project's supports, and one more for each stiffener that restrains warping. */
    static List<Support> supports(Project project) {
        return Stream.concat(
                        project.supports().stream(),
                        project.stiffeners().stream()
                                .filter(Stiffener::restrainsWarping)
                                .map(each -> new Support(
                                        each.x(),
                                        Map.of(
                                                Freedom.WARPING,
                                                shapeAt(project, each.x())
                                                        .orElseThrow()
                                                        .warpingSpring(each, requireNonNull(project.material()))))))
                .toList();
    }

    /** For a project that is otherwise sound. */
    static List<Problem> problems(Project project) {
        DisplayUnits units = DisplayUnits.of(project.units());
        if (project.stiffeners().size() > MOST) {
            return List.of(new Problem(
                    "stiffeners",
                    "There are " + project.stiffeners().size() + " stiffeners, and the limit is " + MOST + "."));
        }
        List<Problem> problems = new ArrayList<>();
        for (int i = 0; i < project.stiffeners().size(); i++) {
            Stiffener each = project.stiffeners().get(i);
            String path = "stiffeners[" + i + "].";
            String subject = "Stiffener " + (i + 1);
            if (!project.reaches(each.x())) {
                problems.add(new Problem(
                        path + "x",
                        subject + " at x = " + units.input(each.x(), Measure.SPAN)
                                + " is off the beam, which runs from 0 to "
                                + units.input(project.length(), Measure.SPAN) + ". Move it onto the beam."));
            } else if (each.restrainsWarping()) {
                double width = shapeAt(project, each.x()).map(Flanged::width).orElse(0.0);
                if (width == 0) {
                    problems.add(
                            new Problem(
                                    path + "type",
                                    subject
                                            + " restrains warping, which is worked out only for an upright I or channel. Give a support a warping spring instead."));
                } else if (!(each.thickness() > 0 && each.thickness() < width / 2)) {
                    problems.add(new Problem(
                            path + "t",
                            "The thickness of " + subject.toLowerCase(Locale.ROOT)
                                    + " must be more than 0, and under half the flange's width."));
                } else if (each.kind() == Stiffener.Kind.BOX
                        && !(each.length() > 2 * each.thickness() && each.length() < project.length())) {
                    problems.add(new Problem(
                            path + "length",
                            "The length of " + subject.toLowerCase(Locale.ROOT)
                                    + " must be more than twice its thickness, and less than the beam's."));
                }
            }
        }
        for (int i = 0; project.options().distortion() && i < project.supports().size(); i++) {
            Support support = project.supports().get(i);
            Connection connection = support.connection();
            String path = "supports[" + i + "].connection.";
            double clear = shapeAt(project, support.x()).map(Flanged::clear).orElse(Double.POSITIVE_INFINITY);
            if (connection.kind() == Connection.Kind.WHOLE) {
                continue;
            }
            if (support.stiffness(Freedom.TWIST) == 0) {
                problems.add(new Problem(
                        path + "type",
                        "Support " + (i + 1)
                                + " has cleats but is free to twist. Hold its twist, or take the cleats off."));
            } else if (project.supports().stream()
                    .anyMatch(other -> other.stiffness(Freedom.TWIST) > 0
                            && Math.abs(other.x() - support.x()) <= Project.END_TOLERANCE * project.length()
                            && !other.connection().equals(connection))) {
                problems.add(new Problem(
                        path + "type",
                        "Support " + (i + 1)
                                + " shares its place with one that has another connection. Make them one support."));
            } else if (connection.depth() > clear * (1 + 1e-9)) {
                problems.add(new Problem(
                        path + "depth",
                        "The cleats of support " + (i + 1) + " are " + units.input(connection.depth(), Measure.LENGTH)
                                + " deep, but the web has only " + units.text(clear, Measure.LENGTH)
                                + " between its fillets."));
            } else if (!(connection.depth() > 0) || (Double.isFinite(clear) && connection.depth() < clear / 20)) {
                problems.add(new Problem(
                        path + "depth",
                        "The cleats of support " + (i + 1) + " must be at least a twentieth as deep as the web."));
            } else if (!(connection.length() >= 0 && connection.length() <= project.length() / 4)) {
                problems.add(new Problem(
                        path + "length",
                        "The length of the cleats of support " + (i + 1)
                                + " must be from 0 to a quarter of the beam's."));
            }
        }
        return problems;
    }

    /** What the user should hear of the distortion analysis, or of its absence. */
    static List<Problem> warnings(Analysis analysis) {
        Project project = analysis.project();
        DisplayUnits units = DisplayUnits.of(project.units());
        List<Problem> warnings = new ArrayList<>();
        if (!project.options().distortion()) {
            boolean idle = project.stiffeners().stream().anyMatch(each -> each.kind() == Stiffener.Kind.ORDINARY)
                    || project.supports().stream()
                            .anyMatch(each -> !each.connection().equals(Connection.WHOLE));
            return idle
                    ? List.of(
                            new Problem(
                                    "analysis.distortion",
                                    "The section is taken as rigid, so the web's bending at cleats and the help of ordinary stiffeners are left out. Turn on web distortion to check them."))
                    : warnings;
        }
        WebModel.obstacle(project)
                .ifPresent(reason -> warnings.add(new Problem(
                        "analysis.distortion",
                        "Web distortion is not available, because " + reason
                                + ". The results are those of a rigid section.")));
        Double fy = requireNonNull(project.material()).yieldStress();
        analysis.results().entrySet().stream()
                .flatMap(
                        entry -> entry
                                .getValue()
                                .peak(Quantity.WEB_TRANSVERSE_STRESS)
                                .map(peak -> Map.entry(entry.getKey(), peak))
                                .stream())
                .max(Comparator.comparingDouble(entry -> entry.getValue().value()))
                .ifPresent(worst -> {
                    if (fy != null && worst.getValue().value() > fy) {
                        warnings.add(new Problem(
                                "",
                                "The web yields: under \"" + worst.getKey() + "\" it is bent to "
                                        + units.text(worst.getValue().value(), Measure.STRESS) + " at x = "
                                        + units.text(worst.getValue().x(), Measure.SPAN)
                                        + ", above fy. Hold the flanges at the supports, or add stiffeners."));
                    }
                    if (project.supports().stream()
                            .anyMatch(each -> each.connection().length() > 0
                                    && each.stiffness(Freedom.WARPING) != Support.FIXED)) {
                        warnings.add(
                                new Problem(
                                        "",
                                        "The cleats are taken to clamp the web over their length, which also restrains warping. For a shear tab or cleats that can flex, give a length of 0."));
                    }
                    if (project.supports().stream()
                            .allMatch(each -> each.connection().equals(Connection.WHOLE))) {
                        warnings.add(
                                new Problem(
                                        "supports",
                                        "The supports are taken to hold the whole section. If they hold only the web, choose cleats as their connection."));
                    }
                    warnings.add(new Problem(
                            "",
                            "Only the flanges' twists and the transverse web stress allow for distortion"
                                    + (project.options().asksStability() ? ", and they are first order" : "")
                                    + ". Every other result is that of a rigid section."));
                });
        return warnings;
    }

    static Optional<Flanged> shapeAt(Project project, double x) {
        double end = 0;
        for (Segment segment : project.segments()) {
            end += segment.length();
            if (x < end || end >= (1 - Project.END_TOLERANCE) * project.length()) {
                return Flanged.of(requireNonNull(project.sections().get(segment.section()))
                        .shape());
            }
        }
        return Optional.empty();
    }
}
