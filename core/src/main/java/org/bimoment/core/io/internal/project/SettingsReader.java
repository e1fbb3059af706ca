package org.bimoment.core.io.internal.project;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bimoment.core.io.internal.json.Json;
import org.bimoment.core.io.internal.json.JsonInput;
import org.bimoment.core.model.Annex;
import org.bimoment.core.model.Bow;
import org.bimoment.core.model.Code;
import org.bimoment.core.model.Criterion;
import org.bimoment.core.model.Design;
import org.bimoment.core.model.HandMethod;
import org.bimoment.core.model.Options;
import org.bimoment.core.model.StrengthEquation;
import org.bimoment.core.units.FileUnits;
import org.bimoment.core.units.Measure;

/** Reads how a project file asks to be analysed and checked. */
final class SettingsReader {
    private static final Pattern SHARE_OF_SPAN =
            Pattern.compile("(?i)(?:(?:l|span)\\s*[/:]|1\\s*[/:](?=\\s*\\d{3}))\\s*([-\\d.,e+]+)");

    private final FileUnits units;

    SettingsReader(FileUnits units) {
        this.units = units;
    }

    Design design(JsonInput input) {
        input.only(Stream.concat(
                        Stream.of("code", "annex", "equation", "families"),
                        Arrays.stream(Criterion.values()).map(Criterion::key))
                .toList());
        Map<Criterion, Double> criteria = new EnumMap<>(Criterion.class);
        for (Criterion criterion : Criterion.values()) {
            input.find(criterion.key())
                    .ifPresent(value -> criteria.put(criterion, value.quantity(criterion.measure(), units)));
        }
        return new Design(
                        input.find("code")
                                .map(code -> code.oneOf(Code.values()))
                                .orElse(null),
                        criteria,
                        input.list("families", JsonInput::text))
                .withAnnex(input.find("annex")
                        .map(annex -> annex.oneOf(Annex.values()))
                        .orElse(Annex.RECOMMENDED))
                .withEquation(
                        input.find("equation").map(SettingsReader::equation).orElse(StrengthEquation.SINGLE));
    }

    /** The options under the root's key "analysis". */
    Options options(JsonInput root) {
        return new Options(asks(root, "secondOrder"), asks(root, "buckling"), asks(root, "distortion"))
                .withBow(option(root, "imperfection").map(this::bow).orElse(null));
    }

    HandMethod handMethod(JsonInput root) {
        return option(root, "compareWith")
                .map(method -> method.oneOf(HandMethod.values()))
                .orElse(HandMethod.LYSE_JOHNSTON);
    }

    private static Optional<JsonInput> option(JsonInput root, String key) {
        return root.find("analysis")
                .flatMap(given -> given.only("secondOrder", "buckling", "distortion", "compareWith", "imperfection")
                        .find(key));
    }

    private static StrengthEquation equation(JsonInput input) {
        return input.oneOf(List.of(StrengthEquation.values()), StrengthEquation::key);
    }

    /** A bare 1/1000 is taken as a share of the span, like L/1000. With a unit, as in 1/4 in, it is a length. */
    private Bow bow(JsonInput input) {
        if (input.node().isString()) {
            Matcher share = SHARE_OF_SPAN.matcher(input.text().strip());
            if (share.matches()) {
                return new Bow(
                        new JsonInput(input.path(), Json.object().stringNode(share.group(1)))
                                .quantity(Measure.RATIO, units),
                        true);
            }
        }
        return new Bow(input.quantity(Measure.LENGTH, units), false);
    }

    private static boolean asks(JsonInput root, String option) {
        return option(root, option).map(JsonInput::flag).orElse(false);
    }
}
