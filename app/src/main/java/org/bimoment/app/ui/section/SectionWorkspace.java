package org.bimoment.app.ui.section;

import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.bimoment.app.ui.form.Controls;
import org.bimoment.app.ui.form.FileDialogs;
import org.bimoment.app.ui.form.Workspace;
import org.bimoment.app.ui.state.Board;
import org.bimoment.app.ui.state.Session;

/**
 * The Section workspace. It has the section's inputs on the left, the drawing board in the middle, and its properties
 * on the right.
 */
public final class SectionWorkspace implements Workspace {
    private final BorderPane view = new BorderPane();
    private final StackPane stack = new StackPane(view);
    private final Session session;
    private final Board board;
    private final InputsPanel inputs;
    private final BoardView canvas;
    private final BoardTools tools;
    private final PropertiesPanel properties;

    /** Without the import and export of drawings. */
    public SectionWorkspace(Session session) {
        this(session, Optional.empty());
    }

    public SectionWorkspace(Session session, Optional<FileDialogs> dialogs) {
        this.session = session;
        board = new Board(session);
        canvas = new BoardView(session, board);
        inputs = new InputsPanel(session, board, canvas, dialogs, this::importDrawing);
        view.setMinSize(0, 0);
        tools = new BoardTools(session, board, canvas);
        properties = new PropertiesPanel(session, canvas);
        VBox.setVgrow(canvas, Priority.ALWAYS);
        view.setLeft(Controls.styled(new StackPane(inputs), "side", "left"));
        view.setCenter(new VBox(tools.above(), canvas, tools.below()));
        view.setRight(Controls.styled(new StackPane(properties), "side", "right"));
        board.onChange(this::refresh);
    }

    @Override
    public String title() {
        return "Section";
    }

    @Override
    public Region view() {
        return stack;
    }

    @Override
    public void refresh() {
        inputs.refresh();
        canvas.refresh();
        tools.refresh();
        properties.refresh();
    }

    @Override
    public void refreshResults() {
        inputs.markErrors();
    }

    @Override
    public boolean reveal(String path) {
        Optional<Runnable> focus = inputs.reveal(path);
        focus.ifPresent(Runnable::run);
        return focus.isPresent();
    }

    /** Shows a CAD drawing, from which a shape can be taken for the chosen section. */
    public void importDrawing(Path file) {
        stack.getChildren().setAll(new DrawingPane(session.document(), file, outline -> {
            stack.getChildren().setAll(view);
            outline.ifPresent(shape -> {
                board.startOutline("import " + file.getFileName(), shape);
                canvas.fit();
            });
        }));
        stack.requestFocus();
    }

    @Override
    public void take(Path file) {
        importDrawing(file);
    }
}
