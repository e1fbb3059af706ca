package org.bimoment.dist;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Adds the menu entry, the file type, the icons and the command to the package that jpackage makes. jpackage would register them
 * from a script, which fails on a machine with no menus. As plain files they need no script: dpkg removes them, and a desktop's own
 * triggers notice them.
 */
final class DebianPackage {
    private DebianPackage() {}

    /**
     * @param bare jpackage's package, which has only the application
     * @param root a new folder, in which it is unpacked
     */
    static void finish(Path bare, Path icon, Path root, Path destination) throws IOException, InterruptedException {
        dpkgDeb("--raw-extract", bare, root);
        Path share = root.resolve("usr/share");
        // The name is the one that users' own lists of default applications already hold.
        copy(Path.of("linux/bimoment.desktop"), share.resolve("applications/bimoment-bimoment.desktop"));
        copy(Path.of("linux/bimoment.xml"), share.resolve("mime/packages/bimoment.xml"));
        copy(icon, share.resolve("icons/hicolor/256x256/apps/bimoment.png"));
        Files.createSymbolicLink(
                Files.createDirectories(root.resolve("usr/bin")).resolve("bimoment"),
                Path.of("/opt/bimoment/bin/bimoment"));
        Files.writeString(root.resolve("DEBIAN/postrm"), Files.readString(Path.of("linux/postrm")));
        // Whatever the builder's umask, everyone may read the files and only root may change them.
        Platform.run(Platform.command(Path.of("chmod"), List.of("-R", "a+rX,go-w", root)));
        dpkgDeb("--root-owner-group", "-Zxz", "--build", root, destination);
    }

    private static void copy(Path source, Path target) throws IOException {
        Files.createDirectories(target.resolveSibling(""));
        Files.copy(source, target);
    }

    private static void dpkgDeb(Object... arguments) throws IOException, InterruptedException {
        Platform.run(Platform.command(Path.of("dpkg-deb"), List.of(arguments)));
    }
}
