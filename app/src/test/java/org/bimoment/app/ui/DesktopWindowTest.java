package org.bimoment.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.bimoment.app.table.Glossary;
import org.bimoment.app.ui.help.Manual;
import org.bimoment.app.ui.state.Autosave;
import org.bimoment.app.ui.state.Document;
import org.bimoment.app.ui.state.Settings;
import org.bimoment.core.io.ProjectFile;
import org.bimoment.core.units.UnitSystem;
import org.bimoment.core.validation.Specimens;
import org.junit.jupiter.api.Test;

class DesktopWindowTest extends WindowTestBase {
    private void retitle(String title) {
        interact(() -> window.session.document().edit("title", old -> old.withTitle(title)));
    }

    private List<Path> copies() {
        try (Stream<Path> files = Files.list(Files.createDirectories(home.resolve("unsaved")))) {
            return files.filter(file -> file.toString().endsWith(".bimoment")).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void unsavedWorkIsCopiedAndOfferedBackAfterAKill() throws IOException {
        retitle("Nearly lost");
        waitUntil(() -> !copies().isEmpty());
        try (Autosave other = new Autosave(home.resolve("unsaved"), new Document(project()), e -> {})) {
            assertThat(other.orphans()).as("its window is alive").isEmpty();
        }
        // What a kill leaves: the copy, and a lock that nobody holds.
        Path left = Files.copy(copies().get(0), home.resolve("unsaved/killed.bimoment"));
        Files.createFile(home.resolve("unsaved/killed.bimoment.lock"));
        shortcut(KeyCode.Z);
        waitUntil(() -> copies().equals(List.of(left)));

        interact(window.recovery::offer);
        assertThat(left).as("kept after Cancel").exists();
        answer = OptionalInt.of(0);
        interact(window.recovery::offer);
        assertThat(project().title()).isEqualTo("Nearly lost");
        assertThat(window.session.document().isModified()).isTrue();
        assertThat(window.session.document().file()).isEmpty();
        assertThat(copies()).hasSize(1).doesNotContain(left);
        shortcut(KeyCode.S);
        waitUntil(() -> copies().isEmpty());
    }

    @Test
    void aFileChangedOnDiskIsNotOverwrittenSilently() throws IOException {
        shortcut(KeyCode.S);
        Path file = Files.writeString(folder.resolve("beam.bimoment"), "theirs");
        retitle("Mine");
        shortcut(KeyCode.S);
        assertThat(said).containsExactly("beam has changed on the disk");
        answer = OptionalInt.of(0);
        fileName = "other";
        shortcut(KeyCode.S);
        assertThat(file).hasContent("theirs");
        Path other = Files.writeString(folder.resolve("other.bimoment"), "theirs");
        answer = OptionalInt.of(1);
        shortcut(KeyCode.S);
        assertThat(ProjectFile.read(other).title()).isEqualTo("Mine");
    }

    @Test
    void anEditMadeWhileAFileIsWrittenOrReadIsNeitherLostNorTakenForSaved() {
        Document document = window.session.document();
        Path file = folder.resolve("beam.bimoment");
        retitle("Saved");
        answer = OptionalInt.empty();
        // A task for the UI thread runs as soon as the file action begins to wait for the disk.
        interact(() -> {
            Platform.runLater(() -> document.edit("retitle", project -> project.withTitle("While saving")));
            window.files.save(false);
        });
        assertThat(ProjectFile.read(file).title()).isEqualTo("Saved");
        assertThat(document.isModified()).isTrue();

        interact(document::undo);
        assertThat(document.isModified()).isFalse();
        interact(() -> {
            Platform.runLater(() -> document.edit("retitle", project -> project.withTitle("While opening")));
            window.files.open(file);
        });
        assertThat(said).containsExactly("Save the changes to beam?");
        assertThat(project().title()).isEqualTo("While opening");

        interact(() -> {
            Platform.runLater(() -> said.add("May quit: " + window.files.mayQuit()));
            window.files.save(false);
        });
        assertThat(said)
                .as("quitting waits for the save, and then has nothing to ask")
                .containsExactly("Save the changes to beam?", "May quit: true");
        assertThat(ProjectFile.read(file).title()).isEqualTo("While opening");

        int openings = document.openings();
        interact(() -> {
            Platform.runLater(window.disk::cancelReading);
            window.files.open(file);
        });
        assertThat(document.openings()).isEqualTo(openings);
    }

    @Test
    void aFaultIsShownOnceAndTheProjectStillSaves() {
        retitle("Survivor");
        UncaughtFaultHandler faults = new UncaughtFaultHandler(home, prompts);
        IllegalStateException fault = new IllegalStateException("made by a test");
        IntStream.range(0, 3).forEach(i -> faults.uncaughtException(Thread.currentThread(), fault));
        shortcut(KeyCode.S);
        assertThat(said).singleElement().asString().contains("made by a test", "bimoment.log");
        assertThat(ProjectFile.read(folder.resolve("beam.bimoment")).title()).isEqualTo("Survivor");
    }

    @Test
    void habitsAreRemembered() throws IOException {
        shortcut(KeyCode.S);
        menu("Dark theme");
        choose("units", 2);
        answer = OptionalInt.of(1);
        shortcut(KeyCode.N);
        menu("beam.bimoment  –  " + folder);
        assertThat(project()).isEqualTo(Specimens.read("neis-spandrel"));
        interact(stage::close);
        Settings next = new Settings(home);
        assertThat(next.isDark()).isTrue();
        assertThat(next.units()).contains(List.of(UnitSystem.values()).get(2));
        assertThat(next.window().orElseThrow().width).isEqualTo(1280);
        Files.writeString(home.resolve("settings.properties"), "window=\\uXYZ");
        assertThat(new Settings(home).recent()).isEmpty();
    }

    @Test
    void aDroppedFileGoesToItsWorkspace() {
        interact(() -> window.open(Path.of("../src-dist/lessons/6-hill.lesson")));
        assertThat(node(ToggleButton.class, "workspace Classroom").isSelected()).isTrue();
        interact(() -> window.open(Path.of("../src-dist/examples/hill-i.bimoment")));
        assertThat(project()).isEqualTo(Specimens.read("hill-i"));
        assertThat(said).isEmpty();
    }

    @Test
    void everyLinkOfTheManualLeadsSomewhere() throws IOException {
        List<String> links = new ArrayList<>();
        try (Stream<Path> pages = Files.list(Path.of("../docs"))) {
            for (Path page :
                    pages.filter(file -> file.toString().endsWith(".md")).toList()) {
                links.add(page.getFileName().toString());
                Pattern.compile("]\\(([\\w-]*(?:\\.md)?(?:#[^)]+)?)\\)")
                        .matcher(Files.readString(page))
                        .results()
                        .forEach(link ->
                                links.add((link.group(1).startsWith("#") ? page.getFileName() : "") + link.group(1)));
            }
        }
        interact(() -> {
            Manual manual = new Manual();
            links.removeIf(manual::follow);
        });
        assertThat(links).isEmpty();
        assertThat(Glossary.explain("Warping constant Cw")).startsWith("Cw, or Iw");
        assertThat(Glossary.explain("x, ft")).isEmpty();
    }

    @Test
    void aBeamMadeFromTheFormIsUnsavedWork() {
        interact(() -> window.files.start(Specimens.read("hill-i")));
        interact(() -> window.files.start(Specimens.read("hill-zee")));
        assertThat(said).as("an untouched one is simply replaced").isEmpty();
        shortcut(KeyCode.Q);
        assertThat(said).singleElement().asString().startsWith("Save the changes");
    }
}
