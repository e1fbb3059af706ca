package org.bimoment.core.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.bimoment.core.member.Member;
import org.bimoment.core.member.Stretch;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Project;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.stress.StressModel;
import org.jspecify.annotations.Nullable;

/** A project solved for each of its load cases and combinations: first order, linear elastic, in SI units. Interrupting a thread that is at work in it throws {@link CancellationException} there. */
public final class Analysis {
    private final Project project;
    private final Map<String, SectionProperties> sections;
    private final Map<String, CaseResult> results = new LinkedHashMap<>();
    private final Member member;
    private final List<Stretch> stretches;
    private final List<Optional<StressModel>> stresses;
    private @Nullable List<Problem> warnings;

    /**
     * Checks and solves a project.
     *
     * @throws InputException with every input found at fault
     */
    public static Analysis of(Project project) {
        List<Problem> problems = new ArrayList<>();
        Map<String, SectionProperties> sections = sections(project, problems);
        problems.addAll(ProjectCheck.problems(project, sections));
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
        return new Analysis(project, sections);
    }

    /**
     * The properties of a project's sections, which need nothing else of it.
     *
     * @throws InputException if it has none, or one is impossible
     */
    public static Map<String, SectionProperties> sectionsOf(Project project) {
        List<Problem> problems = new ArrayList<>();
        Map<String, SectionProperties> sections = sections(project, problems);
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
        return sections;
    }

    private static Map<String, SectionProperties> sections(Project project, List<Problem> problems) {
        if (project.sections().isEmpty()) {
            problems.add(new Problem("sections", "The project has no sections. Add one."));
        }
        Map<String, SectionProperties> sections = new LinkedHashMap<>();
        project.sections().forEach((name, section) -> {
            try {
                sections.put(name, SectionProperties.of(name, section, project.units()));
            } catch (InputException e) {
                problems.addAll(e.problems());
            }
        });
        return Collections.unmodifiableMap(sections);
    }

    private Analysis(Project project, Map<String, SectionProperties> sections) {
        this.project = project;
        this.sections = sections;
        member = new Member(project, sections);
        stretches = member.stretches();
        Map<SectionProperties, Optional<StressModel>> models = new HashMap<>();
        stresses = member.sections().stream()
                .map(section -> models.computeIfAbsent(section, StressModel::of))
                .toList();
        for (String name : project.loadingNames()) {
            stopIfInterrupted();
            results.put(name, new CaseResult(member.solve(name), stretches, stresses, project.loads(name)));
        }
    }

    public Project project() {
        return project;
    }

    public Map<String, SectionProperties> sections() {
        return sections;
    }

    /** The member's segments, divided where slots start and end. */
    public List<Stretch> stretches() {
        return stretches;
    }

    /**
     * A case or combination solved as if nothing restrained warping, with Cw = 0.
     *
     * @throws InputException if it has a bimoment load
     */
    public CaseResult withoutWarping(String name) {
        return new CaseResult(member.solve(name, false), stretches, stresses, project.loads(name));
    }

    /** By name: the load cases, then the combinations. */
    public Map<String, CaseResult> results() {
        return Collections.unmodifiableMap(results);
    }

    /**
     * The results of one case or combination.
     *
     * @throws IllegalArgumentException if none has this name
     */
    public CaseResult result(String name) {
        CaseResult result = results.get(name);
        if (result == null) {
            throw new IllegalArgumentException("No load case or combination is named \"" + name + "\"");
        }
        return result;
    }

    /** Where the theory stops holding and which constants were overridden, the gravest first. */
    public synchronized List<Problem> warnings() {
        if (warnings == null) {
            warnings = Limits.warnings(this);
        }
        return warnings;
    }

    static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
