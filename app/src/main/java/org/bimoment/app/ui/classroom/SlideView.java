package org.bimoment.app.ui.classroom;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.bimoment.app.figure.Export;
import org.bimoment.app.figure.Figure;
import org.bimoment.app.figure.Fonts;
import org.bimoment.app.figure.Pen;
import org.bimoment.app.table.Notation;
import org.bimoment.app.ui.form.BeamView;
import org.bimoment.app.ui.form.Busy;
import org.bimoment.app.ui.form.Controls;
import org.bimoment.app.ui.form.FigureView;
import org.bimoment.app.ui.form.FileDialogs;
import org.bimoment.app.ui.state.Classroom;
import org.bimoment.core.model.Problem;
import org.bimoment.core.teaching.Lesson;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** What the class sees: the lesson's text, the figure of the beam, and a sentence that sums up the result. */
final class SlideView extends VBox {
    private static final int EXPORT_WIDTH = 960;
    private static final int EXPORT_HEIGHT = 540;
    private static final double STRIP = 0.32;

    private final Classroom classroom;
    private final BeamView beams = new BeamView(x -> {});
    private final FigureView flat = new FigureView("Curves, working or charts").inBackground();
    private final Map<Lesson.View, ToggleButton> views = new EnumMap<>(Lesson.View.class);
    private final Label heading = words("lesson heading", "hint");
    private final Label text = words("lesson text", "spoken");
    private final Label question = words("lesson question", "spoken", "question");
    private final Label sentence = words("difference", "spoken", "sentence");
    private final Label caution = words("class warning", "problem", "caution");
    private final Button back;
    private final Button next;
    private final VBox banner;
    private final HBox tools;
    private final VBox sheet = new VBox(beams.view(), flat);
    private final Busy busy;
    private Classroom.@Nullable Shown shown;
    private Optional<Lesson.Step> step = Optional.empty();
    private String told = "";
    private String asked = "";
    private String answer = "";

    SlideView(Classroom classroom, FileDialogs dialogs, Runnable present) {
        this.classroom = classroom;
        busy = new Busy("the analysis", classroom::cancel);
        back = Controls.button("Back", "Page Up", classroom::previous);
        next = Controls.styled(Controls.button("Next", "Page Down", classroom::next), Styles.ACCENT);
        banner = Controls.styled(
                new VBox(Controls.styled(new HBox(heading, Controls.spacer(), back, next), "tool-row"), text, question),
                "banner");
        tools = Controls.styled(new HBox(), "tools", "tool-row");
        for (Lesson.View view : Lesson.View.values()) {
            ToggleButton button =
                    new ToggleButton(Notation.capitalised(view.name().toLowerCase(Locale.ROOT)));
            button.setId("view " + view.name());
            button.setOnAction(event -> classroom.show(view));
            views.put(view, button);
            tools.getChildren().add(button);
        }
        tools.getChildren()
                .addAll(
                        Controls.spacer(),
                        busy,
                        beams.tools(),
                        Controls.spacer(),
                        Controls.menu(
                                "Export",
                                List.of(
                                        Controls.item(
                                                "This view as PNG…",
                                                () -> export(
                                                        dialogs,
                                                        "png",
                                                        slide -> () -> Export.png(slide, EXPORT_WIDTH, EXPORT_HEIGHT))),
                                        Controls.item(
                                                "This view as SVG…",
                                                () -> export(
                                                        dialogs,
                                                        "svg",
                                                        slide -> () ->
                                                                Export.svg(slide, EXPORT_WIDTH, EXPORT_HEIGHT))))),
                        Controls.button(
                                "Present",
                                "Full screen (F5). Arrows step, 1 to 4 choose the view, A animates and Esc leaves.",
                                present));
        flat.setId("class figure");
        for (Region each : List.of(beams.view(), sheet, flat)) {
            each.setMinHeight(0);
            each.setPrefHeight(0);
            setVgrow(each, Priority.ALWAYS);
        }
        sheet.heightProperty().addListener(unused -> divide());
        setMinSize(0, 0);
        getChildren().addAll(tools, banner, sheet, sentence, caution);
    }

    /** Type and lines grow by this factor. Above 1 the tools go too. */
    void enlarge(double factor) {
        Controls.setShown(tools, factor == 1);
        setStyle("-fx-font-size: " + Math.round(12 * factor) + "px;");
        Stream.of(beams.view(), flat).forEach(view -> view.magnify(factor));
    }

