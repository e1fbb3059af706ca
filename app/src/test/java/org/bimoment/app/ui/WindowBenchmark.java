package org.bimoment.app.ui;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Times the window beside that of release 7514da8, each in processes of its own with this one's Java options. It runs from the
 * module's folder. Its one optional argument is the release's jar, which is otherwise built from git.
 */
public final class WindowBenchmark {
    private static final String RELEASE = "7514da8";

    /** The two take turns, so that a change in the machine's load falls on both. */
    private static final int ROUNDS = 2;

    private WindowBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path jar = arguments.length > 0 ? Path.of(arguments[0]) : buildRelease();
        if (!Files.isRegularFile(jar)) {
            throw new IOException("There is no jar of the release at " + jar.toAbsolutePath() + ".");
        }
        String classPath = System.getProperty("java.class.path");
        Map<String, List<Double>> release = new LinkedHashMap<>();
        Map<String, List<Double>> current = new LinkedHashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            collect(java(jar + File.pathSeparator + classPath, EditTiming.class, "release"), release);
            collect(java(classPath, EditTiming.class, "current"), current);
        }
        System.out.printf("%-68s %15s %15s %6s%n", "Median and 95th percentile, in ms", "this build", RELEASE, "ratio");
        current.forEach((name, millis) -> {
            List<Double> before = release.getOrDefault(name, List.of());
            String ratio = before.isEmpty()
                    ? ""
                    : String.format(Locale.ROOT, "%6.2f", quantile(millis, 0.5) / quantile(before, 0.5));
            System.out.printf("  %-66s %15s %15s %s%n", name, spread(millis), spread(before), ratio);
        });
        finish(java(classPath, PauseTiming.class, "current").inheritIO().start());
    }

    private static ProcessBuilder java(String classPath, Class<?> main, String argument) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", classPath, main.getName(), argument));
        return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    }

    private static void collect(ProcessBuilder timing, Map<String, List<Double>> millis)
            throws IOException, InterruptedException {
        Process process = timing.start();
        try (BufferedReader output = process.inputReader()) {
            output.lines()
                    .map(line -> line.split("\t", -1))
                    .filter(cells -> cells.length == 2)
                    .forEach(cells -> millis.computeIfAbsent(cells[0], name -> new ArrayList<>())
                            .add(Double.valueOf(cells[1])));
        }
        finish(process);
    }

    /** A figure that each round gives only once has no percentile. */
    private static String spread(List<Double> millis) {
        if (millis.isEmpty()) {
            return "";
        }
        String high = millis.size() > ROUNDS ? String.format(Locale.ROOT, "%.1f", quantile(millis, 0.95)) : "";
        return String.format(Locale.ROOT, "%7.1f %7s", quantile(millis, 0.5), high);
    }

    private static double quantile(List<Double> values, double share) {
        return values.stream().sorted().toList().get((int) (share * values.size()));
    }

    /** The jar is kept for later runs. */
    private static Path buildRelease() throws IOException, InterruptedException {
        Path folder = Path.of("target", "release-" + RELEASE).toAbsolutePath();
        Path jar = folder.resolve("app/target/bimoment.jar");
        if (!Files.exists(jar)) {
            Path archive = Files.createDirectories(folder).resolve("sources.tar");
            run(Path.of(".."), "git", "archive", "--output", archive.toString(), RELEASE);
            run(folder, "tar", "-xf", archive.toString());
            run(
                    folder,
                    File.separatorChar == '/' ? "mvn" : "mvn.cmd",
                    "-q",
                    "-pl",
                    "app",
                    "-am",
                    "-DskipTests",
                    "-Dmaven.test.skip",
                    "package");
        }
        return jar;
    }

    private static void run(Path folder, String... command) throws IOException, InterruptedException {
        finish(new ProcessBuilder(command)
                .directory(folder.toFile())
                .inheritIO()
                .start());
    }

    private static void finish(Process process) throws IOException, InterruptedException {
        if (process.waitFor() != 0) {
            throw new IOException("A step of the benchmark failed, for the reason printed above.");
        }
    }
}
