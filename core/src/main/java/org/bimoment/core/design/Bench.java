package org.bimoment.core.design;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.member.Station;
import org.bimoment.core.model.Code;
import org.bimoment.core.model.Combination;
import org.bimoment.core.model.Criterion;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.LoadCase;
import org.bimoment.core.model.LoadKind;
import org.bimoment.core.model.Material;
import org.bimoment.core.model.Project;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.stress.StressGrid;
import org.bimoment.core.stress.StressModel;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;

/** What the checks work from, the search for where each governs, and what they have found. */
final class Bench {
    private static final int HALVINGS = 14;

    /** Where a utilisation is highest. */
    record Worst(Combined loading, Station station, double value) {}

    interface Rule {
        double utilisation(Combined loading, Station station);
    }

    final Project project;
    final Analysis analysis;
    final Code code;
    final Material material;
    final double fy;
    final DisplayUnits units;
    final List<Combined> strength = new ArrayList<>();
    final List<Combined> service = new ArrayList<>();
    final List<Check> checks = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    private final Map<SectionProperties, StressGrid> grids = new HashMap<>();

    Bench(Project given) {
        code = given.design().code(given.units());
        units = DisplayUnits.of(given.units());
        double level = code == Code.AISC_ASD || code == Code.LYSE_JOHNSTON ? 1.6 : 1;
        List<Combination> combinations = combinations(given);
        List<Combination> all = new ArrayList<>(combinations);
        Map<String, String> raised = new HashMap<>();
        for (Combination combination : combinations) {
            if (level != 1 && !combination.service()) {
                Map<String, Double> factors = new HashMap<>(combination.factors());
                factors.replaceAll((name, factor) -> level * factor);
                all.add(new Combination(fresh("1.6 × (" + combination.name() + ")", given), factors));
                raised.put(combination.name(), all.get(all.size() - 1).name());
            }
        }
        project = given.withCombinations(all);
        analysis = Analysis.onDemand(project);
        material = requireNonNull(project.material());
        if (material.yieldStress() == null) {
            throw new InputException("material.fy", "The design checks need the yield stress fy. Give it.");
        }
        fy = material.yieldStress();
        project.design().criteria().forEach((criterion, value) -> {
            if (!(value > 0 || (value == 0 && criterion.isLimit()))) {
                throw new InputException(
                        "design." + criterion.key(),
                        "\"" + criterion.label() + "\" must be more than 0"
                                + (criterion.isLimit() ? ", or 0 for no limit." : "."));
            }
        });
        for (Combination each : combinations) {
            (each.service() ? service : strength)
                    .add(new Combined(
                            analysis, each, raised.getOrDefault(each.name(), each.name()), each.service() ? 1 : level));
        }
    }

    /** The project's own combinations. Where it has none for strength or for service, they are generated or made of the plain cases. */
    private List<Combination> combinations(Project given) {
        List<Combination> combinations = new ArrayList<>(given.combinations());
        boolean kinds = given.cases().stream().allMatch(each -> each.kind() != LoadKind.OTHER);
        boolean own = combinations.stream().anyMatch(one -> !one.service());
        for (LoadCase each : given.cases()) {
            if (own
                    && !each.loads().isEmpty()
                    && combinations.stream().noneMatch(one -> one.factors().getOrDefault(each.name(), 0.0) != 0)) {
                skip("case", "Load case " + each.name(), "", "It is in no combination. Add it to one, or remove it.");
            } else if (!own
                    && each.kind() == LoadKind.OTHER
                    && given.cases().stream().anyMatch(other -> other.kind() != LoadKind.OTHER)) {
                skip(
                        "case",
                        "Load case " + each.name(),
                        "",
                        "It has no kind, so no case has its load factors. Give it one.");
            }
        }
        for (boolean forService : new boolean[] {false, true}) {
            if (combinations.stream().anyMatch(each -> each.service() == forService)) {
                continue;
            }
            String missing = "The project has no " + (forService ? "service" : "strength") + " combination, so ";
            if (kinds) {
                notes.add(missing + "they are generated from the cases' kinds.");
                Combinations.generate(given).stream()
                        .filter(each -> each.service() == forService)
                        .forEach(each -> combinations.add(each.withName(fresh(each.name(), given))));
                continue;
            }
            notes.add(missing + "its cases are taken as " + (forService ? "service" : "design")
                    + " loads with no factors" + (given.cases().size() > 1 ? ", alone and all together." : "."));
            String suffix = forService ? " (service)" : " (as given)";
            Map<String, Double> together = new LinkedHashMap<>();
            for (LoadCase each : given.cases()) {
                together.put(each.name(), 1.0);
                combinations.add(
                        new Combination(fresh(each.name() + suffix, given), Map.of(each.name(), 1.0), forService));
            }
            if (together.size() > 1) {
                combinations.add(new Combination(fresh("Sum of the cases" + suffix, given), together, forService));
            }
        }
        return combinations;
    }

