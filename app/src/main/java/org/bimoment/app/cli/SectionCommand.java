package org.bimoment.app.cli;

import java.util.Arrays;
import java.util.Map;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.io.ProjectFile;
import org.bimoment.core.io.ResultJson;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Project;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.UnitSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "section", description = "Prints the properties of a project's sections.")
final class SectionCommand extends ProjectCommand {
    @Option(
            names = "--units",
            paramLabel = "U",
            description = "Print in kip-in, lb-in, N-mm or kN-m instead of the file's units.")
    private @Nullable String units;

    @Override
    public void run() {
        Project read = ProjectFile.read(file());
        Project project = units == null
                ? read
                : read.withUnits(Arrays.stream(UnitSystem.values())
                        .filter(system -> system.key().equalsIgnoreCase(units))
                        .findFirst()
                        .orElseThrow(() -> new InputException(
                                "--units",
                                "\"" + units + "\" is not a unit system. Use kip-in, lb-in, N-mm or kN-m.")));
        Map<String, SectionProperties> sections = Analysis.sectionsOf(project);
        if (json) {
            out().print(ResultJson.sections(project.units(), sections));
        } else {
            print(sections, DisplayUnits.of(project.units()), true);
        }
        warn(sections.values().stream()
                .flatMap(section -> section.warnings().stream())
                .toList());
    }
}
