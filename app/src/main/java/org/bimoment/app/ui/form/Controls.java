package org.bimoment.app.ui.form;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import javafx.util.StringConverter;
import org.bimoment.app.table.Glossary;
import org.bimoment.app.ui.form.internal.Scrolling;
import org.bimoment.app.ui.form.internal.WrappedLabel;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small controls and layouts in the application's style. */
public final class Controls {
    private Controls() {}

    public static <N extends Node> N styled(N node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    /** A heading, with buttons at its right. */
    public static Node heading(String text, Node... actions) {
        HBox row = styled(new HBox(styled(new Label(text), "heading"), spacer()), "heading-row");
        row.getChildren().addAll(actions);
        return row;
    }

    public static Label hint(String text) {
        return styled(paragraph(text), "hint");
    }

    public static Label paragraph(String text) {
        return new WrappedLabel(text);
    }

    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    public static void setShown(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static Button iconButton(Feather icon, String description, Runnable action) {
        Button button = styled(new Button("", new FontIcon(icon)), Styles.FLAT, Styles.BUTTON_ICON);
        button.setTooltip(tip(description));
        button.setAccessibleText(description);
        button.setId(description);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button iconButton(Feather icon, String description, boolean enabled, Runnable action) {
        Button button = iconButton(icon, description, action);
        button.setDisable(!enabled);
        return button;
    }

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setOnAction(event -> action.run());
        return item;
    }

    public static MenuButton menu(String text, List<MenuItem> items) {
        MenuButton button = styled(new MenuButton(text), Styles.FLAT);
        button.getItems().addAll(items);
        return button;
    }

    public static <T> ComboBox<T> choice(String description, List<T> options, Function<T, String> label) {
        ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(options));
        box.setAccessibleText(description);
        box.setMaxWidth(Double.MAX_VALUE);
        box.setVisibleRowCount(16);
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T option) {
                return option == null ? "" : label.apply(option);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("The choice is not editable");
            }
        });
        return box;
    }

    /** A tab whose content scrolls. */
    public static Tab tab(String title, Node... content) {
        ScrollPane scroll = Scrolling.uncached(new ScrollPane(styled(new VBox(content), "form")));
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return new Tab(title, scroll);
    }

    public static Button button(String text, String description, Runnable action) {
        Button button = new Button(text);
        button.setId(text);
        button.setTooltip(tip(description));
        button.setOnAction(event -> action.run());
        return button;
    }

    /** Greys results that are out of date. It waits a few frames first, or every keystroke would flicker. */
    public static void grey(Node node, boolean stale) {
        PauseTransition grace = (PauseTransition) node.getProperties()
                .computeIfAbsent(PauseTransition.class, any -> new PauseTransition(Duration.millis(150)));
        grace.setOnFinished(event -> node.setOpacity(0.35));
        if (stale) {
            grace.play();
        } else {
            grace.stop();
            node.setOpacity(1);
        }
    }

    /** Gives results that have just been renewed those few frames again, so that they stay bright while they keep up with a drag. */
    public static void renewGrace(Node node) {
        if (node.getProperties().get(PauseTransition.class) instanceof PauseTransition grace) {
            grace.stop();
        }
    }

    /** A tooltip that wraps, and stays long enough to be read. */
    public static Tooltip tip(String text) {
        Tooltip tip = new Tooltip(text);
        tip.setWrapText(true);
        tip.setMaxWidth(420);
        tip.setShowDelay(Duration.millis(500));
        tip.setShowDuration(Duration.INDEFINITE);
        return tip;
    }

    /** Explains the symbols in whatever a node says when the pointer reaches it. */
    public static void explain(Node node, Supplier<String> text) {
        node.setOnMouseEntered(event -> {
            String meaning = Glossary.explain(text.get());
            if (meaning.isEmpty()) {
                Tooltip.uninstall(node, null);
            } else {
                Tooltip.install(node, tip(meaning));
            }
        });
    }
}
