package org.bimoment.dist;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Builds the portable zip, and this system's application as an archive and an installer. Maven runs it in src-dist, with the application's jars as its class path. */
public final class Packager {
    /**
     * The collector is asked for pauses too short to notice.
     * Without the optimising compiler the window opens a third sooner, and a first sizing takes half the time. The room for
     * classes saves the full collections that would otherwise pause the window as they are loaded.
     */
    private static final String JAVA_OPTIONS =
            "-XX:+UseG1GC -XX:MaxGCPauseMillis=20 -XX:TieredStopAtLevel=1 -XX:MetaspaceSize=128m";

    private static final Path PACKAGES = Path.of("target/packages");
    private static final Path WORK = Path.of("target/work").toAbsolutePath();

    private final Platform platform = Platform.current();
    private final Path icon = WORK.resolve("icon." + platform.icon);
    private final String version;
    private final List<Path> jars = Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getProperty("java.class.path", ""))
            .map(Path::of)
            .filter(Files::isRegularFile)
            .toList();

    private Packager(String version) {
        this.version = version;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Folders.emptied(PACKAGES);
        Folders.emptied(WORK);
        Packager packager = new Packager(arguments[0]);
        packager.portable();
        packager.installer(packager.application());
        Folders.walk(PACKAGES).stream().skip(1).forEach(file -> System.out.println("Built " + file.toAbsolutePath()));
    }

    /** Where the application is left unpacked. */
    static Path image() {
        return WORK.resolve("image").resolve(Platform.current().folder);
    }

    private void portable() throws IOException {
        Path folder = WORK.resolve("bimoment-" + version);
        for (Path jar : named("(?!javafx-graphics).*")) {
            Folders.copy(jar, folder.resolve("lib"));
        }
        for (Path jar : Folders.walk(Path.of("target/javafx")).stream()
                .filter(Files::isRegularFile)
                .toList()) {
            Folders.copy(
                    jar,
                    folder.resolve("lib")
                            .resolve(String.valueOf(jar.getFileName())
                                    .replaceAll("javafx-graphics-[\\d.]+-|\\.jar", "")));
        }
        Folders.copy(Path.of("portable/bimoment"), folder);
        Folders.copy(Path.of("portable/bimoment.cmd"), folder);
        Folders.copy(
                Path.of(named("bimoment-core.*").get(0).toString().replaceFirst("\\.jar$", "-javadoc.jar")),
                folder.resolve("library"));
        addContent(folder);
        Folders.zip(folder, PACKAGES.resolve("bimoment-" + version + "-portable.zip"));
    }

    private Path application() throws IOException, InterruptedException {
        Path input = WORK.resolve("input");
        for (Path jar : named("(?!javafx-).*")) {
            Folders.copy(jar, input);
        }
        Path runtime = WORK.resolve("runtime");
        RuntimeImage.build(runtime, named("javafx-\\w+-[\\d.]+-.*"), input, WORK);
        List<Object> options = options("app-image", WORK.resolve("image"));
        options.addAll(List.of(
                "--icon",
                Files.write(icon, Icons.of(platform)),
                "--input",
                input,
                "--main-jar",
                "bimoment-app-" + version + ".jar",
                "--main-class",
                "org.bimoment.app.Main",
                "--runtime-image",
                runtime,
                "--java-options",
                JAVA_OPTIONS));
        if (platform == Platform.WINDOWS) {
            // A windowed launcher has no console to print to.
            options.addAll(List.of(
                    "--add-launcher",
                    "bimoment-cli=" + Files.writeString(WORK.resolve("cli.properties"), "win-console=true\n")));
        }
        Platform.run(Platform.tool("jpackage", options));
        Path image = image();
        addContent(image.resolve(platform.content));
        String name =
                ("bimoment-" + version + "-" + platform + "-" + System.getProperty("os.arch")).toLowerCase(Locale.ROOT);
        if (platform == Platform.WINDOWS) {
            Folders.zip(image, PACKAGES.resolve(name + ".zip"));
        } else {
            Platform.run(Platform.command(
                    Path.of("tar"),
                    List.of(
                            "-czhf",
                            PACKAGES.resolve(name + ".tar.gz"),
                            "-C",
                            WORK.resolve("image"),
                            platform.folder)));
        }
        return image;
    }

    private void installer(Path image) throws IOException, InterruptedException {
        boolean debian = platform == Platform.LINUX;
        Path bare = WORK.resolve("bare");
        List<Object> options = options(platform.installer, debian ? bare : PACKAGES);
        options.addAll(List.of("--app-image", image));
        options.addAll(platform.installerOptions());
        if (debian) {
            // Given an icon, jpackage would register a menu entry of its own.
            ProcessBuilder jpackage = Platform.tool("jpackage", options);
            // This package is unpacked again at once, so compressing it would only cost time.
            jpackage.environment().put("DPKG_DEB_COMPRESSOR_TYPE", "none");
            Platform.run(jpackage);
            DebianPackage.finish(Folders.walk(bare).get(1), icon, WORK.resolve("debian"), PACKAGES);
        } else {
            options.addAll(List.of(
                    "--icon",
                    icon,
                    "--file-associations",
                    Files.writeString(
                            WORK.resolve("association.properties"),
                            "extension=bimoment\nmime-type=application/x-bimoment\ndescription=Bimoment project\nicon=target/work/icon."
                                    + platform.icon + "\n")));
            Platform.run(Platform.tool("jpackage", options));
        }
    }

    private List<Object> options(String type, Path destination) {
        // macOS refuses a version that starts with 0.
        return new ArrayList<>(List.of(
                "--type",
                type,
                "--dest",
                destination,
                "--name",
                platform.application,
                "--app-version",
                platform == Platform.MAC ? version.replaceFirst("^0\\.", "") : version,
                "--vendor",
                "Bimoment",
                "--description",
                "Torsion of beams with restrained warping"));
    }

    private void addContent(Path folder) throws IOException {
        for (String source : List.of("examples", "lessons", "bimoment-1.schema.json", "../docs")) {
            Folders.copy(Path.of(source), folder);
        }
        Files.writeString(
                folder.resolve("THIRD-PARTY.txt"),
                Files.readString(Path.of("NOTICES.txt")) + Files.readString(Path.of("target/THIRD-PARTY.txt")));
        for (Path jar : jars) {
            Folders.extract(
                    jar,
                    "(?i)(.*/)?(licen[cs]e|notice|ofl)[^/]*(?<!\\.class)",
                    folder.resolve("licences")
                            .resolve(String.valueOf(jar.getFileName()).replace(".jar", "")));
        }
        for (Path text : Stream.of("Apache-2.0", "GPL-2", "GPL-3", "LGPL-2.1", "LGPL-3")
                .map(Path.of("/usr/share/common-licenses")::resolve)
                .toList()) {
            if (Files.exists(text)) {
                Folders.copy(text, folder.resolve("licences"));
            } else {
                System.out.println("Add the text of " + text.getFileName()
                        + " to the licences before you distribute this package.");
            }
        }
    }

    private List<Path> named(String pattern) {
        return jars.stream()
                .filter(jar -> String.valueOf(jar.getFileName()).matches(pattern))
                .toList();
    }
}
