package org.bimoment.core.member;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Segment;
import org.bimoment.core.model.Slot;
import org.bimoment.core.section.SectionProperties;

/**
 * A length of the member with one cross-section: a segment, or a part of one that a slot's end cuts off.
 *
 * @param whole the segment's section, about whose shear centre loads are resolved even in a slot
 */
public record Stretch(double start, double end, SectionProperties section, SectionProperties whole) {
    public boolean isSlot() {
        return !section.equals(whole);
    }

    static List<Stretch> of(Project project, Map<String, SectionProperties> sections) {
        double rounding = Project.END_TOLERANCE * project.length();
        Deque<Slot> slots = project.slots().stream()
                .sorted(Comparator.comparingDouble(Slot::x))
                .collect(Collectors.toCollection(ArrayDeque::new));
        Map<SectionProperties, SectionProperties> slotted = new HashMap<>();
        List<Stretch> stretches = new ArrayList<>();
        double start = 0;
        for (Segment segment : project.segments()) {
            SectionProperties whole = requireNonNull(sections.get(segment.section()));
            double end = start + segment.length();
            do {
                while (!slots.isEmpty() && slots.getFirst().end() <= start + rounding) {
                    slots.removeFirst();
                }
                boolean open = !slots.isEmpty() && slots.getFirst().x() <= start + rounding;
                double change = slots.isEmpty()
                        ? end
                        : open ? slots.getFirst().end() : slots.getFirst().x();
                double stop = change < end - rounding ? change : end;
                stretches.add(new Stretch(
                        start,
                        stop,
                        open
                                ? slotted.computeIfAbsent(
                                        whole, any -> whole.withoutWeb().orElse(whole))
                                : whole,
                        whole));
                start = stop;
            } while (start < end);
        }
        return stretches;
    }
}
