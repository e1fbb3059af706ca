package org.bimoment.core.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.bimoment.core.analysis.Capacity;
import org.bimoment.core.design.DescribedSpandrel;
import org.bimoment.core.io.internal.json.Json;
import org.bimoment.core.io.internal.json.JsonInput;
import org.bimoment.core.io.internal.json.JsonSyntax;
import org.bimoment.core.io.internal.project.ProjectReader;
import org.bimoment.core.io.internal.project.ProjectWriter;
import org.bimoment.core.io.internal.text.TextFiles;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Project;

/**
 * Reads and writes {@code .bimoment} project files, which are JSON.
 *
 * <p>A file gives its values in the units that it names, or as text with a unit. A {@link Project} always holds
 * newtons, metres and radians. Reading what was written gives an equal project.
 *
 * <p>Reading checks only the form of a file, so that unfinished work can be saved and opened. The analysis checks
 * whether it makes a beam.
 */
public final class ProjectFile {
    private ProjectFile() {}

    /**
     * Reads a file in any common text encoding.
     *
     * @throws InputException if it cannot be read or is not a project
     */
    public static Project read(Path file) {
        return read(file, remark -> {});
    }

    /**
     * Reads a file, and tells {@code remarks} of each guess: its encoding, or a quantity that could mean something else.
     *
     * @throws InputException if it cannot be read or is not a project
     */
    public static Project read(Path file, Consumer<Problem> remarks) {
        return ProjectReader.read(root(file, remarks));
    }

    /**
     * Reads a file that is only to be analysed. Unlike {@link #read}, it refuses too many loads before it spends time
     * on converting them.
     *
     * @throws InputException if it cannot be read, is not a project or is too large to analyse
     */
    public static Project readToAnalyse(Path file) {
        return readToAnalyse(file, remark -> {});
    }

    /**
     * Reads a file that is only to be analysed, and tells {@code remarks} of each guess.
     *
     * @throws InputException if it cannot be read, is not a project or is too large to analyse
     */
    public static Project readToAnalyse(Path file, Consumer<Problem> remarks) {
        JsonInput root = root(file, remarks);
        String name = String.valueOf(file.getFileName());
        Capacity.checkLoads(
                root.find("cases").stream()
                        .flatMap(cases -> cases.node().valueStream())
                        .mapToLong(each -> each.path("loads").size())
                        .sum(),
                name);
        Project project = ProjectReader.read(root);
        Capacity.check(project, name);
        List<Problem> faults =
                DescribedSpandrel.of(project).map(DescribedSpandrel::problems).orElse(List.of());
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
        return project;
    }

    /**
     * Reads the text of a project file.
     *
     * @throws InputException if it is not a project, with the path of the key at fault
     */
    public static Project parse(String text) {
        return ProjectReader.read(JsonSyntax.parse(text, "The file", "A project", ProjectReader.FORMAT));
    }

    /** The text of the project's file, with its values in the project's own system of units. */
    public static String text(Project project) {
        return Json.print(ProjectWriter.write(project));
    }

    /**
     * Saves the project as UTF-8, replacing any file that is there.
     *
     * @throws IOException if it cannot be saved; the old file is then still whole
     */
    public static void write(Project project, Path file) throws IOException {
        SafeFiles.write(file, text(project).getBytes(StandardCharsets.UTF_8));
    }

    private static JsonInput root(Path file, Consumer<Problem> remarks) {
        JsonInput root = JsonSyntax.parse(
                TextFiles.read(file, "project", remarks),
                String.valueOf(file.getFileName()),
                "A project",
                ProjectReader.FORMAT);
        return new JsonInput("", root.node(), remarks);
    }
}
