package org.bimoment.core.io.internal.results;

import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.analysis.CaseResult;
import org.bimoment.core.analysis.Deformation;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.classic.LyseJohnston;
import org.bimoment.core.classic.NasaCoefficients;
import org.bimoment.core.classic.WilliamsRae;
import org.bimoment.core.classic.Worked;
import org.bimoment.core.io.internal.json.Json;
import org.bimoment.core.member.Buckling;
import org.bimoment.core.member.FoldedPlates;
import org.bimoment.core.member.Reaction;
import org.bimoment.core.member.Station;
import org.bimoment.core.model.Constant;
import org.bimoment.core.model.Contact;
import org.bimoment.core.model.HandMethod;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Project;
import org.bimoment.core.section.DerivedProperty;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.units.FileUnits;
import org.bimoment.core.units.Measure;
import org.bimoment.core.units.UnitSystem;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Builds the JSON of section properties and of an analysis. */
public final class AnalysisJson {
    private final FileUnits units;

    private AnalysisJson(UnitSystem system) {
        units = FileUnits.of(system);
    }

    public static String sections(UnitSystem system, Map<String, SectionProperties> sections) {
        return Json.print(new AnalysisJson(system).head(system, sections));
    }

    /** The whole analysis, with these hand methods worked for each case and combination. */
    public static void analysis(
            Analysis analysis,
            Function<CaseResult, List<Station>> stations,
            List<Point> points,
            List<HandMethod> methods,
            Consumer<String> out) {
        AnalysisJson json = new AnalysisJson(analysis.project().units());
        ObjectNode root = json.head(analysis.project().units(), analysis.sections());
        root.put("model", analysis.usesPlates() ? "plates" : "beam");
        root.putObject("results");
        ArrayNode warnings = root.putArray("warnings");
        analysis.warnings().forEach(warning -> warnings.add(warning.toString()));
        Json.print(
                root,
                "results",
                analysis.project().loadingNames(),
                name -> json.loading(analysis, name, stations, points, methods),
                out);
    }

    private ObjectNode loading(
            Analysis analysis,
            String name,
            Function<CaseResult, List<Station>> stations,
            List<Point> points,
            List<HandMethod> methods) {
        ObjectNode node = Json.object();
        if (analysis.isUnstable(name)) {
            node.put("unstable", true);
        }
        if (analysis.project().options().buckling()) {
            analysis.buckling(name)
                    .ifPresent(buckling -> buckling(node, buckling, stations.apply(analysis.firstOrder(name))));
        }
        if (analysis.project().options().secondOrder() && analysis.isUnstable(name)) {
            return node;
        }
        CaseResult result = analysis.result(name);
        List<Station> listed = stations.apply(result);
        ArrayNode array = node.putArray("stations");
        listed.forEach(station -> station(array.addObject(), analysis, result, station, points));
        peaks(node.putObject("max"), result);
        result.plates().ifPresent(plates -> plateModel(node, plates, analysis.rigid(), name));
        ArrayNode reactions = node.putArray("reactions");
        for (Reaction reaction : result.reactions()) {
            ObjectNode item = put(reactions.addObject(), "x", reaction.x(), Measure.SPAN);
            reaction.values().forEach((freedom, value) -> put(item, freedom.key(), value, freedom.reactionMeasure()));
            Optional.ofNullable(reaction.at()).ifPresent(point -> put(item, "at", point));
        }
        result.webBending()
                .peak()
                .ifPresent(spot -> peak(
                        node.withObjectProperty("max").putObject("webBendingStress"),
                        Math.abs(spot.stress()),
                        Measure.STRESS,
                        spot.station().x()));
        methods.forEach(method -> worked(
                node.withObjectProperty("methods").putObject(method.key()),
                Worked.of(method, analysis, name),
                listed,
                analysis.project().length()));
        ObjectNode hand = node.putObject("lyseJohnston");
        LyseJohnston.obstacle(analysis, name).ifPresent(reason -> hand.put("notApplicable", reason));
        LyseJohnston.of(analysis, name).ifPresent(method -> lyseJohnston(hand, method, listed));
        return node;
    }

    private ObjectNode head(UnitSystem system, Map<String, SectionProperties> sections) {
        ObjectNode root = Json.object().put("units", system.key());
        ObjectNode all = root.putObject("sections");
        sections.forEach((name, section) -> section(all.putObject(name), section));
        return root;
    }

