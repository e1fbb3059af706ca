package org.bimoment.app.ui;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.PickResult;
import org.bimoment.app.figure.Elevation;
import org.bimoment.app.figure.Handle;
import org.bimoment.app.report.internal.ReportWriter;
import org.bimoment.app.ui.form.FigureView;
import org.bimoment.app.ui.state.Document;
import org.bimoment.app.ui.state.internal.Workers;
import org.bimoment.core.io.ProjectFile;
import org.bimoment.core.model.Direction;
import org.bimoment.core.model.Load;
import org.bimoment.core.model.LoadCase;
import org.bimoment.core.model.Point;
import org.bimoment.core.model.Project;
import org.bimoment.core.validation.Specimens;

/** Works a new window as a user would, and prints the longest pause of the UI thread in each task. {@link WindowBenchmark} runs it. */
public final class PauseTiming {
    private interface Task {
        void run() throws Exception;
    }

    private static final int MOVES = 300;
    private static final long MOVE_NANOS = 1_000_000_000L / 60;

    private final TimedWindow window;
    private final long uiThread = TimedWindow.ask(() -> Thread.currentThread().getId());

    /** What else the task in hand has measured. */
    private String remark = "";

    private PauseTiming(TimedWindow window) {
        this.window = window;
    }

    public static void main(String[] arguments) throws Exception {
        try (TimedWindow window = new TimedWindow(false)) {
            WarmUp.soon(); // A user looks at the first screen for a few seconds.
            Thread.sleep(5000);
            new PauseTiming(window).work();
        }
    }

    private void work() throws Exception {
        Document document = window.main.session.document();
        System.out.printf("%-34s %7s %7s %7s%n", "Pauses of the UI thread, in ms", "longest", "working", "GC");
        time("Typing", () -> {
            for (int i = 0; i < 40; i++) {
                String depth = "10." + i;
                TimedWindow.run(() -> ((TextField) window.find("sections.beam.d")).setText(depth));
                Thread.sleep(80);
            }
        });
        for (String workspace : List.of("Section", "Design", "Lab", "Classroom")) {
            time("First showing " + workspace, () -> show(workspace));
        }
        time("Orbiting the twisted beam", this::orbit);
        time("Back to Analyse", () -> show("Analyse"));

        Project beam = TimedWindow.beam();
        Load hoist = new Load.Force(1.1, 10e3, Direction.DOWN, new Point(-0.1, -0.1));
        Project hung = beam.withCases(List.of(new LoadCase("Hoist", List.of(hoist))));
        time("Opening a new beam", () -> TimedWindow.run(() -> document.open(hung, Optional.empty())));
        time("First showing the Loads tab", () -> pointer(MouseEvent.MOUSE_PRESSED, load()));
        time("Dragging a load, beam model", this::drag);
        TimedWindow.run(() -> document.open(hung.withOptions(hung.options().withDistortion(true)), Optional.empty()));
        window.settle();
        time("Dragging a load, plate model", this::drag);

        Path file = window.folder.resolve("spandrel.bimoment");
        ProjectFile.write(Specimens.read("spandrel-us"), file);
        TimedWindow.run(() -> document.open(beam, Optional.empty()));
        window.settle();
        time("Opening a spandrel's file", () -> TimedWindow.run(() -> window.main.open(file)));
        time("Saving it", () -> TimedWindow.run(() -> window.main.files.save(false)));
        time("Exporting its report", () -> {
            Project project = TimedWindow.ask(document::project);
            TimedWindow.run(() -> window.main.exports.start(
                    window.folder.resolve("report.pdf"),
                    () -> ReportWriter.write(project).bytes()));
            waitUntil(() -> window.main.exports.unfinished().isEmpty());
        });
        time("Checking it in Design", () -> {
            show("Design");
            waitUntil(window.main.designer::isCurrent);
        });
    }

