package org.bimoment.app.ui;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.control.TextField;

/**
 * Types depths into the window of whichever release is first on the class path, and prints a line of name, tab and milliseconds
 * for each thing measured. {@link WindowBenchmark} runs it and reads those.
 */
public final class EditTiming {
    static final String CURVES = "Edit to the first frame with the new curves";
    static final String EVERYTHING = "Edit to the last frame";

    private static final int WARM_UP = 150;
    private static final int TIMED = Integer.getInteger("edits", 100);

    private EditTiming() {}

    public static void main(String[] arguments) throws Exception {
        try (TimedWindow window = new TimedWindow(List.of(arguments).contains("release"))) {
            TextField depth = TimedWindow.ask(() -> (TextField) window.find("sections.beam.d"));
            TimedWindow.run(depth::requestFocus);
            for (int i = 0; i < WARM_UP; i++) {
                String text = depth(i);
                TimedWindow.run(() -> depth.setText(text));
                Thread.sleep(50);
            }
            window.settle();
            Bounds plots = window.plots();
            Random phase = new Random(1);
            Map<String, Long> before = processorNanos();
            for (int i = WARM_UP; i < WARM_UP + TIMED; i++) {
                // A user's keys do not keep time with the pulses.
                Thread.sleep(phase.nextInt(17));
                String text = depth(i);
                window.screen.watch(plots);
                long start = System.nanoTime();
                Platform.runLater(() -> depth.setText(text));
                window.settle();
                report(start, window.screen.frames());
            }
            processorNanos().forEach((thread, nanos) -> {
                double each = (double) (nanos - before.getOrDefault(thread, 0L)) / TIMED;
                if (each > 1e5 && !thread.equals("main")) {
                    print("Processor time for an edit, in thread \"" + thread + "\"", each);
                }
            });
        }
    }

    /** No two in a row are near each other, so every plot changes. */
    private static String depth(int step) {
        return String.valueOf((900 + 37 * step % 200) / 100.0);
    }

    /** The new curves have come in the first frame whose plots are, pixel for pixel, those that stay. */
    private static void report(long start, List<ScreenTap.Frame> frames) {
        ScreenTap.Frame last = frames.get(frames.size() - 1);
        ScreenTap.Frame first = frames.stream()
                .filter(frame -> frame.checksums().equals(last.checksums()))
                .findFirst()
                .orElseThrow();
        print(CURVES, (double) (first.nanos() - start));
        print(EVERYTHING, (double) (last.nanos() - start));
    }

    private static void print(String name, double nanos) {
        System.out.println(name + "\t" + nanos / 1e6);
    }

    /** By the threads' names. */
    private static Map<String, Long> processorNanos() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        Map<String, Long> nanos = new TreeMap<>();
        for (ThreadInfo thread : threads.dumpAllThreads(false, false, 0)) {
            nanos.merge(thread.getThreadName(), threads.getThreadCpuTime(thread.getThreadId()), Long::sum);
        }
        return nanos;
    }
}
