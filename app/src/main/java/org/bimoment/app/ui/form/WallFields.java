package org.bimoment.app.ui.form;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Control;
import org.bimoment.app.ui.state.Defaults;
import org.bimoment.app.ui.state.Document;
import org.bimoment.app.ui.state.Edits;
import org.bimoment.app.ui.state.Lens;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Shape;
import org.bimoment.core.model.Wall;
import org.bimoment.core.units.Measure;
import org.kordamp.ikonli.feather.Feather;

/** The tables of a section's nodes and walls. */
final class WallFields {
    private final Document document;
    private final PagedGrid nodeGrid;
    private final PagedGrid wallGrid;

    WallFields(Document document, Runnable refresh) {
        this.document = document;
        nodeGrid = new PagedGrid(refresh);
        wallGrid = new PagedGrid(refresh);
    }

    List<Integer> structure(Shape.Walls shape) {
        return List.of(shape.nodes().size(), shape.walls().size(), nodeGrid.page(), wallGrid.page());
    }

    void select(OptionalInt node, OptionalInt wall) {
        node.ifPresent(nodeGrid::reveal);
        wall.ifPresent(wallGrid::reveal);
    }

    List<Node> build(Form form, Lens<Shape.Walls> lens) {
        Shape.Walls shape = lens.get(document.project());
        Lens<List<Point>> nodes =
                lens.then(".nodes", Shape.Walls::nodes, (old, changed) -> new Shape.Walls(changed, old.walls()));
        Lens<List<Wall>> walls =
                lens.then(".walls", Shape.Walls::walls, (old, changed) -> new Shape.Walls(old.nodes(), changed));
        return List.of(
                Controls.heading(
                        "Nodes on the centre line",
                        Controls.iconButton(Feather.PLUS, "Add node", () -> addNode(nodes))),
                nodeGrid.build(
                        shape.nodes().size(),
                        0,
                        List.of("y, to the right", "z, up"),
                        i -> List.of(PointFields.of(form, "Node " + i, Lens.item(nodes, i))),
                        i -> Controls.iconButton(Feather.X, "Remove node " + i, () -> {
                            document.dropDrafts(walls.path());
                            Edits.remove(
                                    document, "remove node", nodes.path(), i, lens.change(old -> withoutNode(old, i)));
                        })),
                Controls.heading(
                        "Walls",
                        Controls.iconButton(
                                Feather.PLUS, "Add wall", shape.nodes().size() > 1, () -> addWall(lens, walls))),
                wallGrid.build(
                        shape.walls().size(),
                        0,
                        List.of("From node", "To node", "Thickness"),
                        i -> wall(form, Lens.item(walls, i), "Wall " + i),
                        i -> Controls.iconButton(
                                Feather.X,
                                "Remove wall " + i,
                                () -> Edits.remove(
                                        document,
                                        "remove wall",
                                        walls.path(),
                                        i,
                                        walls.change(old -> Edits.without(old, i))))));
    }

    private static List<Control> wall(Form form, Lens<Wall> wall, String name) {
        return List.of(
                form.index(
                        name + " from",
                        wall.then(".from", Wall::from, (old, node) -> new Wall(node, old.to(), old.thickness()))),
                form.index(
                        name + " to",
                        wall.then(".to", Wall::to, (old, node) -> new Wall(old.from(), node, old.thickness()))),
                form.quantity(
                        name + " thickness",
                        Measure.LENGTH,
                        wall.then(".t", Wall::thickness, (old, t) -> new Wall(old.from(), old.to(), t))));
    }

    private void addNode(Lens<List<Point>> nodes) {
        List<Point> old = nodes.get(document.project());
        Point last = old.isEmpty() ? Point.ORIGIN : old.get(old.size() - 1);
        nodeGrid.reveal(old.size());
        document.edit(
                "add node",
                project -> nodes.set(
                        project,
                        Edits.plus(old, new Point(last.y(), last.z() + new Defaults(project.units()).length(1, 25)))));
    }

    private void addWall(Lens<Shape.Walls> lens, Lens<List<Wall>> walls) {
        Shape.Walls old = lens.get(document.project());
        int count = old.walls().size();
        double thickness = count == 0
                ? new Defaults(document.project().units()).length(0.25, 6)
                : old.walls().get(count - 1).thickness();
        wallGrid.reveal(count);
        document.edit(
                "add wall",
                walls.change(list -> Edits.plus(
                        list, new Wall(old.nodes().size() - 2, old.nodes().size() - 1, thickness))));
    }

    private static Shape.Walls withoutNode(Shape.Walls shape, int node) {
        IntUnaryOperator renumber = index -> index > node ? index - 1 : index;
        return new Shape.Walls(
                Edits.without(shape.nodes(), node),
                shape.walls().stream()
                        .filter(wall -> wall.from() != node && wall.to() != node)
                        .map(wall -> new Wall(
                                renumber.applyAsInt(wall.from()), renumber.applyAsInt(wall.to()), wall.thickness()))
                        .toList());
    }
}
