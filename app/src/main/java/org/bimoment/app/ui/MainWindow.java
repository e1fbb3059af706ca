package org.bimoment.app.ui;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.bimoment.app.ui.analyse.AnalyseWorkspace;
import org.bimoment.app.ui.classroom.ClassroomWorkspace;
import org.bimoment.app.ui.design.DesignWorkspace;
import org.bimoment.app.ui.form.Controls;
import org.bimoment.app.ui.form.Theme;
import org.bimoment.app.ui.form.Workspace;
import org.bimoment.app.ui.form.internal.Painter;
import org.bimoment.app.ui.lab.LabWorkspace;
import org.bimoment.app.ui.section.SectionWorkspace;
import org.bimoment.app.ui.state.Autosave;
import org.bimoment.app.ui.state.Classroom;
import org.bimoment.app.ui.state.Designer;
import org.bimoment.app.ui.state.Document;
import org.bimoment.app.ui.state.Laboratory;
import org.bimoment.app.ui.state.Session;
import org.bimoment.app.ui.state.Settings;
import org.bimoment.app.ui.state.internal.Exports;
import org.bimoment.app.ui.state.internal.Workers;
import org.bimoment.core.io.SafeFiles;
import org.bimoment.core.model.Project;
import org.bimoment.core.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** The window: menus, the choice of case and units, the workspace, and the problems under it. */
final class MainWindow {
    private static final KeyCombination UNDO = KeyCombination.keyCombination("Shortcut+Z");
    private static final List<KeyCombination> REDO =
            List.of(KeyCombination.keyCombination("Shortcut+Y"), KeyCombination.keyCombination("Shortcut+Shift+Z"));

    final Session session;
    final FileActions files;
    final Exports exports;
    final DiskWork disk = new DiskWork(Workers.threadPerRun());
    final Designer designer;
    final Laboratory laboratory;
    final Classroom classroom;

    final Recovery recovery;
    final WaysIn ways;
    private final Settings settings;
    private final WorkspaceSwitch workspaces;
    private final Stage stage;
    private final Document document;
    private final BorderPane root = new BorderPane();
    private final BorderPane top = new BorderPane();
    private final Label title = Controls.styled(new Label(), "project-title");
    private final ComboBox<String> loading =
            Controls.choice("Load case or combination", List.of(), Function.identity());
    private final ComboBox<UnitSystem> units =
            Controls.choice("Units", List.of(UnitSystem.values()), MainWindow::describe);
    private @Nullable ReportWindow reportWindow;
    private @Nullable Gallery gallery;
    private boolean refreshing;

