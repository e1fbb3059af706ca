package org.bimoment.core.validation;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.bimoment.core.io.ProjectFile;
import org.bimoment.core.model.Project;

/** The example projects that ship with the program, among them every specimen of the reports. */
public final class Specimens {
    private static final List<String> NAMES = List.of(
            "neis-spandrel",
            "aisc-h6",
            "continuous-channel",
            "zee-purlin",
            "box-cantilever",
            "spandrel-us",
            "lintel-uk",
            "brick-spandrel",
            "kicker-spandrel",
            "curved-balcony",
            "neis-with-plate",
            "hill-i",
            "hill-channel",
            "hill-zee",
            "slotted-4",
            "slotted-8",
            "slotted-13",
            "nasa-example",
            "unequal-channel",
            "neis-lab",
            "lab-cantilever",
            "solid-extrusion",
            "neis-distortion",
            "catalogue-beam",
            "shear-centre-rig");

    private Specimens() {}

    /** Their file names without the extension. */
    public static List<String> names() {
        return NAMES;
    }

    /** Reads one of {@link #names()}. */
    public static Project read(String name) {
        try (InputStream stream = requireNonNull(
                Specimens.class.getResourceAsStream("/org/bimoment/core/examples/" + name + ".bimoment"), name)) {
            return ProjectFile.parse(new String(stream.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
