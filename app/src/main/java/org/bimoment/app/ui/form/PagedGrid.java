package org.bimoment.app.ui.form;

import java.util.List;
import java.util.function.IntFunction;
import javafx.geometry.HPos;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;

/** An editable table of numbered rows, shown a page at a time so that a long one stays quick. */
public final class PagedGrid {
    private static final int PAGE = 12;

    private final Runnable refresh;
    private int page;

    public PagedGrid(Runnable refresh) {
        this.refresh = refresh;
    }

    /** The page shown, which is part of the form's structure. */
    public int page() {
        return page;
    }

    public void reveal(int row) {
        page = row / PAGE;
    }

    /** Builds the page. Rows are numbered from {@code firstNumber}, and each ends with its {@code action}. */
    public Node build(
            int count,
            int firstNumber,
            List<String> headings,
            IntFunction<List<Region>> cells,
            IntFunction<Node> action) {
        int shown = Math.max(0, Math.min(page, (count - 1) / PAGE));
        GridPane grid = Controls.styled(new GridPane(), "rows");
        grid.getColumnConstraints()
                .addAll(
                        new ColumnConstraints(Region.USE_PREF_SIZE, Region.USE_COMPUTED_SIZE, Region.USE_PREF_SIZE),
                        new ColumnConstraints(0, 100, Double.MAX_VALUE, Priority.ALWAYS, HPos.LEFT, true));
        grid.add(Rows.evenly(headings.stream().map(Controls::hint).toArray(Control[]::new)), 1, 0);
        int end = Math.min(count, (shown + 1) * PAGE);
        for (int row = shown * PAGE; row < end; row++) {
            grid.addRow(
                    grid.getRowCount(),
                    Controls.styled(new Label(String.valueOf(row + firstNumber)), "hint"),
                    Rows.evenly(cells.apply(row).toArray(Region[]::new)),
                    action.apply(row));
        }
        if (count > PAGE) {
            HBox pager = new HBox(
                    Controls.iconButton(Feather.CHEVRON_LEFT, "Previous page", shown > 0, () -> turn(shown - 1)),
                    Controls.hint("Page " + (shown + 1) + " of " + ((count - 1) / PAGE + 1)),
                    Controls.iconButton(Feather.CHEVRON_RIGHT, "Next page", end < count, () -> turn(shown + 1)));
            pager.setAlignment(Pos.CENTER);
            grid.add(pager, 1, grid.getRowCount());
        }
        return grid;
    }

    private void turn(int to) {
        page = to;
        refresh.run();
    }
}
