package org.bimoment.app.ui.lab;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.scene.Cursor;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.bimoment.app.figure.LabChoices;
import org.bimoment.app.figure.RigFigure;
import org.bimoment.app.figure.SpanAxis;
import org.bimoment.app.table.Table;
import org.bimoment.app.ui.form.Busy;
import org.bimoment.app.ui.form.Controls;
import org.bimoment.app.ui.form.FigureView;
import org.bimoment.app.ui.form.Rows;
import org.bimoment.app.ui.form.TableGrid;
import org.bimoment.app.ui.state.Document;
import org.bimoment.app.ui.state.LabView;
import org.bimoment.app.ui.state.Laboratory;
import org.bimoment.core.lab.Channel;
import org.bimoment.core.model.Instrument;
import org.bimoment.core.model.Project;
import org.jspecify.annotations.Nullable;

/** The elevation of the test beam, on which instruments are placed and dragged, over the charts of one channel. */
final class RigPane extends VBox {
    private final Document document;
    private final Laboratory laboratory;
    private final ToggleGroup tools = new ToggleGroup();
    private final FigureView beam = new FigureView("The beam with its instruments");
    private final List<FigureView> charts = List.of(
            new FigureView("Readings along the beam").inBackground(),
            new FigureView("Residuals").inBackground(),
            new FigureView("Reading against load").inBackground());
    private final ComboBox<LabChoices.Level> level = Controls.choice("Load", List.of(), LabChoices.Level::label);
    private final ComboBox<Channel> channel = Controls.choice("Channel", List.of(), Channel::name);
    private final ToggleButton tabulate = new ToggleButton("Table");
    private final TableGrid steps = new TableGrid("lab steps");
    private final StackPane sheet = new StackPane();
    private final Busy busy;
    private List<?> drawn = List.of();
    private @Nullable LabView shown;
    private RigFigure figure;
    private int dragged = -1;
    private double grabbed;
    private boolean refreshing;

    RigPane(Document document, Laboratory laboratory, Runnable picked) {
        this.document = document;
        this.laboratory = laboratory;
        figure = new RigFigure(document.project(), -1);
        busy = new Busy("the predictions", laboratory::cancel);
        HBox placing = Controls.styled(new HBox(Controls.hint("Place")), "tools", "tool-row");
        for (Instrument.Kind kind : Instrument.Kind.values()) {
            ToggleButton tool = new ToggleButton(kind.title());
            tool.setId("place " + kind.name());
            tool.setUserData(kind);
            tool.setToggleGroup(tools);
            tool.setTooltip(new Tooltip("Then click on the beam"));
            placing.getChildren().add(tool);
        }
        beam.setId("rig");
        beam.setOnMouseMoved(event -> {
            if (tools.getSelectedToggle() != null) {
                beam.setCursor(Cursor.CROSSHAIR);
            } else {
                beam.setCursor(hit(event).isPresent() ? Cursor.H_RESIZE : Cursor.DEFAULT);
            }
        });
        beam.setOnMousePressed(event -> {
            if (press(event)) {
                picked.run();
            }
        });
        beam.setOnMouseDragged(this::drag);
        beam.setOnMouseReleased(event -> document.endGesture());
        level.setId("lab load");
        channel.setId("lab channel");
        level.setPrefWidth(150);
        channel.setPrefWidth(150);
        level.valueProperty().addListener((unused, was, now) -> {
            if (!refreshing && now != null) {
                laboratory.show(now);
            }
        });
        channel.valueProperty().addListener((unused, was, now) -> {
            if (!refreshing && now != null) {
                laboratory.show(now);
            }
        });
        tabulate.setId("lab table");
        tabulate.setTooltip(new Tooltip("Every instrument at every step"));
        HBox lower = Rows.evenly(charts.get(1), charts.get(2));
        lower.setFillHeight(true);
        VBox plots = new VBox(charts.get(0), lower);
        for (Region each : List.of(charts.get(0), lower)) {
            each.setMinHeight(0);
            each.setPrefHeight(10);
            setVgrow(each, Priority.ALWAYS);
        }
        IntStream.range(0, charts.size()).forEach(i -> charts.get(i).setId("lab chart " + i));
        ScrollPane table = new ScrollPane(Controls.styled(new VBox(steps), "form"));
        table.setFitToWidth(true);
        tabulate.selectedProperty().addListener(unused -> {
            sheet.getChildren().setAll(tabulate.isSelected() ? table : plots);
            shown = null;
            refresh();
        });
        sheet.getChildren().add(plots);
        sheet.setMinHeight(0);
        sheet.setPrefHeight(10);
        setVgrow(sheet, Priority.ALWAYS);
        getChildren()
                .addAll(
                        placing,
                        beam,
                        Controls.styled(
                                new HBox(
                                        Controls.hint("Show"),
                                        channel,
                                        Controls.hint("at"),
                                        level,
                                        Controls.spacer(),
                                        busy,
                                        tabulate),
                                "tools",
                                "tool-row"),
                        sheet);
    }

    void refresh() {
        List<?> wanted = List.of(document.project(), laboratory.selected());
        if (!wanted.equals(drawn)) {
            drawn = wanted;
            figure = new RigFigure(document.project(), laboratory.selected());
            beam.setMinHeight(figure.height());
            beam.show(figure);
        }
        busy.setWorking(laboratory.isWorking());
        Controls.grey(sheet, !laboratory.isCurrent());
        laboratory.view().filter(view -> !view.equals(shown)).ifPresent(view -> {
            shown = view;
            refreshing = true;
            if (!level.getItems().equals(view.levels())) {
                level.getItems().setAll(view.levels());
            }
            if (!channel.getItems().equals(view.channels())) {
                channel.getItems().setAll(view.channels());
            }
            level.setValue(view.level());
            channel.setValue(view.channel());
            refreshing = false;
            IntStream.range(0, charts.size())
                    .forEach(i -> charts.get(i).show(view.charts().get(i)));
            steps.show(tabulate.isSelected() ? view.steps() : Table.EMPTY);
        });
    }

    private boolean press(MouseEvent event) {
        beam.requestFocus();
        grabbed = event.getX();
        dragged = hit(event).orElse(-1);
        if (tools.getSelectedToggle() != null && document.project().length() > 0) {
            laboratory.place((Instrument.Kind) tools.getSelectedToggle().getUserData(), position(event));
            tools.selectToggle(null);
            dragged = laboratory.selected();
        } else if (dragged >= 0) {
            laboratory.select(dragged);
        }
        return dragged >= 0;
    }

    private void drag(MouseEvent event) {
        if (dragged >= 0 && (document.inGesture("lab.drag") || Math.abs(event.getX() - grabbed) > 2)) {
            double x = position(event);
            document.edit(
                    "move instrument", "lab.drag", Laboratory.position(dragged).change(old -> x));
        }
    }

    private double position(MouseEvent event) {
        Project project = document.project();
        List<Instrument> all = project.lab().instruments();
        return new SpanAxis(project.length(), beam.getWidth(), document.units())
                .snapped(
                        event.getX(),
                        DoubleStream.concat(
                                DoubleStream.of(0, project.length() / 2, project.length()),
                                IntStream.range(0, all.size())
                                        .filter(i -> i != dragged)
                                        .mapToDouble(i -> all.get(i).x())));
    }

    private OptionalInt hit(MouseEvent event) {
        return figure.instrumentAt(event.getX(), event.getY(), beam.getWidth());
    }
}
