package org.bimoment.app.ui.analyse;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import javafx.beans.property.DoubleProperty;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import org.bimoment.app.figure.internal.PlanFigure;
import org.bimoment.app.ui.form.Controls;
import org.bimoment.app.ui.form.FigureView;
import org.bimoment.app.ui.state.Lens;
import org.bimoment.app.ui.state.Session;
import org.bimoment.core.model.Project;

/** The plan of a curved member. A click moves the cursor, and each curve has a handle by which its radius is dragged. */
final class PlanView extends StackPane {
    private final Session session;
    private final DoubleProperty cursor;
    private final FigureView view =
            new FigureView("Plan of the curved beam, with its supports and loads", PlanFigure.HEIGHT).inBackground();
    private final ToggleButton toggle = new ToggleButton("Plan");
    private Optional<PlanFigure> plan = Optional.empty();
    private List<?> drawn = List.of();
    private Optional<PlanFigure.Grip> grip = Optional.empty();
    private Point2D grabbedAt = Point2D.ZERO;

    /** {@code pick} is told the index of the segment whose handle is taken hold of. */
    PlanView(Session session, DoubleProperty cursor, IntConsumer pick) {
        this.session = session;
        this.cursor = cursor;
        view.setId("plan");
        getChildren().add(view);
        cursor.addListener(unused -> show());
        toggle.setId("show plan");
        toggle.setSelected(true);
        toggle.setTooltip(
                Controls.tip("Show the beam from above. Drag the square beside a curve to change its radius."));
        toggle.setOnAction(event -> show());
        setOnMouseMoved(event -> setCursor(gripAt(event).isPresent() ? Cursor.MOVE : Cursor.DEFAULT));
        setOnMousePressed(event -> {
            requestFocus();
            grabbedAt = new Point2D(event.getScreenX(), event.getScreenY());
            grip = gripAt(event);
            grip.ifPresentOrElse(held -> pick.accept(held.segment()), () -> point(event));
        });
        setOnMouseDragged(event -> grip.ifPresentOrElse(held -> bend(held, event), () -> point(event)));
        setOnMouseReleased(event -> {
            grip = Optional.empty();
            session.document().endGesture();
        });
    }

    void refresh() {
        Project project = session.document().project();
        List<?> wanted = List.of(project, session.loadingName());
        if (!wanted.equals(drawn)) {
            drawn = wanted;
            plan = Optional.of(project)
                    .filter(each -> each.isCurved() && each.length() > 0)
                    .map(curved -> new PlanFigure(
                            curved, session.loadingName(), session.document().units(), true));
            show();
        }
    }

    /** The button that hides the plan, to give the plots more room. It is shown only for a curved member. */
    ToggleButton toggle() {
        return toggle;
    }

    private void show() {
        Controls.setShown(toggle, plan.isPresent());
        Controls.setShown(this, plan.isPresent() && toggle.isSelected());
        plan.ifPresent(figure -> view.show(figure.withCursor(cursor.get())));
    }

    private void bend(PlanFigure.Grip held, MouseEvent event) {
        Point2D moved = new Point2D(event.getScreenX(), event.getScreenY()).subtract(grabbedAt);
        String path = Lens.item(Lens.SEGMENTS, held.segment()).path() + ".radius";
        if (session.document().inGesture(path) || moved.magnitude() > 2) {
            session.document()
                    .edit(
                            "change radius",
                            path,
                            project -> ShapeDrags.bent(
                                    project, held.segment(), moved.dotProduct(held.acrossX(), held.acrossY())));
        }
    }

    private void point(MouseEvent event) {
        plan.ifPresent(figure -> cursor.set(figure.positionAt(event.getX(), event.getY(), getWidth(), getHeight())));
    }

    private Optional<PlanFigure.Grip> gripAt(MouseEvent event) {
        return plan.flatMap(figure -> figure.gripAt(event.getX(), event.getY(), getWidth(), getHeight()));
    }
}
