package org.bimoment.app.ui.analyse;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.bimoment.app.figure.Plot;
import org.bimoment.app.figure.PlotFigure;
import org.bimoment.app.figure.PlotKind;
import org.bimoment.app.figure.Solved;
import org.bimoment.app.figure.SpanAxis;
import org.bimoment.app.ui.form.Controls;
import org.bimoment.app.ui.form.FigureView;
import org.bimoment.app.ui.form.internal.Scrolling;
import org.bimoment.app.ui.state.internal.Curves;
import org.bimoment.core.member.Station;
import org.bimoment.core.units.DisplayUnits;
import org.jspecify.annotations.Nullable;

/** The stack of plots along the span. They share one x axis, and one cursor runs through all of them. */
final class PlotsView extends VBox {
    /** The scroll bar always has its room, so that what stands above and below the plots keeps their x axis. */
    static final Insets BESIDE_SCROLL_BAR = new Insets(0, 8, 0, 0);

    private static final double LEAST_PLOT_HEIGHT = 80;
    private static final int KEY_STEPS = 100;

    /** The cursor's line stops short of a note under a plot. */
    private static final Insets ABOVE_NOTE = new Insets(0, 0, 16, 0);

    private record Row(FigureView header, FigureView chart, Region line, PlotFigure figure) {}

    private final DoubleProperty cursor;

    private final FigureView ruler = new FigureView("Position along the beam", 24).inBackground();
    private final VBox sheet = new VBox();
    private final Map<PlotKind, Row> rows = new LinkedHashMap<>();
    private @Nullable Solved solved;
    private boolean pinned;

    PlotsView(DoubleProperty cursor) {
        this.cursor = cursor;

        ScrollPane scroll = Controls.styled(Scrolling.uncached(new ScrollPane(sheet)), "plots");
        scroll.setVbarPolicy(ScrollPane.ScrollBarPolicy.ALWAYS);
        scroll.setFitToWidth(true);
        scroll.setFitToHeight(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        setVgrow(scroll, Priority.ALWAYS);
        for (Region region : List.of(sheet, scroll)) {
            region.heightProperty()
                    .addListener(unused -> scroll.pseudoClassStateChanged(
                            PseudoClass.getPseudoClass("scrolls"), sheet.getHeight() > scroll.getHeight() + 1));
        }
        getChildren().addAll(scroll, ruler);
        setMargin(ruler, BESIDE_SCROLL_BAR);
        sheet.setId("plots");
        sheet.setFocusTraversable(true);
        sheet.setAccessibleText("Plots. The left and right arrow keys move the cursor.");
        sheet.setOnMousePressed(this::point);
        sheet.setOnMouseDragged(this::point);
        sheet.setOnMouseMoved(event -> {
            if (!pinned) {
                move(event.getX());
            }
        });
        sheet.setOnMouseEntered(event -> pinned = false);
        sheet.setOnKeyPressed(this::step);
        sheet.widthProperty().addListener((unused, was, now) -> placeLine());
        cursor.addListener(unused -> showCursor());
    }

    void show(Optional<Curves> curves) {
        List<?> rulerBefore = rulerInputs();
        solved = curves.map(Curves::solved).orElse(null);
        List<Plot> plots = curves.map(Curves::plots).orElse(List.of());
        boolean same = plots.stream().map(Plot::kind).toList().equals(List.copyOf(rows.keySet()));
        Map<PlotKind, Row> before = Map.copyOf(rows);
        rows.clear();
        for (Plot plot : plots) {
            Row old = before.get(plot.kind());
            DisplayUnits units = requireNonNull(solved).units();
            PlotFigure figure = old == null ? new PlotFigure(plot, units) : old.figure.next(plot, units);
            Row row = old == null ? newRow(plot.kind(), figure) : new Row(old.header, old.chart, old.line, figure);
            row.chart.show(figure);
            StackPane.setMargin(row.line, plot.note().isEmpty() ? Insets.EMPTY : ABOVE_NOTE);
            rows.put(plot.kind(), row);
        }
        if (!same) {
            sheet.getChildren()
                    .setAll(rows.values().stream()
                            .flatMap(row -> Stream.of(row.header, row.chart.getParent()))
                            .toList());
        }
        if (!rulerInputs().equals(rulerBefore)) {
            ruler.show(
                    solved == null
                            ? (pen, width, height) -> {}
                            : SpanAxis.ruler(solved.project().length(), solved.units()));
        }
        showCursor();
    }

    private List<?> rulerInputs() {
        return solved == null
                ? List.of()
                : List.of(solved.project().length(), solved.project().units());
    }

    private static Row newRow(PlotKind kind, PlotFigure figure) {
        FigureView chart = new FigureView("Plot of " + kind.title()).inBackground();
        chart.setId("plot " + kind.name());
        chart.setMinHeight(LEAST_PLOT_HEIGHT);
        chart.setPrefHeight(LEAST_PLOT_HEIGHT);
        Region line = Controls.styled(new Region(), "cursor-line");
        line.setMouseTransparent(true);
        StackPane.setAlignment(line, Pos.CENTER_LEFT);
        setVgrow(new StackPane(chart, line), Priority.ALWAYS);
        FigureView header = new FigureView("Legend of " + kind.title(), PlotFigure.HEADER_HEIGHT).inBackground();
        Controls.explain(header, kind::title);
        return new Row(header, chart, line, figure);
    }

    private void showCursor() {
        rows.values().forEach(row -> row.header.show(row.figure.header(OptionalDouble.of(cursor.get()))));
        placeLine();
    }

    private void placeLine() {

        axis().ifPresent(axis -> rows.values()
                .forEach(row -> row.line.setTranslateX(Math.floor(axis.pixel(Math.min(cursor.get(), axis.length()))))));
    }

    /** A click holds the cursor until the pointer comes back to the plots, so that it can travel to the section. */
    private void point(MouseEvent event) {
        pinned = true;
        sheet.requestFocus();
        move(event.getX());
        // The scroll pane would take the focus for itself.
        event.consume();
    }

    private void move(double pixel) {
        if (solved != null) {
            DoubleStream landmarks = solved.result().stations(2).stream().mapToDouble(Station::x);
            axis().ifPresent(axis -> cursor.set(axis.snapped(pixel, landmarks)));
        }
    }

    private void step(KeyEvent event) {
        axis().ifPresent(axis -> {
            double step = axis.length() / (event.isShiftDown() ? 10 : KEY_STEPS);
            switch (event.getCode()) {
                case LEFT -> cursor.set(Math.max(0, cursor.get() - step));
                case RIGHT -> cursor.set(Math.min(axis.length(), cursor.get() + step));
                case HOME -> cursor.set(0);
                case END -> cursor.set(axis.length());
                default -> {
                    return;
                }
            }
            event.consume();
        });
    }

    private Optional<SpanAxis> axis() {
        return Optional.ofNullable(solved)
                .map(shown -> new SpanAxis(shown.project().length(), sheet.getWidth(), shown.units()));
    }
}
