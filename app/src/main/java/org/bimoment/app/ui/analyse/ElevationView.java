package org.bimoment.app.ui.analyse;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import org.bimoment.app.figure.Elevation;
import org.bimoment.app.figure.Handle;
import org.bimoment.app.figure.SpanAxis;
import org.bimoment.app.ui.form.FigureView;
import org.bimoment.app.ui.state.Document;
import org.bimoment.app.ui.state.Drag;
import org.bimoment.app.ui.state.Lens;
import org.bimoment.app.ui.state.Session;
import org.bimoment.core.model.Project;
import org.jspecify.annotations.Nullable;

/** The beam in elevation, on which supports, hinges, loads and the ends of tapers are picked and dragged. */
final class ElevationView extends StackPane {
    private final Session session;
    private final FigureView view = new FigureView("Elevation of the beam, with its supports and loads").inBackground();
    private @Nullable Elevation elevation;

    /** Follows the pointer while something is held. */
    private Consumer<MouseEvent> dragging = event -> {};

    ElevationView(Session session, Consumer<Handle> pick) {
        this.session = session;
        view.setId("elevation");
        getChildren().add(view);
        setOnMouseMoved(event -> setCursor(handleAt(event)
                .map(handle -> handle.part() == Handle.Part.END_DEPTH ? Cursor.V_RESIZE : Cursor.H_RESIZE)
                .orElse(Cursor.DEFAULT)));
        setOnMousePressed(event -> {
            requestFocus();
            handleAt(event).ifPresent(handle -> {
                dragging = handle.part() == Handle.Part.END_DEPTH
                        ? deepen(handle.index(), event.getY())
                        : slide(handle, event.getX());
                pick.accept(handle);
            });
        });
        setOnMouseDragged(event -> dragging.accept(event));
        setOnMouseReleased(event -> {
            dragging = any -> {};
            session.document().endGesture();
        });
    }

    private Consumer<MouseEvent> slide(Handle handle, double grabbedAt) {
        Document document = session.document();
        Drag drag =
                new Drag(handle, new SpanAxis(document.project().length(), getWidth(), document.units()), grabbedAt);
        return event ->
                edit(drag.name(), drag.path(), event.getX() - grabbedAt, project -> drag.to(project, event.getX()));
    }

    private Consumer<MouseEvent> deepen(int segment, double grabbedAt) {
        double perPixel = requireNonNull(elevation).depthPerPixel(segment, getWidth());
        return event -> edit(
                "change end depth",
                Lens.item(Lens.SEGMENTS, segment).path() + ".endDepth",
                event.getY() - grabbedAt,
                project -> ShapeDrags.deepened(project, segment, perPixel * (event.getY() - grabbedAt)));
    }

    /** The pointer must move a few pixels before the first edit, so that a click changes nothing. */
    private void edit(String name, String path, double pixels, UnaryOperator<Project> change) {
        if (session.document().inGesture(path) || Math.abs(pixels) > 2) {
            session.document().edit(name, path, change);
        }
    }

    void refresh(Optional<Handle> selected) {
        Document document = session.document();

        Elevation next = new Elevation(document.project(), session.loadingName(), document.units(), selected, true);
        if (elevation == null || !next.looksLike(elevation)) {
            elevation = next;
            view.setMinHeight(next.height());
            view.show(next);
        }
    }

    private Optional<Handle> handleAt(MouseEvent event) {
        return elevation == null ? Optional.empty() : elevation.handleAt(event.getX(), event.getY());
    }
}
