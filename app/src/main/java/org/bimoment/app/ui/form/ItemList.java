package org.bimoment.app.ui.form;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javafx.scene.control.Control;
import javafx.scene.control.ListView;
import javafx.scene.layout.Region;

/** A short list from which one item is picked to edit below it. */
public final class ItemList {
    private static final int ROW = 24;
    private static final int MOST_ROWS = 6;

    private ItemList() {}

    public static Control of(
            Form form, String id, String name, Supplier<List<String>> texts, int selected, IntConsumer select) {
        ListView<String> list = form.register(id, name, new ListView<>());
        list.setFixedCellSize(ROW);
        list.setPlaceholder(Controls.hint("None yet"));
        list.setMinHeight(Region.USE_PREF_SIZE);
        form.follow(() -> {
            List<String> items = texts.get();
            if (!list.getItems().equals(items)) {
                list.getItems().setAll(items);
                list.getSelectionModel().select(selected);
            }
            list.setPrefHeight(ROW * Math.max(1, Math.min(MOST_ROWS, items.size())) + 4);
        });
        if (selected >= MOST_ROWS) {
            list.scrollTo(selected);
        }
        list.getSelectionModel().selectedIndexProperty().addListener((unused, was, index) -> {
            if (!form.isRefreshing() && index.intValue() >= 0) {
                select.accept(index.intValue());
            }
        });
        return list;
    }
}
