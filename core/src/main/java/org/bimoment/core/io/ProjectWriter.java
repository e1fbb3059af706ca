package org.bimoment.core.io;

import java.util.List;
import java.util.function.BiConsumer;
import org.bimoment.core.model.HandMethod;
import org.bimoment.core.model.Material;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Support;
import org.bimoment.core.units.FileUnits;
import org.bimoment.core.units.Measure;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Turns a project into JSON. */
final class ProjectWriter {
    private ProjectWriter() {}

    static ObjectNode write(Project project) {
        Output out = new Output(FileUnits.of(project.units()));
        ObjectNode root = Json.object().put("format", ProjectFile.FORMAT).put("title", project.title());
        if (!project.notes().isEmpty()) {
            root.put("notes", project.notes());
        }
        root.put("units", project.units().key());
        Material material = project.material();
        if (material != null) {
            ObjectNode node = root.putObject("material");
            out.put(node, "E", material.elasticModulus(), Measure.STRESS);
            out.put(node, "G", material.shearModulus(), Measure.STRESS);
            out.put(node, "fy", material.yieldStress(), Measure.STRESS);
            out.put(node, "unitWeight", material.unitWeight(), Measure.UNIT_WEIGHT);
        }
        ObjectNode sections = root.putObject("sections");
        project.sections().forEach((name, section) -> sections.set(name, SectionJson.write(section, out)));
        list(root, "segments", project.segments(), (segment, node) -> {
            out.put(node, "length", segment.length(), Measure.SPAN);
            node.put("section", segment.section());
        });
        list(root, "supports", project.supports(), (support, node) -> {
            out.put(node, "x", support.x(), Measure.SPAN);
            support.restraints()
                    .forEach((freedom, stiffness) -> node.set(
                            freedom.key(),
                            stiffness == Support.FIXED
                                    ? node.stringNode("fixed")
                                    : out.quantity(stiffness, freedom.stiffnessMeasure())));
        });
        list(root, "cases", project.cases(), (loadCase, node) -> {
            list(
                    node.put("name", loadCase.name()),
                    "loads",
                    loadCase.loads(),
                    (load, item) -> LoadJson.write(load, item, out));
            if (!loadCase.measured().isEmpty()) {
                list(node, "measured", loadCase.measured(), (point, item) -> {
                    out.put(item.put("quantity", point.kind().key()), "x", point.x(), Measure.SPAN);
                    out.put(item, "value", point.value(), point.kind().measure());
                });
            }
        });
        list(root, "combinations", project.combinations(), (combination, node) -> {
            ObjectNode factors = node.put("name", combination.name()).putObject("factors");
            combination.factors().forEach((name, factor) -> out.put(factors, name, factor, Measure.RATIO));
        });
        if (!project.slots().isEmpty()) {
            list(root, "slots", project.slots(), (slot, node) -> {
                out.put(node, "x", slot.x(), Measure.SPAN);
                out.put(node, "length", slot.length(), Measure.SPAN);
            });
        }
        if (project.method() != HandMethod.LYSE_JOHNSTON) {
            root.putObject("analysis").put("compareWith", project.method().key());
        }
        return root;
    }

    private static <T> void list(ObjectNode parent, String key, List<T> items, BiConsumer<T, ObjectNode> writer) {
        ArrayNode array = parent.putArray(key);
        items.forEach(item -> writer.accept(item, array.addObject()));
    }
}
