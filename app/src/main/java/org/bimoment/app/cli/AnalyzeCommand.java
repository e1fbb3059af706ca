package org.bimoment.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bimoment.app.table.MethodTables;
import org.bimoment.app.table.Notation;
import org.bimoment.app.table.ResultTables;
import org.bimoment.app.table.internal.PlateTables;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.classic.LyseJohnston;
import org.bimoment.core.classic.Worked;
import org.bimoment.core.io.ResultCsv;
import org.bimoment.core.io.ResultJson;
import org.bimoment.core.member.Station;
import org.bimoment.core.model.HandMethod;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Project;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.FileUnits;
import org.bimoment.core.units.Measure;
import org.bimoment.core.units.QuantityException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code analyze} command, which solves a project and prints its results as tables, JSON or CSV. */
@Command(name = "analyze", description = "Prints twist, stresses and reactions for every load case and combination.")
final class AnalyzeCommand extends ProjectCommand {
    private static final int TABLE_STEPS = 10;
    private static final int DATA_STEPS = 100;

    @Option(
            names = "--at",
            paramLabel = "X,X,...",
            description =
                    "Give results at these positions only: in the file's consistent units, or each with its own, as in 90,10ft.")
    private List<String> at = new ArrayList<>();

    @Option(
            names = "--point",
            paramLabel = "Y,Z",
            description = "Also give the stresses at this point of the cross-section. May be repeated.")
    private List<String> point = new ArrayList<>();

    @Option(
            names = "--method",
            paramLabel = "NAME",
            split = ",",
            description =
                    "Work these hand methods instead of the file's: all, or any of lyse-johnston, neis-plate, first-yield, free-warping, hill, hill-approximate, large-twist, nasa, slotted.")
    private List<String> method = new ArrayList<>();

    @Option(names = "--csv", paramLabel = "OUT", description = "Also write the stations to this CSV file.")
    private @Nullable Path csv;

    @Override
    public void run() {
        Project project = readToAnalyse();
        Analysis analysis = Analysis.of(project);
        List<Double> positions = at.stream()
                .flatMap(list -> lengths("--at", list, project).stream())
                .toList();
        positions.forEach(x -> requireOnBeam(x, project));
        List<Point> points = point.stream().map(text -> point(text, analysis)).toList();
        IntFunction<Function<CaseResult, List<Station>>> stations = steps -> result -> positions.isEmpty()
                ? result.stations(steps)
                : positions.stream().map(result::at).toList();
        // Lyse–Johnston is always given, in a form of its own.
        List<HandMethod> methods = (method.isEmpty()
                        ? Stream.of(project.method())
                        : method.stream().flatMap(AnalyzeCommand::named))
                .distinct()
                .filter(each -> each != HandMethod.LYSE_JOHNSTON)
                .toList();
        if (csv != null) {
            OutputFiles.save(
                    "--csv",
                    csv,
                    file(),
                    target -> ResultCsv.writeStations(analysis, stations.apply(DATA_STEPS), target));
        }
        if (json) {
            ResultJson.analysis(analysis, stations.apply(DATA_STEPS), points, methods, out()::print);
        } else {
            print(analysis, stations.apply(TABLE_STEPS), points, methods);
        }
        warn(analysis.warnings());
    }

