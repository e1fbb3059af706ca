package org.bimoment.core.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.bimoment.core.analysis.Analysis;
import org.bimoment.core.classic.Worked;
import org.bimoment.core.io.ResultJson;
import org.bimoment.core.model.HandMethod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SourceTest {
    static Stream<Comparison> comparisons() {
        return Source.all().stream()
                .flatMap(source -> source.comparisons().stream())
                .filter(row -> row.tolerance().isPresent());
    }

    @ParameterizedTest
    @MethodSource("comparisons")
    void isWithinItsTolerance(Comparison row) {
        assertThat(row.computed())
                .isCloseTo(
                        row.reference(), withinPercentage(100 * row.tolerance().orElseThrow()));
        assertThat(row.passes()).isTrue();
    }

    @Test
    void aRowOutsideItsToleranceFails() {
        assertThat(Comparison.published("", "", 100, 102.1, 2).passes()).isFalse();
        assertThat(Comparison.published("", "", 100, Double.NaN, 2).passes()).isFalse();
    }

    @Test
    void everyMethodGivesEveryExampleFiniteValuesOrAReason() {
        for (String name : Specimens.names()) {
            Analysis analysis = Analysis.of(Specimens.read(name));
            assertThat(ResultJson.analysis(
                            analysis, result -> result.stations(3), List.of(), List.of(HandMethod.values())))
                    .as(name)
                    .doesNotContain("NaN", "Infinity");
            assertThat(Worked.of(
                            analysis.project().method(),
                            analysis,
                            analysis.project().loadingNames().get(0)))
                    .matches(
                            worked -> worked.obstacle().isEmpty()
                                    || analysis.project().method() == HandMethod.LYSE_JOHNSTON,
                            name + " opens on a method that applies");
        }
    }
}
