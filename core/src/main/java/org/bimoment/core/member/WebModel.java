package org.bimoment.core.member;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bimoment.core.model.FactoredLoad;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Section;
import org.bimoment.core.section.Flanged;
import org.bimoment.core.section.SectionProperties;

/**
 * The plate model of an upright I or channel, solved at first order.
 *
 * @deprecated {@link Member} uses the plate model for any thin-walled section when the project asks for distortion, and {@link
 *     MemberSolution#plates} gives its results.
 */
@Deprecated
public final class WebModel {
    private final Member member;
    private final SectionProperties section;

    /** Why this front cannot be used for a checked project, as words that follow "because"; nothing if it can. */
    public static Optional<String> obstacle(Project project) {
        List<Section> used = project.segments().stream()
                .map(segment -> requireNonNull(project.sections().get(segment.section())))
                .distinct()
                .toList();
        if (used.stream().anyMatch(section -> Flanged.of(section.shape()).isEmpty())) {
            return Optional.of("it is for an upright I or channel, with or without a bottom plate");
        }
        if (used.size() > 1 || !project.slots().isEmpty()) {
            return Optional.of("it is for one section along the whole member, with no web slot");
        }
        return member(project, SectionProperties.of("", used.get(0), project.units()))
                .obstacleToPlates();
    }

    /**
     * Prepares the model.
     *
     * @param project a checked project that has no {@link #obstacle}, with its stiffeners' warping springs among its supports
     * @param section the properties of its one section
     */
    public WebModel(Project project, SectionProperties section) {
        this.section = section;
        member = member(project, section);
    }

    private static Member member(Project project, SectionProperties section) {
        return new Member(
                project.withOptions(project.options().withDistortion(true)),
                project.sections().keySet().stream().collect(Collectors.toMap(name -> name, name -> section)));
    }

    /**
     * Solves for loads in newtons and metres. The mesh is finest about the loads of the project's own cases.
     *
     * @throws org.bimoment.core.model.InputException if the member is too large for the model, or is all but a mechanism
     */
    public Distortion solve(List<FactoredLoad> loads) {
        return member.stability("", loads)
                .firstOrder()
                .plates()
                .flatMap(plates -> Distortion.of(plates, section))
                .orElseThrow();
    }
}
