package org.bimoment.app.ui.state;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.bimoment.core.io.ProjectFile;
import org.bimoment.core.model.Project;

/** The example projects that ship with the program. The first opens at launch. */
public final class Examples {
    private static final List<String> NAMES = List.of(
            "neis-spandrel", "aisc-h6", "continuous-channel", "zee-purlin", "box-cantilever", "neis-with-plate");

    private Examples() {}

    public static Project first() {
        return read(NAMES.get(0));
    }

    public static List<Project> all() {
        return NAMES.stream().map(Examples::read).toList();
    }

    private static Project read(String name) {
        try (InputStream stream = requireNonNull(
                Examples.class.getResourceAsStream("/org/bimoment/app/examples/" + name + ".bimoment"))) {
            return ProjectFile.parse(new String(stream.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
