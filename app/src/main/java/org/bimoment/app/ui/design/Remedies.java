package org.bimoment.app.ui.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.bimoment.app.ui.state.Document;
import org.bimoment.app.ui.state.Session;
import org.bimoment.app.ui.state.internal.Scheduler;
import org.bimoment.core.design.DescribedSpandrel;
import org.bimoment.core.design.Remedy;
import org.bimoment.core.design.Sizing;
import org.bimoment.core.model.Problem;
import org.bimoment.core.model.Project;
import org.bimoment.core.model.Section;
import org.bimoment.core.model.SpandrelDescription.Option;
import org.bimoment.core.section.catalogue.Catalogue;

/** Keeps a described spandrel's remedies in step with it, and its beam the lightest if it asks for that. It belongs to the UI thread. */
final class Remedies {
    /** The project is given with a beam that stands for any, so that adopting a shape does not start the search again. */
    private record Question(Project project, Catalogue catalogue) {}

    private final Session session;
    private final Document document;
    private final Scheduler<Question, List<Remedy>> scheduler;

    private Optional<Question> followed = Optional.empty();

    Remedies(Session session, Executor worker, Executor ui) {
        this.session = session;
        document = session.document();
        scheduler = new Scheduler<>("The search", Remedies::search, worker, ui);
        scheduler.onChange(this::keepLightest);
    }

    private static List<Remedy> search(Question question, Scheduler.Progress<List<Remedy>> progress) {
        List<Remedy> known = new ArrayList<>();
        return Remedy.of(
                question.project,
                question.catalogue,
                remedy -> {
                    known.add(remedy);
                    progress.offer(List.copyOf(known));
                },
                progress::isAbandoned);
    }

    void onChange(Runnable listener) {
        scheduler.onChange(listener);
    }

    /** Starts a search if the description has changed. */
    void follow() {
        followed = question();
        followed.ifPresentOrElse(scheduler::follow, scheduler::clear);
        keepLightest();
    }

    private Optional<Question> question() {
        Project project = document.project();
        List<String> families = Sizing.families(project);
        return DescribedSpandrel.of(project).map(described -> {
            Section any = session.catalogue().shapes().stream()
                    .filter(shape -> families.contains(Catalogue.family(shape.designation())))
                    .findFirst()
                    .orElse(described.beam());
            Project plain = project.withTitle("")
                    .withNotes("")
                    .withDesign(project.design().withFamilies(families));
            return new Question(
                    DescribedSpandrel.project(plain, described.withBeam(any).with(Option.LIGHTEST, true)),
                    session.catalogue());
        });
    }

    /** Those that are known so far, which are of an older description unless {@link #isCurrent}. */
    List<Remedy> found() {
        return scheduler.value().orElse(List.of());
    }

    boolean isCurrent() {
        return scheduler.isCurrent()
                && question().equals(followed)
                && document.draftProblems().isEmpty();
    }

    boolean isWorking() {
        return scheduler.isWorking();
    }

    boolean isCancelled() {
        return scheduler.isCancelled();
    }

    /** Stops the search, or takes it up again if it was stopped. */
    void stopOrResume() {
        if (isCancelled()) {
            scheduler.resume();
        } else {
            scheduler.cancel();
        }
    }

    List<Problem> faults() {
        return scheduler.faults();
    }

    /** Takes a remedy and its shape, as one edit. */
    void adopt(Remedy remedy) {
        document.dropDrafts("spandrel");
        document.edit("adopt " + remedy.kind().title().toLowerCase(Locale.ROOT), remedy::adopt);
    }

    private void keepLightest() {
        Optional<Section> lightest =
                found().stream().findFirst().flatMap(Remedy::lightest).map(Sizing.Candidate::section);
        DescribedSpandrel.of(document.project())
                .filter(described -> described.has(Option.LIGHTEST)
                        && lightest.isPresent()
                        && !described.beam().equals(lightest.get())
                        && isCurrent())
                .ifPresent(described -> document.amend(
                        project -> DescribedSpandrel.project(project, described.withBeam(lightest.orElseThrow()))));
    }
}
