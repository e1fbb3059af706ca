package org.bimoment.core.io.internal.project;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bimoment.core.design.DescribedSpandrel;
import org.bimoment.core.io.internal.json.JsonInput;
import org.bimoment.core.model.Design;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Lab;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Section;
import org.bimoment.core.model.SpandrelDescription;
import org.bimoment.core.model.TitleBlock;
import org.bimoment.core.units.FileUnits;
import org.bimoment.core.units.UnitSystem;

/** Turns JSON into a project. It checks form and units; whether the values make a beam is the analysis's business. */
public final class ProjectReader {
    /** The value of the key "format" in the files that this version reads and writes. */
    public static final String FORMAT = "bimoment/1";

    private static final List<String> KEYS = List.of(
            "format",
            "title",
            "notes",
            "job",
            "units",
            "material",
            "sections",
            "segments",
            "supports",
            "cases",
            "combinations",
            "slots",
            "bracing",
            "design",
            "lab",
            "analysis",
            "stiffeners",
            "stages",
            "hinges",
            "spandrel");
    /** The keys that a file leaves out when its member is that of its description. */
    static final List<String> MADE_FROM_A_DESCRIPTION = List.of(
            "sections",
            "segments",
            "supports",
            "hinges",
            "stiffeners",
            "cases",
            "combinations",
            "slots",
            "bracing",
            "stages");

    private ProjectReader() {}

    public static Project read(JsonInput root) {
        // A newer file may have keys that are unknown here, so its format is the thing to report.
        root.find("format").ifPresent(ProjectReader::checkFormat);
        root.only(KEYS);
        if (root.find("format").isEmpty()) {
            throw new InputException(
                    root.child("format"), "The key \"format\" is missing. Add \"format\": \"" + FORMAT + "\".");
        }
        UnitSystem system = root.find("units")
                .orElseThrow(() -> new InputException(
                        root.child("units"), "The key \"units\" is missing. Add it: kip-in, lb-in, N-mm or kN-m."))
                .oneOf(List.of(UnitSystem.values()), UnitSystem::key);
        FileUnits units = FileUnits.of(system);
        MemberReader member = new MemberReader(units);
        LoadingsReader loadings = new LoadingsReader(units);
        SettingsReader settings = new SettingsReader(units);
        Map<String, Section> sections = new LinkedHashMap<>();
        root.find("sections")
                .ifPresent(all ->
                        all.entries().forEach((name, input) -> sections.put(name, SectionJson.read(input, units))));
        Project project = new Project(
                        root.find("title").map(JsonInput::text).orElse(""),
                        root.find("notes").map(JsonInput::text).orElse(""),
                        system,
                        root.find("material")
                                .map(new MaterialReader(units)::material)
                                .orElse(null),
                        sections,
                        root.list("segments", member::segment),
                        root.list("supports", member::support),
                        root.list("cases", loadings::loadCase),
                        root.list("combinations", loadings::combination),
                        root.list("slots", member::slot),
                        settings.handMethod(root),
                        root.list("bracing", member::bracing),
                        settings.options(root),
                        root.find("design")
                                .map(settings::design)
                                .orElse(Design.USUAL)
                                .withStages(root.list("stages", loadings::stage)),
                        root.find("lab").map(lab -> LabJson.read(lab, units)).orElse(Lab.NONE),
                        root.list("stiffeners", member::stiffener))
                .withHinges(root.list("hinges", member::hinge))
                .withJob(root.find("job").map(TitleBlockJson::read).orElse(TitleBlock.NONE));
        return root.find("spandrel")
                .map(input -> described(project, SpandrelJson.read(input, units), root))
                .orElse(project);
    }

    /** A file that has segments gives its own member, and only keeps the description. */
    private static Project described(Project project, SpandrelDescription spandrel, JsonInput root) {
        if (root.find("segments").isPresent()) {
            return project.withDesign(project.design().withSpandrel(spandrel));
        }
        for (String key : MADE_FROM_A_DESCRIPTION) {
            root.find(key).ifPresent(given -> {
                throw given.error("The \"spandrel\" makes the member and its loads, so \"" + key
                        + "\" would be lost. Remove one of them, or give \"segments\" and the whole member.");
            });
        }
        return DescribedSpandrel.project(project, spandrel);
    }

    private static void checkFormat(JsonInput format) {
        if (!format.is(FORMAT)) {
            throw format.error(
                    format.text().strip().matches("(?i)bimoment/[1-9][\\d.]*")
                            ? "The file has format \"" + format.text() + "\", which is newer than the \"" + FORMAT
                                    + "\" that this version reads. Update Bimoment."
                            : "\"" + format.text() + "\" is not a Bimoment format. Write \"" + FORMAT + "\".");
        }
    }
}