    private void section(ObjectNode node, SectionProperties section) {
        for (Constant constant : Constant.values()) {
            section.constant(constant).ifPresent(value -> put(node, constant.key(), value, constant.measure()));
        }
        put(node, "centroid", section.centroid());
        put(node, "shearCentre", section.shearCentre());
        if (section.constant(Constant.IY).isPresent()
                && section.constant(Constant.IZ).isPresent()) {
            put(node, "Iyz", section.productMoment(), Measure.SECOND_MOMENT);
        }
        section.moments().ifPresent(moments -> {
            put(node, "I1", moments.major(), Measure.SECOND_MOMENT);
            put(node, "I2", moments.minor(), Measure.SECOND_MOMENT);
            put(node, "principalAngle", moments.principalAngle(), Measure.ANGLE);
        });
        for (DerivedProperty property : DerivedProperty.values()) {
            section.derived(property).ifPresent(value -> put(node, property.key(), value, property.measure()));
        }
        section.solid().ifPresent(solid -> {
            ObjectNode own = node.putObject("solid").put("error", solid.error()).put("elements", solid.elementCount());
            solid.fields()
                    .filletPeak()
                    .ifPresent(peak -> put(
                            put(own, "K3", peak.twisting().distance(Point.ORIGIN), Measure.LENGTH),
                            "fillet",
                            peak.point()));
            solid.sharpCorners()
                    .forEach(corner -> own.withArrayProperty("unboundedAt")
                            .addArray()
                            .add(number(corner.y(), Measure.LENGTH))
                            .add(number(corner.z(), Measure.LENGTH)));
            section.thinWall()
                    .ifPresent(shape -> put(
                            put(
                                    put(
                                            node.putObject("thinWall"),
                                            "J",
                                            shape.torsionConstant(),
                                            Measure.SECOND_MOMENT),
                                    "Cw",
                                    shape.warpingConstant(),
                                    Measure.WARPING_CONSTANT),
                            "shearCentre",
                            shape.shearCentre()));
        });
        section.thinWall().ifPresent(shape -> {
            put(node, "SwMax", shape.sectorialMomentMax(), Measure.SECOND_MOMENT);
            put(node, "Cn", shape.throughThicknessConstant(), Measure.WARPING_CONSTANT);
            shape.torsionConstantByContact()
                    .forEach((contact, j) ->
                            put(node, contact == Contact.FUSED ? "JFused" : "JSeparate", j, Measure.SECOND_MOMENT));
        });
        WilliamsRae.of(section).ifPresent(method -> put(node, "williamsRaeShearCentre", method.shearCentre()));
        NasaCoefficients.of(section).ifPresent(manual -> {
            ObjectNode nasa = node.putObject("nasa");
            manual.coefficients()
                    .forEach(coefficient -> put(nasa, coefficient.key(), coefficient.manual(), coefficient.measure()));
        });
        if (!section.section().overrides().isEmpty()) {
            ArrayNode overridden = node.putArray("overridden");
            section.section().overrides().keySet().forEach(constant -> overridden.add(constant.key()));
        }
    }

    private void station(ObjectNode node, Analysis analysis, CaseResult result, Station station, List<Point> points) {
        put(node, "x", station.x(), Measure.SPAN);
        for (Quantity quantity : Quantity.values()) {
            result.value(quantity, station).ifPresent(value -> put(node, quantity.key(), value, quantity.measure()));
        }
        if (!points.isEmpty()) {
            ArrayNode array = node.putArray("points");
            for (Point point : points) {
                ObjectNode item = put(array.addObject(), "at", point);
                for (Quantity quantity : Quantity.atEveryPoint()) {
                    result.value(quantity, station, point)
                            .ifPresent(value -> put(item, quantity.key(), value, quantity.measure()));
                }
                Deformation.movement(analysis, result, station, point)
                        .ifPresent(moved ->
                                put(put(item, "v", moved.y(), Measure.LENGTH), "w", moved.z(), Measure.LENGTH));
                result.value(Quantity.AXIAL_STRESS, station, point)
                        .ifPresent(value -> put(item, Quantity.AXIAL_STRESS.key(), value, Measure.STRESS));
            }
        }
    }

    private void buckling(ObjectNode node, Buckling buckling, List<Station> stations) {
        ArrayNode mode = node.put("bucklingFactor", buckling.factor())
                .put("bucklingKind", buckling.kind().key())
                .putArray("bucklingMode");
        for (Station station : stations) {
            ObjectNode item = put(mode.addObject(), "x", station.x(), Measure.SPAN);
            put(item.put("twist", buckling.twist(station.x())), "v", buckling.lateral(station.x()), Measure.LENGTH);
            put(item, "w", buckling.vertical(station.x()), Measure.LENGTH);
        }
    }

