package org.bimoment.app.ui;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.bimoment.app.ui.form.internal.Painter;
import org.bimoment.app.ui.state.internal.Workers;

/** Runs the second stage of each analysis once its curves are on the screen, and not so often that it slows a drag. */
final class AfterTheCurves implements Executor {
    private static final long LEAST_INTERVAL_NANOS = 60_000_000;

    private final Executor thread = Workers.oneThread();
    private long lastStart = System.nanoTime() - LEAST_INTERVAL_NANOS;

    @Override
    public void execute(Runnable task) {
        Painter.afterFrame(() -> {
            long now = System.nanoTime();
            long wait = Math.max(0, Math.min(LEAST_INTERVAL_NANOS, lastStart + LEAST_INTERVAL_NANOS - now));
            lastStart = now + wait;
            CompletableFuture.delayedExecutor(wait, TimeUnit.NANOSECONDS, thread)
                    .execute(task);
        });
    }
}
