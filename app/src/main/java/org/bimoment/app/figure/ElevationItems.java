package org.bimoment.app.figure;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.bimoment.core.model.Project;

/** What is common to the items of one elevation: where each can be taken hold of, its colour, and its label, which is written last. */
final class ElevationItems {
    private static final int MOST_LABELS = 40;

    private record Target(Handle handle, Rectangle2D area) {}

    private final Project project;
    private final Optional<Handle> selected;
    private final List<Target> targets = new ArrayList<>();
    private final List<Runnable> labels = new ArrayList<>();

    /** The targets of the last whole drawing, which the window reads while another thread may be drawing. */
    private volatile List<Target> drawnTargets = List.of();

    ElevationItems(Project project, Optional<Handle> selected) {
        this.project = project;
        this.selected = selected;
    }

    /** Forgets the last drawing. */
    void clear() {
        targets.clear();
        labels.clear();
    }

    void grip(Handle handle, Rectangle2D area) {
        targets.add(new Target(handle, area));
    }

    void label(Runnable write) {
        labels.add(write);
    }

    /** Adds a label that chooses its place before those that are waiting. */
    void labelFirst(Runnable write) {
        labels.add(0, write);
    }

    /** Ends the drawing. */
    void writeLabels() {
        drawnTargets = List.copyOf(targets);
        labels.stream().limit(MOST_LABELS).forEach(Runnable::run);
    }

    Optional<Handle> handleAt(double x, double y) {
        return drawnTargets.stream()
                .filter(target -> target.area.contains(x, y))
                .min(Comparator.comparingDouble(target -> target.area.getWidth()))
                .map(Target::handle);
    }

    Optional<Point2D> placeOf(Handle handle) {
        return drawnTargets.stream()
                .filter(target -> target.handle.equals(handle))
                .findFirst()
                .map(target -> new Point2D.Double(target.area.getCenterX(), target.area.getCenterY()));
    }

    /** Something off the beam is drawn just past its end, in the colour of an error. */
    double pixel(SpanAxis axis, double x) {
        return Math.max(axis.pixel(0) - 16, Math.min(axis.pixel(project.length()) + 16, axis.pixel(x)));
    }

    Color colour(Pen pen, Handle handle, Color usual, double x) {
        if (!project.reaches(x)) {
            return pen.palette().danger();
        }
        return selected.filter(handle::sameItem).isPresent() ? pen.palette().first() : usual;
    }
}
