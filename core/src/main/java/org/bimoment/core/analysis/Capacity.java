package org.bimoment.core.analysis;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.LoadCase;
import org.bimoment.core.model.Project;

/** The size limits of a project that is analysed; this has nothing to do with load-bearing capacity. A larger one still opens and saves. */
public final class Capacity {
    private static final int MOST_WORK = 200_000;
    private static final String UNNAMED = "The project";

    private Capacity() {}

    /** Throws {@link InputException} if it is too large. */
    static void check(Project project) {
        check(project, UNNAMED);
    }

    /** Throws {@link InputException} if it is too large, with a message that starts with its name. */
    public static void check(Project project, String name) {
        limit(name, "sections", "sections", project.sections().size(), 1_000);
        limit(name, "segments", "segments", project.segments().size(), 20_000);
        limit(name, "supports", "supports", project.supports().size(), 2_000);
        limit(name, "hinges", "hinges", project.hinges().size(), 200);
        limit(name, "slots", "slots", project.slots().size(), 2_000);
        limit(name, "bracing", "lengths of bracing", project.bracing().size(), 200);
        limit(name, "cases", "load cases", project.cases().size(), 1_000);
        limit(name, "combinations", "combinations", project.combinations().size(), 1_000);
        Map<String, Integer> loads = project.cases().stream()
                .collect(Collectors.toMap(LoadCase::name, each -> each.loads().size(), Integer::sum));
        long all = loads.values().stream().mapToLong(Integer::longValue).sum();
        checkLoads(all, name);
        long work = all
                + project.combinations().stream()
                        .flatMap(each -> each.factors().keySet().stream())
                        .mapToLong(factored -> loads.getOrDefault(factored, 0))
                        .sum()
                + (long) (project.cases().size() + project.combinations().size())
                        * (project.segments().size()
                                + project.supports().size()
                                + 2L * project.slots().size());
        limit(
                name,
                "combinations",
                "loads, segments and supports over all its cases and combinations",
                work,
                MOST_WORK);
    }

    /** Throws {@link InputException} if a project cannot have this many. */
    public static void checkLoads(long count) {
        checkLoads(count, UNNAMED);
    }

    /** The same, with a message that starts with the project's name. */
    public static void checkLoads(long count, String name) {
        limit(name, "cases", "loads", count, 20_000);
    }

    private static void limit(String name, String path, String what, long count, int most) {
        if (count > most) {
            throw new InputException(
                    path,
                    String.format(
                            Locale.ROOT,
                            "%s has %,d %s, and the limit is %,d. Divide it into smaller ones.",
                            name,
                            count,
                            what,
                            most));
        }
    }
}
