package org.bimoment.app.ui.form.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import org.bimoment.app.ui.state.internal.Workers;

/**
 * Paints figures off the UI thread. Those that are asked for together reach the screen in one frame, and those that are out of
 * sight wait for that frame. Every method belongs to the UI thread.
 */
public final class Painter {
    /** One painting of one figure. */
    public interface Job {
        /** Whether any of it can be seen. */
        boolean isInView();

        /** Runs on a painting thread. */
        void paint();

        /** Runs on the UI thread once the painting has ended, even if it failed. */
        void show();
    }

    private static final Executor THREADS = Executors.newFixedThreadPool(2, task -> {
        Thread thread = Workers.daemon(task);
        thread.setName("painter");
        return thread;
    });

    private static final List<Supplier<Job>> ASKED = new ArrayList<>();

    /** The batches in view that have not been shown yet. Each is completed on the UI thread. */
    private static final List<CompletableFuture<?>> UNDER_WAY = new ArrayList<>();

    private static int unfinished;

    private Painter() {}

    /** Asks for a painting. Its job is made once the present event is over, so several changes to a figure cost one painting. */
    public static void ask(Supplier<Job> job) {
        if (ASKED.isEmpty()) {
            Platform.runLater(Painter::startAsked);
        }
        ASKED.add(job);
        unfinished++;
    }

    /** Whether nothing is being painted, and no action is waiting for a frame. */
    public static boolean isIdle() {
        return unfinished == 0;
    }

    /** Runs an action as soon as the figures in view that were asked for so far have their new pixels. */
    public static void afterPainting(Runnable action) {
        startAsked();
        if (UNDER_WAY.isEmpty()) {
            action.run();
        } else {
            var unused = CompletableFuture.allOf(UNDER_WAY.toArray(CompletableFuture[]::new))
                    .thenRun(() -> runReporting(action));
        }
    }

    /** Runs an action after the pulse that takes those pixels to the screen. */
    public static void afterFrame(Runnable action) {
        unfinished++;
        afterPainting(() -> new AnimationTimer() {
            @Override
            public void handle(long now) {
                stop();
                Platform.runLater(() -> {
                    unfinished--;
                    action.run();
                });
            }
        }.start());
    }

    private static void startAsked() {
        Map<Boolean, List<Job>> byView =
                ASKED.stream().map(Supplier::get).collect(Collectors.partitioningBy(Job::isInView));
        ASKED.clear();
        List<Job> seen = byView.getOrDefault(true, List.of());
        List<Job> unseen = byView.getOrDefault(false, List.of());
        if (!seen.isEmpty()) {
            CompletableFuture<Boolean> shown = new CompletableFuture<>();
            UNDER_WAY.add(shown);
            start(seen, () -> {
                shown.complete(true);
                UNDER_WAY.removeIf(CompletableFuture::isDone);
            });
        }
        if (!unseen.isEmpty()) {
            afterFrame(() -> start(unseen, () -> {}));
        }
    }

    private static void start(List<Job> batch, Runnable whenShown) {
        AtomicInteger left = new AtomicInteger(batch.size());
        for (Job job : batch) {
            THREADS.execute(() -> {
                runReporting(job::paint);
                if (left.decrementAndGet() == 0) {
                    Platform.runLater(() -> {
                        unfinished -= batch.size();
                        batch.forEach(each -> runReporting(each::show));
                        whenShown.run();
                    });
                }
            });
        }
    }

    /** A fault in one figure is reported as any other in the window is, and does not hold up the rest. */
    private static void runReporting(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException | Error e) {
            Platform.runLater(() -> {
                throw e;
            });
        }
    }
}
