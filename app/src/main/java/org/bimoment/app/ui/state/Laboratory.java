package org.bimoment.app.ui.state;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bimoment.app.figure.LabChoices;
import org.bimoment.app.figure.Ticks;
import org.bimoment.app.ui.state.internal.Listeners;
import org.bimoment.app.ui.state.internal.OffsetRigs;
import org.bimoment.app.ui.state.internal.Scheduler;
import org.bimoment.core.lab.Channel;
import org.bimoment.core.lab.Plan;
import org.bimoment.core.model.Direction;
import org.bimoment.core.model.Instrument;
import org.bimoment.core.model.Lab;
import org.bimoment.core.model.OffsetRig;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Series;
import org.bimoment.core.model.StepKind;
import org.bimoment.core.section.Extent;
import org.bimoment.core.section.SectionProperties;
import org.bimoment.core.stress.StressModel;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.Measure;
import org.jspecify.annotations.Nullable;

/**
 * The state of the Lab workspace. It keeps a {@link LabView} in step with the project, and holds the chosen load,
 * channel and instrument.
 */
public final class Laboratory {
    public static final Lens<List<Instrument>> INSTRUMENTS =
            Lens.LAB.then(".instruments", Lab::instruments, Lab::withInstruments);

    private record Request(Project project, String level, String channel) {}

    private final Document document;
    private final Scheduler<Request, LabView> scheduler;
    private final Listeners listeners = new Listeners();
    /** Belongs to the worker, which is one thread. */
    private LabView.@Nullable Known known;

    private String level = "";
    private String channel = "";
    private int selected;
    private int opening;

    public Laboratory(Document document, Executor worker, Executor ui) {
        this.document = document;
        scheduler = new Scheduler<>("The analysis of the test", this::work, worker, ui);
        scheduler.onChange(this::changed);
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    public void follow() {
        if (opening != document.openings()) {
            opening = document.openings();
            level = "";
            channel = "";
            selected = 0;
        }
        scheduler.follow(new Request(document.project(), level, channel));
    }

    public Optional<LabView> view() {
        return scheduler.value();
    }

    public boolean isCurrent() {
        return scheduler.isCurrent() && document.draftProblems().isEmpty();
    }

    public boolean isWorking() {
        return scheduler.isWorking();
    }

    public List<Problem> faults() {
        return scheduler.faults();
    }

    public void cancel() {
        scheduler.cancel();
    }

    /** The index of the chosen instrument, or −1 if there is none. */
    public int selected() {
        return Math.min(selected, instruments().size() - 1);
    }

    public void select(int index) {
        selected = index;
        channel = instruments().get(index).channels().get(0);
        changed();
    }

    public void show(LabChoices.Level shown) {
        level = shown.label();
        changed();
    }

    public void show(Channel shown) {
        channel = shown.name();
        selected = shown.instrument()
                .map(instruments()::indexOf)
                .filter(index -> index >= 0)
                .orElse(selected);
        changed();
    }

    /** The section at a position, if it is sound. */
    public Optional<SectionProperties> sectionAt(double x) {
        return Plan.sectionAt(document.project(), x);
    }

    /** Places a new instrument on the top of the section, and selects it. */
    public void place(Instrument.Kind kind, double x) {
        Set<String> taken = instruments().stream().map(Instrument::name).collect(Collectors.toSet());
        String stem = switch (kind) {
            case INCLINOMETER -> "I";
            case DIAL -> "D";
            case GAUGE -> "G";
            default -> "R";
        };
        String name = IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> stem + i)
                .filter(each -> !taken.contains(each))
                .findFirst()
                .orElseThrow();
        Extent extent = sectionAt(x).map(SectionProperties::extent).orElse(Extent.of(List.of()));
        double across = switch (kind) {
            case INCLINOMETER -> 0.5;
            case DIAL -> 0;
            case GAUGE -> 0.9;
            default -> 0.7;
        };
        Point top = new Point(extent.left() + across * extent.width(), extent.top());
        double resolution =
                kind == Instrument.Kind.DIAL ? OffsetRigs.dialResolution(document.project()) : kind.usualResolution();
        Instrument placed = new Instrument(name, kind, x, snapped(kind, x, top), Direction.DOWN, 0, resolution);
        document.edit("place " + name, INSTRUMENTS.change(old -> Edits.plus(old, placed)));
        select(instruments().size() - 1);
    }

    /** Moves the chosen instrument on the section, as one step of a gesture. */
    public void aim(Point point) {
        Instrument own = instruments().get(selected());
        Point at = snapped(own.kind(), own.x(), point);
        document.edit(
                "move " + own.name(),
                "lab.aim",
                Lens.item(INSTRUMENTS, selected()).change(old -> old.placed(old.x(), at)));
    }

    /** An instrument's x. As that changes along a taper, an instrument on a flange stays on it. */
    public static Lens<Double> position(int index) {
        Lens<Instrument> item = Lens.item(INSTRUMENTS, index);
        return new Lens<>(
                item.path() + ".x",
                project -> item.get(project).x(),
                (project, x) -> item.set(project, Plan.movedTo(project, item.get(project), x)));
    }

