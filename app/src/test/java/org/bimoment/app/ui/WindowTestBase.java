package org.bimoment.app.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.bimoment.app.figure.PlotFigure;
import org.bimoment.app.figure.PlotKind;
import org.bimoment.app.ui.form.FigureView;
import org.bimoment.app.ui.state.Session;
import org.bimoment.app.ui.state.Settings;
import org.bimoment.core.model.Project;
import org.bimoment.core.validation.Specimens;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** The real window at 1280 × 720, worked by a robot, with scripted answers in place of dialogs. */
abstract class WindowTestBase extends ApplicationTest {
    @TempDir
    Path folder;

    @TempDir
    Path home;

    Prompts prompts;
    MainWindow window;
    Stage stage;
    final List<String> said = new ArrayList<>();
    OptionalInt answer = OptionalInt.empty();
    String fileName = "beam";

    @Override
    public void start(Stage unused) {
        stage = new Stage();
        prompts = new Prompts() {
            @Override
            public Optional<Path> fileToOpen(Optional<Path> near) {
                return Optional.of(folder.resolve(fileName + ".bimoment"));
            }

            @Override
            public Optional<Path> otherToOpen(
                    Optional<Path> near, String title, String description, String... extensions) {
                return Optional.of(folder.resolve(fileName + "." + extensions[0]));
            }

            @Override
            public Optional<Path> fileToWrite(Optional<Path> near, String name, String description, String extension) {
                return Optional.of(folder.resolve(fileName + "." + extension));
            }

            @Override
            public OptionalInt ask(String question, String detail, List<String> answers) {
                said.add(question);
                return answer;
            }

            @Override
            public void tell(String headline, String detail) {
                said.add(headline + ": " + detail);
            }
        };
        window = new MainWindow(stage, Specimens.read("neis-spandrel"), prompts, new Settings(home));
        stage.setX(0);
        stage.setY(0);
        stage.setWidth(1280);
        stage.setHeight(720);
        stage.show();
    }

    @Override
    public void stop() {
        stage.close();
    }

    @BeforeEach
    void settle() {
        waitUntil(() -> true);
    }

    /** Waits for the analysis, for any export and for a condition, which is tested on the UI thread. */
    void waitUntil(BooleanSupplier done) {
        waitFor(() -> isShownWhole()
                && window.session.status() != Session.Status.WORKING
                && window.exports.unfinished().isEmpty()
                && done.getAsBoolean());
        awaitWindow();
    }

    private static void waitFor(BooleanSupplier done) {
        try {
            WaitForAsyncUtils.waitFor(
                    60,
                    TimeUnit.SECONDS,
                    () -> WaitForAsyncUtils.asyncFx(done::getAsBoolean).get());
        } catch (java.util.concurrent.TimeoutException e) {
            throw new AssertionError(e);
        }
    }

    Project project() {
        return window.session.document().project();
    }

    /** Outside the UI thread it first waits for a workspace that is still coming in, and for figures that are being painted. */
    <N extends Node> N node(Class<N> type, String id) {
        if (!Platform.isFxApplicationThread()) {
            awaitWindow();
        }
        return type.cast(from(stage.getScene().getRoot())
                .lookup((Node node) -> id.equals(node.getId()) && showing(node))
                .query());
    }

    private void awaitWindow() {
        waitFor(this::isShownWhole);
    }

    /** A part that has just joined the scene has no children until it is styled, and no picture until it is laid out. */
    private boolean isShownWhole() {
        stage.getScene().getRoot().applyCss();
        stage.getScene().getRoot().layout();
        return !window.isBusy();
    }

    private static boolean showing(Node node) {
        return node == null || (node.isVisible() && showing(node.getParent()));
    }

    void enter(String id, String text) {
        TextField field = node(TextField.class, id);
        interact(() -> {
            field.requestFocus();
            field.selectAll();
        });
        write(text, 0);
        type(KeyCode.ENTER);
        settle();
    }

    void choose(String id, int index) {
        ComboBox<?> box = node(ComboBox.class, id);
        interact(() -> box.getSelectionModel().select(index));
        settle();
    }

    void tab(String title) {
        awaitWindow();
        clickOn(lookup(".tab-label").queryAllAs(Label.class).stream()
                .filter(label -> title.equals(label.getText()) && showing(label))
                .findFirst()
                .orElseThrow());
        settle();
    }

    void shortcut(KeyCode key) {
        push(KeyCode.SHORTCUT, key);
        settle();
    }

    /** Opens an example as the gallery does, but stays in this workspace. */
    void example(String name) {
        interact(() -> window.files.startFresh(Specimens.read(name)));
        settle();
    }

    /** Fires the item with this text in the menu bar or in a menu button. */
    void menu(String text) {
        awaitWindow();
        List<MenuItem> items =
                new ArrayList<>(lookup(".menu-bar").queryAs(MenuBar.class).getMenus());
        lookup(".menu-button").queryAllAs(MenuButton.class).forEach(button -> items.addAll(button.getItems()));
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i) instanceof Menu menu) {
                if (menu.getOnShowing() != null) {
                    interact(() -> menu.getOnShowing().handle(null));
                }
                items.addAll(menu.getItems());
            }
        }
        MenuItem item = items.stream()
                .filter(candidate ->
                        text.equals(String.valueOf(candidate.getText()).replace("_", "")))
                .findFirst()
                .orElseThrow();
        interact(() -> {
            if (item instanceof CheckMenuItem check) {
                check.setSelected(!check.isSelected());
            }
            item.fire();
        });
        settle();
    }

    /** The value of largest magnitude in a curve as JFreeChart holds it, in the shown units. */
    double plottedPeak(PlotKind kind, int series) {
        double[] values = ((PlotFigure)
                        node(FigureView.class, "plot " + kind.name()).figure())
                .dataset()
                .getSeries(series)
                .toArray()[1];
        return Arrays.stream(values)
                .boxed()
                .max(Comparator.comparingDouble(Math::abs))
                .orElseThrow();
    }

    List<String> problems() {
        return node(VBox.class, "problems").getChildren().stream()
                .map(row -> ((Labeled)
                                (row instanceof HBox both ? both.getChildren().get(0) : row))
                        .getText())
                .toList();
    }
}
