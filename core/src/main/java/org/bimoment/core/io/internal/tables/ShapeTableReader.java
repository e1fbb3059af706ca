package org.bimoment.core.io.internal.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.bimoment.core.io.ShapeTable;
import org.bimoment.core.io.internal.text.InputText;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Profile;
import org.bimoment.core.model.Section;
import org.bimoment.core.model.internal.Messages;
import org.bimoment.core.section.catalogue.Catalogue;

/** Reads a user's table of shapes: finds its header, turns each row into a section, and says what it left out. */
public final class ShapeTableReader {
    private static final int HEAD_ROWS = 20;

    private static final int HEADER_ROWS = 5;
    private static final int MOST_NAMED = 8;

    private final List<Problem> remarks;
    private final Map<String, Section> shapes = new LinkedHashMap<>();
    private final Map<String, Integer> others = new TreeMap<>();
    private final List<String> misfits = new ArrayList<>();
    private final List<String> withoutRadius = new ArrayList<>();

    private ShapeTableReader(List<Problem> remarks) {
        this.remarks = remarks;
    }

    /**
     * Reads the first visible sheet that has a column of names.
     *
     * @throws InputException if the file is no such table, or a row's values do not fit its dimensions
     */
    public static ShapeTable read(Path file) {
        List<Problem> remarks = new ArrayList<>();
        List<List<List<String>>> sheets = SpreadsheetReader.read(file, remarks::add);
        int[] tables = IntStream.range(0, sheets.size())
                .filter(i -> header(sheets.get(i)) >= 0)
                .toArray();
        if (tables.length == 0) {
            throw new InputException(
                    "",
                    (file.getFileName()
                                    + " has no header with a \"name\" column. Write one such as: name, d [mm], bf [mm], tw [mm], tf [mm], r [mm]. "
                                    + String.join(" ", Messages.of(remarks)))
                            .strip());
        }
        if (tables.length > 1) {
            remarks.add(Problem.warning(
                    Problem.Kind.OMISSION,
                    "",
                    tables.length + " sheets have shapes, and only sheet " + (tables[0] + 1) + " was read."));
        }
        List<List<String>> rows = sheets.get(tables[0]);
        TableLimits.checkShapes(
                file, rows.stream().filter(row -> !TableCells.isEmpty(row)).count());
        return new ShapeTableReader(remarks).read(rows, header(rows));
    }

    /** The index of the header, or −1 if there is none. */
    private static int header(List<List<String>> rows) {
        return IntStream.range(0, Math.min(HEAD_ROWS, rows.size()))
                .filter(i -> ShapeColumns.isHeader(rows.get(i)))
                .findFirst()
                .orElse(-1);
    }

    private ShapeTable read(List<List<String>> rows, int top) {
        int first = top + 1;
        while (first < Math.min(rows.size(), top + HEADER_ROWS)
                && ShapeColumns.continues(rows.get(top), rows.get(first))) {
            first++;
        }
        List<List<String>> header = rows.subList(top, first);
        ShapeColumns columns = new ShapeColumns(header, rows.subList(first, rows.size()));
        String usualFamily = ShapeFamilies.inTitles(rows.subList(0, top));
        for (int i = first; i < rows.size(); i++) {
            List<String> cells = rows.get(i);
            if (!TableCells.isEmpty(cells) && !header.contains(cells)) {
                add(new ShapeRow(columns, cells, i + 1), usualFamily);
            }
        }
        String misfitting = "The dimensions of " + misfits.size() + (misfits.size() == 1 ? " shape" : " shapes")
                + " do not fit the table's own values: "
                + String.join("; ", misfits.subList(0, Math.min(MOST_NAMED, misfits.size())))
                + (misfits.size() > MOST_NAMED ? "; and more." : ".");
        if (shapes.isEmpty()) {
            throw new InputException(
                    "",
                    misfits.isEmpty()
                            ? "The table has no I, channel or rectangular hollow shape. Give each row's type, as i, channel or box, in a \"type\" column."
                            : misfitting + " Check the units, and that the depth is the overall one.");
        }
        if (!misfits.isEmpty()) {
            remarks.add(Problem.warning(Problem.Kind.OMISSION, "", misfitting + " These were left out."));
        }
        if (!withoutRadius.isEmpty()) {
            remarks.add(Problem.warning(
                    Problem.Kind.ASSUMPTION,
                    "",
                    "No root radius r is given, so it is taken as 0 for " + InputText.listed(withoutRadius, MOST_NAMED)
                            + "."));
        }
        remarks.addAll(columns.remarks());
        return new ShapeTable(
                new Catalogue(List.copyOf(shapes.values())),
                others.entrySet().stream()
                        .map(entry -> entry.getValue() + " " + entry.getKey())
                        .toList(),
                remarks);
    }

    private void add(ShapeRow row, String usualFamily) {
        if (row.name().isEmpty()) {
            if (row.cells().stream().anyMatch(CellNumbers::isNumeric)) {
                others.merge("with no name", 1, Integer::sum);
            }
            return;
        }
        Optional<String> given = row.text("type", "family").map(Catalogue::family);
        String name = ShapeFamilies.familyFirst(row.name(), given.orElse(usualFamily));
        String type = given.orElseGet(() -> Catalogue.family(name));
        Profile profile = ShapeFamilies.profile(type).orElse(null);
        boolean round = profile == Profile.BOX && row.text("OD").isPresent();
        if (profile == null || round) {
            others.merge("of type " + (round ? "round " : "") + (type.isEmpty() ? "unknown" : type), 1, Integer::sum);
            return;
        }
        if (shapes.containsKey(name)) {
            throw row.error("is named twice. Keep one of the two.");
        }
        // A type such as "i" says nothing of the flanges' slope, which the name's family then gives.
        TabulatedShape shape =
                new TabulatedShape(row, profile, type.equals("I") || type.equals("CHANNEL") ? sloped(name) : type);
        shape.misfit().ifPresentOrElse(how -> misfits.add(InputText.quoted(name) + " (" + how + ")"), () -> {
            shapes.put(name, shape.section(name));
            if (shape.lacksRootRadius()) {
                withoutRadius.add(name);
            }
        });
    }

    /** A lone letter could be any maker's own prefix, so only a longer family counts. */
    private static String sloped(String name) {
        String family = Catalogue.family(name);
        return family.length() > 2 ? family : "";
    }
}