    /** A pause is how long a task that is handed to the UI thread waits. One is handed over every millisecond. Beside the longest come the most processor time that the thread used in one pause, and the most that garbage collection took. */
    private void time(String name, Task task) throws Exception {
        AtomicBoolean done = new AtomicBoolean();
        CompletableFuture<String> pauses = CompletableFuture.supplyAsync(
                () -> {
                    long longest = 0;
                    long busiest = 0;
                    long collecting = 0;
                    while (!done.get()) {
                        long start = System.nanoTime();
                        long used = ManagementFactory.getThreadMXBean().getThreadCpuTime(uiThread);
                        long collected = collectionMillis();
                        LockSupport.parkNanos(1_000_000);
                        TimedWindow.run(() -> {});
                        collecting = Math.max(collecting, collectionMillis() - collected);
                        longest = Math.max(longest, System.nanoTime() - start);
                        busiest = Math.max(
                                busiest, ManagementFactory.getThreadMXBean().getThreadCpuTime(uiThread) - used);
                    }
                    return String.format(
                            Locale.ROOT, "  %-32s %7.0f %7.0f %7d", name, longest / 1e6, busiest / 1e6, collecting);
                },
                Workers.threadPerRun());
        Thread.sleep(20);

        task.run();
        Thread.sleep(500);
        window.settle();
        done.set(true);
        System.out.println(pauses.get() + remark);
        remark = "";
    }

    private static long collectionMillis() {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                .sum();
    }

    private void show(String workspace) {
        TimedWindow.run(() -> ((ToggleButton) window.find("workspace " + workspace)).fire());
    }

    private void waitUntil(Supplier<Boolean> done) throws InterruptedException {
        while (!TimedWindow.ask(done)) {
            Thread.sleep(50);
        }
    }

    private void orbit() {
        Node beam = TimedWindow.ask(() -> window.find("beam 3D"));
        window.screen.watch(TimedWindow.ask(() -> TimedWindow.areaOf(beam)));
        atPointerRate(step -> Event.fireEvent(
                beam, new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.RIGHT, false, false, false, false)));
        remark = String.format(Locale.ROOT, "   %.0f frames a second", changesPerSecond(0));
    }

    private void drag() {
        Point2D start = load();
        pointer(MouseEvent.MOUSE_PRESSED, start);
        Node elevation = TimedWindow.ask(() -> window.find("elevation"));
        window.screen.watch(TimedWindow.ask(() -> TimedWindow.areaOf(elevation)), window.plots());
        // It goes to and fro at three pixels a move, between places to which it would snap.
        atPointerRate(step ->
                fire(elevation, MouseEvent.MOUSE_DRAGGED, start.add(3 * Math.abs(step % 100 - 50) - 75, 0)));
        remark = String.format(
                Locale.ROOT,
                "   the load moves %.0f and the plots %.0f times a second",
                changesPerSecond(0),
                changesPerSecond(1));
        pointer(MouseEvent.MOUSE_RELEASED, start);
    }

    private static void atPointerRate(IntConsumer move) {
        long start = System.nanoTime();
        for (int i = 0; i < MOVES; i++) {
            int step = i;
            Platform.runLater(() -> move.accept(step));
            LockSupport.parkNanos(start + (i + 1) * MOVE_NANOS - System.nanoTime());
        }
    }

    /** How often a watched area changed during the moves. */
    private double changesPerSecond(int area) {
        List<Long> sums = window.screen.frames().stream()
                .map(frame -> frame.checksums().get(area))
                .toList();
        return IntStream.range(1, sums.size())
                        .filter(i -> !sums.get(i).equals(sums.get(i - 1)))
                        .count()
                * 1e9
                / (MOVES * MOVE_NANOS);
    }

    /** Where the first load is in the scene. */
    private Point2D load() {
        return TimedWindow.ask(() -> {
            FigureView view = (FigureView) window.find("elevation");
            var place = ((Elevation) view.figure())
                    .placeOf(new Handle(Handle.Part.LOAD, 0, 0))
                    .orElseThrow();
            return view.localToScene(place.getX(), place.getY());
        });
    }

    private void pointer(EventType<MouseEvent> type, Point2D at) {
        TimedWindow.run(() -> fire(window.find("elevation"), type, at));
    }

    private static void fire(Node target, EventType<MouseEvent> type, Point2D at) {
        Event.fireEvent(
                target,
                new MouseEvent(
                        type,
                        at.getX(),
                        at.getY(),
                        at.getX(),
                        at.getY(),
                        MouseButton.PRIMARY,
                        1,
                        false,
                        false,
                        false,
                        false,
                        true,
                        false,
                        false,
                        false,
                        false,
                        false,
                        new PickResult(target, at.getX(), at.getY())));
    }
}
