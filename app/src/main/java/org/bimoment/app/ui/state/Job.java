package org.bimoment.app.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Problem;
import org.jspecify.annotations.Nullable;

/** Works out a value from an input away from the UI thread. The newest input wins, and the last good value stays. */
public final class Job<I, O> {
    /** A run that has lasted this long is abandoned for a newer input; a shorter one finishes, so a drag shows progress. */
    private static final long PATIENCE_NANOS = 200_000_000;

    /** The work may hand over an early value before it returns the final one. */
    public interface Work<I, O> {
        O run(I input, Consumer<O> early);
    }

    private final Work<I, O> work;
    private final Executor worker;
    private final Executor ui;
    private final List<Runnable> listeners = new ArrayList<>();
    private Optional<I> wanted = Optional.empty();
    private Optional<I> started = Optional.empty();
    private Optional<I> answered = Optional.empty();
    private Optional<O> value = Optional.empty();
    private List<Problem> faults = List.of();
    private @Nullable FutureTask<?> running;
    private long since;
    private int runs;

    /** Everything but the work, listeners included, runs on {@code ui}. */
    public Job(Work<I, O> work, Executor worker, Executor ui) {
        this.work = work;
        this.worker = worker;
        this.ui = ui;
    }

    /** For work that is started seldom, and should wait for no other. */
    public static Executor ownThread() {
        return task -> daemon(task).start();
    }

    /** A thread that does not keep the program alive once its window has closed. */
    public static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "job");
        thread.setDaemon(true);
        return thread;
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Starts on this input unless it already has. */
    public void follow(I input) {
        wanted = Optional.of(input);
        if (wanted.equals(started)) {
            return;
        }
        if (running != null && System.nanoTime() - since > PATIENCE_NANOS) {
            abandon();
        }
        if (running == null) {
            start(input);
        }
    }

    /** The last good value, which is that of the latest input only if {@link #isCurrent}. */
    public Optional<O> value() {
        return value;
    }

    public boolean isCurrent() {
        return answered.equals(wanted) && faults.isEmpty();
    }

    public boolean isWorking() {
        return running != null;
    }
    /** Why the latest input has no value. */
    public List<Problem> faults() {
        return answered.equals(wanted) ? faults : List.of();
    }

    public void cancel() {
        abandon();
        answered = wanted;
        faults = List.of(new Problem("", "Cancelled. Any change starts the work again."));
        List.copyOf(listeners).forEach(Runnable::run);
    }

    private void abandon() {
        if (running != null) {
            running.cancel(true);
        }
        running = null;
        runs++;
    }

    private void start(I input) {
        int run = ++runs;
        started = Optional.of(input);
        since = System.nanoTime();
        FutureTask<?> task = new FutureTask<>(
                () -> {
                    try {
                        deliver(
                                run,
                                input,
                                Optional.of(work.run(
                                        input, early -> deliver(run, input, Optional.of(early), List.of(), false))),
                                List.of(),
                                true);
                    } catch (InputException e) {
                        deliver(run, input, Optional.empty(), e.problems(), true);
                    } catch (CancellationException e) {
                        // Whoever interrupted this run has already moved on.
                    } catch (RuntimeException | OutOfMemoryError e) {
                        Logger.getLogger(Job.class.getName()).log(Level.SEVERE, "A calculation failed", e);
                        deliver(
                                run,
                                input,
                                Optional.empty(),
                                List.of(new Problem(
                                        "", "The calculation failed: " + e + ". The project can still be saved.")),
                                true);
                    }
                },
                input);
        running = task;
        worker.execute(task);
    }

    private void deliver(int run, I input, Optional<O> found, List<Problem> problems, boolean last) {
        ui.execute(() -> {
            if (run == runs) {
                answered = Optional.of(input);
                value = found.or(() -> value);
                faults = problems;
                if (last || !wanted.equals(started)) {
                    abandonOrFinish(last);
                }
                wanted.ifPresent(this::follow);
                List.copyOf(listeners).forEach(Runnable::run);
            }
        });
    }

    private void abandonOrFinish(boolean finished) {
        if (finished) {
            running = null;
        } else {
            abandon();
        }
    }
}
