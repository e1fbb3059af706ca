package org.bimoment.app.ui.form;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import javafx.application.Application;
import javafx.scene.Node;
import org.bimoment.app.figure.Fonts;
import org.bimoment.app.figure.Palette;

/** The light or dark look of the controls and the figures. JavaFX has one for the whole application, and so does this. */
public final class Theme {
    private static final Map<Node, Boolean> WATCHERS = new WeakHashMap<>();
    private static boolean dark;

    static {
        for (String weight : List.of("Regular", "SemiBold", "Bold")) {
            try (InputStream stream = Fonts.open(weight)) {
                javafx.scene.text.Font.loadFont(stream, 12);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private Theme() {}

    public static String stylesheet() {
        return requireNonNull(Theme.class.getResource("bimoment.css")).toExternalForm();
    }

    public static void use(boolean wantDark) {
        if (wantDark == dark && Application.getUserAgentStylesheet() != null) {
            return;
        }
        dark = wantDark;
        Application.setUserAgentStylesheet((dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
        List.copyOf(WATCHERS.keySet())
                .forEach(node -> ((Runnable) requireNonNull(node.getProperties().get(Theme.class))).run());
    }

    static Palette palette() {
        return dark ? Palette.DARK : Palette.LIGHT;
    }

    /** The node itself holds the action, so that watching does not keep it alive. */
    static void whenChanged(Node node, Runnable action) {
        node.getProperties().put(Theme.class, action);
        WATCHERS.put(node, true);
    }
}