    MainWindow(Stage stage, Project project, Prompts prompts, Settings settings) {
        this.stage = stage;
        this.settings = settings;
        Theme.use(settings.isDark());
        document = new Document(project);

        session = new Session(document, Workers.oneThread(), new AfterTheCurves(), Platform::runLater);
        designer = new Designer(session, Executors.newCachedThreadPool(Workers::daemon), Platform::runLater);
        laboratory = new Laboratory(document, Workers.oneThread(), Platform::runLater);
        classroom = new Classroom(session, Workers.oneThread(), Platform::runLater);
        exports = new Exports(
                Workers.threadPerRun(),
                Platform::runLater,
                problem -> prompts.tell("Nothing was exported", problem.message()));
        files = new FileActions(
                session,
                exports,
                disk,
                prompts,
                settings,
                this::finishTyping,
                withChecks -> reportWindow().show(withChecks));
        Autosave autosave = new Autosave(
                settings.folder().resolve("unsaved"),
                document,
                e -> Platform.runLater(() -> prompts.tell(
                        "Unsaved work is not being backed up",
                        "Cannot write in " + settings.folder() + ": " + SafeFiles.reason(e) + ". Save often.")));
        recovery = new Recovery(autosave, document, prompts);
        Map<String, Supplier<Workspace>> makers = new LinkedHashMap<>();
        makers.put("Analyse", () -> new AnalyseWorkspace(session));
        makers.put("Section", () -> new SectionWorkspace(session, Optional.of(files)));
        makers.put("Design", () -> new DesignWorkspace(session, designer, files));
        makers.put("Lab", () -> new LabWorkspace(session, laboratory, files));
        makers.put("Classroom", () -> new ClassroomWorkspace(classroom, files));
        workspaces = new WorkspaceSwitch(session, root, makers);

        ways = new WaysIn(document, files, classroom, workspaces);
        top.setTop(header());
        root.setTop(top);
        ProblemsBar problems = new ProblemsBar(session, designer, workspaces.showsChecks, workspaces::reveal);
        BorderPane foot = new BorderPane();
        foot.setBottom(new VBox(new DiskStatus(disk), new ExportStatus(exports)));
        workspaces.showsProblems.subscribe(shown -> foot.setCenter(shown ? problems : null));
        root.setBottom(foot);

        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(root, Math.min(1440, screen.getWidth() - 16), Math.min(880, screen.getHeight() - 40));
        scene.getStylesheets().add(Theme.stylesheet());
        // A text field would keep these keys for its own undo, which knows nothing of the project.
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean undo = UNDO.match(event);
            if (undo || REDO.stream().anyMatch(keys -> keys.match(event))) {
                finishTyping();
                (undo ? (Runnable) document::undo : (Runnable) document::redo).run();
                event.consume();
            }
        });
        workspaces.addShortcuts(scene);
        acceptDrops(scene);
        stage.setScene(scene);
        stage.getIcons().setAll(HelpMenu.icon(32), HelpMenu.icon(128));
        stage.setOnHiding(event -> {
            WindowPlacement.keep(stage, settings);
            autosave.close();
        });
        stage.setMinWidth(Math.min(1100, scene.getWidth()));
        stage.setMinHeight(Math.min(600, scene.getHeight()));

        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        session.onChange(this::refresh);
        refresh();
        root.requestFocus();
    }

    /** Takes a file to the workspace that reads its kind. Any other is opened as a project. */
    void open(Path file) {
        switch (String.valueOf(file.getFileName()).replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT)) {
            case "dxf", "dwg" -> workspaces.show("Section").take(file);
            case "csv", "tsv", "xlsx" -> workspaces.show("Lab").take(file);
            case "lesson" -> workspaces.show("Classroom").take(file);
            default -> files.open(file);
        }
    }

    /** Offers the ways in above Analyse, until another project is opened or the user hides them. */
    void welcome() {
        Runnable dismiss = () -> top.setBottom(null);
        WelcomeBar bar = new WelcomeBar(ways, this::showGallery, dismiss);
        workspaces.showsFirst.subscribe(shown -> Controls.setShown(bar, shown));
        top.setBottom(bar);
        int opening = document.openings();
        document.onChange(() -> {
            if (document.openings() != opening) {
                dismiss.run();
            }
        });
    }

    private void showGallery() {
        if (gallery == null) {
            gallery = new Gallery(stage, ways, () -> gallery = null);
        }
        gallery.show();
    }

    /** Whether a file is being read or saved, or some part of the window has yet to be shown or painted. */
    boolean isBusy() {
        return disk.isBusy() || !Painter.isIdle();
    }

    ReportWindow reportWindow() {
        if (reportWindow == null) {
            reportWindow = new ReportWindow(stage, session, files, settings);
        }
        return reportWindow;
    }

    private void acceptDrops(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(javafx.scene.input.TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            // A dialog inside the drop would hold up the program that the file came from.
            event.getDragboard().getFiles().stream()
                    .findFirst()
                    .ifPresent(file -> Platform.runLater(() -> open(file.toPath())));
            event.setDropCompleted(true);
        });
    }

    private Node header() {
        Label caseLabel = Controls.styled(new Label("Case"), "hint");
        Label unitsLabel = Controls.styled(new Label("Units"), "hint");
        Stream.of(caseLabel, unitsLabel, loading, units).forEach(control -> control.setMinWidth(Region.USE_PREF_SIZE));
        workspaces.followsCase.subscribe(
                shown -> Stream.of(caseLabel, loading).forEach(control -> Controls.setShown(control, shown)));
        loading.setId("loading");
        loading.setPrefWidth(170);
        loading.getSelectionModel().selectedIndexProperty().addListener((unused, was, index) -> {
            if (!refreshing && index.intValue() >= 0) {
                session.show(index.intValue());
            }
        });

        units.setId("units");
        units.valueProperty().addListener((unused, was, system) -> {
            if (!refreshing) {
                document.edit("change units", project -> project.withUnits(system));
                settings.setUnits(system);
            }
        });
        return Controls.styled(
                new HBox(
                        Menus.build(
                                session,
                                files,
                                settings,
                                HelpMenu.build(stage, settings),
                                this::showGallery,
                                this::quit),
                        workspaces,
                        Controls.spacer(),
                        title,
                        Controls.spacer(),
                        caseLabel,
                        loading,
                        unitsLabel,
                        units),
                "header");
    }

    private void refresh() {
        refreshing = true;
        Project project = document.project();
        if (!loading.getItems().equals(project.loadingNames())) {
            loading.getItems().setAll(project.loadingNames());
        }
        loading.getSelectionModel().select(session.loading());
        units.setValue(project.units());
        title.setText(project.title());
        stage.setTitle((document.isModified() ? "• " : "") + files.name() + " – Bimoment");
        refreshing = false;
    }

    /** A name applies when its field loses the focus, so this takes the focus away and gives it back. */
    private void finishTyping() {
        if (reportWindow != null) {
            reportWindow.finishTyping();
        }
        Node focused = stage.getScene().getFocusOwner();
        root.requestFocus();
        if (focused != null && focused.getScene() != null) {
            focused.requestFocus();
        }
    }

    private void quit() {
        if (files.mayQuit()) {
            stage.close();
        }
    }

    private static String describe(UnitSystem system) {
        return switch (system) {
            case KIP_IN -> "US: kip, ksi";
            case LB_IN -> "US: lb, psi";
            case N_MM -> "SI (saved in N, mm)";
            case KN_M -> "SI (saved in kN, m)";
        };
    }
}
