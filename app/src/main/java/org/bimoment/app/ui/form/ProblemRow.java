package org.bimoment.app.ui.form;

import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.layout.Region;
import org.bimoment.core.model.Problem;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One error, warning or note. It is a link if it names an input. */
public final class ProblemRow {
    private ProblemRow() {}

    public static Node of(Problem problem, Feather icon, String style, Consumer<String> reveal) {
        Labeled row = problem.path().isEmpty() ? new Label() : new Hyperlink();
        row.setText(problem.message());
        row.setMnemonicParsing(false);
        row.setGraphic(new FontIcon(icon));
        row.setWrapText(true);
        row.setMinHeight(Region.USE_PREF_SIZE);
        if (row instanceof Hyperlink link) {
            link.setOnAction(event -> reveal.accept(problem.path()));
        }
        return Controls.styled(row, "problem", style);
    }

    public static Node plain(String text, Feather icon, String style) {
        return of(new Problem("", text), icon, style, path -> {});
    }
}
