package org.bimoment.app.ui.form.internal;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import javafx.util.Duration;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Interpretation;
import org.bimoment.core.units.Measure;
import org.bimoment.core.units.QuantityException;

/**
 * Shows beside a field what the typed text was taken to mean, where that is not plain, and offers its other readings. It
 * floats, so that it fits beside any field without moving the form.
 */
public final class ReadingNote {
    private static final double GAP = 6;

    /** The keys that take the other readings, in order. */
    private static final List<KeyCode> KEYS = List.of(KeyCode.F2, KeyCode.F3, KeyCode.F4, KeyCode.F5);

    private final TextField field;
    private final Supplier<DisplayUnits> units;
    private final Measure measure;
    private final Popup popup = new Popup();
    private final VBox box = new VBox();
    private final Map<KeyCode, Hyperlink> offers = new EnumMap<>(KeyCode.class);

    /** The note outlasts the focus, so that one who types and tabs on still sees it. */
    private final PauseTransition linger = new PauseTransition(Duration.seconds(8));

    private String shownValue = "";

    private ReadingNote(TextField field, Supplier<DisplayUnits> units, Measure measure) {
        this.field = field;
        this.units = units;
        this.measure = measure;
        box.setId("reading");
        box.getStyleClass().add("reading-note");
        popup.getContent().add(box);
        popup.setAutoHide(true);
        popup.setConsumeAutoHidingEvents(false);
        // An open popup sees its window's keys first, so they work after the focus has left the field too.
        popup.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            Hyperlink link = offers.get(event.getCode());
            if (link != null && new KeyCodeCombination(event.getCode()).match(event)) {
                event.consume();
                link.fire();
            }
        });
        linger.setOnFinished(event -> popup.hide());
        field.sceneProperty().addListener(unused -> popup.hide());
        field.focusedProperty().addListener((unused, was, focused) -> {
            if (!focused) {
                linger.playFromStart();
            }
        });
    }

    /** Watches a field of one quantity. {@code typed} tells the user's text from the program's own. */
    public static void attach(TextField field, Supplier<DisplayUnits> units, Measure measure, BooleanSupplier typed) {
        attach(field, units, measure, typed, List::of);
    }

    /** Watches a field whose text has several quantities, which {@code parts} picks out. */
    public static void attach(
            TextField field,
            Supplier<DisplayUnits> units,
            Measure measure,
            BooleanSupplier typed,
            Function<String, List<String>> parts) {
        field.textProperty().addListener((unused, was, text) -> {
            ReadingNote note = (ReadingNote) field.getProperties().get(ReadingNote.class);
            Optional<String> doubtful = parts.apply(text).stream()
                    .filter(part ->
                            typed.getAsBoolean() && field.isFocused() && needsShowing(part, units.get(), measure))
                    .findFirst();
            if (doubtful.isPresent()) {
                // A form has hundreds of fields, so a field gets its popup only when it needs one.
                note = note == null ? new ReadingNote(field, units, measure) : note;
                field.getProperties().put(ReadingNote.class, note);
                note.show(doubtful.get());
            } else if (note != null && (typed.getAsBoolean() || !text.equals(note.shownValue))) {
                note.popup.hide();
            }
        });
    }

    private static boolean needsShowing(String text, DisplayUnits units, Measure measure) {
        try {
            return units.interpret(text, measure).needsShowing();
        } catch (QuantityException e) {
            return false;
        }
    }

    private void show(String part) {
        Interpretation read = units.get().interpret(part, measure);
        shownValue = number(read.value());
        Label reading = new Label("Read as " + withUnit(read.value()));
        reading.getStyleClass().add(Styles.TEXT_BOLD);
        HBox row = new HBox(2 * GAP, reading);
        row.setAlignment(Pos.BASELINE_LEFT);
        offers.clear();
        for (int i = 0; i < Math.min(KEYS.size(), read.alternatives().size()); i++) {
            offers.put(KEYS.get(i), offer(part, read.alternatives().get(i), KEYS.get(i)));
        }
        row.getChildren().addAll(offers.values());
        box.getChildren().setAll(row);
        if (!read.assumption().isEmpty()) {
            Label why = new Label(read.assumption());
            why.getStyleClass().add("hint");
            box.getChildren().add(why);
        }
        linger.stop();
        // A window shows one note at a time, so that a key has one meaning.
        if (field.getScene().getWindow().getProperties().put(ReadingNote.class, popup) instanceof Popup earlier
                && earlier != popup) {
            earlier.hide();
        }
        Bounds place = field.localToScreen(field.getLayoutBounds());
        popup.show(field.getScene().getWindow(), place.getMaxX() + GAP, place.getMinY());
        double edge = popup.getOwnerWindow().getX() + popup.getOwnerWindow().getWidth();
        if (place.getMaxX() + GAP + popup.getWidth() > edge) {
            popup.setAnchorX(place.getMinX() - GAP - popup.getWidth());
        }
    }

    /** The link never takes the focus, so that the keys still go to the field. */
    private Hyperlink offer(String part, double value, KeyCode key) {
        Hyperlink link = new Hyperlink("Use " + withUnit(value) + " (" + key.getName() + ")");
        link.setFocusTraversable(false);
        link.setOnAction(event -> {
            field.requestFocus();
            int at = field.getText().indexOf(part);
            if (at < 0) {
                field.setText(number(value));
            } else {
                field.replaceText(at, at + part.length(), number(value));
            }
            popup.hide();
        });
        return link;
    }

    /** A span ratio is shown as L/360, whether that or 1/360 was typed. */
    private String number(double value) {
        return measure == Measure.SPAN_RATIO
                ? "L/" + units.get().editable(value > 0 && value < 1 ? 1 / value : value, measure)
                : units.get().editable(value, measure);
    }

    private String withUnit(double value) {
        return (number(value) + " " + units.get().symbol(measure)).strip();
    }
}
