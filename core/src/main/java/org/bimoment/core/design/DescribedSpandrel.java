package org.bimoment.core.design;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Optional;
import org.bimoment.core.design.internal.spandrel.SpandrelLoads;
import org.bimoment.core.design.internal.spandrel.SpandrelMember;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Section;
import org.bimoment.core.model.SpandrelDescription;
import org.bimoment.core.section.catalogue.Catalogue;

/** Joins a project to the description of its spandrel. */
public final class DescribedSpandrel {
    /** The last project that was found to follow its description. The window asks of one project many times, and each answer makes the member again. */
    private static volatile WeakReference<Project> lastAttached = new WeakReference<>(null);

    private DescribedSpandrel() {}

    /** The project with its member, loads, combinations and stages made from a description, whose beam must be a standard shape. */
    public static Project project(Project base, SpandrelDescription described) {
        return SpandrelMember.of(base, described);
    }

    /** A project's description, unless it has none or its member has been edited since. */
    public static Optional<SpandrelDescription> of(Project project) {
        return Optional.ofNullable(project.design().spandrel()).filter(described -> follows(project, described));
    }

    private static boolean follows(Project project, SpandrelDescription described) {
        boolean attached =
                lastAttached.refersTo(project) || project(project, described).equals(project);
        if (attached) {
            lastAttached = new WeakReference<>(project);
        }
        return attached;
    }

    /**
     * A described project with another kind of shelf. A loose lintel is an angle and any other beam is not, so a change between them
     * also takes the usual families and a first shape. A leaf on the top flange is the only one.
     */
    public static Project withShelf(Project project, SpandrelDescription.Shelf shelf) {
        SpandrelDescription before = of(project).orElseThrow();
        SpandrelDescription after = before.with(shelf);
        if (shelf == SpandrelDescription.Shelf.TOP_FLANGE && after.wall() == SpandrelDescription.Wall.TWO_LEAVES) {
            after = after.with(SpandrelDescription.Wall.ONE_LEAF);
        }
        if (before.isLoose() == after.isLoose()) {
            return project(project, after);
        }
        List<String> first =
                project.units().isMetric() ? List.of("L 150x90x10", "UC 203x203x46") : List.of("L6X4X3/8", "W16X36");
        Section beam =
                Catalogue.standard().find(first.get(after.isLoose() ? 0 : 1)).orElseThrow();
        String family = Catalogue.family(beam.designation());
        return project(
                project.withDesign(
                        project.design().withFamilies(family.equals("UC") ? List.of("UB", "UC") : List.of(family))),
                after.withBeam(beam));
    }

    /** The steps that compute each line load of a description, other than the beam's own weight. */
    public static List<Derivation> buildUp(SpandrelDescription described) {
        return SpandrelLoads.buildUp(described);
    }

    /** The inputs of a description that are at fault. */
    public static List<Problem> problems(SpandrelDescription described) {
        return SpandrelMember.problems(described);
    }

    /** The least height of a leaf that arches over this span, in metres. A lower one bears whole. */
    public static double archHeight(SpandrelDescription described) {
        return SpandrelLoads.archHeight(described);
    }
}