    private static String fresh(String name, Project project) {
        return project.loadingNames().contains(name) ? fresh(name + "′", project) : name;
    }

    boolean hasShapes() {
        return analysis.stretches().stream()
                .allMatch(stretch -> !stretch.section().outline().isEmpty());
    }

    /** The codes here are for steel, whose modulus is near 200 GPa. */
    boolean isSteel() {
        return material.elasticModulus() > 180e9 && material.elasticModulus() < 220e9;
    }

    /** Whether a steel code can check the member's strength; if not, records why. */
    boolean suitsSteelCode(String clause) {
        if (isSteel() && hasShapes()) {
            return true;
        }
        skip(
                "strength",
                "Strength",
                clause,
                isSteel()
                        ? "A section is given only by its constants."
                        : "The code is for steel, and E is not that of steel.");
        return false;
    }

    double criterion(Criterion criterion) {
        return project.design().value(criterion);
    }

    StressGrid grid(Station station) {
        return grids.computeIfAbsent(
                analysis.stretches().get(station.segment()).section(),
                section -> StressModel.of(section).orElseThrow().grid());
    }

    /** At first order, under the strength combinations. */
    Worst worst(Rule rule) {
        return worst(strength, Combined::first, rule);
    }

    Worst worst(List<Combined> loadings, Function<Combined, CaseResult> results, Rule rule) {
        List<Worst> rough = new ArrayList<>();
        for (Combined loading : loadings) {
            List<Station> samples = loading.samples(results.apply(loading));
            double[] values = new double[samples.size()];
            Arrays.setAll(values, i -> rule.utilisation(loading, samples.get(i)));
            for (int i = 0; i < values.length; i++) {
                if ((i == 0 || values[i] > values[i - 1]) && (i == values.length - 1 || values[i] >= values[i + 1])) {
                    rough.add(new Worst(loading, samples.get(i), values[i]));
                }
            }
        }
        double top = rough.stream().mapToDouble(Worst::value).max().orElseThrow();
        return rough.stream()
                .filter(worst -> worst.value >= 0.8 * top)
                .map(worst -> refined(worst, results.apply(worst.loading), rule))
                .reduce((best, next) -> next.value > (1 + 1e-9) * best.value ? next : best)
                .orElseThrow();
    }

    /** Halves a step about the best place so far, which also closes in on a peak at a jump. */
    private Worst refined(Worst start, CaseResult result, Rule rule) {
        Worst best = start;
        double step = project.length() / 24;
        for (int i = 0; i < HALVINGS && best.value > 0; i++) {
            step /= 2;
            double middle = best.station.x();
            for (int side = -1; side <= 1; side += 2) {
                if (project.reaches(middle + side * step)) {
                    Station station = result.at(middle + side * step);
                    double value = rule.utilisation(best.loading, station);
                    best = value > (1 + 1e-12) * best.value ? new Worst(best.loading, station, value) : best;
                }
            }
        }
        return best;
    }

    void add(String key, String title, String clause, Worst worst, String working) {
        checks.add(new Check(
                key,
                title,
                clause,
                worst.value <= 1 ? Check.Status.PASS : Check.Status.FAIL,
                OptionalDouble.of(worst.value),
                working,
                worst.loading.name,
                OptionalDouble.of(worst.station.x())));
    }

    /** A demand against a limit that the user may have turned off, for a search that was made with a capacity of 1 if so. */
    void addOrNote(String key, String title, String clause, Worst worst, boolean limited, String working) {
        if (limited) {
            add(key, title, clause, worst, working);
            return;
        }
        checks.add(new Check(
                key,
                title,
                clause,
                Check.Status.NOTED,
                OptionalDouble.empty(),
                working,
                worst.loading.name,
                OptionalDouble.of(worst.station.x())));
    }

    void skip(String key, String title, String clause, String reason) {
        checks.add(Check.skipped(key, title, clause, reason));
    }

    /** As in "Mr / Mc = 120.0 / 300.0 kip·in". */
    String ratio(String symbols, double demand, double capacity, Measure measure) {
        return symbols + " = " + units.number(Math.abs(demand), measure) + " / " + units.text(capacity, measure);
    }

    String number(double value) {
        return units.number(value, Measure.RATIO);
    }

    String is(String symbol, double value, Measure measure) {
        return symbol + " = " + units.text(value, measure);
    }
}
