package org.bimoment.app.ui;

import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** JavaFX looks for changes to show only 60 times a second, so new curves would wait 8 ms on average. This makes it look more often. */
final class PulseRate {
    private static final String PROPERTY = "javafx.animation.pulse";
    private static final String PER_SECOND = "250";

    private PulseRate() {}

    /** It must be called before JavaFX starts. A rate that the user has set stays. */
    static void raise() {
        if (System.getProperties().putIfAbsent(PROPERTY, PER_SECOND) != null) {
            return;
        }
        // JavaFX announces the rate on the console, once, which would mean nothing to the user.
        PrintStream console = System.err;
        System.setErr(new PrintStream(console, true) {
            @Override
            public void println(@Nullable String line) {
                if (String.valueOf(line).startsWith("Setting PULSE_DURATION")) {
                    System.setErr(console);
                } else {
                    console.println(line);
                }
            }
        });
    }
}
