package org.bimoment.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.bimoment.app.table.LabTables;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.io.LabResults;
import org.bimoment.core.io.Readings;
import org.bimoment.core.io.ReadingsLayout;
import org.bimoment.core.io.ReadingsTable;
import org.bimoment.core.lab.Agreement;
import org.bimoment.core.lab.Fit;
import org.bimoment.core.lab.Plan;
import org.bimoment.core.lab.Principal;
import org.bimoment.core.lab.PureTorque;
import org.bimoment.core.lab.Trace;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Unknown;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The {@code compare} command, which sets a test's readings beside their predictions and fits unknown constants to
 * them.
 */
@Command(
        name = "compare",
        description = "Sets measured readings beside the prediction, and fits rigidities and end springs to them.")
final class CompareCommand extends ProjectCommand {
    private static final int MOST_PRINTED = 500;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "READINGS",
            description =
                    "A CSV, TSV or xlsx table, such as \"x [in],twist [deg]\". Without it, the project's own readings.")
    private @Nullable Path readings;

    @Option(
            names = "--fit",
            split = ",",
            paramLabel = "WHAT",
            description = "Any of GJ, ECw, twistSpring and warpingSpring, in place of the project's choice.")
    private List<String> fitted = new ArrayList<>();

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "point or comma, if the table does not show which it uses.")
    private String decimal = "detect";

    @Option(names = "--skip-faults", description = "Leave out cells and rows that cannot be read, and list them.")
    private boolean skipFaults;

    @Option(names = "--sheet", paramLabel = "N", description = "The workbook's sheet, from 1.")
    private @Nullable Integer sheet;

    @Override
    public void run() {
        // A long table is read beside the project, so that one past a limit is refused sooner.
        Optional<CompletableFuture<ReadingsTable>> table = Optional.ofNullable(readings)
                .map(path -> CompletableFuture.supplyAsync(() -> ReadingsTable.read(path)));
        Project saved = readToAnalyse();
        // A fault in the project comes before anything that it would cause in the readings.
        Analysis analysis = Analysis.of(saved);
        Optional<Readings> imported = table.map(reading -> read(finished(reading), saved));
        Project project = imported.map(found -> saved.withLab(saved.lab().withReadings(found.series()))
                        .withCases(saved.cases().stream()
                                .map(each -> each.withMeasured(List.of()))
                                .toList()))
                .orElse(saved);
        Agreement agreement = Agreement.of(project);
        if (agreement.traces().isEmpty()) {
            throw new InputException("READINGS", "The project has no readings of its own. Name a file of them.");
        }
        List<Problem> warnings = new ArrayList<>(imported.map(Readings::remarks).orElse(List.of()));
        warnings.addAll(agreement.remarks());
        Optional<Fit> fit = fit(agreement, warnings);
        // The readings may come from a file of their own, so these remarks name no input of the project.
        warnings.replaceAll(remark -> new Problem("", remark.message(), remark.kind(), remark.severity()));
        warnings.addAll(analysis.warnings());
        if (json) {
            LabResults.comparison(
                    agreement, imported.map(Readings::rows).orElse(List.of()), fit, warnings, out()::print);
        } else {
            print(agreement, fit);
        }
        warn(warnings);
    }

    /** A fit that only the project asks for may fail without stopping the comparison. */
    private Optional<Fit> fit(Agreement agreement, List<Problem> remarks) {
        Set<Unknown> unknowns = fitted.isEmpty()
                ? agreement.project().lab().unknowns()
                : fitted.stream()
                        .map(word -> choice("--fit", word, Unknown.values(), Unknown::key))
                        .collect(Collectors.toSet());
        try {
            Optional<Fit> fit = unknowns.isEmpty() ? Optional.empty() : Optional.of(Fit.of(agreement, unknowns));
            fit.ifPresent(found -> remarks.addAll(found.remarks()));
            return fit;
        } catch (InputException e) {
            if (!fitted.isEmpty()) {
                throw new InputException("--fit", e.problems().get(0).message());
            }
            remarks.add(Problem.warning(
                    Problem.Kind.OMISSION, "", e.problems().get(0).message()));
            return Optional.empty();
        }
    }

    private static ReadingsTable finished(CompletableFuture<ReadingsTable> reading) {
        try {
            return reading.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof InputException refusal ? refusal : e;
        }
    }

    private Readings read(ReadingsTable table, Project project) {
        if (sheet != null && (sheet < 1 || sheet > table.sheets().size())) {
            throw new InputException(
                    "--sheet", "Choose a sheet from 1 to " + table.sheets().size() + ".");
        }
        ReadingsLayout layout =
                sheet == null ? ReadingsLayout.guess(table, project) : ReadingsLayout.guess(table, sheet - 1, project);
        return Readings.of(
                table,
                layout.skipping(skipFaults)
                        .with(choice(
                                "--decimal",
                                decimal,
                                ReadingsLayout.Decimal.values(),
                                mark -> mark.name().toLowerCase(Locale.ROOT))),
                project);
    }

    private void print(Agreement agreement, Optional<Fit> fit) {
        Plan plan = Plan.of(agreement.project());
        LabTables tables = LabTables.of(plan);
        int count = agreement.traces().stream().mapToInt(Trace::count).sum();
        out().println(
                        count > MOST_PRINTED
                                ? "The first " + MOST_PRINTED + " of " + count + " readings; --json has them all"
                                : "Readings");
        print(tables.readings(agreement, MOST_PRINTED));
        out().println("Residuals");
        print(tables.residuals(agreement.summaries()));
        PureTorque.of(agreement).ifPresent(pure -> {
            out().println("Pure torque. " + tables.caveat(pure));
            print(tables.pureTorque(pure));
        });
        Principal.all(agreement).stream()
                .filter(each -> each.loading().equals(plan.loading()))
                .forEach(each -> {
                    out().println("Rosette at " + agreement.load(each.loading(), each.factor()));
                    print(tables.rosette(each.rosette(), plan.load(each.factor()), agreement));
                });
        fit.ifPresent(found -> {
            out().println("Fit to " + found.count() + " readings, and the residuals that remain");
            print(tables.fit(found));
            print(tables.residuals(found.summaries()));
        });
    }

    private static <T> T choice(String option, String word, T[] choices, Function<T, String> name) {
        return Arrays.stream(choices)
                .filter(each -> name.apply(each).equalsIgnoreCase(word.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        option,
                        "\"" + word + "\" is not known. The choices are "
                                + Arrays.stream(choices).map(name).collect(Collectors.joining(", ")) + "."));
    }
}
