package org.bimoment.app.ui.state.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bimoment.core.lab.Plan;
import org.bimoment.core.lab.ZeroTwist;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Instrument;
import org.bimoment.core.model.Lab;
import org.bimoment.core.model.Load;
import org.bimoment.core.model.OffsetRig;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Project;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;

/** Sets up a test for the shear centre on a project's member, and adds to it. */
public final class OffsetRigs {
    private OffsetRigs() {}

    /**
     * Adds two dial gauges at the point force of the case under test, and five offsets around the shear centre.
     *
     * @throws InputException if there is no such force, or no shape under it
     */
    public static Project setUp(Project project) {
        Load.Force force = ZeroTwist.force(project)
                .orElseThrow(() -> new InputException(
                        "",
                        "The rig moves a point force across the section. Add one to \""
                                + project.lab().loading(project)
                                + "\" in Analyse, or choose another case under Steps."));
        SectionProperties section = Plan.sectionAt(project, force.x())
                .filter(found -> found.extent().size() > 0)
                .orElseThrow(() -> new InputException("", "The section under the force needs a shape with no error."));
        DisplayUnits units = DisplayUnits.of(project.units());
        BigDecimal step =
                new BigDecimal(units.convert(section.extent().size() / 3, Measure.LENGTH), new MathContext(1));
        boolean vertical = force.direction().z() != 0;
        double centre =
                vertical ? section.shearCentre().y() : section.shearCentre().z();
        long middle = Math.round(units.convert(centre, Measure.LENGTH) / step.doubleValue());
        // The dials stand at the two ends, and the load at the five places in the middle.
        List<Double> places = IntStream.rangeClosed(-3, 3)
                .mapToObj(i -> units.toSi(step.multiply(BigDecimal.valueOf(middle + i)), Measure.LENGTH))
                .toList();
        Lab lab = project.lab();
        List<Instrument> instruments = new ArrayList<>(lab.instruments());
        List<String> names = IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> "D" + i)
                .filter(name ->
                        lab.instruments().stream().noneMatch(each -> each.name().equalsIgnoreCase(name)))
                .limit(2)
                .toList();
        for (int i = 0; i < 2; i++) {
            double place = places.get(6 * i);
            instruments.add(new Instrument(
                    names.get(i),
                    Instrument.Kind.DIAL,
                    force.x(),
                    vertical ? new Point(place, 0) : new Point(0, place),
                    force.direction(),
                    0,
                    dialResolution(project)));
        }
        List<OffsetRig.Row> rows = places.subList(1, 6).stream()
                .map(offset -> new OffsetRig.Row(offset, force.value(), null, null))
                .toList();
        return project.withLab(
                lab.withInstruments(instruments).withOffsetRig(new OffsetRig(names.get(0), names.get(1), rows)));
    }

    /** A hundredth of a millimetre, or a thousandth of an inch. */
    public static double dialResolution(Project project) {
        return project.units().isMetric() ? Instrument.Kind.DIAL.usualResolution() : 0.0000254;
    }

    /** An unread row, as far beyond the last as that is beyond the one before. */
    public static OffsetRig.Row nextRow(Project project) {
        List<OffsetRig.Row> rows = project.lab().offsetRig().rows();
        if (rows.isEmpty()) {
            return new OffsetRig.Row(
                    0, ZeroTwist.force(project).map(Load.Force::value).orElse(1.0), null, null);
        }
        OffsetRig.Row last = rows.get(rows.size() - 1);
        BigDecimal before =
                BigDecimal.valueOf(rows.get(Math.max(0, rows.size() - 2)).offset());
        BigDecimal offset = BigDecimal.valueOf(last.offset());
        return last.withOffset(offset.add(offset).subtract(before).doubleValue())
                .withReadings(null, null);
    }
}
