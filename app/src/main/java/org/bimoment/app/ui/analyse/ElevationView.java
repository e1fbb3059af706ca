package org.bimoment.app.ui.analyse;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import org.bimoment.app.figure.Elevation;
import org.bimoment.app.figure.Handle;
import org.bimoment.app.figure.SpanAxis;
import org.bimoment.app.ui.form.FigureView;
import org.bimoment.app.ui.state.Document;
import org.bimoment.app.ui.state.Drag;
import org.bimoment.app.ui.state.Session;
import org.jspecify.annotations.Nullable;

/** The beam in elevation, on which supports and loads are picked and dragged. */
final class ElevationView extends StackPane {
    private final Session session;
    private final FigureView view = new FigureView("Elevation of the beam, with its supports and loads");
    private @Nullable Elevation elevation;
    private List<?> drawn = List.of();
    private @Nullable Drag drag;

    ElevationView(Session session, Consumer<Handle> pick) {
        this.session = session;
        view.setId("elevation");
        getChildren().add(view);
        Document document = session.document();
        setOnMouseMoved(event -> setCursor(handleAt(event).isPresent() ? Cursor.H_RESIZE : Cursor.DEFAULT));
        setOnMousePressed(event -> {
            requestFocus();
            drag = handleAt(event)
                    .map(handle -> new Drag(
                            handle,
                            new SpanAxis(document.project().length(), getWidth(), document.units()),
                            event.getX()))
                    .orElse(null);
            if (drag != null) {
                pick.accept(drag.handle());
            }
        });
        setOnMouseDragged(event -> {
            Drag current = drag;
            if (current != null
                    && (document.inGesture(current.path()) || Math.abs(event.getX() - current.grabbedAt()) > 2)) {
                document.edit(current.name(), current.path(), project -> current.to(project, event.getX()));
            }
        });
        setOnMouseReleased(event -> {
            drag = null;
            document.endGesture();
        });
    }

    void refresh(Optional<Handle> selected) {
        Document document = session.document();
        List<?> wanted = List.of(document.project(), session.loadingName(), selected);
        if (!wanted.equals(drawn)) {
            drawn = wanted;
            elevation = new Elevation(document.project(), session.loadingName(), document.units(), selected);
            view.setMinHeight(elevation.height());
            view.show(elevation);
        }
    }

    private Optional<Handle> handleAt(MouseEvent event) {
        return elevation == null ? Optional.empty() : elevation.handleAt(event.getX(), event.getY());
    }
}
