package org.bimoment.core.lab;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.bimoment.core.classic.WilliamsRae;
import org.bimoment.core.model.Direction;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Instrument;
import org.bimoment.core.model.Load;
import org.bimoment.core.model.LoadType;
import org.bimoment.core.model.OffsetRig;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Project;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;

/**
 * The shear centre that the readings of an {@link OffsetRig} show: the offset at which the force does not twist the member. A
 * vertical force finds its y, and a level one its z. Values are in newtons, metres and radians.
 */
public final class ZeroTwist {
    /** The rig's place in a project file. */
    public static final String PATH = "lab.shearCentre";

    public static final int MOST_ROWS = 200;

    /** A measured slope that differs from the predicted one by more than this factor suggests a slip. */
    private static final double SLOPE_FACTOR = 1.5;

    /** The member's own offset of zero twist is the section's if they differ by less than this share of the dials' spacing. */
    private static final double SAME_OFFSET = 1e-3;

    public record Interval(double low, double high) {}

    /** One row of the rig, with what the dials should read, the twist that this makes, and the twist that was read. */
    public record Step(OffsetRig.Row row, double first, double second, double predicted, OptionalDouble measured) {}

    /**
     * A straight line of twist against offset.
     *
     * @param zero the offset at which there is no twist
     * @param slope the twist for each unit of load and of offset
     */
    public record Line(double zero, double slope) {
        public double twist(double offset, double load) {
            return slope * load * (offset - zero);
        }
    }

    private final DisplayUnits units;
    private final DialPair dials;
    private final Load.Force force;
    private final SectionProperties section;
    private final List<Step> steps = new ArrayList<>();
    private final Line predicted;
    private final Optional<TwistLine> fit;
    private final List<Problem> remarks = new ArrayList<>();

    /**
     * Works the project's rig, with or without readings.
     *
     * @throws InputException if the project or its rig is at fault
     */
    public static ZeroTwist of(Project project) {
        return new ZeroTwist(LabCheck.checked(project));
    }

    /** The force that the rig moves: the first point force across the member in the loading under test, made positive. */
    public static Optional<Load.Force> force(Project project) {
        String loading = project.lab().loading(project);
        if (!project.loadingNames().contains(loading)) {
            return Optional.empty();
        }
        return project.loads(loading).stream()
                .filter(each -> each.load().type() == LoadType.FORCE)
                .map(each -> positive((Load.Force) each.load(), each.factor()))
                .filter(each -> !each.direction().isAxial() && each.value() > 0)
                .findFirst();
    }

    private ZeroTwist(Predictor checked) {
        Project project = checked.project();
        List<OffsetRig.Row> rows = checked(project.lab().offsetRig().rows());
        units = DisplayUnits.of(project.units());
        dials = DialPair.of(project);
        double load = rows.stream().mapToDouble(OffsetRig.Row::load).max().orElseThrow();
        force = force(project)
                .map(found -> found.with(found.x(), load))
                .orElseThrow(() -> new InputException(
                        "lab.case",
                        "The rig moves a point force across the section, but \""
                                + project.lab().loading(project)
                                + "\" has none. Add one in Analyse, or test another case."));
        section = Mounting.sectionAt(project, force.x()).orElseThrow();
        DoubleSummaryStatistics offsets =
                rows.stream().mapToDouble(OffsetRig.Row::offset).summaryStatistics();
        double low = offsets.getMin();
        double high = offsets.getMax();
        if (low == high) {
            throw new InputException(
                    PATH + ".rows[0].offset", "The rig needs two different offsets at least. Add a row.");
        }
        OffsetPrediction model = new OffsetPrediction(project, force, section.locate(force.at()), low, high);
        rows.forEach(row -> steps.add(step(row, model)));
        TwistLine theory = new TwistLine(
                steps.stream().map(each -> reading(each, each.predicted)).toList());
        predicted = new Line(theory.zero(), theory.slope());
        if (!(Math.abs(predicted.twist(predicted.zero + high - low, load)) > Math.ulp(1.0))) {
            throw new InputException(
                    PATH + ".firstDial",
                    "No twist is predicted at the dial gauges. Keep them and the force away"
                            + " from a support that holds twist, and give the section its bending constants.");
        }
        List<TwistLine.Reading> read = steps.stream()
                .filter(each -> each.measured.isPresent())
                .map(each -> reading(each, each.measured.getAsDouble()))
                .toList();
        fit = read.stream().mapToDouble(TwistLine.Reading::offset).distinct().count() < 2
                ? Optional.empty()
                : Optional.of(new TwistLine(read));
        checkPlan(model);
        checkReadings(read);
    }

    public List<Instrument> dials() {
        return List.of(dials.first(), dials.second());
    }

    /** The force that is moved, with the largest load of any row. */
    public Load.Force force() {
        return force;
    }

    /** The section under the force. */
    public SectionProperties section() {
        return section;
    }

    /** Whether the offsets are y, as they are for a vertical force, and not z. */
    public boolean findsY() {
        return force.direction().z() != 0;
    }

    public List<Step> steps() {
        return List.copyOf(steps);
    }

    /** The line that the analysis of the whole member gives. */
    public Line predicted() {
        return predicted;
    }

    /** The line through the readings; empty until two offsets have been read, or if they cannot tell its slope from 0. */
    public Optional<Line> measured() {
        long count = steps.stream().filter(each -> each.measured.isPresent()).count();
        return fit.filter(line ->
                        count == 2 ? Double.isFinite(line.zero()) : interval().isPresent())
                .map(line -> new Line(line.zero(), line.slope()));
    }

    /** The 95 % interval of the measured offset of zero twist. It needs three readings. */
    public Optional<Interval> interval() {
        return fit.flatMap(line -> line.interval(dials.roundingNoise()));
    }

