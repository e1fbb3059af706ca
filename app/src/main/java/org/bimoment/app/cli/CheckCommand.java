package org.bimoment.app.cli;

import java.util.List;
import java.util.stream.Stream;
import org.bimoment.app.table.DesignTables;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.design.Check;
import org.bimoment.core.design.Review;
import org.bimoment.core.io.DesignJson;
import org.bimoment.core.io.ProjectFile;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Project;
import org.bimoment.core.units.DisplayUnits;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "check",
        description =
                "Checks the member against a design code. The exit status is 1 unless every check is made and passed.")
final class CheckCommand extends ProjectCommand implements CommandLine.IExitCodeGenerator {
    @CommandLine.Mixin
    private CodeOption code = new CodeOption();

    private boolean passed;

    @Override
    public void run() {
        Project project = code.applyTo(ProjectFile.readToAnalyse(file()));
        Review review = Review.of(project);
        List<Problem> warnings = Analysis.of(project).warnings();
        DisplayUnits units = DisplayUnits.of(project.units());
        passed = review.verdict() == Check.Status.PASS;
        if (json) {
            out().print(DesignJson.review(review, project.units(), warnings));
        } else {
            out().println(review.code().title() + ". " + DesignTables.verdict(review, units) + ".");
            for (Check check : review.checks()) {
                out().println();
                out().println(DesignTables.headline(check, units));
                Stream.of(check.working(), DesignTables.place(check, units))
                        .filter(line -> !line.isEmpty())
                        .forEach(line -> out().println("  " + line));
            }
        }
        warn(Stream.concat(review.notes().stream().map(note -> new Problem("", note)), warnings.stream())
                .toList());
    }

    @Override
    public int getExitCode() {
        return passed ? 0 : 1;
    }
}
