package org.bimoment.app.ui.classroom;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.bimoment.app.ui.form.Controls;
import org.bimoment.app.ui.form.FileDialogs;
import org.bimoment.app.ui.form.Theme;
import org.bimoment.app.ui.form.Workspace;
import org.bimoment.app.ui.state.Classroom;
import org.bimoment.core.teaching.Lesson;

/** The Classroom workspace. It has the lessons and sliders on the left, and what the class sees on the right. */
public final class ClassroomWorkspace implements Workspace {
    private final Classroom classroom;
    private final BorderPane view = new BorderPane();
    private final ParameterSliders sliders;
    private final LessonsPanel lessons;
    private final SlideView board;
    private boolean presenting;

    public ClassroomWorkspace(Classroom classroom, FileDialogs dialogs) {
        this.classroom = classroom;
        sliders = new ParameterSliders(classroom);
        lessons = new LessonsPanel(classroom, dialogs);
        board = new SlideView(classroom, dialogs, this::present);
        view.setLeft(Controls.styled(
                new StackPane(Controls.tab("", lessons, sliders).getContent()), "side", "left", "narrow"));
        view.setCenter(board);
        // A presenter's clicker sends these keys, and the list of lessons would take them for itself.
        view.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            switch (event.getCode()) {
                case F5 -> present();
                case PAGE_DOWN -> classroom.next();
                case PAGE_UP -> classroom.previous();
                default -> {
                    return;
                }
            }
            event.consume();
        });
        classroom.onChange(() -> {
            if (view.getScene() != null) {
                refresh();
            }
        });
    }

    @Override
    public String title() {
        return "Classroom";
    }

    @Override
    public Region view() {
        return view;
    }

    @Override
    public boolean reveal(String path) {
        return false;
    }

    @Override
    public boolean showsProblems() {
        return false;
    }

    @Override
    public void refresh() {
        classroom.follow();
        lessons.refresh();
        sliders.refresh();
        board.refresh();
    }

    @Override
    public void refreshResults() {
        // The classroom has an analysis of its own.
    }

    /** The board alone, full screen, with everything on it enlarged. */
    private void present() {
        if (presenting) {
            return;
        }
        presenting = true;
        Window owner = view.getScene().getWindow();
        view.setCenter(null);
        StackPane root = Controls.styled(new StackPane(board), "presenting");
        javafx.scene.Scene scene = new javafx.scene.Scene(root, owner.getWidth(), owner.getHeight());
        scene.getStylesheets().add(Theme.stylesheet());
        Stage stage = new Stage();
        stage.setTitle("Bimoment presentation");
        stage.setScene(scene);
        stage.setX(owner.getX());
        stage.setY(owner.getY());
        scene.heightProperty()
                .subscribe(height ->
                        board.enlarge(Math.max(1.3, Math.min(height.doubleValue() / 560, scene.getWidth() / 980))));
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            switch (event.getCode()) {
                case RIGHT, SPACE, PAGE_DOWN, ENTER -> classroom.next();
                case LEFT, PAGE_UP, BACK_SPACE -> classroom.previous();
                case DIGIT1, DIGIT2, DIGIT3, DIGIT4 ->
                    classroom.show(
                            List.of(Lesson.View.values()).get(event.getCode().getCode() - '1'));
                case A -> board.toggleAnimation();
                case ESCAPE, F5 -> stage.close();
                default -> {
                    return;
                }
            }
            event.consume();
        });
        stage.setOnHidden(event -> {
            root.getChildren().clear();
            board.enlarge(1);
            view.setCenter(board);
            presenting = false;
        });
        owner.showingProperty().subscribe(() -> stage.close());
        stage.setFullScreenExitHint("");
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.setFullScreen(true);
        stage.show();
    }

    @Override
    public void take(Path file) {
        lessons.open(file);
    }
}
