package org.bimoment.app.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.bimoment.app.ui.state.internal.Gate;
import org.bimoment.app.ui.state.internal.UiThread;
import org.bimoment.app.ui.state.internal.Workers;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Section;
import org.bimoment.core.section.catalogue.Catalogue;
import org.junit.jupiter.api.Test;

/** The analysis, the checks and the sizing search on real threads. */
class BackgroundWorkTest {
    private final UiThread ui = new UiThread();
    private final Gate gate = new Gate();
    private final Project original = Examples.all().get(1);
    private final Document document = new Document(original);

    private Session session(Session.Presenter presenter) {
        return new Session(document, Workers.oneThread(), Workers.oneThread(), ui, presenter);
    }

    private Designer designer(Session session, Function<Project, Designer.Checked> checker) {
        return new Designer(session, Workers.threadPerRun(), ui, checker);
    }

    private void setLength(double metres) {
        document.edit("edit length", project -> Edits.resize(project, 0, metres));
    }

    @Test
    void anEditInterruptsALongAnalysis() throws InterruptedException {
        Session session = session(curves -> {
            if (curves.solved().project().equals(original)) {
                gate.pass();
            }
            return Results.of(curves);
        });
        ui.runUntil(() -> session.curves().isPresent());
        gate.awaitWorker();
        setLength(6);
        ui.runUntil(() -> session.status() == Session.Status.CURRENT);
        gate.assertInterrupted();
        assertThat(session.results().orElseThrow().solved().project().length()).isEqualTo(6);
    }

    @Test
    void aFailureWhileFallingBackOnTheLastGoodResultsIsReported() throws InterruptedException {
        AtomicBoolean broken = new AtomicBoolean();
        Session session = session(curves -> {
            if (broken.get()) {
                throw new IllegalStateException();
            }
            return Results.of(curves);
        });
        ui.runUntil(() -> session.status() == Session.Status.CURRENT);
        broken.set(true);
        setLength(-1);
        ui.runUntil(() -> session.status() != Session.Status.WORKING);
        assertThat(session.status()).isEqualTo(Session.Status.FAULTY);
        assertThat(session.errors()).extracting(Problem::kind).containsExactly(Problem.Kind.INTERNAL_FAULT);
    }

    @Test
    void anEditInterruptsLongChecks() throws InterruptedException {
        Designer designer = designer(session(Results::of), project -> {
            if (project.equals(original)) {
                gate.pass();
            }
            return Designer.check(project);
        });
        designer.follow();
        gate.awaitWorker();
        setLength(6);
        designer.follow();
        ui.runUntil(designer::isCurrent);
        gate.assertInterrupted();
        assertThat(designer.checked().orElseThrow().project().length()).isEqualTo(6);
    }

    @Test
    void runningOutOfMemoryInTheChecksIsReported() throws InterruptedException {
        Designer designer = designer(session(Results::of), project -> {
            throw new OutOfMemoryError();
        });
        designer.follow();
        ui.runUntil(designer::isCurrent);
        assertThat(designer.checked()).isEmpty();
        assertThat(designer.faults()).extracting(Problem::kind).containsExactly(Problem.Kind.INTERNAL_FAULT);
    }

    @Test
    void aSearchHoldsAfterAdoptingAShapeButNotAfterAnotherTableIsLoaded() throws InterruptedException {
        Session session = session(Results::of);
        Designer designer = designer(session, Designer::check);
        designer.size();
        ui.runUntil(() -> designer.progress().isEmpty());
        List<Section> passing = designer.sizing().orElseThrow().passing().stream()
                .map(candidate -> candidate.section())
                .toList();
        designer.adopt(passing.get(0));
        assertThat(designer.isSizingCurrent()).isTrue();

        session.useTable(new Catalogue(List.of(passing.get(1).withSolid(true))));
        assertThat(designer.isSizingCurrent()).isFalse();
    }

    @Test
    void aStoppedSearchLeavesNoResultAndNoFault() throws InterruptedException {
        Designer designer = designer(session(Results::of), Designer::check);
        designer.size();
        ui.runUntil(() -> designer.progress().orElseThrow() > 0);
        designer.cancel();
        ui.runPending();
        assertThat(designer.progress()).isEmpty();
        assertThat(designer.sizing()).isEmpty();
        assertThat(designer.sizingFault()).isEmpty();
    }
}
