package org.bimoment.app.ui.section;

import java.util.Optional;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.bimoment.app.ui.form.Controls;
import org.bimoment.app.ui.form.Workspace;
import org.bimoment.app.ui.state.Board;
import org.bimoment.app.ui.state.Session;

/** The section's inputs on the left, the drawing board in the middle, and its properties on the right. */
public final class SectionWorkspace implements Workspace {
    private final BorderPane view = new BorderPane();
    private final InputsPanel inputs;
    private final BoardView canvas;
    private final BoardTools tools;
    private final PropertiesPanel properties;

    public SectionWorkspace(Session session) {
        Board board = new Board(session);
        canvas = new BoardView(session, board);
        inputs = new InputsPanel(session, board, canvas);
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
        return view;
    }

    @Override
    public void refresh() {
        inputs.refresh();
        canvas.refresh();
        tools.refresh();
        properties.refresh();
    }

    @Override
    public boolean reveal(String path) {
        Optional<Runnable> focus = inputs.reveal(path);
        focus.ifPresent(Runnable::run);
        return focus.isPresent();
    }
}
