package org.bimoment.app.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import org.bimoment.core.model.InputException;

/** Opens the window, or says why it cannot and what works without one. */
public final class Desktop {
    /** Held here because a logger that is collected forgets its level. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Desktop() {}

    /**
     * Returns when the window is closed.
     *
     * @throws InputException if there is no display to open it on
     */
    public static void open(Optional<Path> file) {
        String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
        if (!system.startsWith("windows")
                && !system.startsWith("mac")
                && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isEmpty()) {
            throw noWindow("There is no display, so the window cannot open.", file);
        }
        // JavaFX warns that it runs from the class path, which is how one jar must run.
        JAVAFX_LOG.setLevel(Level.SEVERE);
        try {
            Application.launch(
                    BimomentApplication.class, file.stream().map(Path::toString).toArray(String[]::new));
        } catch (RuntimeException | UnsatisfiedLinkError e) {
            String cause = String.valueOf(e.getMessage());
            if (cause.contains("DISPLAY")) {
                throw noWindow(
                        "The display " + System.getenv("DISPLAY") + " does not answer, so the window cannot open.",
                        file);
            }
            if (e instanceof UnsupportedOperationException
                    || e instanceof UnsatisfiedLinkError
                    || e.getCause() instanceof UnsatisfiedLinkError) {
                throw noWindow(
                        "The window cannot open: " + cause + ". On Linux it needs GTK 3 (the package libgtk-3-0).",
                        file);
            }
            throw e;
        }
    }

    private static InputException noWindow(String reason, Optional<Path> file) {
        String classPath = System.getProperty("java.class.path", "");
        String jar = classPath.endsWith(".jar") && !classPath.contains(File.pathSeparator)
                ? classPath
                : "app/target/bimoment.jar";
        return new InputException(
                "",
                reason + " This works without one:" + System.lineSeparator() + "  java -jar " + quoted(jar)
                        + " analyze "
                        + quoted(file.map(Path::toString).orElse("src-dist/examples/neis-spandrel.bimoment")));
    }

    private static String quoted(String path) {
        return path.contains(" ") ? "\"" + path + "\"" : path;
    }
}
