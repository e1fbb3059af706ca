package org.bimoment.app.ui.form;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.bimoment.app.ui.form.internal.ReadingNote;
import org.bimoment.app.ui.state.Document;
import org.bimoment.app.ui.state.Lens;
import org.bimoment.app.ui.state.Session;
import org.bimoment.core.units.Measure;

/** Makes the controls of one panel, each tied to a part of the project, and keeps them in step with it. */
public final class Form {
    private final Session session;
    private final Document document;
    private final Map<String, Control> controls = new LinkedHashMap<>();
    private final List<Runnable> refreshers = new ArrayList<>();
    private boolean refreshing;

    Form(Session session) {
        this.session = session;
        document = session.document();
    }

    /** Runs now, and after every change while the form stands. */
    public void follow(Runnable refresher) {
        refreshers.add(refresher);
        quietly(refresher);
    }

    /** Whether a control is being set from the project, and not by the user. */
    public boolean isRefreshing() {
        return refreshing;
    }

    public TextField quantity(String name, Measure measure, Lens<Double> lens) {
        return quantity(name, measure, lens, value -> "");
    }

    /** A quantity that is refused while {@code objection} has something to say of it. */
    public TextField quantity(String name, Measure measure, Lens<Double> lens, DoubleFunction<String> objection) {
        return withUnit(
                measure, field(lens.path(), name, true, () -> editable(lens.get(document.project()), measure), text -> {
                    double value = document.units().read(text, measure);
                    refuse(objection.apply(value));
                    return project -> lens.set(project, value);
                }));
    }

    /** A quantity that may be left blank, with a prompt that says what blank means. */
    public TextField optional(String name, Measure measure, Lens<Optional<Double>> lens, Supplier<String> prompt) {
        InputField field = field(
                lens.path(),
                name,
                true,
                () -> lens.get(document.project())
                        .map(value -> editable(value, measure))
                        .orElse(""),
                text -> {
                    Optional<Double> value = text.isBlank()
                            ? Optional.empty()
                            : Optional.of(document.units().read(text, measure));
                    return project -> lens.set(project, value);
                });
        follow(() -> field.setPromptText(prompt.get()));
        return withUnit(measure, field);
    }

    public TextField index(String name, Lens<Integer> lens) {
        return field(lens.path(), name, true, () -> lens.get(document.project()).toString(), text -> {
            refuse(text.strip().matches("\\d{1,9}") ? "" : "Write a whole number from 0.");
            return project -> lens.set(project, Integer.parseInt(text.strip()));
        });
    }

    public TextField text(String name, Lens<String> lens) {
        return field(
                lens.path(),
                name,
                true,
                () -> lens.get(document.project()),
                text -> project -> lens.set(project, text));
    }

    /** A name that other parts refer to, so it applies only once it is complete and unlike the others. */
    public TextField name(Lens<String> lens, Supplier<Collection<String>> taken) {
        return field(lens.path(), "Name", false, () -> lens.get(document.project()), text -> {
            String name = text.strip();
            if (name.isEmpty()) {
                refuse("Give it a name.");
            }
            if (taken.get().contains(name) && !name.equals(lens.get(document.project()))) {
                refuse("\"" + name + "\" is taken. Choose another.");
            }
            return project -> lens.set(project, name);
        });
    }

    public TextArea paragraph(String name, Lens<String> lens) {
        TextArea area = register(lens.path(), name, new TextArea());
        area.setWrapText(true);
        area.setPrefRowCount(5);
        // Tab moves on, as in every other field; a text area does that only with Control held.
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
                event.consume();
                area.fireEvent(new KeyEvent(
                        KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), true, false, false));
            }
        });
        follow(() -> {
            if (!area.getText().equals(lens.get(document.project()))) {
                area.setText(lens.get(document.project()));
            }
        });
        area.textProperty().addListener(unused -> {
            if (!refreshing) {
                document.edit(
                        "edit " + name.toLowerCase(Locale.ROOT),
                        lens.path(),
                        project -> lens.set(project, area.getText()));
            }
        });
        return area;
    }

    public CheckBox flag(String name, Lens<Boolean> lens) {
        CheckBox box = register(lens.path(), name, new CheckBox(name));
        follow(() -> box.setSelected(lens.get(document.project())));
        box.setOnAction(event -> document.edit("change option", project -> lens.set(project, box.isSelected())));
        return box;
    }

    /** A choice that edits the project. Drafts under its path go, since their fields may. */
    public <T> ComboBox<T> choice(String name, List<T> options, Function<T, String> label, Lens<T> lens) {
        return choice(lens.path(), name, options, label, () -> lens.get(document.project()), option -> {
            document.dropDrafts(lens.path());
            document.edit("change " + name.toLowerCase(Locale.ROOT), project -> lens.set(project, option));
        });
    }

    public <T> ComboBox<T> choice(
            String path,
            String name,
            List<T> options,
            Function<T, String> label,
            Supplier<T> current,
            Consumer<T> choose) {
        ComboBox<T> box = register(path, name, Controls.choice(name, options, label));
        follow(() -> box.setValue(current.get()));
        box.valueProperty().addListener((unused, was, chosen) -> {
            if (!refreshing && chosen != null) {
                choose.accept(chosen);
            }
        });
        return box;
    }

    /** Makes a control the one to which problems at a path lead. */
    public <C extends Control> C register(String path, String name, C control) {
        controls.put(path, control);
        control.setId(path);
        control.setAccessibleText(name);
        return control;
    }

    void refresh() {
        quietly(() -> refreshers.forEach(Runnable::run));
        markErrors();
    }

    void markErrors() {
        Map<String, String> errors = new HashMap<>();
        session.errors().forEach(problem -> errors.putIfAbsent(problem.path(), problem.message()));
        controls.forEach((path, control) -> {
            String message = errors.get(path);
            control.pseudoClassStateChanged(Styles.STATE_DANGER, message != null);
            control.setAccessibleHelp(message);
        });
    }

    /** The control for a path, or else the first one under it. */
    Optional<Control> control(String path) {
        return Optional.ofNullable(controls.get(path))
                .or(() -> controls.entrySet().stream()
                        .filter(entry -> entry.getKey().startsWith(path))
                        .findFirst()
                        .map(Map.Entry::getValue));
    }

    private void quietly(Runnable action) {
        boolean before = refreshing;
        refreshing = true;
        action.run();
        refreshing = before;
    }

    private InputField field(String path, String name, boolean live, Supplier<String> shown, InputField.Reader reader) {
        InputField field = register(path, name, new InputField(document, path, name, shown, reader, live));
        follow(field::refresh);
        return field;
    }

    /** A span ratio is shown as L/360 however it was typed, so that the user sees how it was understood. */
    private String editable(double value, Measure measure) {
        return (measure == Measure.SPAN_RATIO ? "L/" : "") + document.units().editable(value, measure);
    }

    private InputField withUnit(Measure measure, InputField field) {
        Label unit = Controls.styled(new Label(), "unit");
        field.setRight(unit);
        ReadingNote.attach(field, document::units, measure, field::isTyped);
        follow(() -> unit.setText(document.units().symbol(measure)));
        return field;
    }

    private static void refuse(String objection) {
        if (!objection.isEmpty()) {
            throw new IllegalArgumentException(objection);
        }
    }
}
