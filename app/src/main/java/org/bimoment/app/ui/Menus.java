package org.bimoment.app.ui;

import java.util.EnumMap;
import java.util.Map;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.Region;
import org.bimoment.app.figure.Export;
import org.bimoment.app.figure.PlotKind;
import org.bimoment.app.figure.PlotSheet;
import org.bimoment.app.figure.internal.SheetWithPlan;
import org.bimoment.app.internal.Relevant;
import org.bimoment.app.ui.form.Controls;
import org.bimoment.app.ui.form.Theme;
import org.bimoment.app.ui.state.Defaults;
import org.bimoment.app.ui.state.Document;
import org.bimoment.app.ui.state.Results;
import org.bimoment.app.ui.state.Session;
import org.bimoment.app.ui.state.Settings;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.io.ResultCsv;

/** The menu bar. */
final class Menus {
    private static final int CSV_STEPS = 100;

    private Menus() {}

    static MenuBar build(
            Session session, FileActions files, Settings settings, Menu help, Runnable gallery, Runnable quit) {
        MenuBar bar = new MenuBar(
                file(session.document(), files, settings, gallery, quit),
                edit(session),
                plots(session),
                view(settings),
                help);
        bar.setMinWidth(Region.USE_PREF_SIZE);
        return bar;
    }

    private static Menu file(Document document, FileActions files, Settings settings, Runnable gallery, Runnable quit) {
        Menu recent = new Menu("Open _recent");

        Menu export = new Menu(
                "E_xport",
                null,
                item("Report, with title block and preview…", "Shortcut+P", () -> files.previewReport(false)),
                Controls.item("Calculation report as PDF…", () -> files.report(false)),
                new SeparatorMenuItem(),
                Controls.item(
                        "Plots as PNG…",
                        () -> files.export(
                                "plots",
                                "png",
                                results -> Export.png(
                                        sheet(results),
                                        PlotSheet.WIDTH,
                                        sheet(results).height()))),
                Controls.item(
                        "Plots as SVG…",
                        () -> files.export(
                                "plots",
                                "svg",
                                results -> Export.svg(
                                        sheet(results),
                                        PlotSheet.WIDTH,
                                        sheet(results).height()))),
                new SeparatorMenuItem(),
                Controls.item(
                        "Results along the beam as CSV…",
                        () -> files.export(
                                "results",
                                "csv",
                                results -> ResultCsv.stations(
                                        results.solved().analysis(), result -> result.stations(CSV_STEPS)))),
                Controls.item(
                        "Peaks as CSV…",
                        () -> files.export(
                                "peaks",
                                "csv",
                                results -> ResultCsv.peaks(results.solved().analysis()))),
                Controls.item(
                        "Reactions as CSV…",
                        () -> files.export(
                                "reactions",
                                "csv",
                                results -> ResultCsv.reactions(results.solved().analysis()))));
        Menu menu = new Menu(
                "_File",
                null,
                item(
                        "_New",
                        "Shortcut+N",
                        () -> files.startFresh(new Defaults(document.project().units()).project())),
                item("_Open…", "Shortcut+O", files::open),
                recent,
                item("_Examples…", "Shortcut+E", gallery),
                new SeparatorMenuItem(),
                item("_Save", "Shortcut+S", () -> files.save(false)),
                item("Save _as…", "Shortcut+Shift+S", () -> files.save(true)),
                export,
                new SeparatorMenuItem(),
                item("_Quit", "Shortcut+Q", quit));
        menu.setOnShowing(event -> {
            recent.getItems()
                    .setAll(settings.recent().stream()
                            .map(file -> {
                                MenuItem item = Controls.item(
                                        file.getFileName() + "  –  " + file.getParent(), () -> files.open(file));
                                item.setMnemonicParsing(false);
                                return item;
                            })
                            .toList());
            recent.setDisable(recent.getItems().isEmpty());
        });
        return menu;
    }

    private static Menu edit(Session session) {
        Document document = session.document();
        MenuItem undo = item("Undo", "Shortcut+Z", document::undo);
        MenuItem redo = item("Redo", "Shortcut+Y", document::redo);
        undo.setMnemonicParsing(false);
        redo.setMnemonicParsing(false);
        Runnable refresh = () -> {
            undo.setText("Undo " + document.undoName().orElse(""));
            undo.setDisable(document.undoName().isEmpty());
            redo.setText("Redo " + document.redoName().orElse(""));
            redo.setDisable(document.redoName().isEmpty());
        };
        document.onChange(refresh);
        refresh.run();
        return new Menu("_Edit", null, undo, redo);
    }

    private static Menu plots(Session session) {
        Menu menu = new Menu("_Plots");
        Map<PlotKind, MenuItem> items = new EnumMap<>(PlotKind.class);
        menu.setOnShowing(event -> items.forEach((kind, item) -> item.setDisable(!canShow(session, kind))));
        for (PlotKind kind : PlotKind.values()) {
            CheckMenuItem item = new CheckMenuItem(kind.title());
            item.setSelected(session.shows(kind));
            items.put(kind, item);
            item.setOnAction(event -> session.show(kind, item.isSelected()));
            menu.getItems().add(item);
        }
        return menu;
    }

    private static boolean canShow(Session session, PlotKind kind) {
        return switch (kind) {
            case WEB_BENDING -> session.document().project().options().distortion();
            case AXIAL_FORCE ->
                session.results()
                        .filter(results -> Relevant.in(results.solved().result(), Quantity.N))
                        .isPresent();
            default -> true;
        };
    }

    private static Menu view(Settings settings) {
        CheckMenuItem dark = new CheckMenuItem("_Dark theme");
        dark.setSelected(settings.isDark());
        dark.setOnAction(event -> {
            Theme.use(dark.isSelected());
            settings.setDark(dark.isSelected());
        });
        return new Menu("_View", null, dark);
    }

    private static SheetWithPlan sheet(Results results) {
        return new SheetWithPlan(new PlotSheet(results.solved(), results.plots()));
    }

    static MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = Controls.item(text, action);
        item.setAccelerator(KeyCombination.keyCombination(keys));
        return item;
    }
}
