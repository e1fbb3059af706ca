package org.bimoment.dist;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** The package's own Java, with JavaFX linked in and its classes shared for a quick start. */
final class RuntimeImage {
    private static final String MODULES =
            "javafx.controls,java.desktop,java.logging,java.sql,java.xml,jdk.charsets,jdk.localedata,jdk.unsupported";

    private RuntimeImage() {}

    static void build(Path runtime, List<Path> javafx, Path libraries, Path work)
            throws IOException, InterruptedException {
        Platform.run(Platform.tool(
                "jlink",
                List.of(
                        "--module-path",
                        javafx.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)),
                        "--add-modules",
                        MODULES,
                        "--exclude-files",
                        "regex:/javafx.graphics/[^/]*[.](so|dll|dylib)",
                        "--no-header-files",
                        "--no-man-pages",
                        "--output",
                        runtime)));
        for (Path jar : javafx) {
            // Here JavaFX finds them without unpacking them into the user's home.
            Folders.extract(
                    jar,
                    "[^/]*\\.(so|dll|dylib)",
                    runtime.resolve(Platform.current() == Platform.WINDOWS ? "bin" : "lib"));
        }
        Path classes = work.resolve("classes.txt");
        ProcessBuilder trial = Platform.command(
                runtime.resolve("bin/java"),
                List.of(
                        "-XX:DumpLoadedClassList=" + classes,
                        "-Dbimoment.stopWhenDrawn=true",
                        "-Dfile.encoding=UTF-8",
                        "-cp",
                        libraries + File.separator + "*",
                        "org.bimoment.app.Main"));
        trial.environment().put("BIMOMENT_HOME", work.resolve("home").toString());
        if (Platform.current() == Platform.LINUX
                && System.getenv("DISPLAY") == null
                && Files.exists(Path.of("/usr/bin/xvfb-run"))) {
            trial.command().addAll(0, List.of("/usr/bin/xvfb-run", "-a"));
        }
        if (trial.start().waitFor() != 0) {
            System.out.println(
                    "No window could be opened to learn which classes to share, so this package will start more slowly.");
        }
        // The application's own jars stay out, since Java 17 would refuse the archive once they had moved.
        Platform.run(Platform.command(
                        runtime.resolve("bin/java"), List.of("-Xshare:dump", "-XX:SharedClassListFile=" + classes))
                .redirectOutput(work.resolve("sharing.log").toFile()));
    }
}
