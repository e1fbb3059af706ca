package org.bimoment.dist;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Where jpackage puts things on each system, and what installer it makes there. */
enum Platform {
    LINUX("bimoment", "bimoment", "lib", "bin/bimoment", "png", "deb"),
    WINDOWS("Bimoment", "Bimoment", "", "Bimoment.exe", "ico", "msi"),
    MAC("Bimoment", "Bimoment.app", "Contents/Resources", "Contents/MacOS/Bimoment", "icns", "dmg");

    final String application;
    final String folder;
    final String content;
    final String launcher;
    final String icon;
    final String installer;

    Platform(String application, String folder, String content, String launcher, String icon, String installer) {
        this.application = application;
        this.folder = folder;
        this.content = content;
        this.launcher = launcher;
        this.icon = icon;
        this.installer = installer;
    }

    static Platform current() {
        String name = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
        if (name.startsWith("windows")) {
            return WINDOWS;
        }
        return name.startsWith("mac") ? MAC : LINUX;
    }

    List<Object> installerOptions() {
        return switch (this) {
            case LINUX ->
                List.of(
                        "--linux-app-category",
                        "science",
                        "--linux-package-deps",
                        "libgtk-3-0 | libgtk-3-0t64, libxtst6, libxxf86vm1, libgl1, fontconfig");
            // The same identity makes a later version replace this one.
            case WINDOWS ->
                List.of(
                        "--win-menu",
                        "--win-dir-chooser",
                        "--win-per-user-install",
                        "--win-upgrade-uuid",
                        "6f1f6a52-3c0e-4b8e-9d57-2b1c7a90e4d3");
            case MAC -> List.of("--mac-package-identifier", "org.bimoment");
        };
    }

    /** A tool of the JDK that runs the build. */
    static ProcessBuilder tool(String name, List<?> arguments) {
        return command(Path.of(System.getProperty("java.home", ""), "bin", name), arguments);
    }

    static ProcessBuilder command(Path program, List<?> arguments) {
        List<String> words = new ArrayList<>(List.of(program.toString()));
        arguments.forEach(argument -> words.add(argument.toString()));
        return new ProcessBuilder(words).inheritIO();
    }

    static void run(ProcessBuilder command) throws IOException, InterruptedException {
        if (command.start().waitFor() != 0) {
            throw new IOException("This failed: " + String.join(" ", command.command()));
        }
    }
}
