package org.bimoment.app.report.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.bimoment.app.figure.GaugeFigure;
import org.bimoment.app.figure.LabCharts;
import org.bimoment.app.figure.LabChoices;
import org.bimoment.app.figure.Palette;
import org.bimoment.app.figure.RigFigure;
import org.bimoment.app.table.LabTables;
import org.bimoment.app.table.Table;
import org.bimoment.app.table.internal.ZeroTwistTables;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.lab.Agreement;
import org.bimoment.core.lab.Channel;
import org.bimoment.core.lab.Fit;
import org.bimoment.core.lab.Plan;
import org.bimoment.core.lab.PureTorque;
import org.bimoment.core.lab.Scatter;
import org.bimoment.core.lab.Trace;
import org.bimoment.core.lab.ZeroTwist;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Instrument;
import org.bimoment.core.model.OffsetRig;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.StepKind;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;

/**
 * Writes the pages about a laboratory test: its chapter of the report, or the sheet on which its readings are written
 * down.
 */
final class LabPages {
    private static final int MOST_READINGS = 120;
    private static final int MOST_CHARTS = 4;

    private final Pages pages;
    private final Project project;

    LabPages(Pages pages, Project project) {
        this.pages = pages;
        this.project = project;
    }

    void sheet() throws IOException {
        Plan plan = Plan.of(project);
        pages.aside("");
        pages.table(new Table(List.of(), List.of(List.of("Date", "Specimen", "Read by"))), 0.3, 0.35, 0.35);
        rig(plan);
        pages.heading("Predictions and readings");
        steps(plan, true);
        pages.aside(
                "Zero every instrument before the first step. Twist is positive anticlockwise in the section drawing, and strain in tension.");
    }

    /** A test that is at fault must not stop the rest of the report. */
    void chapter() throws IOException {
        Plan plan;
        Agreement agreement;
        try {
            plan = Plan.of(project);
            agreement = Agreement.of(project);
        } catch (InputException e) {
            pages.heading("Test");
            pages.strong("The test is left out. " + e.problems().get(0).message(), Palette.LIGHT.second());
            return;
        }
        LabTables tables = LabTables.of(plan);
        Scatter scatter = Scatter.of(plan);
        rig(plan);
        if (!plan.channels().isEmpty()) {
            pages.caption("Predictions");
            steps(plan, false);
        }
        if (!project.lab().offsetRig().equals(OffsetRig.NONE)) {
            shearCentre(tables.units());
        }
        pages.caption("What matters most");
        pages.table(tables.ranking(scatter), 0.5, -0.2, -0.3);
        remarks(scatter.remarks());
        if (!agreement.traces().isEmpty()) {
            readings(plan, agreement, scatter);
        }
    }

    private void rig(Plan plan) throws IOException {
        LabTables tables = LabTables.of(plan);
        RigFigure rig = new RigFigure(project, -1);
        pages.heading("Test under " + plan.loading());
        pages.figure(rig, rig.height());
        if (!plan.channels().isEmpty()) {
            SectionProperties section = requireNonNull(
                    Analysis.sectionsOf(project).get(project.segments().get(0).section()));
            if (!section.outline().isEmpty()) {
                List<Instrument> drawn = project.lab().instruments().stream()
                        .map(each -> Plan.movedTo(project, each, 0))
                        .toList();
                pages.figure(new GaugeFigure(section, drawn, -1), 180);
            }
            pages.table(tables.instruments(), 0.16, 0.28, -0.13, -0.28, -0.15);
        }
        pages.text("Loads are given as: " + project.lab().stepKind().title().toLowerCase(Locale.ROOT)
                + (project.lab().stepKind() == StepKind.WEIGHT
                        ? " of " + tables.units().input(project.lab().arm(), Measure.LENGTH)
                        : "")
                + ".");
        pages.table(tables.reach(), 0.4, -0.6);
        remarks(plan.warnings());
    }

    /** The warnings come first, and stand out from the notes. */
    private void remarks(List<Problem> remarks) throws IOException {
        for (Problem remark : remarks.stream()
                .sorted(Comparator.comparing(Problem::severity).reversed())
                .toList()) {
            if (remark.severity() == Problem.Severity.NOTE) {
                pages.text("• " + remark.message());
            } else {
                pages.strong("• " + remark.message(), Palette.LIGHT.second());
            }
        }
    }

