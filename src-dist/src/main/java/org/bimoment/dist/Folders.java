package org.bimoment.dist;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Copies, unpacks and packs trees of files. */
final class Folders {
    private Folders() {}

    static List<Path> walk(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.sorted().toList();
        }
    }

    static Path emptied(Path folder) throws IOException {
        for (Path file : walk(Files.createDirectories(folder)).stream()
                .sorted(Comparator.reverseOrder())
                .toList()) {
            // Windows will not delete a file that is read-only.
            var unused = Files.isSymbolicLink(file) || file.toFile().setWritable(true);
            Files.delete(file);
        }
        return Files.createDirectories(folder);
    }

    /** Copies a file or a folder into a folder. */
    static void copy(Path source, Path folder) throws IOException {
        Path target = Files.createDirectories(folder).resolve(String.valueOf(source.getFileName()));
        for (Path file : walk(source)) {
            Files.copy(file, target.resolve(source.relativize(file).toString()), StandardCopyOption.COPY_ATTRIBUTES);
        }
    }

    /** Takes the entries whose names match out of a jar, without their folders. */
    static void extract(Path jar, String names, Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.isDirectory() && entry.getName().matches(names)) {
                    try (InputStream stream = zip.getInputStream(entry)) {
                        Files.copy(
                                stream,
                                Files.createDirectories(folder)
                                        .resolve(entry.getName().replaceFirst(".*/", "")),
                                StandardCopyOption.REPLACE_EXISTING);
                    }
                }
            }
        }
    }

    /** The JDK's own zip would lose the scripts' permission to run. */
    static void zip(Path folder, Path archive) throws IOException {
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(archive)) {
            for (Path file : walk(folder).stream().filter(Files::isRegularFile).toList()) {
                ZipArchiveEntry entry = new ZipArchiveEntry(
                        file,
                        folder.getFileName() + "/"
                                + folder.relativize(file).toString().replace('\\', '/'));
                entry.setUnixMode(Files.isExecutable(file) ? 0100755 : 0100644);
                zip.putArchiveEntry(entry);
                Files.copy(file, zip);
                zip.closeArchiveEntry();
            }
        }
    }
}
