package org.bimoment.core.section.solid;

import java.util.concurrent.CancellationException;

/** Stops the work of a thread that has been interrupted. */
final class Cancelled {
    private Cancelled() {}

    static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
