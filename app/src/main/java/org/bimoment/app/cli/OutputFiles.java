package org.bimoment.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bimoment.core.io.SafeFiles;
import org.bimoment.core.model.InputException;

/** Writes a command's output file, but never over its project. */
final class OutputFiles {
    interface Content {
        byte[] bytes() throws IOException;
    }

    interface Saving {
        void saveTo(Path target) throws IOException;
    }

    private OutputFiles() {}

    static void write(String option, Path target, Path project, Content content) {
        save(option, target, project, file -> SafeFiles.write(file, content.bytes()));
    }

    static void save(String option, Path target, Path project, Saving saving) {
        try {
            if (Files.exists(target) && Files.isSameFile(target, project)) {
                throw new InputException(option, target + " is the project file itself. Name another file.");
            }
            saving.saveTo(target);
        } catch (IOException e) {
            throw new InputException(option, "Cannot write " + target + ": " + SafeFiles.reason(e) + ".");
        }
    }
}