    /** What only the plate model has, and the beam model's results for comparison. */
    private void plateModel(ObjectNode node, FoldedPlates plates, Analysis rigid, String name) {
        FoldedPlates.WallMoment worst = plates.worstWallMoment();
        ObjectNode moment = peak(
                node.withObjectProperty("max").putObject("wallMoment"), worst.moment(), Measure.LINE_TORQUE, worst.x());
        put(put(moment, "at", worst.at()), "length", worst.length(), Measure.LENGTH);
        ObjectNode beam = node.putObject("rigid");
        if (rigid.isUnstable(name)) {
            beam.put("unstable", true);
        }
        if (!(rigid.isUnstable(name) && rigid.project().options().secondOrder())) {
            peaks(beam.putObject("max"), rigid.result(name));
        }
        if (rigid.project().options().buckling()) {
            rigid.buckling(name).ifPresent(buckling -> beam.put("bucklingFactor", buckling.factor()));
        }
    }

    private void peaks(ObjectNode node, CaseResult result) {
        for (Quantity quantity : Quantity.values()) {
            result.peak(quantity).ifPresent(peak -> {
                ObjectNode item = peak(node.putObject(quantity.key()), peak.value(), quantity.measure(), peak.x());
                peak.point().ifPresent(point -> put(item, "at", point));
            });
        }
    }

    private void lyseJohnston(ObjectNode node, LyseJohnston method, List<Station> stations) {
        LyseJohnston.Constants constants = method.constants();
        ObjectNode named = node.putObject("constants");
        put(named, "a", constants.a(), Measure.LENGTH);
        put(named, "B", constants.b(), Measure.PER_VOLUME);
        put(named, "C", constants.c(), Measure.PER_MOMENT);
        put(named, "N", constants.n(), Measure.PER_VOLUME);
        put(named, "Z", constants.z(), Measure.PER_VOLUME);
        ArrayNode array = node.putArray("stations");
        for (Station station : stations) {
            ObjectNode item = put(array.addObject(), "x", station.x(), Measure.SPAN);
            for (LyseJohnston.Output output : LyseJohnston.Output.values()) {
                put(
                        item,
                        output.key(),
                        method.value(output, station.x()),
                        output.counterpart().measure());
            }
        }
        ObjectNode peaks = node.putObject("max");
        for (LyseJohnston.Output output : LyseJohnston.Output.values()) {
            LyseJohnston.Extreme extreme = method.peak(output);
            peak(
                    peaks.putObject(output.key()),
                    extreme.value(),
                    output.counterpart().measure(),
                    extreme.x());
        }
    }

    private void worked(ObjectNode node, Worked worked, List<Station> stations, double length) {
        if (!worked.obstacle().isEmpty()) {
            node.put("notApplicable", worked.obstacle());
            return;
        }
        ObjectNode values = node.putObject("values");
        for (Worked.Row row : worked.rows()) {
            ObjectNode item = put(values.putObject(row.key()), "value", row.value(), row.measure());
            row.exact().ifPresent(exact -> put(item, "exact", exact, row.measure()));
        }
        ArrayNode array = node.putArray("stations");
        for (Station station : worked.curves().isEmpty() ? List.<Station>of() : stations) {
            ObjectNode item = put(array.addObject(), "x", station.x(), Measure.SPAN);
            worked.curves()
                    .forEach(curve -> put(
                            item,
                            curve.key(),
                            curve.along().at(station.x(), station.x() < (1 - Project.END_TOLERANCE) * length),
                            curve.quantity().measure()));
        }
        worked.chart().ifPresent(chart -> {
            ArrayNode points = node.putArray("rigidityBySlotLength");
            for (int i = 0; i < chart.lengths().size(); i++) {
                ObjectNode item =
                        put(points.addObject(), "length", chart.lengths().get(i), Measure.SPAN);
                put(
                        put(item, "exact", chart.exact().get(i), Measure.RIGIDITY),
                        "thesis",
                        chart.thesis().get(i),
                        Measure.RIGIDITY);
            }
        });
        worked.notes().forEach(node.putArray("notes")::add);
    }

    private ObjectNode peak(ObjectNode node, double value, Measure measure, double x) {
        // A joint's position is a sum of lengths, whose last digit is only rounding.
        return put(node, "value", value, measure)
                .put(
                        "x",
                        units.number(x, Measure.SPAN).round(new MathContext(14)).doubleValue());
    }

    private ObjectNode put(ObjectNode node, String key, double value, Measure measure) {
        return node.put(key, number(value, measure));
    }

    private ObjectNode put(ObjectNode node, String key, Point point) {
        node.putArray(key).add(number(point.y(), Measure.LENGTH)).add(number(point.z(), Measure.LENGTH));
        return node;
    }

    private double number(double value, Measure measure) {
        return units.number(value, measure).doubleValue();
    }
}
