package org.bimoment.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.bimoment.app.figure.Solved;
import org.bimoment.app.ui.state.Examples;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.model.HandMethod;
import org.bimoment.core.model.Project;
import org.bimoment.core.validation.Specimens;
import org.junit.jupiter.api.Test;

class ExampleTest {
    @Test
    void theGalleryHasEveryExampleOnce() {
        assertThat(Example.ALL).extracting(Example::name).containsExactlyInAnyOrderElementsOf(Specimens.names());
    }

    @Test
    void theFirstExampleHasLyseJohnstonBesideItAndNoWarning() {
        Project first = Examples.first();
        Solved solved = Solved.of(Analysis.of(first), first.loadingNames().get(0));
        assertThat(solved.analysis().warnings()).isEmpty();
        assertThat(first.method()).isEqualTo(HandMethod.LYSE_JOHNSTON);
        assertThat(solved.worked().obstacle()).isEmpty();
    }
}
