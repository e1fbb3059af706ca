package org.bimoment.app.report.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bimoment.app.figure.DistortedFigure;
import org.bimoment.app.figure.Elevation;
import org.bimoment.app.figure.Envelopes;
import org.bimoment.app.figure.Palette;
import org.bimoment.app.figure.Plot;
import org.bimoment.app.figure.PlotKind;
import org.bimoment.app.figure.PlotSheet;
import org.bimoment.app.figure.Solved;
import org.bimoment.app.figure.internal.PlanFigure;
import org.bimoment.app.table.MethodTables;
import org.bimoment.app.table.Notation;
import org.bimoment.app.table.ResultTables;
import org.bimoment.app.table.Table;
import org.bimoment.app.table.internal.PlateTables;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.classic.LyseJohnston;
import org.bimoment.core.design.Check;
import org.bimoment.core.design.Review;
import org.bimoment.core.model.Combination;
import org.bimoment.core.model.HandMethod;
import org.bimoment.core.model.Project;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;

/** Writes the results of the analysis: peaks, envelopes, and the diagrams of the loadings that matter most. */
final class ResultPages {
    private static final int MOST_PLOTTED = 3;
    private static final int PLOT = 104;
    private static final int ENVELOPE = 72;
    private static final int RULER = 28;

    /** Plots are drawn in groups of this many, since a taller figure could leave much of a page empty. */
    private static final int PLOTS_TOGETHER = 2;

    private final Pages pages;
    private final Findings found;
    private final Analysis analysis;
    private final Project project;
    private final DisplayUnits units;

    ResultPages(Pages pages, Findings found) {
        this.pages = pages;
        this.found = found;
        analysis = found.analysis;
        project = analysis.project();
        units = found.units;
    }

    void chapter() throws IOException {
        pages.heading("Results of the analysis");
        if (found.review.isPresent()) {
            pages.part("Peak results", Palette.LIGHT.ink());
            if (analysis.usesPlates()) {
                pages.lead(
                        "The plate model's τ includes the local peaks at cleats and point forces, which depend on its mesh, and its σ is at mid-thickness."
                                + " The checks take their stresses from the moments, shears and bimoments instead.");
            }
            peaks();
        }
        if (project.combinations().size() > 1) {
            pages.part("Envelopes", Palette.LIGHT.ink());
            Envelopes all = found.envelopes();
            for (List<Envelopes.Titled> some : groups(all.plots(), PLOTS_TOGETHER + 1)) {
                pages.figure(new Envelopes(some, all.length(), units), ENVELOPE * some.size() + RULER);
            }
        }
        List<String> plotted = plotted();
        for (String name : plotted) {
            loading(name);
        }
        if (analysis.usesPlates()) {
            Optional<String> worst = found.highest(plotted, Quantity.WEB_TRANSVERSE_STRESS);
            if (worst.isPresent()) {
                distortion(Solved.of(analysis, worst.get()));
            }
        }
    }

    void peaks() throws IOException {
        List<Quantity> shown = List.of(
                Quantity.TWIST, Quantity.WARPING_STRESS, Quantity.NORMAL_STRESS, Quantity.SHEAR_STRESS, Quantity.W);
        List<String> header = new ArrayList<>(List.of("Loading"));
        List<String> symbols = List.of("θ", "σw", "σ", "τ", "w");
        IntStream.range(0, shown.size())
                .forEach(i -> header.add(
                        symbols.get(i) + ", " + Notation.unit(shown.get(i).measure(), units)));
        boolean buckling = project.options().buckling();
        if (buckling) {
            header.add("Buckling factor");
        }
        List<List<String>> rows = new ArrayList<>();
        for (String name : project.loadingNames()) {
            List<String> row = new ArrayList<>(List.of(name));
            shown.forEach(quantity -> row.add(
                    analysis.isUnstable(name)
                            ? "unstable"
                            : analysis.result(name)
                                    .peak(quantity)
                                    .map(peak -> units.number(peak.value(), quantity.measure()))
                                    .orElse(Table.NONE)));
            if (buckling) {
                row.add(analysis.buckling(name)
                        .map(found -> units.number(found.factor(), Measure.RATIO) + " ×")
                        .orElse("no buckling"));
            }
            rows.add(row);
        }
        pages.table(new Table(header, rows), buckling ? 0.26 : 0.4, -0.12, -0.12, -0.12, -0.12, -0.12, -0.14);
    }

