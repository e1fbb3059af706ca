package org.bimoment.app.ui.form;

import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Labeled;
import javafx.scene.layout.Region;
import org.bimoment.app.ui.form.internal.WrappedLabel;
import org.bimoment.core.model.Problem;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One error, warning or note. It is a link if it names an input. */
public final class ProblemRow {
    private ProblemRow() {}

    public static Node of(Problem problem, Feather icon, String style, Consumer<String> reveal) {
        if (problem.path().isEmpty()) {
            return plain(problem.message(), icon, style);
        }
        Hyperlink link = new Hyperlink();
        link.setOnAction(event -> reveal.accept(problem.path()));
        return fill(link, problem.message(), icon, style);
    }

    /** A row that leads nowhere. */
    public static Node plain(String text, Feather icon, String style) {
        return fill(new WrappedLabel(text), text, icon, style);
    }

    private static Node fill(Labeled row, String text, Feather icon, String style) {
        row.setText(text);
        row.setMnemonicParsing(false);
        row.setGraphic(new FontIcon(icon));
        row.setWrapText(true);
        row.setMinHeight(Region.USE_PREF_SIZE);
        return Controls.styled(row, "problem", style);
    }
}
