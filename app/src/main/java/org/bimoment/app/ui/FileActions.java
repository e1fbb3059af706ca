package org.bimoment.app.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.application.Platform;
import org.bimoment.app.report.internal.ReportPdf;
import org.bimoment.app.report.internal.ReportWriter;
import org.bimoment.app.ui.design.DesignWorkspace;
import org.bimoment.app.ui.form.FileDialogs;
import org.bimoment.app.ui.state.Document;
import org.bimoment.app.ui.state.Results;
import org.bimoment.app.ui.state.Session;
import org.bimoment.app.ui.state.Settings;
import org.bimoment.app.ui.state.internal.Exports;
import org.bimoment.app.ui.state.internal.FileStamp;
import org.bimoment.core.io.ProjectFile;
import org.bimoment.core.io.SafeFiles;
import org.bimoment.core.io.ShapeTable;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.TitleBlock;

/** The actions of the File menu: new, open, save and export. None of them loses work without asking. */
final class FileActions implements DesignWorkspace.Dialogs, FileDialogs {
    /** The bytes of an export. */
    interface Content {
        byte[] of(Results results) throws IOException;
    }

    /** A project as it was read, with what the reader had to guess. */
    private record Opened(Project project, FileStamp stamp, List<Problem> guesses) {}

    private static final int MOST_REMARKS = 8;

    private final Session session;
    private final Document document;
    private Optional<Project> made = Optional.empty();
    private final Prompts prompts;
    private final Settings settings;
    private final Runnable finishTyping;
    private final Exports exports;
    private final DiskWork disk;

    /** Shows the report's window, with or without checks that the project has not asked for. */
    private final Consumer<Boolean> reportWindow;

    FileActions(
            Session session,
            Exports exports,
            DiskWork disk,
            Prompts prompts,
            Settings settings,
            Runnable finishTyping,
            Consumer<Boolean> reportWindow) {
        this.reportWindow = reportWindow;
        this.exports = exports;
        this.disk = disk;
        this.settings = settings;
        this.session = session;
        this.prompts = prompts;
        this.finishTyping = finishTyping;
        document = session.document();
    }

    /** The file's name without its extension, or else the project's title. */
    String name() {
        return document.file()
                .map(file -> String.valueOf(file.getFileName()).replaceFirst("\\.\\p{L}+$", ""))
                .orElse(
                        document.project().title().isBlank()
                                ? "Untitled"
                                : document.project().title());
    }

    /** Takes a beam that was made from the user's figures. It is unsaved work, but the next one may replace it if it is untouched. */
    @Override
    public boolean start(Project project) {
        boolean allowed = made.equals(Optional.of(document.project())) || mayDiscard();
        if (allowed) {
            made = Optional.of(project);
            document.recover(project);
        }
        return allowed;
    }

    /** Opens an example or a plain beam, which there is no need to save, and says whether it did. */
    boolean startFresh(Project project) {
        boolean allowed = mayDiscard();
        if (allowed) {
            document.open(project, Optional.empty());
        }
        return allowed;
    }

    @Override
    public void loadTable() {
        chooseToOpen("Load a table of shapes", "Tables", "csv", "xlsx", "txt").ifPresent(file -> {
            try {
                disk.read(file, () -> ShapeTable.read(file)).ifPresent(this::useTable);
            } catch (InputException e) {
                prompts.tell(file.getFileName() + " cannot be loaded", String.valueOf(e.getMessage()));
            }
        });
    }

    private void useTable(ShapeTable table) {
        session.useTable(table.catalogue());
        prompts.inform(
                table.catalogue().shapes().size() + " shapes were loaded",
                "Until the program closes they stand in for any of the same name, with their tabulated constants."
                        + paragraphs(table.remarks()));
    }

    @Override
    public void report() {
        previewReport(true);
    }

    /** Opens the report's own window, with its title block and preview. */
    void previewReport(boolean withChecks) {
        if (prepareReport()) {
            reportWindow.accept(withChecks);
        }
    }

