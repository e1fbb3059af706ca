package org.bimoment.app.ui.analyse;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.property.DoubleProperty;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.bimoment.app.figure.DistortedFigure;
import org.bimoment.app.figure.StressFigure;
import org.bimoment.app.table.Table;
import org.bimoment.app.ui.form.Controls;
import org.bimoment.app.ui.form.FigureView;
import org.bimoment.app.ui.form.TableGrid;
import org.bimoment.app.ui.form.internal.ReadingNote;
import org.bimoment.app.ui.state.Document;
import org.bimoment.app.ui.state.Results;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.member.Station;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Section;
import org.bimoment.core.stress.SectionPeak;
import org.bimoment.core.units.Measure;
import org.bimoment.core.units.QuantityException;

/**
 * The right side of the Analyse workspace: the cross-section at the cursor with its stresses, and the tables of
 * results.
 */
final class ResultsPanel extends VBox {

    /** A point that the user picked, which means nothing on another section. */
    private record Probe(Section section, Point point) {}

    /** Stands for the distorted shape among the stresses. */
    private static final Quantity BENT = Quantity.WEB_TRANSVERSE_STRESS;

    private final DoubleProperty cursor;
    private final CustomTextField position = new CustomTextField();
    private final Label positionUnit = Controls.styled(new Label(), "unit");
    private final ComboBox<Quantity> stress = Controls.choice(
            "Stress to draw",
            Quantity.atEveryPoint(),
            quantity -> quantity == BENT ? "Distorted shape" : quantity.label());
    private final FigureView figure = new FigureView("Stresses on the cross-section at the cursor", 196).inBackground();
    private final TableGrid atPoint = new TableGrid("point-stresses");
    private final TableGrid actions = new TableGrid("actions");
    private final TableGrid peaks = new TableGrid("peaks");
    private final TableGrid reactions = new TableGrid("reactions");
    private final Label pointNote = Controls.hint("");
    private final Tab cursorTab = Controls.tab("Cursor", atPoint, pointNote, actions);
    private final MethodPane methods;
    private final TabPane tabs;
    private Optional<Results> results = Optional.empty();
    private Optional<Probe> probe = Optional.empty();

    ResultsPanel(Document document, DoubleProperty cursor) {
        methods = new MethodPane(document);
        tabs = new TabPane(
                Controls.tab("Compare", methods),
                cursorTab,
                Controls.tab("Peaks", peaks),
                Controls.tab(
                        "Reactions",
                        reactions,
                        Controls.hint(
                                "What the supports apply to the beam, signed as loads are: forces up, to the right and along +x, torques anticlockwise. On a curve they are in the axes of the section there.")));
        this.cursor = cursor;
        position.setId("cursor");
        position.setAccessibleText("Position of the cursor");
        position.setLeft(Controls.styled(new Label("x"), "unit"));
        position.setRight(positionUnit);
        position.setPrefWidth(100);
        position.setMinWidth(100);
        position.setOnAction(event -> readPosition());
        ReadingNote.attach(
                position, () -> results.orElseThrow().solved().units(), Measure.SPAN, () -> results.isPresent());
        stress.setValue(Quantity.WARPING_STRESS);
        stress.setMinWidth(0);
        stress.valueProperty().addListener(unused -> showCursor());
        HBox.setHgrow(stress, Priority.ALWAYS);
        figure.setId("stresses");
        figure.setMaxHeight(USE_PREF_SIZE);
        heightProperty().addListener(unused -> figure.setPrefHeight(Math.floor(0.36 * getHeight())));
        figure.setOnMousePressed(this::pick);
        figure.setOnMouseDragged(this::pick);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getSelectionModel().selectedIndexProperty().addListener(unused -> show(results));
        setVgrow(tabs, Priority.ALWAYS);
        getChildren()
                .addAll(
                        Controls.styled(
                                new VBox(
                                        new HBox(4, position, stress), Controls.styled(new StackPane(figure), "paper")),
                                "form",
                                "above-tabs"),
                        tabs);
        tabs.setPrefHeight(0);
        cursor.addListener(unused -> showCursor());
    }

    void show(Optional<Results> shown) {
        results = shown;
        setVisible(shown.isPresent());
        shown.ifPresent(found -> {
            offerBent(found.solved().result().plates().isPresent());
            // A hidden table is left as it is, since laying out its text costs more than the analysis.
            switch (tabs.getSelectionModel().getSelectedIndex()) {
                case 0 -> methods.show(found);
                case 2 -> peaks.show(found.peaks());
                case 3 -> reactions.show(found.solved().tables().reactions());
                default -> {}
            }
        });
        showCursor();
    }

    private void offerBent(boolean offered) {
        if (offered && !stress.getItems().contains(BENT)) {
            stress.getItems().add(BENT);
            stress.setValue(BENT);
        } else if (!offered && stress.getItems().contains(BENT)) {
            stress.setValue(Quantity.WARPING_STRESS);
            stress.getItems().remove(BENT);
        }
    }

    private void showCursor() {
        results.map(Results::solved).ifPresent(solved -> {
            CaseResult result = solved.result();
            Station station = result.at(Math.min(cursor.get(), solved.project().length()));
            position.setText(solved.units().editable(station.x(), Measure.SPAN));
            position.pseudoClassStateChanged(Styles.STATE_DANGER, false);
            position.setTooltip(null);
            positionUnit.setText(solved.units().symbol(Measure.SPAN));
            boolean reading = tabs.getSelectionModel().getSelectedIndex()
                    == tabs.getTabs().indexOf(cursorTab);
            Section section = result.section(station).section();
            Optional<Point> aim = !reading
                    ? Optional.empty()
                    : probe.filter(picked -> picked.section.equals(section))
                            .map(Probe::point)
                            .or(() -> result.peakIn(Quantity.VON_MISES, station).map(SectionPeak::point));
            Optional<Point> point =
                    aim.flatMap(near -> result.stresses(station).map(model -> model.nearestOnSurface(near)));
            Controls.setShown(pointNote, point.isPresent());
            pointNote.setText(
                    probe.filter(picked -> picked.section.equals(section)).isPresent()
                            ? "On the surface nearest to your click."
                            : "Where von Mises stress peaks. Click the section to read another point.");
            figure.show(
                    stress.getValue() == BENT
                            ? new DistortedFigure(result, station.x(), solved.units())
                            : new StressFigure(result, station, stress.getValue(), point, solved.units()));
            if (reading) {
                atPoint.show(point.map(place -> solved.tables().stresses(station, place))
                        .orElse(Table.EMPTY));
                actions.show(solved.tables().actions(station));
            }
        });
    }

    private void pick(MouseEvent event) {
        if (figure.figure() instanceof StressFigure drawn) {
            probe = drawn.pointAt(event.getX(), event.getY()).map(point -> new Probe(drawn.section(), point));
            tabs.getSelectionModel().select(cursorTab);
            showCursor();
        }
    }

    private void readPosition() {
        results.map(Results::solved).ifPresent(solved -> {
            try {
                cursor.set(Math.max(
                        0, Math.min(solved.project().length(), solved.units().read(position.getText(), Measure.SPAN))));
                showCursor();
            } catch (QuantityException e) {
                position.pseudoClassStateChanged(Styles.STATE_DANGER, true);
                position.setTooltip(new Tooltip(e.getMessage()));
            }
        });
    }
}
