package org.bimoment.core.design;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.bimoment.core.design.internal.sizing.RemedySearch;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.SpandrelDescription;
import org.bimoment.core.section.catalogue.Catalogue;

/**
 * One way to make a described spandrel work, with the lightest shape that then passes every check.
 *
 * @param description as the remedy changes it, with that shape if there is one
 * @param lightest its weight is that of all the steel but braces and connections, in N/m; empty if no shape passes
 */
public record Remedy(
        Kind kind, SpandrelDescription description, List<String> families, Optional<Sizing.Candidate> lightest) {
    public enum Kind {
        AS_DESCRIBED("As described"),
        FLANGES_HELD("Flanges held at the ends"),
        STIFFENERS("Stiffeners"),
        KICKERS("Kickers"),
        BOXED("Boxed with side plates"),
        TUBE("A tube");

        private final String title;

        Kind(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    public Remedy {
        families = List.copyOf(families);
    }

    /**
     * Sizes the spandrel as it is described, and then with each remedy that would change it.
     *
     * @param found is told of each as soon as it is known
     * @throws org.bimoment.core.model.InputException if the project is not a described spandrel, or its description is at fault
     * @throws java.util.concurrent.CancellationException if {@code cancelled} turns true
     */
    public static List<Remedy> of(
            Project project, Catalogue catalogue, Consumer<Remedy> found, BooleanSupplier cancelled) {
        return new RemedySearch(project, catalogue, cancelled).all(found);
    }

    /** The project with this remedy and its shape. */
    public Project adopt(Project project) {
        return DescribedSpandrel.project(project.withDesign(project.design().withFamilies(families)), description);
    }
}