    /** The section's own shear centre, as the analysis takes it. */
    public double computed() {
        return offset(section.shearCentre());
    }

    /** The shear centre by Williams and Rae's method; empty if that does not apply to the section. */
    public OptionalDouble williamsRae() {
        return WilliamsRae.of(section).stream()
                .mapToDouble(method -> offset(method.shearCentre()))
                .findFirst();
    }

    /** Whether the member is predicted not to twist with the force on the section's shear centre. A curve or an eccentric support spoils that. */
    public boolean isZeroAtShearCentre() {
        return Math.abs(predicted.zero - computed())
                <= SAME_OFFSET * dials.first().at().distance(dials.second().at());
    }

    /** The warnings and notes on the plan and the readings. */
    public List<Problem> remarks() {
        return List.copyOf(remarks);
    }

    private double offset(Point point) {
        return findsY() ? point.y() : point.z();
    }

    private Step step(OffsetRig.Row row, OffsetPrediction model) {
        double first = model.reading(dials.first(), row.offset(), row.load());
        double second = model.reading(dials.second(), row.offset(), row.load());
        Double firstRead = row.first();
        Double secondRead = row.second();
        if ((firstRead == null) != (secondRead == null)) {
            warn(Problem.Kind.OMISSION, "Row " + (steps.size() + 1) + " has only one reading, so it is left out.");
        }
        return new Step(
                row,
                first,
                second,
                dials.twist(first, second),
                firstRead == null || secondRead == null
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(dials.twist(firstRead, secondRead)));
    }

    private void checkPlan(OffsetPrediction model) {
        if (model.yields()) {
            warn(Problem.Kind.OVERSTRESS, "The largest load yields the member at the farthest offset. Use less.");
        }
        if (model.buckles()) {
            warn(Problem.Kind.INSTABILITY, "The largest load buckles the member. Use less.");
        }
        if (steps.stream().anyMatch(each -> Math.abs(each.measured.orElse(each.predicted)) > Plan.LARGE_TWIST)) {
            warn(
                    Problem.Kind.THEORY_LIMIT,
                    "The twist passes 0.1 rad, where it is no longer in proportion to the offset. Use less load.");
        }
        if (!isZeroAtShearCentre()) {
            warn(
                    Problem.Kind.THEORY_LIMIT,
                    "This member is predicted to twist even with the force on the shear centre, so the rig does"
                            + " not find that point. Compare the readings with the whole member's offset of zero twist.");
        }
    }

    private void checkReadings(List<TwistLine.Reading> read) {
        if (fit.isEmpty()) {
            note("Enter both readings at two offsets or more. Three give an interval.");
            return;
        }
        if (measured().isEmpty()) {
            warn(
                    Problem.Kind.OMISSION,
                    "The twist changes too little with the offset to tell from the scatter, so no shear centre"
                            + " is found. Check the readings, or use more load and wider offsets.");
            return;
        }
        Line line = measured().orElseThrow();
        double ratio = line.slope / predicted.slope;
        if (ratio < 0) {
            warn(
                    Problem.Kind.LIKELY_SLIP,
                    "The member twists the opposite way to the prediction. Check the order of the two"
                            + " dials, the way that each reads, and the sign of the offsets.");
        } else if (ratio > SLOPE_FACTOR || ratio < 1 / SLOPE_FACTOR) {
            warn(
                    Problem.Kind.LIKELY_SLIP,
                    "The twist grows " + units.number(ratio, Measure.RATIO)
                            + " times as fast as predicted. Check the units, the dials' spacing and the clamp.");
        }
        if (read.stream().allMatch(each -> each.offset() < line.zero)
                || read.stream().allMatch(each -> each.offset() > line.zero)) {
            warn(
                    Problem.Kind.THEORY_LIMIT,
                    "Zero twist lies outside the offsets that were read. Load on both sides of it.");
        }
        interval()
                .ifPresentOrElse(
                        range -> note(
                                "The predicted offset is "
                                        + (range.low <= predicted.zero && predicted.zero <= range.high
                                                ? "inside"
                                                : "outside")
                                        + " the interval, which allows for the scatter of the readings but not for an error in the offsets' origin."),
                        () -> note("Two readings give no interval. Take a third."));
    }

    private void warn(Problem.Kind kind, String message) {
        remarks.add(Problem.warning(kind, PATH, message));
    }

    private void note(String message) {
        remarks.add(Problem.note(Problem.Kind.ASSUMPTION, PATH, message));
    }

    private static TwistLine.Reading reading(Step step, double twist) {
        return new TwistLine.Reading(step.row.offset(), step.row.load(), twist);
    }

    private static Load.Force positive(Load.Force force, double factor) {
        double value = factor * force.value();
        Direction given = force.direction();
        Direction reversed = Direction.transverse().stream()
                .filter(each -> each.y() == -given.y() && each.z() == -given.z())
                .findFirst()
                .orElse(given);
        return force.with(force.x(), Math.abs(value)).acting(value < 0 ? reversed : given, force.at());
    }

    private static List<OffsetRig.Row> checked(List<OffsetRig.Row> rows) {
        if (rows.isEmpty() || rows.size() > MOST_ROWS) {
            throw new InputException(PATH + ".rows", "The rig needs from 2 to " + MOST_ROWS + " rows.");
        }
        for (int i = 0; i < rows.size(); i++) {
            if (!(rows.get(i).load() > 0)) {
                throw new InputException(
                        PATH + ".rows[" + i + "].load",
                        "The load of row " + (i + 1)
                                + " must be more than 0. Give each reading as the change from no load.");
            }
        }
        return rows;
    }
}
