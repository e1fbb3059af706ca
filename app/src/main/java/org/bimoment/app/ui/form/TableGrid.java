package org.bimoment.app.ui.form;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.bimoment.app.table.Table;
import org.bimoment.app.ui.form.internal.WrappedLabel;
import org.jspecify.annotations.Nullable;

/** A read-only table. Its cells are reused as the values change, and its menu copies it for a spreadsheet. */
public final class TableGrid extends GridPane {
    private final List<Label> cells = new ArrayList<>();
    private List<Integer> shape = List.of();
    private Table table = Table.EMPTY;
    private @Nullable ContextMenu menu;

    public TableGrid(String id) {
        setId(id);
        getStyleClass().add("table-grid");
        setOnContextMenuRequested(event -> {
            // A menu is costly to make, and few are ever opened.
            if (menu == null) {
                menu = new ContextMenu(Controls.item("Copy table", () -> copy(table)));
            }
            menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY());
        });
    }

    /** Makes the names of the rows now shown into links, which the pointer or the keyboard can follow. */
    public void onPick(IntConsumer picked) {
        for (Label cell : cells) {
            int row = getRowIndex(cell) - (table.header().isEmpty() ? 0 : 1);
            if (row >= 0) {
                cell.setOnMouseClicked(event -> picked.accept(row));
            }
            if (row >= 0 && getColumnIndex(cell) == 0) {
                cell.pseudoClassStateChanged(PseudoClass.getPseudoClass("link"), true);
                cell.setFocusTraversable(true);
                cell.setOnKeyPressed(event -> {
                    if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE) {
                        picked.accept(row);
                    }
                });
            }
        }
    }

    public Table table() {
        return table;
    }

    /** Puts a table on the clipboard, in the form that spreadsheets paste as cells. */
    public static void copy(Table table) {
        ClipboardContent content = new ClipboardContent();
        content.putString(ClipboardText.of(table));
        Clipboard.getSystemClipboard().setContent(content);
    }

    public void show(Table shown) {
        table = shown;
        List<List<String>> rows = shown.lines();
        List<Integer> newShape = Stream.concat(
                        Stream.of(shown.header().size()), rows.stream().map(List::size))
                .toList();
        if (!newShape.equals(shape)) {
            shape = newShape;
            rebuild(rows);
        }
        Iterator<Label> next = cells.iterator();
        rows.forEach(row -> row.forEach(text -> write(next.next(), text)));
    }

    /** A second line of a cell is a caption under the first. */
    private static void write(Label cell, String text) {
        int split = text.indexOf('\n');
        cell.setText(split < 0 ? text : text.substring(0, split));
        if (split < 0) {
            cell.setGraphic(null);
        } else if (cell.getGraphic() instanceof Label caption) {
            caption.setText(text.substring(split + 1));
        } else {
            cell.setGraphic(Controls.styled(new Label(text.substring(split + 1)), "hint"));
        }
    }

    private void rebuild(List<List<String>> rows) {
        cells.clear();
        getChildren().clear();
        for (int r = 0; r < rows.size(); r++) {
            for (int c = 0; c < rows.get(r).size(); c++) {
                Label cell = Controls.styled(
                        new WrappedLabel(""),
                        "entry",
                        c == 0 ? "name" : "value",
                        r == 0 && !table.header().isEmpty() ? "head" : "body");
                cell.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
                cell.setMinWidth(c == 0 ? 0 : Region.USE_PREF_SIZE);

                cell.setWrapText(c == 0);
                setHgrow(cell, c == 0 ? Priority.ALWAYS : Priority.NEVER);
                if (c == 0 || r == 0) {
                    Controls.explain(cell, cell::getText);
                }
                cells.add(cell);
                add(cell, c, r);
            }
        }
    }
}
