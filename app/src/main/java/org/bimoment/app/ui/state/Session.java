package org.bimoment.app.ui.state;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.bimoment.app.figure.PlotKind;
import org.bimoment.app.ui.state.internal.Answer;
import org.bimoment.app.ui.state.internal.Curves;
import org.bimoment.app.ui.state.internal.Listeners;
import org.bimoment.app.ui.state.internal.Scheduler;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.model.InputException;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Project;
import org.bimoment.core.section.catalogue.Catalogue;

/**
 * Keeps the analysis in step with the open project, and holds the choice of the case and the plots on show. While the project has
 * an error the last good results stay, and {@link #status} says that they are stale.
 *
 * <p>The work has two stages. The first solves only the loading on show, and gives its curves. The second solves the other
 * loadings, and gives the tables and warnings.
 */
public final class Session {
    /** How the results stand to the project as it is now. */
    public enum Status {
        CURRENT,
        WORKING,
        FAULTY,
        CANCELLED
    }

    /** Works out the tables and warnings that go with the curves. A test puts a slow or failing one in its place. */
    interface Presenter {
        Results present(Curves curves);
    }

    private record Request(Project project, String loadingName, Set<PlotKind> kinds) {}

    /** The results of a request, or else its errors with any last good results. */
    private record Outcome(Optional<Results> results, List<Problem> errors) {}

    private final Document document;
    private final Presenter presenter;
    private final Scheduler<Request, Curves> firstStage;

    /** It starts from the first stage's answer, whether that has curves or not. */
    private final Scheduler<Answer<Request, Curves>, Outcome> secondStage;

    private final Listeners curveListeners = new Listeners();
    private final Listeners listeners = new Listeners();
    private final Set<PlotKind> kinds = PlotKind.standard();
    private final SectionChoice section;
    private Optional<Catalogue> table = Optional.empty();
    private int loading;
    private int opening = -1;
    private int inputChanges;
    private Optional<Request> cancelled = Optional.empty();
    private Optional<Curves> curves = Optional.empty();
    /** The analysis on show, which the worker reuses if only the case or the plots have changed. */
    private volatile Optional<Analysis> shown = Optional.empty();
    /** The last good analysis of a finished edit: a value passed while typing is not one to fall back on. */
    private volatile Optional<Analysis> settled = Optional.empty();

    /** Analyses run on {@code worker}; everything else, listeners included, runs on {@code ui}. */
    public Session(Document document, Executor worker, Executor ui) {
        this(document, worker, worker, ui);
    }

    /** The tables and warnings are worked out on {@code laterWorker}, which may hold them back until the curves are on the screen. */
    public Session(Document document, Executor worker, Executor laterWorker, Executor ui) {
        this(document, worker, laterWorker, ui, Results::of);
    }

    Session(Document document, Executor worker, Executor laterWorker, Executor ui, Presenter presenter) {
        this.document = document;
        this.presenter = presenter;
        firstStage = new Scheduler<>("The analysis", (request, progress) -> plot(request), worker, ui);
        secondStage = new Scheduler<>("The analysis", (start, progress) -> complete(start), laterWorker, ui);
        section = new SectionChoice(document, this::inputChanged, worker, ui);
        firstStage.onChange(this::takeCurves);
        secondStage.onChange(this::takeOutcome);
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
        inputChanged();
    }

    /** Called after any change to the document, the choices here or the results. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Called when new curves arrive, which is before the results that hold them do. */
    public void onCurves(Runnable listener) {
        curveListeners.add(listener);
    }

    /** Counts every change but those of the results, so that a form can tell whether its fields need refreshing. */
    public int inputChanges() {
        return inputChanges;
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
        return secondStage.lastAnswer().flatMap(Answer::value).flatMap(Outcome::results);
    }

    /** The newest good curves, which may be ahead of the results. See {@link #areCurvesCurrent}. */
    public Optional<Curves> curves() {
        return curves;
    }

    /** Whether the curves are those of the project as it is now, and no fault has been found in it so far. */
    public boolean areCurvesCurrent() {
        Status status = status();
        return status == Status.CURRENT
                || (status == Status.WORKING
                        && firstStage.isCurrent()
                        && firstStage.value().equals(curves));
    }

