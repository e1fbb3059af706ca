package org.bimoment.dist;

import java.io.BufferedReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** Times the packaged application from its launch to the frame with its first plots. It needs a display. */
public final class StartBenchmark {
    private StartBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path launcher =
                arguments.length > 0 ? Path.of(arguments[0]) : Packager.image().resolve(Platform.current().launcher);
        if (!Files.exists(launcher)) {
            System.out.println("Start-up is timed on the package. Add the profile dist.");
            return;
        }
        double[] seconds = new double[9];
        for (int i = 0; i < seconds.length; i++) {
            ProcessBuilder command = new ProcessBuilder(launcher.toString()).redirectErrorStream(true);
            command.environment()
                    .merge("JAVA_TOOL_OPTIONS", "-Dbimoment.stopWhenDrawn=true", (old, added) -> old + " " + added);
            command.environment().put("BIMOMENT_HOME", "target/benchmark-home");
            long start = System.nanoTime();
            Process process = command.start();
            try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
                if (lines.lines().noneMatch("drawn"::equals)) {
                    throw new IllegalStateException("The window did not open. Is there a display?");
                }
                seconds[i] = (System.nanoTime() - start) / 1e9;
                process.waitFor();
            }
        }
        Arrays.sort(seconds);
        System.out.printf(
                Locale.ROOT,
                "Start to first plots: median %.2f s, from %.2f to %.2f s%n",
                seconds[4],
                seconds[0],
                seconds[8]);
    }
}