    void toggleAnimation() {
        beams.toggleAnimation();
    }

    void refresh() {
        views.forEach((view, button) -> button.setSelected(view == classroom.view()));
        beams.tools().setVisible(classroom.view() == Lesson.View.BEAM);
        busy.setWorking(classroom.isWorking());
        Controls.grey(sheet, !classroom.isCurrent());
        Controls.setShown(banner, classroom.step().isPresent());
        if (!step.equals(classroom.step())) {
            step = classroom.step();
            step.ifPresent(now -> {
                beams.show(now.angle(), now.colour());
                told = now.filled(now.text());
                asked = now.filled(now.question());
                answer = now.filled(now.answer());
            });
        }
        step.ifPresent(now -> {
            Lesson lesson = classroom.lesson().orElseThrow();
            heading.setText(lesson.title() + ", step " + (classroom.stepIndex() + 1) + " of "
                    + lesson.steps().size()
                    + (classroom.changes().equals(now.beam().changes())
                            ? ""
                            : ". The words are of the beam before your changes."));
            text.setText((told + (classroom.isAsking() ? "" : " " + asked)).strip());
            question.setText(classroom.isAsking() ? asked : answer);
            question.pseudoClassStateChanged(PseudoClass.getPseudoClass("asking"), classroom.isAsking());
            Stream.of(text, question)
                    .forEach(label -> Controls.setShown(label, !label.getText().isEmpty()));
            next.setText(classroom.isAsking() ? "Show the answer" : "Next");
            next.setDisable(!classroom.hasNext());
            back.setDisable(!classroom.hasPrevious());
        });
        classroom.shown().filter(now -> !now.equals(shown)).ifPresent(now -> {
            shown = now;
            beams.show(now.solids(), now.veiled());
            flat.show(now.flat());
            divide();
        });
        Optional<Classroom.Shown> sound =
                classroom.shown().filter(any -> classroom.faults().isEmpty());
        sentence.setText(sound.map(Classroom.Shown::sentence)
                .orElse(classroom.faults().stream()
                        .map(Problem::message)
                        .findFirst()
                        .orElse("")));
        sentence.pseudoClassStateChanged(
                Styles.STATE_DANGER, !classroom.faults().isEmpty());
        List<String> warnings = sound.stream()
                .flatMap(now -> now.warnings().stream())
                .map(Problem::message)
                .toList();
        // It keeps its one line even when empty, or the beam would jump as a slider passes a limit.
        caution.setWrapText(false);
        caution.setText(warnings.isEmpty() ? " " : warnings.get(0));
        caution.setGraphic(warnings.isEmpty() ? null : new FontIcon(Feather.ALERT_TRIANGLE));
        caution.setTooltip(warnings.isEmpty() ? null : Controls.tip(String.join("\n\n", warnings)));
    }

    private void divide() {
        boolean solid = shown == null || shown.view() == Lesson.View.BEAM;
        Controls.setShown(beams.view(), solid);
        flat.setPrefHeight(solid ? Math.floor(STRIP * sheet.getHeight()) : 0);
        setVgrow(flat, solid ? Priority.NEVER : Priority.ALWAYS);
    }

    private void export(FileDialogs dialogs, String extension, Function<Figure, FileDialogs.Bytes> format) {
        classroom
                .shown()
                .filter(any -> classroom.isCurrent())
                .ifPresentOrElse(
                        shown -> dialogs.write("slide", extension, format.apply(slide(shown))),
                        () -> dialogs.tell(
                                "Nothing was exported", "The view is not up to date, or its beam has an error."));
    }

    private Figure slide(Classroom.Shown now) {
        Figure solids = beams.still();
        return (pen, width, height) -> {
            double room = height - 24;
            double top = now.view() == Lesson.View.BEAM ? (1 - STRIP) * room : 0;
            if (top > 0) {
                pen.inset(solids, 0, 0, width, top);
            }
            pen.inset(now.flat(), 0, top, width, room - top);
            pen.text(
                    now.sentence(),
                    12,
                    height - 12,
                    Pen.LEFT,
                    Fonts.STRONG,
                    pen.palette().ink());
        };
    }

    private static Label words(String id, String... styles) {
        Label label = Controls.styled(new Label(), styles);
        label.setId(id);
        label.setWrapText(true);
        label.setMinHeight(USE_PREF_SIZE);
        return label;
    }
}
