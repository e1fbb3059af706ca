package org.bimoment.app.ui;

import atlantafx.base.theme.Styles;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.bimoment.app.figure.BeamFigure;
import org.bimoment.app.figure.Figure;
import org.bimoment.app.figure.SectionView;
import org.bimoment.app.figure.Solid;
import org.bimoment.app.ui.form.Controls;
import org.bimoment.app.ui.form.FigureView;
import org.bimoment.app.ui.form.Theme;
import org.bimoment.app.ui.state.internal.Scheduler;
import org.bimoment.app.ui.state.internal.Workers;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.model.Project;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.teaching.Exhibit;

/** The window of examples, with a page for each audience. A page's examples are read and solved when it is first shown. */
final class Gallery {
    private static final double CARD_WIDTH = 314;
    private static final double PICTURE_HEIGHT = 120;
    private static final double SECTION_WIDTH = 90;

    private final Stage stage = new Stage();
    private final Stage owner;
    private final WaysIn ways;
    private final Executor worker = Workers.oneThread();
    private final List<Scheduler<Project, Figure>> drawings = new ArrayList<>();

    /** It serves once: on closing it stops its pictures and calls {@code closed}, so that its solved examples can be let go. */
    Gallery(Stage owner, WaysIn ways, Runnable closed) {
        this.owner = owner;
        this.ways = ways;
        TabPane pages = new TabPane();
        pages.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        for (Audience audience : Audience.values()) {
            Tab tab = new Tab(audience.title);
            tab.setOnSelectionChanged(event -> {
                if (tab.getContent() == null) {
                    tab.setContent(page(audience));
                }
            });
            pages.getTabs().add(tab);
        }
        Scene scene = new Scene(pages, Math.min(1040, owner.getWidth() - 60), Math.min(640, owner.getHeight() - 40));
        scene.getStylesheets().add(Theme.stylesheet());
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> closeIf(event.getCode() == KeyCode.ESCAPE));
        stage.initOwner(owner);
        stage.setTitle("Examples");
        stage.getIcons().setAll(owner.getIcons());
        stage.setScene(scene);
        stage.setOnHidden(event -> {
            drawings.forEach(Scheduler::clear);
            closed.run();
        });
        InitialSizeGuard.keep(stage);
    }

    void show() {
        stage.show();
        stage.toFront();
    }

    /** An example's section, beside its beam twisted under the first loading and coloured by the warping stress. */
    private static Figure picture(Project project) {
        Analysis analysis = Analysis.onDemand(project);
        Figure beam = BeamFigure.thumbnail(
                Solid.of(new Exhibit("", analysis, project.loadingNames().get(0))));
        SectionProperties section = analysis.stretches().get(0).whole();
        return (pen, width, height) -> {
            SectionView.fit(section.extent(), new Rectangle2D.Double(10, 20, SECTION_WIDTH - 20, height - 40))
                    .drawMaterial(pen, section.picture());
            pen.inset(beam, SECTION_WIDTH, 0, width - SECTION_WIDTH, height);
        };
    }

    private Node page(Audience audience) {
        Button start = Controls.button(audience.wayIn, audience.promise, () -> closeIf(ways.take(audience)));
        HBox head =
                Controls.styled(new HBox(Controls.styled(start, Styles.ACCENT), new Label(audience.promise)), "way-in");
        FlowPane cards = new FlowPane(8, 8);
        audience.examples().forEach(example -> cards.getChildren().add(card(example)));
        return Controls.tab("", head, cards).getContent();
    }

    private Node card(Example example) {
        Project project = example.project();
        FigureView picture = new FigureView("The twisted beam", PICTURE_HEIGHT);
        Scheduler<Project, Figure> drawing =
                new Scheduler<>("The picture", (input, progress) -> picture(input), worker, Platform::runLater);
        drawing.onChange(() -> drawing.value().ifPresent(picture::show));
        drawing.follow(project);
        drawings.add(drawing);
        Label sentence = Controls.styled(new Label(example.sentence()), "hint");
        sentence.setWrapText(true);
        VBox face = new VBox(2, picture, Controls.styled(new Label(project.title()), "heading"), sentence);
        face.setPrefSize(CARD_WIDTH, PICTURE_HEIGHT + 50);
        Button card = Controls.styled(new Button("", face), "example");
        card.setId("example " + example.name());
        card.setAccessibleText(project.title() + ". " + example.sentence());
        card.setOnAction(event -> closeIf(ways.open(example)));
        return card;
    }

    private void closeIf(boolean done) {
        if (done) {
            stage.close();
            owner.requestFocus();
        }
    }
}