    public Status status() {
        if (!document.draftProblems().isEmpty()) {
            return Status.FAULTY;
        }
        if (firstStage.answerTo(request()).flatMap(secondStage::answerTo).isEmpty()) {
            return cancelled.isPresent() ? Status.CANCELLED : Status.WORKING;
        }
        return errors().isEmpty() ? Status.CURRENT : Status.FAULTY;
    }

    /** The text that cannot be read yet, and then the errors of the last analysis. */
    public List<Problem> errors() {
        return Stream.concat(document.draftProblems().stream(), analysisErrors().stream())
                .toList();
    }

    private List<Problem> analysisErrors() {
        return secondStage
                .lastAnswer()
                .map(answer -> answer.value().map(Outcome::errors).orElse(answer.errors()))
                .orElse(List.of());
    }

    public void cancel() {
        cancelled = Optional.of(request());
        firstStage.cancel();
        secondStage.cancel();
        section.cancel();
        listeners.tell();
    }

    public void resume() {
        cancelled = Optional.empty();
        firstStage.resume();
        continueToSecondStage();
        listeners.tell();
    }

    private Request request() {
        return new Request(document.project(), loadingName(), new TreeSet<>(kinds));
    }

    private void update() {
        if (opening != document.openings()) {
            opening = document.openings();
            // A project with combinations opens on its first, which is nearer to what governs than one case is.
            loading = document.project().combinations().isEmpty()
                    ? 0
                    : document.project().cases().size();
            firstStage.clear();
            secondStage.clear();
            cancelled = Optional.empty();
            curves = Optional.empty();
            settled = Optional.empty();
        }
        rememberAnalyses();
        cancelled = cancelled.filter(request()::equals);
        firstStage.follow(request());
        continueToSecondStage();
        inputChanged();
    }

    private void rememberAnalyses() {
        shown = curves.map(found -> found.solved().analysis());
        results()
                .map(results -> results.solved().analysis())
                .filter(analysis -> analysis.project().equals(document.beforeGesture()))
                .ifPresent(analysis -> settled = Optional.of(analysis));
    }

    private void takeCurves() {
        // The last fault may lie in another loading, so curves are not taken early until the project is known to be
        // sound again.
        if (analysisErrors().isEmpty()) {
            curves = firstStage.lastAnswer().flatMap(Answer::value).or(() -> curves);
        }
        try {
            curveListeners.tell();
        } finally {
            continueToSecondStage();
        }
    }

    /** The tables follow a drag in the beam model. In the plate model they wait for it to rest, and leave the processors to the curves. */
    private void continueToSecondStage() {
        firstStage.lastAnswer().filter(start -> cancelled.isEmpty()).ifPresent(start -> {
            if (start.input().equals(request())
                    || !start.input().project.options().distortion()) {
                secondStage.follow(start);
                secondStage.resume();
            } else {
                secondStage.cancel();
            }
        });
    }

    private void takeOutcome() {
        // Unless newer curves have come since, a fault takes back those on show, and its absence lets them be shown.
        if (firstStage.lastAnswer().flatMap(secondStage::answerTo).isPresent()) {
            curves = analysisErrors().isEmpty()
                    ? firstStage.value()
                    : results().map(results -> new Curves(results.solved(), results.plots()));
        }
        rememberAnalyses();
        listeners.tell();
    }

    /** Runs on a worker. */
    private Curves plot(Request request) {
        Analysis analysis = shown.filter(known -> known.project().equals(request.project))
                .orElseGet(() -> Analysis.onDemand(request.project));
        return Curves.of(analysis, request.loadingName, request.kinds);
    }

    /** Runs on a worker. */
    private Outcome complete(Answer<Request, Curves> start) {
        Request request = start.input();
        try {
            Curves found = start.value().orElseThrow(() -> new InputException(start.errors()));
            // A fault in any loading is the project's fault, so all of them are solved before the results count as
            // good.
            found.solved().analysis().results();
            if (request.project.options().buckling()) {
                request.project.loadingNames().forEach(found.solved().analysis()::buckling);
            }
            return new Outcome(Optional.of(presenter.present(found)), List.of());
        } catch (InputException e) {
            return new Outcome(
                    settled.filter(analysis -> analysis.results().containsKey(request.loadingName))
                            .map(analysis ->
                                    presenter.present(Curves.of(analysis, request.loadingName, request.kinds))),
                    e.problems());
        }
    }

    private void inputChanged() {
        inputChanges++;
        listeners.tell();
    }
}