    /** Writes the full report without a preview. */
    void report(boolean withChecks) {
        if (prepareReport()) {
            Project project = toReport(document.project(), withChecks);
            choose(" report", "PDF file", "pdf")
                    .ifPresent(file -> exports.start(file, () -> {
                        ReportPdf report = ReportWriter.write(project);
                        if (!report.warnings().isEmpty()) {
                            Platform.runLater(() ->
                                    prompts.inform("The report has warnings", String.join("\n\n", report.warnings())));
                        }
                        return report.bytes();
                    }));
        }
    }

    /** With checks, the project names its code, so that it asks for them even if it has no other design setting. */
    static Project toReport(Project project, boolean withChecks) {
        return withChecks
                ? project.withDesign(project.design().withCode(project.design().code(project.units())))
                : project;
    }

    /** Gives a project that has no firm the remembered one, and says whether there is anything to report. */
    private boolean prepareReport() {
        finishTyping.run();
        if (session.status() == Session.Status.FAULTY) {
            prompts.tell("There is nothing to report", session.errors().get(0).message());
            return false;
        }
        TitleBlock job = document.project().job();
        if (job.withFirmOf(TitleBlock.NONE).equals(job) && !settings.firm().equals(TitleBlock.NONE)) {
            document.edit("add the firm", project -> project.withJob(job.withFirmOf(settings.firm())));
        }
        return true;
    }

    void open() {
        if (mayDiscard()) {
            prompts.fileToOpen(near()).ifPresent(this::read);
        }
    }

    void open(Path file) {
        if (mayDiscard()) {
            read(file);
        }
    }

    private void read(Path file) {
        List<?> givenUp = work();
        int opening = document.openings();
        try {
            // A project that was opened meanwhile is the later choice, and work that was done meanwhile has not been
            // given up.
            disk.read(file, () -> readProject(file))
                    .filter(any -> opening == document.openings() && (givenUp.equals(work()) || mayDiscard()))
                    .ifPresent(opened -> {
                        document.openRead(opened.project, opened.stamp);
                        if (!opened.guesses.isEmpty()) {
                            prompts.inform(
                                    "Check how " + file.getFileName() + " was read",
                                    paragraphs(opened.guesses).strip());
                        }
                    });
        } catch (InputException e) {
            prompts.tell(file.getFileName() + " cannot be opened", String.valueOf(e.getMessage()));
        }
    }

    /** All that the user has entered. */
    private List<?> work() {
        finishTyping.run();
        return List.of(document.project(), document.draftProblems());
    }

    /** Runs off the UI thread. The stamp is taken first, so that a write during the reading counts as a change. */
    private Opened readProject(Path file) {
        try {
            FileStamp stamp = FileStamp.of(file);
            List<Problem> guesses = new ArrayList<>();
            Opened opened = new Opened(ProjectFile.read(file, guesses::add), stamp, guesses);
            settings.remember(file);
            return opened;
        } catch (InputException e) {
            if (Files.notExists(file)) {
                settings.forget(file);
            }
            throw e;
        }
    }

    /** Saves, and says whether it did. */
    boolean save(boolean underNewName) {
        disk.awaitWrites();
        finishTyping.run();
        List<Problem> drafts = document.draftProblems();
        if (!drafts.isEmpty()
                && prompts.ask(
                                "Save without the text that cannot be read?",
                                drafts.get(0).message() + "\n\nThe file will have the last good value there.",
                                List.of("Save"))
                        .isEmpty()) {
            return false;
        }
        Optional<FileStamp> own = document.stamp().filter(any -> !underNewName);
        Optional<Path> target = own.map(FileStamp::file).or(this::chooseProjectFile);
        return target.isPresent() && saveTo(target.get(), own);
    }

    private Optional<Path> chooseProjectFile() {
        return choose("", "Bimoment project", "bimoment");
    }

