package org.bimoment.core.design.internal.sizing;

import java.util.List;
import java.util.Map;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.design.SpandrelDetail;
import org.bimoment.core.design.internal.loading.LimitState;
import org.bimoment.core.design.internal.loading.Loadings;
import org.bimoment.core.design.internal.rules.DesignContext;
import org.bimoment.core.design.internal.rules.Finding;
import org.bimoment.core.design.internal.rules.Rule;
import org.bimoment.core.design.internal.service.ServiceRules;
import org.bimoment.core.design.internal.spandrel.SpandrelMember;
import org.bimoment.core.model.Constant;
import org.bimoment.core.model.Options;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Section;
import org.bimoment.core.model.Segment;
import org.bimoment.core.model.Shape;
import org.bimoment.core.model.Size;
import org.bimoment.core.model.SpandrelDescription;
import org.bimoment.core.model.SpandrelInput;
import org.bimoment.core.model.Support;
import org.bimoment.core.section.AreaMoments;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.units.UnitSystem;

/**
 * Rules out the shapes that would sag too far even if nothing twisted, distorted or moved sideways, and the steel weighed nothing. That
 * sag is inversely proportional to Iy, so one solution serves for all shapes.
 */
final class SagScreen {
    /** The constants of a stand-in beam, in SI units. Each is far beyond any real beam's. */
    private static final Section STAND_IN = Section.of(new Shape.Properties(
            Map.of(Constant.A, 1e-12, Constant.IY, 1.0, Constant.IZ, 1.0, Constant.J, 1e6, Constant.CW, 0.0)));

    private final UnitSystem units;

    /** The Iy at which the sag alone reaches a limit, in m⁴. */
    private final double needed;

    SagScreen(Project base, SpandrelDescription described) {
        units = base.units();
        Analysis standIn = Analysis.onDemand(SpandrelMember.of(base, described)
                .withOptions(new Options(false, false, false))
                .withSections(Map.of("Beam", STAND_IN))
                .withSegments(List.of(new Segment(described.span(), "Beam")))
                .withSupports(List.of(Support.fork(0), Support.fork(described.span())))
                .withStiffeners(List.of())
                .withBracing(List.of()));
        Loadings loadings = new Loadings(standIn);
        List<Rule> rules = new ServiceRules(new DesignContext(standIn)).ofSag();
        needed = loadings.heaviest(LimitState.SERVICE).stream()
                .map(variant -> loadings.solve(variant, LimitState.SERVICE))
                .flatMap(solved -> rules.stream().flatMap(rule -> rule.apply(solved).stream()))
                .filter(Finding::rated)
                .mapToDouble(Finding::severity)
                .max()
                .orElse(0);
    }

    boolean rulesOut(SpandrelDescription described) {
        return needed > ShapeSearch.MARGIN * mostStiffness(described);
    }

    /** A bound on the assembly's Iy, which takes the whole shelf to be as far from the beam's centre as its lowest face. */
    double mostStiffness(SpandrelDescription described) {
        SpandrelDetail detail = new SpandrelDetail(described);
        AreaMoments beam =
                SectionProperties.of("", described.beam(), units).moments().orElseThrow();
        double web = detail.beam().height() - 2 * detail.flange();
        double sides = 2 * described.value(SpandrelInput.SIDE_PLATES) * web;
        double shelf = detail.shelfArea();
        double lever = detail.beam().centre().z() - detail.toe().z() + described.value(SpandrelInput.SHELF_THICKNESS);
        double height = detail.shelf()
                .map(part -> Math.max(part.shape().size(Size.D), part.shape().size(Size.T)))
                .orElse(0.0);
        double area = beam.area() + sides;
        return beam.iy()
                + sides * web * web / 12
                + shelf * height * height / 4
                + area * shelf / (area + shelf) * lever * lever;
    }
}
