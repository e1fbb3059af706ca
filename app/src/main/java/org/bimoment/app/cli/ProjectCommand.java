package org.bimoment.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bimoment.app.table.HandTables;
import org.bimoment.app.table.Notation;
import org.bimoment.app.table.SectionTable;
import org.bimoment.app.table.SolidTables;
import org.bimoment.app.table.Table;
import org.bimoment.core.classic.NasaCoefficients;
import org.bimoment.core.classic.WilliamsRae;
import org.bimoment.core.io.ProjectFile;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Project;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.units.DisplayUnits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A command that reads a project and prints tables or JSON, with its warnings on standard error. */
abstract class ProjectCommand implements Runnable {
    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(index = "0", paramLabel = "FILE", description = "The project file.")
    private @Nullable Path file;

    @Option(names = "--json", description = "Print JSON at full precision, in the file's consistent units.")
    boolean json;

    Path file() {
        return requireNonNull(file);
    }

    /** Reads the project, and warns of whatever had to be guessed. */
    Project readToAnalyse() {
        return ProjectFile.readToAnalyse(file(), this::warn);
    }

    void warn(Problem problem) {
        warn(List.of(problem));
    }

    PrintWriter out() {
        return requireNonNull(spec).commandLine().getOut();
    }

    /** Prints each problem on standard error. A note also opens with "warning: ", which is the prefix that scripts look for. */
    void warn(List<Problem> problems) {
        out().flush();
        problems.forEach(problem -> requireNonNull(spec).commandLine().getErr().println("warning: " + problem));
    }

    /** Prints a blank line, a heading, and the lines that are not empty. */
    void printList(String heading, List<String> lines) {
        out().println();
        out().println(heading);
        lines.stream().filter(line -> !line.isEmpty()).forEach(line -> out().println("  " + line));
    }

    void print(Table table) {
        List<List<String>> rows = table.rows().stream()
                .map(row -> row.stream().map(cell -> cell.replace("\n", ", ")).toList())
                .toList();
        out().println(new Table(table.header(), rows).aligned("  "));
    }

    void print(Map<String, SectionProperties> sections, DisplayUnits units, boolean withHandMethods) {
        sections.forEach((name, section) -> {
            out().println("Section \"" + name + "\": "
                    + Notation.name(section.section().shape()));
            print(SectionTable.all(section, units, false));
            section.solid().ifPresent(solid -> {
                out().println("  " + SolidTables.note(solid, units));
                print(SolidTables.beside(section, solid, units));
            });
            if (withHandMethods) {
                NasaCoefficients.of(section).ifPresent(manual -> {
                    print(HandTables.nasa(manual, units, true));
                    manual.notes().forEach(note -> out().println("  " + note + System.lineSeparator()));
                });
                WilliamsRae.of(section).ifPresent(method -> print(HandTables.williamsRae(method, section, units)));
            }
        });
    }
}