    /** An instrument's name, which its readings follow. */
    public static Lens<String> name(int index) {
        Lens<Instrument> item = Lens.item(INSTRUMENTS, index);
        return new Lens<>(item.path() + ".name", project -> item.get(project).name(), (project, name) -> {
            Instrument old = item.get(project);
            List<Series> readings = project.lab().readings().stream()
                    .map(each -> old.channels().contains(each.channel())
                            ? each.renamed(
                                    each.loading(),
                                    old.withName(name)
                                            .channels()
                                            .get(old.channels().indexOf(each.channel())))
                            : each)
                    .toList();
            OffsetRig rig = project.lab().offsetRig();
            UnaryOperator<String> follow = dial -> !dial.isEmpty() && dial.equals(old.name()) ? name : dial;
            Lab renamed = project.lab()
                    .withReadings(readings)
                    .withOffsetRig(rig.withDials(follow.apply(rig.firstDial()), follow.apply(rig.secondDial())));
            return item.set(project.withLab(renamed), old.withName(name));
        });
    }

    public int readingsOf(Instrument instrument) {
        return document.project().lab().readings().stream()
                .filter(each -> instrument.channels().contains(each.channel()))
                .mapToInt(each -> each.values().count())
                .sum();
    }

    /** Removes an instrument with its readings. */
    public void remove(int index) {
        Instrument gone = instruments().get(index);
        Edits.remove(
                document,
                "remove " + gone.name(),
                INSTRUMENTS.path(),
                index,
                Lens.LAB.change(lab -> lab.withInstruments(Edits.without(lab.instruments(), index))
                        .withReadings(lab.readings().stream()
                                .filter(each -> !gone.channels().contains(each.channel()))
                                .toList())));
    }

    /** The project with its steps stated another way. They stay the same loads where both ways apply. */
    public static Project restated(Project project, StepKind kind) {
        Lab lab = project.lab();
        double usualArm = project.units().isMetric() ? 0.5 : 0.4572;
        Project armed = kind == StepKind.WEIGHT && lab.arm() == 0 ? project.withLab(lab.withArm(usualArm)) : project;
        double ratio = kind.sizeOf(armed, lab.loading(project)).orElse(Double.NaN)
                / lab.stepKind().sizeOf(armed, lab.loading(project)).orElse(Double.NaN);
        return armed.withLab(armed.lab()
                .withSteps(
                        kind,
                        lab.steps().stream()
                                .map(step -> Double.isNaN(ratio) ? step : Double.valueOf(Edits.tidy(step * ratio)))
                                .toList()));
    }

    /** Adds a step as far above the last as that is above the one before. The first is a quarter of the loading. */
    public static Project withNextStep(Project project) {
        Lab lab = project.lab();
        List<Double> steps = lab.steps();
        int count = steps.size();
        double beforeLast = count > 1 ? steps.get(count - 2) : 0;
        double next = count == 0
                ? lab.stepKind().sizeOf(project, lab.loading(project)).orElse(4) / 4
                : 2 * steps.get(count - 1) - beforeLast;
        return project.withLab(lab.withSteps(lab.stepKind(), Edits.plus(steps, Edits.tidy(next))));
    }

    /** To the surface; a dial gauge only if it is near, since it may bear on an arm. */
    private Point snapped(Instrument.Kind kind, double x, Point point) {
        return sectionAt(x)
                .flatMap(section -> StressModel.of(section).map(model -> {
                    DisplayUnits units = document.units();
                    BigDecimal step = Ticks.step(units.convert(section.extent().size(), Measure.LENGTH) / 200);
                    DoubleUnaryOperator round = value -> units.toSi(
                            step.multiply(BigDecimal.valueOf(
                                    Math.round(units.convert(value, Measure.LENGTH) / step.doubleValue()))),
                            Measure.LENGTH);
                    Point tidy = new Point(round.applyAsDouble(point.y()), round.applyAsDouble(point.z()));
                    Point surface = model.nearestOnSurface(tidy);
                    return kind == Instrument.Kind.DIAL
                                    && surface.distance(tidy)
                                            > 0.04 * section.extent().size()
                            ? tidy
                            : new Point(Edits.tidy(surface.y()), Edits.tidy(surface.z()));
                }))
                .orElse(point);
    }

    private List<Instrument> instruments() {
        return document.project().lab().instruments();
    }

    private LabView work(Request request, Scheduler.Progress<LabView> progress) {
        LabView.Known current =
                known != null && known.project.equals(request.project) ? known : new LabView.Known(request.project);
        known = current;
        if (current.scatter.isEmpty()) {
            progress.offer(LabView.of(current, request.level, request.channel));
            current.complete();
        }
        return LabView.of(current, request.level, request.channel);
    }

    private void changed() {
        listeners.tell();
    }
}
