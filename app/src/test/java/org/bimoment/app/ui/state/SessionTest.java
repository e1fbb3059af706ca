package org.bimoment.app.ui.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.bimoment.app.figure.Handle;
import org.bimoment.app.figure.Solved;
import org.bimoment.app.figure.SpanAxis;
import org.bimoment.app.ui.state.internal.UiThread;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.analysis.Quantity;
import org.bimoment.core.model.Direction;
import org.bimoment.core.model.Load;
import org.bimoment.core.model.LoadCase;
import org.bimoment.core.model.LoadPoint;
import org.bimoment.core.model.LoadType;
import org.bimoment.core.model.Profile;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Section;
import org.bimoment.core.model.Segment;
import org.bimoment.core.model.Shape;
import org.bimoment.core.model.Spread;
import org.bimoment.core.model.Support;
import org.bimoment.core.units.DisplayUnits;
import org.bimoment.core.units.UnitSystem;
import org.bimoment.core.validation.Specimens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SessionTest {
    private static final double FOOT = 0.3048;

    private final Deque<Runnable> work = new ArrayDeque<>();
    private final UiThread ui = new UiThread();
    private final Document document = new Document(Examples.all().get(1));
    private final Session session = new Session(document, work::add, ui);

    private void settle() {
        while (!work.isEmpty()) {
            runNext();
        }
    }

    private void runNext() {
        work.remove().run();
        ui.runPending();
    }

    @Test
    void theNewestEditWinsAndOlderResultsAreNeverCurrent() {
        settle();
        document.edit("a", project -> Edits.resize(project, 0, 5));
        document.edit("b", project -> Edits.resize(project, 0, 6));
        assertThat(session.status()).isEqualTo(Session.Status.WORKING);
        runNext();
        assertThat(session.status()).isEqualTo(Session.Status.WORKING);
        settle();
        assertThat(session.status()).isEqualTo(Session.Status.CURRENT);
        assertThat(session.results().orElseThrow().solved().project().length()).isEqualTo(6);
    }

    @Test
    void theCurvesComeBeforeTheTablesAndOnlyTheNewestAreCurrent() {
        settle();
        Results before = session.results().orElseThrow();
        document.edit("a", project -> Edits.resize(project, 0, 5));
        assertThat(session.areCurvesCurrent()).isFalse();
        int inputChanges = session.inputChanges();

        runNext();
        assertThat(session.curves().orElseThrow().solved().project().length()).isEqualTo(5);
        assertThat(session.areCurvesCurrent()).isTrue();
        assertThat(session.results()).containsSame(before);
        assertThat(session.status()).isEqualTo(Session.Status.WORKING);
        assertThat(session.inputChanges()).as("no form need be refreshed again").isEqualTo(inputChanges);

        document.undo();
        assertThat(session.areCurvesCurrent())
                .as("the tables match the project again, but the curves do not")
                .isFalse();
        assertThat(session.status()).isEqualTo(Session.Status.WORKING);
        settle();
        assertThat(session.status()).isEqualTo(Session.Status.CURRENT);
        assertThat(session.curves().orElseThrow().solved().project()).isEqualTo(document.project());
        Solved solved = session.results().orElseThrow().solved();
        assertThat(solved.worked().rows())
                .isNotEmpty()
                .isEqualTo(Solved.of(solved.analysis(), solved.name()).worked().rows());
    }

    @Test
    void aFaultInALoadingThatIsNotOnShowTakesBackTheNewCurves() {
        settle();
        Project good = document.project();
        // Nothing holds the beam along its length, which matters only to this case.
        LoadCase push =
                new LoadCase("Push", List.of(new Load.Force(1, 1e3, Direction.FORWARD, LoadPoint.Centre.CENTROID)));
        session.show(0);
        document.edit("push", project -> project.withCases(Edits.plus(project.cases(), push)));
        settle();

        assertThat(session.status()).isEqualTo(Session.Status.FAULTY);
        assertThat(session.areCurvesCurrent()).isFalse();
        assertThat(session.curves().orElseThrow().solved().project()).isEqualTo(good);

        document.edit("lengthen", project -> Edits.resize(project, 0, 6));
        runNext();
        assertThat(session.areCurvesCurrent())
                .as("the fault may still be there")
                .isFalse();
        assertThat(session.curves().orElseThrow().solved().project()).isEqualTo(good);
    }

    @Test
    void theTablesCanBeCancelledAfterTheCurvesHaveCome() {
        runNext();
        session.cancel();
        settle();
        assertThat(session.status()).isEqualTo(Session.Status.CANCELLED);
        assertThat(session.results()).isEmpty();
        session.resume();
        settle();
        assertThat(session.status()).isEqualTo(Session.Status.CURRENT);
    }

    @Test
    void anErrorKeepsTheLastGoodResults() {
        settle();
        Results good = session.results().orElseThrow();
        for (double feet : new double[] {10, 1}) {
            document.edit("shorten", "typing", project -> Edits.resize(project, 0, feet * FOOT));
            settle();
        }
        assertThat(session.status()).isEqualTo(Session.Status.FAULTY);
        assertThat(session.errors().get(0).path()).isEqualTo("cases[0].loads[0].x");
        assertThat(session.results().orElseThrow().solved().analysis())
                .isSameAs(good.solved().analysis());
        session.show(0);
        settle();
        assertThat(session.results().orElseThrow().solved().name()).isEqualTo("D");
    }

    @Test
    void aCancelledRunStaysCancelledUntilAsked() {
        session.cancel();
        settle();
        assertThat(session.status()).isEqualTo(Session.Status.CANCELLED);
        session.resume();
        settle();
        assertThat(session.status()).isEqualTo(Session.Status.CURRENT);
    }

    @Test
    void keystrokesUndoAsOneAndLeaveNoTraceOfTheirWay() {
        Project start = document.project();
        for (double feet : new double[] {7, 7.5, 20}) {
            document.edit("edit length", "segments[0].length", project -> Edits.resize(project, 0, feet * FOOT));
        }
        assertThat(document.project().supports().get(1).x()).isCloseTo(20 * FOOT, within(1e-12));
        assertThat(document.project().cases())
                .as("the load that 7.5 ft passed through stays")
                .isEqualTo(start.cases());
        assertThat(document.undoName()).contains("edit length");
        document.undo();
        assertThat(document.project()).isEqualTo(start);
        assertThat(document.isModified()).isFalse();
        document.redo();
        assertThat(document.project().length()).isEqualTo(20 * FOOT);
    }

    @Test
    void aDraftFollowsItsFieldWhenAnEarlierItemGoes() {
        document.keepDraft("supports[1].x", "12 fet", "no such unit");
        Edits.remove(document, "remove", "supports", 0, Lens.SUPPORTS.change(old -> Edits.without(old, 0)));
        assertThat(document.draft("supports[0].x").orElseThrow().text()).isEqualTo("12 fet");
        assertThat(document.draft("supports[1].x")).isEmpty();
    }

    @Test
    void renamingKeepsReferencesWholeAndRemovingIsNeverSilent() {
        Project project = Edits.renameSection(Edits.renameLoading(document.project(), 1, "Live"), "W10X49", "Beam");
        assertThat(project.combinations().get(0).factors()).isEqualTo(Map.of("D", 1.2, "Live", 1.6));
        assertThatThrownBy(() -> Analysis.of(Edits.removeLoading(project, 0))).hasMessageContaining("not a load case");
        assertThat(Analysis.of(project).sections()).containsOnlyKeys("Beam");
    }

    @Test
    void removingASegmentClosesTheGap() {
        Project two = document.project()
                .withSegments(List.of(new Segment(3, "W10X49"), new Segment(2, "W10X49")))
                .withSupports(List.of(Support.fork(0), Support.fork(3), Support.fork(5)));
        Project one = Edits.removeSegment(two, 0);
        assertThat(one.supports()).containsExactly(Support.fork(0), Support.fork(2));
        assertThat(((Load.Force) one.cases().get(0).loads().get(0)).x()).isZero();
    }

    @Test
    void draggingSnapsAndStaysOnTheBeam() {
        Project project = Specimens.read("neis-spandrel");
        SpanAxis axis = new SpanAxis(project.length(), 690, DisplayUnits.of(project.units()));
        Project shortened = new Drag(new Handle(Handle.Part.LOAD_END, 0, 0), axis, axis.pixel(15 * FOOT))
                .to(project, axis.pixel(5.01 * FOOT));
        assertThat(((Load.Distributed) shortened.cases().get(0).loads().get(0))
                        .spread()
                        .to())
                .isEqualTo(1.524);
        Spread slid = ((Load.Distributed) new Drag(new Handle(Handle.Part.LOAD, 0, 0), axis, 100)
                        .to(shortened, 5000)
                        .cases()
                        .get(0)
                        .loads()
                        .get(0))
                .spread();
        assertThat(slid.from()).isEqualTo(3.048);
        assertThat(slid.to()).isNull();
        assertThat(new Drag(new Handle(Handle.Part.SUPPORT, 0, 0), axis, axis.pixel(0))
                        .to(project, axis.pixel(7.5 * FOOT) + 4)
                        .supports()
                        .get(0)
                        .x())
                .isEqualTo(2.286);
    }

    @ParameterizedTest
    @EnumSource(UnitSystem.class)
    void everyDefaultCanBeAnalysed(UnitSystem system) {
        Defaults defaults = new Defaults(system);
        Project project = defaults.project();
        assertThat(Analysis.of(project).warnings()).isEmpty();
        Project loaded = project.withCases(List.of(new LoadCase(
                "all",
                Arrays.stream(LoadType.values())
                        .filter(type -> type != LoadType.BIMOMENT)
                        .map(type -> defaults.load(type, project.length(), List.of()))
                        .toList())));
        assertThat(Analysis.of(Lens.loads(0)
                                .set(project, List.of(defaults.load(LoadType.BIMOMENT, project.length(), List.of()))))
                        .results())
                .hasSize(1);
        for (Profile profile : Profile.values()) {
            Shape shape = defaults.shape(profile);
            assertThat(Analysis.of(Lens.shape("Beam").set(loaded, shape))
                            .result("all")
                            .peak(Quantity.TWIST))
                    .isPresent();
            assertThat(defaults.properties(Section.of(defaults.walls(shape)))).isPresent();
        }
    }
}