    /** @param expected the file as it should still be; if it has changed, nothing is written until the user has answered */
    private boolean saveTo(Path target, Optional<FileStamp> expected) {
        Project project = document.project();
        int opening = document.openings();
        try {
            Optional<FileStamp> written = disk.write(
                    target,
                    () -> writeProject(project, target, expected),
                    stamp -> stamp.filter(any -> opening == document.openings())
                            .ifPresent(now -> document.markSaved(project, now)));
            return written.isPresent() || (opening == document.openings() && saveDespiteChange(target));
        } catch (IOException e) {
            prompts.tell(
                    "The project was not saved",
                    "Cannot write " + target + ": " + SafeFiles.reason(e)
                            + ". Nothing that was saved before is lost. Use Save as to choose another place.");
            return false;
        }
    }

    /** Runs off the UI thread. It is empty if the file has changed, and was therefore left alone. */
    private Optional<FileStamp> writeProject(Project project, Path target, Optional<FileStamp> expected)
            throws IOException {
        if (expected.filter(FileStamp::hasChanged).isPresent()) {
            return Optional.empty();
        }
        ProjectFile.write(project, target);
        FileStamp stamp = FileStamp.of(target);
        settings.remember(target);
        return Optional.of(stamp);
    }

    private boolean saveDespiteChange(Path changed) {
        OptionalInt answer = prompts.ask(
                name() + " has changed on the disk",
                "Something else has written to it since you opened or saved it. Overwriting loses those changes.",
                List.of("Save as…", "Overwrite"));
        if (answer.isEmpty()) {
            return false;
        }
        Optional<Path> target = answer.getAsInt() == 1 ? Optional.of(changed) : chooseProjectFile();
        return target.isPresent() && saveTo(target.get(), Optional.empty());
    }

    /** Whether the window may close, which would stop any export and lose any unsaved work. */
    boolean mayQuit() {
        boolean mayStopExports = exports.unfinished().isEmpty()
                || confirm(
                        "Quit before the export has finished?",
                        exports.unfinished().get(0).getFileName() + " will not be written.",
                        "Quit");
        return mayStopExports && mayDiscard();
    }

    boolean mayDiscard() {
        disk.awaitWrites();
        finishTyping.run();
        if (!document.isModified()) {
            return true;
        }
        OptionalInt answer = prompts.ask(
                "Save the changes to " + name() + "?", "They will be lost otherwise.", List.of("Save", "Discard"));
        if (answer.isEmpty() || answer.getAsInt() == 1) {
            return answer.isPresent();
        }
        // The user can go on editing while the file is written, and is then asked about those edits too.
        List<?> saving = work();
        return save(false) && (saving.equals(work()) || mayDiscard());
    }

    void export(String suffix, String extension, Content content) {
        Optional<Results> results = session.results().filter(unused -> session.status() == Session.Status.CURRENT);
        if (results.isEmpty()) {
            prompts.tell(
                    "There are no current results to export", "Mend the problems at the foot of the window first.");
            return;
        }
        write(suffix, extension, () -> content.of(results.get()));
    }

    @Override
    public Optional<Path> chooseToOpen(String title, String description, String... extensions) {
        return prompts.otherToOpen(near(), title, description, extensions);
    }

    @Override
    public void write(String suffix, String extension, Bytes bytes) {
        finishTyping.run();
        choose(" " + suffix, extension.toUpperCase(Locale.ROOT) + " file", extension)
                .ifPresent(file -> exports.start(file, bytes::get));
    }

    @Override
    public boolean confirm(String question, String detail, String answer) {
        return prompts.ask(question, detail, List.of(answer)).isPresent();
    }

    @Override
    public void tell(String headline, String detail) {
        prompts.tell(headline, detail);
    }

    private Optional<Path> choose(String suffix, String description, String extension) {
        return prompts.fileToWrite(
                near(), name().replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "") + suffix, description, extension);
    }

    /** A file in the folder where dialogs should start. */
    private Optional<Path> near() {
        return document.file().or(() -> settings.recent().stream().findFirst());
    }

    /** The first few remarks, each after a blank line. */
    private static String paragraphs(List<Problem> remarks) {
        return remarks.stream()
                        .limit(MOST_REMARKS)
                        .map(remark -> "\n\n" + remark)
                        .collect(Collectors.joining())
                + (remarks.size() > MOST_REMARKS ? "\n\nThere are " + (remarks.size() - MOST_REMARKS) + " more." : "");
    }
}
