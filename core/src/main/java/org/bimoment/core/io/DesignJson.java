package org.bimoment.core.io;

import java.util.List;
import java.util.Map;
import org.bimoment.core.analysis.StiffenerStudy;
import org.bimoment.core.design.Check;
import org.bimoment.core.design.Review;
import org.bimoment.core.design.Sizing;
import org.bimoment.core.model.Problem;
import org.bimoment.core.units.FileUnits;
import org.bimoment.core.units.Measure;
import org.bimoment.core.units.UnitSystem;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Design checks and sizing as JSON, in the project's consistent units. */
public final class DesignJson {
    private DesignJson() {}

    public static String review(Review review, UnitSystem system, List<Problem> warnings) {
        ObjectNode root = Json.object()
                .put("units", system.key())
                .put("code", review.code().key())
                .put("status", review.verdict().word())
                .put("pass", review.verdict() == Check.Status.PASS);
        governing(root, review);
        ArrayNode checks = root.putArray("checks");
        for (Check check : review.checks()) {
            ObjectNode node = checks.addObject()
                    .put("key", check.key())
                    .put("title", check.title())
                    .put("clause", check.clause())
                    .put("status", check.status().word());
            check.utilisation().ifPresent(value -> node.put("utilisation", value));
            node.put(check.status() == Check.Status.NOT_CHECKED ? "reason" : "working", check.working());
            if (!check.combination().isEmpty()) {
                node.put("combination", check.combination());
            }
            check.x()
                    .ifPresent(x -> node.put(
                            "x", FileUnits.of(system).number(x, Measure.SPAN).doubleValue()));
        }
        review.notes().forEach(root.putArray("notes")::add);
        warnings.stream().map(Problem::toString).forEach(root.putArray("warnings")::add);
        return Json.print(root);
    }

    public static String sizing(Sizing sizing, UnitSystem system) {
        ObjectNode root = Json.object()
                .put("units", system.key())
                .put("code", sizing.candidates().get(0).review().code().key())
                .put("tried", sizing.candidates().size());
        ArrayNode shapes = root.putArray("shapes");
        for (Sizing.Candidate candidate : sizing.passing()) {
            governing(
                    shapes.addObject()
                            .put("name", candidate.section().designation())
                            .put(
                                    "weight",
                                    FileUnits.of(system)
                                            .number(candidate.weight(), Measure.WEIGHT)
                                            .doubleValue()),
                    candidate.review());
        }
        sizing.notes().forEach(root.putArray("notes")::add);
        return Json.print(root);
    }

    private static void governing(ObjectNode node, Review review) {
        review.governing().ifPresent(check -> {
            node.put("governing", check.key());
            check.utilisation().ifPresent(value -> node.put("utilisation", value));
        });
    }

    /** A stiffener study for each case or combination. */
    public static String stiffeners(Map<String, List<StiffenerStudy>> studies, UnitSystem system) {
        FileUnits units = FileUnits.of(system);
        ObjectNode root = Json.object();
        studies.forEach((name, study) -> study.forEach(row -> {
            ObjectNode node = root.withObjectProperty("results")
                    .withArrayProperty(name)
                    .addObject()
                    .put("layout", row.name());
            ArrayNode places = node.putArray("x");
            row.stiffeners().forEach(each -> places.add(units.number(each.x(), Measure.SPAN)));
            node.put("flangeTwist", row.twist())
                    .put("webTransverseStress", units.number(row.webStress(), Measure.STRESS));
        }));
        return Json.print(root);
    }
}
