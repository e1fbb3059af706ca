package org.bimoment.app.ui;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.bimoment.app.ui.state.internal.Listeners;

/**
 * Reads and writes files off the UI thread. The caller waits, as it does for a dialog, while the window goes on working. So a file
 * action is still written as one step after another, but the project may have changed by the time that a step returns.
 */
final class DiskWork {
    /** Runs on another thread, so it must not read anything that the window may change. */
    interface Task<T> {
        T run() throws IOException;
    }

    private final Listeners listeners = new Listeners();
    private final Executor worker;
    private CompletableFuture<?> reading = CompletableFuture.completedFuture(true);
    private CompletableFuture<?> writing = CompletableFuture.completedFuture(true);
    private String activity = "";

    DiskWork(Executor worker) {
        this.worker = worker;
    }

    /** The listener is called when work starts or ends. */
    void onChange(Runnable listener) {
        listeners.add(listener);
    }

    boolean isBusy() {
        return isReading() || !writing.isDone();
    }

    boolean isReading() {
        return !reading.isDone();
    }

    /** What was started last, such as "Saving beam.bimoment". */
    String activity() {
        return activity;
    }

    /** Gives what was read, or throws what the reading threw. It is empty if it was cancelled, as the next reading also does. */
    <T> Optional<T> read(Path file, Supplier<T> work) {
        cancelReading();
        CompletableFuture<T> outcome = start(work::get, found -> {});
        reading = outcome;
        await("Reading", file, outcome);
        try {
            return outcome.isCancelled() ? Optional.empty() : Optional.of(result(outcome));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void cancelReading() {
        reading.cancel(false);
    }

    /**
     * Writes once any earlier write has ended. It cannot be cancelled, or nobody would know which version the file holds.
     *
     * @param whenWritten runs on the UI thread as soon as the file is written, even if the caller is held up by a dialog
     */
    <T> T write(Path file, Task<T> work, Consumer<T> whenWritten) throws IOException {
        awaitWrites();
        CompletableFuture<T> outcome = start(work, whenWritten);
        writing = outcome;
        await("Saving", file, outcome);
        return result(outcome);
    }

    void awaitWrites() {
        while (!writing.isDone()) {
            runEventsUntil(writing);
        }
    }

    /** The future is completed on the UI thread. */
    private <T> CompletableFuture<T> start(Task<T> work, Consumer<T> whenDone) {
        CompletableFuture<T> outcome = new CompletableFuture<>();
        worker.execute(() -> {
            try {
                T value = work.run();
                Platform.runLater(() -> {
                    try {
                        whenDone.accept(value);
                    } finally {
                        outcome.complete(value);
                    }
                });
            } catch (IOException | RuntimeException | Error e) {
                Platform.runLater(() -> outcome.completeExceptionally(e));
            }
        });
        return outcome;
    }

    private void await(String verb, Path file, CompletableFuture<?> outcome) {
        activity = verb + " " + file.getFileName();
        listeners.tell();
        runEventsUntil(outcome);
        listeners.tell();
    }

    private static void runEventsUntil(CompletableFuture<?> outcome) {
        Object key = new Object();
        // The loop is left in an event of its own, since JavaFX hangs if one event leaves a loop and enters another.
        var unused = outcome.whenCompleteAsync(
                (value, failure) -> Platform.exitNestedEventLoop(key, null), Platform::runLater);
        Platform.enterNestedEventLoop(key);
    }

    private static <T> T result(CompletableFuture<T> outcome) throws IOException {
        try {
            return outcome.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
