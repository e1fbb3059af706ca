package org.bimoment.app.ui.form;

import javafx.geometry.HPos;
import javafx.geometry.Pos;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** Labelled rows of controls, with the labels in one column. */
public final class Rows extends GridPane {
    private static final double LABEL_WIDTH = 138;

    public Rows() {
        getStyleClass().add("rows");
        ColumnConstraints controls = new ColumnConstraints(0, 100, Double.MAX_VALUE, Priority.ALWAYS, HPos.LEFT, true);
        getColumnConstraints().addAll(new ColumnConstraints(LABEL_WIDTH), controls);
    }

    /** Adds a row labelled with the control's own name. */
    public Rows add(Control control) {
        return add(control.getAccessibleText(), control);
    }

    public Rows add(String text, Control... controls) {
        Label label = new Label(text);
        label.setMnemonicParsing(false);
        label.setLabelFor(controls[0]);
        Controls.explain(label, label::getText);
        addRow(getRowCount(), label, evenly(controls));
        return this;
    }

    /** Controls side by side, sharing the width equally. */
    public static HBox evenly(Region... controls) {
        HBox row = new HBox(4, controls);
        row.setAlignment(Pos.CENTER_LEFT);
        for (Region control : controls) {
            control.setPrefWidth(10);
            control.setMinWidth(0);
            control.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(control, Priority.ALWAYS);
        }
        return row;
    }
}
