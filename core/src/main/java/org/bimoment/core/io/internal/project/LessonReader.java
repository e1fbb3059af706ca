package org.bimoment.core.io.internal.project;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bimoment.core.io.internal.json.Json;
import org.bimoment.core.io.internal.json.JsonInput;
import org.bimoment.core.io.internal.json.JsonSyntax;
import org.bimoment.core.lab.WhatIf;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Project;
import org.bimoment.core.teaching.Exhibit;
import org.bimoment.core.teaching.Lesson;
import org.bimoment.core.units.FileUnits;

/** Turns JSON into a lesson, and solves each of its beams so that a fault shows before the lesson starts. */
public final class LessonReader {
    private static final String FORMAT = "bimoment-lesson/1";
    private static final int MOST_STEPS = 100;

    private LessonReader() {}

    /** The title alone, which is quick to read. */
    public static String title(String text) {
        return JsonSyntax.parse(text, "The file", "A lesson", FORMAT)
                .get("title")
                .text();
    }

    /**
     * Reads a lesson and solves every beam in it.
     *
     * @throws InputException with the place of the fault
     */
    public static Lesson parse(String text) {
        JsonInput root = JsonSyntax.parse(text, "The file", "A lesson", FORMAT);
        if (root.find("format").filter(format -> format.is(FORMAT)).isEmpty()) {
            throw new InputException(
                    "format",
                    "This is not a lesson that this version reads. A lesson has \"format\": \"" + FORMAT + "\".");
        }
        root.only("format", "title", "beams", "steps");
        Map<String, Project> beams = new LinkedHashMap<>();
        root.get("beams").entries().forEach((name, beam) -> beams.put(name, ProjectReader.read(beam)));
        int count = root.get("steps").list(Function.identity()).size();
        if (beams.isEmpty() || count == 0 || count > MOST_STEPS) {
            throw new InputException(
                    beams.isEmpty() ? "beams" : "steps",
                    "A lesson needs a beam, and from 1 to " + MOST_STEPS + " steps.");
        }
        return new Lesson(root.get("title").text(), root.list("steps", step -> step(step, beams)));
    }

    private static Lesson.Step step(JsonInput input, Map<String, Project> beams) {
        input.only("text", "question", "answer", "show", "pinned", "view", "angle", "colour");
        Optional<Lesson.Beam> pinned = input.find("pinned").map(beam -> beam(beam, beams));
        if (input.find("question").isPresent() != input.find("answer").isPresent()) {
            throw input.error("A question and its answer go together. Give both or neither.");
        }
        Function<String, String> words = key ->
                input.find(key).map(given -> checked(given, pinned.isPresent())).orElse("");
        return new Lesson.Step(
                words.apply("text"),
                words.apply("question"),
                words.apply("answer"),
                beam(input.get("show"), beams),
                pinned,
                input.find("view").map(word -> word.oneOf(Lesson.View.values())).orElse(Lesson.View.BEAM),
                input.find("angle")
                        .map(word -> word.oneOf(Lesson.Angle.values()))
                        .orElse(Lesson.Angle.OBLIQUE),
                input.find("colour")
                        .map(word -> word.oneOf(Lesson.Colour.values()))
                        .orElse(Lesson.Colour.STRESS));
    }

    private static String checked(JsonInput input, boolean hasPinned) {
        Lesson.FIGURE.matcher(input.text()).results().forEach(match -> {
            if (!Exhibit.figures().contains(match.group(2))) {
                throw input.error(match.group() + " is not a figure. The figures are "
                        + String.join(", ", Exhibit.figures()) + ".");
            }
            if (match.group(1) != null && !hasPinned) {
                throw input.error(match.group() + " needs a pinned beam, and this step has none.");
            }
        });
        return input.text();
    }

    private static Lesson.Beam beam(JsonInput input, Map<String, Project> beams) {
        input.only(Stream.concat(
                        Stream.of("beam", "label", "section"),
                        Arrays.stream(WhatIf.Knob.values()).map(Json::word))
                .toList());
        String name = input.find("beam")
                .map(given -> beams.containsKey(given.text())
                        ? given.text()
                        : given.oneOf(List.copyOf(beams.keySet()), Function.identity()))
                .orElse(beams.keySet().iterator().next());
        Project project = requireNonNull(beams.get(name));
        Map<WhatIf.Knob, Double> knobs = new EnumMap<>(WhatIf.Knob.class);
        for (WhatIf.Knob knob : WhatIf.Knob.values()) {
            input.find(Json.word(knob)).ifPresent(given -> {
                double value = given.quantity(knob.measure(), FileUnits.of(project.units()));
                boolean share = knob == WhatIf.Knob.RESTRAINT || knob == WhatIf.Knob.POSITION;
                if (share ? value < 0 || value > 1 : knob != WhatIf.Knob.OFFSET && value <= 0) {
                    throw given.expected(share ? "a share from 0 to 1" : "a value above 0");
                }
                knobs.put(knob, value);
            });
        }
        Lesson.Beam beam = new Lesson.Beam(
                input.find("label").map(JsonInput::text).orElse(""),
                project,
                new WhatIf(
                        input.find("section")
                                .map(word -> word.oneOf(WhatIf.Form.values()))
                                .orElse(WhatIf.Form.OWN),
                        knobs));
        try {
            requireNonNull(beam.scene());
        } catch (InputException e) {
            throw input.error("The beam \"" + name + "\" cannot be analysed. "
                    + e.problems().get(0));
        }
        return beam;
    }
}
