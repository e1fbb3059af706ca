package org.bimoment.app.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.bimoment.app.figure.PlotKind;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Project;
import org.bimoment.core.section.catalogue.Catalogue;
import org.jspecify.annotations.Nullable;

/** Keeps results in step with a document. The newest edit wins, and the last good results stay, marked as stale. */
public final class Session {
    /** A run that has lasted this long is abandoned for a newer edit; a shorter one finishes, so a drag shows progress. */
    private static final long PATIENCE_NANOS = 250_000_000;

    public enum Status {
        CURRENT,
        WORKING,
        FAULTY,
        CANCELLED
    }

    private record Request(Project project, int opening, int loading, Set<PlotKind> kinds) {}

    private final Document document;
    private final Executor worker;
    private final Executor ui;
    private final List<Runnable> listeners = new ArrayList<>();
    private final Set<PlotKind> kinds = PlotKind.standard();
    private final SectionChoice section;
    private Optional<Catalogue> table = Optional.empty();
    private int loading;
    private int opening = -1;
    private Optional<Results> results = Optional.empty();
    /** The last good analysis of a finished edit: a value passed while typing is not one to fall back on. */
    private Optional<Analysis> settled = Optional.empty();

    private List<Problem> errors = List.of();
    private @Nullable Request answered;
    private @Nullable Request cancelled;
    private @Nullable FutureTask<?> running;
    private @Nullable Request inProgress;
    private long started;

    /** Analyses run on {@code worker}; everything else, listeners included, runs on {@code ui}. */
    public Session(Document document, Executor worker, Executor ui) {
        this.document = document;
        this.worker = worker;
        this.ui = ui;
        section = new SectionChoice(document, this::changed, worker, ui);
        document.onChange(this::update);
        update();
    }

    public Document document() {
        return document;
    }

    public SectionChoice section() {
        return section;
    }

    /** The standard shapes, under those of the user's table if one was loaded. */
    public Catalogue catalogue() {
        return table.orElseGet(Catalogue::standard);
    }

    public void useTable(Catalogue shapes) {
        table = Optional.of(Catalogue.standard().overlaidWith(shapes));
        changed();
    }

    /** Called after any change to the document, the choices here or the results. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** The index among the project's cases, then combinations, of the one shown. */
    public int loading() {
        return Math.max(0, Math.min(loading, document.project().loadingNames().size() - 1));
    }

    public String loadingName() {
        return document.project().loadingNames().stream()
                .skip(loading())
                .findFirst()
                .orElse("");
    }

    public void show(int index) {
        loading = index;
        update();
    }

    public boolean shows(PlotKind kind) {
        return kinds.contains(kind);
    }

    public void show(PlotKind kind, boolean shown) {
        if (shown ? kinds.add(kind) : kinds.remove(kind)) {
            update();
        }
    }

    /** The last good results. They are the current project's only when the status says so. */
    public Optional<Results> results() {
        return results;
    }

    public Status status() {
        Request wanted = request();
        if (!document.draftProblems().isEmpty() || (wanted.equals(answered) && !errors.isEmpty())) {
            return Status.FAULTY;
        }
        return wanted.equals(answered) ? Status.CURRENT : wanted.equals(cancelled) ? Status.CANCELLED : Status.WORKING;
    }

    public List<Problem> errors() {
        return Stream.concat(document.draftProblems().stream(), errors.stream()).toList();
    }

    public void cancel() {
        cancelled = request();
        abandon();
        section.cancel();
        changed();
    }

    public void resume() {
        cancelled = null;
        update();
    }

    private Request request() {
        return new Request(document.project(), document.openings(), loading(), new TreeSet<>(kinds));
    }

    private void update() {
        if (opening != document.openings()) {
            opening = document.openings();
            // A project with combinations opens on its first, which is nearer to what governs than one case is.
            loading = document.project().combinations().isEmpty()
                    ? 0
                    : document.project().cases().size();
            results = Optional.empty();
            settled = Optional.empty();
            errors = List.of();
            abandon();
        }
        settled = results.map(shown -> shown.solved().analysis())
                .filter(analysis -> analysis.project().equals(document.beforeGesture()))
                .or(() -> settled);
        Request wanted = request();
        if (System.nanoTime() - started > PATIENCE_NANOS && !wanted.equals(inProgress)) {
            abandon();
        }
        if (running == null && !wanted.equals(answered) && !wanted.equals(cancelled)) {
            start(wanted);
        }
        changed();
    }

    private void start(Request request) {
        Optional<Analysis> known = results.map(shown -> shown.solved().analysis())
                .filter(analysis -> analysis.project().equals(request.project));
        Optional<Analysis> fallback =
                settled.filter(analysis -> analysis.results().containsKey(loadingName()));
        String name = loadingName();
        FutureTask<?> task = new FutureTask<>(
                () -> {
                    try {
                        Analysis analysis = known.orElseGet(() -> Analysis.of(request.project));
                        Results found = Results.of(analysis, name, request.kinds);
                        ui.execute(() -> finish(request, Optional.of(found), List.of()));
                    } catch (InputException e) {
                        Optional<Results> stale = fallback.map(analysis -> Results.of(analysis, name, request.kinds));
                        ui.execute(() -> finish(request, stale, e.problems()));
                    } catch (CancellationException e) {
                        // Whoever interrupted this run has already moved on.
                    } catch (RuntimeException | OutOfMemoryError e) {
                        Logger.getLogger(Session.class.getName()).log(Level.SEVERE, "The analysis failed", e);
                        ui.execute(() -> finish(
                                request,
                                Optional.empty(),
                                List.of(new Problem(
                                        "", "The analysis failed: " + e + ". The project can still be saved."))));
                    }
                },
                request);
        running = task;
        inProgress = request;
        cancelled = null;
        started = System.nanoTime();
        worker.execute(task);
    }

    private void finish(Request request, Optional<Results> found, List<Problem> problems) {
        if (request.equals(inProgress)) {
            running = null;
            inProgress = null;
            answered = request;
            errors = problems;
            results = found;
            update();
        }
    }

    private void abandon() {
        if (running != null) {
            running.cancel(true);
        }
        running = null;
        inProgress = null;
    }

    private void changed() {
        List.copyOf(listeners).forEach(Runnable::run);
    }
}
