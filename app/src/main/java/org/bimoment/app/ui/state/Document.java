package org.bimoment.app.ui.state;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.bimoment.app.ui.state.internal.FileStamp;
import org.bimoment.core.io.ProjectFile;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Project;
import org.bimoment.core.units.DisplayUnits;

/** The open project: its history, its file, and text that was typed but cannot be read yet. */
public final class Document {
    /** What is in a field in place of a value, and why it is not one. */
    public record Draft(String text, String message) {}

    private final List<Runnable> listeners = new ArrayList<>();
    private final Map<String, Draft> drafts = new LinkedHashMap<>();
    private History history;
    private Optional<Project> saved;
    private Optional<FileStamp> stamp = Optional.empty();
    private int opened;

    public Document(Project project) {
        history = new History(project);
        saved = Optional.of(project);
    }

    public Project project() {
        return history.current();
    }

    public DisplayUnits units() {
        return DisplayUnits.of(project().units());
    }

    public Optional<Path> file() {
        return stamp.map(FileStamp::file);
    }

    /** Its file as that was when it was opened or last saved. */
    public Optional<FileStamp> stamp() {
        return stamp;
    }

    /** Counts the projects opened, so that a view can tell a new project from an edit. */
    public int openings() {
        return opened;
    }

    public boolean isModified() {
        return !Optional.of(project()).equals(saved) || !drafts.isEmpty();
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    public void open(Project project, Optional<Path> source) {
        replace(project, source.map(FileStamp::of));
    }

    /** Opens a project whose file has been read already, and so does not touch the disk. */
    public void openRead(Project project, FileStamp source) {
        replace(project, Optional.of(source));
    }

    private void replace(Project project, Optional<FileStamp> source) {
        history = new History(project);
        saved = Optional.of(project);
        stamp = source;
        drafts.clear();
        opened++;
        changed();
    }

    /** Opens work that no file has. */
    public void recover(Project project) {
        open(project, Optional.empty());
        saved = Optional.empty();
        changed();
    }

    /** Whether something else has written its file since it was opened or saved. */
    public boolean isChangedOnDisk() {
        return stamp.filter(FileStamp::hasChanged).isPresent();
    }

    public void save(Path target) throws IOException {
        ProjectFile.write(project(), target);
        markSaved(project(), FileStamp.of(target));
    }

    /** Notes that a state of the project is in a file. Any edit made while it was being written is still unsaved. */
    public void markSaved(Project written, FileStamp target) {
        saved = Optional.of(written);
        stamp = Optional.of(target);
        changed();
    }

    /** One undoable change. */
    public void edit(String name, UnaryOperator<Project> change) {
        edit(name, "", change);
    }

    /** One step of a gesture, whose key is a field's path or a drag's name. It settles any draft at that path. */
    public void edit(String name, String key, UnaryOperator<Project> change) {
        drafts.remove(key);
        history.apply(name, key, change);
        changed();
    }

    /** A change that follows from the last edit, and is undone with it. */
    public void amend(UnaryOperator<Project> change) {
        history.amend(change.apply(project()));
        changed();
    }

    Project beforeGesture() {
        return history.beforeGesture();
    }

    public boolean inGesture(String key) {
        return history.inGesture(key);
    }

    public void endGesture() {
        history.endGesture();
    }

    /** Keeps text that is not a value. What its earlier keystrokes changed is taken back: "12x" must not leave 12. */
    public void keepDraft(String path, String text, String message) {
        history.apply("", path, UnaryOperator.identity());
        drafts.put(path, new Draft(text, message));
        changed();
    }

    public Optional<Draft> draft(String path) {
        return Optional.ofNullable(drafts.get(path));
    }

    public List<Problem> draftProblems() {
        return drafts.entrySet().stream()
                .map(entry -> new Problem(entry.getKey(), entry.getValue().message))
                .toList();
    }

    /** Drops the drafts of fields that are about to go away. */
    public void dropDrafts(String pathPrefix) {
        if (drafts.keySet().removeIf(path -> path.startsWith(pathPrefix))) {
            changed();
        }
    }

    /** Makes drafts follow their fields to new paths. */
    public void moveDrafts(UnaryOperator<String> newPath) {
        Map<String, Draft> old = new LinkedHashMap<>(drafts);
        drafts.clear();
        old.forEach((path, draft) -> drafts.put(newPath.apply(path), draft));
    }

    public Optional<String> undoName() {
        return drafts.isEmpty() ? history.undoName() : Optional.of("typing");
    }

    public Optional<String> redoName() {
        return history.redoName();
    }

    /** Discards unreadable text if there is any, and otherwise takes back the last edit. */
    public void undo() {
        history.endGesture();
        if (drafts.isEmpty()) {
            history.undo();
        }
        drafts.clear();
        changed();
    }

    public void redo() {
        if (redoName().isPresent()) {
            drafts.clear();
            history.redo();
            changed();
        }
    }

    private void changed() {
        List.copyOf(listeners).forEach(Runnable::run);
    }
}
