package org.bimoment.app.ui;

import java.awt.image.BufferedImage;
import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import org.bimoment.app.figure.Export;
import org.bimoment.app.figure.Palette;
import org.bimoment.app.figure.Plot;
import org.bimoment.app.figure.PlotKind;
import org.bimoment.app.figure.PlotSheet;
import org.bimoment.app.figure.Solved;
import org.bimoment.app.ui.state.Examples;
import org.bimoment.app.ui.state.internal.Workers;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Project;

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
        boolean needsDisplay = !system.startsWith("windows") && !system.startsWith("mac");
        String display = Objects.requireNonNullElse(System.getenv("DISPLAY"), "");
        if (needsDisplay && display.isEmpty()) {
            throw noWindow("There is no display, so the window cannot open.", file);
        }
        // JavaFX warns that it runs from the class path, which is how one jar must run.
        JAVAFX_LOG.setLevel(Level.SEVERE);
        PulseRate.raise();
        Workers.threadPerRun().execute(Desktop::warmUp);
        try {
            Application.launch(
                    BimomentApplication.class, file.stream().map(Path::toString).toArray(String[]::new));
        } catch (RuntimeException | UnsatisfiedLinkError e) {
            boolean lacksLibrary = e instanceof UnsatisfiedLinkError || e.getCause() instanceof UnsatisfiedLinkError;
            if (!lacksLibrary && !(e instanceof UnsupportedOperationException)) {
                throw e;
            }
            String reason =
                    "The window cannot open: " + String.valueOf(e.getMessage()).replaceFirst("\\.?$", ".");
            if (needsDisplay) {
                // JavaFX throws one type of exception both for a dead display and for a missing GTK, so the advice
                // names both.
                reason += " Check that " + (lacksLibrary ? "" : "the display " + display + " is running, and that ")
                        + "GTK 3 (the package libgtk-3-0) is installed.";
            }
            throw noWindow(reason, file);
        }
    }

    /** Loads the reader, the solver and the charts on another core while JavaFX starts. */
    private static void warmUp() {
        Project example = Examples.first();
        Solved solved = Solved.of(Analysis.of(example), example.loadingNames().get(0));
        Export.paint(
                new PlotSheet(solved, Plot.of(Set.of(PlotKind.TWIST), solved)),
                new BufferedImage(PlotSheet.WIDTH, 300, BufferedImage.TYPE_INT_ARGB_PRE).createGraphics(),
                Palette.LIGHT,
                PlotSheet.WIDTH,
                300);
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
                        + quoted(file.map(Path::toString).orElse("src-dist/examples/catalogue-beam.bimoment")));
    }

    private static String quoted(String path) {
        return path.contains(" ") ? "\"" + path + "\"" : path;
    }
}