    /** The reactions under every loading, for a report that has no checks to give their envelope. */
    void reactions() throws IOException {
        List<String> header = new ArrayList<>();
        List<List<String>> rows = new ArrayList<>();
        for (String name : found.stable()) {
            Table table = Solved.of(analysis, name).tables().reactions();
            header =
                    Stream.concat(Stream.of("Loading"), table.header().stream()).toList();
            for (int i = 0; i < table.rows().size(); i++) {
                rows.add(Stream.concat(Stream.of(i == 0 ? name : ""), table.rows().get(i).stream())
                        .toList());
            }
        }
        if (!rows.isEmpty()) {
            pages.heading("Reactions");
            pages.table(new Table(header, rows), 0.3, 0.35, -0.15, -0.2);
        }
    }

    /** Every loading if there are few, and otherwise those with the highest stress, twist in service and utilisation. */
    private List<String> plotted() {
        List<String> stable = found.stable();
        if (stable.size() <= MOST_PLOTTED) {
            return stable;
        }
        List<String> service = project.combinations().stream()
                .filter(Combination::service)
                .map(Combination::name)
                .filter(stable::contains)
                .toList();
        return Stream.of(
                        found.highest(stable, Quantity.NORMAL_STRESS),
                        found.highest(service.isEmpty() ? stable : service, Quantity.TWIST),
                        found.review.flatMap(Review::governing).map(Check::combination))
                .flatMap(Optional::stream)
                .filter(stable::contains)
                .distinct()
                .toList();
    }

    private void loading(String name) throws IOException {
        Solved solved = Solved.of(analysis, name);
        pages.part("Results for " + name, Palette.LIGHT.ink());
        if (project.isCurved()) {
            pages.figure(new PlanFigure(project, name, units, false), PlanFigure.PAGE_HEIGHT);
        }
        Elevation elevation = new Elevation(project, name, units, Optional.empty());
        pages.figure(elevation, elevation.height());
        List<PlotKind> kinds = List.of(
                PlotKind.TWIST,
                PlotKind.AXIAL_FORCE,
                PlotKind.WEB_BENDING,
                PlotKind.WARPING_STRESS,
                PlotKind.FLANGE_SHEAR);
        for (List<Plot> some : groups(Plot.of(kinds, solved), PLOTS_TOGETHER)) {
            pages.figure(
                    (pen, width, any) -> PlotSheet.drawPlots(pen, solved, some, 0, width, PLOT),
                    PLOT * some.size() + RULER);
        }
        ResultTables tables = solved.tables();
        Optional<String> obstacle = LyseJohnston.obstacle(analysis, name);
        if (obstacle.isEmpty()) {
            pages.caption("Beside the Lyse–Johnston method"
                    + (project.options().secondOrder() ? ", which is first order" : ""));
        }
        pages.table(tables.comparison(), 0.4, -0.2, -0.2, -0.2);
        if (obstacle.isPresent() && project.method() != HandMethod.LYSE_JOHNSTON) {
            pages.aside(obstacle.get());
        }
        if (project.method() != HandMethod.LYSE_JOHNSTON) {
            pages.caption(project.method().title());
            pages.table(
                    MethodTables.of(project.method(), solved.worked(), solved.result(), units), 0.4, -0.2, -0.2, -0.2);
            pages.aside(solved.worked().obstacle()
                    + String.join(" ", solved.worked().notes()));
        }
    }

    private void distortion(Solved solved) throws IOException {
        double x = solved.result()
                .peak(Quantity.WEB_TRANSVERSE_STRESS)
                .orElseThrow()
                .x();
        pages.part("Distortion under " + solved.name(), Palette.LIGHT.ink());
        pages.lead("The section at x = " + units.text(x, Measure.SPAN) + ", where the web's stress peaks.");
        pages.figure(
                (pen, width, height) ->
                        pen.inset(new DistortedFigure(solved.result(), x, units), width / 4, 0, width / 2, height),
                190);
        pages.caption("Beside a rigid section");
        pages.table(PlateTables.besideRigid(analysis, solved.name(), units), 0.4, -0.2, -0.2, -0.2);
        pages.caption("With other stiffeners in place of the ordinary ones given");
        pages.table(MethodTables.stiffeners(found.stiffeners(solved.name()), units), 0.6, -0.2, -0.2);
    }

    private static <T> List<List<T>> groups(List<T> items, int size) {
        return IntStream.iterate(0, from -> from < items.size(), from -> from + size)
                .mapToObj(from -> items.subList(from, Math.min(items.size(), from + size)))
                .toList();
    }
}