    private void steps(Plan plan, boolean blanks) throws IOException {
        int each = blanks ? 3 : 6;
        for (int first = 0; first < plan.steps().size(); first += each) {
            List<Double> loads =
                    plan.steps().subList(first, Math.min(plan.steps().size(), first + each));
            pages.table(LabTables.of(plan).steps(loads, blanks), 0.22, -0.13, -0.13, -0.13, -0.13, -0.13, -0.13);
        }
    }

    private void readings(Plan plan, Agreement agreement, Scatter scatter) throws IOException {
        LabTables tables = LabTables.of(plan);
        pages.heading("Readings");
        pages.table(tables.residuals(agreement.summaries()), 0.36, -0.16, -0.16, -0.16, -0.16);
        pages.aside("A residual is measured less predicted, and the ratio is measured over predicted.");
        remarks(agreement.remarks());
        LabChoices choices = new LabChoices(plan, agreement);
        LabChoices.Level level = choices.usual(choices.levels());
        Plan shown = choices.planOf(level);
        List<Channel> drawn = new ArrayList<>();
        for (Trace trace : agreement.traces()) {
            if (drawn.size() < MOST_CHARTS && drawn.stream().noneMatch(trace.channel()::isLike)) {
                drawn.add(trace.channel());
                LabCharts charts = new LabCharts(
                        shown,
                        agreement,
                        Optional.of(scatter).filter(any -> shown.equals(plan)),
                        trace.channel(),
                        shown.load(level.factor()));
                pages.figure(charts.along(), 170);
                pages.figure(
                        (pen, width, height) -> {
                            pen.inset(charts.residuals(), 0, 0, width / 2, height);
                            pen.inset(charts.againstLoad(), width / 2, 0, width / 2, height);
                        },
                        180);
            }
        }
        fit(tables, agreement);
        Optional<PureTorque> pure = PureTorque.of(agreement);
        if (pure.isPresent()) {
            pages.caption("Pure torque");
            pages.table(tables.pureTorque(pure.get()), 0.6, -0.4);
            pages.aside(tables.caveat(pure.get()));
        }
        for (Instrument rosette : project.lab().instruments().stream()
                .filter(each -> each.channels().size() == 3)
                .toList()) {
            pages.caption("Rosette " + rosette.name() + " at " + level.label());
            pages.table(LabTables.of(shown).rosette(rosette, shown.load(level.factor()), agreement), 0.5, -0.25, -0.25);
        }
        int count = agreement.traces().stream().mapToInt(Trace::count).sum();
        pages.caption(
                count > MOST_READINGS ? "The first " + MOST_READINGS + " of " + count + " readings" : "Every reading");
        pages.table(tables.readings(agreement, MOST_READINGS), 0.32, -0.1, -0.19, -0.13, -0.13, -0.13);
    }

    private void fit(LabTables tables, Agreement agreement) throws IOException {
        if (project.lab().unknowns().isEmpty()) {
            return;
        }
        pages.caption("Fit by least squares");
        try {
            Fit fit = Fit.of(agreement, project.lab().unknowns());
            pages.table(tables.fit(fit), 0.6, -0.4);
            pages.table(tables.residuals(fit.summaries()), 0.36, -0.16, -0.16, -0.16, -0.16);
            remarks(fit.remarks());
        } catch (InputException e) {
            pages.text(e.problems().get(0).message());
        }
    }

    private void shearCentre(DisplayUnits units) throws IOException {
        pages.caption("Shear centre from two dial gauges");
        try {
            ZeroTwist test = ZeroTwist.of(project);
            ZeroTwistTables tables = new ZeroTwistTables(test, units);
            pages.table(tables.centre(), 0.6, -0.4);
            remarks(test.remarks());
            pages.figure(LabCharts.zeroTwist(test, units), 200);
            pages.table(tables.twists(), 0.25, -0.25, -0.25, -0.25);
        } catch (InputException e) {
            pages.text(e.problems().get(0).message());
        }
    }
}
