package org.bimoment.core.io.internal.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.classic.LyseJohnston;
import org.bimoment.core.lab.Channel;
import org.bimoment.core.lab.Plan;
import org.bimoment.core.member.Reaction;
import org.bimoment.core.member.Station;
import org.bimoment.core.model.Constant;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.StepKind;
import org.bimoment.core.model.Support;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;
import org.jspecify.annotations.Nullable;

/** Builds the rows of each CSV table of results. */
public final class CsvTables {
    private final DisplayUnits units;
    private final StringBuilder text = new StringBuilder();

    private CsvTables(Project project) {
        units = new DisplayUnits(project.units(), Locale.ROOT);
    }

    /** A sheet to fill in and import: one row for each step, with an empty column beside each channel's predictions. */
    public static byte[] plan(Plan plan) {
        CsvTables csv = new CsvTables(plan.project());
        StepKind kind = plan.project().lab().stepKind();
        List<String> header = new ArrayList<>(
                List.of("step", "case", kind == StepKind.FACTOR ? "factor" : csv.heading("load", kind.measure())));
        for (Channel channel : plan.channels()) {
            header.add(csv.heading(asText(channel.name()), channel.measure()));
            header.add(csv.heading(asText(channel.name()) + " predicted", channel.measure()));
        }
        csv.row(header);
        for (int step = 0; step < plan.steps().size(); step++) {
            double load = plan.steps().get(step);
            List<String> row = new ArrayList<>(
                    List.of(String.valueOf(step + 1), asText(plan.loading()), csv.number(load, kind.measure())));
            plan.channels()
                    .forEach(channel -> row.addAll(
                            List.of("", csv.number(plan.reading(channel, load, channel.x()), channel.measure()))));
            csv.row(row);
        }
        return csv.bytes();
    }

    /** One row for each chosen station of each case and combination. The bytes are given out a loading at a time. */
    public static void stations(Analysis analysis, Function<CaseResult, List<Station>> stations, Consumer<byte[]> out) {
        CsvTables csv = new CsvTables(analysis.project());
        List<String> header = new ArrayList<>(List.of("case", csv.heading("x", Measure.SPAN)));
        List<Quantity> quantities = Arrays.stream(Quantity.values())
                .filter(quantity -> !quantity.needsAxialForce())
                .filter(quantity -> !quantity.needsDistortion()
                        || analysis.project().options().distortion())
                .toList();
        quantities.forEach(quantity -> header.add(csv.heading(quantity.key(), quantity.measure())));
        Arrays.stream(LyseJohnston.Output.values())
                .forEach(output -> header.add(
                        csv.heading("LJ " + output.key(), output.counterpart().measure())));
        header.add("overridden");
        // The axial columns come last, so that the others are in the same places in every file.
        List<Quantity> axial = analysis.results().values().stream().anyMatch(CsvTables::hasAxialForce)
                ? List.of(Quantity.N, Quantity.AXIAL_STRESS)
                : List.of();
        axial.forEach(quantity -> header.add(csv.heading(quantity.key(), quantity.measure())));
        csv.row(header);
        csv.markUnlessAscii(csv.text + String.join("", analysis.results().keySet()));
        out.accept(csv.take());
        analysis.results().forEach((name, result) -> {
            Optional<LyseJohnston> method = LyseJohnston.of(analysis, name);
            for (Station station : stations.apply(result)) {
                List<String> row = new ArrayList<>(List.of(asText(name), csv.number(station.x(), Measure.SPAN)));
                for (Quantity quantity : quantities) {
                    row.add(csv.number(result.value(quantity, station), quantity.measure()));
                }
                for (LyseJohnston.Output output : LyseJohnston.Output.values()) {
                    row.add(method.map(hand -> csv.number(
                                    hand.value(output, station.x()),
                                    output.counterpart().measure()))
                            .orElse(""));
                }
                row.add(overridden(result, station));
                axial.forEach(quantity -> row.add(csv.number(result.value(quantity, station), quantity.measure())));
                csv.row(row);
            }
            out.accept(csv.take());
        });
    }