    private void print(
            Analysis analysis,
            Function<CaseResult, List<Station>> stations,
            List<Point> points,
            List<HandMethod> methods) {
        Project project = analysis.project();
        DisplayUnits units = DisplayUnits.of(project.units());
        if (!project.title().isBlank()) {
            out().println(project.title());
        }
        out().println(Notation.basis(analysis));
        out().println();
        print(analysis.sections(), units, false);

        project.loadingNames().forEach(name -> {
            boolean isCase =
                    project.loadingNames().indexOf(name) < project.cases().size();
            out().println((isCase ? "Load case \"" : "Combination \"") + name + "\"");
            Notation.buckling(analysis, name, units).ifPresent(sentence -> out().println("  " + sentence));
            if (analysis.isUnstable(name)) {
                out().println("  Unstable: these loads are beyond buckling." + System.lineSeparator());
                if (project.options().secondOrder()) {
                    return;
                }
            }
            CaseResult result = analysis.result(name);
            ResultTables tables = new ResultTables(result, LyseJohnston.of(analysis, name), units);
            print(tables.peaks(true));

            if (analysis.usesPlates()) {
                print(PlateTables.besideRigid(analysis, name, units));
            }
            tables.constants().ifPresent(constants -> {
                print(tables.comparison());
                print(constants);
            });
            LyseJohnston.obstacle(analysis, name)
                    .ifPresent(reason -> out().println("  " + reason + System.lineSeparator()));
            Optional.of(MethodTables.webBending(result, units))
                    .filter(web -> !web.rows().isEmpty())
                    .ifPresent(this::print);
            methods.forEach(each -> print(each, Worked.of(each, analysis, name), result, units));
            print(tables.reactions());
            List<Station> listed = stations.apply(result);
            print(tables.along(listed));
            for (Station station : points.isEmpty() ? List.<Station>of() : listed) {
                out().println("  Stresses at x = " + units.text(station.x(), Measure.SPAN));
                points.forEach(place -> print(tables.stresses(station, place)));
            }
        });
    }

    private void print(HandMethod hand, Worked worked, CaseResult result, DisplayUnits units) {
        out().println("  " + hand.title());
        Stream.concat(Stream.of(worked.obstacle()), worked.notes().stream())
                .filter(note -> !note.isEmpty())
                .forEach(note -> out().println("  " + note));
        print(MethodTables.of(hand, worked, result, units));
        worked.chart().ifPresent(chart -> print(MethodTables.rigidities(chart, units)));
    }

    private static Stream<HandMethod> named(String name) {
        List<HandMethod> found = Arrays.stream(HandMethod.values())
                .filter(each -> name.equalsIgnoreCase("all") || each.key().equalsIgnoreCase(name.strip()))
                .toList();
        if (found.isEmpty()) {
            throw new InputException(
                    "--method",
                    "\"" + name + "\" is not a method. Use all, or "
                            + Arrays.stream(HandMethod.values())
                                    .map(HandMethod::key)
                                    .collect(Collectors.joining(", ")) + ".");
        }
        return found.stream();
    }

    private static Point point(String text, Analysis analysis) {
        List<Double> coordinates = lengths("--point", text, analysis.project());
        if (coordinates.size() != 2) {
            throw new InputException("--point", "\"" + text + "\" is not a point. Write Y,Z, such as 5,4.72.");
        }
        Point point = new Point(coordinates.get(0), coordinates.get(1));
        CaseResult any = analysis.firstOrder(analysis.project().loadingNames().get(0));
        if (any.stations(1).stream()
                .noneMatch(station ->
                        any.value(Quantity.WARPING_STRESS, station, point).isPresent())) {
            throw new InputException(
                    "--point",
                    Notation.point(point, DisplayUnits.of(analysis.project().units()))
                            + " is not in a wall of the section. Give a point of the material, in the section's own coordinates.");
        }
        return point;
    }

    private static List<Double> lengths(String option, String list, Project project) {
        try {
            return Arrays.stream(list.split(",", -1))
                    .map(text -> FileUnits.of(project.units()).read(text, Measure.SPAN))
                    .toList();
        } catch (QuantityException e) {
            throw new InputException(option, e.getMessage());
        }
    }

    private static void requireOnBeam(double x, Project project) {
        if (!project.reaches(x)) {
            DisplayUnits units = DisplayUnits.of(project.units());
            throw new InputException(
                    "--at",
                    "x = " + units.input(x, Measure.SPAN) + " is off the beam, which runs from 0 to "
                            + units.input(project.length(), Measure.SPAN) + ". A bare number is in the file's units, "
                            + project.units().key() + ".");
        }
    }
}
