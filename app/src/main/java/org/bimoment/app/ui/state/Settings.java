package org.bimoment.app.ui.state;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bimoment.core.io.SafeFiles;
import org.bimoment.core.model.TitleBlock;
import org.bimoment.core.units.UnitSystem;

/**
 * The user's preferences and recent files, which are kept from one run to the next. A missing or damaged file only
 * means the defaults.
 */
public final class Settings {
    private static final int MOST_RECENT = 10;

    private final Path folder;

    /** It is replaced whole when the file is read, since files are remembered on another thread than the one that asks for them. */
    private volatile Properties values = new Properties();

    public Settings(Path folder) {
        this.folder = folder;
        load();
    }

    /** The user's own folder for settings, unsaved work and the log. */
    public static Path usualFolder() {
        String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
        Path home = Path.of(System.getProperty("user.home", "."));
        Function<String, Optional<Path>> named = name -> Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
        return named.apply("BIMOMENT_HOME").orElseGet(() -> {
            if (system.startsWith("windows")) {
                return named.apply("APPDATA").orElse(home).resolve("Bimoment");
            }
            if (system.startsWith("mac")) {
                return home.resolve("Library/Application Support/Bimoment");
            }
            return named.apply("XDG_STATE_HOME")
                    .orElse(home.resolve(".local/state"))
                    .resolve("bimoment");
        });
    }

    public Path folder() {
        return folder;
    }

    public boolean isDark() {
        return Boolean.parseBoolean(values.getProperty("dark"));
    }

    public void setDark(boolean dark) {
        change(() -> values.put("dark", String.valueOf(dark)));
    }

    public Optional<UnitSystem> units() {
        return Arrays.stream(UnitSystem.values())
                .filter(each -> each.key().equals(values.getProperty("units")))
                .findFirst();
    }

    public void setUnits(UnitSystem units) {
        change(() -> values.put("units", units.key()));
    }

    /** A title block with only the firm's entries, as the user last gave them. */
    public TitleBlock firm() {
        return new TitleBlock(
                TitleBlock.Entry.OF_THE_FIRM.stream()
                        .collect(Collectors.toMap(
                                entry -> entry, entry -> values.getProperty("job." + entry.key(), ""))),
                null);
    }

    public void setFirm(TitleBlock block) {
        change(() -> TitleBlock.Entry.OF_THE_FIRM.forEach(entry -> values.put("job." + entry.key(), block.get(entry))));
    }

    /** The window's place when it is not maximised. */
    public Optional<java.awt.Rectangle> window() {
        return Optional.of(values.getProperty("window", ""))
                .filter(text -> text.matches("(-?\\d{1,6} ){2}\\d{1,6} \\d{1,6}"))
                .map(text -> Pattern.compile(" ")
                        .splitAsStream(text)
                        .mapToInt(Integer::parseInt)
                        .toArray())
                .map(n -> new java.awt.Rectangle(n[0], n[1], n[2], n[3]));
    }

    public boolean isMaximised() {
        return Boolean.parseBoolean(values.getProperty("maximised"));
    }

    public void setWindow(java.awt.Rectangle place, boolean maximised) {
        change(() -> {
            values.put("maximised", String.valueOf(maximised));
            if (!maximised) {
                values.put("window", place.x + " " + place.y + " " + place.width + " " + place.height);
            }
        });
    }

    /** The latest first. */
    public List<Path> recent() {
        List<Path> files = new ArrayList<>();
        for (int i = 0; i < MOST_RECENT && values.containsKey("recent." + i); i++) {
            try {
                files.add(Path.of(values.getProperty("recent." + i)));
            } catch (java.nio.file.InvalidPathException e) {
                log(e);
            }
        }
        return files;
    }

    public void remember(Path file) {
        change(() -> setRecent(Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recent().stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList()));
    }

    public void forget(Path file) {
        change(() ->
                setRecent(recent().stream().filter(each -> !each.equals(file)).toList()));
    }

    private void setRecent(List<Path> files) {
        values.keySet().removeIf(key -> key.toString().startsWith("recent."));
        IntStream.range(0, files.size())
                .forEach(i -> values.put("recent." + i, files.get(i).toString()));
    }

    /** The file is read again first, since another window may have changed it. */
    private synchronized void change(Runnable change) {
        load();
        change.run();
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            values.store(bytes, null);
            Files.createDirectories(folder);
            SafeFiles.write(file(), bytes.toByteArray());
        } catch (IOException e) {
            log(e);
        }
    }

    private void load() {
        if (Files.isRegularFile(file())) {
            try (InputStream stream = Files.newInputStream(file())) {
                Properties read = new Properties();
                read.load(stream);
                values = read;
            } catch (IOException | IllegalArgumentException e) {
                log(e);
            }
        }
    }

    private Path file() {
        return folder.resolve("settings.properties");
    }

    private static void log(Exception e) {
        Logger.getLogger(Settings.class.getName()).log(Level.WARNING, "The settings are not kept: {0}", e.toString());
    }
}
