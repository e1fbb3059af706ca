package org.bimoment.core.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.bimoment.core.analysis.Capacity;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Project;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.databind.JsonNode;

/** Reads and writes {@code .bimoment} files. Reading what was written gives an equal project. */
public final class ProjectFile {
    static final String FORMAT = "bimoment/1";

    private static final int LARGEST = 32 << 20;

    private ProjectFile() {}

    /**
     * Reads a file in any common text encoding.
     *
     * @throws InputException if it cannot be read or is not a project
     */
    public static Project read(Path file) {
        return parse(decode(file, "project"));
    }

    /**
     * The same for a project that is only to be analysed, which refuses one with too many loads before it has converted them.
     *
     * @throws InputException if it cannot be read, is not a project or has too many loads
     */
    public static Project readToAnalyse(Path file) {
        Input root = tree(decode(file, "project"), "A project", FORMAT);
        Capacity.checkLoads(root.find("cases").stream()
                .flatMap(cases -> cases.node().valueStream())
                .mapToLong(each -> each.path("loads").size())
                .sum());
        return ProjectReader.read(root);
    }

    static String decode(Path file, String kind) {
        if (Files.isDirectory(file)) {
            throw new InputException("", file + " is a folder. Name a " + kind + " file.");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            byte[] bytes = stream.readNBytes(LARGEST + 1);
            if (bytes.length > LARGEST) {
                throw new InputException(
                        "",
                        file + " is over " + (LARGEST >> 20) + " MB, the limit for a " + kind
                                + ". Check that it is the right file.");
            }
            return TextBytes.decode(bytes);
        } catch (IOException e) {
            throw new InputException("", "Cannot read " + file + ": " + SafeFiles.reason(e) + ".");
        }
    }

    /**
     * Reads the text of a file.
     *
     * @throws InputException if it is not a project
     */
    public static Project parse(String text) {
        return ProjectReader.read(tree(text, "A project", FORMAT));
    }

    static Input tree(String text, String kind, String format) {
        try {
            JsonNode root = Json.MAPPER.readTree(text);
            if (root.isMissingNode()) {
                throw new InputException(
                        "", "The file is empty. " + kind + " starts with {\"format\": \"" + format + "\".");
            }
            return new Input("", root);
        } catch (tools.jackson.core.exc.StreamConstraintsException e) {
            String cause = String.valueOf(e.getOriginalMessage());
            throw new InputException(
                    "",
                    (cause.contains("nesting")
                                    ? "The file's brackets nest over " + Json.DEEPEST + " deep"
                                    : cause.contains("Token count")
                                            ? String.format(
                                                    Locale.ROOT,
                                                    "The file has over %,d keys, values and brackets",
                                                    Json.MOST_TOKENS)
                                            : "A number, name or text in the file is too long")
                            + ", which is beyond the limit. Check that it is the right file.");
        } catch (JacksonException e) {
            throw new InputException("", explain(e));
        } catch (NumberFormatException e) {
            throw new InputException("", "A number in the file has an impossible exponent. Keep numbers below 1e30.");
        }
    }

    public static String text(Project project) {
        return Json.print(ProjectWriter.write(project));
    }

    /** Saves all or nothing: after a failure the old file is still whole. */
    public static void write(Project project, Path file) throws IOException {
        SafeFiles.write(file, text(project).getBytes(StandardCharsets.UTF_8));
    }

    private static String explain(JacksonException e) {
        TokenStreamLocation at = e.getLocation();
        String place =
                at == null || at.getLineNr() < 1 ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
        String cause = String.valueOf(e.getOriginalMessage())
                .lines()
                .findFirst()
                .orElse("")
                .replaceAll(" ?\\((start marker|for \\w+ starting) at .*|[:,] (enable|from) `.*| ?\\(bound as .*", "")
                .replaceAll("\\p{Cntrl}", "?");
        String cure =
                cause.startsWith("Duplicate") ? "Keep one of the two." : "Check the commas, quotes and brackets there.";
        return "The file is not valid JSON" + place + ": " + cause + ". " + cure;
    }
}