    /** One row for each quantity's peak in each case and combination, beside its Lyse–Johnston estimate. */
    public static byte[] peaks(Analysis analysis) {
        CsvTables csv = new CsvTables(analysis.project());
        csv.row(List.of(
                "case",
                "quantity",
                "unit",
                "exact",
                csv.heading("x", Measure.SPAN),
                "Lyse-Johnston",
                "difference [%]",
                "overridden"));
        analysis.results().forEach((name, result) -> {
            Optional<LyseJohnston> method = LyseJohnston.of(analysis, name);
            for (Quantity quantity : Quantity.values()) {
                Optional<LyseJohnston.Output> output = LyseJohnston.Output.estimating(quantity);
                Measure measure = quantity.measure();
                result.peak(quantity)
                        .filter(peak -> !quantity.needsAxialForce() || hasAxialForce(result))
                        .ifPresent(peak -> csv.row(List.of(
                                asText(name),
                                quantity.key(),
                                csv.symbol(measure),
                                csv.number(peak.value(), measure),
                                csv.number(peak.x(), Measure.SPAN),
                                method.flatMap(hand -> output.map(
                                                o -> csv.number(hand.peak(o).value(), measure)))
                                        .orElse(""),
                                method.flatMap(hand -> output.map(o -> csv.percent(hand.excess(o, result))))
                                        .orElse(""),
                                overridden(result, peak.station()))));
            }
        });
        return csv.bytes();
    }

    /** One row for each restrained freedom of each support. If any support holds a point, two last columns give that of each force. */
    public static byte[] reactions(Analysis analysis) {
        CsvTables csv = new CsvTables(analysis.project());
        boolean withPoints = analysis.project().supports().stream().anyMatch(Support::holdsAPoint);
        List<String> header = new ArrayList<>(
                List.of("case", csv.heading("x", Measure.SPAN), "freedom", "unit", "reaction", "overridden"));
        if (withPoints) {
            header.addAll(List.of(csv.heading("y", Measure.LENGTH), csv.heading("z", Measure.LENGTH)));
        }
        csv.row(header);
        analysis.results().forEach((name, result) -> {
            for (Reaction reaction : result.reactions()) {
                reaction.values().forEach((freedom, value) -> {
                    List<String> row = new ArrayList<>(List.of(
                            asText(name),
                            csv.number(reaction.x(), Measure.SPAN),
                            freedom.key(),
                            csv.symbol(freedom.reactionMeasure()),
                            csv.number(value, freedom.reactionMeasure()),
                            overridden(result, result.at(reaction.x()))));
                    if (withPoints) {
                        row.addAll(csv.cells(freedom.reactionMeasure() == Measure.FORCE ? reaction.at() : null));
                    }
                    csv.row(row);
                });
            }
        });
        return csv.bytes();
    }

    private static boolean hasAxialForce(CaseResult result) {
        return result.peak(Quantity.N).filter(peak -> peak.value() != 0).isPresent();
    }

    private List<String> cells(@Nullable Point point) {
        return point == null
                ? List.of("", "")
                : List.of(number(point.y(), Measure.LENGTH), number(point.z(), Measure.LENGTH));
    }

    /** A spreadsheet would run a cell that starts like a formula; an apostrophe keeps it text. */
    public static String asText(String name) {
        return name.matches("(?s)\\s*[=+\\-@].*|[\\t\\r].*") ? "'" + name : name;
    }

    private static String overridden(CaseResult result, Station station) {
        return result.section(station).section().overrides().keySet().stream()
                .map(Constant::key)
                .collect(Collectors.joining(" "));
    }

    private String heading(String key, Measure measure) {
        return key + " [" + symbol(measure) + "]";
    }

    private String symbol(Measure measure) {
        return (isInKipInches(measure) ? units.symbol(measure).replace("kip·ft", "kip·in") : units.symbol(measure))
                .replace("·", "*")
                .replace("²", "^2")
                .replace("³", "^3")
                .replace("°", "deg")
                .replace("µε", "microstrain");
    }

    /** People are shown kip·ft, but programs that read these tables rely on kip·in. */
    private boolean isInKipInches(Measure measure) {
        return units.symbol(measure).startsWith("kip·ft");
    }

    private String percent(OptionalDouble ratio) {
        return ratio.isPresent() ? number(100 * ratio.getAsDouble(), Measure.RATIO) : "";
    }

    private String number(OptionalDouble value, Measure measure) {
        return value.isPresent() ? number(value.getAsDouble(), measure) : "";
    }

    private String number(double value, Measure measure) {
        BigDecimal number = new BigDecimal(
                        units.convert(value, measure) * (isInKipInches(measure) ? 12 : 1), new MathContext(12))
                .stripTrailingZeros();
        return number.scale() < 0 ? number.toPlainString() : number.toString();
    }

    private void row(List<String> cells) {
        try {
            CSVFormat.RFC4180.printRecord(text, cells.toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Excel needs a byte-order mark to read anything but ASCII, and scripts are better off without one. */
    private byte[] bytes() {
        markUnlessAscii(text);
        return take();
    }

    /** A spreadsheet needs a byte-order mark to know UTF-8. */
    private void markUnlessAscii(CharSequence content) {
        if (!StandardCharsets.US_ASCII.newEncoder().canEncode(content)) {
            text.insert(0, '\ufeff');
        }
    }

    /** The rows since the last call. */
    private byte[] take() {
        byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
        text.setLength(0);
        return bytes;
    }
}
