package org.bimoment.app.ui.lab;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.Region;
import org.bimoment.app.ui.form.Controls;
import org.bimoment.app.ui.form.FileDialogs;
import org.bimoment.app.ui.form.Form;
import org.bimoment.app.ui.form.FormPanel;
import org.bimoment.app.ui.form.PagedGrid;
import org.bimoment.app.ui.form.Rows;
import org.bimoment.app.ui.state.Edits;
import org.bimoment.app.ui.state.Lens;
import org.bimoment.app.ui.state.Session;
import org.bimoment.app.ui.state.internal.OffsetRigs;
import org.bimoment.core.io.OffsetReadings;
import org.bimoment.core.io.ReadingsTable;
import org.bimoment.core.lab.ZeroTwist;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Instrument;
import org.bimoment.core.model.Lab;
import org.bimoment.core.model.OffsetRig;
import org.bimoment.core.model.OffsetRig.Row;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Project;
import org.bimoment.core.units.Measure;
import org.kordamp.ikonli.feather.Feather;

/** The form for a test for the shear centre: its two dial gauges, and a row for each offset of the load. */
final class OffsetRigPanel extends FormPanel {
    private static final Lens<OffsetRig> RIG = Lens.LAB.then(".shearCentre", Lab::offsetRig, Lab::withOffsetRig);
    private static final Lens<List<Row>> ROWS = RIG.then(".rows", OffsetRig::rows, OffsetRig::withRows);

    private final FileDialogs dialogs;
    private final PagedGrid grid = new PagedGrid(this::refresh);

    OffsetRigPanel(Session session, FileDialogs dialogs) {
        super(session);
        this.dialogs = dialogs;
    }

    @Override
    protected List<?> structure(Project project) {
        OffsetRig rig = RIG.get(project);
        return List.of(
                dials(project), rig.firstDial(), rig.secondDial(), rig.rows().size(), grid.page());
    }

    @Override
    protected boolean select(String path) {
        Lens.indexIn(path, "rows").ifPresent(grid::reveal);
        return path.startsWith(ZeroTwist.PATH);
    }

    @Override
    protected List<Node> build(Form form, Project project) {
        OffsetRig rig = RIG.get(project);
        if (rig.equals(OffsetRig.NONE)) {
            return List.of(
                    Controls.heading("Find the shear centre"),
                    Controls.paragraph(
                            "A weight is moved along a bar across the section, and two dial gauges give the twist."
                                    + " The shear centre is where there is none."),
                    Rows.evenly(Controls.styled(
                            Controls.button("Set up the rig", "Add two dial gauges and five offsets", this::setUp),
                            Styles.ACCENT)),
                    Controls.hint(
                            "The weight is the point force of the case under test. The examples for instructors have a channel that is ready."));
        }
        return List.of(
                Controls.heading(
                        "Dial gauges",
                        Controls.iconButton(Feather.TRASH_2, "Remove the rig and its readings", this::remove)),
                new Rows()
                        .add(form.choice(
                                "First",
                                dials(project),
                                Function.identity(),
                                RIG.then(
                                        ".firstDial",
                                        OffsetRig::firstDial,
                                        (old, name) -> old.withDials(name, old.secondDial()))))
                        .add(form.choice(
                                "Second",
                                dials(project),
                                Function.identity(),
                                RIG.then(
                                        ".secondDial",
                                        OffsetRig::secondDial,
                                        (old, name) -> old.withDials(old.firstDial(), name)))),
                Controls.heading("Readings", Controls.iconButton(Feather.PLUS, "Add a row", () -> {
                    grid.reveal(rig.rows().size());
                    document.edit("add row", old -> ROWS.set(old, Edits.plus(ROWS.get(old), OffsetRigs.nextRow(old))));
                })),
                grid.build(
                        rig.rows().size(),
                        1,
                        List.of("Offset", "Load", rig.firstDial(), rig.secondDial()),
                        i -> fields(form, rig, i),
                        i -> Controls.iconButton(
                                Feather.X,
                                "Remove row " + (i + 1),
                                () -> Edits.remove(
                                        document,
                                        "remove row",
                                        ROWS.path(),
                                        i,
                                        ROWS.change(old -> Edits.without(old, i))))),
                Rows.evenly(
                        Controls.button(
                                "Import…", "Replace the rows with those of a CSV, TSV or xlsx file", this::open),
                        Controls.button("Paste", "Replace the rows with cells copied from a spreadsheet", this::paste)),
                Controls.hint(
                        "An offset is in the section's coordinates, which for a channel start on the web's centre line."
                                + " A reading is the change from no load. Place and aim the dials under Instruments."));
    }

    /** Replaces the rows with those of a table, or says why it cannot. */
    void take(Supplier<ReadingsTable> table) {
        try {
            OffsetReadings read = OffsetReadings.of(table.get(), document.project());
            document.dropDrafts(ROWS.path());
            document.edit("import readings", ROWS.change(old -> read.rows()));
            if (!read.remarks().isEmpty()) {
                dialogs.tell(
                        "Check how the table was read",
                        read.remarks().stream().map(Problem::message).collect(Collectors.joining("\n\n")));
            }
        } catch (InputException e) {
            dialogs.tell("The readings cannot be imported", String.valueOf(e.getMessage()));
        }
    }

    private static List<Region> fields(Form form, OffsetRig rig, int index) {
        Lens<Row> row = Lens.item(ROWS, index);
        String inRow = " in row " + (index + 1);
        return List.of(
                form.quantity("Offset" + inRow, Measure.LENGTH, row.then(".offset", Row::offset, Row::withOffset)),
                form.quantity("Load" + inRow, Measure.SMALL_FORCE, row.then(".load", Row::load, Row::withLoad)),
                form.optional(
                        rig.firstDial() + inRow,
                        Measure.LENGTH,
                        row.then(
                                ".first",
                                old -> Optional.ofNullable(old.first()),
                                (old, value) -> old.withReadings(value.orElse(null), old.second())),
                        () -> ""),
                form.optional(
                        rig.secondDial() + inRow,
                        Measure.LENGTH,
                        row.then(
                                ".second",
                                old -> Optional.ofNullable(old.second()),
                                (old, value) -> old.withReadings(old.first(), value.orElse(null))),
                        () -> ""));
    }

    /** The names of the dial gauges, and any that the rig names though they are gone. */
    private static List<String> dials(Project project) {
        OffsetRig rig = RIG.get(project);
        return Stream.concat(
                        project.lab().instruments().stream()
                                .filter(each -> each.kind() == Instrument.Kind.DIAL)
                                .map(Instrument::name),
                        Stream.of(rig.firstDial(), rig.secondDial()))
                .distinct()
                .toList();
    }

    private void setUp() {
        try {
            Project rigged = OffsetRigs.setUp(document.project());
            document.edit("set up the rig", old -> rigged);
        } catch (InputException e) {
            dialogs.tell("The rig cannot be set up yet", String.valueOf(e.getMessage()));
        }
    }

    private void remove() {
        document.dropDrafts(RIG.path());
        document.edit("remove the rig", RIG.change(old -> OffsetRig.NONE));
    }

    private void open() {
        dialogs.chooseToOpen("Import readings", "Tables", "csv", "tsv", "txt", "xlsx")
                .ifPresent(file -> take(() -> ReadingsTable.read(file)));
    }

    private void paste() {
        take(() -> ReadingsTable.parse(
                Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "")));
    }
}
