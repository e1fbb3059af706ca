package org.bimoment.app;

import org.bimoment.app.cli.Cli;
import org.bimoment.app.ui.Desktop;

/** The entry point. It does not extend JavaFX's Application, so commands run without JavaFX and from one jar. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Figures are drawn off screen; AWT's own windows would fight JavaFX for the main thread on macOS.
        System.setProperty("java.awt.headless", "true");
        System.exit(Cli.run(
                arguments, Terminal.writer(System.out), Terminal.writer(System.err), file -> Desktop.open(file)));
    }
}
